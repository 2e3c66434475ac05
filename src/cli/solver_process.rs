//! The hidden command that runs the solver for a parent process.

use std::process::{self, ExitCode};

use super::Failure;
use crate::solve;

pub(super) fn run() -> Result<ExitCode, Failure> {
    solve::serve_parent(|| process::exit(1))
        .map_err(|error| Failure(format!("this command is for mzn-lint's own use: {error}")))?;
    Ok(ExitCode::SUCCESS)
}
