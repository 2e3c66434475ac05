//! A model's solutions: flattened, solved, checked against the model as it is written, and printed.

mod printing;
#[cfg(test)]
pub mod random;

use crate::eval::{Limits, Machine, Outcome, Reason, Stop, sees_bounds};
use crate::flat::{Assigned, Constraint, FLOAT_TOLERANCE};
use crate::lower::{Flattener, Instance};
use crate::solve::{self, Request, Status};
use crate::terms::Terms;
pub use printing::{Format, Mode, as_data, print_solution};

/// The model with the solution's values, if the evaluator agrees that it is one.
pub fn checked<'m>(instance: &Instance<'m>, solution: &[Assigned], limits: Limits) -> Outcome<Machine<'m>> {
    let accepted = |machine: Machine<'m>| Ok(can_hold(&machine.terms, limits)?.then_some(machine));
    let (first, later) = match solution.iter().any(|it| matches!(it, Assigned::Float(_))) {
        true => TOLERANCES,
        false => (0.0, if instance.flat.has_floats() { &[1e-11, FLOAT_TOLERANCE][..] } else { &[] }),
    };
    let within = |tolerance: f64| instance.replay(solution, tolerance, limits).and_then(accepted);
    let mut outcome = later
        .iter()
        .fold(within(first), |earlier, &it| if matches!(earlier, Ok(None)) { within(it) } else { earlier });
    if !matches!(outcome, Ok(Some(_))) && sees_bounds(instance.machine.model) {
        outcome = instance.replay_late(solution, limits).and_then(accepted);
    }
    let message = "the solver's answer fails the check against the model: either the model's meaning depends on `lb`, `ub` or `dom`, or this is a bug in mzn-lint";
    let mut machine = outcome?.ok_or_else(|| Stop::new(Reason::Refuted, message))?;
    machine.take_given_as_fixed();
    Ok(machine)
}

/// The tolerance at which to check a solver's floats, and those to try if that fails. The widest takes an
/// equation as the solver does, but also takes the two sides of a strict inequality for equal.
pub const TOLERANCES: (f64, &[f64]) = (FLOAT_TOLERANCE, &[1e-11, 0.0]);

/// Whether the requirements can be met. With all decisions given, only free local variables are left to find.
pub fn can_hold(terms: &Terms, limits: Limits) -> Outcome<bool> {
    if terms.has_failed || (terms.required.is_empty() && terms.narrowed.is_empty()) {
        return Ok(!terms.has_failed);
    }
    let mut flat = Flattener::new(terms).finish(limits)?.0;
    // A predicate with no body has no meaning that we could check.
    flat.constraints.retain(|it| !matches!(it, Constraint::Call { .. }));
    match solve::find_one(
        &flat,
        Request { deadline: limits.deadline, free_search: true, ..Request::default() },
    ) {
        Ok(_) => Ok(true),
        Err(outcome) => is_complete(outcome).map(|()| false),
    }
}

/// Whether the search has seen everything, with no bounds assumed.
pub fn is_complete(outcome: solve::Outcome) -> Outcome<()> {
    let (reason, message) = match outcome.status {
        Status::Complete if !outcome.assumed_bounds => return Ok(()),
        Status::Complete if outcome.is_only_margin => {
            (Reason::Unsupported, "floats can only be compared to within a margin".into())
        }
        Status::Complete => {
            (Reason::Unsupported, "a decision has no bounds, so no search can be complete".into())
        }
        Status::Refused(why) => (Reason::Unsupported, why),
        Status::Unknown(why) => (Reason::OutOfTime, why),
        Status::Unbounded => (Reason::Unsupported, "the objective is unbounded".into()),
        Status::Stopped => (Reason::Unsupported, "the search was stopped".into()),
    };
    Err(Stop::new(reason, message))
}
