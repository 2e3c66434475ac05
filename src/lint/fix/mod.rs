//! The fix engine. It edits texts in memory, pass after pass, and writes nothing. See `docs/fixes.md`.

mod checks;
mod edits;
mod endless;
mod errors;
mod groups;
#[cfg(test)]
mod tests;
mod witnesses;

use std::collections::BTreeMap;
use std::io;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use rustc_hash::FxHashSet;

use super::runner;
use crate::diagnostic::{self, Diagnostic, Location, Suggestion};
use crate::finding::FixKind;
use crate::model::{Inputs, Overlay};
use crate::panics::surviving;
use crate::source::SourceFile;
use crate::verify::Witness;
use checks::Checker;
pub use checks::{Budget, Verification};
use edits::Claims;
pub use edits::{Comments, with_own_line_ends};
use endless::History;
use errors::{ErrorGuard, Objection};
pub use groups::{Reach, sharing_groups};
pub use witnesses::{add_witnesses, try_alone};

pub const MOST_PASSES: usize = 50;
/// Why a fix that keeps the passes from ending is refused. It means that a rule is at fault.
pub const ENDLESS: &str = "it would be undone, or repeated without end";

pub struct Fixer<'a> {
    /// The findings whose fixes are wanted.
    pub find: &'a (dyn Fn(&Inputs) -> Vec<Diagnostic> + Sync),
    /// Refuses a file whose edits could not be delivered.
    pub may_edit: &'a (dyn Fn(&Path) -> io::Result<()> + Sync),
    pub applies_corrective: bool,
    pub verification: Verification,
    /// For each model.
    pub budget: Budget,
}

/// One of the models that share files, and so are fixed together.
pub struct Member {
    pub inputs: Inputs,
    pub reach: Reach,
}

#[derive(Default)]
pub struct Fixed {
    pub changes: Vec<Change>,
    pub attempts: Vec<Attempt>,
    /// There were still fixes to apply after `MOST_PASSES`.
    pub is_unsettled: bool,
    /// The finding for a panic, after which nothing is changed.
    pub failure: Option<Diagnostic>,
}

pub struct Change {
    pub old: Arc<SourceFile>,
    pub new: Arc<SourceFile>,
}

/// What became of one fix. Its place is in the text as the earlier passes left it.
pub struct Attempt {
    pub location: Location,
    pub rule: &'static str,
    pub title: String,
    pub outcome: Outcome,
}

#[derive(Clone, Debug)]
pub enum Outcome {
    Proved {
        is_for_given_data: bool,
    },
    Tested {
        instances: usize,
        are_generated: bool,
    },
    Unchecked(String),
    Corrective {
        /// The model did not compile, so it had no solutions that the fix could change.
        had_errors: bool,
    },
    /// It claims to be equivalent, and changes the solutions of this model.
    Differs(Arc<(PathBuf, Witness)>),
    Refused(String),
    Unwritable(String),
}

impl Outcome {
    pub fn is_applied(&self) -> bool {
        !matches!(self, Outcome::Differs(_) | Outcome::Refused(_) | Outcome::Unwritable(_))
    }
}

/// A finding with its preferred fix. The others are for a person to choose.
#[derive(Clone, Copy)]
struct Candidate<'a> {
    finding: &'a Diagnostic,
    fix: &'a Suggestion,
}

/// Tells a fix again in a later pass, when its place has moved.
type Signature = (PathBuf, &'static str, String, Vec<(String, String)>);

impl Candidate<'_> {
    fn signature(self) -> Signature {
        let texts = self.fix.edits.iter().map(|it| (edits::old_text(it).to_owned(), it.text.clone()));
        let Diagnostic { location, rule, message, .. } = self.finding;
        (location.identity().into(), rule, message.clone(), texts.collect())
    }
}

impl Member {
    fn is_touched_by(&self, batch: &[Candidate]) -> bool {
        batch.iter().flat_map(|it| &it.fix.edits).any(|edit| self.reach.holds(edit.location.identity()))
    }
}

