use rustc_hash::FxHashSet;

use crate::facts::{Facts, Owner};
use crate::finding::Finding;

const RULE: &str = "style/global-in-function";

pub fn check(facts: &Facts, out: &mut Vec<Finding>) {
    for decl in facts.top_level_decisions() {
        let mut reported = FxHashSet::default();
        for &name in facts.uses(decl) {
            if let Owner::Body(function) = facts.owner(name)
                && reported.insert(function)
            {
                let message = format!(
                    "`{}` uses the decision variable `{}`, which is not among its parameters",
                    facts.ast[function].name, facts.ast[decl].name
                );
                out.push(
                    Finding::note(RULE, facts.ast[name].span, message)
                        .label(facts.ast[decl].name_span, "it is declared here")
                        .help("pass it as an argument"),
                );
            }
        }
    }
}
