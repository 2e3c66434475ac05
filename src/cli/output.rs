//! Standard output, standard error and report files.

use std::fs::{self, File};
use std::io::{self, BufWriter, IsTerminal, Write};
use std::path::Path;
use std::sync::atomic::{AtomicBool, Ordering};
use std::{env, fmt};

use super::Failure;
use crate::diagnostic::{self, Resolver};
use crate::finding::{Finding, Severity};
use crate::model::Model;
use crate::report::{self, Colour, visible};
use crate::source::Sources;

/// For a command whose result is one report.
#[derive(Clone, Copy, clap::ValueEnum)]
pub enum Format {
    Text,
    Json,
}

pub fn colour_of(stream: &impl IsTerminal) -> Colour {
    let declined = || {
        env::var_os("NO_COLOR").is_some_and(|value| !value.is_empty())
            || env::var_os("TERM").is_some_and(|terminal| terminal == "dumb")
    };
    if stream.is_terminal() && !declined() { Colour::On } else { Colour::Off }
}

/// A reader that stops early, as `head` does, is no failure.
pub fn to_stdout(write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<(), Failure> {
    match buffered(io::stdout().lock(), write) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            Err(Failure(format!("cannot write to standard output: {error}")))
        }
        outcome => {
            IS_CLOSED.fetch_or(outcome.is_err(), Ordering::Relaxed);
            Ok(())
        }
    }
}

static IS_CLOSED: AtomicBool = AtomicBool::new(false);

/// Whether the reader of standard output has gone, so that more work is pointless.
pub fn is_closed() -> bool {
    IS_CLOSED.load(Ordering::Relaxed)
}

/// The model's own text for standard error.
pub fn print_trace(text: &str) {
    _ = io::stderr().write_all(text.as_bytes());
}

/// If that fails, there is nowhere left to say so.
pub fn to_stderr(write: impl FnOnce(&mut dyn Write) -> io::Result<()>) {
    _ = buffered(io::stderr().lock(), write);
}

/// Makes the file's folder if need be.
pub fn to_file(path: &Path, write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<(), Failure> {
    (path.parent().map_or(Ok(()), fs::create_dir_all))
        .and_then(|()| unshare(path))
        .and_then(|()| buffered(File::create(path)?, write))
        .map_err(|error| Failure(format!("cannot write `{}`: {error}", path.display())))
}

/// Another name of the file may be a model that this run does not read, so the link is cut first.
#[cfg(unix)]
fn unshare(path: &Path) -> io::Result<()> {
    use std::os::unix::fs::MetadataExt;
    match fs::symlink_metadata(path) {
        Ok(file) if file.is_file() && file.nlink() > 1 => fs::remove_file(path),
        _ => Ok(()),
    }
}

#[cfg(not(unix))]
fn unshare(_: &Path) -> io::Result<()> {
    Ok(())
}

fn buffered(stream: impl Write, write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> io::Result<()> {
    let mut out = BufWriter::with_capacity(1 << 16, stream);
    write(&mut out)?;
    out.flush()
}

/// One line on standard error. If that fails, there is nowhere left to say so.
pub fn print_message(level: &str, message: &dyn fmt::Display) {
    _ = writeln!(io::stderr(), "{level}: {}", visible(&message.to_string()));
}

/// Prints the model's errors and any data that is read otherwise than it is written. Says whether there are errors.
pub fn print_errors(model: &Model) -> bool {
    let is_error = |finding: &Finding| finding.severity == Severity::Error;
    let shown =
        model.findings.iter().filter(|finding| is_error(finding) || finding.rule.starts_with("data/"));
    let shown: Vec<Finding> = shown.cloned().collect();
    if !shown.is_empty() {
        print_findings(&model.sources, &shown);
    }
    shown.iter().any(is_error)
}

/// Findings as text on standard error, for a command whose standard output is its result.
pub fn print_findings(sources: &Sources, findings: &[Finding]) {
    let mut resolver = Resolver::new(sources);
    let findings = diagnostic::in_order(findings.iter().map(|finding| resolver.resolve(finding)).collect());
    let colour = colour_of(&io::stderr());
    _ = buffered(io::stderr().lock(), |out| report::write_findings(&findings, colour, out));
}
