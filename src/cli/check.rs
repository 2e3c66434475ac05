//! `mzn-lint check`.

use std::path::PathBuf;
use std::process::ExitCode;

use super::baselines::{BaselineArgs, Baselines, Remaining};
use super::choices::{FileArgs, RuleArgs};
use super::fix::{self, FixArgs};
use super::inputs::{InputArgs, STDIN};
use super::job::Job;
use super::reports::ReportArgs;
use super::targets::Targets;
use super::{Failure, output};
use crate::diagnostic;
use crate::finding::Severity;
use crate::lint;
use crate::report::{Format, Report, visible};

#[derive(clap::Args)]
pub struct CheckArgs {
    /// Models, their .dzn or .json data, folders, or .mzp and .mpc files; `-` is standard input [default: .]
    #[arg(value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// Exit with 1 if a finding is at least this severe
    #[arg(long, value_enum, value_name = "LEVEL", default_value_t = FailOn::Warning)]
    fail_on: FailOn,
    #[command(flatten)]
    rules: RuleArgs,
    #[command(flatten)]
    files: FileArgs,
    #[command(flatten)]
    input: InputArgs,
    #[command(flatten)]
    reports: ReportArgs,
    #[command(flatten, next_help_heading = "Fixes")]
    fixes: FixArgs,
    #[command(flatten)]
    baseline: BaselineArgs,
}

#[derive(Clone, Copy, clap::ValueEnum)]
pub enum FailOn {
    Error,
    Warning,
    Note,
    Never,
}

impl FailOn {
    pub fn is_met_by(self, severity: Severity) -> bool {
        match self {
            FailOn::Error => severity >= Severity::Error,
            FailOn::Warning => severity >= Severity::Warning,
            FailOn::Note => true,
            FailOn::Never => false,
        }
    }
}

pub fn run(args: CheckArgs) -> Result<ExitCode, Failure> {
    let CheckArgs { mut paths, fail_on, rules, files, input, reports, fixes, baseline } = args;
    if paths.is_empty() {
        paths.push(if input.stdin_filename.is_some() { STDIN } else { "." }.into());
    }
    let mut overrides = rules.overrides();
    files.add_to(&mut overrides)?;
    let configs = input.configs(overrides)?;
    let targets = Targets::find(&paths, &input, &configs, files.force_exclude)?;
    if files.show_files {
        return show_files(&targets);
    }
    let baselines = Baselines::open(&baseline, &targets.tasks)?;
    let sources = targets.tasks.iter().flat_map(|task| task.data.iter().chain([&task.model]));
    let configured = targets.tasks.iter().filter_map(|task| task.settings.baseline.as_ref());
    reports.validate(&sources.chain(configured).chain(baselines.paths()).collect::<Vec<_>>())?;

    let mut job = Job::new(&targets, &input);
    let fixing = fix::run(&fixes, &mut job, &baselines, reports.format == Format::Text)?;
    let checked = job.check_all(fixes.witness_budget());
    // Only now are the included files known.
    reports.validate(&checked.iter().flat_map(|it| &it.files).collect::<Vec<_>>())?;
    let Remaining { mut findings, hidden } = baselines.apply(&targets.tasks, checked)?;
    for folder in &targets.unreadable_folders {
        let mut unread = vec![lint::unreadable(folder)];
        configs.settings_for(&folder.path)?.policy.apply(&folder.path, &mut unread);
        findings.extend(unread);
    }
    findings.extend(fixing.failures);
    let findings = diagnostic::in_order(findings);
    let report =
        Report { findings: &findings, models: targets.models(), hidden, target: input.name_of(&paths[0]) };
    reports.deliver(&report, fixing.has_taken_stdout)?;
    if fixing.has_unwritten_file {
        return Err(Failure("some fixes could not be written".into()));
    }
    let fails = findings.iter().any(|finding| fail_on.is_met_by(finding.severity))
        || (fixing.has_diff && !matches!(fail_on, FailOn::Never));
    Ok(ExitCode::from(u8::from(fails)))
}

/// A line for each check: the model, and its data after tabs.
fn show_files(targets: &Targets) -> Result<ExitCode, Failure> {
    output::to_stdout(|out| {
        targets.tasks.iter().try_for_each(|task| {
            let names = [&task.model]
                .into_iter()
                .chain(&task.data)
                .map(|it| visible(&it.to_string_lossy()).into_owned());
            writeln!(out, "{}", names.collect::<Vec<_>>().join("\t"))
        })
    })?;
    Ok(ExitCode::SUCCESS)
}
