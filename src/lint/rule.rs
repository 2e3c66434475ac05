//! The table of rules and their groups.

use crate::facts::Facts;
use crate::finding::{Finding, Severity};

pub const PANIC: &str = "internal/panic";
pub(super) const INCOMPLETE: &str = "internal/analysis-incomplete";
pub const UNREADABLE: &str = "syntax/unreadable";

pub(super) const GROUPS: &[&str] = &[
    "syntax",
    "name",
    "type",
    "legacy",
    "unit",
    "opt",
    "index",
    "context",
    "logic",
    "data",
    "perf",
    "style",
    "suppression",
    "internal",
];

/// The groups that are off unless selected.
const ADVICE: &[&str] = &["perf", "style"];

/// Rules whose findings an earlier release reported under other names. Those names still stand for them.
const FORMER_NAMES: &[(&str, &str)] = &[
    ("data/evaluation-fails", "context/evaluation-fails"),
    ("data/failed-assertion", "context/evaluation-fails"),
    ("data/outside-domain", "context/evaluation-fails"),
    ("data/wrong-shape", "context/evaluation-fails"),
    ("data/wrong-shape", "index/set-mismatch"),
];

/// Sorted by name.
static RULES: &[Rule] = include!(concat!(env!("OUT_DIR"), "/rules.rs"));

/// A rule, as its page describes it.
#[derive(Debug)]
pub struct Rule {
    /// As `group/what-is-wrong`.
    pub name: &'static str,
    /// The page's first paragraph.
    pub summary: &'static str,
    /// The usual severity of its findings.
    pub level: Severity,
    /// The whole page, in Markdown.
    pub page: &'static str,
    pub(super) is_preview: bool,
    /// `None` where the front end reports the rule while it loads a model.
    pub(super) check: Option<fn(&Facts, &mut Vec<Finding>)>,
}

impl Rule {
    /// The part of its name before the slash.
    pub fn group(&self) -> &'static str {
        group_of(self.name)
    }

    /// The summary's first sentence.
    pub fn headline(&self) -> &'static str {
        self.summary.find(". ").map_or(self.summary, |stop| &self.summary[..=stop])
    }

    /// False for advice and for rules in preview, which are reported only on request.
    pub fn is_on_by_default(&self) -> bool {
        !is_advice(self.name) && !self.is_preview
    }

    /// Whether the rule has yet to show that nine of its warnings in ten are right. Its group does not select it.
    pub fn is_preview(&self) -> bool {
        self.is_preview
    }

    /// Whether its findings are about what the model does, and so do not apply to code that is never compiled.
    pub(super) fn is_about_behaviour(&self) -> bool {
        ["unit", "opt", "index", "context", "logic"].contains(&self.group())
    }
}

/// Every rule, sorted by name.
pub fn rules() -> &'static [Rule] {
    RULES
}

pub fn rule_named(name: &str) -> Option<&'static Rule> {
    RULES.binary_search_by_key(&name, |rule| rule.name).ok().map(|index| &RULES[index])
}

pub fn former_names(rule: &str) -> impl Iterator<Item = &'static str> {
    FORMER_NAMES.iter().filter(move |(name, _)| *name == rule).map(|&(_, former)| former)
}

pub(super) fn group_of(rule: &str) -> &str {
    rule.split_once('/').map_or(rule, |(group, _)| group)
}

pub(super) fn is_advice(rule: &str) -> bool {
    ADVICE.contains(&group_of(rule))
}

pub(super) fn is_preview(rule: &str) -> bool {
    rule_named(rule).is_some_and(Rule::is_preview)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_rule_can_be_looked_up_and_is_in_a_known_group() {
        for rule in rules() {
            assert!(rule_named(rule.name).is_some() && GROUPS.contains(&rule.group()), "{}", rule.name);
        }
    }
}
