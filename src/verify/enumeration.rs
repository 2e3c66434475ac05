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
    let decisions: Vec<_> = judge.decisions.iter().map(|pair| pair[side]).collect();
    let options =
        Options { limits: settings.limits, projection: Projection::Onto(&decisions), ..Options::default() };
    let mut instance = Instance::new(model, options)?;
    instance.flat.goal = Goal::Satisfy;
    let values: Vec<Value> = match instance.machine.terms.has_failed {
        true => return Ok(Ok(0)),
        false => decisions.iter().map(|&it| instance.machine.global(it)).collect::<Outcome<_>>()?,
    };
    let (mut count, mut ending) = (0, None);
    let outcome = solve::solve(&instance.flat, &settings.request(), &mut |solution| {
        count += 1;
        ending = match judge
            .rule_on(&values.iter().map(|it| instance.resolve(it, solution)).collect::<Vec<_>>())
        {
            Ok(Ruling::BothAccept) => return ControlFlow::Continue(()),
            Ok(Ruling::Differ(witness)) => Some(Ok(Err(Verdict::Differs(witness)))),
            Ok(Ruling::BothReject) => {
                Some(unknown("the solver gave an assignment that the evaluator rejects"))
            }
            Err(stop) => Some(Err(stop)),
        };
        ControlFlow::Break(())
    });
    let has_floats = judge.has_floats();
    ending.unwrap_or_else(|| match is_complete(outcome)? {
        () if has_floats && count > 0 => unknown("the solutions of a model with floats cannot be listed"),
        () => Ok(Ok(count)),
    })
}
