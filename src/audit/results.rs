//! The results of an audit, as users store them. Within a version, fields are only ever added.

use std::collections::BTreeMap;
use std::fs::{self, File};
use std::io::Read;
use std::path::Path;
use std::time::Instant;

use serde::{Deserialize, Serialize};

use super::features::Features;
use super::findings::StoredFinding;
use super::solving::Answer;
use super::{Error, Options, Shard};
use crate::source::has_extension;
use crate::worker::Silence;

pub const FORMAT: &str = "mzn-lint-audit";
pub const VERSION: u32 = 1;

#[derive(Serialize, Deserialize)]
pub struct Results {
    pub format: String,
    pub version: u32,
    /// The version of mzn-lint.
    pub tool: String,
    pub options: Options,
    pub shard: Shard,
    pub plan: Outline,
    pub left_out: Vec<LeftOut>,
    pub jobs: Vec<Job>,
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Outline {
    pub jobs: usize,
    pub digest: String,
}

/// A data file that no model takes, or a folder that cannot be listed.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct LeftOut {
    pub path: String,
    pub reason: String,
}

/// One model with one instance.
#[derive(Clone, Serialize, Deserialize)]
pub struct Job {
    pub year: Option<u16>,
    pub problem: String,
    pub model: String,
    pub data: Vec<String>,
    /// A digest of each file that the outcome depends on.
    pub inputs: BTreeMap<String, String>,
    pub check: Step,
    /// None unless it was asked for and had something to do, and likewise `solve`.
    pub verify: Option<Step>,
    pub solve: Option<Step>,
    pub answer: Option<Answer>,
    pub features: Features,
    pub findings: Vec<StoredFinding>,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Step {
    pub status: Status,
    pub message: Option<String>,
    pub seconds: f64,
}

#[derive(Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Status {
    Done,
    TimeOut,
    OutOfMemory,
    Crashed,
    Killed,
}

impl Results {
    /// Judged by how the file starts, as we write it.
    pub fn are_in(path: &Path) -> bool {
        let mut start = [0; 40];
        let is_read = has_extension(path, "json")
            && path.is_file()
            && File::open(path).and_then(|mut it| it.read_exact(&mut start)).is_ok();
        is_read && String::from_utf8_lossy(&start).contains(&format!(r#""format": "{FORMAT}""#))
    }

    pub fn read(path: &Path) -> Result<Results, Error> {
        #[derive(Deserialize)]
        struct Head {
            format: String,
            version: u32,
        }
        let refused = |cause: String| Error::cannot("use", path, format!("{cause}; it is left as it is"));
        let damaged =
            |error: serde_json::Error| refused(format!("it is damaged, or not an audit's results ({error})"));
        if path.exists() && !path.is_file() {
            return Err(refused("it is not a file".into()));
        }
        let bytes = fs::read(path).map_err(|error| Error::cannot("read", path, error))?;
        match serde_json::from_slice(&bytes).map_err(damaged)? {
            Head { format, .. } if format != FORMAT => {
                return Err(refused("it is not an audit's results".into()));
            }
            Head { version: VERSION, .. } => {}
            Head { version, .. } => {
                return Err(refused(format!(
                    "it has version {version}, and this mzn-lint reads version {VERSION}"
                )));
            }
        }
        let results: Results = serde_json::from_slice(&bytes).map_err(damaged)?;
        match (results.jobs.len(), results.shard.positions(results.plan.jobs).len()) {
            (found, due) if found == due => Ok(results),
            (found, due) => {
                Err(refused(format!("it is damaged: it holds {found} jobs, and should hold {due}")))
            }
        }
    }
}

impl Job {
    pub fn title(&self) -> String {
        let file_name = |path: &String| path.rsplit('/').next().unwrap_or(path).to_owned();
        [self.model.clone()].into_iter().chain(self.data.iter().map(file_name)).collect::<Vec<_>>().join(" ")
    }

    pub fn steps(&self) -> impl Iterator<Item = (&'static str, &Step)> {
        let all =
            [("check", Some(&self.check)), ("verify", self.verify.as_ref()), ("solve", self.solve.as_ref())];
        all.into_iter().filter_map(|(name, step)| Some((name, step?)))
    }

    /// The name of the first step that did not finish, and why.
    pub fn failure(&self) -> Option<(&'static str, &str)> {
        let (name, step) = self.steps().find(|it| it.1.status != Status::Done)?;
        Some((name, step.message.as_deref().unwrap_or_default()))
    }

    pub fn status(&self) -> Status {
        self.steps().map(|it| it.1.status).find(|&it| it != Status::Done).unwrap_or(Status::Done)
    }

    pub fn seconds(&self) -> f64 {
        self.steps().map(|it| it.1.seconds).sum()
    }
}

impl Step {
    pub fn new(start: Instant, outcome: Result<(), Silence>) -> Step {
        let status = match outcome {
            Ok(()) => Status::Done,
            Err(Silence::TimeOut) => Status::TimeOut,
            Err(Silence::OutOfMemory) => Status::OutOfMemory,
            Err(Silence::Crashed(_)) => Status::Crashed,
            Err(Silence::Killed(_)) => Status::Killed,
        };
        let seconds = start.elapsed().as_millis() as f64 / 1000.0;
        Step { status, message: outcome.err().map(|it| it.to_string()), seconds }
    }
}

/// How the results spell a variant that holds nothing.
pub fn spelling(variant: impl Serialize) -> String {
    serde_json::to_value(variant).ok().and_then(|it| it.as_str().map(str::to_owned)).unwrap_or_default()
}
