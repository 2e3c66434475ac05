//! `mzn-lint solve`.

use std::fmt::Display;
use std::ops::ControlFlow;
use std::path::PathBuf;
use std::process::ExitCode;
use std::time::Instant;

use rustc_hash::FxHashSet;

use super::backend::MemoryArgs;
use super::inputs::InputArgs;
use super::other_solver::{self, SolverArgs};
use super::progress::Progress;
use super::{Failure, backend, output, watchdog};
use crate::eval::{Globals, Limits, Outcome, Reason, Stop};
use crate::flat::{Assigned, Goal};
use crate::lower::{Instance, Options, Projection};
use crate::model::Model;
use crate::solutions::{self, Format, Grace, Mode};
use crate::solve::{self, Disjunctive, Engine, Program, Request, Status};

const UNKNOWN: &str = "=====UNKNOWN=====\n";

#[derive(clap::Args)]
pub struct SolveArgs {
    /// The model, or `-` for standard input
    model: PathBuf,
    /// Its .dzn or .json data
    data: Vec<PathBuf>,
    /// Print all solutions, or each better one when optimising
    #[arg(short, long = "all-solutions")]
    all: bool,
    /// Print each better solution when optimising
    #[arg(short, long, alias = "intermediate-solutions")]
    intermediate: bool,
    /// Stop after so many solutions
    #[arg(short = 'n', long = "num-solutions", value_name = "N")]
    count: Option<usize>,
    /// Stop after so many milliseconds, flattening included
    #[arg(short, long, value_name = "MS")]
    time_limit: Option<u64>,
    /// Ignore the search annotations
    #[arg(short, long)]
    free_search: bool,
    /// Let another solver use so many threads; the embedded one uses one
    #[arg(short, long, value_name = "N", value_parser = clap::value_parser!(u32).range(1..))]
    parallel: Option<u32>,
    /// Seed the model's random functions, and another solver
    #[arg(short, long, alias = "seed", value_name = "N", allow_negative_numbers = true)]
    random_seed: Option<i64>,
    /// How tasks are kept from overlapping
    #[arg(long, value_name = "METHOD", value_enum, default_value_t)]
    disjunctive: Disjunctive,
    /// Print statistics
    #[arg(short, long)]
    statistics: bool,
    /// How to print a solution
    #[arg(long, value_name = "MODE", default_value = "item")]
    output_mode: Mode,
    /// Print the objective too, as `_objective`
    #[arg(long)]
    output_objective: bool,
    #[command(flatten)]
    solver: SolverArgs,
    #[command(flatten)]
    memory: MemoryArgs,
    #[command(flatten)]
    inputs: InputArgs,
}

pub fn run(args: SolveArgs) -> Result<ExitCode, Failure> {
    let start = Instant::now();
    let limits = args.memory.limits(start, args.time_limit);
    let mut inputs = args.inputs.inputs(&args.model, &args.data)?;
    let mut program = args.solver.program(std::slice::from_mut(&mut inputs))?;
    let globals = if program.is_some() { Globals::Hooks } else { Globals::Propagators };
    let model = Model::load(&inputs);
    if other_solver::print_library_errors(&inputs) || output::print_errors(&model) {
        return Ok(ExitCode::FAILURE);
    }
    solve::catch_interrupts();
    let options = Options {
        limits,
        globals,
        projection: if args.output_mode == Mode::Item {
            Projection::OutputItems
        } else {
            Projection::OutputVariables
        },
        names_outputs: false,
        random_seed: args.random_seed.map_or(0, i64::cast_unsigned),
    };
    let progress = Progress::start("flattening");
    let outcome =
        watchdog::watched(limits, |stop| watchdog::report(stop, UNKNOWN), || Instance::new(&model, options));
    drop(progress);
    let instance = match outcome {
        Ok(instance) => instance,
        Err(stop) if stop.reason() == Reason::OutOfTime => {
            return say(UNKNOWN).map(|()| ExitCode::SUCCESS);
        }
        Err(stop) => return Ok(backend::report(&model, &stop)),
    };
    backend::report_flattening(&instance.machine);
    if args.statistics {
        let sizes = [
            ("flatVariables", instance.flat.variables.len()),
            ("flatConstraints", instance.flat.constraints.len()),
        ];
        let timing = ("flatTime", start.elapsed().as_secs_f64().to_string());
        say(&statistics(sizes.map(|it| (it.0, it.1.to_string())).into_iter().chain([timing])))?;
    }
    if let Some(program) = &mut program {
        add_standard_flags(program, &args, instance.flat.goal);
    }
    let grace = Grace::after_flattening(start, limits);
    let code = search(&args, &model, &instance, limits, grace, other_solver::engine(program));
    // Freeing millions of terms one by one would only delay the exit.
    std::mem::forget(instance);
    code
}

