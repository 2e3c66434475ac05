//! A model's solutions: flattened, solved, checked against the model as it is written, and printed.

mod printing;
#[cfg(test)]
pub mod random;

use std::ops::ControlFlow;

use crate::eval::{Limits, Machine, Outcome, Reason, Stop};
use crate::flat::{Assigned, Constraint};
use crate::lower::{Flattener, Instance};
use crate::solve::{self, Engine, Request, Status};
use crate::terms::Terms;
pub use printing::{Format, Mode, as_data, print_solution};

/// The model with the solution's values, if the evaluator agrees that it is one.
pub fn checked<'m>(instance: &Instance<'m>, solution: &[Assigned], limits: Limits) -> Outcome<Machine<'m>> {
    let mut machine = instance.replay(solution, limits)?;
    match can_hold(&machine.terms, limits)? {
        true => {
            machine.take_given_as_fixed();
            Ok(machine)
        }
        false => {
            let message = "the solver's answer fails the check against the model: either the model's meaning depends on `lb`, `ub` or `dom`, or this is a bug in mzn-lint";
            Err(Stop::new(Reason::Unsupported, message))
        }
    }
}

/// Whether the requirements can be met. With all decisions given, only free local variables are left to find.
pub fn can_hold(terms: &Terms, limits: Limits) -> Outcome<bool> {
    if terms.has_failed || (terms.required.is_empty() && terms.narrowed.is_empty()) {
        return Ok(!terms.has_failed);
    }
    let mut flat = Flattener::new(terms).finish()?.0;
    // A predicate with no body has no meaning that we could check.
    flat.constraints.retain(|it| !matches!(it, Constraint::Call { .. }));
    let request = Request {
        solutions: Some(1),
        deadline: limits.deadline,
        free_search: true,
        engine: Engine::InProcess,
        ..Request::default()
    };
    let mut is_found = false;
    let outcome = solve::solve(&flat, &request, &mut |_| {
        is_found = true;
        ControlFlow::Break(())
    });
    match outcome.status {
        Status::Unknown(why) if !is_found => Err(Stop::new(Reason::OutOfTime, why)),
        Status::Refused(why) => Err(Stop::new(Reason::Unsupported, why)),
        _ => Ok(is_found),
    }
}
