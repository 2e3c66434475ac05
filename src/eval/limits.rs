//! What ends an evaluation from outside: the clock, Ctrl-C and the memory in use.

use std::time::Instant;

use super::stop::{Outcome, Reason, Stop};
use crate::process::resident_megabytes;

/// The limits are looked at once in so many steps.
const STEPS_BETWEEN_CHECKS: usize = 4096;

#[derive(Clone, Copy, Default)]
pub struct Limits {
    pub deadline: Option<Instant>,
    /// Says whether the user has asked to stop.
    pub is_interrupted: Option<fn() -> bool>,
    /// For the whole process, and again for a solver's.
    pub megabytes: Option<u64>,
}

impl Limits {
    /// Looks at the clock, and for Ctrl-C.
    pub fn check_time(&self) -> Outcome<()> {
        if self.deadline.is_some_and(|deadline| Instant::now() >= deadline) {
            return Err(Stop::new(Reason::OutOfTime, "the time limit passed"));
        }
        if self.is_interrupted.is_some_and(|is_interrupted| is_interrupted()) {
            return Err(Stop::new(Reason::OutOfTime, "the run was interrupted"));
        }
        Ok(())
    }

    /// `counted` is given the megabytes that the process holds, and says how many count against the limit.
    pub fn check_memory(&self, counted: impl FnOnce(u64) -> u64) -> Outcome<()> {
        match self.megabytes {
            Some(limit) if counted(resident_megabytes().unwrap_or(0)) > limit => {
                let message =
                    format!("flattening passed the limit of {limit} MB, which `--memory-limit` raises");
                Err(Stop::new(Reason::OutOfMemory, message))
            }
            _ => Ok(()),
        }
    }
}

pub struct Meter {
    pub limits: Limits,
    steps_to_check: usize,
    /// At the last check, if there is a limit on it.
    pub megabytes: u64,
}

impl Meter {
    pub fn new(limits: Limits) -> Meter {
        let megabytes = limits.megabytes.and_then(|_| resident_megabytes()).unwrap_or(0);
        Meter { limits, steps_to_check: STEPS_BETWEEN_CHECKS, megabytes }
    }

    /// A step is an iteration, a call, or an element that is made, copied or printed.
    #[inline]
    pub fn charge(&mut self, steps: usize) -> Outcome<()> {
        self.steps_to_check = self.steps_to_check.saturating_sub(steps);
        if self.steps_to_check == 0 { self.check() } else { Ok(()) }
    }

    /// Stops at once if so many more bytes would pass the memory limit.
    pub fn reserve(&mut self, bytes: u64) -> Outcome<()> {
        let (more, mut needed) = (bytes >> 20, 0);
        if more == 0 {
            return Ok(());
        }
        let outcome = self.limits.check_memory(|held| {
            needed = held + more;
            needed
        });
        // So that the item at hand is the one that gets the blame.
        outcome.inspect_err(|_| self.megabytes = needed)
    }

    #[cold]
    fn check(&mut self) -> Outcome<()> {
        self.steps_to_check = STEPS_BETWEEN_CHECKS;
        self.limits.check_time()?;
        self.limits.check_memory(|held| {
            self.megabytes = held;
            held
        })
    }
}
