//! `check --fix` and `--diff`: runs the fix engine, and delivers its files and its summary.

use std::io::{self, IsTerminal};
use std::path::Path;
use std::sync::Arc;
use std::time::Duration;

use rustc_hash::FxHashMap;

use super::baselines::Baselines;
use super::job::{Job, in_parallel};
use super::{Failure, output};
use crate::diagnostic::Diagnostic;
use crate::lint::fix::{
    self, Attempt, Budget, Change, Fixed, Fixer, MOST_PASSES, Member, Outcome, Verification,
};
use crate::lint::{Root, Wanted};
use crate::model::Inputs;
use crate::report::{self, Delivery};
use crate::solve::Engine;
use crate::source::{self, Draft, Encoding, SourceFile};

#[derive(clap::Args)]
pub struct FixArgs {
    /// Apply the fixes that keep a model's solutions
    #[arg(long)]
    fix: bool,
    /// With --fix or --diff, also apply those that change the solutions on purpose
    #[arg(long)]
    unsafe_fixes: bool,
    /// Print the fixes as a unified diff, and write nothing
    #[arg(long)]
    diff: bool,
    /// Whether a fix must be shown to keep the solutions
    #[arg(long, value_enum, value_name = "WHEN", default_value_t = Verification::Try)]
    verify: Verification,
    /// For each corrective fix, show a solution that it adds or removes
    #[arg(long)]
    witness: bool,
    /// The solving time for each model's fixes, and for its witnesses; 0 means no limit
    #[arg(long, value_name = "MS", default_value_t = 10_000)]
    time_limit: u64,
}

impl FixArgs {
    fn budget(&self) -> Budget {
        let time = (self.time_limit > 0).then(|| Duration::from_millis(self.time_limit));
        Budget { time, engine: Engine::Child }
    }

    /// None unless witnesses are wanted.
    pub fn witness_budget(&self) -> Option<Budget> {
        self.witness.then(|| self.budget())
    }
}

/// What the rest of `check` needs to know of the fixing.
#[derive(Default)]
pub struct Fixing {
    /// It holds a diff or the fixed text, so the report cannot go there.
    pub has_taken_stdout: bool,
    pub has_diff: bool,
    pub has_unwritten_file: bool,
    /// The findings that stand for panics.
    pub failures: Vec<Diagnostic>,
}

/// Leaves in `job` the fixed texts that are not on disk.
pub fn run(
    args: &FixArgs,
    job: &mut Job,
    baselines: &Baselines,
    is_stdout_for_people: bool,
) -> Result<Fixing, Failure> {
    if !args.fix && !args.diff {
        if args.unsafe_fixes {
            output::print_message("warning", &"`--unsafe-fixes` does nothing without `--fix` or `--diff`");
        }
        return Ok(Fixing::default());
    }
    let piped = job.piped_model()?;
    let mut groups = fix_all(args, job, baselines, piped.as_deref());
    let has_taken_stdout = args.diff || piped.is_some();
    if has_taken_stdout {
        groups.iter().flat_map(|it| &it.changes).for_each(|it| job.overlay.insert(Arc::clone(&it.new)));
    }
    match piped {
        _ if args.diff => print_diff(&groups)?,
        Some(model) => {
            let fixed = job.overlay.get(model.path()).unwrap_or(model);
            output::to_stdout(|out| out.write_all(&fixed.stored_bytes()))?;
        }
        None => groups.iter_mut().for_each(write_or_withdraw),
    }
    if groups.iter().any(|it| it.is_unsettled) {
        let message = format!("fixing stopped after {MOST_PASSES} passes; run it again for the rest");
        output::print_message("warning", &message);
    }
    let has_diff = args.diff && groups.iter().any(|it| !it.changes.is_empty());
    let failures = groups.iter_mut().filter_map(|it| it.failure.take()).collect();
    let mut attempts: Vec<Attempt> = groups.into_iter().flat_map(|it| it.attempts).collect();
    attempts.sort_by_cached_key(|it| (it.location.path().to_owned(), it.location.bytes().start));
    let delivery = if args.diff { Delivery::Proposed } else { Delivery::Applied };
    let summarise = |out: &mut dyn io::Write| report::write_fix_summary(&attempts, delivery, out);
    if is_stdout_for_people && !has_taken_stdout {
        output::to_stdout(summarise)?;
    } else {
        output::to_stderr(summarise);
    }
    let has_unwritten_file = attempts.iter().any(|it| matches!(it.outcome, Outcome::Unwritable(_)));
    Ok(Fixing { has_taken_stdout, has_diff, has_unwritten_file, failures })
}

