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

    /// A step is a turn of a loop, a call, or an element that is copied.
    #[inline]
    pub fn charge(&mut self, steps: usize) -> Outcome<()> {
        self.steps_to_check = self.steps_to_check.saturating_sub(steps);
        if self.steps_to_check == 0 { self.check() } else { Ok(()) }
    }

    #[cold]
    fn check(&mut self) -> Outcome<()> {
        self.steps_to_check = STEPS_BETWEEN_CHECKS;
        let Limits { deadline, is_interrupted, megabytes } = self.limits;
        if deadline.is_some_and(|it| Instant::now() >= it) {
            return Err(Stop::new(Reason::OutOfTime, "the time limit passed"));
        }
        if is_interrupted.is_some_and(|it| it()) {
            return Err(Stop::new(Reason::OutOfTime, "the run was interrupted"));
        }
        let Some(limit) = megabytes else { return Ok(()) };
        self.megabytes = resident_megabytes().unwrap_or(0);
        if self.megabytes > limit {
            let message = format!("flattening passed the limit of {limit} MB, which `--memory-limit` raises");
            return Err(Stop::new(Reason::OutOfMemory, message));
        }
        Ok(())
    }
}
