//! Runs a command to its end, and measures it. Needs GNU `time` and `timeout`.

use std::ffi::OsStr;
use std::fs;
use std::process::Command;
use std::time::{Duration, Instant};

use super::Result;

pub const BINARY: &str = env!("CARGO_BIN_EXE_mzn-lint");

pub struct Measured {
    pub code: Option<i32>,
    pub out: String,
    pub seconds: f64,
    /// Of the largest of its processes.
    pub megabytes: f64,
}

pub fn measure(program: &str, flags: &[&str], files: &[&OsStr], limit: Duration) -> Result<Measured> {
    let report = tempfile::NamedTempFile::new()?;
    let mut command = Command::new("time");
    command.args(["--quiet", "--format=%M", "--output"]).arg(report.path());
    command.args(["timeout", &limit.as_secs().to_string(), program]).args(flags).args(files);
    let start = Instant::now();
    let output = command.output().map_err(|cause| format!("cannot run GNU time: {cause}"))?;
    Ok(Measured {
        seconds: start.elapsed().as_secs_f64(),
        code: output.status.code(),
        out: String::from_utf8_lossy(&output.stdout).into_owned(),
        megabytes: fs::read_to_string(report.path())?.trim().parse::<f64>()? / 1024.0,
    })
}
