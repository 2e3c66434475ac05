//! `mzn-lint audit`, and the hidden command that does one step of a job for it.

use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::process::{self, ExitCode};
use std::thread;

use super::audit_log::Log;
use super::check::FailOn;
use super::{Failure, output};
use crate::audit::{self, Archive, Options, Shard, Task};
use crate::legacy::Version;
use crate::lint::Selector;
use crate::report::visible;

const CHECKING: &str = "Checking, as with `check`";

pub const AFTER_HELP: &str = "\
A job is one model with one of the data files beside or below it. Open report.html in the output folder for the results.

If a run is cut short, the same command goes on where it stopped.";

#[derive(clap::Args)]
pub struct AuditArgs {
    /// The archive: folders of models, each with its data files
    #[arg(value_name = "DIR")]
    archive: PathBuf,
    /// The folder for the reports, and for the journal of finished jobs
    #[arg(short, long, value_name = "DIR", default_value = "mzn-lint-audit")]
    output: PathBuf,
    /// Run no job, and join the results that --shard wrote: files, or folders of them
    #[arg(long, value_name = "RESULTS", num_args = 1.., conflicts_with = "RunArgs")]
    merge: Vec<PathBuf>,
    /// Exit with 1 if a finding is at least this severe; a failed job counts as an error
    #[arg(long, value_enum, value_name = "LEVEL", default_value_t = FailOn::Never)]
    fail_on: FailOn,
    /// Show no progress
    #[arg(short, long)]
    quiet: bool,
    #[command(flatten)]
    run: RunArgs,
}

#[derive(clap::Args)]
#[command(next_help_heading = "Jobs")]
struct RunArgs {
    /// Also check by solving what each fix does to the solutions
    #[arg(long)]
    verify_fixes: bool,
    /// Also solve each model with its data
    #[arg(long)]
    solve: bool,
    /// The time for each step of a job: checking, verifying, solving; 0 means no limit
    #[arg(short, long, value_name = "MS", default_value_t = 60_000)]
    time_limit: u64,
    /// The memory for each job; 0 means no limit
    #[arg(long, value_name = "MB", default_value_t = 2048)]
    memory_limit: u64,
    /// How many jobs run at once [default: one for each core]
    #[arg(short, long, value_name = "N")]
    jobs: Option<NonZeroUsize>,
    /// Run only part I of N, such as 2/8, to share the jobs among machines
    #[arg(long, value_name = "I/N")]
    shard: Option<Shard>,
    /// Forget the finished jobs, and run them all again
    #[arg(long)]
    restart: bool,
    /// Report only these: rules, groups or `all`, separated by commas
    #[arg(help_heading = CHECKING, long, value_name = "RULES", value_delimiter = ',')]
    select: Vec<Selector>,
    /// Report these as well, such as `perf,style`
    #[arg(help_heading = CHECKING, long, value_name = "RULES", value_delimiter = ',')]
    extend_select: Vec<Selector>,
    /// Do not report these rules or groups
    #[arg(help_heading = CHECKING, long, value_name = "RULES", value_delimiter = ',')]
    ignore: Vec<Selector>,
    /// Also run the rules in preview, which give more false alarms
    #[arg(long)]
    preview: bool,
    /// Also search this folder for included files
    #[arg(help_heading = CHECKING, short = 'I', long = "search-dir", value_name = "DIR")]
    include_dirs: Vec<PathBuf>,
    /// The oldest MiniZinc that must still run the models
    #[arg(help_heading = CHECKING, long, value_name = "VERSION")]
    target_version: Option<Version>,
    /// Read this configuration, in place of the mzn-lint.toml nearest to each model
    #[arg(help_heading = CHECKING, long, value_name = "FILE")]
    config: Option<PathBuf>,
    /// Read no configuration files
    #[arg(help_heading = CHECKING, long, conflicts_with = "config")]
    isolated: bool,
}

impl From<audit::Error> for Failure {
    fn from(error: audit::Error) -> Failure {
        Failure(error.0)
    }
}

pub fn run(args: AuditArgs) -> Result<ExitCode, Failure> {
    let archive = Archive::open(&args.archive)?;
    let (folder, shard) = (args.output, args.run.shard);
    if folder.exists() && !folder.is_dir() {
        return Err(Failure(format!("`{}` is not a folder", folder.display())));
    }
    audit::require_replaceable(&folder, shard)?;
    let results = if args.merge.is_empty() {
        let run = audit::Run {
            archive: &archive,
            options: options(&args.run, &archive)?,
            shard,
            folder: &folder,
            restarts: args.run.restart,
            width: args.run.jobs.or(thread::available_parallelism().ok()).map_or(1, NonZeroUsize::get),
        };
        let mut log = Log::new(args.quiet);
        run.complete(&mut |event| log.show(event))?
    } else {
        audit::merge(&archive, &args.merge)?
    };
    let written = audit::write_reports(&results, &archive, &folder, shard)?;
    output::to_stdout(|out| {
        writeln!(out, "{}", audit::summary(&results))?;
        writeln!(out, "Wrote {}.", visible(&format!("{} to {}", written.join(", "), folder.display())))
    })?;
    let fails = audit::worst_severity(&results).is_some_and(|it| args.fail_on.is_met_by(it));
    Ok(ExitCode::from(u8::from(fails)))
}

fn options(args: &RunArgs, archive: &Archive) -> Result<Options, Failure> {
    super::inputs::require_folders(&args.include_dirs)?;
    let names = |selectors: &[Selector]| selectors.iter().map(|it| it.name().to_owned()).collect();
    Ok(Options {
        select: names(&args.select),
        extend_select: names(&args.extend_select),
        ignore: names(&args.ignore),
        preview: args.preview.then_some(true),
        include_dirs: args.include_dirs.iter().map(|it| archive.name_of(it)).collect(),
        target_version: args.target_version.map(|it| it.to_string()),
        config: args.config.as_ref().map(|it| archive.name_of(it)),
        isolated: args.isolated,
        verify_fixes: args.verify_fixes,
        solve: args.solve,
        time_limit_ms: args.time_limit,
        memory_limit_mb: args.memory_limit,
    })
}

#[derive(clap::Args)]
pub struct StepArgs {
    task: Task,
}

pub fn run_step(args: StepArgs) -> Result<ExitCode, Failure> {
    audit::serve_parent(args.task, process::exit)?;
    Ok(ExitCode::SUCCESS)
}
