//! MiniZinc 2.10's dialect of JSON. Each verdict and value here is the one that it gives.

use std::path::Path;

use super::data::{assert_findings, findings};
use super::{Project, Run};

fn on_fixture(name: &str, command: &str) -> Run {
    let project = Project::with(&[]);
    for file in [format!("{name}.mzn"), format!("{name}.json")] {
        project.write(
            &file,
            std::fs::read(Path::new(env!("CARGO_MANIFEST_DIR")).join("fixtures/json").join(&file)).unwrap(),
        );
    }
    project.run(&format!("{command} {name}.mzn {name}.json"))
}

fn with_value(declaration: &str, value: &str) -> Project {
    let model = format!("enum E = {{A, B}}; {declaration}: x; output [show(x)];");
    Project::with(&[("m.mzn", &model), ("d.json", &format!("{{\"x\": {value}}}"))])
}

#[test]
fn what_minizinc_refuses_is_one_error_in_the_data() {
    let cases = [
        ("arrarr", "array of arrays"),
        ("ctor4", "constructor"),
        ("dup", "already has a value"),
        ("empty", "empty JSON object"),
        ("enumrange", "two numbers"),
        ("expplus", "`+`"),
        ("listrange", "a set with ranges"),
        ("ragged", "empty JSON object"),
        ("tup", "in a tuple"),
        ("under", "no value for `_n`"),
    ];
    for (name, cause) in cases {
        let found = findings(&on_fixture(name, "check --format json"));
        let is_right =
            |found: &str| found.starts_with("error") && found.contains(".json:") && found.contains(cause);
        assert!(found.len() == 1 && is_right(&found[0]), "{name}: {found:?}");
    }
    let values = [
        ("array[1..2, 1..2] of int", "[[1, 2, 3], [4]]", "has length 1"),
        ("array[int, int] of int", "[1, 2, 3, 4]", "nest the lists"),
        ("array[1..2] of set of int", "[[1], [2, 3]]", "a set is written"),
        ("set of E", r#"{"set": ["A", {"e": "B"}]}"#, "written alike"),
        ("E", r#"{"e": "A", "z": 1}"#, "a member of an enum"),
        ("int", "1,", "a comma cannot end"),
        ("float", "1e999", "too large"),
        ("bool", "True", "`true`"),
        ("string", r#""\uZZ""#, "hexadecimal"),
        ("string", "\"open", "not closed"),
        ("int", &"[".repeat(100_000), "nests more than"),
    ];
    for (declaration, value, cause) in values {
        let found = findings(&with_value(declaration, value).run("m.mzn d.json --format json"));
        assert!(found.len() == 1 && found[0].starts_with("error") && found[0].contains(cause), "{found:?}");
    }
}

#[test]
fn what_minizinc_accepts_has_its_value() {
    let cases = [
        ("ctor3", "{G(1), G(2), G(3)}"),
        ("badesc", "C:\\data"),
        ("rawnl", "3"),
        ("lead0", "7"),
        ("dotfloat", "1.0"),
    ];
    for (name, value) in cases {
        assert_findings(&on_fixture(name, "check --format json"), &[]);
        assert_eq!(on_fixture(name, "solve").out.lines().next(), Some(value));
    }
    let values = [
        ("array[int] of int", "[,1 2,,]", "[1, 2]"),
        ("string", r#""\u00e9\ud83d\ude00\/""#, "\"é😀/\""),
        ("tuple(E, set of E)", r#"[{"e": "A"}, {"set": ["B"]}]"#, "(A, {B})"),
        ("record(string: e, opt int: i)", r#"{"e": "A"}"#, "(e: \"A\", i: <>)"),
    ];
    for (declaration, value, shown) in values {
        assert_eq!(with_value(declaration, value).run("solve m.mzn d.json").out.lines().next(), Some(shown));
    }
}

#[test]
fn a_large_integer_is_clamped_with_a_warning() {
    assert_findings(
        &on_fixture("big", "check --format json"),
        &["warning data/clamped-integer big.json:1:7"],
    );
    let solved = on_fixture("big", "solve");
    assert!(solved.out.starts_with("2147483647") && solved.err.contains("32 bits"), "{solved:?}");
}

#[test]
fn every_plus_in_an_exponent_goes_with_one_fix() {
    let project = with_value("array[1..2] of float", "[1e+16, 2.5E+3]");
    assert_eq!(project.run("m.mzn d.json --fix --unsafe-fixes").code, 0);
    assert_eq!(project.read("d.json"), r#"{"x": [1e16, 2.5E3]}"#);
}
