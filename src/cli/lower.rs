//! `mzn-lint lower`.

use std::path::PathBuf;
use std::process::ExitCode;

use super::inputs::InputArgs;
use super::{Failure, backend, output};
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
    let model = Model::load(&inputs);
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
        Form::Flatzinc => {
            match Instance::new(&model, Options { names_outputs: true, ..Options::default() }) {
                Ok(instance) => {
                    backend::report_flattening(&instance.machine);
                    instance.flat.to_string()
                }
                Err(stop) => return Ok(backend::report(&model, &stop)),
            }
        }
    };
    let bytes = model.sources.iter().next().map_or_else(Vec::new, |(_, file)| file.encode_for_minizinc(text));
    output::to_stdout(|out| out.write_all(&bytes))?;
    Ok(ExitCode::SUCCESS)
}
