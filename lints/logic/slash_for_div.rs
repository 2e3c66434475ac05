use crate::facts::Facts;
use crate::finding::{Finding, Severity};
use crate::syntax::{BinaryOp, ExprId, Precedence};

const RULE: &str = "logic/slash-for-div";

pub fn check(facts: &Facts, out: &mut Vec<Finding>) {
    for (quotient, _, left, right) in facts.binaries().filter(|it| it.1 == BinaryOp::Slash) {
        if !facts.is_discrete(left) || !facts.is_discrete(right) || !facts.is_live(quotient) {
            continue;
        }
        let Some(integer) = equated_integer(facts, quotient) else { continue };
        if facts.exactly(|probe| probe.number(quotient).as_int()).flatten().is_some() {
            continue;
        }
        let message = format!(
            "`/` gives a float, so the integer `{}` can equal it only if the division leaves no remainder",
            facts.source.quote(integer)
        );
        // A ratio of variables or a mean is as likely meant to be exact.
        let is_mean = facts.typing.of(left).var
            && facts.literal(right) == Some(facts.ast.operands(left, BinaryOp::Add).len() as i64);
        let may_be_exact = is_mean || facts.typing.of(right).var;
        let severity = if may_be_exact { Severity::Note } else { Severity::Warning };
        let finding = Finding::new(RULE, severity, facts.ast[quotient].span, message);
        // With a variable in it, the modeller may want only the solutions that divide exactly.
        let is_fixed = !facts.typing.of(quotient).var;
        out.push(match facts.source.replace_operator(quotient, BinaryOp::Div).filter(|_| is_fixed) {
            Some(edit) => finding.corrective_fix("round towards zero, with `div`", vec![edit]),
            None => finding
                .help("`div` rounds towards zero; to require an exact division, multiply the other side"),
        });
    }
}

/// The integer on the other side of an equation with a variable, if only integers are added to the quotient.
/// A quotient of variables that must equal a parameter is an exact average, and is meant so.
fn equated_integer(facts: &Facts, quotient: ExprId) -> Option<ExprId> {
    for (parent, child) in facts.ancestors(quotient) {
        let (op, left, right) = facts.binary(parent)?;
        let other = Some(if child == left { right } else { left }).filter(|&it| facts.is_discrete(it))?;
        if op.precedence() != Precedence::Sum {
            return (op == BinaryOp::Eq && facts.typing.of(other).var).then_some(other);
        }
    }
    None
}
