//! `verify`.

use super::{Project, Run};

fn verify(shared: &str, before: &str, after: &str, flags: &str) -> Run {
    let [before, after] = [before, after].map(|it| format!("{shared}\n{it}\n"));
    Project::with(&[("a.mzn", &before), ("b.mzn", &after)]).run(&format!("verify a.mzn b.mzn {flags}"))
}

const PAIR: &str = "var 0..9: x; var 0..9: y;";

#[test]
fn the_cheapest_method_that_can_decide_does() {
    let cases = [
        ("", "constraint x < y;", "constraint y >= x + 1;", "normalising"),
        ("", "constraint max(x, y) < 4;", "constraint x * x < 16 /\\ y < 4;", "changed-constraints"),
        ("constraint x + y = 9;", "constraint x < 4;", "constraint y > 5;", "miter"),
        ("", "constraint x mod 2 = 0;", "constraint let { var 0..4: half } in x = 2 * half;", "enumeration"),
    ];
    for (shared, before, after, method) in cases {
        let run = verify(&format!("{PAIR}{shared}"), before, after, "--format json");
        assert!(run.code == 0 && run.json()["method"] == method && run.json()["proved"] == true, "{run:?}");
    }
}

#[test]
fn a_difference_has_a_witness_and_the_constraint_that_rejects_it() {
    let run = verify("var 0..9: x;", "constraint x <= 4;", "constraint x < 4;", "");
    assert!(run.code == 1 && run.out.contains("x = 4;") && run.out.contains("b.mzn:2:"), "{run:?}");
}

#[test]
fn another_objective_is_a_difference() {
    assert_eq!(verify(PAIR, "solve minimize x;", "solve minimize y;", "").code, 1);
    assert_eq!(verify(PAIR, "solve minimize x;", "solve maximize x;", "").code, 1);
}

#[test]
fn agreement_without_data_is_no_proof() {
    let shared = "int: n; array[1..n] of var 0..3: x;";
    let before = "constraint forall(i in 1..n)(x[i] < 2);";
    let same = verify(shared, before, "constraint not exists(v in x)(v >= 2);", "--format json");
    assert!(same.code == 0 && same.json()["proved"] == false, "{same:?}");
    let other = verify(shared, before, "constraint forall(i in 2..n)(x[i] < 2);", "");
    assert!(other.code == 1 && other.out.contains("n = "), "{other:?}");
}

#[test]
fn a_difference_beyond_the_working_bounds_is_never_the_same() {
    let run =
        verify("var int: x;", "constraint x > 0;", "constraint x > 0 /\\ x != 9000000000000;", "-t 5000");
    assert!(matches!(run.code, 1 | 3), "{run:?}");
}

#[test]
fn a_model_with_an_error_is_not_compared() {
    verify(PAIR, "constraint x < y;", "constraint x < z;", "").assert_refused("`z`");
}

#[test]
fn what_minizinc_reads_in_two_ways_is_never_the_same() {
    let run = verify("var opt 1..2: a;", "constraint not (a < 2);", "constraint a = 2;", "");
    assert!(run.code == 3 && run.out.contains("negative or mixed"), "{run:?}");
    let run = verify("var opt bool: p; var opt bool: q;", "constraint p != q;", "constraint q != p;", "");
    assert!(run.code == 3 && run.out.contains("`p != q`"), "{run:?}");
    let (before, after) = ("constraint not (p \\/ q);", "constraint not (p default false) /\\ not q;");
    let run = verify("var opt bool: p; var bool: q;", before, after, "");
    assert!(run.code == 3 && run.out.contains("optional Boolean"), "{run:?}");
}

#[track_caller]
fn assert_unknown(shared: &str, before: &str, after: &str, cause: &str) {
    let run = verify(shared, before, after, "");
    assert!(run.code == 3 && run.out.contains(cause), "{run:?}");
}

#[test]
fn a_decision_that_becomes_optional_has_one_more_value() {
    for ty in ["var # 1..2", "var # bool", "array[1..2] of var # 1..2", "var # {1, 5}"] {
        let [plain, optional] = ["", "opt"].map(|it| format!("{}: x;", ty.replace('#', it)));
        for (before, after) in [(&plain, &optional), (&optional, &plain)] {
            let run = verify("", before, after, "");
            assert!(run.code == 1 && run.out.contains("<>"), "{run:?}");
        }
    }
    assert_eq!(verify("constraint occurs(x);", "var 1..2: x;", "var opt 1..2: x;", "").code, 0);
}

#[test]
fn enum_members_are_compared_by_name() {
    let before = "enum Tea = {green, black}; var Tea: x; constraint x = green;";
    assert_unknown(
        "",
        before,
        "enum Leaf = {black, green}; var Leaf: x; constraint x = black;",
        "other members",
    );
    assert_unknown(
        "enum E = C(S); var E: x;",
        "set of int: S = 1..2;",
        "set of int: S = 3..4;",
        "other members",
    );
    assert_eq!(
        verify("", before, "enum Leaf = {green, black}; var Leaf: x; constraint x < black;", "").code,
        0
    );
}

