//! What it takes to be a warning, and what a message may say when the data is missing.

use std::path::Path;

use super::Project;

/// Each finding in the concise format, without its place.
fn findings(model: &str, flags: &str) -> Vec<String> {
    let run = Project::with(&[("m.mzn", model)]).run(&format!("--format concise {flags}"));
    run.out.lines().map(|line| line.split_once(": ").unwrap().1.to_owned()).collect()
}

#[track_caller]
fn assert_one(model: &str, expected: &str) {
    let found = findings(model, "");
    assert!(matches!(&found[..], [only] if only.contains(expected)), "{model}\n{found:#?}");
}

#[track_caller]
fn assert_none(model: &str) {
    assert_eq!(findings(model, ""), [""; 0], "{model}");
}

#[test]
fn right_models_get_no_warning() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("fixtures/quiet");
    let run = Project::with(&[]).command("--isolated --format concise").arg(folder).output().unwrap();
    assert!(run.status.success(), "{}", String::from_utf8_lossy(&run.stdout));
}

#[test]
fn a_message_uses_the_names_of_the_model_and_no_assumed_size() {
    let model = |set: &str, body: &str| {
        format!("int: n; enum E; set of int: S = 1..n; array[{set}] of var 0..9: x; constraint {body};")
    };
    assert_one(
        &model("S", "forall(t in S)(x[t - 1] < x[t])"),
        "`t - 1` is 0 when `t` is 1, and `x` starts at 1",
    );
    assert_one(
        &model("S", "forall(t in S)(x[t + 1] < x[t])"),
        "`t + 1` is past the end of `x` when `t` is `n` [",
    );
    assert_one(&model("S", "forall(t in S where t < n)(x[t + 2] < 5)"), "when `t` is `n - 1` [");
    assert_one(&model("E", "forall(e in E)(x[enum_next(e)] < x[e])"), "when `e` is `max(E)` [");
    assert_one(&model("S", "x = [i | i in 1..n + 1]"), "is longer than `x` [");
    assert_one(&model("S", "sum(array2d(S, S, x)) > 1"), "too few elements for these index sets [");
}

#[test]
fn a_condition_that_only_restricts_the_data_is_no_fault() {
    assert_none("int: k; array[40..60] of var 0..9: x; constraint x[k] > 2;");
    assert_none("int: k; var 100..200: x; var bool: b; constraint b -> x = k;");
    assert_none("int: k; var 100..200: x = k;");
    assert_none("int: n; array[1..n] of int: a = [7];");
    assert_none("int: a; int: b; int: c; any: t = array3d(1..a, 1..b, 1..c, [1, 2, 3, 4, 5, 6]);");
    assert_none("int: n; array[1..2 * n] of var 0..1: x; array[1..n + 5] of var 0..1: y; constraint x = y;");
    assert_one(
        "int: k = 12; array[40..60] of var 0..9: x; constraint x[k] > 2;",
        "warning: the index `k` is 12",
    );
    assert_one("int: n; array[0..n] of int: a = [7, 8];", "starts at 1, but `a` at 0");
}

#[test]
fn values_that_other_constraints_may_exclude_give_a_note() {
    let model = |other: &str| {
        format!(
            "include \"globals.mzn\"; var 0..3: d; var 0..6: e; var 0..6: f; constraint {other}; solve maximize 6 div d;"
        )
    };
    let severity = |other: &str| findings(&model(other), "--select context").concat();
    assert!(severity("e <= 2 * d /\\ f > e").starts_with("warning: the divisor"));
    assert!(severity("e <= 2 * d /\\ f < e").starts_with("note: the divisor"));
    assert!(severity("increasing([e, d]) /\\ f < e").is_empty());

    let steps = "array[1..4] of var 0..1: x; array[1..4] of var 0..5: y;
        constraint forall(i in 1..4)(x[i] = 1 -> y[i - 1] > 2);";
    assert_one(steps, "warning: the index `i - 1`");
    assert_one(&format!("{steps} constraint x[2] = 0;"), "warning: the index `i - 1`");
    assert_one(&format!("{steps} constraint x[1] = 0;"), "note: the index `i - 1`");
}