/// The text so far of a group's files.
struct Workspace<'a> {
    members: &'a [Member],
    overlay: Overlay,
}

impl Workspace<'_> {
    fn with(&self, batch: &[Candidate]) -> Result<Overlay, String> {
        Ok(edits::overlaid(&self.overlay, &edits::applied(batch.iter().map(|it| it.fix))?))
    }
}

struct Progress<'a> {
    fixer: &'a Fixer<'a>,
    workspace: Workspace<'a>,
    checker: Checker,
    originals: BTreeMap<PathBuf, Arc<SourceFile>>,
    refused: FxHashSet<Signature>,
    /// Fixes that an earlier try found to be endless.
    endless: &'a FxHashSet<Signature>,
    history: History,
    attempts: Vec<Attempt>,
}

impl Fixer<'_> {
    pub fn fix(&self, members: &[Member]) -> Fixed {
        surviving(|| self.settle(members)).unwrap_or_else(|cause| {
            let failure = |it: &Member| runner::failure(&it.inputs.model, &format!("{cause}, while fixing"));
            Fixed { failure: members.first().map(failure), ..Fixed::default() }
        })
    }

    fn settle(&self, members: &[Member]) -> Fixed {
        let mut endless = FxHashSet::default();
        loop {
            match self.run_passes(members, &endless) {
                Ok(fixed) => return fixed,
                Err(more) => endless.extend(more),
            }
        }
    }

    /// Fails with some endless fixes, none of which is among `endless`.
    fn run_passes(
        &self,
        members: &[Member],
        endless: &FxHashSet<Signature>,
    ) -> Result<Fixed, Vec<Signature>> {
        let mut progress = Progress {
            fixer: self,
            workspace: Workspace { members, overlay: Overlay::default() },
            checker: Checker { verification: self.verification, budgets: vec![self.budget; members.len()] },
            originals: BTreeMap::new(),
            refused: FxHashSet::default(),
            endless,
            history: History::default(),
            attempts: Vec::new(),
        };
        let mut passes = 0;
        while passes < MOST_PASSES && progress.pass() {
            passes += 1;
            let texts = progress.originals.keys().filter_map(|path| progress.workspace.overlay.get(path));
            progress.history.end_pass(texts)?;
        }
        let Progress { workspace, originals, attempts, history, .. } = progress;
        // Nothing checks a corrective fix, so one that still goes on has only piled up text.
        if passes == MOST_PASSES
            && matches!(attempts.last(), Some(Attempt { outcome: Outcome::Corrective { .. }, .. }))
        {
            return Err(history.of_last_rule());
        }
        let change = |old: Arc<SourceFile>| {
            let new = workspace.overlay.get(old.path()).filter(|new| new.text() != old.text())?;
            Some(Change { old, new })
        };
        Ok(Fixed {
            changes: originals.into_values().filter_map(change).collect(),
            attempts,
            is_unsettled: passes == MOST_PASSES,
            failure: None,
        })
    }
}

