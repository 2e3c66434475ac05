//! Models of integers. Pumpkin and branch and bound take turns, and each must beat the other's best solution.
//! Both are exact, so either may end the search.

use super::interrupt::reason_to_stop;
use super::lp::{BranchAndBound, Budget, Progress};
use super::pumpkin::Pumpkin;
use super::{Backend, OnSolution, Outcome, Request, Status, too_large};
use crate::flat::{Assigned, Constraint, Flat, Goal, Relation, When};

/// In Pumpkin's steps. What it finishes in its first turn never pays for a relaxation.
const FIRST_TURN: u64 = 100_000;
/// For each so many constraints, the first turn is that much longer.
const CONSTRAINTS_PER_FIRST_TURN: u64 = 1000;
/// What branch and bound may do for each of Pumpkin's steps, if most constraints are plain sums.
const LINEAR_SHARE: u64 = 40;
/// Otherwise the relaxation is mostly big-M rows, and seldom of use.
const LOGICAL_SHARE: u64 = 4;
/// For branch and bound alone, when Pumpkin has ended without a proof.
const SHORT_LAST_TURN: u64 = 10_000_000;
const LONG_LAST_TURN: u64 = 5_000_000_000;

pub struct Portfolio {
    pub first_turn: u64,
}

impl Default for Portfolio {
    fn default() -> Portfolio {
        Portfolio { first_turn: FIRST_TURN }
    }
}

impl Backend for Portfolio {
    fn search(&self, flat: &Flat, request: &Request, on_solution: &mut OnSolution) -> Outcome {
        let pumpkin = Pumpkin::new(flat, request);
        let mut turns = Turns { flat, request, on_solution, pumpkin, mip: None, best: None, mip_nodes: 0 };
        let outcome =
            turns.run(self.first_turn * (1 + flat.constraints.len() as u64 / CONSTRAINTS_PER_FIRST_TURN));
        let mut statistics = turns.pumpkin.statistics();
        statistics.extend((turns.mip_nodes > 0).then_some(("mipNodes", turns.mip_nodes)));
        let statistics = statistics.into_iter().map(|(name, count)| (name.into(), count.to_string()));
        Outcome { statistics: statistics.collect(), ..outcome }
    }
}

struct Turns<'a, 'f> {
    flat: &'a Flat,
    request: &'a Request,
    on_solution: &'a mut OnSolution<'f>,
    pumpkin: Pumpkin<'a>,
    mip: Option<BranchAndBound<'a>>,
    best: Option<Vec<Assigned>>,
    mip_nodes: u64,
}

impl Turns<'_, '_> {
    fn run(&mut self, mut steps: u64) -> Outcome {
        let mut ending = self.pumpkin_turn(steps);
        if !self.is_listing() && !ending.as_ref().is_some_and(|outcome| self.is_final(outcome)) {
            match BranchAndBound::new(self.flat) {
                Err(Status::Complete) => return Status::Complete.into(),
                mip => self.mip = mip.ok(),
            }
        }
        let share = if is_mostly_linear(self.flat) { LINEAR_SHARE } else { LOGICAL_SHARE };
        loop {
            if let Some(outcome) = ending {
                return if self.is_final(&outcome) { outcome } else { self.last_turn(outcome) };
            }
            if let Some(outcome) = self.mip_turn(steps.saturating_mul(share)) {
                return outcome;
            }
            // A new turn restarts Pumpkin's search, so there are few.
            steps = if self.mip.is_some() { steps.saturating_mul(2) } else { u64::MAX };
            ending = self.pumpkin_turn(steps);
        }
    }

    /// Only Pumpkin lists solutions past the first.
    fn is_listing(&self) -> bool {
        self.flat.goal == Goal::Satisfy && self.best.is_some()
    }

    fn is_final(&self, outcome: &Outcome) -> bool {
        match outcome.status {
            Status::Complete => !outcome.assumed_bounds,
            Status::Unknown(_) => reason_to_stop(self.request.deadline).is_some(),
            _ => true,
        }
    }

    /// Branch and bound has wider numbers than Pumpkin, and seldom needs to assume a bound.
    fn last_turn(&mut self, ending: Outcome) -> Outcome {
        let is_claim = ending.status == Status::Complete;
        let work = if is_claim || self.flat.goal == Goal::Satisfy { SHORT_LAST_TURN } else { LONG_LAST_TURN };
        let best = self.best.clone();
        self.mip_turn(work)
            .unwrap_or_else(|| if is_claim && self.best != best { too_large().into() } else { ending })
    }

    fn pumpkin_turn(&mut self, steps: u64) -> Option<Outcome> {
        self.pumpkin.run(steps, &mut |solution| {
            self.best = Some(solution.to_vec());
            (self.on_solution)(solution)
        })
    }

    fn mip_turn(&mut self, work: u64) -> Option<Outcome> {
        let mut budget = Budget::new(work, self.request.deadline);
        loop {
            if self.is_listing() {
                self.mip = None;
            }
            let mip = self.mip.as_mut()?;
            self.best.iter().for_each(|best| mip.require_better_than(best));
            let progress = mip.advance(&mut budget);
            self.mip_nodes = mip.nodes;
            match progress {
                Progress::Solution(solution) => {
                    if (self.on_solution)(&solution).is_break() {
                        return Some(Status::Stopped.into());
                    }
                    self.pumpkin.exclude(&solution);
                    self.best = Some(solution);
                }
                Progress::Complete(outcome) => return Some(outcome),
                Progress::OutOfBudget => return reason_to_stop(self.request.deadline).map(Outcome::from),
                Progress::GaveUp => self.mip = None,
            }
        }
    }
}

fn is_mostly_linear(flat: &Flat) -> bool {
    let plain = flat.constraints.iter().filter(|constraint| {
        matches!(
            constraint,
            Constraint::Linear { when: When::Always, relation: Relation::Le | Relation::Eq, .. }
        )
    });
    2 * plain.count() >= flat.constraints.len()
}
