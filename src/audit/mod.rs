//! Checks a whole archive of models with their data, and writes one report on it. See `docs/audits.md`.

mod archive;
mod features;
mod findings;
mod journal;
mod merge;
mod options;
mod plan;
mod report;
mod results;
mod run;
mod shard;
mod solving;
mod steps;
mod verdicts;

use std::fmt;
use std::path::Path;

pub use archive::Archive;
pub use merge::merge;
pub use options::Options;
pub use report::{require_replaceable, summary, worst_severity, write_reports};
pub use results::{Job, Results};
pub use run::{Event, Run};
pub use shard::Shard;
pub use steps::{STEP_COMMAND, Task, serve_parent};

/// Why an audit could not be made.
#[derive(Debug)]
pub struct Error(pub String);

impl Error {
    fn cannot(verb: &str, path: &Path, cause: impl fmt::Display) -> Error {
        Error(format!("cannot {verb} `{}`: {cause}", path.display()))
    }

    fn of(cause: impl fmt::Display) -> Error {
        Error(cause.to_string())
    }
}
