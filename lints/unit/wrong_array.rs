use crate::facts::Facts;
use crate::finding::Finding;

const RULE: &str = "unit/wrong-array";

pub fn check(facts: &Facts, out: &mut Vec<Finding>) {
    for suspect in facts.inference().into_iter().flat_map(|it| &it.suspects) {
        let [written, meant] = [suspect.written, suspect.meant].map(|it| facts.ast[it].name);
        let span = facts.ast[suspect.name].span;
        out.push(
            Finding::warning(RULE, span, format!("`{written}` may have been written for `{meant}`"))
                .labels(suspect.signs.iter().flat_map(|it| it.labels(facts, suspect)))
                .help(format!("check whether `{meant}` was meant")),
        );
    }
}