#[test]
fn code_that_a_parameter_switches_off_is_not_reported() {
    let model = |switch: &str, constraint: &str| {
        format!(
            "bool: on = {switch}; var 0..9: x; var 0..9: y;
            predicate inner() = x - x > y; predicate outer() = inner(); constraint {constraint};"
        )
    };
    for constraint in [
        "if on then outer() endif",
        "on -> outer()",
        "not on \\/ outer()",
        "forall(i in 1..2 where on /\\ i > 1)(outer())",
    ] {
        assert_none(&model("false", constraint));
        assert!(
            findings(&model("true", constraint), "").concat().contains("logic/same-operands"),
            "{constraint}"
        );
    }
    assert!(!findings(&model("false", "(on -> outer()) /\\ inner()"), "").is_empty());
}

#[test]
fn in_the_output_a_filter_removes_elements() {
    let function = "array[1..3] of var 0..1: x;
        function var int: ones(array[int] of var int: a) = length([v | v in a where v = 1]);";
    assert_none(&format!("{function} output [show(ones(x))];"));
    assert_one(&format!("{function} constraint ones(x) > 1; output [show(ones(x))];"), "opt/hidden-length");
}

#[test]
fn a_rule_in_preview_runs_with_the_flag_or_the_key() {
    let model = "int: spare; var 0..9: x; solve maximize x;";
    assert_none(model);
    assert_eq!(findings(model, "--preview").len(), 1);
    assert_eq!(findings(model, "--select unit/unused-data").len(), 1);
    let project = Project::with(&[("m.mzn", model), ("mzn-lint.toml", "preview = true")]);
    assert_eq!([project.places("").len(), project.places("--no-preview").len()], [1, 0]);
}

#[test]
fn the_text_report_shows_an_old_form_once_for_each_file() {
    let model =
        "array[1..3] of var 0..9: x;\nconstraint x[1] < x[2] :: domain;\nconstraint x[2] < x[3] :: domain;\n";
    let project = Project::with(&[("a.mzn", model), ("b.mzn", model)]);
    let text = project.run("").out;
    assert_eq!(text.matches("note[legacy/").count(), 2, "{text}");
    assert!(text.contains("(the first of 2 in this file)") && text.contains("4 notes"), "{text}");
    assert_eq!(project.places("").len(), 4);
}

#[test]
fn a_corrective_fix_that_would_draw_another_warning_is_left_out() {
    let model = "array[1..3] of var 0..5: x;\nconstraint forall(i in 3..1)(x[i + 1] > 2);\n";
    let project = Project::with(&[("m.mzn", model)]);
    let run = project.run("--fix --unsafe-fixes");
    assert!((run.out + &run.err).contains("would have a new warning"));
    assert_eq!(project.read("m.mzn"), model);
}

#[test]
fn a_model_that_does_not_compile_has_no_solutions_to_change() {
    let run =
        Project::with(&[("m.mzn", "var 0..9: total;\nconstraint totl > 2;\n")]).run("--diff --unsafe-fixes");
    let said = run.out + &run.err;
    assert!(said.contains("check that it is what you meant") && !said.contains("may change"), "{said}");
}

#[test]
fn running_out_of_steps_is_reported() {
    let constraint = "constraint forall(i, j, k in 1..90)(x[((i + j + k) mod 90) + 1 + a[k] - a[k]] > 0);\n";
    let data = (1..=90).map(|number| number.to_string()).collect::<Vec<_>>().join(", ");
    let model =
        format!("array[1..90] of int: a = [{data}]; array[1..90] of var 0..9: x;\n{}", constraint.repeat(40));
    assert_eq!(
        findings(&model, "--select index,internal").concat().matches("analysis-incomplete").count(),
        1
    );
}
