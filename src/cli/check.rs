//! `mzn-lint check`.

use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use rayon::prelude::*;

use super::inputs::{InputArgs, STDIN};
use super::targets::Targets;
use super::{Failure, output};
use crate::diagnostic::{self, Diagnostic};
use crate::finding::Severity;
use crate::lint::{self, Selection, Selector};
use crate::report::{Colour, Format, Report};
use crate::source::{has_extension, identity};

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
    let CheckArgs { mut paths, format, output, select, ignore, fail_on, isolated: _, input } = args;
    if paths.is_empty() {
        paths.push(if input.stdin_filename.is_some() { STDIN } else { "." }.into());
    }
    input.require_include_dirs()?;
    let targets = Targets::find(&paths, &input)?;
    if let Some(file) = &output {
        refuse_to_overwrite_source(file, &targets)?;
    }

    let findings = check_all(&targets, &input, &Selection { select, ignore });
    let report =
        Report { findings: &findings, models: targets.models.len(), target: input.name_of(&paths[0]) };
    deliver(&report, format, output.as_deref())?;
    Ok(ExitCode::from(u8::from(findings.iter().any(|finding| fail_on.is_met_by(finding.severity)))))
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

fn check_all(targets: &Targets, input: &InputArgs, selection: &Selection) -> Vec<Diagnostic> {
    let mut findings: Vec<Diagnostic> = targets.unreadable_folders.iter().map(lint::unreadable).collect();
    let data: Vec<_> = (targets.data.iter())
        .filter_map(|path| input.read(path).map_err(|file| findings.push(lint::unreadable(&file))).ok())
        .collect();
    let check = |path: &PathBuf| match input.read(path) {
        Ok(model) => lint::check_model(&input.assemble(model, data.clone()), selection),
        Err(file) => vec![lint::unreadable(&file)],
    };
    // For one model, starting threads would take longer than the check.
    let pool =
        (targets.models.len() > 1).then(|| rayon::ThreadPoolBuilder::new().stack_size(WORKER_STACK).build());
    match pool {
        Some(Ok(pool)) => {
            pool.install(|| findings.par_extend(targets.models.par_iter().flat_map_iter(check)))
        }
        _ => findings.extend(targets.models.iter().flat_map(check)),
    }
    findings.retain(|finding| selection.includes(finding.rule));
    diagnostic::in_order(findings)
}

fn deliver(report: &Report, format: Format, file: Option<&Path>) -> Result<(), Failure> {
    let mut left_out = 0;
    let mut write =
        |out: &mut dyn Write, colour| report.write(format, colour, out).map(|count| left_out = count);
    match file {
        Some(file) => output::to_file(file, |out| write(out, Colour::Off))?,
        None => output::to_stdout(|out| write(out, output::colour_of(&io::stdout())))?,
    }
    if left_out > 0 {
        let message =
            format!("the report leaves out the {left_out} least severe findings, to fit GitHub's limits");
        output::print_message("warning", &message);
    }
    Ok(())
}
