//! Domains too wide for Pumpkin, and what a search of a part of them says about the model.

use super::view::LIMIT;
use crate::flat::{Flat, Goal, Var};
use crate::solve::interval::{Interval, UNBOUNDED};
use crate::solve::{Outcome, Status, bounds, too_large};

#[derive(Clone, Copy)]
pub struct Narrowed {
    pub var: Var,
    pub kept: Interval,
    /// An infinite end got a working bound. Otherwise, values were lost that the model plainly asks for.
    is_assumed: bool,
}

impl Narrowed {
    /// Keeps as much of the range as Pumpkin can hold, and as near to 0 as it can.
    pub fn if_too_wide(var: Var, range: Interval) -> Option<Narrowed> {
        if range.width() <= 2 * LIMIT {
            return None;
        }
        let centre = 0.max(range.low + LIMIT).min(range.high - LIMIT);
        let is_assumed = !range.is_finite() && centre.abs() <= 2 * LIMIT;
        Some(Narrowed { var, kept: Interval::new(centre - LIMIT, centre + LIMIT), is_assumed })
    }
}

/// `best` is the objective of the last solution.
pub fn qualify(status: Status, flat: &Flat, narrowed: &[Narrowed], best: Option<i128>) -> Outcome {
    let losses = if status == Status::Complete { losses(flat, narrowed, best) } else { narrowed.to_vec() };
    let assumed_bounds = losses.iter().any(|loss| loss.is_assumed);
    let status = match status {
        Status::Complete if losses.iter().any(|loss| !loss.is_assumed) => too_large(),
        Status::Complete if assumed_bounds && best.is_some_and(|best| best.abs() > LIMIT / 2) => {
            Status::Unknown("the objective may be unbounded: it is near the embedded solver's limit".into())
        }
        status => status,
    };
    Outcome { assumed_bounds, ..status.into() }
}

/// Those that may have lost a solution that counts. To beat the best objective often takes narrow bounds,
/// as when a makespan bounds every start.
fn losses(flat: &Flat, narrowed: &[Narrowed], best: Option<i128>) -> Vec<Narrowed> {
    let improvement = match (flat.goal, best) {
        _ if narrowed.is_empty() => return Vec::new(),
        (Goal::Minimize(var), Some(best)) => (var, Interval::new(-UNBOUNDED, best - 1)),
        (Goal::Maximize(var), Some(best)) => (var, Interval::new(best + 1, UNBOUNDED)),
        _ => return narrowed.to_vec(),
    };
    let Some(ranges) = bounds::derive(flat, Some(improvement)) else { return Vec::new() };
    let has_lost = |&Narrowed { var, kept, .. }: &Narrowed| kept.hull(ranges[var.0 as usize]) != kept;
    narrowed.iter().copied().filter(has_lost).collect()
}
