//! Limits hold wherever the work is. Without them, each model here would run for hours, or fill the memory.

use std::fs;

use super::{CLEAN, Project, Run};

const ENDLESS_OUTPUT: &str =
    "var 0..1: x;\noutput [show(sum(i in 1..1000000)(sum(j in 1..1000000)((i * j + fix(x)) mod 7)))];\n";

fn solve(model: &str, flags: &str) -> Run {
    Project::with(&[("m.mzn", model)]).run(&format!("solve {flags} m.mzn"))
}

#[test]
fn the_memory_limit_holds_inside_sets() {
    let models = [
        "var set of 1..100000000: s;",
        "var 1..100000000: n; constraint card(1..n) = 3;",
        "var 1..100000000: n; constraint card({n}) = 1;",
        "var set of 1..3: s; constraint card(s union 1..100000000) > 3;",
        "var 0..1: x; output [show({0} union 2..100000000)];",
    ];
    for model in models {
        let run = solve(model, "--memory-limit 80");
        assert!(
            run.code == 1 && run.err.contains("80 MB") && run.err.contains("m.mzn:1:"),
            "{model}: {run:?}"
        );
    }
}

#[test]
fn a_set_variable_that_cannot_fit_is_refused_before_it_is_made() {
    let run = solve("var set of 1..20000000: s;", "-t 500 --memory-limit 500");
    assert!(run.code == 1 && run.err.contains("500 MB"), "{run:?}");
}

#[test]
fn the_memory_limit_holds_inside_one_step() {
    let run = solve("var int: x = sort(1..100000000)[1];", "--memory-limit 80");
    assert!(run.code == 1 && run.err.contains("80 MB"), "{run:?}");
}

#[test]
fn the_time_limit_holds_inside_a_set_variable() {
    let run = solve("var set of 1..100000000: s;", "-t 100");
    assert_eq!((run.code, run.out.as_str()), (0, "=====UNKNOWN=====\n"), "{run:?}");
}

#[test]
fn the_time_limit_holds_inside_a_regular_expression() {
    let model = |least: u8| {
        format!(
            "include \"globals.mzn\"; array[1..40] of var 1..2: x; constraint regular(x, \".* 1 .{{24}}\");
            var 0..3: q; constraint q > {least};"
        )
    };
    let run = Project::with(&[("a.mzn", &model(0)), ("b.mzn", &model(1))]).run("verify -t 100 a.mzn b.mzn");
    assert!(run.code == 3 && run.out.contains("time limit"), "{run:?}");
}

#[test]
fn the_time_limit_holds_inside_an_output_item() {
    let run = solve(ENDLESS_OUTPUT, "-t 300");
    assert_eq!((run.code, run.out.as_str()), (0, "=====UNKNOWN=====\n"), "{run:?}");
}

#[cfg(target_os = "linux")]
#[test]
fn an_interrupt_ends_an_output_item() {
    use std::io::{BufRead, BufReader};

    let project =
        Project::with(&[("m.mzn", &format!("{ENDLESS_OUTPUT}constraint trace(\"flattened\\n\");"))]);
    let mut child = project.command("solve m.mzn").spawn().unwrap();
    let mut errors = BufReader::new(child.stderr.take().unwrap()).lines();
    assert_eq!(errors.next().unwrap().unwrap(), "flattened");
    // The answer is the same if the search has not ended by then, so no speed of machine can fail this.
    std::thread::sleep(std::time::Duration::from_millis(300));
    super::processes::signal("INT", &child.id().to_string());
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), &output.stdout[..]), (Some(0), &b"=====UNKNOWN=====\n"[..]));
}

#[test]
fn a_report_is_not_written_through_a_hard_link_to_an_input() {
    let project = Project::with(&[("m.mzn", "include \"part.mzn\";\n"), ("part.mzn", CLEAN)]);
    for (input, link) in [("m.mzn", "one.txt"), ("part.mzn", "two.txt")] {
        let before = project.read(input);
        fs::hard_link(project.path().join(input), project.path().join(link)).unwrap();
        project.run(&format!("m.mzn --output {link}")).assert_refused("not a report");
        project.run(&format!("m.mzn --report json={link}")).assert_refused("not a report");
        assert_eq!(project.read(input), before);
    }
}

#[cfg(unix)]
#[test]
fn a_report_spares_a_linked_model_that_is_not_checked() {
    let project = Project::with(&[("m.mzn", CLEAN), ("other.mzn", CLEAN)]);
    fs::hard_link(project.path().join("other.mzn"), project.path().join("hard.txt")).unwrap();
    std::os::unix::fs::symlink("other.mzn", project.path().join("soft.txt")).unwrap();
    assert_eq!(project.run("m.mzn --output hard.txt").code, 0);
    project.run("m.mzn --output soft.txt").assert_refused("not a report");
    assert_eq!(project.read("other.mzn"), CLEAN);
}
