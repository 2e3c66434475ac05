use crate::facts::Facts;
use crate::finding::Finding;
use crate::syntax::{BinaryOp, ExprKind, Precedence, UnaryOp};

const RULE: &str = "opt/negated-comparison";

pub fn check(facts: &Facts, out: &mut Vec<Finding>) {
    for negation in facts.compounds() {
        let ExprKind::Unary(UnaryOp::Not, comparison) = facts.ast[negation].kind else { continue };
        let Some((op, left, right)) = facts.binary(comparison) else { continue };
        let Some(opposite) = op.negated().filter(|_| !matches!(op, BinaryOp::Eq | BinaryOp::Ne)) else {
            continue;
        };
        let Some((optional, origin)) =
            [left, right].into_iter().find_map(|it| Some((it, facts.absence(it)?)))
        else {
            continue;
        };
        let is_weak = matches!(op, BinaryOp::WeakEq | BinaryOp::WeakNe);
        let outcome = if is_weak { "is false then" } else { "is false then, unless MiniZinc rewrites it" };
        let message = format!(
            "`{}` is true when `{}` is absent, so its negation {outcome}",
            op.spelling(),
            facts.source.quote(optional)
        );
        let [left, right] = [left, right].map(|it| facts.source.operand(it, Precedence::Comparison));
        let edit = facts.replacement(
            negation,
            format!("{left} {} {right}", opposite.spelling()),
            Precedence::Comparison,
        );
        out.push(
            Finding::warning(RULE, facts.ast[negation].span, message)
                .labels(facts.origin_labels(&origin))
                .corrective_fix(
                    format!("write `{}`, which holds when a side is absent", opposite.spelling()),
                    vec![edit],
                ),
        );
    }
}
