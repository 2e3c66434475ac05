//! Changes on which a verdict would be about our reading of a model, and not about MiniZinc's.

use std::fs;
use std::path::Path;

use super::{Project, Run};

fn verify(before: &str, after: &str) -> Run {
    Project::with(&[("a.mzn", before), ("b.mzn", after)]).run("verify a.mzn b.mzn")
}

/// The model after `--fix`, and the summary.
fn fixed(model: &str, others: &[(&str, &str)]) -> (String, String) {
    let project = Project::with(others);
    project.write("m.mzn", model);
    let summary = project.run("--select all --fix m.mzn").out;
    (project.read("m.mzn"), summary)
}

/// In each folder, MiniZinc finds other solutions for the two models, or for the model after the tempting fix.
#[test]
fn no_known_departure_is_called_the_same_or_fixed() {
    let cases = fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join("fixtures/soundness")).unwrap();
    for case in cases.map(|entry| entry.unwrap().path()) {
        let project = Project::with(&[]);
        for file in fs::read_dir(&case).unwrap().map(|entry| entry.unwrap().path()) {
            project.write(file.file_name().unwrap().to_str().unwrap(), fs::read(&file).unwrap());
        }
        if case.join("before.mzn").exists() {
            let run = project.run("verify before.mzn after.mzn");
            assert!(matches!(run.code, 1 | 3), "{}: {run:?}", case.display());
        } else {
            let run = project.run("--select all --diff model.mzn");
            assert_eq!(run.out, "", "{}", case.display());
        }
    }
}

#[test]
fn an_untested_construct_is_named_only_if_the_verdict_rests_on_it() {
    let shared =
        "include \"globals.mzn\"; array[1..3] of var 0..2: x; var 0..3: y; constraint y = arg_val(x, 1);";
    let pair = |before: &str, after: &str| verify(&format!("{shared}{before}"), &format!("{shared}{after}"));
    assert_eq!(pair("constraint x[1] < 2;", "constraint x[1] * x[1] <= 1;").code, 0);
    let run = pair("", "constraint y > 0;");
    assert!(run.code == 3 && run.out.contains("`arg_val(x, 1)`"), "{run:?}");
}

#[test]
fn a_definition_or_a_function_that_the_change_uses_counts() {
    let shared = "var 0..3: x; function var 1..2: f(var int: a) = a; predicate p(var int: a) = f(a) > 0; var bool: b = p(x);";
    for after in ["constraint p(x);", "constraint b;"] {
        let run = verify(&format!("{shared} constraint x in 1..2;"), &format!("{shared} {after}"));
        assert!(run.code == 3 && run.out.contains("result has a domain"), "{run:?}");
    }
}

#[test]
fn a_regular_expression_uses_the_members_of_an_enum() {
    let model = |members: &str| {
        format!(
            "include \"globals.mzn\"; enum E = {{{members}}}; array[1..2] of var 1..2: x; constraint regular(x, \"a b\");"
        )
    };
    assert_eq!(verify(&model("a, b"), &model("b, a")).code, 1);
}

#[test]
fn a_data_file_that_no_longer_fits_is_a_difference() {
    let rest = "int: k; var 0..9: x; constraint x <= k;";
    let before = format!("int: usual = 4; {rest}");
    let run = Project::with(&[("a.mzn", &before), ("b.mzn", rest), ("d.dzn", "k = usual;")])
        .run("verify a.mzn b.mzn");
    assert!(run.code == 1 && run.out.contains("d.dzn") && run.out.contains("`usual`"), "{run:?}");
}

#[test]
fn a_doubted_fix_is_left_out_even_with_no_time_to_solve() {
    let model = "var opt 0..1: x;\nvar bool: b;\nconstraint if x > 0 then b else true endif;\n";
    let project = Project::with(&[("m.mzn", model)]);
    for limit in [1, 10_000] {
        let run = project.run(&format!("--select perf --fix --time-limit {limit}"));
        assert!(run.out.contains("not fixed") && run.out.contains("MiniZinc may read"), "{run:?}");
    }
    assert_eq!(project.read("m.mzn"), model);
}

#[test]
fn a_fix_that_holds_for_all_data_is_proved() {
    let model = "int: n;\narray[1..n] of var 0..9: x;\nconstraint (sum(x) = 5) :: domain;\n";
    let (text, summary) = fixed(model, &[]);
    assert!(text.contains("domain_propagation") && summary.contains("]: proved\n"), "{summary}");
}

