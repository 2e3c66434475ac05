//! Solving in a child process, which can be killed whatever the solver is doing.
//!
//! The parent writes one `Job` to the child's input and then holds the pipe open. When the pipe closes,
//! the parent is gone, however it ended, and the child exits.

use std::borrow::Cow;
use std::io::{self, Read, Write};
use std::ops::ControlFlow;
use std::path::PathBuf;
use std::process::{Child, ExitStatus, Stdio};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::time::{Duration, Instant};
use std::{fs, thread};

#[cfg(unix)]
use rustix::process::{Pid, Signal, kill_current_process_group, kill_process_group};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use super::external::{self, Program, Translate};
use super::interrupt::reason_to_stop;
use super::{Engine, OnSolution, Outcome, Request, Status, crashed};
use crate::flat::{Assigned, Flat};
use crate::process::{own_command, when_memory_passes};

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
    /// Another solver, and a folder for its input.
    external: Option<(Program, PathBuf)>,
}

#[derive(Serialize, Deserialize)]
enum Reply<'a> {
    Solution(Cow<'a, [Assigned]>),
    Done(Outcome),
}

/// Leaves no process behind, even on a panic.
struct KillOnDrop(Child, Option<ExitStatus>);

impl KillOnDrop {
    fn end(&mut self) -> io::Result<ExitStatus> {
        // Once the child has been waited for, its id may be another's.
        if let Some(status) = self.1 {
            return Ok(status);
        }
        // It leads a group, which holds another solver and whatever that has started.
        #[cfg(unix)]
        let _ = kill_process_group(Pid::from_child(&self.0), Signal::KILL);
        let _ = self.0.kill();
        self.0.wait().map(|status| *self.1.insert(status))
    }
}

impl Drop for KillOnDrop {
    fn drop(&mut self) {
        let _ = self.end();
    }
}

pub(super) fn solve(flat: &Flat, request: &Request, on_solution: &mut OnSolution) -> Outcome {
    supervise(flat, request, on_solution)
        .unwrap_or_else(|error| Status::Unknown(format!("the solver could not be started: {error}")).into())
}

fn supervise(flat: &Flat, request: &Request, on_solution: &mut OnSolution) -> io::Result<Outcome> {
    let program = if let Engine::External(program) = request.engine { Some(program) } else { None };
    let folder = program.map(|_| tempfile::tempdir()).transpose()?;
    let external = program.cloned().zip(folder.as_ref().map(|it| it.path().to_owned()));
    let mut child = KillOnDrop(spawn()?, None);
    let (mut input, mut output) =
        child.0.stdin.take().zip(child.0.stdout.take()).ok_or(io::ErrorKind::BrokenPipe)?;
    let time_left = request.deadline.map(|deadline| deadline.saturating_duration_since(Instant::now()));
    let job = frame(&Job { flat: Cow::Borrowed(flat), request: request.clone(), time_left, external })?;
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
        crashed(&child.end().map_or_else(|error| error.to_string(), |it| it.to_string())).into()
    }))
}

fn spawn() -> io::Result<Child> {
    own_command()?
        .arg(CHILD_COMMAND)
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::null())
        .spawn()
}

/// `None` if the child fell silent before it was done.
fn relay(
    replies: &Receiver<Reply>,
    deadline: Option<Instant>,
    on_solution: &mut OnSolution,
) -> Option<Outcome> {
    loop {
        let reply = replies.recv_timeout(POLL);
        match reply {
            // The child answers even a time limit, so this is a crash however late it is.
            Err(RecvTimeoutError::Disconnected) => return None,
            Ok(Reply::Done(outcome)) => return Some(outcome),
            // The child has not said which bounds it assumed, but `Stopped` claims nothing.
            Ok(Reply::Solution(values)) if on_solution(&values).is_break() => {
                return Some(Status::Stopped.into());
            }
            _ => {}
        }
        if let Some(stop) = reason_to_stop(deadline.and_then(|deadline| deadline.checked_add(GRACE))) {
            return Some(stop.into());
        }
    }
}

/// The child's side, on standard input and output. `exit` must end the process.
pub fn serve_parent(exit: fn(), translate: Translate) -> io::Result<()> {
    let started = Instant::now();
    let Job { flat, request, time_left, external } = read_frame(&mut io::stdin())?;
    let folder = external.as_ref().map(|(_, folder)| folder.clone());
    thread::Builder::new().spawn(move || {
        let _ = io::copy(&mut io::stdin(), &mut io::sink());
        if let Some(folder) = folder {
            let _ = fs::remove_dir_all(folder);
            #[cfg(unix)]
            let _ = kill_current_process_group(Signal::KILL);
        }
        exit();
    })?;
    if let Some(limit) = request.megabytes.filter(|_| external.is_none()) {
        when_memory_passes(limit, move || {
            let reason = format!("the solver passed the limit of {limit} MB, which `--memory-limit` raises");
            let _ = send(&Reply::Done(Status::Unknown(reason).into()));
            exit();
        })?;
    }
    let request = Request { deadline: time_left.and_then(|it| started.checked_add(it)), ..request };
    let on_solution = &mut |values: &[Assigned]| match send(&Reply::Solution(values.into())) {
        Ok(()) => ControlFlow::Continue(()),
        Err(_) => ControlFlow::Break(()),
    };
    send(&Reply::Done(match external {
        Some((program, folder)) => {
            external::solve(&program, &folder, flat.into_owned(), &request, translate, on_solution)
        }
        None => super::solve(&flat, &request, on_solution),
    }))
}

fn send(reply: &Reply) -> io::Result<()> {
    let mut output = io::stdout().lock();
    output.write_all(&frame(reply)?).and_then(|()| output.flush())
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
