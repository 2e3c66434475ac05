use crate::facts::{Context, Facts, Probe, Range, Sureness};
use crate::finding::{Finding, Severity};
use crate::syntax::{BinaryOp, ExprId, ExprKind};

const RULE: &str = "logic/constant-comparison";

pub fn check(facts: &Facts, out: &mut Vec<Finding>) {
    for (whole, op, left, right) in facts.binaries().filter(|it| it.1.is_comparison() || it.1 == BinaryOp::In)
    {
        if facts.typing.of(left).as_scalar().is_some() && varies(facts, whole) && facts.is_live(whole) {
            out.extend(constant(facts, whole, op, [left, right]));
        }
    }
}

/// A test of parameters alone is a switch, or a check of the data.
fn varies(facts: &Facts, comparison: ExprId) -> bool {
    facts.typing.of(comparison).var
        || facts.mentions(comparison).any(|it| facts.ast[it].generator_source().is_some())
}

fn constant(facts: &Facts, whole: ExprId, op: BinaryOp, sides: [ExprId; 2]) -> Option<Finding> {
    let holds = facts.roughly(|probe| probe.number(whole)).truth()?;
    let (context, is_var) = (facts.context(whole), facts.typing.of(whole).var);
    let is_one_of_several =
        facts.parent(whole).and_then(|it| facts.binary(it)).is_some_and(|it| match holds {
            true => it.0 == BinaryOp::And || (it.0 == BinaryOp::Implies && it.2 == whole),
            false => it.0 == BinaryOp::Or,
        });
    // Restating a bound, or checking both ends to be safe, does no harm.
    let is_branch = facts.parent(whole).is_some_and(|parent| {
        matches!(&facts.ast[parent].kind, ExprKind::If(choice) if choice.branches.iter().all(|&(test, _)| test != whole))
    });
    let is_harmless =
        ((context == Context::Root || is_branch) && holds) || is_one_of_several || (holds && !is_var);
    let is_bound = op.is_ordering()
        || op == BinaryOp::In
        || (holds && (op == BinaryOp::Eq || is_next_to_domain(facts, sides)));
    if is_harmless && (is_bound || !is_var) {
        return None;
    }
    let sureness =
        facts.always(&|probe: &mut Probe| probe.number(whole).apply(BinaryOp::Eq, holds.into()))?;
    facts.witness(whole, &|_| Range::TRUE)?;
    let is_fatal = !holds && facts.is_asserted(whole) && facts.function_around(whole).is_none();
    let is_in_assertion =
        facts.ancestors(whole).any(|it| facts.ast.head_name(it.0).is_some_and(|it| it == "assert"));
    if (sureness == Sureness::AsGiven && !is_fatal) || is_in_assertion || is_explained(facts, whole) {
        return None;
    }
    let effect = if is_fatal { ", so the model has no solution" } else { "" };
    let severity = if is_var || !holds { Severity::Warning } else { Severity::Note };
    let message = format!("`{}` is always {holds}{effect}", facts.source.quote(whole));
    let mut finding = Finding::new(RULE, severity, facts.ast[whole].span, message);
    for side in sides.into_iter().filter(|&it| facts.mentions(it).next().is_some()) {
        if let Some(range) = facts.exactly(|probe| probe.number(side)).filter(|it| it.is_finite()) {
            let values = range
                .as_point()
                .map_or(format!("lies in {}..{}", range.low, range.high), |it| format!("is {it}"));
            finding = finding.label(facts.ast[side].span, format!("this {values}"));
        }
    }
    Some(finding.help("check the operator, the number and the declared domain"))
}

/// `x != 0` for an `x` in `1..9` says `x >= 1`.
fn is_next_to_domain(facts: &Facts, sides: [ExprId; 2]) -> bool {
    let [left, right] = sides.map(|side| facts.roughly(|probe| probe.number(side)));
    left.low - right.high == 1.0 || right.low - left.high == 1.0
}

fn is_explained(facts: &Facts, comparison: ExprId) -> bool {
    facts.repeated_operands(comparison).is_some() || facts.holds_index_slip(comparison)
}
