//! A file of known findings, which are hidden so that only new ones are reported.

use std::io;
use std::path::{Path, PathBuf};

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use super::rule::former_names;
use super::{PANIC, UNREADABLE, context_hash};
use crate::diagnostic::Diagnostic;
use crate::source::{self, ReadError, SourceFile, Unreadable, anchored, portable, relative, tidy};
use crate::syntax::look_alike_in;

const VERSION: u64 = 1;

/// How many characters of a finding's code are kept, not counting white space.
const CODE_LENGTH: usize = 80;

#[derive(Clone, Deserialize, Serialize, PartialEq, Eq, PartialOrd, Ord)]
struct Entry {
    /// From the baseline's folder, with forward slashes.
    file: String,
    rule: String,
    /// What the finding points at, on one line. Its spacing does not count.
    code: String,
    /// A hash of its line, which tells apart the findings that have the same code.
    context: String,
}

pub struct Baseline {
    path: PathBuf,
    /// Absolute.
    folder: PathBuf,
    /// None if there is no file yet.
    stored: Option<SourceFile>,
    entries: Vec<Entry>,
}

/// How a run's findings and a baseline's entries pair off.
pub struct Pairing {
    /// For each finding, the index of its entry.
    entry_of: Vec<Option<usize>>,
    is_used: Vec<bool>,
}

impl Baseline {
    /// One that is not there yet is empty. The error is a whole message.
    pub fn open(path: &Path) -> Result<Baseline, String> {
        let stored = match SourceFile::read(path) {
            Ok(file) => Some(file),
            Err(ReadError::Missing) if !path.is_symlink() => None,
            Err(cause) => return Err(Unreadable { path: path.into(), cause }.to_string()),
        };
        let entries = stored.as_ref().map_or(Ok(Vec::new()), |file| parse(file.text()));
        let entries = entries.map_err(|why| format!("the baseline `{}` {why}", path.display()))?;
        let mut folder = anchored(path);
        folder.pop();
        Ok(Baseline { path: path.into(), folder, stored, entries })
    }

    pub fn path(&self) -> &Path {
        &self.path
    }

    pub fn exists(&self) -> bool {
        self.stored.is_some()
    }

    pub fn size(&self) -> usize {
        self.entries.len()
    }

    /// An entry stands for one finding. One whose line is unchanged has first claim to it.
    pub fn pair(&self, findings: &[Diagnostic]) -> Pairing {
        let wanted: Vec<Option<Entry>> = findings.iter().map(|finding| self.entry_for(finding)).collect();
        let mut pairing =
            Pairing { entry_of: vec![None; findings.len()], is_used: vec![false; self.entries.len()] };
        for has_context in [true, false] {
            let mut free = FxHashMap::<_, Vec<usize>>::default();
            for (index, entry) in self.entries.iter().enumerate().filter(|it| !pairing.is_used[it.0]) {
                free.entry(entry.key(has_context)).or_default().push(index);
            }
            for (paired, entry) in pairing.entry_of.iter_mut().zip(&wanted).filter(|it| it.0.is_none()) {
                *paired = entry.as_ref().and_then(|entry| free.get_mut(&entry.key(has_context))?.pop());
                paired.inspect(|&index| pairing.is_used[index] = true);
            }
        }
        self.pair_with_former_entries(findings, &mut pairing);
        pairing
    }

    /// An earlier release recorded some findings under another rule's name, and at what is now their evidence.
    fn pair_with_former_entries(&self, findings: &[Diagnostic], pairing: &mut Pairing) {
        for (paired, finding) in
            pairing.entry_of.iter_mut().zip(findings).filter(|(paired, _)| paired.is_none())
        {
            let places =
                || finding.related.iter().map(|related| &related.location).chain([&finding.location]);
            let mut former = former_names(finding.rule).flat_map(|rule| {
                places().filter_map(move |place| {
                    self.entry_for(&Diagnostic { rule, location: place.clone(), ..finding.clone() })
                })
            });
            *paired = former.find_map(|former| {
                let is_free_match =
                    |&at: &usize| !pairing.is_used[at] && self.entries[at].key(false) == former.key(false);
                (0..self.entries.len()).find(is_free_match)
            });
            paired.inspect(|&index| pairing.is_used[index] = true);
        }
    }

    /// Takes the known findings out of a sorted list.
    pub fn hide(&self, findings: &mut Vec<Diagnostic>) -> Vec<Diagnostic> {
        let mut entries = self.pair(findings).entry_of.into_iter();
        findings.extract_if(.., |_| entries.next().flatten().is_some()).collect()
    }

