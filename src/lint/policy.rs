//! What a project wants reported, and how severely.

use std::path::{Path, PathBuf};

use rustc_hash::FxHashMap;

use super::selection::{Choice, Selection, Selector};
use crate::diagnostic::Diagnostic;
use crate::finding::Severity;
use crate::source::{Patterns, anchored};

#[derive(Clone, Debug, Default)]
pub struct Policy {
    /// Each overrules those before it.
    pub choices: Vec<Choice>,
    pub severities: Vec<(Selector, Severity)>,
    pub per_file_ignores: Vec<(Patterns, Vec<Selector>)>,
    /// Files that are not ours to change, even where a model includes them.
    pub excludes: Vec<Patterns>,
    pub overrides_suppressions: bool,
}

impl From<&Selection> for Policy {
    fn from(selection: &Selection) -> Policy {
        Policy { choices: vec![selection.into()], ..Policy::default() }
    }
}

impl Policy {
    pub fn includes(&self, rule: &str) -> bool {
        Choice::include(&self.choices, rule)
    }

    /// Whether a pattern names the file, or a folder that it is in.
    pub fn excludes(&self, file: &Path) -> bool {
        self.excludes.iter().any(|patterns| !patterns.is_empty() && patterns.cover(&anchored(file)))
    }

    /// Drops the findings of `model` that are not wanted, and sets the severity of the others.
    pub fn apply(&self, model: &Path, findings: &mut Vec<Diagnostic>) {
        findings.retain(|finding| self.includes(finding.rule));
        // Whoever names an excluded model wants it checked in full.
        if !findings.is_empty() && self.excludes.iter().any(|it| !it.is_empty()) && !self.excludes(model) {
            self.spare_excluded_files(findings);
        }
        if !self.per_file_ignores.is_empty() {
            let mut ignored = FxHashMap::<PathBuf, Vec<Selector>>::default();
            findings.retain(|finding| {
                let file = finding.location.path();
                let selectors = ignored.entry(file.into()).or_insert_with(|| self.ignored_in(file));
                !selectors.iter().any(|selector| selector.covers(finding.rule))
            });
        }
        for finding in findings {
            finding.severity = self.severity_of(finding.rule).unwrap_or(finding.severity);
        }
    }

    /// Errors stay, since the model cannot run with them.
    fn spare_excluded_files(&self, findings: &mut Vec<Diagnostic>) {
        let mut known = FxHashMap::<PathBuf, bool>::default();
        let mut is_excluded = |file: &Path| *known.entry(file.into()).or_insert_with(|| self.excludes(file));
        findings.retain_mut(|finding| {
            finding.fixes.retain(|fix| !fix.edits.iter().any(|edit| is_excluded(edit.location.path())));
            finding.severity == Severity::Error || !is_excluded(finding.location.path())
        });
    }

    fn ignored_in(&self, file: &Path) -> Vec<Selector> {
        let file = anchored(file);
        let matching = self.per_file_ignores.iter().filter(|(patterns, _)| patterns.cover(&file));
        matching.flat_map(|(_, selectors)| selectors).copied().collect()
    }

    pub(super) fn severity_of(&self, rule: &str) -> Option<Severity> {
        let naming =
            self.severities.iter().filter_map(|&(it, severity)| Some((it.closeness(rule)?, severity)));
        naming.max().map(|(_, severity)| severity)
    }
}
