//! Data is checked as MiniZinc would take it. The verdicts here are those of MiniZinc 2.10.

use super::{Project, Run};

fn check(model: &str, data: &str) -> Run {
    let name = if data.starts_with('{') { "d.json" } else { "d.dzn" };
    Project::with(&[("m.mzn", model), (name, data)]).run(&format!("m.mzn {name} --format json"))
}

/// Each finding as `severity rule file:line:column message`.
pub(super) fn findings(run: &Run) -> Vec<String> {
    let report = run.json();
    let line = |(found, place): (&serde_json::Value, String)| {
        let [severity, rule, message] =
            ["severity", "rule", "message"].map(|key| found[key].as_str().unwrap());
        format!("{severity} {rule} {place} {message}")
    };
    report["findings"].as_array().unwrap().iter().zip(run.places()).map(line).collect()
}

#[track_caller]
pub(super) fn assert_findings(run: &Run, starts: &[&str]) {
    let found = findings(run);
    let agree = found.iter().zip(starts).all(|(found, start)| found.starts_with(start));
    assert!(agree && found.len() == starts.len(), "{found:#?}");
}

#[test]
fn a_value_outside_its_domain_is_marked_however_the_array_is_written() {
    let model = "enum P = {Bolt, Nut}; array[P, 1..2] of 0..9: demand;";
    let cases = [
        ("demand = [| 1, 2 % 77\n | -3, 4 |];", "d.dzn:2:4"),
        ("demand = array2d(P, 1..2, [1, 2, -3, 4]);", "d.dzn:1:34"),
        ("demand = [| Bolt: 1, 2 | Nut: -3, 4 |];", "d.dzn:1:31"),
        ("demand = [(Nut, 1): -3, (Nut, 2): 1, (Bolt, 1): 1, (Bolt, 2): 1];", "d.dzn:1:10"),
        (r#"{"demand": [[1, 2], [-3, 4]]}"#, "d.json:1:22"),
        (r#"{"demand": [1, 2, -3, 4]}"#, "d.json:1:19"),
    ];
    for (data, place) in cases {
        let message = "`demand[Nut, 1]` is -3, which is outside its domain 0..9";
        assert_eq!(findings(&check(model, data)), [format!("error data/outside-domain {place} {message}")]);
    }
    let several = findings(&check("array[1..3] of 0.0..1.0: share;", "share = [0.5, 1.5e1, 2];"));
    assert!(
        several[0].contains("1:15 `share[2]` is 15.0")
            && several[0].ends_with("1 more value in `share` does not fit")
    );
}

#[test]
fn a_value_of_the_wrong_type_names_its_element() {
    let model = "enum P = {Bolt, Nut}; array[P, 0..1] of int: demand;";
    let cases = [
        "demand = array2d(P, 0..1, [1, 2, 3.5, 4]);",
        r#"{"demand": [[1, 2], [3.5, 4]]}"#,
        r#"{"demand": [[1, 2], [null, 4]]}"#,
        r#"{"demand": [[1, 2], ["3", 4]]}"#,
    ];
    for data in cases {
        let found = findings(&check(model, data));
        assert!(
            found.len() == 1 && found[0].starts_with("error type/") && found[0].contains("`demand[Nut, 0]`"),
            "{found:?}"
        );
    }
}

#[test]
fn a_wrong_shape_is_one_error() {
    let cases = [
        (
            "array[1..4] of int: a;",
            "a = {5, 3, 5, 2};",
            "1:5 `a` is declared over [1..4], so it needs 4 elements, but it has 3",
        ),
        ("array[1..2, 1..2] of int: a;", "a = array2d(1..2, 1..2, [1, 2, 3]);", "1:5 in `a`, the index sets"),
        ("array[1..2] of var 1..3: a;", "a = [1, _, _];", "1:5 `a` is declared over [1..2]"),
        ("record(array[1..2] of int: b): a;", "a = (b: [1]);", "1:9 `a.b` is declared over [1..2]"),
    ];
    for (model, data, start) in cases {
        assert_findings(&check(model, data), &[&format!("error data/wrong-shape d.dzn:{start}")]);
    }
}

#[test]
fn every_assertion_and_every_parameter_is_evaluated() {
    let assertions: String =
        (1..=300).map(|at| format!("constraint assert(n != {at}, \"no {at}\");\n")).collect();
    let run = check(&format!("int: n;\n{assertions}"), "n = 300;");
    assert_findings(&run, &["error data/failed-assertion d.dzn:1:5 assertion failed: no 300"]);

    let model: String = (1..=40).map(|at| format!("0..1: p{at}; int: q{at} = p{at} + 1;\n")).collect();
    let data: String = (1..=40).map(|at| format!("p{at} = 2;\n")).collect();
    assert_findings(&check(&model, &data), &["error data/outside-domain"; 40]);
}

#[test]
fn an_assertion_among_decision_variables_is_evaluated_where_it_is_reached() {
    let failures = |constraint: &str| {
        let model = format!(
            "int: n; array[1..2] of var 1..3: x; test is_large(int: k) = assert(k > 3, \"small\"); constraint {constraint};"
        );
        findings(&check(&model, "n = 2;")).iter().filter(|found| found.contains("data/")).count()
    };
    assert_eq!(failures("assert(n > 3, \"a\") /\\ x[1] > 1 /\\ assert(n > 4, \"b\")"), 2);
    assert_eq!(failures("forall(i in 1..2)(x[i] > 1 /\\ is_large(n + i))"), 1);
    assert_eq!(failures("let { var 1..2: y; int: m = n + 1 } in assert(m > 3, \"a\", y < x[1])"), 1);
    assert_eq!(failures("n > 2 -> assert(n > 3, \"a\", x[1] > 1)"), 0);
    assert_eq!(failures("n = 2 \\/ assert(n > 3, \"a\", x[1] > 1)"), 0);
    assert_eq!(failures("forall(i in 1..2 where i > n)(assert(n > 3, \"a\", x[i] > 1))"), 0);
    assert_eq!(failures("let { int: m = ub(x[1]) } in assert(m > n, \"a\", x[1] > 1)"), 0);
}

#[test]
fn predicates_and_the_declarations_of_decision_variables_are_checked_against_the_data() {
    const PREDICATE: &str =
        "predicate over(var int: y, int: k) = assert(k > 1, \"small\", y > k); var 1..9: x;";
    let cases: [(&str, &[&str]); 6] = [
        ("constraint forall(i in 1..2)(over(x, n + 2 - i));", &["error data/failed-assertion d.dzn:1:5"]),
        ("constraint over(x, n + 1);", &[]),
        ("constraint over(x, ub(x) - 5 * n);", &[]),
        ("var 1..assert(n > 1, \"small\", n): z;", &["error data/failed-assertion d.dzn:1:5"]),
        ("var int: z = assert(n > 1, \"small\", x + n);", &["error data/failed-assertion d.dzn:1:5"]),
        ("array[{n, 3}] of var bool: z;", &["error data/evaluation-fails d.dzn:1:5"]),
    ];
    for (items, expected) in cases {
        let project =
            Project::with(&[("m.mzn", &format!("int: n; {PREDICATE} {items}")), ("d.dzn", "n = 1;")]);
        assert_findings(&project.run("m.mzn d.dzn --select data --format json"), expected);
    }
}

#[test]
fn a_costly_item_is_named_and_leaves_the_others_checked() {
    let model = "int: slow = sum(i, j in 1..9000)(i mod j);\nint: slower = sum(i, j in 1..9001)(i mod j);
        0..5: n; int: m; constraint assert(forall(i in 1..m)(i < 3), \"too many\");";
    let expected = [
        "error data/outside-domain",
        "error data/failed-assertion",
        "note context/evaluation-stopped m.mzn:1:6 this was not evaluated, because it takes too many steps; nor was 1 more",
    ];
    assert_findings(&check(model, "n = 6; m = 4;"), &expected);
}

#[test]
fn too_many_constraints_on_missing_data_are_reported() {
    let assertions: String =
        (1..=258).map(|at| format!("constraint assert(n != -{at}, \"no\");\n")).collect();
    let run = Project::with(&[("m.mzn", &format!("int: n;\n{assertions}"))]).run("m.mzn --format json");
    assert_findings(&run, &["note context/evaluation-stopped m.mzn:258:12"]);
}

#[test]
fn an_error_in_one_item_hides_only_what_needs_that_item() {
    let errors = [
        "constraint undeclared > 1;",
        "constraint (1 + ;",
        "int: a = \"one\"; 0..1: b = a + 5; constraint assert(a > 9, \"no\");",
        "function int: f(int: k) = k + nothing; 0..1: b = f(5); 0..1: c = nothing + 5;",
    ];
    for error in errors {
        let model = format!("type Size = 0..5; enum E = {{A}} ++ F(1..2); array[E] of Size: size;\n{error}");
        let found = findings(&check(&model, "size = [1, 6, 1];"));
        assert!(
            found.len() == 2 && found[0].contains("`size[F(1)]` is 6") && found[1].starts_with("error"),
            "{found:?}"
        );
    }
}

#[test]
fn missing_parameters_are_named_once_a_data_file_is_given() {
    let project = Project::with(&[
        ("m.mzn", "int: weeks; int: warehouse; enum Product; opt int: deadline; ann: search;"),
        ("d.dzn", "weeks = 3;"),
        ("rest.json", r#"{"warehouse": 4, "Product": ["Bolt"]}"#),
        ("typo.dzn", "warehose = 4; Product = {Bolt};"),
        ("broken.dzn", "warehouse = (4; "),
    ]);
    let run = |line: &str| project.run(&format!("m.mzn {line} --format json"));
    let missing =
        |name: &str| format!("error data/missing-parameter d.dzn:1:1 the data gives no value for `{name}`");
    assert_eq!(findings(&run("d.dzn")), [missing("Product"), missing("warehouse")]);
    assert_eq!(findings(&run("d.dzn -D warehouse=4")), [missing("Product")]);
    assert_findings(&run("d.dzn rest.json"), &[]);
    assert_findings(&run("-D weeks=3"), &[]);
    assert_findings(&run("d.dzn typo.dzn"), &["error name/undefined"]);
    assert_findings(&run("d.dzn broken.dzn -D Product={A}"), &["error syntax/invalid"]);
    project.write("mzn-lint.toml", "[data]\n\"m.mzn\" = [\"d.dzn\"]\n");
    assert_eq!(findings(&run("")), [missing("Product"), missing("warehouse")]);
}

#[test]
fn a_misspelt_key_is_an_error_unless_its_parameter_is_optional() {
    let run = check("int: n_weeks; opt int: deadline;", r#"{"nWeeks": 3, "dedline": 9}"#);
    assert_findings(&run, &["error data/misspelt-key d.json:1:2", "warning data/misspelt-key d.json:1:15"]);
}

#[test]
fn data_cannot_assign_one_element() {
    let run = check("array[1..4] of var 0..9: dial; constraint sum(dial) = 12;", "dial[3] = 7;");
    assert_findings(&run, &["error syntax/invalid d.dzn:1:1 data assigns a whole array"]);
    assert!(run.out.contains("`_`") && !run.out.contains("constraint"), "{run:?}");
}

#[test]
fn the_names_that_once_reported_faults_in_data_still_stand_for_them() {
    const MODEL: &str = "0..5: n;\narray[0..1] of int: a;\n";
    let project = Project::with(&[("m.mzn", MODEL), ("d.dzn", "n = 6;\na = [1, 2];\n")]);
    let run = |flags: &str| project.run(&format!("m.mzn d.dzn --format json {flags}"));
    assert_findings(&run("--select index/set-mismatch"), &["error data/wrong-shape"]);
    assert_findings(&run("--ignore index/set-mismatch"), &["error data/outside-domain"]);
    assert_findings(
        &run("--select data/outside-domain --ignore context/evaluation-fails"),
        &["error data/outside-domain"],
    );

    project.write(
        "known.json",
        r#"{"version": 1, "findings": [
            {"file": "d.dzn", "rule": "index/set-mismatch", "code": "[1, 2]", "context": "0"},
            {"file": "m.mzn", "rule": "context/evaluation-fails", "code": "n", "context": "0"}]}"#,
    );
    assert_findings(&run("--baseline known.json"), &[]);

    project.write("m.mzn", format!("% mzn-lint: ignore[context/evaluation-fails]\n{MODEL}"));
    assert_findings(&run(""), &["error data/wrong-shape"]);
}
