//! Do two models have the same solutions? A wrong "same" is the worst answer, and "unknown" is always allowed.
//!
//! A solution is an assignment to the top-level decision variables that both models declare. `docs/verify.md`
//! describes the methods.

mod changes;
mod conformance;
mod data_files;
mod doubts;
mod enumeration;
mod generated;
mod judge;
mod miter;
mod output;
#[cfg(test)]
mod properties;
mod shared;

use std::fmt;
use std::sync::Arc;
use std::time::{Duration, Instant};

use crate::eval::{Limits, Reason, Stop, missing_data};
use crate::finding::{Finding, Severity};
use crate::model::{Inputs, Model};
use crate::solve::{Engine, Request};
use crate::source::{SourceFile, Span};
use changes::Changes;

/// Why a vacuous "same" says nothing about a fix.
pub const NO_SOLUTION_EITHER_WAY: &str = "the model has no solution, with the fix or without";

#[derive(Clone, Copy)]
pub struct Settings {
    pub limits: Limits,
    pub engine: Engine,
    pub purpose: Purpose,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Purpose {
    /// As the `verify` command has it.
    Comparison,
    /// The output items must print the same too.
    Fix,
    /// The same, for a fix of an old form that MiniZinc refuses, and so has no reading of to differ from ours.
    FixOfError,
    /// Any difference will do. It says so itself if MiniZinc may not see it.
    Witness,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    Before,
    After,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Method {
    /// The flat models are equal after normalising.
    Normalising,
    /// The changed constraints alone are equivalent over the declared domains.
    ChangedConstraints,
    /// No assignment meets what is shared and just one side's changed part.
    Miter,
    Enumeration,
}

pub enum Verdict {
    /// `is_vacuous` says that this is because neither has a solution.
    Same {
        method: Method,
        is_vacuous: bool,
    },
    /// No constraint, declaration or objective has changed its meaning, so they are the same for any data.
    Unchanged,
    /// The same on so many instances, for want of data. It is evidence and no proof.
    Tested {
        instances: usize,
        are_generated: bool,
    },
    Differs(Box<Witness>),
    /// For want of time or data, or of something that the backend lacks.
    Unknown(String),
    /// Unknown, because MiniZinc may read the change differently. Such a fix is never applied.
    Doubted(String),
    /// One side has errors, which point into that model's sources.
    Invalid(Box<Model>, Vec<Finding>),
}

/// A solution of one model that the other does not have, or values otherwise.
#[derive(Debug)]
pub struct Witness {
    pub accepted_by: Side,
    /// As a data file, in the model's own names.
    pub solution: String,
    /// The instance, if it was not given: the text of generated data, or the path of a file.
    pub instance: Option<String>,
    /// Why the other model disagrees, as a clause such as "this constraint rejects it".
    pub objection: String,
    pub place: Option<(Arc<SourceFile>, Span)>,
}

impl Side {
    pub fn other(self) -> Side {
        if self == Side::Before { Side::After } else { Side::Before }
    }

    pub fn name(self) -> &'static str {
        if self == Side::Before { "before" } else { "after" }
    }

    fn index(self) -> usize {
        usize::from(self == Side::After)
    }
}

impl Method {
    pub fn name(self) -> &'static str {
        match self {
            Method::Normalising => "normalising",
            Method::ChangedConstraints => "changed-constraints",
            Method::Miter => "miter",
            Method::Enumeration => "enumeration",
        }
    }

    pub fn reason(self) -> &'static str {
        match self {
            Method::Normalising => "the flat models are equal",
            Method::ChangedConstraints => "the changed constraints are equivalent",
            Method::Miter => "no assignment satisfies one and not the other",
            Method::Enumeration => "all solutions of both were compared",
        }
    }
}

impl Settings {
    fn compares_output(self) -> bool {
        matches!(self.purpose, Purpose::Fix | Purpose::FixOfError)
    }

    fn heeds_doubts(self, before: &Model) -> bool {
        let is_refused =
            |finding: &Finding| finding.severity == Severity::Error && finding.rule.starts_with("legacy/");
        match self.purpose {
            Purpose::Comparison => !before.findings.iter().any(is_refused),
            Purpose::Fix => true,
            Purpose::FixOfError | Purpose::Witness => false,
        }
    }

    fn request(self) -> Request {
        let Limits { deadline, megabytes, .. } = self.limits;
        Request { deadline, megabytes, engine: self.engine, ..Request::default() }
    }

    /// With the deadline brought forward to this share of the time that is left.
    fn share(self, part: f64) -> Settings {
        const WITHOUT_LIMIT: Duration = Duration::from_secs(60);
        let now = Instant::now();
        let left = self.limits.deadline.map_or(WITHOUT_LIMIT, |it| it.saturating_duration_since(now));
        Settings { limits: Limits { deadline: Some(now + left.mul_f64(part)), ..self.limits }, ..self }
    }
}

/// Old forms keep their old meaning, and units do not change solutions, so those errors are no obstacle.
fn blocking_errors(model: &Model) -> Vec<Finding> {
    let blocks = |it: &&Finding| {
        it.severity == Severity::Error && !it.rule.starts_with("legacy/") && !it.rule.starts_with("unit/")
    };
    model.findings.iter().filter(blocks).cloned().collect()
}

