//! `lower --to no-opt`, and the fix that lifts a predicate.

use std::collections::BTreeSet;

use super::Project;

fn lowered(files: &[(&str, &str)], arguments: &str) -> String {
    let run = Project::with(files).run(&format!("lower --to no-opt {arguments}"));
    assert_eq!((run.code, run.err.as_str()), (0, ""));
    run.out
}

fn lowered_model(model: &str) -> String {
    lowered(&[("m.mzn", model)], "m.mzn")
}

#[test]
fn a_model_without_options_comes_back_unchanged() {
    let model = "var 1..3:  x; % kept\r\nconstraint x > 1";
    assert_eq!(lowered_model(model), model);
}

#[test]
fn a_free_pair_has_its_hidden_value_pinned() {
    assert_eq!(
        lowered_model("var opt 2..3: x; % kept\n"),
        "tuple(var bool, var 2..3): x; constraint x.1 \\/ x.2 = 2; % kept\n"
    );
}

#[test]
fn a_variable_generator_becomes_a_guard_and_a_fixed_filter_stays() {
    let text = lowered_model("var set of 0..3: s;\nconstraint sum(i in s where i > 0)(6 div i) = 5;\n");
    assert!(text.contains("sum(i in ub(s) where i > 0)(if i in s then 6 div i else 0 endif) = 5"), "{text}");
}

#[test]
fn data_with_optional_values_is_appended() {
    let files = [("m.mzn", "array[1..2] of opt int: a;\nopt int: b;\n"), ("d.dzn", "a = [4, <>];\n")];
    let text = lowered(&files, "m.mzn d.dzn");
    assert!(text.contains("b = (false, 0);") && text.contains("a = [(true, 4), (false, 0)];"), "{text}");
}

#[test]
fn an_optional_global_brings_its_body() {
    let text = lowered_model(
        "include \"globals.mzn\";\narray[1..2] of var opt 0..3: s;\nconstraint disjunctive(s, [2, 2]);\n",
    );
    assert!(text.contains("predicate pair_lib_disjunctive(") && !text.contains("mznlint_"), "{text}");
    // Six placings of both tasks, eight of one alone, and one of neither.
    let run = Project::with(&[("m.mzn", &text)]).run("solve -a m.mzn");
    assert_eq!(run.out.matches("----------").count(), 15, "{}", run.err);
}

#[test]
fn json_data_with_optional_values_is_appended_as_minizinc() {
    let model = "enum E;\narray[E] of opt float: w;\nint: n;\n";
    let data = r#"{"E": ["A", "B"], "w": [null, 0.30000000000000004], "n": 1}"#;
    let text = lowered(&[("m.mzn", model), ("d.json", data)], "m.mzn d.json");
    let assignments = "E = {A, B};\nw = [A: (false, 0.0), B: (true, 0.30000000000000004)];\nn = 1;\n";
    assert!(text.contains(assignments), "{text}");
}

#[test]
fn a_refusal_has_a_reason_and_a_place() {
    let cases = [
        ("type B = var opt bool; B: p; B: q;\nconstraint p xor q;", "depends on the hidden value", "2:12"),
        ("var opt 1..2: x;\nconstraint had_zero(x);", "depends on the hidden value", "2:12"),
        ("var opt 1..2: x;\narray[1..2] of opt int: a;", "without its data", "2:25"),
        ("int: n = 2; type D = opt 1..n;\ntest t(int: n, D: d) = true;", "a local name shadows", "2:16"),
    ];
    for (model, reason, place) in cases {
        let run = Project::with(&[("m.mzn", model)]).run("lower --to no-opt m.mzn");
        assert_eq!((run.code, run.out.as_str()), (1, ""), "{model}");
        assert!(run.err.contains(reason) && run.err.contains(&format!("m.mzn:{place}")), "{}", run.err);
    }
}

#[test]
fn a_generic_function_whose_types_grow_without_end_is_refused() {
    let model = "function int: f(any $T: a, int: n) = if n = 0 then 0 else f((a,), n - 1) endif;
        opt int: x = 1; int: y = f(x, 2);";
    let run = Project::with(&[("m.mzn", model)]).run("lower --to no-opt m.mzn");
    assert!(run.code == 1 && run.err.contains("lower/unsupported"), "{run:?}");
}

