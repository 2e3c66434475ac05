//! Old models, from the refusal to the upgrade.

use std::fs;

use super::Project;

const OLD: &str = "include \"all_different_except_0.mzn\";
array[1..3] of var 0..2: x :: is_output;
constraint all_different_except_0(x);
";

fn upgraded(flags: &str) -> String {
    let project = Project::with(&[("old.mzn", OLD)]);
    project.run(&format!("check --select legacy --fix {flags} old.mzn"));
    fs::read_to_string(project.path().join("old.mzn")).unwrap()
}

#[test]
fn an_include_is_replaced_once_its_calls_are() {
    let modern = "include \"all_different.mzn\";
array[1..3] of var 0..2: x :: add_to_output;
constraint all_different(x, {0});
";
    assert_eq!(upgraded(""), modern);
}

#[test]
fn no_fix_needs_more_than_the_target_version() {
    assert_eq!(upgraded("--target-version 2.9.3"), OLD.replace("is_output", "add_to_output"));
    assert_eq!(upgraded("--target-version 2.0"), OLD.replace(" :: is_output", ""));
}

#[test]
fn what_minizinc_rejects_is_verified_and_not_solved() {
    let project = Project::with(&[("old.mzn", OLD), ("new.mzn", &upgraded(""))]);
    let code = |line| project.command(line).output().unwrap().status.code();
    assert_eq!(code("solve old.mzn"), Some(1));
    assert_eq!(code("verify old.mzn new.mzn"), Some(0));
    assert_eq!(code("check --target-version 3 old.mzn"), Some(2));
}