    /// For each entry, whether its finding is gone. `was_sought` says whether this run would have found a
    /// rule in the file with some identity; if it would not, the entry goes only with its file.
    pub fn stale(&self, pairing: &Pairing, was_sought: impl Fn(&Path, &str) -> bool) -> Vec<bool> {
        let is_gone = |entry: &Entry| {
            let file = tidy(&self.folder.join(&entry.file));
            was_sought(&file, &entry.rule) || file.try_exists().is_ok_and(|exists| !exists)
        };
        self.entries.iter().zip(&pairing.is_used).map(|(entry, is_used)| !is_used && is_gone(entry)).collect()
    }

    /// Drops the stale entries, and on request records the new findings. Says how many those are.
    pub fn update(
        &mut self,
        findings: &[Diagnostic],
        pairing: &Pairing,
        stale: &[bool],
        adds: bool,
    ) -> usize {
        let unseen = self.entries.iter().enumerate().filter(|(at, _)| !pairing.is_used[*at] && !stale[*at]);
        let mut entries: Vec<Entry> = unseen.map(|(_, entry)| entry.clone()).collect();
        let recorded = findings.iter().zip(&pairing.entry_of).filter(|(_, entry)| adds || entry.is_some());
        entries.extend(recorded.filter_map(|(finding, _)| self.entry_for(finding)));
        entries.sort();
        let kept = stale.iter().filter(|&&is_stale| !is_stale).count();
        self.entries = entries;
        self.entries.len() - kept
    }

    /// All at once or not at all, and in the encoding and line ends that the file has.
    pub fn save(&self) -> io::Result<()> {
        let lines = self.entries.iter().map(|entry| Ok(format!("\n    {}", serde_json::to_string(entry)?)));
        let lines = lines.collect::<io::Result<Vec<String>>>()?.join(",");
        let text = format!("{{\n  \"version\": {VERSION},\n  \"findings\": [{lines}\n  ]\n}}\n");
        match &self.stored {
            Some(old) => source::rewrite(old, &[(0..old.text().len(), text.replace('\n', old.line_end()))]),
            None => source::create(&self.path, text.as_bytes()),
        }
    }

    /// None for a file that was not checked, which must never pass for a clean one.
    fn entry_for(&self, finding: &Diagnostic) -> Option<Entry> {
        let Diagnostic { location, rule, .. } = finding;
        let file = match location.identity() {
            _ if [PANIC, UNREADABLE].contains(rule) => return None,
            file if file.is_absolute() => relative(file, &self.folder),
            unsaved => relative(&anchored(unsaved), &self.folder),
        };
        Some(Entry {
            file: portable(&file),
            rule: (*rule).into(),
            code: opening_of(&location.source().text()[location.bytes()]),
            context: format!("{:016x}", context_hash(finding, "")),
        })
    }
}

impl Entry {
    fn key(&self, has_context: bool) -> ([&str; 3], String) {
        let context = if has_context { &self.context } else { "" };
        ([&self.file, &self.rule, context], self.code.split_whitespace().collect())
    }
}

fn opening_of(code: &str) -> String {
    let cut = code.char_indices().filter(|it| !it.1.is_whitespace()).nth(CODE_LENGTH);
    code[..cut.map_or(code.len(), |it| it.0)].split_whitespace().collect::<Vec<_>>().join(" ")
}

/// The error follows "the baseline `path`".
fn parse(text: &str) -> Result<Vec<Entry>, String> {
    #[derive(Deserialize)]
    struct Head {
        version: u64,
    }
    #[derive(Deserialize)]
    struct Body {
        findings: Vec<Entry>,
    }
    // So that an error names the right line.
    let text = text.replace("\r\n", "\n").replace('\r', "\n");
    let damaged = |error: serde_json::Error| {
        let cause = look_alike_in(text.lines().nth(error.line().saturating_sub(1)).unwrap_or_default());
        format!(
            "is damaged, or is no baseline: {error}{cause}; restore it from version control, or write a baseline under a new name"
        )
    };
    match serde_json::from_str::<Head>(&text).map_err(damaged)?.version {
        VERSION => Ok(serde_json::from_str::<Body>(&text).map_err(damaged)?.findings),
        0 => Err("is damaged: there is no version 0".into()),
        newer => Err(format!(
            "is of version {newer}, and this mzn-lint reads only version {VERSION}; upgrade mzn-lint"
        )),
    }
}
