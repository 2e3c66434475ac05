//! What ends a search from outside: Ctrl-C, and the clock.

use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Instant;

use super::Status;

static IS_INTERRUPTED: AtomicBool = AtomicBool::new(false);

/// From now on, Ctrl-C ends `solve` with `Unknown`, and not the process.
pub fn catch_interrupts() {
    // It fails on a second call, or if the host program has its own handler. Neither needs mending.
    let _ = ctrlc::set_handler(|| IS_INTERRUPTED.store(true, Ordering::Relaxed));
}

pub fn is_interrupted() -> bool {
    IS_INTERRUPTED.load(Ordering::Relaxed)
}

pub(super) fn reason_to_stop(deadline: Option<Instant>) -> Option<Status> {
    if is_interrupted() {
        return Some(Status::Unknown("the search was interrupted".into()));
    }
    deadline.is_some_and(|deadline| Instant::now() >= deadline).then(out_of_time)
}

impl Status {
    pub fn is_out_of_time(&self) -> bool {
        *self == out_of_time()
    }
}

pub(super) fn out_of_time() -> Status {
    Status::Unknown("the time limit was reached".into())
}
