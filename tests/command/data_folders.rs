//! A folder that is named as data is read or refused.

use super::Project;
use super::data::assert_findings;

fn project() -> Project {
    Project::with(&[
        ("m.mzn", "0..5: n; int: m;"),
        ("data/a.dzn", "n = 1; m = 1;"),
        ("data/more/b.json", r#"{"n": 6, "m": 1}"#),
        ("data/short.dzn", "n = 1;"),
        ("data/metadata.json", r#"{"author": "me"}"#),
    ])
}

#[test]
fn each_file_is_an_instance_of_the_only_model() {
    let run = project().run("m.mzn data --format json");
    assert_findings(
        &run,
        &["error data/outside-domain data/more/b.json", "error data/missing-parameter data/short.dzn"],
    );
    assert!(run.err.contains("metadata.json` is left out"), "{run:?}");
}

#[test]
fn files_named_beside_the_folder_join_each_instance() {
    let project = Project::with(&[
        ("m.mzn", "0..5: n; int: m;"),
        ("data/base.dzn", "m = 1;"),
        ("data/a.dzn", "n = 6;"),
    ]);
    assert_findings(
        &project.run("m.mzn data/base.dzn data --format json"),
        &["error data/outside-domain data/a.dzn"],
    );
}

#[test]
fn files_that_may_complete_each_other_get_one_note_each() {
    let project = Project::with(&[
        ("m.mzn", "int: k; int: n; int: m;"),
        ("data/a.dzn", "n = 1; k = 1;"),
        ("data/base.dzn", "m = 1;"),
    ]);
    let expected = [
        "note data/missing-parameter data/a.dzn:1:1 this file gives no value for `m`",
        "note data/missing-parameter data/base.dzn:1:1 this file gives no value for `k`, `n`",
    ];
    assert_findings(&project.run("m.mzn data --format json"), &expected);
}

#[test]
fn a_folder_that_cannot_be_paired_is_refused() {
    let project = project();
    project.write("notes/todo.txt", "");
    project.run("m.mzn notes").assert_refused("`notes` holds no model, and no .dzn or .json data");
    project.write("other.mzn", "int: n;");
    project.run("m.mzn other.mzn data").assert_refused("`data` is data for exactly one model");
}

#[test]
fn files_that_are_included_or_configured_are_read_as_they_would_be_anyway() {
    let project = Project::with(&[
        ("one.mzn", "0..5: n; include \"data/one.dzn\";"),
        ("two.mzn", "0..5: n;"),
        ("data/one.dzn", "n = 6;"),
        ("data/two.dzn", "n = 7;"),
        ("mzn-lint.toml", "[data]\n\"two.mzn\" = [\"data/two.dzn\"]\n"),
    ]);
    assert_eq!(project.places("one.mzn two.mzn data"), ["data/one.dzn:1:5", "data/two.dzn:1:5"]);
}
