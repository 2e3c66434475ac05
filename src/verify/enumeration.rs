//! The last resort: each solution of either model is held against the other.

use std::ops::ControlFlow;

use super::judge::{Judge, Ruling};
use super::{Method, Settings, Verdict, unknown};
use crate::eval::{Outcome, Value};
use crate::flat::Goal;
use crate::lower::{Instance, Options, Projection};
use crate::model::Model;
use crate::solutions::is_complete;
use crate::solve;
use crate::syntax::DeclId;

pub(super) fn decide(
    models: &[Model; 2],
    decisions: Vec<[DeclId; 2]>,
    settings: Settings,
) -> Outcome<Verdict> {
    let judge = Judge::new(models, decisions, settings)?;
    // A model with endless solutions must not keep the other from showing a difference.
    let first = enumerate(&judge, &models[0], 0, settings.share(0.5));
    if let Ok(Err(differs)) = first {
        return Ok(differs);
    }
    match (enumerate(&judge, &models[1], 1, settings)?, first?) {
        (Err(differs), _) => Ok(differs),
        (Ok(count), _) => Ok(Verdict::Same { method: Method::Enumeration, is_vacuous: count == 0 }),
    }
}

/// The number of solutions, all of which both models accept, or else the difference.
fn enumerate(
    judge: &Judge<'_>,
    model: &Model,
    side: usize,
    settings: Settings,
) -> Outcome<Result<usize, Verdict>> {
    let mut count = 0;
    let ending = each_solution(judge, model, side, settings, |assignment| {
        count += 1;
        match judge.rule_on(assignment)? {
            Ruling::BothAccept => Ok(None),
            Ruling::Differ(witness) => Ok(Some(Verdict::Differs(witness))),
            Ruling::BothReject => unknown("the solver gave an assignment that the evaluator rejects"),
        }
    })?;
    match ending {
        Some(differs) => Ok(Err(differs)),
        None if judge.has_floats() && count > 0 => {
            unknown("the solutions of a model with floats cannot be listed")
        }
        None => Ok(Ok(count)),
    }
}

/// Visits each solution's values for the common variables, until `visit` gives a verdict. None if it never does.
pub(super) fn each_solution(
    judge: &Judge<'_>,
    model: &Model,
    side: usize,
    settings: Settings,
    mut visit: impl FnMut(&[Value]) -> Outcome<Option<Verdict>>,
) -> Outcome<Option<Verdict>> {
    let decisions: Vec<_> = judge.decisions.iter().map(|pair| pair[side]).collect();
    let options =
        Options { limits: settings.limits, projection: Projection::Onto(&decisions), ..Options::default() };
    let mut instance = Instance::new(model, options)?;
    if instance.machine.terms.has_failed {
        return Ok(None);
    }
    instance.flat.goal = Goal::Satisfy;
    let values: Vec<Value> =
        decisions.iter().map(|&decl| instance.machine.global(decl)).collect::<Outcome<_>>()?;
    let mut ending = None;
    let outcome = solve::solve(&instance.flat, &settings.request(), &mut |solution| {
        let assignment: Vec<Value> = values.iter().map(|value| instance.resolve(value, solution)).collect();
        ending = visit(&assignment).transpose();
        if ending.is_some() { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    });
    ending.map_or_else(|| is_complete(outcome).map(|()| None), |ending| ending.map(Some))
}
