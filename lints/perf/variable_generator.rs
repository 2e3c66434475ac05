use rustc_hash::FxHashSet;

use crate::facts::{Facts, Owner};
use crate::finding::Finding;
use crate::syntax::ExprId;

const RULE: &str = "perf/variable-generator";

pub fn check(facts: &Facts, out: &mut Vec<Finding>) {
    let aggregated: FxHashSet<ExprId> = facts.filtered_aggregates().map(|it| it.argument).collect();
    for expr in facts.ast.expr_ids().filter(|it| !aggregated.contains(it)) {
        let Some(it) = facts.comprehension(expr) else { continue };
        for generator in it.generators.iter().filter(|it| !it.is_abbreviation) {
            let (set, ty) = (generator.source, facts.typing.of(generator.source));
            if ty.var && ty.is_set() && facts.owner(set) != Owner::Output {
                let message = format!(
                    "`{}` is a decision variable, so this makes an element for each member that it might have",
                    facts.source.quote(set)
                );
                out.push(
                    Finding::note(RULE, facts.ast[set].span, message)
                        .help("run over a fixed set, and test for membership in the body"),
                );
            }
        }
    }
}
