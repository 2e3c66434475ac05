use crate::facts::Facts;
use crate::finding::Finding;

const RULE: &str = "index/hidden-generator";

pub fn check(facts: &Facts, out: &mut Vec<Finding>) {
    let ast = facts.ast;
    for (whole, comprehension) in facts.compounds().filter_map(|it| Some((it, facts.comprehension(it)?))) {
        let around = facts.generators_around(whole);
        for &inner in comprehension.generators.iter().flat_map(|it| &it.names) {
            let name = ast[inner].name;
            let Some(&(outer, _)) = around.iter().find(|it| ast[it.0].name == name) else { continue };
            // `x[t, t]` or `t != t` shows that two different things were meant.
            let meets_itself = facts.uses(inner).windows(2).any(|pair| {
                facts.parent(pair[0]) == facts.parent(pair[1])
                    && facts
                        .binary(facts.parent(pair[0]).unwrap_or(whole))
                        .map_or(facts.is_in_index(pair[0]), |(op, ..)| op.is_comparison())
            });
            let effect = match facts.uses(outer).is_empty() {
                true => "which is then never used",
                false if meets_itself => "and is then used twice in one index or comparison",
                false => continue,
            };
            out.push(
                Finding::warning(
                    RULE,
                    ast[inner].name_span,
                    format!("this `{name}` shadows the outer `{name}`, {effect}"),
                )
                .label(ast[outer].name_span, "the outer one")
                .help("give each generator a name of its own"),
            );
        }
    }
}