/// Passes on the flags that no `Request` holds, and warns of each flag that the solver does not declare.
fn add_standard_flags(program: &mut Program, args: &SolveArgs, goal: Goal) {
    let lists_solutions = program.accepts("-a") || (goal != Goal::Satisfy && program.accepts("-i"));
    // With `-a` we count the solutions ourselves, since two of the solver's may print the same.
    let count = args.count.filter(|&count| count > 1 && !lists_solutions);
    let mut ignored = Vec::new();
    for (flag, value) in [
        ("-n", count.map(|count| count.to_string())),
        ("-p", args.parallel.map(|threads| threads.to_string())),
        ("-r", args.random_seed.map(|seed| seed.to_string())),
    ] {
        match value {
            Some(value) if program.accepts(flag) => program.flags.extend([flag.into(), value]),
            Some(_) => ignored.push(flag),
            None => {}
        }
    }
    ignored.extend((args.all && !lists_solutions).then_some("-a"));
    ignored.extend((args.intermediate && goal != Goal::Satisfy && !lists_solutions).then_some("-i"));
    ignored.extend((args.free_search && !program.accepts("-f")).then_some("-f"));
    for flag in ignored {
        output::print_message(
            "warning",
            &format!("the solver does not declare `{flag}`, so it is not passed on"),
        );
    }
}

fn search(
    args: &SolveArgs,
    model: &Model,
    instance: &Instance<'_>,
    limits: Limits,
    grace: Grace,
    engine: Engine,
) -> Result<ExitCode, Failure> {
    let is_optimising = instance.flat.goal != Goal::Satisfy;
    let wanted = args
        .count
        .filter(|&it| it > 0)
        .or((!args.all && args.count.is_none() && !is_optimising).then_some(1));
    let format = Format { mode: args.output_mode, has_objective: args.output_objective };
    let mut printer = Printer { instance, format, grace, printed: FxHashSet::default(), problem: Ok(Ok(())) };
    let (mut best, mut found) = (None, 0);
    let request = Request {
        solutions: wanted.filter(|&it| it == 1),
        deadline: limits.deadline,
        free_search: args.free_search,
        engine,
        megabytes: limits.megabytes,
        disjunctive: args.disjunctive,
        wide_margin: false,
    };
    let progress = Progress::start("searching");
    let outcome = solve::solve(&instance.flat, &request, &mut |solution| {
        found += 1;
        progress.set(format!("searching; solutions so far: {found}"));
        if is_optimising && !args.all && !args.intermediate && wanted.is_none() {
            best = Some(solution.to_vec());
            return ControlFlow::Continue(());
        }
        progress.hidden(|| printer.print(solution));
        let is_done = !matches!(printer.problem, Ok(Ok(())))
            || wanted.is_some_and(|it| printer.printed.len() >= it)
            || output::is_closed();
        if is_done { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    });
    drop(progress);
    best.iter().for_each(|solution| printer.print(solution));
    let status = match printer.problem? {
        Ok(()) => outcome.status,
        Err(stop) if stop.reason() == Reason::OutOfTime => {
            warn_unprinted(&stop);
            Status::Stopped
        }
        Err(stop) if stop.reason() == Reason::Refuted && engine != Engine::Child => {
            Status::Unknown("the solver printed an assignment that is not a solution of the model".into())
        }
        Err(stop) => return Ok(backend::report(model, &stop)),
    };
    match &status {
        Status::Refused(what) => {
            output::print_message("error", what);
            return Ok(ExitCode::FAILURE);
        }
        Status::Complete if outcome.is_only_margin && found == 0 => {
            output::print_message("warning", &"floats that must differ were kept at least 10^-6 apart");
        }
        Status::Complete if outcome.assumed_bounds && !outcome.is_only_margin && engine == Engine::Child => {
            output::print_message(
                "warning",
                &"some decision variables have no bounds, so the search covered only working bounds for them",
            );
        }
        Status::Unknown(why) if !status.is_out_of_time() => output::print_message("warning", why),
        _ => {}
    }
    say(match (status, printer.printed.is_empty()) {
        (Status::Unbounded, _) => "=====UNBOUNDED=====\n",
        (Status::Complete, true) => "=====UNSATISFIABLE=====\n",
        (Status::Complete, false) if wanted != Some(1) || is_optimising => "==========\n",
        (_, true) => UNKNOWN,
        _ => "",
    })?;
    if args.statistics {
        say(&statistics([("nSolutions".into(), found.to_string())].into_iter().chain(outcome.statistics)))?;
    }
    Ok(ExitCode::SUCCESS)
}

struct Printer<'a, 'm> {
    instance: &'a Instance<'m>,
    format: Format,
    grace: Grace,
    /// Like `minizinc`, we print no text twice.
    printed: FxHashSet<String>,
    problem: Result<Outcome<()>, Failure>,
}

impl Printer<'_, '_> {
    fn print(&mut self, solution: &[Assigned]) {
        let (limits, status) = (self.grace.limits(), if self.printed.is_empty() { UNKNOWN } else { "" });
        let text = watchdog::watched(
            limits,
            |stop| watchdog::report(stop, status),
            || {
                solutions::print_solution(
                    &mut solutions::checked(self.instance, solution, limits)?,
                    self.format,
                )
            },
        );
        self.problem = match text {
            Ok(text) if self.printed.insert(text.clone()) => say(&(text + "----------\n")).map(Ok),
            other => Ok(other.map(drop)),
        };
    }
}

fn warn_unprinted(stop: &Stop) {
    output::print_message("warning", &format!("a solution was not checked and printed: {}", stop.message()));
}

fn say(text: &str) -> Result<(), Failure> {
    output::to_stdout(|out| out.write_all(text.as_bytes()))
}

fn statistics(entries: impl Iterator<Item = (impl Display, String)>) -> String {
    entries
        .map(|(name, value)| format!("%%%mzn-stat: {name}={value}\n"))
        .chain(["%%%mzn-stat-end\n".to_owned()])
        .collect()
}
