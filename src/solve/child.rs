//! Solving in a child process, which can be killed whatever the solver is doing.
//!
//! The parent writes one `Job` to the child's input and then holds the pipe open. When the pipe closes,
//! the parent is gone, however it ended, and the child exits.

use std::borrow::Cow;
use std::io::{self, Read, Write};
use std::ops::ControlFlow;
use std::process::{Child, Command, Stdio};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::time::{Duration, Instant};
use std::{env, thread};

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use super::interrupt::reason_to_stop;
use super::{Engine, OnSolution, Outcome, Request, Status, crashed};
use crate::flat::{Assigned, Flat};

/// The hidden subcommand that calls `serve_parent`.
pub const CHILD_COMMAND: &str = "solver-process";

/// How often the parent looks for Ctrl-C.
const POLL: Duration = Duration::from_millis(20);
/// How long after the deadline the child may take to send its statistics.
const GRACE: Duration = Duration::from_millis(50);
/// How many solutions the child may be ahead by.
const BACKLOG: usize = 16;

#[derive(Serialize, Deserialize)]
struct Job<'a> {
    flat: Cow<'a, Flat>,
    request: Request,
    time_left: Option<Duration>,
}

#[derive(Serialize, Deserialize)]
enum Reply<'a> {
    Solution(Cow<'a, [Assigned]>),
    Done(Outcome),
}

/// Leaves no process behind, even on a panic.
struct KillOnDrop(Child);

impl Drop for KillOnDrop {
    fn drop(&mut self) {
        let _ = self.0.kill();
        let _ = self.0.wait();
    }
}

pub(super) fn solve(flat: &Flat, request: &Request, on_solution: &mut OnSolution) -> Outcome {
    supervise(flat, request, on_solution)
        .unwrap_or_else(|error| Status::Unknown(format!("the solver could not be started: {error}")).into())
}

fn supervise(flat: &Flat, request: &Request, on_solution: &mut OnSolution) -> io::Result<Outcome> {
    let mut child = KillOnDrop(spawn()?);
    let (mut input, mut output) =
        child.0.stdin.take().zip(child.0.stdout.take()).ok_or(io::ErrorKind::BrokenPipe)?;
    let time_left = request.deadline.map(|deadline| deadline.saturating_duration_since(Instant::now()));
    let job = frame(&Job { flat: Cow::Borrowed(flat), request: request.clone(), time_left })?;
    let (sender, replies) = mpsc::sync_channel(BACKLOG);
    // Pipes block, so a thread of their own serves them. It ends with the child.
    thread::Builder::new().spawn(move || {
        if input.write_all(&job).is_ok() {
            drop(job);
            while read_frame(&mut output).is_ok_and(|reply| sender.send(reply).is_ok()) {}
        }
        drop(input);
    })?;
    Ok(relay(&replies, request.deadline, on_solution).unwrap_or_else(|| {
        let _ = child.0.kill();
        crashed(&child.0.wait().map_or_else(|error| error.to_string(), |status| status.to_string())).into()
    }))
}

fn spawn() -> io::Result<Child> {
    let mut command = Command::new(env::current_exe()?);
    command.arg(CHILD_COMMAND).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::null());
    // Out of the terminal's reach, so that Ctrl-C does not look like a crash.
    #[cfg(unix)]
    std::os::unix::process::CommandExt::process_group(&mut command, 0);
    command.spawn()
}

/// `None` if the child fell silent before it was done.
fn relay(
    replies: &Receiver<Reply>,
    deadline: Option<Instant>,
    on_solution: &mut OnSolution,
) -> Option<Outcome> {
    loop {
        let reply = replies.recv_timeout(POLL);
        let is_silent = matches!(reply, Err(RecvTimeoutError::Disconnected));
        match reply {
            Ok(Reply::Done(outcome)) => return Some(outcome),
            // The child has not said which bounds it assumed, but `Stopped` claims nothing.
            Ok(Reply::Solution(values)) if on_solution(&values).is_break() => {
                return Some(Status::Stopped.into());
            }
            _ => {}
        }
        let stop = reason_to_stop(deadline.and_then(|deadline| deadline.checked_add(GRACE)));
        if stop.is_some() || is_silent {
            return stop.map(Outcome::from);
        }
    }
}

/// The child's side, on standard input and output. `on_orphaned` must end the process.
pub fn serve_parent(on_orphaned: fn()) -> io::Result<()> {
    let started = Instant::now();
    let job: Job = read_frame(&mut io::stdin())?;
    thread::Builder::new().spawn(move || {
        let _ = io::copy(&mut io::stdin(), &mut io::sink());
        on_orphaned();
    })?;
    let deadline = job.time_left.and_then(|time_left| started.checked_add(time_left));
    let request = Request { deadline, engine: Engine::InProcess, ..job.request };
    let mut output = io::stdout().lock();
    let mut send = |reply: Reply| output.write_all(&frame(&reply)?).and_then(|()| output.flush());
    let outcome =
        super::solve(&job.flat, &request, &mut |values| match send(Reply::Solution(values.into())) {
            Ok(()) => ControlFlow::Continue(()),
            Err(_) => ControlFlow::Break(()),
        });
    send(Reply::Done(outcome))
}

/// The message, after its length.
fn frame(message: &impl Serialize) -> io::Result<Vec<u8>> {
    let body = postcard::to_stdvec(message).map_err(io::Error::other)?;
    Ok([&(body.len() as u64).to_le_bytes()[..], &body].concat())
}

fn read_frame<T: DeserializeOwned>(input: &mut impl Read) -> io::Result<T> {
    let (mut length, mut body) = ([0; 8], Vec::new());
    input.read_exact(&mut length)?;
    input.take(u64::from_le_bytes(length)).read_to_end(&mut body)?;
    postcard::from_bytes(&body).map_err(io::Error::other)
}
