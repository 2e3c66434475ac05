use crate::facts::Facts;
use crate::finding::Finding;
use crate::syntax::{BinaryOp, ExprId, ExprKind, Precedence};

const RULE: &str = "logic/exists-implication";

pub fn check(facts: &Facts, out: &mut Vec<Finding>) {
    let ast = facts.ast;
    for (_, argument) in facts.calls_of("exists").filter(|it| facts.is_live(it.0)) {
        let Some(it) = facts.comprehension(argument) else { continue };
        let Some((premise, conclusion)) =
            implication(facts, it.body).filter(|pair| facts.varies_in(pair.0, it))
        else {
            continue;
        };
        let message = format!(
            "this `exists` holds as soon as `{}` is false for one iteration",
            facts.source.quote(premise)
        );
        let finding = Finding::warning(RULE, ast[it.body].span, message);
        let binds_tightly =
            |side: ExprId| ast.is_bracketed(side) || ast.precedence(side) >= Precedence::Conjunction;
        let edit = facts.source.replace_operator(it.body, BinaryOp::And);
        out.push(match edit.filter(|_| binds_tightly(premise) && binds_tightly(conclusion)) {
            Some(edit) => finding.corrective_fix("require both, with `/\\`", vec![edit]),
            None => finding.help("join the two with `/\\`, or move the condition into a `where`"),
        });
    }
}

/// `p -> q`, or an `if` that is true where its test fails.
fn implication(facts: &Facts, body: ExprId) -> Option<(ExprId, ExprId)> {
    match &facts.ast[body].kind {
        &ExprKind::Binary(BinaryOp::Implies, premise, conclusion) => Some((premise, conclusion)),
        ExprKind::If(it)
            if it.otherwise.is_none()
                && let [branch] = it.branches[..] =>
        {
            Some(branch)
        }
        _ => None,
    }
}
