//! `mzn-lint check`.

use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::sync::Arc;

use rayon::prelude::*;

use super::fix::{self, FixArgs};
use super::inputs::{InputArgs, STDIN};
use super::targets::Targets;
use super::{Failure, output};
use crate::diagnostic::{self, Diagnostic};
use crate::finding::Severity;
use crate::lint::fix::{Budget, add_witnesses};
use crate::lint::{self, Selection, Selector};
use crate::model::{Inputs, Overlay};
use crate::report::{Colour, Format, Report};
use crate::source::{SourceFile, Unreadable, has_extension, identity};

/// As much as the main thread has, so that a model behaves alike alone and in a folder.
const WORKER_STACK: usize = 8 << 20;

#[derive(clap::Args)]
pub struct CheckArgs {
    /// Models, their .dzn or .json data, or folders; `-` is standard input [default: .]
    #[arg(value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// The form of the report
    #[arg(long, value_enum, default_value_t = Format::Text)]
    format: Format,
    /// Write the report to this file, not to standard output
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Report only these: rules, groups or `all`, separated by commas
    #[arg(long, value_name = "RULES", value_delimiter = ',')]
    select: Vec<Selector>,
    /// Do not report these rules or groups
    #[arg(long, value_name = "RULES", value_delimiter = ',')]
    ignore: Vec<Selector>,
    /// Exit with 1 if a finding is at least this severe
    #[arg(long, value_enum, value_name = "LEVEL", default_value_t = FailOn::Warning)]
    fail_on: FailOn,
    /// Read no configuration files
    #[arg(long)]
    isolated: bool,
    #[command(flatten)]
    input: InputArgs,
    #[command(flatten)]
    fixes: FixArgs,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum FailOn {
    Error,
    Warning,
    Note,
    Never,
}

impl FailOn {
    fn is_met_by(self, severity: Severity) -> bool {
        match self {
            FailOn::Error => severity >= Severity::Error,
            FailOn::Warning => severity >= Severity::Warning,
            FailOn::Note => true,
            FailOn::Never => false,
        }
    }
}

pub fn run(args: CheckArgs) -> Result<ExitCode, Failure> {
    let CheckArgs { mut paths, format, output, select, ignore, fail_on, isolated: _, fixes, input } = args;
    if paths.is_empty() {
        paths.push(if input.stdin_filename.is_some() { STDIN } else { "." }.into());
    }
    input.require_include_dirs()?;
    let targets = Targets::find(&paths, &input)?;
    if let Some(file) = &output {
        refuse_to_overwrite_source(file, &targets)?;
    }

    let selection = Selection { select, ignore };
    let mut job = Job {
        targets: &targets,
        input: &input,
        selection: &selection,
        piped: None,
        overlay: Overlay::default(),
    };
    let fixing = fix::run(&fixes, &mut job, format == Format::Text)?;
    let findings = job.check_all(fixes.witness_budget());
    let report =
        Report { findings: &findings, models: targets.models.len(), target: input.name_of(&paths[0]) };
    deliver(&report, format, output.as_deref(), fixing.has_taken_stdout)?;
    if fixing.has_unwritten_file {
        return Err(Failure("some fixes could not be written".into()));
    }
    let fails = findings.iter().any(|finding| fail_on.is_met_by(finding.severity))
        || (fixing.has_diff && !matches!(fail_on, FailOn::Never));
    Ok(ExitCode::from(u8::from(fails)))
}

/// In `--output *.mzn`, a forgotten file name would cost a model.
fn refuse_to_overwrite_source(file: &Path, targets: &Targets) -> Result<(), Failure> {
    let is_input = || {
        let file = identity(file);
        targets.models.iter().chain(&targets.data).any(|input| identity(input) == file)
    };
    if has_extension(file, "mzn") || has_extension(file, "dzn") || (file.exists() && is_input()) {
        return Err(Failure(format!(
            "`--output {}` names a model or its data, not a report",
            file.display()
        )));
    }
    Ok(())
}

/// The models of a run, and how to read and check them.
pub struct Job<'a> {
    pub targets: &'a Targets,
    pub input: &'a InputArgs,
    pub selection: &'a Selection,
    /// Standard input, once it has been used up.
    piped: Option<Arc<SourceFile>>,
    /// Fixed texts that are not on disk.
    pub overlay: Overlay,
}

