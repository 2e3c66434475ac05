use crate::facts::Facts;
use crate::finding::Finding;
use crate::syntax::{BinaryOp, ExprKind, Precedence, UnaryOp};
use crate::typing::Target;

const RULE: &str = "style/negated-comparison";

pub fn check(facts: &Facts, out: &mut Vec<Finding>) {
    if facts.defines_any(&["=", "!=", "<", "<=", ">", ">="]) {
        return;
    }
    for expr in facts.ast.expr_ids() {
        let ExprKind::Unary(UnaryOp::Not, comparison) = facts.ast[expr].kind else { continue };
        let Some((op, left, right)) = facts.binary(comparison) else { continue };
        let Some(opposite) = op.negated().filter(|_| !matches!(op, BinaryOp::WeakEq | BinaryOp::WeakNe))
        else {
            continue;
        };
        // An undefined or absent operand decides the comparison and its opposite alike.
        if matches!(facts.typing.target(expr), Target::Function(_))
            || !facts.is_bare(expr)
            || ![left, right].into_iter().all(|it| facts.is_discrete(it) && facts.is_total(it))
        {
            continue;
        }
        let [left, right] = [left, right].map(|it| facts.source.operand(it, Precedence::Comparison));
        let (spelling, opposite) = (op.spelling(), opposite.spelling());
        let edit = facts.replacement(expr, format!("{left} {opposite} {right}"), Precedence::Comparison);
        out.push(
            Finding::note(RULE, facts.ast[expr].span, format!("`not` around `{spelling}` is `{opposite}`"))
                .equivalent_fix(format!("write `{opposite}`"), vec![edit]),
        );
    }
}
