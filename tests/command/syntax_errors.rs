use super::Project;

/// Uses every kind of item and bracket.
const TOUR: &str = include_str!("../../fixtures/language_tour.mzn");

/// The mistake gives one finding, and the items before and after it are still checked.
#[track_caller]
fn assert_one_finding(mistake: &str, rule: &str, message: &str) {
    let model =
        format!("constraint before;\n{mistake}\nconstraint after;\nvar bool: own; output [show(own)];\n");
    let run = Project::with(&[("m.mzn", &model)]).run("--format concise");
    let lines: Vec<&str> = run.out.lines().filter(|line| line.starts_with("m.mzn")).collect();
    let [before, found, after] = lines[..] else { panic!("{run:?}") };
    assert!(before.contains("`before`") && after.contains("`after`"), "{run:?}");
    assert!(found.contains(rule) && found.contains(message), "{found}");
}

#[test]
fn a_missing_semicolon_is_one_finding() {
    for mistake in ["var 1..9: x", "int: n = 3\nint: m = n;", "solve satisfy", "include \"globals.mzn\""] {
        assert_one_finding(mistake, "syntax/missing-semicolon", "`;` is missing");
    }
}

#[test]
fn what_is_left_open_is_one_finding() {
    for (mistake, message) in [
        ("constraint forall(i in 1..3)(i > 1;", "expected `)`"),
        ("array[1..2] of int: a = [1, 2;\nint: b = a[1];", "expected `]`"),
        ("array[1..1, 1..2] of int: a = [| 1, 2 ];", "expected `|]`"),
        ("constraint if true then false;", "expected `endif`"),
        ("constraint let {\n  int: a = 1;\n  in a > 0;", "found `in`"),
        ("output [\"open];", "not closed"),
        ("output [\"a\\(1\"];", "not closed"),
    ] {
        assert_one_finding(mistake, "syntax/invalid", message);
    }
}

#[test]
fn a_stray_token_is_one_finding() {
    for (mistake, message) in [
        ("int: n = sum([1; 2; 3]);", "found `;`"),
        ("constraint (true));", "found `)`"),
        ("int: n = 1;;", "no item before"),
        ("int n = 1;\nint: m = n;", "expected `:`"),
        ("int: n, m;", "expected `;`"),
        ("int: n = 1 +;", "expected an expression"),
        ("int: output = 1;", "is a keyword"),
        ("1 > 2;", "on its own is not an item"),
        ("// a note;", "starts with `%`"),
    ] {
        assert_one_finding(mistake, "syntax/invalid", message);
    }
    assert_one_finding("output [“a”, “b”];", "syntax/stray-character", "a curly quote");
}

#[test]
fn the_tour_has_no_error() {
    assert_eq!(Project::with(&[("m.mzn", TOUR)]).places("--select syntax,name,type"), [""; 0]);
}

#[test]
fn a_pasted_character_is_named_and_fixed() {
    let meant = "var 1..9: profit;\nconstraint profit - 2 > 0; % – stays\noutput [\"a; – b\", \"c\"];\n";
    for (plain, pasted, name) in [
        (" - ", " – ", "a typographic dash (U+2013)"),
        (" > ", "\u{a0}>\u{a0}", "a no-break space (U+00A0)"),
        ("\"a; – b\", \"c\"", "“a; – b”, “c”", "a curly quote (U+201C)"),
        ("t profit", "t proﬁt", "a ligature (U+FB01)"),
    ] {
        let project = Project::with(&[("m.mzn", &meant.replace(plain, pasted))]);
        let run = project.run("--format concise");
        assert!(run.out.contains(name) && run.out.lines().count() == 1, "{run:?}");
        project.run("--fix --unsafe-fixes");
        assert_eq!(std::fs::read_to_string(project.path().join("m.mzn")).unwrap(), meant);
    }
}

#[test]
fn malformed_data_is_refused_by_cause() {
    for (name, data, cause) in [
        ("d.dzn", "n = −3;", "a typographic dash"),
        ("d.json", "{“n”: 3}", "a curly quote"),
        ("d.json", "// size\n{\"n\": 3}", "no comments"),
        ("d.json", "```json\n{\"n\": 3}\n```", "Markdown fence"),
        ("d.json", "{\"n\": NaN}", "finite"),
        ("d.json", "", "empty"),
    ] {
        let run = Project::with(&[("m.mzn", "int: n;"), (name, data)]).run(&format!("m.mzn {name}"));
        assert!(run.code == 1 && run.out.contains(cause), "{run:?}");
    }
}
