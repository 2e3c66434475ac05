use rustc_hash::FxHashSet;

use crate::facts::Facts;
use crate::finding::Finding;

const RULE: &str = "context/evaluation-fails";

pub fn check(facts: &Facts, out: &mut Vec<Finding>) {
    let mut reported = FxHashSet::default();
    // What fails on data is left to the `data` rules.
    for failure in
        facts.evaluation_failures().iter().filter(|failure| failure.is_refusal() && failure.data.is_none())
    {
        let Finding { span, message, .. } = failure.stop.finding(failure.item);
        if reported.insert(span) && !facts.is_reported_otherwise(failure) {
            out.push(Finding::warning(RULE, span, message).label(span, "MiniZinc stops here"));
        }
    }
}
