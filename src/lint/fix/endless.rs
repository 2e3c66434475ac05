//! Finds the fixes that keep the passes from ending: those that undo each other, and those that repeat.

use std::sync::Arc;

use rustc_hash::FxHashMap;
use xxhash_rust::xxh3::xxh3_128;

use super::Signature;
use crate::source::SourceFile;

#[derive(Default)]
pub(super) struct History {
    applied: Vec<Signature>,
    /// For the hashes of the edited files after a pass, how many fixes had been applied by then.
    seen: FxHashMap<Vec<u128>, usize>,
}

impl History {
    pub fn add(&mut self, fix: Signature) {
        self.applied.push(fix);
    }

    /// Fails with the fixes, at least one, that were applied since the files last had these texts.
    pub fn end_pass(&mut self, files: impl Iterator<Item = Arc<SourceFile>>) -> Result<(), Vec<Signature>> {
        let hashes = files.map(|file| xxh3_128(file.text().as_bytes())).collect();
        match self.seen.insert(hashes, self.applied.len()) {
            Some(earlier) if earlier < self.applied.len() => Err(self.applied.split_off(earlier)),
            _ => Ok(()),
        }
    }

    /// All the applied fixes of the rule that had the last one.
    pub fn of_last_rule(mut self) -> Vec<Signature> {
        let last = self.applied.last().map(|it| it.1);
        self.applied.retain(|it| Some(it.1) == last);
        self.applied
    }
}
