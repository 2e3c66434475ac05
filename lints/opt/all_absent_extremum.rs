use crate::facts::Facts;
use crate::finding::{Edit, Finding, Severity};
use crate::syntax::{BinaryOp, ExprKind};

const RULE: &str = "opt/all-absent-extremum";

pub fn check(facts: &Facts, out: &mut Vec<Finding>) {
    for name in ["min", "max"] {
        for (call, array) in facts.calls_of(name) {
            let Some(origin) = facts.absence(array) else { continue };
            let beside = facts.parent(call).and_then(|it| facts.binary(it));
            let has_fallback = matches!(beside, Some((BinaryOp::Default, left, _)) if left == call);
            if has_fallback || facts.is_in_output(call) || facts.has_present_element(array) {
                continue;
            }
            let message = format!(
                "every element can be absent, and this `{name}` is then undefined, which rules out those solutions"
            );
            let is_shown = !facts.may_have_present_element(array, &origin);
            let severity = if is_shown { Severity::Warning } else { Severity::Note };
            let finding = Finding::new(RULE, severity, facts.ast[call].span, message)
                .labels(facts.origin_labels(&origin));
            out.push(match (beside, &facts.ast[call].kind) {
                (Some((op, left, right)), ExprKind::Call(written))
                    if is_shown
                        && (op.is_ordering()
                            || (op.is_comparison()
                                && (facts.typing.of(left).opt || facts.typing.of(right).opt))) =>
                {
                    let weak = format!("{name}_weak");
                    finding.corrective_fix(
                        format!("use `{weak}`, which is absent then"),
                        vec![Edit::new(written.name_span, weak)],
                    )
                }
                _ => finding.help(format!("say what it is then, as in `{name}(...) default 0`")),
            });
        }
    }
}
