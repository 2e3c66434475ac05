//! `--fix`, `--diff`, `--verify` and `--witness`.

use std::fs;

use super::{BROKEN, Project, TRAP};

/// Has one equivalent fix, which `fixed` makes.
pub const NEEDLESS: &str = "int: limit = 4; % café\nvar 0..9: used;\nconstraint used <= limit default 9;\n";

pub fn fixed(text: &str) -> String {
    text.replace(" default 9", "")
}

impl Project {
    pub(super) fn bytes_of(&self, name: &str) -> Vec<u8> {
        fs::read(self.path().join(name)).unwrap()
    }

    #[track_caller]
    pub(super) fn assert_holds(&self, name: &str, text: &str) {
        assert_eq!(String::from_utf8_lossy(&self.bytes_of(name)), text);
    }
}

#[test]
fn a_fix_is_proved_and_written_and_then_nothing_is_left() {
    let project = Project::with(&[("a.mzn", NEEDLESS)]);
    let run = project.run("--fix");
    assert!(run.code == 0 && run.out.contains("Applied 1 fix: 1 proved."), "{run:?}");
    project.assert_holds("a.mzn", &fixed(NEEDLESS));
    assert!(project.run("--fix").out.starts_with("Applied no fixes."));
}

#[test]
fn without_data_a_fix_is_only_tested_and_with_it_proved_for_that_data() {
    let model = NEEDLESS.replace(" = 4", "");
    let project = Project::with(&[("a.mzn", &model)]);
    let run = project.run("--diff a.mzn");
    assert!(run.err.contains("generated instances") && run.err.contains("1 tested"), "{run:?}");
    let run = project.run("--diff a.mzn -D limit=3;");
    assert!(run.err.contains("proved for this data"), "{run:?}");
}

#[test]
fn a_corrective_fix_needs_asking_for_and_what_remains_decides_the_exit_code() {
    let project = Project::with(&[("a.mzn", TRAP)]);
    assert_eq!(project.run("--fix").code, 1);
    assert_eq!(project.run("--unsafe-fixes").code, 1);
    project.assert_holds("a.mzn", TRAP);
    assert_eq!(project.run("--fix --unsafe-fixes").code, 0);
    project.assert_holds("a.mzn", &TRAP.replace("length([i | i in picked])", "card(picked)"));
}

#[test]
fn a_model_with_errors_gets_its_fixes_unchecked_unless_a_check_is_required() {
    let model = format!("{NEEDLESS}{BROKEN}");
    let project = Project::with(&[("a.mzn", &model)]);
    assert!(project.run("--fix --verify require").out.contains("Left out 1."));
    project.assert_holds("a.mzn", &model);
    let run = project.run("--fix a.mzn");
    assert!(run.code == 1 && run.out.contains("unchecked: a.mzn has errors"), "{run:?}");
    project.assert_holds("a.mzn", &fixed(&model));
}

#[test]
fn the_summary_stays_out_of_json() {
    let run = Project::with(&[("a.mzn", NEEDLESS)]).run("--fix --verify off --format json");
    assert!(run.places().is_empty() && run.err.contains("1 unchecked"), "{run:?}");
}

#[test]
fn a_diff_is_all_that_is_printed_and_nothing_is_written() {
    let project = Project::with(&[("a.mzn", NEEDLESS)]);
    let run = project.run("--fix --diff");
    let diff = "--- a.mzn\n+++ a.mzn\n@@ -1,3 +1,3 @@\n int: limit = 4; % café\n var 0..9: used;\n\
                -constraint used <= limit default 9;\n+constraint used <= limit;\n";
    assert_eq!((run.code, run.out.as_str()), (1, diff));
    project.assert_holds("a.mzn", NEEDLESS);
}

#[test]
fn standard_input_comes_back_fixed_and_the_file_of_its_name_stays() {
    let project = Project::with(&[("a.mzn", NEEDLESS)]);
    let run = project.pipe(NEEDLESS, "--fix --stdin-filename a.mzn -");
    assert_eq!((run.code, run.out), (0, fixed(NEEDLESS)));
    assert_eq!(project.pipe(BROKEN, "--fix -").out, BROKEN);
    assert_eq!(project.pipe("include \"a.mzn\";", "--fix -").out, "include \"a.mzn\";");
    project.assert_holds("a.mzn", NEEDLESS);
}

#[test]
fn a_shared_include_is_fixed_once() {
    let user = "include \"shared.mzn\";\n";
    let project =
        Project::with(&[("a.mzn", user), ("b.mzn", user), ("c.mzn", NEEDLESS), ("shared.mzn", NEEDLESS)]);
    let run = project.run("--fix");
    assert!(run.code == 0 && run.out.contains("Applied 2 fixes: 2 proved."), "{run:?}");
    project.assert_holds("shared.mzn", &fixed(NEEDLESS));
}

#[test]
fn a_witness_comes_on_request_in_text_json_and_sarif() {
    let model = "array[1..3] of var 0..5: mark;\nconstraint length([m | m in mark where m > 2]) > 1;\n";
    let project = Project::with(&[("a.mzn", model)]);
    assert!(!project.run("--format json").out.contains("witness"));
    let run = project.run("--witness");
    assert!(run.out.contains("witness: the model as written has this solution"), "{run:?}");
    let witness = project.run("--witness --format json").json()["findings"][0]["fixes"][0]["witness"].clone();
    assert!(
        witness["accepted_by"] == "before" && witness["solution"].as_str().unwrap().starts_with("mark = ")
    );
    let result = project.run("--witness --format sarif").json()["runs"][0]["results"][0].clone();
    assert_eq!(result["fixes"][0]["properties"]["witness"]["accepted_by"], "before");
    assert!(result["message"]["text"].as_str().unwrap().contains("mark = "));
    project.assert_holds("a.mzn", model);
}

#[test]
fn the_lack_of_a_witness_is_explained() {
    let run = Project::with(&[("a.mzn", &format!("{TRAP}{BROKEN}"))]).run("--witness --format json");
    assert_eq!(run.json()["findings"][0]["fixes"][0]["no_witness"], "the model has errors");
}

#[test]
fn no_fix_is_offered_that_would_stop_minizinc() {
    let aborting = "array[1..2] of var 0..2: x; test t(int: i) = assert(i > 0, \"z\", i > 1);
        constraint forall(i in 0..2, j in 1..i)(t(i) -> x[j] > 0);";
    let infinite = "var bool: b; var -9..9: y; constraint y = if b then infinity else 0 endif;";
    for model in [aborting, infinite] {
        let run = Project::with(&[("a.mzn", model)]).run("--select perf --diff --verify off a.mzn");
        assert!(run.code == 0 && run.out.is_empty(), "{run:?}");
    }
}