fn load(inputs: [&Inputs; 2]) -> Result<[Model; 2], Verdict> {
    let checked = |model: Model| match blocking_errors(&model) {
        errors if errors.is_empty() => Ok(model),
        errors => Err(Verdict::Invalid(Box::new(model), errors)),
    };
    Ok([checked(Model::load(inputs[0]))?, checked(Model::load(inputs[1]))?])
}

pub fn compare(before: &Inputs, after: &Inputs, settings: Settings) -> Verdict {
    let models = match load([before, after]) {
        Ok(models) => models,
        Err(invalid) => return invalid,
    };
    let changes = Changes::between(&models);
    if let Some(witness) = data_files::one_that_no_longer_fits([before, after], &models, &changes, settings) {
        return Verdict::Differs(Box::new(witness));
    }
    let heeded = |doubt: Option<Verdict>| doubt.filter(|_| settings.heeds_doubts(&models[0]));
    if changes.is_empty() && !(settings.compares_output() && changes.has_other_output) {
        return heeded(doubts::unseen_change(&models, &changes)).unwrap_or(Verdict::Unchanged);
    }
    if models.iter().all(|model| missing_data(model).is_empty()) {
        return compare_instances(&models, &changes, settings);
    }
    match generated::compare_on_samples([before, after], &models, settings) {
        unknown @ Verdict::Unknown(_) => heeded(doubts::in_text(&models, &changes)).unwrap_or(unknown),
        verdict => verdict,
    }
}

/// The reason why MiniZinc may read the change differently, if the text alone shows one.
pub fn doubt(before: &Inputs, after: &Inputs) -> Option<Verdict> {
    let models = load([before, after]).ok()?;
    doubts::in_text(&models, &Changes::between(&models))
}

/// Both models have all their data.
fn compare_instances(models: &[Model; 2], changes: &Changes, settings: Settings) -> Verdict {
    let heeded = |doubt: &dyn Fn() -> Option<Verdict>| settings.heeds_doubts(&models[0]).then(doubt)?;
    if let Some(doubt) = heeded(&|| doubts::about_change(models, changes)) {
        return doubt;
    }
    match decide(models, changes, settings) {
        same @ Verdict::Same { method, .. } => heeded(&|| doubts::about_same(models, changes, method))
            .or_else(|| doubts::about_floats(models, changes, method))
            .or_else(|| settings.compares_output().then(|| output::difference(models, changes, settings))?)
            .unwrap_or(same),
        Verdict::Differs(_) if let Some(doubt) = heeded(&|| doubts::about_annotations(models, changes)) => {
            doubt
        }
        Verdict::Differs(mut witness) => {
            witness.objection.extend(doubts::about_difference(models));
            Verdict::Differs(witness)
        }
        unknown @ Verdict::Unknown(_) => heeded(&|| doubts::in_text(models, changes)).unwrap_or(unknown),
        other => other,
    }
}

fn decide(models: &[Model; 2], changes: &Changes, settings: Settings) -> Verdict {
    let decisions = match shared::common_decisions(models, changes, settings.limits) {
        Ok(decisions) => decisions,
        Err(stop) => return Verdict::Unknown(stop.message().into()),
    };
    let by_miter = miter::decide(models, changes, decisions.clone(), settings.share(0.6));
    let first_reason = match by_miter {
        Ok(Verdict::Unknown(reason)) => Some(reason),
        Ok(verdict) => return verdict,
        Err(stop) => (stop.reason() == Reason::OutOfTime).then(|| stop.message().to_owned()),
    };
    match enumeration::decide(models, decisions, settings) {
        Ok(verdict) => verdict,
        // MiniZinc would stop too, and perhaps for only one of the models.
        Err(stop) if stop.reason() == Reason::Error => Verdict::Doubted(stop.message().into()),
        Err(stop) => Verdict::Unknown(
            first_reason
                .filter(|_| stop.reason() == Reason::OutOfTime)
                .unwrap_or_else(|| stop.message().to_owned()),
        ),
    }
}

fn unknown<T>(reason: impl Into<String>) -> Result<T, Stop> {
    Err(Stop::new(Reason::Unsupported, reason))
}

impl fmt::Display for Verdict {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Verdict::Same { is_vacuous: true, .. } => {
                f.write_str("same, but only because neither model has a solution")
            }
            Verdict::Same { method, .. } => write!(f, "same: {}", method.reason()),
            Verdict::Tested { instances, are_generated } => {
                let kind = if *are_generated { "generated instance" } else { "data file" };
                write!(
                    f,
                    "same on {instances} {kind}{}; this is evidence, not a proof",
                    if *instances == 1 { "" } else { "s" }
                )
            }
            Verdict::Differs(witness) => write!(
                f,
                "differs: the model {} the change has a solution on which the other disagrees",
                witness.accepted_by.name()
            ),
            Verdict::Unchanged => f.write_str("same: nothing that bears on the solutions has changed"),
            Verdict::Unknown(reason) | Verdict::Doubted(reason) => write!(f, "unknown: {reason}"),
            Verdict::Invalid(_, errors) => {
                write!(f, "unknown: a model has an error: {}", errors.first().map_or("", |it| &it.message))
            }
        }
    }
}
