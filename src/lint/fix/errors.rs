//! Keeps out the fixes that would give a model a new error, and corrective ones that would give it a new warning,
//! whichever rules are selected.

use super::{Candidate, Member, Workspace};
use crate::diagnostic::Diagnostic;
use crate::finding::{FixKind, Severity};
use crate::lint::{Selection, check_model};
use crate::model::Overlay;

pub enum Objection {
    NewFinding(String),
    /// It is harmless alone, as a call is until another fix removes its include. It waits for the next pass.
    ClashesWithOthers,
}

pub struct ErrorGuard<'a> {
    workspace: &'a Workspace<'a>,
    before: Vec<(&'a Member, Findings)>,
}

struct Findings {
    errors: Vec<Diagnostic>,
    warnings: Vec<Diagnostic>,
}

impl Findings {
    fn of(member: &Member, overlay: &Overlay) -> Findings {
        let found = check_model(&member.inputs.overlaid(overlay), &Selection::default());
        let serious = found.into_iter().filter(|finding| finding.severity > Severity::Note);
        let (errors, warnings) = serious.partition(|finding| finding.severity == Severity::Error);
        Findings { errors, warnings }
    }

    /// Places move with every edit, so an error is known by its rule and its message.
    fn new_error<'f>(&self, after: &'f Findings) -> Option<&'f Diagnostic> {
        let added = without(&after.errors, &self.errors, |a, b| a.rule == b.rule && a.message == b.message);
        // One old form can hide another, which the next pass fixes.
        added.into_iter().find(|error| !error.rule.starts_with("legacy/") || self.errors.is_empty())
    }

    /// A warning quotes code, which the fix may have changed, so it takes one more of its rule to count as new.
    fn new_warning<'f>(&self, after: &'f Findings) -> Option<&'f Diagnostic> {
        // Errors keep the rules from seeing all of a model.
        self.errors.is_empty().then_some(())?;
        without(&after.warnings, &self.warnings, |a, b| a.rule == b.rule).first().copied()
    }
}

/// The findings that are left when each known one cancels one that matches it.
fn without<'f>(
    findings: &'f [Diagnostic],
    known: &[Diagnostic],
    matches: fn(&Diagnostic, &Diagnostic) -> bool,
) -> Vec<&'f Diagnostic> {
    let mut unmatched: Vec<&Diagnostic> = known.iter().collect();
    let is_new = |finding: &&Diagnostic| {
        let position = unmatched.iter().position(|known| matches(known, finding));
        position.map(|position| unmatched.swap_remove(position)).is_none()
    };
    findings.iter().filter(is_new).collect()
}

impl<'a> ErrorGuard<'a> {
    pub fn new(workspace: &'a Workspace<'a>, batch: &[Candidate]) -> ErrorGuard<'a> {
        let touched = workspace.members.iter().filter(|member| member.is_touched_by(batch));
        let before = touched.map(|member| (member, Findings::of(member, &workspace.overlay))).collect();
        ErrorGuard { workspace, before }
    }

    /// Whether MiniZinc refuses every model that the fix touches. It knows nothing of units.
    pub fn had_errors(&self, candidate: Candidate) -> bool {
        let mut touched = self.before.iter().filter(|(member, _)| member.is_touched_by(&[candidate]));
        touched.all(|(_, before)| before.errors.iter().any(|error| !error.rule.starts_with("unit/")))
    }

    /// The files after these fixes, or why they must not be made.
    pub fn admit(&self, batch: &[Candidate]) -> Result<Overlay, String> {
        let overlay = self.workspace.with(batch)?;
        let is_corrective = batch.iter().any(|candidate| candidate.fix.kind == FixKind::Corrective);
        for (member, before) in self.before.iter().filter(|(member, _)| member.is_touched_by(batch)) {
            let after = Findings::of(member, &overlay);
            let warning = || before.new_warning(&after).filter(|_| is_corrective);
            if let Some(Diagnostic { severity, message, rule, .. }) =
                before.new_error(&after).or_else(warning)
            {
                let (model, severity) = (member.inputs.model.path().display(), severity.name());
                return Err(format!("{model} would have a new {severity}: {message} [{rule}]"));
            }
        }
        Ok(overlay)
    }

    /// For each fix, why it is left out. Those without an objection are admitted together.
    pub fn objections(&self, batch: &[Candidate]) -> Vec<Option<Objection>> {
        let (mut objections, mut admitted, mut pending) = (Vec::new(), Vec::new(), vec![batch]);
        // Halving finds a few culprits among thousands in a few checks.
        while let Some(part) = pending.pop() {
            match self.admit(&[&admitted, part].concat()) {
                Ok(_) => {
                    admitted.extend(part);
                    objections.extend(part.iter().map(|_| None));
                }
                Err(_) if part.len() == 1 && !admitted.is_empty() && self.admit(part).is_ok() => {
                    objections.push(Some(Objection::ClashesWithOthers));
                }
                Err(reason) if part.len() == 1 => objections.push(Some(Objection::NewFinding(reason))),
                Err(_) => pending.extend([&part[part.len() / 2..], &part[..part.len() / 2]]),
            }
        }
        objections
    }
}
