use crate::facts::{Facts, Partiality};
use crate::finding::{Finding, Severity};
use crate::syntax::{FunctionId, FunctionKind};

const RULE: &str = "context/partial-function";

pub fn check(facts: &Facts, out: &mut Vec<Finding>) {
    for failure in facts.failures().iter().filter(|it| it.idle_guard.is_none()) {
        let Some(name) = facts.ast.head_name(failure.operation) else { continue };
        out.push(match failure.partiality {
            Partiality::Sign { argument, is_strict } => {
                let bad = if is_strict { "0 or less" } else { "negative" };
                let (quote, when) = (facts.source.quote(argument), facts.circumstances(&failure.witness));
                let message = format!("`{quote}` can be {bad}{when}, and `{name}` is then undefined");
                facts.failure_finding(RULE, failure, message).help("guard the call, or narrow the domain")
            }
            Partiality::Argument { parameter, argument } => {
                let (quote, parameter) = (facts.source.quote(argument), &facts.ast[parameter]);
                facts
                    .failure_finding(
                        RULE,
                        failure,
                        format!(
                            "`{quote}` can lie outside the domain of the parameter `{}` of `{name}`{}",
                            parameter.name,
                            facts.circumstances(&failure.witness)
                        ),
                    )
                    .label(parameter.span, "a parameter's domain is a constraint on each call")
                    .help("widen the parameter's domain, or guard the call")
            }
            _ => continue,
        });
    }
    out.extend(facts.ast.function_ids().filter_map(|it| with_local_constraint(facts, it)));
}

/// At the root, a local constraint does what it says. Under negation, breaking it satisfies the model.
fn with_local_constraint(facts: &Facts, function: FunctionId) -> Option<Finding> {
    let ast = facts.ast;
    let returns_value = matches!(ast[function].kind, FunctionKind::Returning(_))
        && !facts.typing.result_of(function)?.is_bool();
    if !returns_value || facts.promises_total(function) {
        return None;
    }
    let (constraint, witness) = facts.broken_requirement(function)?;
    let &call = witness.calls.first()?;
    let message = format!(
        "`{}` is undefined where its local constraint fails{}",
        ast[function].name,
        facts.circumstances(&witness)
    );
    let severity = if witness.context.is_negated() { witness.severity() } else { Severity::Note };
    Some(
        Finding::new(RULE, severity, ast[call].span, message)
            .label(ast[constraint].span, "the local constraint")
            .labels(facts.consequences(call, &witness).into_iter().take(1))
            .help("state the condition beside the call, or give the function a value for every argument"),
    )
}
