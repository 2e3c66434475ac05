//! How long a turn of the search lasts. Work is counted, not timed, so that a run can be repeated.

use std::time::Instant;

use crate::solve::interrupt::reason_to_stop;

/// Its unit is one multiplication and addition in the tableau.
pub struct Budget {
    left: u64,
    deadline: Option<Instant>,
}

impl Budget {
    pub fn new(work: u64, deadline: Option<Instant>) -> Budget {
        Budget { left: work, deadline }
    }

    pub(super) fn charge(&mut self, work: usize) {
        self.left = self.left.saturating_sub(work as u64);
    }

    pub(super) fn is_spent(&self) -> bool {
        self.left == 0 || reason_to_stop(self.deadline).is_some()
    }
}
