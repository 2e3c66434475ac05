use super::refusals::{Cause, refusals};
use crate::facts::Facts;
use crate::finding::Finding;

const RULE: &str = "data/evaluation-fails";

pub fn check(facts: &Facts, out: &mut Vec<Finding>) {
    for refusal in refusals(facts, Cause::Other) {
        let mut finding = refusal.finding(facts, RULE, "MiniZinc stops here");
        finding.message = format!("MiniZinc stops on this data: {}", finding.message);
        out.push(finding);
    }
}
