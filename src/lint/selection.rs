//! `--select` and `--ignore`.

use std::str::FromStr;
use std::{error, fmt};

use super::rule::{self, GROUPS, PANIC, UNREADABLE};

/// `all`, a group or a rule. Parse one from its name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Selector(&'static str);

impl Selector {
    pub const ALL: Selector = Selector("all");

    pub fn covers(self, rule: &str) -> bool {
        self.closeness(rule).is_some()
    }

    /// Higher where it names the rule more exactly; `None` where it does not name it.
    fn closeness(self, rule: &str) -> Option<usize> {
        [Selector::ALL.0, rule::group_of(rule), rule].iter().position(|&name| name == self.0)
    }

    pub(crate) fn name(self) -> &'static str {
        self.0
    }
}

impl FromStr for Selector {
    type Err = UnknownRule;

    fn from_str(text: &str) -> Result<Selector, UnknownRule> {
        let text = text.trim();
        let names = || {
            let rules = rule::rules().iter().map(|rule| rule.name);
            [Selector::ALL.0].into_iter().chain(GROUPS.iter().copied()).chain(rules)
        };
        names().find(|name| name.eq_ignore_ascii_case(text)).map(Selector).ok_or_else(|| {
            let nearest = names().max_by(|a, b| likeness(text, a).total_cmp(&likeness(text, b)));
            UnknownRule { given: text.into(), nearest: nearest.unwrap_or(Selector::ALL.0) }
        })
    }
}

/// Also compares without the group, which people leave out.
fn likeness(given: &str, name: &str) -> f64 {
    let bare = name.rsplit('/').next().unwrap_or(name);
    strsim::normalized_damerau_levenshtein(given, name)
        .max(strsim::normalized_damerau_levenshtein(given, bare))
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
    pub ignore: Vec<Selector>,
}

impl Selection {
    pub fn includes(&self, rule: &str) -> bool {
        let closest = |list: &[Selector]| list.iter().filter_map(|selector| selector.closeness(rule)).max();
        // Selecting other rules must not let a file that was never checked pass for a clean one.
        let implied =
            [PANIC, UNREADABLE].contains(&rule) || (self.select.is_empty() && rule::is_on_by_default(rule));
        closest(&self.select).or(implied.then_some(0)) > closest(&self.ignore)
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
