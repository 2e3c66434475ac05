use super::refusals::{Cause, refusals};
use crate::eval::Element;
use crate::facts::Facts;
use crate::finding::Finding;

const RULE: &str = "data/failed-assertion";

pub fn check(facts: &Facts, out: &mut Vec<Finding>) {
    for refusal in refusals(facts, Cause::Assertion) {
        let mut finding = refusal.finding(facts, RULE, "this assertion fails");
        let value = |element: &Element| Some(format!("`{}` is {}", element.name, element.value.as_ref()?));
        let values: Vec<String> = refusal.failure.stop.elements().iter().filter_map(value).collect();
        if !values.is_empty() {
            finding.message += &format!("; {}", values.join(", "));
        }
        out.push(finding);
    }
}
