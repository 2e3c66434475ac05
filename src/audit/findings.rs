//! Findings as the results hold them, which is as `check --format json` has them, and the way back.

use std::path::Path;
use std::sync::Arc;

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use super::Archive;
use super::verdicts::FixVerdict;
use crate::diagnostic::{Diagnostic, Location, Resolver, Suggestion};
use crate::finding::{Edit, Finding, Fix, FixKind, Label, Severity};
use crate::report::Place;
use crate::source::{FileId, SourceFile, Sources, Span, portable, tidy};
use crate::syntax::Symbol;

#[derive(Serialize, Deserialize)]
#[serde(remote = "Severity", rename_all = "lowercase")]
enum SeverityName {
    Note,
    Warning,
    Error,
}

#[derive(Serialize, Deserialize)]
#[serde(remote = "FixKind", rename_all = "lowercase")]
enum FixKindName {
    Equivalent,
    Corrective,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct StoredFinding {
    pub rule: String,
    #[serde(with = "SeverityName")]
    pub severity: Severity,
    pub message: String,
    #[serde(flatten)]
    pub place: Place,
    pub related: Vec<StoredLabel>,
    pub help: Option<String>,
    pub fixes: Vec<StoredFix>,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct StoredLabel {
    pub message: String,
    #[serde(flatten)]
    pub place: Place,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct StoredFix {
    pub title: String,
    #[serde(with = "FixKindName")]
    pub kind: FixKind,
    pub edits: Vec<StoredEdit>,
    pub verdict: Option<FixVerdict>,
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct StoredEdit {
    #[serde(flatten)]
    pub place: Place,
    pub text: String,
}

fn place_in(archive: &Archive, location: &Location) -> Place {
    let path = location.path();
    Place::new(
        if path.is_absolute() { archive.name_of(path) } else { portable(path) },
        location.start(),
        location.end(),
    )
}

impl StoredFinding {
    /// The archive must be the working folder.
    pub fn of(found: &Diagnostic, archive: &Archive) -> StoredFinding {
        let place = |location| place_in(archive, location);
        let fix = |fix: &Suggestion| StoredFix {
            title: fix.title.clone(),
            kind: fix.kind,
            edits: (fix.edits.iter())
                .map(|it| StoredEdit { place: place_in(archive, &it.location), text: it.text.clone() })
                .collect(),
            verdict: None,
        };
        StoredFinding {
            rule: found.rule.into(),
            severity: found.severity,
            message: found.message.clone(),
            place: place(&found.location),
            related: (found.related.iter())
                .map(|it| StoredLabel { message: it.message.clone(), place: place(&it.location) })
                .collect(),
            help: found.help.clone(),
            fixes: found.fixes.iter().map(fix).collect(),
        }
    }
}

/// Ties stored findings to the archive's files again.
pub fn restored<'a>(stored: impl Iterator<Item = &'a StoredFinding>, archive: &Archive) -> Vec<Diagnostic> {
    let mut files = Files { root: archive.root(), sources: Sources::default(), ids: FxHashMap::default() };
    let findings: Vec<Finding> = stored.map(|it| files.finding(it)).collect();
    let mut resolver = Resolver::new(&files.sources);
    findings.iter().map(|it| resolver.resolve(it)).collect()
}

struct Files<'a> {
    root: &'a Path,
    sources: Sources,
    ids: FxHashMap<String, FileId>,
}

impl Files<'_> {
    fn finding(&mut self, stored: &StoredFinding) -> Finding {
        // Older results may name a rule that is no more.
        let rule = Symbol::new(&stored.rule).as_str();
        let related =
            stored.related.iter().map(|it| Label { span: self.span(&it.place), message: it.message.clone() });
        let related = related.collect();
        let fixes = stored.fixes.iter().map(|fix| {
            let edits = fix.edits.iter().map(|it| Edit::new(self.span(&it.place), &it.text));
            Fix { title: fix.title.clone(), kind: fix.kind, edits: edits.collect() }
        });
        let (fixes, help) = (fixes.collect(), stored.help.clone());
        Finding {
            related,
            help,
            fixes,
            ..Finding::new(rule, stored.severity, self.span(&stored.place), &stored.message)
        }
    }

    fn span(&mut self, place: &Place) -> Span {
        let id = *self.ids.entry(place.file.clone()).or_insert_with(|| {
            let path = tidy(&self.root.join(&place.file));
            // The finding may be that it cannot be read.
            let file = SourceFile::read(&path).unwrap_or_else(|_| SourceFile::new(path, String::new()));
            self.sources.add(Arc::new(file))
        });
        let file = self.sources.file(id);
        let offset = |line, column| file.offset(line, column, |at| file.position(at).column);
        let start = offset(place.line, place.column);
        Span::new(id, start..offset(place.end_line, place.end_column).max(start))
    }
}
