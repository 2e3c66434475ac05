//! A child process of our own binary that trades lines of JSON with us. Whatever befalls it, we go on.
//!
//! The child ends when its input closes, so it never outlives its parent.

use std::ffi::OsStr;
use std::fmt;
use std::io::{self, BufRead, BufReader, Read, Write};
use std::path::Path;
use std::process::{Child, ChildStdin, ExitStatus, Stdio};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::thread::{self, JoinHandle};
use std::time::{Duration, Instant};

use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::process::{own_command, when_memory_passes};

/// How much is kept of the end of a child's standard error.
const LAST_WORDS: usize = 2048;
const ORPHANED: i32 = 1;
const OVER_MEMORY_LIMIT: i32 = 12;

/// Ends the process with a code, whatever its other threads are doing.
pub type Exit = fn(i32) -> !;

pub struct Worker<Reply> {
    child: Child,
    orders: ChildStdin,
    replies: Receiver<Reply>,
    last_words: Option<JoinHandle<String>>,
}

/// Why no reply came.
#[derive(Debug)]
pub enum Silence {
    TimeOut,
    OutOfMemory,
    /// From outside, as by a scheduler.
    Killed(String),
    Crashed(String),
}

impl fmt::Display for Silence {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Silence::TimeOut => f.write_str("it ran out of time"),
            Silence::OutOfMemory => f.write_str("it ran out of memory"),
            Silence::Killed(how) => write!(f, "it was ended from outside ({how})"),
            Silence::Crashed(how) => write!(f, "it crashed ({how})"),
        }
    }
}

impl<Reply: DeserializeOwned + Send + 'static> Worker<Reply> {
    pub fn start(arguments: &[&OsStr], folder: Option<&Path>) -> io::Result<Worker<Reply>> {
        let mut command = own_command()?;
        command.args(arguments).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        command.env("RUST_BACKTRACE", "0");
        if let Some(folder) = folder {
            command.current_dir(folder);
        }
        let mut child = command.spawn()?;
        let pipes = child.stdin.take().zip(child.stdout.take()).zip(child.stderr.take());
        let ((orders, output), errors) = pipes.ok_or(io::ErrorKind::BrokenPipe)?;
        let (sender, replies) = mpsc::channel();
        let mut worker = Worker { child, orders, replies, last_words: None };
        thread::Builder::new().spawn(move || messages(output).try_for_each(|it| sender.send(it).ok()))?;
        worker.last_words = Some(thread::Builder::new().spawn(move || end_of(errors))?);
        Ok(worker)
    }

    /// If the child is gone, the next `receive` says why.
    pub fn send(&mut self, order: &impl Serialize) {
        _ = write_message(&mut self.orders, order);
    }

    /// After an error, the worker is of no more use.
    pub fn receive(&mut self, deadline: Option<Instant>) -> Result<Reply, Silence> {
        let patience = deadline.map_or(Duration::MAX, |it| it.saturating_duration_since(Instant::now()));
        match self.replies.recv_timeout(patience) {
            Ok(reply) => Ok(reply),
            Err(RecvTimeoutError::Timeout) => Err(Silence::TimeOut),
            Err(RecvTimeoutError::Disconnected) => {
                _ = self.child.kill();
                let status = self.child.wait().map_err(|error| Silence::Crashed(error.to_string()))?;
                let last_words = self.last_words.take().and_then(|it| it.join().ok()).unwrap_or_default();
                Err(cause_of_death(status, &last_words))
            }
        }
    }
}

impl<Reply> Drop for Worker<Reply> {
    fn drop(&mut self) {
        _ = self.child.kill();
        _ = self.child.wait();
    }
}

fn cause_of_death(status: ExitStatus, last_words: &str) -> Silence {
    // As Rust, tree-sitter and the system put it.
    const NO_MEMORY: [&str; 3] = ["memory allocation of", "failed to allocate", "Cannot allocate memory"];
    if status.code() == Some(OVER_MEMORY_LIMIT) || NO_MEMORY.iter().any(|it| last_words.contains(it)) {
        return Silence::OutOfMemory;
    }
    // Hang-up, interrupt, kill and terminate.
    #[cfg(unix)]
    if matches!(std::os::unix::process::ExitStatusExt::signal(&status), Some(1 | 2 | 9 | 15)) {
        return Silence::Killed(status.to_string());
    }
    let last_line = last_words.lines().rfind(|it| !it.is_empty() && !it.starts_with("note:"));
    Silence::Crashed(last_line.map_or(status.to_string(), |line| format!("{status}: {line}")))
}

fn end_of(mut stream: impl Read) -> String {
    let mut kept = Vec::new();
    while stream.by_ref().take(LAST_WORDS as u64).read_to_end(&mut kept).is_ok_and(|count| count > 0) {
        kept.drain(..kept.len().saturating_sub(LAST_WORDS));
    }
    String::from_utf8_lossy(&kept).into_owned()
}

fn messages<T: DeserializeOwned>(stream: impl Read) -> impl Iterator<Item = T> {
    BufReader::new(stream).lines().map_while(|line| serde_json::from_str(&line.ok()?).ok())
}

fn write_message(stream: &mut impl Write, message: &impl Serialize) -> io::Result<()> {
    let mut line = serde_json::to_vec(message)?;
    line.push(b'\n');
    stream.write_all(&line)?;
    stream.flush()
}

/// The child's side.
pub fn orders<Order: DeserializeOwned + Send + 'static>(exit: Exit) -> io::Result<Receiver<Order>> {
    let (sender, orders) = mpsc::channel();
    thread::Builder::new().spawn(move || {
        messages(io::stdin()).for_each(|order| _ = sender.send(order));
        exit(ORPHANED)
    })?;
    Ok(orders)
}

pub fn reply(message: &impl Serialize) -> io::Result<()> {
    write_message(&mut io::stdout().lock(), message)
}

/// Ends this child once it holds more.
pub fn limit_memory(megabytes: u64, exit: Exit) -> io::Result<()> {
    when_memory_passes(megabytes, move || exit(OVER_MEMORY_LIMIT))
}
