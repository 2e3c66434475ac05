//! Files that are no complete model, and errors that share a cause.

use super::Project;

const PART: &str = "constraint forall(t in Task)(start[t] > 0) /\\ all_different(start);\n";

/// Each finding of the front end, as `severity rule`.
fn found(project: &Project, line: &str) -> Vec<String> {
    let report = project.run(&format!("{line} --select syntax,name,type --format json")).json();
    let findings = report["findings"].as_array().unwrap().iter();
    findings
        .map(|it| format!("{} {}", it["severity"].as_str().unwrap(), it["rule"].as_str().unwrap()))
        .collect()
}

fn found_in(model: &str) -> Vec<String> {
    found(&Project::with(&[("m.mzn", model)]), "")
}

#[test]
fn a_fragment_is_a_note_in_a_folder_and_an_error_when_named() {
    let project = Project::with(&[("part.mzn", PART)]);
    assert_eq!(found(&project, ""), ["note name/fragment"]);
    assert_eq!(project.run("").code, 0);
    assert_eq!(found(&project, "part.mzn"), ["error name/fragment"]);
    project.write("mzn-lint.toml", "[severity]\n\"name/fragment\" = \"warning\"\n");
    assert_eq!(found(&project, ""), ["warning name/fragment"]);
}

#[test]
fn each_kind_of_fragment_is_one_finding() {
    for fragment in [
        "width = 3; height = 4;",
        "output [show(total)];",
        "predicate fits(var int: load) = load <= capacity;",
        "solve :: strategy minimize total;",
        "array[Task] of var Time: finish; constraint finish[1] > 0;",
    ] {
        assert_eq!(found_in(fragment), ["note name/fragment"], "{fragment}");
    }
}

#[test]
fn a_model_with_undeclared_names_is_no_fragment() {
    for model in [
        "var 1..9: x; constraint x > low /\\ x < high; solve satisfy;",
        "var 1..9: x; constraint x > low /\\ x < high; output [show(x)];",
        "var 1..9: width; var 1..9: height; constraint widht > 1 /\\ heigth > 1;",
    ] {
        assert_eq!(found_in(model), ["error name/undefined"; 2], "{model}");
    }
    let project = Project::with(&[("m.mzn", "int: n;"), ("d.dzn", "n = 1; a = 2; b = 3;")]);
    assert_eq!(found(&project, "m.mzn d.dzn"), ["error name/undefined"; 2]);
}

#[test]
fn a_fragment_keeps_its_other_errors() {
    assert_eq!(found_in(&format!("{PART}int: n = 0.5;")), ["note name/fragment", "error type/mismatch"]);
}

#[test]
fn errors_with_one_cause_are_one_finding() {
    assert_eq!(
        found_in("var 1..9: x; constraint x > a + b + c + d + e; solve satisfy;"),
        ["error name/undefined"]
    );
    let twice = "int: a; int: b; int: c; predicate p(int: i) = true; solve satisfy;\n".repeat(2);
    assert_eq!(found_in(&twice), ["error name/duplicate"]);
    let flat = "array[1..2, 1..2] of var 1..9: x; constraint x[1] < x[2];";
    assert_eq!(found_in(flat), ["error type/invalid-access"]);
}

#[test]
fn the_missing_includes_of_a_file_are_one_finding() {
    let model = "include \"minisearch.mzn\"; include \"lib/a.mzn\";\nsolve search next();";
    let run = Project::with(&[("m.mzn", model)]).run("--format concise");
    assert_eq!(run.out.lines().count(), 1, "{run:?}");
    assert!(run.out.contains("files `minisearch.mzn` and `lib/a.mzn`"), "{run:?}");
}

#[test]
fn a_library_that_many_files_miss_is_one_finding() {
    let project = Project::with(&[("other.mzn", "include \"gone.mzn\";")]);
    for n in 1..=4 {
        project.write(&format!("m{n}.mzn"), format!("include \"lib/part{n}.mzn\";"));
    }
    assert_eq!(project.places("").len(), 5);
    project.write("m5.mzn", "include \"lib/part1.mzn\";");
    assert_eq!(project.places(""), ["m1.mzn:1:9", "other.mzn:1:9"]);
    assert!(project.run("").out.contains("4 more files need `lib/`"));
}

#[test]
fn a_missing_file_that_is_elsewhere_in_the_project_is_pointed_out() {
    let project = Project::with(&[("models/m.mzn", "include \"lib/a.mzn\";"), ("shared/lib/a.mzn", "")]);
    assert!(project.run("").out.contains("`-I shared`"));
    assert_eq!(project.run("-I shared").code, 0);
}

#[test]
fn an_own_file_that_the_library_shadows_is_reported() {
    for name in ["output.mzn", "./output.mzn"] {
        let model = format!("var 1..3: x; solve satisfy; include \"{name}\";");
        let project = Project::with(&[("m.mzn", &model), ("output.mzn", "output [show(x)];")]);
        assert_eq!(found(&project, "m.mzn"), ["warning name/shadowed-file"]);
        assert_eq!(found(&project, "m.mzn -I ."), [""; 0]);
    }
    let model = "include \"globals.mzn\"; array[1..size] of var 1..top: x; constraint all_different(x);";
    let project = Project::with(&[("m.mzn", model), ("globals.mzn", "int: size = 3; int: top = 4;")]);
    assert_eq!(found(&project, ""), ["error name/shadowed-file"]);
}

#[test]
fn a_namesake_of_a_library_file_is_not_always_meant() {
    let unused = "include \"circuit.mzn\"; array[1..3] of var 1..3: x; solve satisfy;";
    let used = format!("{unused} constraint circuit(x);");
    for (model, namesake) in [
        (unused, "var 1..3: y; solve satisfy;"),
        (unused, "predicate circuit(array[int] of var int: x) = true;"),
        (&used, "int: unrelated = 1;"),
    ] {
        assert_eq!(found(&Project::with(&[("m.mzn", model), ("circuit.mzn", namesake)]), "m.mzn"), [""; 0]);
    }
    let itself = Project::with(&[("circuit.mzn", "include \"circuit.mzn\"; var 1..3: x;")]);
    assert_eq!(found(&itself, ""), [""; 0]);
}

#[test]
fn a_template_is_one_finding() {
    for template in ["int: n = {{ size }};\nint: m = {{ count }};", "int: n = ${size};\nconstraint ${extra};"]
    {
        assert_eq!(found_in(&format!("{template}\nsolve satisfy;")), ["note name/fragment"], "{template}");
    }
    assert_eq!(found_in("enum E = {a, b}; set of E: s = {{a}, {b}};"), ["error type/mismatch"]);
    assert_eq!(found_in("int: n = 0.5; % was {{ size }}"), ["error type/mismatch"]);
}

#[test]
fn a_solvers_library_is_not_renamed() {
    let text = "predicate redundant_constraint(var bool: b) = true;\n";
    let project = Project::with(&[("mznlib/redefinitions-2.0.2.mzn", text)]);
    assert_eq!(found(&project, ""), ["note name/fragment"]);
    assert_eq!(project.run("--fix").code, 0);
    assert_eq!(project.read("mznlib/redefinitions-2.0.2.mzn"), text);
}

#[test]
fn a_repeated_syntax_error_is_one_finding() {
    assert_eq!(found_in(&"// a note\nconstraint true;\n".repeat(6)), ["error syntax/invalid"]);
}
