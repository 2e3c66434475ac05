//! A budget of steps, depth and memory, for evaluating where nobody has asked to wait.

use std::cell::Cell;

use super::stop::{Outcome, Reason, Stop};

const DEEPEST_CALL: usize = 1000;

thread_local! {
    /// Not in the machine, since values spell out their members without one at hand.
    static LEFT: Cell<Option<u64>> = const { Cell::new(None) };
}

/// Lets evaluations inside `work` spend what is left: one for each turn of a loop, each call, and each
/// element or character that is made. Then they stop as if out of time.
pub fn with_allowance<T>(left: &mut u64, work: impl FnOnce() -> T) -> T {
    struct Restore(Option<u64>);
    impl Drop for Restore {
        fn drop(&mut self) {
            LEFT.set(self.0);
        }
    }
    let _restore = Restore(LEFT.replace(Some(*left)));
    let result = work();
    *left = LEFT.get().unwrap_or(0);
    result
}

/// What is refused costs nothing, so that one huge set does not use up the rest's share.
pub(super) fn spend(cost: u64) -> Outcome<()> {
    match LEFT.get().map(|left| left.checked_sub(cost)) {
        None => {}
        Some(None) => return Err(Stop::new(Reason::OutOfTime, "it takes too many steps")),
        Some(left) => LEFT.set(left),
    }
    Ok(())
}

pub(super) fn spend_step(call_depth: usize) -> Outcome<()> {
    if call_depth > DEEPEST_CALL && LEFT.get().is_some() {
        return Err(Stop::new(Reason::OutOfTime, format!("its calls nest more than {DEEPEST_CALL} deep")));
    }
    spend(1)
}
