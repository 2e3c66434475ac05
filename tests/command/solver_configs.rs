//! `.msc` files, and the flags that a solver gets.

#![cfg(unix)]

use super::{Project, Run};

/// Records its flags, and answers `x = 3`.
const SOLVER: &str = r#"for word; do case $word in *.fzn) cp "$word" seen.fzn;; *) printf '%s ' "$word";; esac; done > flags
echo 'mznlint_ints = [3];'; echo ----------"#;

fn config(id: &str, version: &str, rest: &str) -> String {
    format!(
        r#"{{"id": "{id}", "version": "{version}", "executable": ["sh", "s.sh", "{id}@{version}"], {rest}}}"#
    )
}

fn project(files: &[(&str, &str)]) -> Project {
    let project = Project::with(files);
    project.write("s.sh", SOLVER);
    project.write("m.mzn", "var 1..9: x; constraint x > 2;");
    project
}

/// With the project's folders in place of the user's and MiniZinc's.
fn run(project: &Project, line: &str) -> Run {
    let mut command = project.command(line);
    for (variable, folder) in [("HOME", "home"), ("MZN_SOLVER_PATH", "path"), ("MZN_STDLIB_DIR", "share")] {
        command.env(variable, project.path().join(folder));
    }
    command.output().unwrap().into()
}

