//! A flat model in, its solutions out. No other module names a solver crate.

mod bounds;
mod child;
mod external;
mod fractions;
mod interrupt;
mod interval;
mod lp;
mod portfolio;
mod pumpkin;
#[cfg(test)]
mod tests;
mod unbounded;

use std::borrow::Cow;
use std::ops::ControlFlow;
use std::time::Instant;

use serde::{Deserialize, Serialize};

pub use child::{CHILD_COMMAND, serve_parent};
pub use external::Program;
#[cfg(any(test, fuzzing))]
pub use external::answers::{read_answers, wanted_outputs};
pub use interrupt::{catch_interrupts, is_interrupted};

use crate::flat::{Assigned, Flat, Goal};
use crate::panics::surviving;

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Request {
    /// A satisfaction problem stops after so many. `None` asks for all.
    pub solutions: Option<usize>,
    #[serde(skip)]
    pub deadline: Option<Instant>,
    /// Ignore the search annotations.
    pub free_search: bool,
    #[serde(skip)]
    pub engine: Engine,
    /// For the solver's process, if it has one.
    pub megabytes: Option<u64>,
    pub disjunctive: Disjunctive,
    /// Meet a strict inequality of floats by far more than any tolerance.
    pub wide_margin: bool,
}

impl Request {
    fn is_enumerating(&self, goal: Goal) -> bool {
        goal == Goal::Satisfy && self.solutions != Some(1)
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Engine {
    /// A child process of our own binary: a limit always holds, and a crash is `Unknown`.
    Child,
    /// For tests, the library and tiny problems. A panic is `Unknown`.
    #[default]
    InProcess,
    /// A FlatZinc solver, run by a child process.
    External(&'static Program),
}

/// How tasks are kept from overlapping.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, clap::ValueEnum)]
pub enum Disjunctive {
    /// A Boolean for the order of each pair.
    Decomposition,
    /// One propagator over the bounds of all tasks.
    #[default]
    Propagator,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Status {
    /// All solutions were seen, the optimum is proved, or there is no solution.
    Complete,
    /// There are solutions, and the objective can improve without end. None is handed on.
    Unbounded,
    /// By `Request::solutions`, or by the callback.
    Stopped,
    /// With the reason: the time limit, Ctrl-C, a crash, or numbers too large.
    Unknown(String),
    /// Names what the solver cannot do.
    Refused(String),
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Outcome {
    pub status: Status,
    /// Some variable got working bounds that were not derived, so `Complete` is a claim only within them.
    /// The margin that stands for a strict inequality of floats counts as such a bound.
    pub assumed_bounds: bool,
    /// That margin is all that was assumed.
    pub is_only_margin: bool,
    pub statistics: Vec<(Cow<'static, str>, String)>,
}

impl From<Status> for Outcome {
    fn from(status: Status) -> Outcome {
        Outcome { status, assumed_bounds: false, is_only_margin: false, statistics: Vec::new() }
    }
}

/// Takes a value for every variable.
pub type OnSolution<'a> = dyn FnMut(&[Assigned]) -> ControlFlow<()> + 'a;

/// A solver, as the rest of this module sees it.
trait Backend {
    /// Goes on until the search is over, the request's deadline passes, or `on_solution` breaks.
    fn search(&self, flat: &Flat, request: &Request, on_solution: &mut OnSolution) -> Outcome;
}

/// Hands on each solution, or each improving one if there is an objective, after checking it against `flat`.
pub fn solve(flat: &Flat, request: &Request, on_solution: &mut OnSolution) -> Outcome {
    if let Some(status) = interrupt::reason_to_stop(request.deadline) {
        return status.into();
    }
    match request.engine {
        Engine::Child | Engine::External(_) => child::solve(flat, request, on_solution),
        Engine::InProcess => surviving(|| solve_and_check(flat, request, on_solution))
            .unwrap_or_else(|cause| crashed(&cause).into()),
    }
}

/// Any one solution, or else how the search ended.
pub fn find_one(flat: &Flat, request: Request) -> Result<Vec<Assigned>, Outcome> {
    if flat.goal != Goal::Satisfy {
        return find_one(&Flat { goal: Goal::Satisfy, ..flat.clone() }, request);
    }
    let mut found = None;
    let outcome = solve(flat, &Request { solutions: Some(1), ..request }, &mut |solution| {
        found = Some(solution.to_vec());
        ControlFlow::Break(())
    });
    found.ok_or(outcome)
}

fn solve_and_check(flat: &Flat, request: &Request, on_solution: &mut OnSolution) -> Outcome {
    let wanted = request.solutions.filter(|_| flat.goal == Goal::Satisfy);
    if wanted == Some(0) {
        return Status::Stopped.into();
    }
    if unbounded::has_improving_ray(flat, request) {
        return find_one(flat, request.clone()).map_or_else(|outcome| outcome, |_| Status::Unbounded.into());
    }
    let integer_form = fractions::IntegerForm::of(flat);
    let backend: &dyn Backend = match &integer_form {
        Some(form) => form,
        None if flat.has_floats() => &lp::Microlp,
        None => &portfolio::Portfolio::default(),
    };
    let (mut found, mut is_wrong) = (0, false);
    let mut outcome = backend.search(flat, request, &mut |values| {
        is_wrong = !flat.is_solved_by(values);
        if is_wrong {
            return ControlFlow::Break(());
        }
        found += 1;
        on_solution(values)?;
        if Some(found) == wanted { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    });
    if is_wrong {
        outcome.status = Status::Unknown("the solver gave an assignment that is not a solution".into());
    }
    outcome
}

fn crashed(cause: &str) -> Status {
    Status::Unknown(format!("the solver crashed: {cause}"))
}

fn too_large() -> Status {
    Status::Unknown("the model's numbers are too large for the embedded solver".into())
}

fn refuse_call(name: &str) -> Status {
    Status::Refused(format!("the embedded solver does not support `{name}`"))
}