impl Job<'_> {
    /// The model on standard input, for a run that prints it back.
    pub fn piped_model(&mut self) -> Result<Option<Arc<SourceFile>>, Failure> {
        if self.targets.models.iter().any(|path| path.as_os_str() == STDIN) {
            if self.targets.models.len() > 1 {
                return Err(Failure("standard input can only be fixed alone, without other models".into()));
            }
            self.piped = Some(self.input.read(Path::new(STDIN))?);
        }
        Ok(self.piped.clone())
    }

    pub fn read_data(&self, findings: &mut Vec<Diagnostic>) -> Vec<Arc<SourceFile>> {
        let read =
            |path: &PathBuf| self.input.read(path).map_err(|it| findings.push(lint::unreadable(&it))).ok();
        self.targets.data.iter().filter_map(read).collect()
    }

    pub fn inputs_of(&self, model: &Path, data: &[Arc<SourceFile>]) -> Result<Inputs, Unreadable> {
        let model = self.piped.clone().map_or_else(|| self.input.read(model), Ok)?;
        Ok(self.input.assemble(model, data.to_vec()).overlaid(&self.overlay))
    }

    fn check_all(&self, witness_budget: Option<Budget>) -> Vec<Diagnostic> {
        let mut findings: Vec<_> = self.targets.unreadable_folders.iter().map(lint::unreadable).collect();
        let data = self.read_data(&mut findings);
        let check = |path: &PathBuf| match self.inputs_of(path, &data) {
            Ok(inputs) => {
                let mut found = lint::check_model(&inputs, self.selection);
                if let Some(budget) = witness_budget {
                    add_witnesses(&inputs, &mut found, budget);
                }
                found
            }
            Err(file) => vec![lint::unreadable(&file)],
        };
        findings.extend(in_parallel(&self.targets.models, check).into_iter().flatten());
        findings.retain(|finding| self.selection.includes(finding.rule));
        if witness_budget.is_some() {
            // Of a finding that models share, the first is kept.
            findings
                .sort_by_key(|it| !it.fixes.iter().any(|fix| matches!(fix.witness.as_deref(), Some(Ok(_)))));
        }
        diagnostic::in_order(findings)
    }
}

pub fn in_parallel<T: Sync, R: Send>(tasks: &[T], work: impl Fn(&T) -> R + Sync) -> Vec<R> {
    // For one model, starting threads would take longer than the check.
    match (tasks.len() > 1).then(|| rayon::ThreadPoolBuilder::new().stack_size(WORKER_STACK).build()) {
        Some(Ok(pool)) => pool.install(|| tasks.par_iter().map(&work).collect()),
        _ => tasks.iter().map(work).collect(),
    }
}

fn deliver(
    report: &Report,
    format: Format,
    file: Option<&Path>,
    is_stdout_taken: bool,
) -> Result<(), Failure> {
    let mut left_out = 0;
    let mut write =
        |out: &mut dyn Write, colour| report.write(format, colour, out).map(|count| left_out = count);
    match file {
        Some(file) => output::to_file(file, |out| write(out, Colour::Off))?,
        None if is_stdout_taken => output::to_stderr(|out| write(out, output::colour_of(&io::stderr()))),
        None => output::to_stdout(|out| write(out, output::colour_of(&io::stdout())))?,
    }
    if left_out > 0 {
        let message =
            format!("the report leaves out the {left_out} least severe findings, to fit GitHub's limits");
        output::print_message("warning", &message);
    }
    Ok(())
}
