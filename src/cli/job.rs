//! Reads and checks the models of a run, in parallel.

use std::cmp::Reverse;
use std::path::Path;
use std::sync::{Arc, OnceLock};

use rayon::prelude::*;

use super::Failure;
use super::inputs::{InputArgs, STDIN};
use super::targets::{Targets, Task};
use crate::diagnostic::Diagnostic;
use crate::lint::fix::{Budget, add_witnesses};
use crate::lint::{self, Checked};
use crate::model::{Inputs, Overlay};
use crate::source::SourceFile;

/// As much as the main thread has, so that a model behaves alike alone and in a folder.
const WORKER_STACK: usize = 8 << 20;

type Read = Result<Arc<SourceFile>, Box<Diagnostic>>;

pub struct Job<'a> {
    pub targets: &'a Targets,
    input: &'a InputArgs,
    /// Standard input, once it has been used up.
    piped: OnceLock<Read>,
    /// Fixed texts that are not on disk.
    pub overlay: Overlay,
}

impl<'a> Job<'a> {
    pub fn new(targets: &'a Targets, input: &'a InputArgs) -> Job<'a> {
        Job { targets, input, piped: OnceLock::new(), overlay: Overlay::default() }
    }

    /// The model on standard input, for a run that prints it back.
    pub fn piped_model(&self) -> Result<Option<Arc<SourceFile>>, Failure> {
        if !self.targets.tasks.iter().any(|task| task.model.as_os_str() == STDIN) {
            return Ok(None);
        }
        if self.targets.models() > 1 {
            return Err(Failure("standard input can only be fixed alone, without other models".into()));
        }
        self.read(Path::new(STDIN)).map(Some).map_err(|finding| Failure(finding.message))
    }

    fn read(&self, path: &Path) -> Read {
        let read = || self.input.read(path).map_err(|file| Box::new(lint::unreadable(&file)));
        if path.as_os_str() == STDIN { self.piped.get_or_init(read).clone() } else { read() }
    }

    /// Adds a finding to `unread` for each file that cannot be read. None if the model is one.
    pub fn inputs_of(&self, task: &Task, unread: &mut Vec<Diagnostic>) -> Option<Inputs> {
        let mut read = |path: &Path| self.read(path).map_err(|finding| unread.push(*finding)).ok();
        let data = task.data.iter().filter_map(|path| read(path)).chain(task.texts.iter().cloned()).collect();
        let mut inputs = task.settings.inputs(read(&task.model)?, data);
        if inputs.data.len() == task.data.len() + task.texts.len() {
            inputs.completeness = task.completeness;
        }
        Some(inputs.overlaid(&self.overlay))
    }

    /// An outcome for each task.
    pub fn check_all(&self, witness_budget: Option<Budget>) -> Vec<Checked> {
        let size = |task: &Task| -> u64 {
            task.data.iter().chain([&task.model]).map(|it| it.metadata().map_or(0, |it| it.len())).sum()
        };
        let mut all = in_parallel_largest_first(&self.targets.tasks, size, |task| {
            let (mut unread, mut checked) = (Vec::new(), Checked::default());
            if let Some(inputs) = self.inputs_of(task, &mut unread) {
                checked = task.settings.check(&inputs);
                if let Some(budget) = witness_budget {
                    add_witnesses(&inputs, &mut checked.findings, budget);
                }
            }
            if !self.targets.named.contains(&task.model) {
                checked.excuse_fragment(&task.settings.policy);
            }
            checked.is_thorough &= unread.is_empty();
            task.settings.policy.apply(self.input.name_of(&task.model), &mut unread);
            checked.findings.extend(unread);
            checked
        });
        Checked::reconcile(&mut all);
        lint::explain_missing_libraries(&mut all);
        all
    }
}

pub fn in_parallel<T: Sync, R: Send>(tasks: &[T], work: impl Fn(&T) -> R + Sync) -> Vec<R> {
    in_parallel_largest_first(tasks, |_| 0, work)
}

/// A large task that started late would run alone at the end. The results are in the order of the tasks.
fn in_parallel_largest_first<T: Sync, R: Send>(
    tasks: &[T],
    size: impl Fn(&T) -> u64,
    work: impl Fn(&T) -> R + Sync,
) -> Vec<R> {
    // For one model, starting threads would take longer than the check.
    let pool = (tasks.len() > 1).then(|| rayon::ThreadPoolBuilder::new().stack_size(WORKER_STACK).build());
    let Some(Ok(pool)) = pool else { return tasks.iter().map(work).collect() };
    let mut queue: Vec<(usize, &T)> = tasks.iter().enumerate().collect();
    queue.sort_by_cached_key(|it| Reverse(size(it.1)));
    let mut done: Vec<(usize, R)> =
        pool.install(|| queue.into_iter().par_bridge().map(|(at, task)| (at, work(task))).collect());
    done.sort_unstable_by_key(|it| it.0);
    done.into_iter().map(|it| it.1).collect()
}