#[test]
fn a_solver_is_found_by_its_id_name_tag_or_version() {
    let project = project(&[
        ("path/a.msc", &config("org.mock.acorn", "1.9", r#""name": "Oak", "tags": ["woody"]"#)),
        ("home/.minizinc/solvers/b.msc", &config("org.mock.acorn", "1.10", r#""tags": ["woody"]"#)),
        ("share/solvers/c.msc", &config("org.mock.birch", "1", r#""tags": ["woody", "pale", "acorn"]"#)),
        ("extra/d.msc", &config("org.mock.cedar", "1", r#""tags": []"#)),
        ("path/broken.msc", "{"),
        (
            "home/.minizinc/Preferences.json",
            r#"{"mzn_solver_path": ["extra"], "tagDefaults": [["woody", "org.mock.birch"], ["", "org.mock.cedar"]]}"#,
        ),
    ]);
    for (wanted, chosen) in [
        ("org.mock.acorn", "acorn@1.10"),
        ("acorn", "acorn@1.10"),
        ("acorn@1.9", "acorn@1.9"),
        ("OAK", "acorn@1.9"),
        ("woody", "birch@1"),
        ("woody,pale", "birch@1"),
        ("cedar", "cedar@1"),
        ("default", "cedar@1"),
        ("path/a.msc", "acorn@1.9"),
    ] {
        let run = run(&project, &format!("solve m.mzn --solver {wanted}"));
        assert_eq!(run.out, "x = 3;\n----------\n", "{wanted}: {run:?}");
        assert_eq!(project.read("flags"), format!("org.mock.{chosen} "), "{wanted}");
    }
    run(&project, "solve m.mzn --solver broken").assert_refused("broken.msc");
    let unknown = run(&project, "solve m.mzn --solver larch");
    assert!(unknown.out == "=====UNKNOWN=====\n" && unknown.err.contains("org.mock.birch"), "{unknown:?}");
}

#[test]
fn a_configuration_names_the_library() {
    let project = project(&[
        ("tools/near.msc", &config("near", "1", r#""mznlib": "lib""#)),
        (
            "tools/lib/redefinitions.mzn",
            "predicate near(var int: a); predicate int_abs(var int: a, var int: b) = near(a);",
        ),
        ("shared.msc", &config("shared", "1", r#""mznlib": "-Gmock""#)),
        (
            "share/mock/redefinitions.mzn",
            "predicate far(var int: a); predicate int_abs(var int: a, var int: b) = far(a);",
        ),
        ("abs.mzn", "var -9..9: x; constraint abs(x) > 2;"),
    ]);
    for (file, call) in [("tools/near.msc", "constraint near("), ("shared.msc", "constraint far(")] {
        let solved = run(&project, &format!("solve abs.mzn --solver {file}"));
        assert!(solved.out.starts_with("x = 3;") && project.read("seen.fzn").contains(call), "{solved:?}");
        assert!(run(&project, &format!("lower --to flatzinc abs.mzn --solver {file}")).out.contains(call));
    }
}

#[test]
fn comments_and_trailing_commas_are_read() {
    let text = "\u{feff}{ // ours\r\n\"id\": \"a,]//\", /* \"x\": , */ \"executable\": [\"sh\", \"s.sh\", \"%\\\",}\",],\r\n}";
    let project = project(&[("a.msc", text)]);
    assert_eq!(run(&project, "solve m.mzn --solver a.msc").out, "x = 3;\n----------\n");
    assert_eq!(project.read("flags"), "%\",} ");
}

#[test]
fn a_configuration_that_cannot_be_used_is_refused_with_the_cause() {
    for (text, cause) in [
        ("", "EOF"),
        ("{\"id\": \"a\\", "EOF"),
        (r#"{"id": "a"}"#, "names no `executable`"),
        (r#"{"id": "a", "executable": 3}"#, "`executable` must be"),
        (&config("a", "1", r#""mznlib": "gone""#), "the library `gone`"),
        (&config("a", "1", r#""supportsFzn": false"#), "does not read FlatZinc"),
        (&config("a", "1", r#""inputType": "NL""#), "does not read FlatZinc"),
    ] {
        run(&project(&[("a.msc", text)]), "solve m.mzn --solver a.msc").assert_refused(cause);
    }
    run(&project(&[]), "solve m.mzn --solver gone.msc").assert_refused("gone.msc");
}

#[test]
fn a_solver_gets_only_the_standard_flags_that_it_declares() {
    for (declared, line, passed, ignored) in [
        ("", "m.mzn -a -f -p 2 -r 7 -t 600000", "", "-p -r -a -f"),
        (r#""-a", "-f", "-p", "-r""#, "m.mzn -a -f -p 2 -r 7", "-p 2 -r 7 -a -f ", ""),
        (r#""-a", "-f", "-i", "-n", "-p", "-r", "-t""#, "m.mzn -i", "", ""),
        (r#""-a", "-n""#, "m.mzn -n 3", "-a ", ""),
        (r#""-n""#, "m.mzn -n 3", "-n 3 ", ""),
        (r#""-a", "-i""#, "best.mzn", "-i ", ""),
        (r#""-a""#, "best.mzn -i", "-a ", ""),
        (r#""-t""#, "best.mzn -i -t 600000", "-t ", "-i"),
    ] {
        let project = project(&[
            ("a.msc", &config("a", "1", &format!(r#""stdFlags": [{declared}]"#))),
            ("best.mzn", "var 1..9: x; solve minimize x;"),
        ]);
        let run = run(&project, &format!("solve --solver a.msc {line}"));
        let flags = project.read("flags");
        // What is left of the time varies.
        let flags = flags.find("-t ").map_or(&flags[..], |at| &flags[..at + 3]);
        assert_eq!(flags, format!("a@1 {passed}"), "{line}");
        let warned = run.err.lines().filter(|line| line.contains("does not declare"));
        assert_eq!(warned.filter_map(|line| line.split('`').nth(1)).collect::<Vec<_>>().join(" "), ignored);
    }
}

#[test]
fn minizincs_flags_for_data_are_taken() {
    let model = "int: a; int: b; int: c; var a + b + c..a + b + c: x;";
    let project = Project::with(&[("m.mzn", model), ("a.dzn", "a = 1;"), ("b.json", r#"{"b": 20}"#)]);
    let data = r#"-d a.dzn --data b.json --cmdline-json-data {"c":300}"#;
    assert_eq!(project.run(&format!("solve {data} m.mzn")).out, "x = 321;\n----------\n");
    assert_eq!(project.run(&format!("check {data} m.mzn")).code, 0);
    assert_eq!(project.run("check -d a.dzn m.mzn --cmdline-json-data {\"a\":2}").code, 1);
    project.run("solve m.mzn -d m.mzn").assert_refused("not a .dzn or .json");
}

#[test]
fn intermediate_solutions_are_only_for_optimisation() {
    let best = "var 1..3: x; solve :: int_search([x], input_order, indomain_min) maximize x;";
    let project = Project::with(&[("any.mzn", "var 1..3: x;"), ("best.mzn", best)]);
    let count = |line| project.run(line).out.matches("----------").count();
    assert_eq!([count("solve -i -p 2 any.mzn"), count("solve best.mzn")], [1, 1]);
    assert_eq!(project.run("solve -i best.mzn").out, project.run("solve -a best.mzn").out);
}

#[test]
fn the_seed_decides_the_models_random_numbers() {
    let model = "int: n = uniform(1, 1000000); var int: x; constraint x = n + uniform(1, 1000000);";
    let project = Project::with(&[("m.mzn", model)]);
    let [first, again, other] = [1, 1, 2].map(|seed| project.run(&format!("solve -r {seed} m.mzn")).out);
    assert!(first.starts_with("x = ") && other.starts_with("x = ") && first == again && first != other);
}
