//! Tells the models in a folder from the files that they include.

use std::panic::{self, AssertUnwindSafe};
use std::path::{Path, PathBuf};

use rustc_hash::{FxHashMap, FxHashSet};

use crate::model;
use crate::source::{SourceFile, identity};

/// The fewest of `walked` that, with the `named` models, include all the others. Of files that include
/// each other in a cycle, the first stands for the rest.
pub fn standalone_models(
    named: &[PathBuf],
    mut walked: Vec<PathBuf>,
    include_dirs: &[PathBuf],
) -> Vec<PathBuf> {
    if walked.is_empty() || walked.len() + named.len() == 1 {
        return walked;
    }
    // A file is reported under its own name rather than a link's.
    walked.sort_by_cached_key(|path| path.is_symlink());
    let mut graph = IncludeGraph::new(include_dirs);
    // No file left by the first sweep includes a later one, so sweeping back drops the last included ones.
    for _ in 0..2 {
        let mut covered = FxHashSet::default();
        for path in named {
            graph.cover(path, &mut covered);
        }
        walked.retain(|path| graph.cover(path, &mut covered));
        walked.reverse();
    }
    walked
}

pub(super) struct IncludeGraph<'a> {
    include_dirs: &'a [PathBuf],
    /// The direct includes of each file read so far, by its identity. Texts are not kept, as an archive
    /// need not fit in memory.
    includes: FxHashMap<PathBuf, Vec<PathBuf>>,
}

impl IncludeGraph<'_> {
    pub fn new(include_dirs: &[PathBuf]) -> IncludeGraph<'_> {
        IncludeGraph { include_dirs, includes: FxHashMap::default() }
    }

    /// Adds `root` and all that it includes to `covered`. False if it was there already.
    pub fn cover(&mut self, root: &Path, covered: &mut FxHashSet<PathBuf>) -> bool {
        let before = covered.len();
        let mut pending = vec![root.to_path_buf()];
        while let Some(path) = pending.pop() {
            let file = identity(&path);
            if covered.insert(file.clone()) {
                let includes = self.includes.entry(file).or_insert_with(|| scan(&path, self.include_dirs));
                pending.extend_from_slice(includes);
            }
        }
        covered.len() > before
    }
}

/// A failure here comes again when the file is checked, and is reported then.
fn scan(path: &Path, include_dirs: &[PathBuf]) -> Vec<PathBuf> {
    let Ok(file) = SourceFile::read(path) else { return Vec::new() };
    panic::catch_unwind(AssertUnwindSafe(|| model::included_paths(&file, include_dirs))).unwrap_or_default()
}
