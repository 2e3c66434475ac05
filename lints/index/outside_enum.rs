use crate::facts::{Facts, Partiality};
use crate::finding::{Finding, Severity};

const RULE: &str = "index/outside-enum";

pub fn check(facts: &Facts, out: &mut Vec<Finding>) {
    for failure in facts.failures().iter().filter(|it| it.idle_guard.is_none()) {
        let Partiality::Position { enumeration, step, .. } = failure.partiality else { continue };
        let name = facts.ast[enumeration].name;
        let (problem, help) = match step {
            0 => (
                "has no member at that position",
                "positions start at 1: guard the call, or use an optional value",
            ),
            1 => {
                ("has no member after its last", "leave the last member out, with `where`, `->` or `default`")
            }
            _ => (
                "has no member before its first",
                "leave the first member out, with `where`, `->` or `default`",
            ),
        };
        let message = format!("`{name}` {problem}{}", facts.circumstances(&failure.witness));
        let mut finding = facts.failure_finding(RULE, failure, message).help(help);
        // Among alternatives, a member that does not exist just drops out.
        if facts.is_alternative(failure.operation) {
            finding.severity = Severity::Note;
        }
        out.push(finding);
    }
}
