use crate::facts::Facts;
use crate::finding::Finding;
use crate::syntax::{BinaryOp, ExprId, ExprKind, Precedence};

const RULE: &str = "perf/zero-one-logic";

pub fn check(facts: &Facts, out: &mut Vec<Finding>) {
    let can_write = !facts.defines_any(&["<=", ">=", "+"]);
    let mut report = |expr: ExprId, terms: &[ExprId], text: String, precedence: Precedence| {
        let message = "these decision variables are 0 or 1, so this has a linear form";
        let finding = Finding::note(RULE, facts.ast[expr].span, message);
        let is_exact = can_write && facts.is_bare(expr) && terms.iter().all(|&it| facts.is_total(it));
        out.push(if is_exact {
            finding.equivalent_fix(format!("write `{text}`"), vec![facts.replacement(expr, text, precedence)])
        } else {
            finding.help(format!("write `{text}`, if no index can be out of range"))
        });
    };
    for (expr, op, left, right) in facts.binaries() {
        let ((BinaryOp::Implies, premise, conclusion) | (BinaryOp::ImpliedBy, conclusion, premise)) =
            (op, left, right)
        else {
            continue;
        };
        let Some(((a, if_one), (b, then_one))) = bit(facts, premise).zip(bit(facts, conclusion)) else {
            continue;
        };
        if facts.same(a, b) {
            continue;
        }
        let [first, second] = [a, b].map(|it| facts.source.text(it));
        let text = match (if_one, then_one) {
            (true, true) => format!("{first} <= {second}"),
            (false, false) => format!("{first} >= {second}"),
            (true, false) => format!("{first} + {second} <= 1"),
            (false, true) => format!("{first} + {second} >= 1"),
        };
        report(expr, &[a, b], text, Precedence::Comparison);
    }
    for (_, it) in facts.loops("sum") {
        if let Some((term, true)) = bit(facts, facts.without_bool2int(it.body)) {
            report(it.body, &[term], facts.source.text(term).to_owned(), Precedence::Atom);
        }
    }
}

/// For `x = 0` or `x = 1` on a decision that is one of the two: `x`, and whether it is said to be 1.
fn bit(facts: &Facts, test: ExprId) -> Option<(ExprId, bool)> {
    let (BinaryOp::Eq, left, right) = facts.binary(test).filter(|_| facts.is_short(test))? else {
        return None;
    };
    [(left, right), (right, left)].into_iter().find_map(|(term, value)| match facts.ast[value].kind {
        ExprKind::Int(value @ (0 | 1)) if facts.is_zero_or_one(term) => Some((term, value == 1)),
        _ => None,
    })
}
