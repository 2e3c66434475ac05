use crate::facts::{Facts, Partiality};
use crate::finding::Finding;

const RULE: &str = "context/empty-extremum";
const HELP: &str = "add a neutral element, or say what holds then with `if` or `default`";

pub fn check(facts: &Facts, out: &mut Vec<Finding>) {
    for failure in facts.failures().iter().filter(|it| it.idle_guard.is_none()) {
        if let (Partiality::Emptiness(_), Some(name)) =
            (failure.partiality, facts.ast.head_name(failure.operation))
        {
            out.push(
                facts
                    .failure_finding(
                        RULE,
                        failure,
                        format!("the argument of `{name}` is empty{}", facts.circumstances(&failure.witness)),
                    )
                    .help(HELP),
            );
        }
    }
    for name in ["min", "max"] {
        for (call, set) in
            facts.calls_of(name).filter(|it| facts.typing.of(it.1).is_set() && facts.is_live(it.0))
        {
            let Some(decl) = facts.set_that_may_be_empty(set, call) else { continue };
            let message = format!("`{}` can be empty, and then has no `{name}`", facts.source.quote(set));
            out.push(
                Finding::warning(RULE, facts.ast[call].span, message)
                    .label(facts.ast[decl].name_span, "no constraint gives it a member")
                    .help("require a member, or say what holds for the empty set with `if`"),
            );
        }
    }
}
