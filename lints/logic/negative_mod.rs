use crate::facts::{Facts, Owner, Probe, Range};
use crate::finding::{Finding, Severity};
use crate::syntax::{BinaryOp, ExprId, ExprKind, Precedence};

const RULE: &str = "logic/negative-mod";

pub fn check(facts: &Facts, out: &mut Vec<Finding>) {
    for (whole, _, dividend, divisor) in facts.binaries().filter(|it| it.1 == BinaryOp::Mod) {
        let is_index_fault = || facts.failures().iter().any(|it| facts.ast.encloses(it.operation, whole));
        if !facts.is_live(whole) || allows_for_sign(facts, whole) {
            continue;
        }
        let negative = |expr: ExprId| {
            facts.witness(whole, &|probe: &mut Probe| probe.number(expr).apply(BinaryOp::Lt, Range::FALSE))
        };
        let Some(witness) = negative(whole).filter(|_| !is_index_fault()) else {
            continue;
        };
        let value = facts
            .for_any_size(&witness, |probe| probe.number(whole).as_int())
            .map_or("negative".into(), |value| value.to_string());
        let message = format!(
            "`mod` keeps the sign of its left side, so this is {value}{}",
            facts.circumstances(&witness)
        );
        let severity =
            if is_expected_non_negative(facts, whole) { witness.severity() } else { Severity::Note };
        let finding = Finding::new(RULE, severity, facts.ast[whole].span, message);
        let [a, m] = [dividend, divisor].map(|it| facts.source.operand(it, Precedence::Product));
        // Adding a negative divisor would leave the result negative.
        let (size, form) = match negative(divisor) {
            Some(_) => (format!("abs({})", facts.source.text(divisor)), "`(a mod m + abs(m)) mod m`"),
            None => (m.to_string(), "`(a mod m + m) mod m`"),
        };
        out.push(match facts.is_bare(whole) && severity == Severity::Warning {
            true => {
                let edit =
                    facts.replacement(whole, format!("({a} mod {m} + {size}) mod {m}"), Precedence::Product);
                finding.corrective_fix(format!("wrap around, with {form}"), vec![edit])
            }
            false => finding.help(format!("{form} wraps around")),
        });
    }
}

/// Whether it is, or is part of, one side of a comparison or a definition whose other side is never negative.
fn is_expected_non_negative(facts: &Facts, remainder: ExprId) -> bool {
    let compared = facts.ancestors(remainder).find_map(|(parent, child)| {
        let (_, left, right) = facts.binary(parent).filter(|(op, ..)| op.is_comparison())?;
        Some(if child == left { right } else { left })
    });
    facts.roughly(|probe| match (compared, facts.owner(remainder)) {
        (Some(other), _) => {
            probe.number(other).low >= 0.0 || matches!(facts.binary(other), Some((BinaryOp::Mod, ..)))
        }
        (None, Owner::Decl(decl)) => probe.domain_range(decl).low >= 0.0,
        _ => false,
    })
}

/// Under `abs` or another `mod`, or compared with what is no more than 0.
fn allows_for_sign(facts: &Facts, remainder: ExprId) -> bool {
    let undoes = |(parent, _): (ExprId, ExprId)| {
        facts.argument_of(parent, "abs").is_some()
            || facts.binary(parent).is_some_and(|it| it.0 == BinaryOp::Mod)
    };
    let is_sign_test = |(op, left, right): (BinaryOp, ExprId, ExprId)| {
        let other = if left == remainder { right } else { left };
        let is_remainder = matches!(facts.ast[other].kind, ExprKind::Binary(BinaryOp::Mod, ..));
        op.is_comparison()
            && !is_remainder
            && facts.roughly(|probe| probe.number(other).high <= 0.0 || probe.number(other).low < 0.0)
    };
    facts.ancestors(remainder).any(undoes)
        || facts.parent(remainder).and_then(|it| facts.binary(it)).is_some_and(is_sign_test)
}