#[test]
fn a_fix_in_the_output_is_checked_on_the_printed_text() {
    let model = "array[1..2] of var 0..1: x;\nsolve satisfy;\noutput [show(sum(i in 1..2)(x[i]))];\n";
    let (text, summary) = fixed(model, &[]);
    assert!(text.contains("sum(x)") && summary.contains("proved"), "{summary}");
}

#[test]
fn a_renamed_global_keeps_its_enum() {
    let model = "include \"globals.mzn\";\nenum Op = {A, B};\narray[1..3] of var Op: op;
constraint global_cardinality_low_up(op, [A, B], [1, 1], [2, 2]);\n";
    assert_eq!(fixed(model, &[]).0, model.replace("_low_up", ""));
}

/// MiniZinc finds other solutions for the two fillings of each `@`.
#[test]
fn what_depends_on_flattening_or_hides_a_constraint_is_never_the_same() {
    let overloads =
        "function int: f(int: x) = 1; function var int: f(var int: x) = 2; var 0..3: x; var 1..2: y;";
    let search = "solve :: int_search([@], input_order, indomain_min) satisfy;";
    let shared = |body: &str| {
        format!("function var int: f(var int: x) = {body}; var 0..1: x; var 0..4: y; constraint @;")
    };
    let twice = ["y = f(x) + f(x)", "y >= 2 * x /\\ y <= 2 * x + 2"];
    let cases = [
        (format!("{overloads} constraint @; constraint y = f(x);"), ["x = 1", "x * x = 1"]),
        ("var 1..3: x; var 1..3: y; @".into(), ["constraint x >= 2; constraint y = lb(x);", "constraint y = lb(x); constraint x >= 2;"]),
        (format!("function var int: f(var int: x) = let {{ constraint x > 1 }} in x; var 1..3: x; {search}"), ["x", "f(x)"]),
        (format!("var set of 1..2: x; {search}"), ["card(x)", "min(x)"]),
        (format!("array[int] of int: a = @; var 1..3: x; {}", search.replace('@', "a[x]")), ["[4, 5]", "[4, 5, 6]"]),
        (shared("let { var 0..1: t; var int: u = abs(t); constraint t = u } in t + x"), twice),
        (shared("let { array[1..2] of var 0..1: t; constraint t = [_, x] } in sum(t)"), twice),
        ("var opt 0..3: x; var bool: b; constraint b \\/ @;".into(), ["let { var opt 1..2: t = x } in occurs(t)", "(x default 0) in {1, 2}"]),
        (
            "array[1..2] of int: w = [1, 2]; var set of 1..3: s; var 0..3: y; constraint s subset 1..2; constraint @;".into(),
            ["y = sum(i in ub(s))(bool2int(i in s) * w[i])", "false"],
        ),
        ("var 1..3: x; function var int: f() = let { constraint x >= 2 } in x; var int: z = f(); var @..3: y;".into(), ["lb(x)", "1"]),
        ("var 1..2: x; var bool: b; constraint x = 1; constraint b = @;".into(), ["(show(x) = \"1\")", "false"]),
    ];
    for (model, [before, after]) in cases {
        let run = verify(&model.replace('@', before), &model.replace('@', after));
        assert_eq!(run.code, 3, "{model}: {run:?}");
    }
}

#[test]
fn a_witness_that_an_annotation_may_rule_out_is_no_difference() {
    let model = "var 1..3: x; array[1..2] of int: a = [4, 5]; solve :: int_search([a[x]], input_order, indomain_min) satisfy;";
    assert_eq!(verify(model, &format!("{model} constraint x <= 2;")).code, 3);
}

#[test]
fn a_global_on_booleans_is_decided_only_in_the_root_context() {
    let model = |constraint: &str| format!("var bool: a; var bool: b; var bool: c; constraint {constraint};");
    let order = "lex_less([a, b], [b, c])";
    assert_eq!(verify(&model(order), &model("true")).code, 1);
    let run = verify(&model(&format!("c -> {order}")), &model("true"));
    assert!(run.code == 3 && run.out.contains("on Booleans outside the root"), "{run:?}");
}
