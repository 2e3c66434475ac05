//! `solve` on linear models: scaling, and objectives with no bound.

use super::Project;

#[track_caller]
fn assert_prints(model: &str, expected: &str) {
    let run = Project::with(&[("m.mzn", model)]).run("solve m.mzn");
    assert_eq!((run.code, run.out.as_str(), run.err.as_str()), (0, expected, ""));
}

#[test]
fn an_objective_of_tiny_factors_is_optimised() {
    assert_prints(
        "var 0.0..1.0: x; var 0.0..1.0: y; constraint x + y <= 1.0; solve maximize 1e-8 * x + 2e-8 * y;",
        "x = 0.0;\ny = 1.0;\n----------\n==========\n",
    );
}

#[test]
fn a_huge_bound_is_a_bound() {
    assert_prints("var 0.0..1e16: x; solve maximize x;", "x = 1e+16;\n----------\n==========\n");
}

#[test]
fn an_unbounded_objective_is_reported() {
    for model in [
        "var float: x; constraint x >= 0.0; solve maximize x;",
        "var int: n; var float: f; constraint f = 0.5 * n; constraint n >= 0; solve maximize f;",
        "var int: x; var int: y; constraint x >= 0; constraint 3 * x = 2 * y + 1; solve maximize x;",
    ] {
        assert_prints(model, "=====UNBOUNDED=====\n");
    }
}

#[test]
fn integers_with_decimal_factors_are_finished() {
    assert_prints(
        "var 0..100000: a; var 0..100000: b; var 0..100000: c; constraint 0.2 * a + 0.4 * b + 0.6 * c <= 20000.1;
         var float: gain = 0.5 * a + 1.0 * b + 1.5 * c; solve maximize gain; output [\"gain = \\(gain);\"];",
        "gain = 50000.0;\n----------\n==========\n",
    );
}
