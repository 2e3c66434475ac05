//! Whether two models that have the same solutions also print them alike.

use super::changes::Changes;
use super::enumeration::each_solution;
use super::judge::Judge;
use super::shared::common_decisions;
use super::{Settings, Verdict};
use crate::eval::Outcome;
use crate::model::Model;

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
    let mut count = 0;
    each_solution(&judge, &models[0], 0, settings, |assignment| {
        let [before, after] =
            [0, 1].map(|side| judge.printed(side, assignment).map_err(|stop| stop.message().to_owned()));
        count += 1;
        Ok(match (before, after) {
            (Err(before), Err(_)) => Some(Verdict::Unknown(format!("the output was not compared: {before}"))),
            (before, after) if before != after => {
                Some(Verdict::Doubted("the printed text would change".into()))
            }
            _ if count >= MOST_SOLUTIONS => Some(Verdict::Unknown(format!(
                "the solutions are the same, and the first {MOST_SOLUTIONS} print the same"
            ))),
            _ => None,
        })
    })
}
