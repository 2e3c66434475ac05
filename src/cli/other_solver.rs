//! `--solver`: from a name, a `.msc` file or a program to a solver and its library.

use std::path::PathBuf;
use std::sync::Arc;

use super::inputs::COMMAND_LINE;
use super::{Failure, output};
use crate::config::{Installation, SolverConfig, find_program};
use crate::model::{Inputs, SolverLibrary};
use crate::solve::{Engine, Program};
use crate::source::has_extension;

/// What a program is taken to accept when no configuration says. The last two are passed only on request.
const ASSUMED_FLAGS: [&str; 4] = ["-a", "-f", "-p", "-r"];

#[derive(clap::Args)]
pub struct SolverArgs {
    /// Run this FlatZinc solver in place of the embedded one: an id, name or tag, a .msc file, or a program
    #[arg(long, value_name = "SOLVER")]
    solver: Option<PathBuf>,
    /// Pass this argument on to that solver
    #[arg(long = "fzn-flag", value_name = "ARGUMENT", requires = "solver", allow_hyphen_values = true)]
    solver_flags: Vec<String>,
}

impl SolverArgs {
    /// None for the embedded solver. Another one's library joins each of the inputs.
    pub fn program(&self, inputs: &mut [Inputs]) -> Result<Option<Program>, Failure> {
        let Some(config) = self.solver.clone().map(find_solver).transpose()? else { return Ok(None) };
        let mut program = Program {
            path: config.executable,
            flags: [config.arguments, self.solver_flags.clone()].concat(),
            standard_flags: config.standard_flags,
            library_folders: Vec::new(),
            library_options: Vec::new(),
        };
        for inputs in inputs {
            inputs.include_dirs.splice(..0, config.library.clone());
            program.library_options = add_library(inputs);
            program.library_folders.clone_from(&inputs.include_dirs);
        }
        Ok(Some(program))
    }
}

pub fn engine(program: Option<Program>) -> Engine {
    // It lives as long as the process, which lets an `Engine` be copied.
    program.map_or(Engine::Child, |program| Engine::External(Box::leak(Box::new(program))))
}

pub fn find_solver(wanted: PathBuf) -> Result<SolverConfig, Failure> {
    let installation = Installation::find();
    if has_extension(&wanted, "msc") {
        return Ok(installation.read(&wanted)?);
    }
    if let Some(name) = wanted.to_str().filter(|name| !name.contains(std::path::is_separator)) {
        if let Some(config) = installation.select(name)? {
            return Ok(config);
        }
        if find_program(&wanted).is_none() {
            let known = match installation.ids() {
                ids if ids.is_empty() => "no .msc file was found".into(),
                ids => format!("the solvers found are {}", ids.join(", ")),
            };
            output::print_message("warning", &format!("no solver or program is called `{name}`; {known}"));
        }
    }
    let standard_flags = ASSUMED_FLAGS.map(String::from).into();
    Ok(SolverConfig { executable: wanted, arguments: Vec::new(), library: None, standard_flags })
}

/// Loads the library that the include folders hold, if any. Gives the `-D` data that is the library's.
pub fn add_library(inputs: &mut Inputs) -> Vec<String> {
    let Some(library) = SolverLibrary::load(&inputs.include_dirs, &[]) else { return Vec::new() };
    let options =
        inputs.data.extract_if(.., |file| file.path() == COMMAND_LINE && library.takes_data(file.text()));
    let options: Vec<String> = options.map(|file| file.text().into()).collect();
    let with_options = (!options.is_empty()).then(|| SolverLibrary::load(&inputs.include_dirs, &options));
    inputs.solver_library = Some(Arc::new(with_options.flatten().unwrap_or(library)));
    options
}

/// Says whether there are any.
pub fn print_library_errors(inputs: &Inputs) -> bool {
    inputs.solver_library.as_ref().is_some_and(|library| output::print_errors(&library.model))
}
