//! `--select` and `--ignore`.

use std::str::FromStr;
use std::{error, fmt};

use super::rule::{self, GROUPS, PANIC, UNREADABLE};
use crate::spelling::nearest;

/// `all`, a group or a rule. Parse one from its name.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Selector(&'static str);

impl Selector {
    /// Every rule, advice too.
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
    /// Replaces the default, which is every group but `perf` and `style`, unless it is empty.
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
}

impl From<&Selection> for Choice {
    fn from(Selection { select, ignore }: &Selection) -> Choice {
        let select = (!select.is_empty()).then(|| select.clone());
        Choice { select, extend_select: Vec::new(), ignore: ignore.clone() }
    }
}

impl Choice {
    /// The last choice that speaks of the rule decides.
    pub(super) fn include(choices: &[Choice], rule: &str) -> bool {
        choices.iter().rev().find_map(|choice| choice.verdict(rule)).unwrap_or(rule::is_on_by_default(rule))
    }

    fn verdict(&self, rule: &str) -> Option<bool> {
        let closest = |list: &[Selector]| list.iter().filter_map(|selector| selector.closeness(rule)).max();
        let selected = closest(self.select.as_deref().unwrap_or_default()).max(closest(&self.extend_select));
        match (selected, closest(&self.ignore)) {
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