#[test]
fn the_lowered_model_has_the_solutions_that_minizinc_finds_for_the_original() {
    for case in include_str!("../../fixtures/option_cases.txt").split("\n\n").skip(1) {
        let (model, listed) = case.split_once('\n').unwrap_or((case, ""));
        let expected: BTreeSet<String> =
            listed.lines().map(|line| line["%> ".len()..].replace("\\n", "\n")).collect();
        let is_optimising = model.contains(" minimize ") || model.contains(" maximize ");
        let project = Project::with(&[("m.mzn", &lowered_model(model))]);
        let run = project.run(if is_optimising { "solve m.mzn" } else { "solve -a m.mzn" });
        let found =
            run.out.split_inclusive("\n----------\n").filter_map(|it| it.strip_suffix("\n----------\n"));
        assert_eq!((run.code, found.map(String::from).collect()), (0, expected), "{model}: {}", run.err);
    }
}

/// Our own solver has none of these faults, so the text is what can be tested.
#[test]
fn the_lowered_model_keeps_clear_of_faults_of_minizinc() {
    let cases = [
        (
            "var opt 1..2: a; var opt 1..2: b; solve :: int_search([a, b], input_order, indomain_min) satisfy;",
            "pair_values((let { any: pair_listed = [a, b] } in pair_listed))",
        ),
        ("var set of 1..2: s; any: x :: output = [i | i in s];", "= let { int: pair_solved = 0 } in ("),
        ("var opt 1..2: y; any: e = [<>, y]; constraint sum(e) > 1;", "sum(pair_local_1 in a)"),
        ("var 0..3: x; var opt 1..2: y = x;", "y.1 -> (pair_within(y.2, 1..2))"),
    ];
    for (model, part) in cases {
        let text = lowered_model(model);
        assert!(text.contains(part), "{text}");
    }
}

#[test]
fn an_array_that_is_printed_for_its_anonymous_variable_still_is() {
    let text = lowered_model("array[1..3] of var opt 2..2: x = [2, <>, _];\nconstraint occurs(x[3]);\n");
    let run = Project::with(&[("m.mzn", &text)]).run("solve m.mzn");
    assert_eq!(run.out, "x = [(true, 2), (false, 0), (true, 2)];\n----------\n");
}

#[test]
fn a_predicate_with_no_optional_form_is_offered_its_projection() {
    let model = "predicate low(var int: x) = x < 2;\nvar opt 1..3: y;\nconstraint low(y);\n";
    let run = Project::with(&[("m.mzn", model)]).run("check --format json m.mzn");
    assert!(
        run.out.contains("predicate low(var opt int: x)") && run.out.contains("x_value ~= x"),
        "{}",
        run.out
    );
}

#[test]
fn the_lowered_model_prints_the_same_solutions() {
    let models = [
        r#"var opt 0..2: x; var opt 1..2: y; constraint x < y \/ x ~+ y = 4; output ["\(x) \(y) \(x - y)\n"];"#,
        r#"var opt 0..3: i; var bool: b; constraint b <-> [4, 5][i] < 5; output ["\(i) \(b)\n"];"#,
        r#"var set of 0..3: s; constraint sum(i in s)(6 div i) < 6; output ["\(s)\n"];"#,
        r#"enum Ink = {Red, Blue}; var opt 0..3: n; var opt Ink: i = to_enum(Ink, n); output ["\(n) \(i)\n"];"#,
        r#"include "globals.mzn"; array[1..2] of var opt 1..2: x; var 1..2: at = arg_max(x); output ["\(x) \(at)\n"];"#,
    ];
    for model in models {
        let solutions = |text: &str| {
            let run = Project::with(&[("m.mzn", text)]).run("solve -a m.mzn");
            assert_eq!(run.code, 0, "{}", run.err);
            let mut lines: Vec<String> = run.out.lines().map(String::from).collect();
            lines.sort();
            lines
        };
        assert_eq!(solutions(&lowered_model(model)), solutions(model), "{model}");
    }
}
