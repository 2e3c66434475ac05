//! `mzn-lint lower`.

use std::path::PathBuf;
use std::process::ExitCode;
use std::time::Instant;

use super::backend::MemoryArgs;
use super::inputs::InputArgs;
use super::other_solver::{add_library, find_solver, print_library_errors};
use super::progress::Progress;
use super::{Failure, backend, output, watchdog};
use crate::eval::Globals;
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
    /// Write FlatZinc for this solver: an id, name or tag, or a .msc file
    #[arg(long, value_name = "SOLVER")]
    solver: Option<PathBuf>,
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
    let mut inputs = args.inputs.inputs(&args.model, &args.data)?;
    if let Form::Flatzinc = args.to {
        let solver = args.solver.clone().map(find_solver).transpose()?;
        inputs.include_dirs.splice(..0, solver.and_then(|solver| solver.library));
        add_library(&mut inputs);
    } else if args.solver.is_some() {
        return Err(Failure("`--solver` needs `--to flatzinc`".into()));
    }
    let model = Model::load(&inputs);
    if print_library_errors(&inputs) || output::print_errors(&model) {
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
        Form::Flatzinc => return print_flatzinc(&model, &args),
    };
    let bytes = model.sources.iter().next().map_or_else(Vec::new, |(_, file)| file.encode_for_minizinc(text));
    output::to_stdout(|out| out.write_all(&bytes))?;
    Ok(ExitCode::SUCCESS)
}

fn print_flatzinc(model: &Model, args: &LowerArgs) -> Result<ExitCode, Failure> {
    let limits = args.memory.limits(Instant::now(), None);
    let progress = Progress::start("flattening");
    let options = Options { limits, globals: Globals::Hooks, names_outputs: true, ..Options::default() };
    let outcome =
        watchdog::watched(limits, |stop| watchdog::report(stop, ""), || Instance::new(model, options));
    drop(progress);
    let mut instance = match outcome {
        Ok(instance) => instance,
        Err(stop) => return Ok(backend::report(model, &stop)),
    };
    backend::report_flattening(&instance.machine);
    let library = model.solver_library.as_deref();
    if library.is_some() || args.solver.is_some() {
        instance.flat = match lower::for_solver(instance.flat, library, limits) {
            Ok(flat) => flat,
            Err(stop) => return Ok(backend::report(library.map_or(model, |it| &it.model), &stop)),
        };
    }
    let printed = output::to_stdout(|out| write!(out, "{}", instance.flat));
    // Freeing millions of terms one by one would only delay the exit.
    std::mem::forget(instance);
    printed.map(|()| ExitCode::SUCCESS)
}
