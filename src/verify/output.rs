//! Whether two models that have the same solutions also print them alike.

use std::ops::ControlFlow;

use super::changes::Changes;
use super::judge::Judge;
use super::shared::common_decisions;
use super::{Settings, Verdict};
use crate::eval::{Outcome, Value};
use crate::flat::Goal;
use crate::lower::{Instance, Options, Projection};
use crate::model::Model;
use crate::solutions::is_complete;
use crate::solve;

const MOST_SOLUTIONS: usize = 200;

/// None if the output items are unchanged, or print the same for every solution.
pub(super) fn difference(models: &[Model; 2], changes: &Changes, settings: Settings) -> Option<Verdict> {
    changes.has_other_output.then_some(())?;
    compare(models, changes, settings).unwrap_or_else(|stop| {
        Some(Verdict::Unknown(format!("the output was not compared: {}", stop.message())))
    })
}

fn compare(models: &[Model; 2], changes: &Changes, settings: Settings) -> Outcome<Option<Verdict>> {
    let judge = Judge::new(models, common_decisions(models, changes, settings.limits)?, settings)?;
    let decisions: Vec<_> = judge.decisions.iter().map(|pair| pair[0]).collect();
    let options =
        Options { limits: settings.limits, projection: Projection::Onto(&decisions), ..Options::default() };
    let mut instance = Instance::new(&models[0], options)?;
    if instance.machine.terms.has_failed {
        return Ok(None);
    }
    instance.flat.goal = Goal::Satisfy;
    let values: Vec<Value> =
        decisions.iter().map(|&decl| instance.machine.global(decl)).collect::<Outcome<_>>()?;
    let (mut count, mut verdict) = (0, None);
    let outcome = solve::solve(&instance.flat, &settings.request(), &mut |solution| {
        let assignment: Vec<Value> = values.iter().map(|value| instance.resolve(value, solution)).collect();
        let [before, after] =
            [0, 1].map(|side| judge.printed(side, &assignment).map_err(|stop| stop.message().to_owned()));
        count += 1;
        verdict = match (before, after) {
            (Err(before), Err(_)) => Some(Verdict::Unknown(format!("the output was not compared: {before}"))),
            (before, after) if before != after => {
                Some(Verdict::Doubted("the printed text would change".into()))
            }
            _ if count >= MOST_SOLUTIONS => Some(Verdict::Unknown(format!(
                "the solutions are the same, and the first {MOST_SOLUTIONS} print the same"
            ))),
            _ => return ControlFlow::Continue(()),
        };
        ControlFlow::Break(())
    });
    if verdict.is_some() { Ok(verdict) } else { is_complete(outcome).map(|()| None) }
}
