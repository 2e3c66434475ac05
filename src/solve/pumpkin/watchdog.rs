//! Ends a search from inside propagation, where Pumpkin does not look at the clock.

use std::cell::{Cell, OnceCell};
use std::time::Instant;

use pumpkin_core::termination::TerminationCondition;

use crate::solve::Status;
use crate::solve::interrupt::reason_to_stop;

/// Under `x < y /\ y < x`, wide bounds creep together a step at a time, and each step takes memory.
const MOST_INFERENCES_IN_A_ROW: u32 = 2_000_000;
const STEPS_BETWEEN_LOOKS_AT_THE_CLOCK: u32 = 256;
/// A decision or a conflict, beside one run of a propagator or one inference.
const WORK_PER_NODE: u64 = 20;

#[derive(Debug, Default)]
pub struct Watchdog {
    deadline: Option<Instant>,
    steps: Cell<u32>,
    /// What is left of this turn. Pumpkin can go on after it.
    work_left: Cell<u64>,
    has_just_decided: Cell<bool>,
    inferences_in_a_row: Cell<u32>,
    verdict: OnceCell<Status>,
}

impl Watchdog {
    pub fn new(deadline: Option<Instant>) -> Watchdog {
        Watchdog { deadline, ..Watchdog::default() }
    }

    /// Once there is one, propagators do nothing, so whatever Pumpkin answers is void.
    pub fn verdict(&self) -> Option<Status> {
        self.verdict.get().cloned()
    }

    pub fn start_turn(&self, work: u64) {
        self.work_left.set(work);
    }

    pub fn note_decision(&self) {
        self.has_just_decided.set(true);
    }

    fn charge(&self, work: u64) {
        self.work_left.set(self.work_left.get().saturating_sub(work));
    }

    pub fn allows_step(&self) -> bool {
        self.charge(1);
        let steps = self.steps.get().wrapping_add(1);
        self.steps.set(steps);
        if steps.is_multiple_of(STEPS_BETWEEN_LOOKS_AT_THE_CLOCK)
            && let Some(status) = reason_to_stop(self.deadline)
        {
            let _ = self.verdict.set(status);
        }
        self.verdict.get().is_none()
    }

    pub fn count_inference(&self) {
        self.charge(1);
        self.inferences_in_a_row.set(self.inferences_in_a_row.get() + 1);
        if self.inferences_in_a_row.get() == MOST_INFERENCES_IN_A_ROW {
            let reason = "propagation does not settle; tighter bounds on the variables would help";
            let _ = self.verdict.set(Status::Unknown(reason.into()));
        }
    }
}

impl TerminationCondition for &Watchdog {
    fn should_stop(&mut self) -> bool {
        self.inferences_in_a_row.set(0);
        self.charge(WORK_PER_NODE);
        // Pumpkin cannot go on after a stop at the root, so a turn ends only just after a decision.
        let is_turn_over = self.has_just_decided.take() && self.work_left.get() == 0;
        !self.allows_step() || is_turn_over
    }
}
