use crate::facts::Facts;
use crate::finding::{Finding, Severity};
use crate::syntax::{BinaryOp, ExprId};

const RULE: &str = "opt/parameter-assumed-given";

pub fn check(facts: &Facts, out: &mut Vec<Finding>) {
    let mut report =
        |severity: Severity, whole: ExprId, value: ExprId, effect: &str| {
            let has_fallback = facts.ancestors(whole).any(
                |(up, child)| matches!(facts.binary(up), Some((BinaryOp::Default, left, _)) if left == child),
            );
            if let Some(origin) =
                facts.absence(value).filter(|it| facts.optional_parameter(it).is_some() && !has_fallback)
            {
                let name = facts.source.quote(value);
                let message = format!("the data may leave out `{name}`, and {effect}");
                let finding = Finding::new(RULE, severity, facts.ast[whole].span, message)
                    .labels(facts.origin_labels(&origin));
                out.push(finding.help(format!(
                    "say what it is then, as in `{name} default ...`, or test `occurs({name})`"
                )));
            }
        };
    for (call, value) in facts.calls_of("deopt") {
        report(Severity::Warning, call, value, "`deopt` is then undefined");
    }
    for (whole, op, left, right) in
        facts.binaries().filter(|it| facts.typing.of(it.2).opt || facts.typing.of(it.3).opt)
    {
        match op {
            BinaryOp::Mul => [left, right]
                .into_iter()
                .for_each(|it| report(Severity::Warning, whole, it, "it then counts as 1 in this product")),
            BinaryOp::Div | BinaryOp::Slash => {
                report(Severity::Note, whole, right, "it then counts as 1 in this quotient")
            }
            BinaryOp::Add | BinaryOp::Sub => [left, right]
                .into_iter()
                .for_each(|it| report(Severity::Note, whole, it, "it is then left out of this sum")),
            _ => {}
        }
    }
}
