//! Corners of what a model, its data and its settings may look like.

use super::{BROKEN, CLEAN, Project, TRAP};

#[test]
fn an_operator_that_is_written_as_a_call_is_no_chain() {
    let model = "var 1..3: x; var bool: b; constraint '<'(x, 2) = b /\\ 'in'(x, 1..2) in {true};";
    assert_eq!(Project::with(&[("m.mzn", model)]).run("m.mzn").code, 0);
}

#[test]
fn an_added_include_leaves_a_doc_comment_with_its_item() {
    let model = "/** Who sits where. */\n% From 1.\narray[1..3] of var 1..3: x;\nconstraint inverse(x, x);\n";
    let project = Project::with(&[("m.mzn", model)]);
    assert_eq!(project.run("--fix --unsafe-fixes m.mzn").code, 0);
    assert_eq!(project.read("m.mzn"), format!("include \"globals.mzn\";\n{model}"));
}

#[test]
fn a_curly_quote_that_closes_a_string_is_named_and_mended() {
    let project = Project::with(&[("m.mzn", "output [\"a\\\\\", \"b”];\n")]);
    assert!(project.run("m.mzn").out.contains("curly quote"));
    project.run("--fix --unsafe-fixes m.mzn");
    assert_eq!(project.read("m.mzn"), "output [\"a\\\\\", \"b\"];\n");
}

#[test]
fn a_pasted_character_in_settings_is_named() {
    let project = Project::with(&[
        ("m.mzn", CLEAN),
        ("dash.toml", "target–version = \"2.6\"\n"),
        ("run.mpc", "{“model”: “m.mzn”}"),
        ("known.json", "{\n“version”: 1}"),
    ]);
    project.run("m.mzn --config dash.toml").assert_refused("a typographic dash");
    project.run("run.mpc").assert_refused("a curly quote");
    project.run("m.mzn --baseline known.json").assert_refused("a curly quote");
}

#[test]
fn configured_data_is_found_whatever_the_case_of_its_extension() {
    let settings = "[data]\n\"*.mzn\" = [\"{stem}.dzn\"]\n";
    let project = Project::with(&[("mzn-lint.toml", settings), ("M.MZN", "int: n;"), ("M.DZN", "n = 1;")]);
    assert!(project.run("--show-files").out.contains("M.DZN"));
}

#[test]
fn a_pattern_may_start_with_a_dot_and_have_backslashes() {
    let left = |patterns: &str| {
        let settings = format!("exclude = [{patterns}]\n");
        Project::with(&[("mzn-lint.toml", &settings), ("old/a.mzn", BROKEN), ("old/b.mzn", BROKEN)])
            .places("")
    };
    assert_eq!(left("'./old/*.mzn', '!./old/b.mzn'"), ["old/b.mzn:1:12"]);
    assert_eq!(left(r"'old\a.mzn'"), ["old/b.mzn:1:12"]);
}

#[test]
fn a_report_overwrites_no_data_include_or_baseline() {
    let files = [
        ("m.mzn", "include \"part.inc\";"),
        ("part.inc", CLEAN),
        ("other.json", "{\"version\": 2, \"n\": [1,]}"),
        ("mzn-lint.toml", "baseline = \"known.json\"\n"),
        ("known.json", "{\"version\": 1, \"findings\": []}"),
    ];
    let project = Project::with(&files);
    for (name, text) in [files[1], files[2], files[4]] {
        project.run(&format!("m.mzn --no-baseline --format json -o {name}")).assert_refused("not a report");
        assert_eq!(project.read(name), text);
    }
    for format in ["json", "sarif", "gitlab", "json --statistics", "json"] {
        assert_eq!(project.run(&format!("m.mzn -o report.json --format {format}")).code, 0);
    }
}

#[cfg(unix)]
#[test]
fn a_file_name_starts_no_workflow_command() {
    let run = Project::with(&[("::error::a.mzn", TRAP)]).run("--format concise");
    assert!(run.out.starts_with("./::error::a.mzn:2:12"), "{run:?}");
}

#[test]
fn a_patch_takes_a_file_with_lone_carriage_returns_as_one_line() {
    let model = "int: n = 1;\rvar 0..9: x;\rconstraint x <= n default 9;\r";
    let run = Project::with(&[("m.mzn", model)]).run("--diff m.mzn");
    assert!(run.out.contains(&format!("@@ -1 +1 @@\n-{model}\n\\ No newline")), "{run:?}");
}

#[test]
fn an_audit_pairs_lenient_json_and_checks_a_model_whose_data_is_unreadable() {
    let project = Project::with(&[
        ("a/lists/one.mzn", "array[int] of int: sizes;"),
        ("a/lists/two.mzn", "int: other;"),
        ("a/lists/given.json", "{\"sizes\": [1, 2,]}"),
        ("a/traps/trap.mzn", TRAP),
        ("a/traps/d.dzn", "\0\0\0\u{1}\u{2}"),
    ]);
    let run = project.run("audit a -o out");
    let results = project.read("out/results.json");
    assert!(!run.err.contains("left out"), "{run:?}");
    assert!(results.contains("syntax/unreadable") && results.contains("opt/hidden-length"), "{results}");
}

#[test]
fn units_convert_in_half_open_ranges_and_in_orders() {
    let solved = |model: &str| {
        Project::with(&[("m.mzn", &format!("include \"units.mzn\"; {model}"))]).run("solve m.mzn")
    };
    let shift = "var (0..200)@minute: x; constraint x in";
    assert!(solved(&format!("{shift} 1@hour..<2@hour; solve maximize x;")).out.starts_with("x = 119;"));
    assert!(solved(&format!("{shift} 1@hour<..2@hour; solve minimize x;")).out.starts_with("x = 61;"));
    let named =
        format!("set of int@hour: open = 1..2; {shift} open; constraint x > 80@minute; solve minimize x;");
    assert!(solved(&named).out.starts_with("x = 81;"));
    let order = "include \"lex_less.mzn\"; array[1..2] of var (1..2)@kg: k; constraint lex_less(k, [g, g]);";
    assert!(solved(&format!("{order} int@gram: g = 5;")).out.contains("UNSATISFIABLE"));
    assert!(solved(&format!("{order} int@minute: g = 5;")).err.contains("unit/mismatch"));
}

#[test]
fn the_unit_checker_ends_on_a_default_that_calls_its_function_and_on_a_huge_factor() {
    let checked = |model: &str| Project::with(&[("m.mzn", model)]).run("m.mzn").out;
    let circular =
        "include \"units.mzn\"; int@kg: w; function int: f(int: a = f() + f()) = a; constraint f() > 0;";
    assert!(checked(circular).contains("name/circular"));
    let huge = "unit type d; unit d: b; unit d: a = 4611686018427387904 @ b;
        int@(a^3): x = 1; int@(b^3): y = x@(a^2*b)@(a*b^2);";
    assert!(checked(huge).contains("overflow"));
}
