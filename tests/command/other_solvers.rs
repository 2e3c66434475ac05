//! `--solver`, with Gecode and with solvers that misbehave.

#![cfg(unix)]

use super::{Project, Run};

const QUEENS: &str = r#"include "globals.mzn";
array[1..6] of var 1..6: q;
constraint all_different(q) /\ alldifferent(i in 1..6)(q[i] + i) /\ all_different(i in 1..6)(q[i] - i);
solve :: restart_constant(1) satisfy;
"#;
const HOOK: (&str, &str) = (
    "lib/fzn_all_different_int.mzn",
    "predicate all_different_int(array[int] of var int: x);
     predicate fzn_all_different_int(array[int] of var int: x) = all_different_int(x);",
);

/// The script is the solver. `sh` runs it, since a file that was just written cannot always be executed.
fn with_script(script: &str, command: &str) -> Run {
    let files = [
        ("a.mzn", "var 1..9: x; constraint x * x = 9;"),
        ("b.mzn", "var 1..9: x; constraint x * x > 9;"),
        ("s.sh", script),
    ];
    Project::with(&files).run(&format!("{command} --solver sh --fzn-flag s.sh"))
}

#[test]
fn a_solvers_answer_is_printed_in_the_models_names() {
    let run = with_script(
        "echo 'mznlint_ints = array1d(1..1, [3]);'; echo ----------; echo ==========",
        "solve -a a.mzn",
    );
    assert_eq!(run.out, "x = 3;\n----------\n==========\n", "{run:?}");
}

#[test]
fn a_solver_that_fails_gives_unknown_and_the_cause() {
    for (script, cause) in [
        ("echo 'no licence' >&2; exit 7", "no licence"),
        ("kill -SEGV $$", "SIGSEGV"),
        ("yes", "printed `y`"),
        ("true", "without finishing"),
        ("echo =====UNSATISFIABLE=====; exit 1", "failed"),
        ("echo 'mznlint_ints = [4];'; echo ----------; echo ==========", "not a solution"),
    ] {
        let run = with_script(script, "solve -a a.mzn");
        assert!(
            run.code == 0 && run.out == "=====UNKNOWN=====\n" && run.err.contains(cause),
            "{script}: {run:?}"
        );
    }
    let run = with_script("echo rubbish", "verify a.mzn b.mzn");
    assert!(run.code == 3 && run.out.contains("rubbish"), "{run:?}");
    let run = Project::with(&[("m.mzn", QUEENS)]).run("solve m.mzn --solver ./missing");
    assert!(
        run.out == "=====UNKNOWN=====\n" && run.err.contains("`./missing` could not be started"),
        "{run:?}"
    );
}

#[test]
fn a_solver_may_find_the_objective_unbounded() {
    let files = [("m.mzn", "var int: x; solve maximize x;"), ("s.sh", "echo =====UNBOUNDED=====")];
    let run = Project::with(&files).run("solve m.mzn --solver sh --fzn-flag s.sh");
    assert_eq!(run.out, "=====UNBOUNDED=====\n", "{run:?}");
}

#[test]
fn a_crash_is_reported_as_a_crash() {
    for script in [
        "kill -SEGV $$",
        "printf 'mznlint_ints = ['; kill -ABRT $$",
        // What it has started keeps its output open.
        "sleep 600 & kill -SEGV $$",
        // The solver's parent is our child process.
        "kill -KILL $PPID; sleep 600",
    ] {
        let run = with_script(script, "solve -t 60000 a.mzn");
        assert!(run.out == "=====UNKNOWN=====\n" && run.err.contains("crashed"), "{script}: {run:?}");
        let run = with_script(script, "verify a.mzn b.mzn");
        assert!(run.code == 3 && run.out.contains("crashed"), "{script}: {run:?}");
    }
}

#[test]
fn a_solver_that_hangs_is_ended_at_the_time_limit() {
    assert_eq!(with_script("sleep 600", "solve -t 300 a.mzn").out, "=====UNKNOWN=====\n");
}

#[test]
fn a_solvers_library_keeps_a_global_whole_where_it_must_hold() {
    let model = format!("{QUEENS}constraint q[1] = 2 \\/ all_different([q[1], q[2] + 1]);");
    let run = Project::with(&[("m.mzn", &model), HOOK]).run("lower --to flatzinc -I lib m.mzn");
    assert_eq!(run.out.matches("constraint all_different_int(").count(), 3, "{run:?}");
}

#[test]
#[ignore = "needs fzn-gecode"]
fn gecode_lists_optimises_and_takes_non_linear_floats() {
    let floats = "var 0.0..9.0: f; var 1..3: n; constraint f * f + 2 * sqrt(n + 2.0) = 10.25 /\\ n mod 2 = 0; output [show_float(0, 3, f)];";
    let best = "var set of 1..5: s; var opt 1..3: o; constraint card(s) = 2 /\\ absent(o); solve maximize sum(i in s)(i);";
    let project = Project::with(&[("q.mzn", QUEENS), ("f.mzn", floats), ("best.mzn", best), HOOK]);
    for library in ["", "-I lib"] {
        let run = project.run(&format!("solve -a -t 60000 --solver fzn-gecode {library} q.mzn"));
        assert!(run.out.matches("----------").count() == 4 && run.out.ends_with("==========\n"), "{run:?}");
    }
    assert_eq!(project.run("solve --solver fzn-gecode f.mzn").out, "2.500\n----------\n");
    assert_eq!(
        project.run("solve --solver fzn-gecode best.mzn").out,
        "s = 4..5;\no = <>;\n----------\n==========\n"
    );
}

#[test]
#[ignore = "needs fzn-gecode"]
fn gecode_verifies() {
    let [before, same, other] =
        ["q[1] < q[6]", "q[1] <= q[6]", "q[1] < 3"].map(|it| format!("{QUEENS}constraint {it};"));
    let project = Project::with(&[("before.mzn", &before), ("same.mzn", &same), ("other.mzn", &other), HOOK]);
    for (after, code) in [("same", 0), ("other", 1)] {
        let run = project.run(&format!("verify before.mzn {after}.mzn --solver fzn-gecode -I lib"));
        assert_eq!(run.code, code, "{run:?}");
    }
}
