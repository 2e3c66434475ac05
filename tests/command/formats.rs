use serde_json::{Value, json};

use super::{CLEAN, Project, Run, TRAP, TRAP_RULE};

const FORMATS: [&str; 7] = ["text", "concise", "json", "sarif", "github", "gitlab", "junit"];

#[test]
fn the_format_never_changes_the_exit_code() {
    let project = Project::with(&[("clean.mzn", CLEAN), ("trap.mzn", TRAP)]);
    for format in FORMATS {
        assert_eq!(project.run(&format!("clean.mzn --format {format}")).code, 0);
        let run = project.run(&format!("trap.mzn --format {format}"));
        assert!(run.code == 1 && run.out.contains(TRAP_RULE) && run.err.is_empty(), "{run:?}");
    }
}

#[test]
fn json_has_places_evidence_and_fixes() {
    let report = Project::with(&[("m.mzn", TRAP)]).run("--format json").json();
    assert_eq!(report["version"], 1);
    let found = &report["findings"][0];
    let fields =
        ["rule", "severity", "file", "line", "column", "end_line", "end_column"].map(|key| &found[key]);
    assert_eq!(json!(fields), json!([TRAP_RULE, "warning", "m.mzn", 2, 12, 2, 37]));
    assert_eq!(found["related"][0]["file"], "m.mzn");
    assert_eq!(found["fixes"][0]["kind"], "corrective");
    assert!(found["fixes"][0]["edits"][0]["text"].is_string());
}

#[test]
fn sarif_has_what_github_asks_for() {
    let project = Project::with(&[("my models/é.mzn", TRAP)]);
    let inside = project.command("--format sarif").current_dir(project.path().join("my models")).output();
    let log = Run::from(inside.unwrap()).json();
    let run = &log["runs"][0];
    assert_eq!(run["columnKind"], "utf16CodeUnits");
    for rule in run["tool"]["driver"]["rules"].as_array().unwrap() {
        for key in
            ["/id", "/shortDescription/text", "/fullDescription/text", "/help/text", "/properties/precision"]
        {
            assert!(rule.pointer(key).and_then(Value::as_str).is_some_and(|text| !text.is_empty()), "{key}");
        }
    }
    let result = &run["results"][0];
    assert_eq!(
        result["locations"][0]["physicalLocation"]["artifactLocation"]["uri"],
        "my%20models/%C3%A9.mzn"
    );
    assert_eq!(result["relatedLocations"][0]["id"], 1);
    assert!(result["message"]["text"].as_str().unwrap().contains("](1)"));
    assert!(result["fixes"][0]["artifactChanges"][0]["replacements"][0]["deletedRegion"].is_object());
}

#[test]
fn fingerprints_are_unique_and_survive_moved_lines() {
    let model = format!("{TRAP}{}\n", TRAP.lines().last().unwrap());
    let project = Project::with(&[("m.mzn", &model)]);
    let fingerprints = || {
        let issues = project.run("--format gitlab").json();
        [0, 1].map(|index| issues[index]["fingerprint"].as_str().unwrap().to_owned())
    };
    let before = fingerprints();
    assert_ne!(before[0], before[1]);
    project.write("m.mzn", format!("% A new header.\n\n{}", model.replace("constraint", "  constraint")));
    assert_eq!(fingerprints(), before);
}

#[cfg(unix)]
#[test]
fn a_file_name_stays_text() {
    let project = Project::with(&[("a,b:%<&\"\n::error::\u{1b}[2J.mzn", TRAP)]);
    let report = |format: &str| project.run(&format!("--format {format}")).out;
    for format in FORMATS {
        assert!(!report(format).contains('\u{1b}') && !report(format).contains("\n::error"), "{format}");
    }
    assert!(report("github").starts_with("::warning file=a%2Cb%3A%25<&\"%0A%3A%3Aerror"));
    assert!(report("junit").contains(r#"name="a,b:%&lt;&amp;&quot;\n::error"#));
    assert_eq!(report("concise").lines().count(), 1);
}

#[test]
fn an_excerpt_shows_control_characters_and_has_no_colour_in_a_pipe() {
    let project = Project::with(&[("m.mzn", &TRAP.replace("> 5;", "> 5; % \u{1b}[31m \u{202E}"))]);
    let out = project.run("").out;
    assert!(out.contains(r"% \u{1b}[31m \u{202e}") && !out.contains('\u{1b}'), "{out}");
}
