//! The steps of jobs, in a child process whose working folder is the archive.

use std::ffi::OsString;
use std::io;
use std::path::Path;
use std::sync::Arc;
use std::time::Instant;

use serde::{Deserialize, Serialize};

use super::features::{self, Features};
use super::findings::{StoredEdit, StoredFinding};
use super::solving::{self, Answer};
use super::verdicts::FixVerdict;
use super::{Archive, Error, Options};
use crate::config::Settings;
use crate::diagnostic::{self, Diagnostic};
use crate::facts::Facts;
use crate::lint::{self, fix::Budget};
use crate::model::{Inputs, Model};
use crate::process::resident_megabytes;
use crate::solve::Engine;
use crate::source::SourceFile;
use crate::worker;

/// The hidden subcommand that calls `serve_parent`.
pub const STEP_COMMAND: &str = "audit-process";
/// To start a process takes as long as a typical check, so one goes on checking until it holds this much.
const FRESH_MEGABYTES: u64 = 48;

#[derive(Clone, Copy, PartialEq, Serialize, clap::ValueEnum)]
#[serde(rename_all = "lowercase")]
pub enum Task {
    Check,
    Verify,
    Solve,
}

/// Its paths need not be Unicode.
#[derive(Serialize, Deserialize)]
pub struct Order {
    pub options: Options,
    pub model: OsString,
    pub data: Vec<OsString>,
}

#[derive(Serialize, Deserialize)]
pub enum Reply {
    Findings(Vec<StoredFinding>),
    Features(Features),
    Verdict {
        edits: Vec<StoredEdit>,
        verdict: FixVerdict,
    },
    /// Each replaces the one before.
    Answer(Answer),
    Done {
        /// Whether the process may take another job.
        is_fresh: bool,
    },
}

/// The task is an argument, so that a list of processes shows it.
pub fn serve_parent(task: Task, exit: worker::Exit) -> Result<(), Error> {
    let archive = Archive::open(Path::new("."))?;
    for (count, order) in worker::orders::<Order>(exit).map_err(Error::of)?.into_iter().enumerate() {
        if count == 0 && order.options.memory_limit_mb > 0 {
            worker::limit_memory(order.options.memory_limit_mb, exit).map_err(Error::of)?;
        }
        step(task, &order, &archive)?;
    }
    Ok(())
}

fn step(task: Task, Order { options, model, data }: &Order, archive: &Archive) -> Result<(), Error> {
    let deadline = options.time_limit().and_then(|it| Instant::now().checked_add(it));
    let settings = options.configs(Path::new(""))?.settings_for(model.as_ref()).map_err(Error::of)?;
    let mut unread = Vec::new();
    let mut read =
        |path: &OsString| SourceFile::open(path.as_ref()).map(Arc::new).map_err(|it| unread.push(it)).ok();
    let (main, data) = (read(model), data.iter().filter_map(read).collect());
    let mut findings: Vec<Diagnostic> = unread.iter().map(lint::unreadable).collect();
    settings.policy.apply(model.as_ref(), &mut findings);
    let outcome = match (task, main.map(|it| settings.inputs(it, data)), unread.first()) {
        (Task::Check, Some(inputs), _) => check(&inputs, findings, &settings, archive),
        (Task::Verify, Some(inputs), None) => verify(
            &inputs,
            &settings,
            archive,
            Budget { time: options.time_limit(), engine: Engine::InProcess },
        ),
        (Task::Solve, Some(inputs), None) => {
            // If the parent is gone, so is this process in a moment.
            solving::solve(&Model::load(&inputs), deadline, &mut |it| _ = worker::reply(&Reply::Answer(it)));
            Ok(())
        }
        (Task::Solve, _, Some(file)) => worker::reply(&Reply::Answer(Answer::refused(file.to_string()))),
        (Task::Check, None, _) => reply_findings(findings, archive),
        _ => Ok(()),
    };
    let is_fresh = task == Task::Check && resident_megabytes().is_some_and(|it| it < FRESH_MEGABYTES);
    outcome.and_then(|()| worker::reply(&Reply::Done { is_fresh })).map_err(Error::of)
}

fn check(
    inputs: &Inputs,
    mut findings: Vec<Diagnostic>,
    settings: &Settings,
    archive: &Archive,
) -> io::Result<()> {
    let model = Model::load(inputs);
    let facts = Facts::new(&model);
    findings.extend(lint::check_loaded(&facts, &settings.policy).findings);
    reply_findings(findings, archive)?;
    worker::reply(&Reply::Features(features::of(&facts, archive)))
}

fn reply_findings(findings: Vec<Diagnostic>, archive: &Archive) -> io::Result<()> {
    let stored = diagnostic::in_order(findings).iter().map(|it| StoredFinding::of(it, archive)).collect();
    worker::reply(&Reply::Findings(stored))
}

/// Each fix is tried alone, on the model as it is written.
fn verify(inputs: &Inputs, settings: &Settings, archive: &Archive, mut budget: Budget) -> io::Result<()> {
    let findings = settings.check(inputs).in_order();
    let mut left: usize = findings.iter().map(|it| it.fixes.len()).sum();
    for finding in &findings {
        for (fix, stored) in finding.fixes.iter().zip(StoredFinding::of(finding, archive).fixes) {
            let verdict = FixVerdict::from(lint::fix::try_alone(inputs, fix, &mut budget, left));
            worker::reply(&Reply::Verdict { edits: stored.edits, verdict })?;
            left -= 1;
        }
    }
    Ok(())
}
