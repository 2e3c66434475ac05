//! `--select` and `--ignore`.

use std::str::FromStr;
use std::{error, fmt};

use super::rule::{self, GROUPS, PANIC, UNREADABLE};
use crate::spelling::nearest;

/// `all`, a group or a rule. Parse one from its name.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Selector(&'static str);

impl Selector {
    /// Every rule, with advice and the rules in preview.
    pub const ALL: Selector = Selector("all");

    /// Whether it stands for the rule of this name.
    pub fn covers(self, rule: &str) -> bool {
        self.closeness(rule).is_some()
    }

    /// Higher where it names the rule more exactly; `None` where it does not name it.
    pub(super) fn closeness(self, rule: &str) -> Option<usize> {
        let former = rule::former_names(rule).find(|&name| name == self.0).unwrap_or_default();
        [Selector::ALL.0, rule::group_of(rule), former, rule].iter().position(|&name| name == self.0)
    }

    pub(crate) fn names() -> impl Iterator<Item = &'static str> {
        let rules = rule::rules().iter().map(|rule| rule.name);
        [Selector::ALL.0].into_iter().chain(GROUPS.iter().copied()).chain(rules)
    }

    pub(crate) fn name(self) -> &'static str {
        self.0
    }
}

impl FromStr for Selector {
    type Err = UnknownRule;

    fn from_str(text: &str) -> Result<Selector, UnknownRule> {
        let text = text.trim();
        let names = Selector::names;
        names().find(|name| name.eq_ignore_ascii_case(text)).map(Selector).ok_or_else(|| UnknownRule {
            given: text.into(),
            nearest: nearest(text, names()).unwrap_or(Selector::ALL.0),
        })
    }
}

/// A name that is no rule or group. Its message gives the nearest one that is.
#[derive(Clone, Debug)]
pub struct UnknownRule {
    given: String,
    nearest: &'static str,
}

impl fmt::Display for UnknownRule {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "there is no rule or group `{}`; the nearest is `{}`", self.given, self.nearest)
    }
}

impl error::Error for UnknownRule {}

/// The rules to report. Of two selectors the more exact one wins, and `ignore` wins a tie.
#[derive(Clone, Debug, Default)]
pub struct Selection {
    /// Replaces the default, unless it is empty. The default leaves out `perf`, `style` and the rules in preview.
    pub select: Vec<Selector>,
    /// Rules not to report.
    pub ignore: Vec<Selector>,
}

impl Selection {
    /// Whether the rule of this name is reported.
    pub fn includes(&self, rule: &str) -> bool {
        Choice::include(&[self.into()], rule)
    }
}

/// What a configuration file or the command line says about rules.
#[derive(Clone, Debug, Default)]
pub struct Choice {
    /// Replaces the default and all earlier choices.
    pub select: Option<Vec<Selector>>,
    pub extend_select: Vec<Selector>,
    pub ignore: Vec<Selector>,
    /// Whether the default and the groups take in the rules in preview.
    pub preview: Option<bool>,
}

impl From<&Selection> for Choice {
    fn from(Selection { select, ignore }: &Selection) -> Choice {
        let select = (!select.is_empty()).then(|| select.clone());
        Choice { select, ignore: ignore.clone(), ..Choice::default() }
    }
}

impl Choice {
    /// The last choice that speaks of the rule decides.
    pub(super) fn include(choices: &[Choice], rule: &str) -> bool {
        let wants_preview = choices.iter().rev().find_map(|choice| choice.preview).unwrap_or(false);
        let is_held_back = !wants_preview && rule::is_preview(rule);
        let verdict = choices.iter().rev().find_map(|choice| choice.verdict(rule, is_held_back));
        verdict.unwrap_or(!is_held_back && !rule::is_advice(rule))
    }

    /// A rule that is held back is selected by its name or by `all`, and not by its group.
    fn verdict(&self, rule: &str, is_held_back: bool) -> Option<bool> {
        let selected = (self.select.iter().flatten().chain(&self.extend_select))
            .filter(|selector| !is_held_back || selector.0 != rule::group_of(rule))
            .filter_map(|selector| selector.closeness(rule))
            .max();
        match (selected, self.ignore.iter().filter_map(|selector| selector.closeness(rule)).max()) {
            // Selecting other rules must not let a file that was never checked pass for a clean one.
            (None, None) => self.select.as_ref().map(|_| [PANIC, UNREADABLE].contains(&rule)),
            (selected, ignored) => Some(selected > ignored),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn includes(select: &[&'static str], ignore: &[&'static str], rule: &str) -> bool {
        let selectors = |names: &[&'static str]| names.iter().copied().map(Selector).collect();
        Selection { select: selectors(select), ignore: selectors(ignore) }.includes(rule)
    }

    #[test]
    fn advice_is_off_until_selected() {
        assert!(includes(&[], &[], "opt/a"));
        assert!(!includes(&[], &[], "perf/a"));
        assert!(includes(&["all"], &[], "perf/a"));
        assert!(!includes(&["perf"], &[], "opt/a"));
    }

    #[test]
    fn a_rule_in_preview_runs_only_on_request() {
        const RULE: &str = "unit/wrong-array";
        assert!(!includes(&[], &[], RULE) && !includes(&["unit"], &[], RULE));
        assert!(includes(&[RULE], &[], RULE) && includes(&["all"], &[], RULE));
        assert!(!includes(&["all"], &["unit"], RULE));
        let preview = |wanted| Choice { preview: Some(wanted), ..Choice::default() };
        let select = |group| Choice { select: Some(vec![Selector(group)]), ..Choice::default() };
        assert!(Choice::include(&[preview(true)], RULE));
        assert!(Choice::include(&[select("unit"), preview(true)], RULE));
        assert!(!Choice::include(&[preview(true), select("opt")], RULE));
        assert!(!Choice::include(&[preview(true), preview(false)], RULE));
    }

    #[test]
    fn the_more_exact_selector_wins() {
        assert!(includes(&["opt/a"], &["opt"], "opt/a"));
        assert!(includes(&["opt"], &["all"], "opt/a"));
        assert!(!includes(&["opt"], &["opt/a"], "opt/a"));
        assert!(!includes(&["opt"], &["opt"], "opt/a"));
    }

    #[test]
    fn a_failed_check_is_reported_unless_ignored() {
        assert!(includes(&["opt"], &[], PANIC));
        assert!(!includes(&[], &["internal"], PANIC));
    }
}
