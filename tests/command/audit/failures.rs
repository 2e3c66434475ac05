//! Whatever befalls one job is a row in the report.

use std::ffi::OsStr;
use std::os::unix::ffi::OsStrExt;

use super::{audit, results_in, rows};
use crate::command::processes::{child_of, signal, wait_for};
use crate::command::{ENDLESS, Project, Run, TRAP, TRAP_RULE};

/// Sends the signal to the process that solves the first of two models.
fn signalled(name: &str) -> (Project, Run) {
    let project = Project::with(&[("p/a.mzn", ENDLESS), ("p/b.mzn", TRAP)]);
    let run = project.command("audit p --solve -t 0 -j 1 --fail-on error -o out").spawn().unwrap();
    signal(name, &wait_for(|| child_of(&run, "process\0solve")));
    let run = run.wait_with_output().unwrap().into();
    (project, run)
}

#[test]
fn a_crash_is_a_row_and_the_other_jobs_go_on() {
    let (project, run) = signalled("ABRT");
    assert!(run.code == 1 && run.err.contains("a.mzn: solve failed: it crashed"), "{run:?}");
    assert_eq!(rows(&results_in(&project, "out"), &["/solve/status"]), ["crashed", "done"]);
    assert!(project.read("out/jobs.csv").contains(",crashed,"));
    assert_eq!(project.read("out/results.journal").lines().count(), 3);
}

#[test]
fn a_job_that_is_ended_from_outside_is_left_for_the_next_run() {
    let (project, _) = signalled("TERM");
    assert_eq!(rows(&results_in(&project, "out"), &["/solve/status"]), ["killed", "done"]);
    assert!(!project.read("out/results.journal").contains("a.mzn"));
}

#[test]
fn a_job_over_a_limit_is_a_row() {
    let project = Project::with(&[("p/a.mzn", &"constraint 1 < 2;\n".repeat(200_000))]);
    let status = |limit: &str| rows(&audit(&project, &format!("p {limit}"), "out"), &["/check/status"]);
    assert_eq!(status("--time-limit 1"), ["time-out"]);
    assert_eq!(status("--memory-limit 1"), ["out-of-memory"]);
}

#[test]
fn an_unreadable_file_is_a_finding() {
    let project = Project::with(&[("p/a/a.mzn", "\0\0\0\0\0\0"), ("p/b/b.mzn", TRAP)]);
    std::os::unix::fs::symlink("nowhere", project.path().join("p/b/gone.dzn")).unwrap();
    let results = audit(&project, "p --solve", "out");
    let found = rows(&results, &["/findings/0/file", "/findings/0/rule"]);
    assert_eq!(found, ["a/a.mzn syntax/unreadable", "b/b.mzn opt/hidden-length"]);
    assert_eq!(results["jobs"][1]["findings"][1]["file"], "b/gone.dzn");
}

#[test]
fn a_job_does_not_fail_of_what_its_process_did_before() {
    let project = Project::with(&[("p/a.mzn", ENDLESS), ("p/b.mzn", "constraint false;")]);
    let run = project.command("audit p --solve -t 0 -j 1 -o out").spawn().unwrap();
    let solver = wait_for(|| child_of(&run, "process\0solve"));
    signal("ABRT", &child_of(&run, "process\0check").unwrap());
    signal("ABRT", &solver);
    run.wait_with_output().unwrap();
    let found = rows(&results_in(&project, "out"), &["/check/status", "/answer/status"]);
    assert_eq!(found[1], "done unsatisfiable");
}

#[test]
fn a_name_that_is_not_unicode_is_checked() {
    let (project, name) = (Project::with(&[("p/a.mzn", TRAP)]), OsStr::from_bytes(b"p/caf\xe9.mzn"));
    std::fs::rename(project.path().join("p/a.mzn"), project.path().join(name)).unwrap();
    assert_eq!(rows(&audit(&project, "p", "out"), &["/findings/0/rule"]), [TRAP_RULE]);
}
