//! `mzn-lint lower`.

use std::path::PathBuf;
use std::process::ExitCode;
use std::time::Instant;

use super::backend::MemoryArgs;
use super::inputs::InputArgs;
use super::progress::Progress;
use super::{Failure, backend, output, watchdog};
use crate::eval::{Globals, Limits};
use crate::lower::{self, Instance, Options};
use crate::model::Model;

#[derive(clap::Args)]
pub struct LowerArgs {
    /// The model, or `-` for standard input
    model: PathBuf,
    /// Its .dzn or .json data
    data: Vec<PathBuf>,
    /// How far to lower it
    #[arg(long, value_name = "FORM")]
    to: Form,
    #[command(flatten)]
    memory: MemoryArgs,
    #[command(flatten)]
    inputs: InputArgs,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Form {
    /// Without units, for stock MiniZinc
    Plain,
    /// Also without option types, declared or hidden
    NoOpt,
    /// As standard FlatZinc; this needs the data
    Flatzinc,
}

pub fn run(args: LowerArgs) -> Result<ExitCode, Failure> {
    let inputs = args.inputs.inputs(&args.model, &args.data)?;
    let model = match args.to {
        Form::Flatzinc => lower::load_with_solver_library(inputs.clone()),
        _ => Model::load(&inputs),
    };
    if output::print_errors(&model) {
        return Ok(ExitCode::FAILURE);
    }
    let text = match args.to {
        Form::Plain => lower::plain(&model),
        Form::NoOpt => match lower::no_opt(&model, &inputs) {
            Ok(text) => text,
            Err(refusal) => {
                output::print_findings(&model.sources, &[*refusal]);
                return Ok(ExitCode::FAILURE);
            }
        },
        Form::Flatzinc => return print_flatzinc(&model, args.memory.limits(Instant::now(), None)),
    };
    let bytes = model.sources.iter().next().map_or_else(Vec::new, |(_, file)| file.encode_for_minizinc(text));
    output::to_stdout(|out| out.write_all(&bytes))?;
    Ok(ExitCode::SUCCESS)
}

fn print_flatzinc(model: &Model, limits: Limits) -> Result<ExitCode, Failure> {
    let progress = Progress::start("flattening");
    let options = Options { limits, globals: Globals::Hooks, names_outputs: true, ..Options::default() };
    let outcome =
        watchdog::watched(limits, |stop| watchdog::report(stop, ""), || Instance::new(model, options));
    drop(progress);
    let instance = match outcome {
        Ok(instance) => instance,
        Err(stop) => return Ok(backend::report(model, &stop)),
    };
    backend::report_flattening(&instance.machine);
    let printed = output::to_stdout(|out| write!(out, "{}", instance.flat));
    // Freeing millions of terms one by one would only delay the exit.
    std::mem::forget(instance);
    printed.map(|()| ExitCode::SUCCESS)
}
