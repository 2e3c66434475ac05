//! Checks by solving that equivalent fixes keep the solutions of each model that they touch.

use std::sync::Arc;
use std::time::{Duration, Instant};

use super::{Candidate, Outcome, Workspace};
use crate::eval::Limits;
use crate::finding::Severity;
use crate::model::{Inputs, Overlay};
use crate::panics::surviving;
use crate::solve::Engine;
use crate::verify::{self, NO_SOLUTION_EITHER_WAY, Purpose, Settings, Verdict};

pub(super) const OUT_OF_TIME: &str = "the time limit for this model was used up";

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub enum Verification {
    /// Check each fix, and apply it unless it changes the solutions
    Try,
    /// Also leave out a fix that could not be checked
    Require,
    /// Check nothing
    Off,
}

/// The solving time that one model has left.
#[derive(Clone, Copy)]
pub struct Budget {
    /// None is no limit.
    pub time: Option<Duration>,
    pub engine: Engine,
}

impl Budget {
    pub(super) fn is_spent(self) -> bool {
        self.time.is_some_and(|it| it.is_zero())
    }

    /// Takes at most one of so many equal parts of what is left, so that a hard case cannot starve the rest.
    pub fn compare(&mut self, before: &Inputs, after: &Inputs, parts: usize, purpose: Purpose) -> Verdict {
        const MOST_PARTS: usize = 4;
        let start = Instant::now();
        let deadline = self.time.and_then(|it| start.checked_add(it / parts.clamp(1, MOST_PARTS) as u32));
        let settings =
            Settings { limits: Limits { deadline, ..Limits::default() }, engine: self.engine, purpose };
        let verdict = surviving(|| verify::compare(before, after, settings));
        self.time = self.time.map(|it| it.saturating_sub(start.elapsed()));
        verdict.unwrap_or_else(|_| Verdict::Unknown("the check failed, which is a bug in mzn-lint".into()))
    }
}

pub(super) struct Checker {
    pub verification: Verification,
    /// One for each member of the group.
    pub budgets: Vec<Budget>,
}

impl Checker {
    /// An outcome for each fix.
    pub fn check(&mut self, workspace: &Workspace, batch: &[Candidate]) -> Vec<Outcome> {
        if batch.is_empty() || self.verification == Verification::Off {
            return vec![Outcome::Unchecked("`--verify off` was given".into()); batch.len()];
        }
        let together = self.compare(workspace, &[], batch, 2);
        match together {
            _ if batch.len() == 1 => vec![self.as_required(together)],
            Outcome::Proved { .. } | Outcome::Tested { .. } => vec![together; batch.len()],
            _ => self.check_singly(workspace, batch, &together),
        }
    }

    /// Each fix is checked on top of those accepted so far, since two sound steps make a sound whole.
    fn check_singly(
        &mut self,
        workspace: &Workspace,
        batch: &[Candidate],
        together: &Outcome,
    ) -> Vec<Outcome> {
        let differs = |outcome: &Outcome| matches!(outcome, Outcome::Differs(_));
        let (mut accepted, mut outcomes) = (Vec::new(), Vec::new());
        for (done, &candidate) in batch.iter().enumerate() {
            let outcome = match self.compare(workspace, &accepted, &[candidate], batch.len() - done + 1) {
                Outcome::Unchecked(reason) if differs(together) => Outcome::Refused(format!(
                    "some fix of its pass changes the solutions, and this one is unchecked: {reason}"
                )),
                outcome => self.as_required(outcome),
            };
            accepted.extend(outcome.is_applied().then_some(candidate));
            outcomes.push(outcome);
        }
        let is_culprit_at_large = differs(together) && !outcomes.iter().any(differs);
        if is_culprit_at_large { vec![together.clone(); batch.len()] } else { outcomes }
    }

    fn as_required(&self, outcome: Outcome) -> Outcome {
        match outcome {
            Outcome::Unchecked(reason) if self.verification == Verification::Require => {
                Outcome::Refused(format!("it could not be checked: {reason}"))
            }
            _ => outcome,
        }
    }

    /// The worst outcome among the models that `added` touches.
    fn compare(
        &mut self,
        workspace: &Workspace,
        accepted: &[Candidate],
        added: &[Candidate],
        parts: usize,
    ) -> Outcome {
        let mut texts: Option<Result<(Overlay, Overlay), String>> = None;
        let edit = || Ok((workspace.with(accepted)?, workspace.with(&[accepted, added].concat())?));
        let is_of_errors = added.iter().all(|fix| fix.finding.severity == Severity::Error);
        let purpose = if is_of_errors { Purpose::FixOfError } else { Purpose::Fix };
        let touched = workspace.members.iter().zip(&mut self.budgets).filter(|it| it.0.is_touched_by(added));
        let outcomes = touched.map(|(member, budget)| {
            let (before, after) = match texts.get_or_insert_with(edit) {
                Ok((before, after)) => (member.inputs.overlaid(before), member.inputs.overlaid(after)),
                Err(reason) => return Outcome::Refused(reason.clone()),
            };
            if !budget.is_spent() {
                return outcome_of(budget.compare(&before, &after, parts, purpose), &member.inputs);
            }
            // Doubts take no solver, so running out of time does not get a fix past them.
            let doubt = (!is_of_errors).then(|| surviving(|| verify::doubt(&before, &after)).ok()?).flatten();
            outcome_of(doubt.unwrap_or(Verdict::Unknown(OUT_OF_TIME.into())), &member.inputs)
        });
        outcomes.max_by_key(doubt).unwrap_or_else(|| Outcome::Refused("no model reads the file".into()))
    }
}

fn outcome_of(verdict: Verdict, inputs: &Inputs) -> Outcome {
    match verdict {
        Verdict::Unchanged => Outcome::Proved { is_for_given_data: false },
        Verdict::Doubted(reason) => Outcome::Refused(reason),
        Verdict::Same { is_vacuous: true, .. } => Outcome::Unchecked(NO_SOLUTION_EITHER_WAY.into()),
        Verdict::Same { .. } => Outcome::Proved { is_for_given_data: !inputs.data.is_empty() },
        Verdict::Tested { instances, are_generated } => Outcome::Tested { instances, are_generated },
        Verdict::Differs(witness) => Outcome::Differs(Arc::new((inputs.model.path().into(), *witness))),
        Verdict::Unknown(reason) => Outcome::Unchecked(reason),
        Verdict::Invalid(..) => Outcome::Unchecked(format!("{} has errors", inputs.model.path().display())),
    }
}

fn doubt(outcome: &Outcome) -> u8 {
    match outcome {
        Outcome::Proved { .. } => 0,
        Outcome::Tested { .. } => 1,
        Outcome::Unchecked(_) | Outcome::Corrective { .. } => 2,
        Outcome::Refused(_) | Outcome::Unwritable(_) => 3,
        Outcome::Differs(_) => 4,
    }
}
