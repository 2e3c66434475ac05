//! Corners of the evaluator, seen through `solve` and `lower`.

use super::{Project, Run};

fn run(model: &str, command: &str) -> Run {
    Project::with(&[("m.mzn", model)]).run(&format!("{command} m.mzn"))
}

fn shown(declarations: &str, value: &str) -> String {
    let run = run(&format!("{declarations} output [show({value})];"), "solve");
    run.out.lines().next().unwrap_or_else(|| panic!("{run:?}")).to_owned()
}

#[test]
fn a_float_that_is_given_as_an_integer_is_a_float() {
    let given = "float: low = 1; float: high = 2;";
    assert_eq!(shown(&format!("{given} var low..high: x; solve maximize x;"), "x"), "2.0");
    assert_eq!(shown("set of float: s = 1..3; var s: x; solve maximize x;", "x"), "3.0");
    assert_eq!(shown("set of float: s = 1..3; var s: x; constraint x <= 2.9; solve maximize x;", "x"), "2.0");
    assert_eq!(shown("", "[1.5 in 1..3, 2.0 in 1..3, 1.5 in 1..3.0]"), "[false, true, true]");
    assert_eq!(shown(given, "1.5 in {low, high}"), "false");
    assert_eq!(shown(given, "1.5 in {v | v in [low, high]}"), "false");
    assert_eq!(shown(given, "format(6, 2, low)"), "\"  1.00\"");
    assert_eq!(shown(given, "product(i in 1..70)(high) > 1e20"), "true");
    assert_eq!(
        shown(given, "exists(i in 1..9)(let { float: u = uniform(low, high) } in u > low /\\ u < high)"),
        "true"
    );
    let inverse = run("var 2..4: x; constraint pow(int2float(x), -1) > 0.3;", "lower --to flatzinc");
    assert!(inverse.out.contains("float_pow"), "{inverse:?}");
}

#[test]
fn a_root_that_need_not_be_defined_is_not_taken_of_the_decision_itself() {
    let lowered = |constraint: &str| {
        run(&format!("var -4.0..4.0: x; var bool: b; constraint {constraint};"), "lower --to flatzinc").out
    };
    let takes_root_of_x = |flat: String| {
        let x = flat
            .lines()
            .find(|it| it.starts_with("var -4.0..4.0"))
            .unwrap()
            .split_whitespace()
            .nth(2)
            .unwrap();
        assert!(flat.contains("float_sqrt("), "{flat}");
        flat.contains(&format!("float_sqrt({},", x.trim_end_matches(';')))
    };
    assert!(takes_root_of_x(lowered("sqrt(x) > 1.0")));
    assert!(!takes_root_of_x(lowered("b \\/ sqrt(x) > 1.0")));
}

#[test]
fn compound_interest_stays_one_term() {
    let years: String =
        (1..=60).map(|at| format!("var float: x{at} = x{0} + 0.05 * x{0};", at - 1)).collect();
    let run = run(&format!("var 1.0..2.0: x0; {years} solve maximize x60;"), "solve --memory-limit 500");
    assert!(run.out.starts_with("x0 = 2.0;"), "{run:?}");
}

#[test]
fn an_enum_that_holds_its_own_member_is_refused() {
    let model = "enum E = {A} ++ F({A}); output [show(E)];";
    assert!(run(model, "solve").err.contains("in terms of itself"));
    assert!(run(model, "check").out.contains("in terms of itself"));
}

#[test]
fn a_constructor_over_a_set_with_holes_counts_its_members() {
    let declarations = "set of int: S = {2, 3, 7, 9}; enum E = {A} ++ F(S);";
    assert_eq!(shown(declarations, "[enum2int(F(i)) | i in S] ++ [F^-1(max(E))]"), "[2, 3, 4, 5, 9]");
}

#[test]
fn random_draws_are_made_once_and_replayed_alike() {
    let model = "int: a = uniform(1, 1000); var 1..1000: x; constraint x = uniform(1, 1000);";
    assert!(run(model, "solve").out.starts_with("x = "));
    let kept: u32 = shown("", "length([1 | i in 1..2000, j in 1..1 where bernoulli(0.5)])").parse().unwrap();
    assert!((850..1150).contains(&kept), "{kept}");
}

#[test]
fn a_part_of_a_tuple_takes_no_name_of_the_models() {
    let flat = run("tuple(var 1..2, var 1..2): t; var 5..6: t_1;", "lower --to flatzinc").out;
    assert_eq!([": t_1 ", ": t_1_ "].map(|it| flat.matches(it).count()), [1, 1], "{flat}");
}

#[test]
fn a_text_that_doubles_meets_the_memory_limit() {
    let model = r#"function string: twice(string: s, int: n) = if n = 0 then s else twice(concat([s, s]), n - 1) endif;
        constraint string_length(twice("a", 29)) > 0;"#;
    assert!(run(model, "solve --memory-limit 60").err.contains("limit of 60 MB"));
}

#[test]
fn a_strict_inequality_of_floats_passes_the_check_at_any_size() {
    for low in [1.2, 5000.0, 9e6] {
        let model = format!(
            "var {low:?}..{:?}: x; var float: y; constraint x > {low:?} /\\ 3 * y = x; solve minimize x;",
            low * 2.0
        );
        let run = run(&model, "solve");
        assert!(run.code == 0 && run.out.starts_with("x = "), "{run:?}");
    }
}

#[test]
fn ordinary_float_models_are_solved_without_a_warning() {
    let cases = [
        ("var 0..10: n; constraint 1.1 * n <= 3.3; solve maximize n;", "n = 3;"),
        ("var -5.0..3.0: x; solve maximize abs(x);", "x = -5.0;"),
        ("var 0.0..1.0: x; constraint 1e-9 * x >= 5e-10; solve minimize x;", "x = 0.5;"),
        ("output [show([100 * 1.1, 0.1 + 0.2, 2 / 3])];", "[110.0, 0.3, 0.6666666666666666]"),
    ];
    for (model, start) in cases {
        let run = run(model, "solve");
        assert!(run.out.starts_with(start) && run.err.is_empty(), "{run:?}");
    }
}