fn fix_all(args: &FixArgs, job: &Job, baselines: &Baselines, piped: Option<&SourceFile>) -> Vec<Fixed> {
    let out_of_reach = |why: &str| Err(io::Error::new(io::ErrorKind::Unsupported, why));
    let may_edit = |path: &Path| match piped {
        Some(model) if model.path() == path => Ok(()),
        Some(_) => out_of_reach("only the text on standard input is fixed"),
        None if !path.is_file() => out_of_reach("it is not in a file"),
        None if args.diff => Ok(()),
        None => source::require_writable(path).map_err(|error| cannot_write(path, &error)),
    };
    let tasks = &job.targets.tasks;
    let roots: Vec<Root> = (tasks.iter())
        .map(|task| Root { model: &task.model, data: &task.data, include_dirs: &task.settings.include_dirs })
        .collect();
    in_parallel(&fix::sharing_groups(&roots), |group| {
        let (mut members, mut task_of) = (Vec::new(), FxHashMap::default());
        for (index, reach) in group {
            // What cannot be read is reported by the check that follows.
            if let Some(inputs) = job.inputs_of(&tasks[*index], &mut Vec::new()) {
                task_of.insert(inputs.model.path().to_owned(), &tasks[*index]);
                members.push(Member { inputs, reach: reach.clone() });
            }
        }
        let wanted = Wanted::default();
        let find = |inputs: &Inputs| {
            let task = task_of[inputs.model.path()];
            wanted.findings(inputs, &task.settings.policy, baselines.of(task))
        };
        let fixer = Fixer {
            find: &find,
            may_edit: &may_edit,
            applies_corrective: args.unsafe_fixes,
            verification: args.verify,
            budget: args.budget(),
        };
        fixer.fix(&members)
    })
}

fn cannot_write(path: &Path, error: &io::Error) -> io::Error {
    io::Error::other(format!("cannot write `{}`: {error}", source::tidy(path).display()))
}

/// The files of a group were checked together, so none is replaced until all their drafts are on disk.
fn write(changes: &[Change]) -> io::Result<()> {
    let drafts = (changes.iter())
        .map(|it| Draft::new(&it.old, &it.new).map_err(|error| cannot_write(it.old.path(), &error)))
        .collect::<io::Result<Vec<Draft>>>()?;
    for (done, (draft, change)) in drafts.into_iter().zip(changes).enumerate() {
        if let Err(error) = draft.commit() {
            for replaced in &changes[..done] {
                let message = format!("`{}` had already been fixed", replaced.old.path().display());
                output::print_message("warning", &message);
            }
            return Err(cannot_write(change.old.path(), &error));
        }
    }
    Ok(())
}

fn write_or_withdraw(group: &mut Fixed) {
    if let Err(error) = write(&group.changes) {
        for attempt in group.attempts.iter_mut().filter(|it| it.outcome.is_applied()) {
            attempt.outcome = Outcome::Unwritable(error.to_string());
        }
    }
}

fn print_diff(groups: &[Fixed]) -> Result<(), Failure> {
    let mut changes: Vec<&Change> = groups.iter().flat_map(|it| &it.changes).collect();
    changes.sort_by_key(|it| it.old.path());
    for change in changes
        .iter()
        .filter(|it| matches!(it.old.encoding(), Encoding::Utf16Le { .. } | Encoding::Utf16Be { .. }))
    {
        let path = source::tidy(change.old.path());
        output::print_message(
            "warning",
            &format!("`{}` is in UTF-16, which `patch` cannot edit; `--fix` can", path.display()),
        );
    }
    let write = if io::stdout().is_terminal() { report::write_visible_diff } else { report::write_patch };
    output::to_stdout(|out| changes.iter().try_for_each(|it| write(&it.old, &it.new, out)))
}
