//! A finding as users get it: tied to its files, so that it outlives its model.

use std::fmt;
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use crate::finding::{Finding, Fix, FixKind, Severity};
use crate::source::{self, FileId, Position, SourceFile, Sources, Span};
use crate::verify::Witness;

/// One finding.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Diagnostic {
    /// The rule's name, as `group/what-is-wrong`.
    pub rule: &'static str,
    /// How sure it is that the model is wrong.
    pub severity: Severity,
    /// What is wrong, in one sentence.
    pub message: String,
    /// The code at fault.
    pub location: Location,
    /// The evidence, which may lie in other files.
    pub related: Vec<Related>,
    /// What to write instead, where no fix says it.
    pub help: Option<String>,
    /// Alternatives, the preferred one first.
    pub fixes: Vec<Suggestion>,
}

/// A place that explains a finding.
#[derive(Clone, Debug)]
pub struct Related {
    /// Where the evidence is.
    pub location: Location,
    /// What it shows.
    pub message: String,
}

/// A fix: edits to make together, each placed in the unedited text.
#[derive(Clone, Debug)]
pub struct Suggestion {
    /// What it does, as "count the members".
    pub title: String,
    /// Whether it keeps the solutions.
    pub kind: FixKind,
    /// They do not overlap, and may lie in several files.
    pub edits: Vec<Replacement>,
    /// If one was sought: a solution that the fix adds or removes, or why none was found.
    pub(crate) witness: Option<Arc<Result<Witness, String>>>,
}

impl Suggestion {
    /// The edits of each file, in the order of its text.
    pub(crate) fn edits_by_file(&self) -> Vec<Vec<&Replacement>> {
        let mut edits: Vec<&Replacement> = self.edits.iter().collect();
        edits.sort_by_key(|it| (it.location.identity(), it.location.bytes.start, it.location.bytes.end));
        edits.chunk_by(|a, b| a.location.identity() == b.location.identity()).map(<[_]>::to_vec).collect()
    }
}

/// Text to put in place of a location. An empty location makes it an insertion.
#[derive(Clone, Debug)]
pub struct Replacement {
    /// What to remove.
    pub location: Location,
    /// What to put there.
    pub text: String,
}

/// A range of text in a file.
#[derive(Clone)]
pub struct Location {
    file: Arc<NamedFile>,
    bytes: Range<usize>,
}

struct NamedFile {
    source: Arc<SourceFile>,
    path: PathBuf,
    identity: PathBuf,
}

impl NamedFile {
    fn new(source: &Arc<SourceFile>) -> Arc<NamedFile> {
        let path = source.path();
        Arc::new(NamedFile {
            source: source.clone(),
            path: source::tidy(path),
            identity: source::identity(path),
        })
    }
}

impl Location {
    /// The path by which the file was reached, without needless `.` and `..`.
    pub fn path(&self) -> &Path {
        &self.file.path
    }

    /// The first character.
    pub fn start(&self) -> Position {
        self.source().position(self.bytes.start)
    }

    /// One past the last character.
    pub fn end(&self) -> Position {
        self.source().position(self.bytes.end)
    }

    /// Offsets into the file's text as UTF-8, without a byte-order mark.
    pub fn bytes(&self) -> Range<usize> {
        self.bytes.clone()
    }

    pub(crate) fn source(&self) -> &Arc<SourceFile> {
        &self.file.source
    }

    pub(crate) fn identity(&self) -> &Path {
        &self.file.identity
    }
}

/// As `path:line:column`.
impl fmt::Display for Location {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let start = self.start();
        // GitHub Actions takes a line that starts with `::` for a command.
        let lead = if self.path().to_string_lossy().trim_start().starts_with("::") { "./" } else { "" };
        write!(f, "{lead}{}:{}:{}", self.path().display(), start.line, start.column)
    }
}

/// Leaves out the file's text.
impl fmt::Debug for Location {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl Diagnostic {
    /// An error about a file as a whole.
    pub(crate) fn of_file(rule: &'static str, file: &Arc<SourceFile>, message: String) -> Diagnostic {
        Diagnostic {
            rule,
            severity: Severity::Error,
            message,
            location: Location { file: NamedFile::new(file), bytes: 0..0 },
            related: Vec::new(),
            help: None,
            fixes: Vec::new(),
        }
    }

    /// What to write instead: the help, or else the first fix's title.
    pub(crate) fn advice(&self) -> Option<&str> {
        self.help.as_deref().or(self.fixes.first().map(|fix| fix.title.as_str()))
    }
}

/// Turns the findings of one model into diagnostics.
pub(crate) struct Resolver<'a> {
    sources: &'a Sources,
    files: FxHashMap<FileId, Arc<NamedFile>>,
}

impl Resolver<'_> {
    pub fn new(sources: &Sources) -> Resolver<'_> {
        Resolver { sources, files: FxHashMap::default() }
    }

    pub fn resolve(&mut self, finding: &Finding) -> Diagnostic {
        Diagnostic {
            rule: finding.rule,
            severity: finding.severity,
            message: finding.message.clone(),
            location: self.locate(finding.span),
            related: (finding.related.iter())
                .map(|label| Related { location: self.locate(label.span), message: label.message.clone() })
                .collect(),
            help: finding.help.clone(),
            fixes: finding.fixes.iter().map(|fix| self.suggest(fix)).collect(),
        }
    }

    fn suggest(&mut self, fix: &Fix) -> Suggestion {
        let edits = (fix.edits.iter())
            .map(|edit| Replacement { location: self.locate(edit.span), text: edit.text.clone() })
            .collect();
        Suggestion { title: fix.title.clone(), kind: fix.kind, edits, witness: None }
    }

    /// Snaps the span to whole characters, so that no report can fail to slice it.
    fn locate(&mut self, span: Span) -> Location {
        let source = self.sources.file(span.file);
        let file = self.files.entry(span.file).or_insert_with(|| NamedFile::new(source)).clone();
        let start = source.character_start(span.start as usize);
        Location { file, bytes: start..source.character_start(span.end as usize).max(start) }
    }
}

/// Sorts by file and position, and keeps one of each finding that several models share.
pub(crate) fn in_order(mut diagnostics: Vec<Diagnostic>) -> Vec<Diagnostic> {
    fn place(found: &Diagnostic) -> (usize, usize, &str, &str) {
        (found.location.bytes.start, found.location.bytes.end, found.rule, &found.message)
    }
    diagnostics.sort_by(|a, b| {
        (a.location.path().as_os_str(), place(a)).cmp(&(b.location.path().as_os_str(), place(b)))
    });
    let mut seen = FxHashSet::default();
    let is_first: Vec<bool> =
        diagnostics.iter().map(|found| seen.insert((found.location.identity(), place(found)))).collect();
    diagnostics.into_iter().zip(is_first).filter_map(|(found, first)| first.then_some(found)).collect()
}

impl Severity {
    /// `error`, `warning` or `note`.
    pub fn name(self) -> &'static str {
        match self {
            Severity::Error => "error",
            Severity::Warning => "warning",
            Severity::Note => "note",
        }
    }
}

impl FixKind {
    /// `equivalent` or `corrective`.
    pub fn name(self) -> &'static str {
        match self {
            FixKind::Equivalent => "equivalent",
            FixKind::Corrective => "corrective",
        }
    }
}
