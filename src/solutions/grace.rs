//! The time that a solution in hand gets to be checked and printed, once the search must end.

use std::time::{Duration, Instant};

use crate::eval::Limits;

const SHORTEST: Duration = Duration::from_millis(200);
/// A long search has earned a longer wait for its answer: a tenth of its time, up to this.
const MOST_EARNED: Duration = Duration::from_secs(10);

#[derive(Clone, Copy)]
pub struct Grace {
    start: Instant,
    /// To check a solution is to evaluate the model again, which takes about as long.
    flattening: Duration,
    limits: Limits,
}

impl Grace {
    /// `start` and `limits` are those of the whole run.
    pub fn after_flattening(start: Instant, limits: Limits) -> Grace {
        Grace { start, flattening: start.elapsed(), limits }
    }

    /// For a solution whose check starts now.
    pub fn limits(&self) -> Limits {
        let now = Instant::now();
        let extended = |end: Instant| {
            end.checked_add(SHORTEST + 2 * self.flattening + ((end - self.start) / 10).min(MOST_EARNED))
        };
        match self.limits.check_time() {
            Ok(()) => Limits { deadline: self.limits.deadline.and_then(extended), ..self.limits },
            // The Ctrl-C that ended the search must not also cost its best solution.
            Err(_) => Limits { deadline: extended(now), is_interrupted: None, ..self.limits },
        }
    }
}