impl Progress<'_> {
    /// False if there was nothing left to try.
    fn pass(&mut self) -> bool {
        let Workspace { members, overlay } = &self.workspace;
        let findings = members.iter().flat_map(|it| (self.fixer.find)(&it.inputs.overlaid(overlay)));
        let findings = diagnostic::in_order(findings.collect());
        // Corrective fixes go first: they remove the errors that would keep the others from being checked.
        let mut batch = Vec::new();
        if self.fixer.applies_corrective {
            batch = self.choose(&findings, FixKind::Corrective);
        }
        if batch.is_empty() {
            batch = self.choose(&findings, FixKind::Equivalent);
        }
        if batch.is_empty() {
            return false;
        }
        self.pin_files(&batch);
        let outcomes = self.judge(&batch);
        for (candidate, outcome) in batch.into_iter().zip(outcomes) {
            outcome.into_iter().for_each(|outcome| self.record(candidate, outcome));
        }
        true
    }

    /// The fixes of this kind that can be made together.
    fn choose<'f>(&mut self, findings: &'f [Diagnostic], kind: FixKind) -> Vec<Candidate<'f>> {
        let (mut claims, mut comments, mut batch) = (Claims::default(), Comments::default(), Vec::new());
        let candidates: Vec<Candidate> = (findings.iter())
            .filter_map(|finding| Some(Candidate { finding, fix: finding.fixes.first()? }))
            .filter(|it| it.fix.kind == kind && !self.refused.contains(&it.signature()))
            .filter(|it| it.fix.edits.iter().any(|edit| edits::old_text(edit) != edit.text))
            .collect();
        for candidate in candidates {
            let mut files = candidate.fix.edits.iter().map(|edit| edit.location.source().path());
            if let Err(error) = files.try_for_each(self.fixer.may_edit) {
                let is_by_design = error.kind() == io::ErrorKind::Unsupported;
                let outcome = if is_by_design { Outcome::Refused } else { Outcome::Unwritable };
                self.record(candidate, outcome(error.to_string()));
            } else if self.endless.contains(&candidate.signature()) {
                self.record(candidate, Outcome::Refused(ENDLESS.into()));
            } else if !comments.are_kept_by(candidate.fix) {
                self.record(candidate, Outcome::Refused("it would drop a comment".into()));
            } else if claims.take(candidate.fix) {
                batch.push(candidate);
            }
        }
        batch
    }

    /// From here on these files are not read again, so that all checks see the text that is edited.
    fn pin_files(&mut self, batch: &[Candidate]) {
        for location in batch.iter().flat_map(|it| &it.fix.edits).map(|edit| &edit.location) {
            if !self.originals.contains_key(location.identity()) {
                self.originals.insert(location.identity().into(), Arc::clone(location.source()));
                self.workspace.overlay.insert(Arc::clone(location.source()));
            }
        }
    }

    /// Applies the fixes that pass, and gives an outcome for each but those that must wait.
    fn judge(&mut self, batch: &[Candidate]) -> Vec<Option<Outcome>> {
        let guard = ErrorGuard::new(&self.workspace, batch);
        let objections = guard.objections(batch);
        let harmless: Vec<Candidate> =
            batch.iter().zip(&objections).filter(|it| it.1.is_none()).map(|it| *it.0).collect();
        let checked = match batch[0].fix.kind {
            FixKind::Corrective => harmless
                .iter()
                .map(|&candidate| Outcome::Corrective { had_errors: guard.had_errors(candidate) })
                .collect(),
            FixKind::Equivalent => self.checker.check(&self.workspace, &harmless),
        };
        let accepted: Vec<Candidate> =
            harmless.iter().zip(&checked).filter(|it| it.1.is_applied()).map(|it| *it.0).collect();
        // Leaving some out makes a text that the guard has not seen.
        let result = if accepted.len() == harmless.len() {
            self.workspace.with(&accepted)
        } else {
            guard.admit(&accepted)
        };
        let failure = result.map(|overlay| self.workspace.overlay = overlay).err();
        let mut checked = checked.into_iter().map(|outcome| match &failure {
            Some(reason) if outcome.is_applied() => Outcome::Refused(reason.clone()),
            _ => outcome,
        });
        let outcome = |objection| match objection {
            Some(Objection::NewFinding(reason)) => Some(Outcome::Refused(reason)),
            Some(Objection::ClashesWithOthers) => None,
            None => checked.next(),
        };
        objections.into_iter().map(outcome).collect()
    }

    fn record(&mut self, candidate: Candidate, outcome: Outcome) {
        if outcome.is_applied() {
            self.history.add(candidate.signature());
        } else {
            self.refused.insert(candidate.signature());
        }
        let Candidate { finding, fix } = candidate;
        let (location, title) = (finding.location.clone(), fix.title.clone());
        self.attempts.push(Attempt { location, rule: finding.rule, title, outcome });
    }
}
