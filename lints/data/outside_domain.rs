use super::refusals::{Cause, refusals};
use crate::facts::Facts;
use crate::finding::Finding;

const RULE: &str = "data/outside-domain";

pub fn check(facts: &Facts, out: &mut Vec<Finding>) {
    out.extend(refusals(facts, Cause::Domain).map(|refusal| refusal.finding(facts, RULE, "declared here")));
}
