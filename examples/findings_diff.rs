//! Runs two builds of mzn-lint over a folder of projects, and lists the findings that came and went, by rule.
//! `CONTRIBUTING.md` says when to use it.

#![allow(clippy::print_stdout, clippy::print_stderr)]

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};
use std::process::{Command, ExitCode};
use std::{fmt, fs};

use clap::Parser;
use serde::Deserialize;

/// Lists the findings that differ between two builds. Exits with 1 if any do, and with 2 if a build fails.
#[derive(Parser)]
struct Arguments {
    /// The mzn-lint binary before the change
    old: PathBuf,
    /// The mzn-lint binary after the change
    new: PathBuf,
    /// Each folder directly in this one is checked as a project, and the models directly in it as one more
    folder: PathBuf,
    /// Also list the findings whose message changed
    #[arg(long)]
    messages: bool,
    /// More flags for `mzn-lint check`, after `--`
    #[arg(last = true)]
    flags: Vec<String>,
}

#[derive(Clone, Debug, Deserialize, PartialEq, Eq, PartialOrd, Ord)]
struct Finding {
    rule: String,
    file: String,
    line: u32,
    column: u32,
    severity: String,
    message: String,
}

#[derive(Deserialize)]
struct Report {
    findings: Vec<Finding>,
}

#[derive(Debug, Default, PartialEq)]
struct Changes {
    came: Vec<Finding>,
    went: Vec<Finding>,
}

impl fmt::Display for Finding {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{}:{}:{}: {}: {}", self.file, self.line, self.column, self.severity, self.message)
    }
}

fn main() -> ExitCode {
    match run(&Arguments::parse()) {
        Ok(changes) => {
            print(&changes);
            ExitCode::from(u8::from(!changes.is_empty()))
        }
        Err(message) => {
            eprintln!("error: {message}");
            ExitCode::from(2)
        }
    }
}

fn run(arguments: &Arguments) -> Result<BTreeMap<String, Changes>, String> {
    let (mut old, mut new) = (Vec::new(), Vec::new());
    for project in projects(&arguments.folder)? {
        old.extend(check(&arguments.old, &project, &arguments.flags)?);
        new.extend(check(&arguments.new, &project, &arguments.flags)?);
    }
    Ok(compare(&old, &new, arguments.messages))
}

/// The paths to check for each project.
fn projects(folder: &Path) -> Result<Vec<Vec<PathBuf>>, String> {
    let is_model = |path: &Path| path.extension().is_some_and(|extension| extension == "mzn");
    let has_model =
        |folder: &Path| walkdir::WalkDir::new(folder).into_iter().flatten().any(|file| is_model(file.path()));
    let entries = fs::read_dir(folder).map_err(|error| format!("{}: {error}", folder.display()))?;
    let paths: BTreeSet<PathBuf> = entries.flatten().map(|entry| entry.path()).collect();
    let (folders, files): (Vec<_>, Vec<_>) =
        paths.into_iter().filter(|path| has_model(path)).partition(|path| path.is_dir());
    let mut projects: Vec<Vec<PathBuf>> = folders.into_iter().map(|folder| vec![folder]).collect();
    projects.extend((!files.is_empty()).then_some(files));
    match projects.is_empty() {
        true => Err(format!("{} holds no model", folder.display())),
        false => Ok(projects),
    }
}

fn check(binary: &Path, project: &[PathBuf], flags: &[String]) -> Result<Vec<Finding>, String> {
    let mut command = Command::new(binary);
    command.args(["check", "--isolated", "--format", "json"]).args(flags).args(project);
    let output = command.output().map_err(|error| format!("{}: {error}", binary.display()))?;
    serde_json::from_slice::<Report>(&output.stdout).map(|report| report.findings).map_err(|_| {
        let cause = String::from_utf8_lossy(&output.stderr);
        format!(
            "{} failed on {} ({}): {}",
            binary.display(),
            project[0].display(),
            output.status,
            cause.trim()
        )
    })
}

/// A finding whose severity changed both went and came.
fn compare(old: &[Finding], new: &[Finding], compares_messages: bool) -> BTreeMap<String, Changes> {
    let key = |finding: &Finding| match compares_messages {
        true => finding.clone(),
        false => Finding { message: String::new(), ..finding.clone() },
    };
    let only_in = |own: &[Finding], other: &[Finding]| -> Vec<Finding> {
        let known: BTreeSet<Finding> = other.iter().map(key).collect();
        own.iter().filter(|finding| !known.contains(&key(finding))).cloned().collect()
    };
    let mut by_rule = BTreeMap::<String, Changes>::new();
    for finding in only_in(old, new) {
        by_rule.entry(finding.rule.clone()).or_default().went.push(finding);
    }
    for finding in only_in(new, old) {
        by_rule.entry(finding.rule.clone()).or_default().came.push(finding);
    }
    by_rule
}

fn print(by_rule: &BTreeMap<String, Changes>) {
    for (rule, Changes { came, went }) in by_rule {
        println!("{rule}: {} came, {} went", came.len(), went.len());
        went.iter().for_each(|finding| println!("  - {finding}"));
        came.iter().for_each(|finding| println!("  + {finding}"));
    }
    let came: usize = by_rule.values().map(|changes| changes.came.len()).sum();
    let went: usize = by_rule.values().map(|changes| changes.went.len()).sum();
    println!("In all: {came} came, {went} went.");
}

#[cfg(test)]
mod tests {
    use super::*;

    fn finding(rule: &str, line: u32, severity: &str, message: &str) -> Finding {
        let [rule, file, severity, message] = [rule, "model.mzn", severity, message].map(String::from);
        Finding { rule, file, line, column: 1, severity, message }
    }

    #[test]
    fn a_new_severity_is_a_change_and_a_new_message_only_on_request() {
        let old = [finding("a/a", 1, "warning", "one"), finding("b/b", 2, "warning", "two")];
        let new = [finding("a/a", 1, "warning", "reworded"), finding("b/b", 2, "note", "two")];
        let demoted = Changes { came: vec![new[1].clone()], went: vec![old[1].clone()] };
        assert_eq!(compare(&old, &new, false), BTreeMap::from([("b/b".into(), demoted)]));
        assert_eq!(compare(&old, &new, true).keys().collect::<Vec<_>>(), ["a/a", "b/b"]);
        assert!(compare(&old, &old, true).is_empty());
    }
}
