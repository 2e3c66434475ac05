use crate::facts::Facts;
use crate::finding::{Edit, Finding};
use crate::syntax::quoted_if_needed;

const RULE: &str = "unit/wrong-array";

pub fn check(facts: &Facts, out: &mut Vec<Finding>) {
    for suspect in facts.inference().into_iter().flat_map(|it| &it.suspects) {
        let [written, meant] = [suspect.written, suspect.meant].map(|it| facts.ast[it].name);
        let span = facts.ast[suspect.name].span;
        let edit = Edit::new(span, quoted_if_needed(meant.as_str()));
        out.push(
            Finding::warning(RULE, span, format!("`{written}` may be a slip for `{meant}`"))
                .labels(suspect.signs.iter().flat_map(|it| it.labels(facts, suspect)))
                .corrective_fix(format!("write `{meant}`"), vec![edit]),
        );
    }
}