#[test]
fn a_switch_that_drops_constraints_is_a_difference() {
    for kind in ["symmetry_breaking", "redundant"] {
        let shared = format!("var 1..3: x; constraint {kind}_constraint(x < 2);");
        assert_eq!(verify(&shared, "", &format!("mzn_ignore_{kind}_constraints = true;"), "").code, 1);
        assert_eq!(verify(&shared, "", &format!("mzn_ignore_{kind}_constraints = false;"), "").code, 0);
    }
}

#[test]
fn solutions_that_depend_on_an_inferred_bound_are_never_the_same() {
    let shared = format!("{PAIR} constraint y <= ub(x);");
    assert_unknown(&shared, "constraint x <= 2;", "constraint x * x <= 4;", "`ub(x)`");
    assert_unknown(
        &format!("{PAIR} constraint x <= 2;"),
        "constraint y <= ub(x);",
        "constraint y <= 9;",
        "`ub(x)`",
    );
    let tied = format!("{PAIR} var 0..9: z; var bool: b; constraint x = z; constraint y = ub(x) * b;");
    assert_unknown(&tied, "constraint z <= 2;", "constraint z * z <= 4;", "`ub(x)`");
    let asks = format!("{PAIR} var bool: b; constraint b = is_fixed(x);");
    assert_unknown(&asks, "constraint x = 0;", "constraint x * x = 0;", "`is_fixed(x)`");
    let safe = format!("{PAIR} var bool: b; constraint x <= ub(x) * b;");
    assert_eq!(verify(&safe, "constraint x <= 2;", "constraint x * x <= 4;", "").code, 0);
}

#[test]
fn what_only_minizinc_would_call_is_never_the_same() {
    let shared = "var 1..3: x; predicate p(var int: y) = y = 1; constraint p(x) \\/ x = 3;";
    assert_unknown(shared, "", "predicate p_imp(var int: y, var bool: b) = b -> y = 2;", "`_imp` form");
    let shared = "var 1..3: x; function ann: low(var int: v) =
        let { constraint v < 2 } in int_search([v], input_order, indomain_min);";
    assert_unknown(shared, "solve satisfy;", "solve :: low(x) satisfy;", "`low(x)`");
    let search = "solve :: int_search([[y, y][x]], input_order, indomain_min) satisfy;";
    assert_unknown(PAIR, "solve satisfy;", search, "`[y, y][x]`");
    let own = "predicate int_times(var int: a, var int: b, var int: c) = true;";
    assert_unknown(&format!("{PAIR} constraint x * y = 2;"), "", own, "`int_times`");
    let plain = "var 1..3: x; function var int: cost_imp(var int: a) = a + 1;";
    assert_eq!(verify(plain, "constraint cost_imp(x) < 4;", "constraint cost_imp(x) <= 3;", "").code, 0);
}

#[test]
fn a_comparison_of_nothing_is_no_verdict() {
    assert_unknown("", "var 1..3: x;", "var 1..3: y;", "no decision variable in common");
    assert_unknown("", "var 1..3: x;", "", "no decision variable in common");
    assert_unknown("", "predicate p(var int: x) = x < 2;", "predicate p(var int: x) = x > 7;", "`p`");
    let shared = "int: n; var 1..n: x; constraint x > 1000;";
    assert_unknown(shared, "constraint x < 2000;", "constraint x > 2000;", "neither model has a solution");
    let project = Project::with(&[("a.mzn", PAIR), ("d.json", "{}")]);
    project.run("verify a.mzn d.json").assert_refused("data file");
    project.run("verify - -").assert_refused("standard input");
}

#[test]
fn a_completion_beyond_the_working_bounds_is_no_difference() {
    let far = "var int: k; var int: j; constraint x = 1 \\/ k - j > 5000000000;";
    assert_ne!(verify("var 1..2: x;", "", far, "-t 5000").code, 1);
}

#[test]
fn a_parameter_that_fails_in_one_model_is_not_the_same() {
    let [before, after] = [0, 5].map(|it| format!("int: y = let {{ constraint 1 > {it} }} in 1;"));
    assert_ne!(verify("var 0..3: x; constraint x = y;", &before, &after, "").code, 0);
}

#[test]
fn floats_that_are_only_close_are_not_the_same() {
    assert_ne!(verify("", "var float: f = 1000000.0;", "var float: f = 1000000.5;", "").code, 0);
    assert_eq!(verify("var 1.0..3.0: f;", "constraint f > 1.2;", "constraint f > 1.5;", "").code, 1);
}

#[test]
fn edits_of_linear_floats_have_witnesses_and_rounding_makes_none() {
    let floats = "var 0.0..10.0: x; var 0.0..10.0: y;";
    assert_eq!(verify(floats, "constraint x + y <= 5;", "constraint x + y <= 6;", "").code, 1);
    assert_eq!(verify(floats, "solve maximize x + y;", "solve maximize x + 2 * y;", "").code, 1);
    assert_ne!(verify("var 0..9: n;", "constraint 0.1 * n <= 0.3;", "constraint n <= 3;", "").code, 1);
}

#[test]
fn a_difference_that_minizinc_may_not_see_says_so() {
    let shared = "var opt 1..2: a; var 1..2: x; constraint clause([], [a < 2]);";
    let run = verify(shared, "constraint x = 1;", "constraint x = 2;", "");
    assert!(run.code == 1 && run.out.contains("although MiniZinc may read `a < 2`"), "{run:?}");
}
