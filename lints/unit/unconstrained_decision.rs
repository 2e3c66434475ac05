use crate::facts::Facts;
use crate::finding::Finding;

const RULE: &str = "unit/unconstrained-decision";

pub fn check(facts: &Facts, out: &mut Vec<Finding>) {
    let Some(inference) = facts.inference() else { return };
    for (decl, _) in inference.leftovers(facts) {
        if facts.typing.of_decl(decl).has_var() && facts.typing.value(decl).is_none() {
            let message = format!("no constraint mentions the decision variable `{}`", facts.ast[decl].name);
            out.push(
                Finding::note(RULE, facts.ast[decl].name_span, message)
                    .help("it can take any value of its domain: constrain it, or remove it"),
            );
        }
    }
}
