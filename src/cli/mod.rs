//! The command line: a file for each command. The only layer that prints or exits.

mod audit;
mod audit_log;
mod backend;
mod baselines;
mod check;
mod choices;
mod explain;
mod fix;
mod generate;
mod infer;
mod inputs;
mod instances;
mod job;
mod lower;
mod other_solver;
mod output;
mod progress;
mod reports;
mod server;
mod solve;
mod solver_process;
mod targets;
mod verify;
mod watchdog;

use std::fmt;
use std::path::Path;
use std::process::ExitCode;

use clap::{CommandFactory, Parser, Subcommand};

use crate::config::ConfigError;
use crate::source::Unreadable;
use crate::spelling;

const AFTER_HELP: &str = "\
Examples:
  mzn-lint models/               lint every model in a folder
  mzn-lint model.mzn data.dzn    lint one model with its data
  mzn-lint --diff model.mzn      show what --fix would change

`check` exits with 0 if no finding reaches --fail-on, with 1 if one does, and with 2 if it could not run.

Settings are read from the nearest mzn-lint.toml. To hide a finding, put `% mzn-lint: ignore[RULE]` on its line.";

/// A static analyser for MiniZinc. Without a command, it runs `check`.
#[derive(Parser)]
#[command(name = "mzn-lint", version, args_conflicts_with_subcommands = true, after_help = AFTER_HELP)]
struct CommandLine {
    #[command(subcommand)]
    command: Option<Command>,
    #[command(flatten)]
    check: check::CheckArgs,
}

// Deferred, so that a run builds the flags of its own command only.
#[derive(Subcommand)]
#[command(defer = true)]
enum Command {
    /// Lint models, or folders of them
    #[command(after_help = AFTER_HELP)]
    Check(check::CheckArgs),
    /// Check a whole archive of models with their data, and write one report on it
    #[command(after_help = audit::AFTER_HELP)]
    Audit(audit::AuditArgs),
    #[command(name = crate::audit::STEP_COMMAND, hide = true)]
    AuditProcess(audit::StepArgs),
    /// Show a rule's page, or list the rules
    #[command(
        after_help = "A list gives each rule's name, its severity, whether it is on by default, and what it finds."
    )]
    Explain(explain::ExplainArgs),
    /// Print the manual page
    #[command(display_order = 100)]
    GenerateManPage,
    /// Print the script that completes mzn-lint's commands and flags in a shell
    #[command(display_order = 100)]
    GenerateShellCompletion(generate::CompletionArgs),
    /// Show the units and index sets that a model implies, or write them into it
    Infer(infer::InferArgs),
    /// Print a model without its units, without option types, or as FlatZinc
    Lower(lower::LowerArgs),
    /// Run the language server, which an editor talks to on standard input and output
    Server(server::ServerArgs),
    #[command(name = crate::server::ANALYST_COMMAND, hide = true)]
    ServerProcess,
    #[command(name = crate::solve::CHILD_COMMAND, hide = true)]
    SolverProcess,
    /// Solve a model, on the embedded solver or another
    #[command(
        after_help = "It exits with 0 whether or not there is a solution, and with 1 if the model has errors."
    )]
    Solve(solve::SolveArgs),
    /// Tell whether two models have the same solutions
    #[command(
        after_help = "It exits with 0 if they are the same, with 1 if they differ, with 3 if it cannot tell, and with 2 if it could not run."
    )]
    Verify(verify::VerifyArgs),
}

/// Why a command could not do its job. It ends the run with exit code 2.
#[derive(Debug)]
struct Failure(String);

impl fmt::Display for Failure {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl From<Unreadable> for Failure {
    fn from(file: Unreadable) -> Failure {
        Failure(file.to_string())
    }
}

impl From<ConfigError> for Failure {
    fn from(error: ConfigError) -> Failure {
        Failure(error.to_string())
    }
}

/// A word that names no file may have been meant as a command.
fn advice_on_missing(path: &Path) -> Option<String> {
    let (word, line) = (path.to_str()?, CommandLine::command());
    let commands = line.get_subcommands().filter(|it| !it.is_hide_set()).map(|it| it.get_name());
    match spelling::nearest(word, commands.chain(["fix"])).filter(|it| spelling::is_slip_for(word, it))? {
        "fix" => Some("to apply fixes, write `--fix`".into()),
        command if command == word => Some(format!("the command `{command}` must come before its flags")),
        command => Some(format!("the nearest command is `{command}`")),
    }
}

/// The whole of the binary's `main`.
pub fn run_command_line() -> ExitCode {
    let line = CommandLine::parse();
    let outcome = match line.command.unwrap_or(Command::Check(line.check)) {
        Command::Audit(args) => audit::run(args),
        Command::AuditProcess(args) => audit::run_step(args),
        Command::Check(args) => check::run(args),
        Command::Explain(args) => explain::run(args),
        Command::GenerateManPage => generate::man_page(CommandLine::command()),
        Command::GenerateShellCompletion(args) => generate::completion(args, CommandLine::command()),
        Command::Infer(args) => infer::run(args),
        Command::Lower(args) => lower::run(args),
        Command::Server(args) => server::run(args),
        Command::ServerProcess => server::run_analyst(),
        Command::SolverProcess => solver_process::run(),
        Command::Solve(args) => solve::run(args),
        Command::Verify(args) => verify::run(args),
    };
    outcome.unwrap_or_else(|failure| {
        output::print_message("error", &failure);
        ExitCode::from(2)
    })
}
