//! Any FlatZinc solver, as a program that takes a file and prints solutions. This runs in the child process.

pub(super) mod answers;
mod pipe;

use std::fs::File;
use std::io::{self, BufReader, BufWriter, Write};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use serde::{Deserialize, Serialize};

use super::interrupt::out_of_time;
use super::{OnSolution, Outcome, Request, Status, bounds};
use crate::flat::{Domain, Flat, Goal};
use answers::{Ending, read_answers, wanted_outputs};
use pipe::{Answers, Complaint};

/// A solver that prints only its last solution is told to stop a tenth early, but by no more than this.
const LONGEST_TIME_TO_PRINT: Duration = Duration::from_secs(1);

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Program {
    pub path: PathBuf,
    /// Passed on before ours.
    pub flags: Vec<String>,
    /// Those of MiniZinc's standard flags that it accepts, such as `-a`.
    pub standard_flags: Vec<String>,
    pub library_folders: Vec<PathBuf>,
    /// Data for the library's parameters.
    pub library_options: Vec<String>,
}

/// Rewrites a flat model until it calls only what the program has. Its variables keep their places.
pub type Translate = fn(Flat, &Program, &Request) -> Result<Flat, Status>;

impl Program {
    pub fn accepts(&self, flag: &str) -> bool {
        self.standard_flags.iter().any(|declared| declared == flag)
    }

    /// The command, and when it is told to stop.
    fn command(&self, goal: Goal, request: &Request) -> (Command, Option<Instant>) {
        // Better solutions are always asked for, so that one is in hand when the time is up.
        let listing: &[&str] = match goal {
            Goal::Satisfy if request.solutions == Some(1) => &[],
            Goal::Satisfy => &["-a"],
            _ => &["-i", "-a"],
        };
        let listing = listing.iter().find(|flag| self.accepts(flag));
        let mut command = Command::new(&self.path);
        command
            .args(&self.flags)
            .args(listing)
            .args((request.free_search && self.accepts("-f")).then_some("-f"));
        let Some(deadline) = request.deadline.filter(|_| self.accepts("-t")) else { return (command, None) };
        let now = Instant::now();
        let mut left = deadline.saturating_duration_since(now);
        if goal != Goal::Satisfy && listing.is_none() {
            left -= LONGEST_TIME_TO_PRINT.min(left / 10);
        }
        // To a solver, 0 means no limit, and the number has 32 bits.
        let milliseconds = left.as_millis().clamp(1, i32::MAX as u128) as u64;
        command.args(["-t", &milliseconds.to_string()]);
        (command, Some(now + Duration::from_millis(milliseconds)))
    }
}

pub(super) fn solve(
    program: &Program,
    folder: &Path,
    flat: Flat,
    request: &Request,
    translate: Translate,
    on_solution: &mut OnSolution,
) -> Outcome {
    let (is_exact, own_variables) = (is_exact(&flat), flat.variables.len());
    let mut flat = match translate(flat, program, request) {
        Ok(flat) => flat,
        Err(status) => return status.into(),
    };
    flat.outputs = wanted_outputs(&flat);
    // A solver that restarts and learns nothing lists the same solutions for ever.
    flat.restart.take_if(|_| request.is_enumerating(flat.goal));
    let status = run(program, &folder.join("model.fzn"), &flat, request, &mut |values| {
        on_solution(&values[..own_variables])
    })
    .unwrap_or_else(|cause| Status::Unknown(format!("the solver `{}` {cause}", program.path.display())));
    Outcome { assumed_bounds: status == Status::Complete && !is_exact, ..status.into() }
}

/// Many solvers have 32-bit integers and give an unbounded variable that range. All round their floats.
fn is_exact(flat: &Flat) -> bool {
    !flat.variables.iter().any(|domain| matches!(domain, Domain::Float(..)))
        && bounds::derive(flat, None).into_iter().flatten().all(|range| range.magnitude() < i32::MAX.into())
}

/// An error completes "the solver ...".
fn run(
    program: &Program,
    file: &Path,
    flat: &Flat,
    request: &Request,
    on_solution: &mut OnSolution,
) -> Result<Status, String> {
    write_model(file, flat)
        .map_err(|error| format!("has no input, since `{}` cannot be written: {error}", file.display()))?;
    limit_memory(request.megabytes);
    let (mut command, time_up) = program.command(flat.goal, request);
    let mut solver = command
        .arg(file)
        .stdin(Stdio::null())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .map_err(|error| format!("could not be started: {error}"))?;
    let complaint = Complaint::new(&mut solver);
    let mut answers = Answers::new(&mut solver);
    let ending = read_answers(BufReader::new(&mut answers), flat, on_solution);
    let is_killed =
        !answers.has_ended && !matches!(ending, Ok(Ending::Complete | Ending::Unbounded | Ending::Open));
    drop(answers);
    if is_killed {
        let _ = solver.kill();
    }
    let exit = solver.wait().map_err(|error| format!("was lost: {error}"))?;
    let cause = match ending {
        Ok(Ending::Stopped) => return Ok(Status::Stopped),
        // What a solver claims before it crashes is not believed, and half a line is not its fault.
        _ if !is_killed && exit.code().is_none() => format!("crashed ({exit})"),
        _ if !is_killed && !exit.success() => format!("failed ({exit})"),
        Err(cause) => cause,
        Ok(Ending::Complete) => return Ok(Status::Complete),
        Ok(Ending::Unbounded) => return Ok(Status::Unbounded),
        Ok(Ending::Open) if time_up.is_some_and(|time| Instant::now() >= time) => return Ok(out_of_time()),
        Ok(Ending::Open) => "ended without finishing its search".into(),
    };
    Err(cause + &complaint.text())
}

fn write_model(file: &Path, flat: &Flat) -> io::Result<()> {
    let mut out = BufWriter::new(File::create(file)?);
    write!(out, "{flat}").and_then(|()| out.flush())
}

/// The solver inherits this process's limit.
#[cfg(unix)]
fn limit_memory(megabytes: Option<u64>) {
    use rustix::process::{Resource, Rlimit, getrlimit, setrlimit};
    let old = getrlimit(Resource::Data);
    let wanted = megabytes.map(|it| it.saturating_mul(1 << 20));
    let _ = setrlimit(Resource::Data, Rlimit { current: wanted.into_iter().chain(old.current).min(), ..old });
}

#[cfg(not(unix))]
fn limit_memory(_: Option<u64>) {}
