use crate::facts::{Facts, Owner};
use crate::finding::{Finding, Severity};
use crate::syntax::{BinaryOp, ExprId, ExprKind};

const RULE: &str = "opt/strong-equality";

pub fn check(facts: &Facts, out: &mut Vec<Finding>) {
    for (comparison, op, left, right) in
        facts.binaries().filter(|it| matches!(it.1, BinaryOp::Eq | BinaryOp::Ne))
    {
        let (optional, other) = if facts.typing.of(left).opt { (left, right) } else { (right, left) };
        let is_literal = |it: ExprId| matches!(facts.ast[it].kind, ExprKind::Absent);
        let is_number = facts.typing.of(optional).as_scalar().is_some();
        if !facts.typing.of(optional).opt
            || !is_number
            || is_literal(left)
            || is_literal(right)
            || !facts.is_asserted(comparison)
        {
            continue;
        }
        let Some(origin) = facts.absence(optional) else { continue };
        let [name, other_name] = [optional, other].map(|it| facts.source.quote(it));
        let (severity, message, weak) = match op {
            BinaryOp::Ne if facts.absence(other).is_some() => {
                let message = format!(
                    "two absent values are equal, so this forbids `{name}` and `{other_name}` to be absent together"
                );
                (Severity::Warning, message, BinaryOp::WeakNe)
            }
            BinaryOp::Eq if facts.typing.of(other).opt => continue,
            // Making the selected element occur is the point.
            BinaryOp::Eq
                if matches!(&facts.ast[optional].kind, ExprKind::Access { indices, .. }
                if indices.iter().any(|&index| facts.typing.of(index).var)) =>
            {
                continue;
            }
            BinaryOp::Eq if !facts.typing.of(optional).var => (
                Severity::Warning,
                format!("the model has no solution when `{name}` is absent, since `{other_name}` never is"),
                BinaryOp::WeakEq,
            ),
            BinaryOp::Eq if facts.typing.of(other).var => {
                let severity =
                    if is_unconditional(facts, comparison) { Severity::Warning } else { Severity::Note };
                (
                    severity,
                    format!("this forces `{name}` to occur, since `{other_name}` is never absent"),
                    BinaryOp::WeakEq,
                )
            }
            _ => continue,
        };
        let title = format!("write `{}`, which holds when a side is absent", weak.spelling());
        let finding = Finding::new(RULE, severity, facts.ast[comparison].span, message)
            .labels(facts.origin_labels(&origin));
        out.push(
            match facts.source.replace_operator(comparison, weak).filter(|_| severity == Severity::Warning) {
                Some(edit) => finding.corrective_fix(title, vec![edit]),
                None => finding.help(title),
            },
        );
    }
}

/// Under a `where` or an `if`, making just some values occur is likely the aim.
fn is_unconditional(facts: &Facts, comparison: ExprId) -> bool {
    let narrows = |(parent, _): (ExprId, ExprId)| match &facts.ast[parent].kind {
        ExprKind::Comprehension(it) => it.generators.iter().any(|it| it.condition.is_some()),
        kind => matches!(kind, ExprKind::If(_)),
    };
    facts.owner(comparison) == Owner::Constraint && !facts.ancestors(comparison).any(narrows)
}
