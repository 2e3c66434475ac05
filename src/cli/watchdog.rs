//! Ends the process when work overruns its limits.
//!
//! The evaluator looks at the limits between steps, and can then say where it stopped. But one step, such
//! as sorting a huge array, can itself be long or large.

use std::process;
use std::sync::mpsc::{self, RecvTimeoutError};
use std::thread;
use std::time::{Duration, Instant};

use super::output;
use super::progress::Progress;
use crate::eval::{Limits, Reason, Stop};

const POLL: Duration = Duration::from_millis(10);
/// How long the work has to stop by itself.
const PATIENCE: Duration = Duration::from_millis(500);
/// With an eighth of the memory limit, how far the work may pass that limit before it stops by itself.
const SPARE_MEGABYTES: u64 = 32;

/// `give_up` prints the answer of a run that was cut short, and gives its exit code. A solver's process
/// ends with this one.
pub fn watched<T>(limits: Limits, give_up: impl FnOnce(&Stop) -> u8 + Send, work: impl FnOnce() -> T) -> T {
    let (working, finished) = mpsc::channel::<()>();
    let watch = move || {
        let spare = limits.megabytes.map_or(0, |limit| limit / 8 + SPARE_MEGABYTES);
        let mut overdue_since = None;
        while finished.recv_timeout(POLL) == Err(RecvTimeoutError::Timeout) {
            let overdue = (limits.check_time().err())
                .filter(|_| overdue_since.get_or_insert_with(Instant::now).elapsed() >= PATIENCE);
            if let Some(stop) =
                overdue.or_else(|| limits.check_memory(|held| held.saturating_sub(spare)).err())
            {
                Progress::erase();
                process::exit(give_up(&stop).into());
            }
        }
    };
    thread::scope(|scope| {
        // Without the thread, the evaluator's own checks still hold.
        _ = thread::Builder::new().spawn_scoped(scope, watch);
        let _working = working;
        work()
    })
}

/// How `solve` and `lower` give up. `status` is printed if it was the time that ran out.
pub fn report(stop: &Stop, status: &str) -> u8 {
    if stop.reason() == Reason::OutOfMemory {
        output::print_message("error", &stop.message());
        return 1;
    }
    output::to_stdout(|out| out.write_all(status.as_bytes())).map_or(2, |()| 0)
}
