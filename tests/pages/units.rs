//! Runs the examples of `docs/units.md`, and the models in `fixtures/units/`, whose carets mark every error.

use std::fs;
use std::path::Path;

use mzn_lint::{Diagnostic, Options, Severity};

use super::example::{self, Example};
use super::{Problem, lint, problems_of_examples, with_fixes};

fn is_error(found: &Diagnostic) -> bool {
    found.severity == Severity::Error
}

fn errors(code: &str) -> Vec<Diagnostic> {
    mzn_lint::check("model.mzn", code, &Options::default()).into_iter().filter(is_error).collect()
}

fn listed(name: &str, problems: Vec<Problem>) -> String {
    problems.into_iter().map(|(line, problem)| format!("{name}:{line}: {problem}\n")).collect()
}

/// The name and the example of each model in a folder of `fixtures/units/`.
fn fixtures(folder: &str) -> std::io::Result<Vec<(String, Example)>> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("fixtures/units").join(folder);
    let read = |path: &Path| Ok((path.display().to_string(), Example::of_file(&fs::read_to_string(path)?)));
    fs::read_dir(folder)?.map(|entry| read(&entry?.path())).collect()
}

#[test]
fn the_examples_of_the_guide_do_what_it_says() {
    let examples = example::read_all(include_str!("../../docs/units.md")).unwrap();
    let failures = listed("docs/units.md", problems_of_examples(&examples, is_error));
    assert!(failures.is_empty(), "{failures}");
}

#[test]
fn each_fixture_has_the_errors_that_it_marks() {
    let mut failures = String::new();
    for folder in ["slips", "rules", "bad_input", "comments"] {
        for (name, example) in fixtures(folder).unwrap() {
            failures += &listed(&name, problems_of_examples(&[example], is_error));
        }
    }
    assert!(failures.is_empty(), "{failures}");
}

#[test]
fn the_suggested_fixes_mend_each_slip_and_each_unwritten_conversion() {
    for (name, example) in fixtures("slips").unwrap().into_iter().chain(fixtures("comments").unwrap()) {
        let found: Vec<Diagnostic> = lint(&example).into_iter().filter(is_error).collect();
        let unfixed = found.iter().filter(|found| found.fixes.is_empty()).count();
        let mended = with_fixes(&example.code, &found).unwrap();
        let left: Vec<String> = errors(&mended).into_iter().map(|found| found.message).collect();
        assert_eq!(left.len(), unfixed, "{name}: {left:#?}\n{mended}");
    }
}

#[test]
fn a_mismatch_labels_both_declarations_and_suggests_the_unused_name() {
    let found = errors(
        "include \"units.mzn\";\nint@kg: tare;\nint@kg: cargo;\nint@euro: fee;\nint@tonne: limit;\n\
         var 0..9: n;\nconstraint tare >= 0 /\\ n * fee <= 1@kg /\\ fee <= limit;",
    );
    assert_eq!(found[0].fixes[0].title, "write `cargo` for `fee`");
    let labels: Vec<_> = found[1].related.iter().map(|it| (it.location.start().line, &*it.message)).collect();
    assert!(labels.contains(&(4, "`fee` is in `euro`")) && labels.contains(&(5, "`limit` is in `tonne`")));
}

#[test]
fn a_long_chain_or_cycle_of_units_is_one_error_at_most() {
    let chain = |factor: u32, last: &str| {
        let units: String = (0..3000).map(|n| format!("unit d: u{n} = {factor} @ u{};\n", n + 1)).collect();
        errors(&format!("unit type d;\n{units}unit d: u3000{last};\nint@u0: a;\nint@u3000: b = a;")).len()
    };
    assert_eq!([chain(1, ""), chain(2, ""), chain(2, " = 2 @ u0")], [0, 1, 1]);
}
