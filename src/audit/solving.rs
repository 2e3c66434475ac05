//! Solves one instance, and says only how far it got.

use std::ops::ControlFlow;
use std::time::Instant;

use serde::{Deserialize, Serialize};

use crate::eval::{Globals, Limits, Outcome, Reason, Stop, Style};
use crate::finding::Severity;
use crate::flat::{Assigned, Goal};
use crate::lower::{Instance, Options, Projection};
use crate::model::Model;
use crate::solutions;
use crate::solve::{self, Engine, Request, Status};
use crate::typing::Type;

#[derive(Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Progress {
    Optimal,
    Satisfied,
    Unsatisfiable,
    #[default]
    Unknown,
    /// The model has errors, lacks data, or needs what the solver cannot do.
    Refused,
}

#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Answer {
    pub status: Progress,
    /// Of the best solution, as MiniZinc shows it.
    pub objective: Option<String>,
    pub message: Option<String>,
}

impl Answer {
    pub fn refused(message: String) -> Answer {
        Answer { status: Progress::Refused, objective: None, message: Some(message) }
    }

    fn stopped(stop: &Stop) -> Answer {
        let status = if stop.reason() == Reason::OutOfTime { Progress::Unknown } else { Progress::Refused };
        Answer { status, objective: None, message: Some(stop.message().into()) }
    }
}

/// Reports the first solution at once, so that it counts even if the search then runs out of memory.
pub fn solve(model: &Model, deadline: Option<Instant>, report: &mut dyn FnMut(Answer)) {
    if let Some(error) = model.findings.iter().find(|it| it.severity == Severity::Error) {
        return report(Answer::refused(error.message.clone()));
    }
    let options = Options {
        limits: Limits { deadline, ..Limits::default() },
        globals: Globals::Propagators,
        projection: Projection::OutputVariables,
        ..Options::default()
    };
    let instance = match Instance::new(model, options) {
        Ok(instance) => instance,
        Err(stop) => return report(Answer::stopped(&stop)),
    };
    let request = Request { solutions: Some(1), deadline, engine: Engine::InProcess, ..Request::default() };
    let mut best: Option<Vec<Assigned>> = None;
    let outcome = solve::solve(&instance.flat, &request, &mut |solution| {
        if best.replace(solution.to_vec()).is_none() && instance.flat.goal != Goal::Satisfy {
            report(satisfied(&instance, solution));
        }
        ControlFlow::Continue(())
    });
    let mut answer = best.map(|it| satisfied(&instance, &it)).unwrap_or_default();
    match (outcome.status, answer.status) {
        (_, Progress::Refused) => {}
        (Status::Refused(what), _) => answer = Answer::refused(what),
        (Status::Unbounded, _) => {
            answer.status = Progress::Satisfied;
            answer.message = Some("the objective is unbounded".into());
        }
        (Status::Unknown(why), _) => answer.message = Some(why),
        (_, Progress::Satisfied) if instance.flat.goal == Goal::Satisfy => {}
        (Status::Complete, Progress::Satisfied) if outcome.is_only_margin => {
            answer.status = Progress::Optimal
        }
        (Status::Complete, _) if outcome.assumed_bounds => {
            answer.message =
                Some("the search covered only working bounds for decisions that have none".into());
        }
        (Status::Complete, Progress::Satisfied) => answer.status = Progress::Optimal,
        (Status::Complete, _) if answer.message.is_none() => answer.status = Progress::Unsatisfiable,
        _ => {}
    }
    report(answer);
    // Freeing millions of terms one by one would only delay the exit.
    std::mem::forget(instance);
}

/// A solution counts only once it has been checked against the model.
fn satisfied(instance: &Instance, solution: &[Assigned]) -> Answer {
    let objective = || -> Outcome<Option<String>> {
        let mut machine = solutions::checked(instance, solution, Limits::default())?;
        machine.objective()?.map(|value| machine.show(&value, &Type::ERROR, Style::Data)).transpose()
    };
    objective().map_or_else(
        |stop| Answer::stopped(&stop),
        |objective| Answer { status: Progress::Satisfied, objective, message: None },
    )
}
