use crate::facts::Facts;
use crate::finding::Finding;
use crate::infer::BUDGET;

const RULE: &str = "unit/inference-stopped";

pub fn check(facts: &Facts, out: &mut Vec<Finding>) {
    if let Some(name) = facts.first_name_over_budget() {
        let message = format!("units are not inferred: the model uses names more than {BUDGET} times");
        out.push(Finding::note(RULE, facts.ast[name].span, message).help("all other rules have run"));
    }
}
