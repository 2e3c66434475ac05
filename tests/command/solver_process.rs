//! The solver's child process ends with its parent, and its parent survives it.

#![cfg(target_os = "linux")]

use std::fs;
use std::io::{BufRead, BufReader, Read};
use std::process::{Child, ChildStdout, Command};
use std::time::Duration;

use super::Project;

/// One solution comes at once. To prove it the best is to show that 30 pigeons do not fit 29 holes.
const ENDLESS: &str = "var 0..1: crowded;
array[1..30] of var 1..30: hole;
constraint forall(i, j in 1..30 where i < j)(hole[i] != hole[j]);
constraint forall(h in hole)(h + crowded <= 30);
solve :: int_search([crowded] ++ hole, input_order, indomain_min) maximize crowded;
";

/// A run of `ENDLESS` that has printed its solution.
struct Search {
    parent: Child,
    solver: String,
    output: BufReader<ChildStdout>,
}

impl Search {
    fn start() -> Search {
        let project = Project::with(&[("model.mzn", ENDLESS)]);
        let mut parent = project.command("solve -a model.mzn").spawn().unwrap();
        let mut output = BufReader::new(parent.stdout.take().unwrap());
        assert!(output.by_ref().lines().any(|line| line.unwrap() == "----------"));
        let mut processes = fs::read_dir("/proc").unwrap().map(|entry| entry.unwrap().file_name());
        let is_child = |id: &str| state_and_parent(id).is_some_and(|it| it.1 == parent.id().to_string());
        let solver = processes.find(|id| is_child(id.to_str().unwrap())).unwrap().into_string().unwrap();
        Search { parent, solver, output }
    }

    /// The rest of standard output, and standard error.
    fn finish(mut self) -> (String, String) {
        let mut rest = String::new();
        self.output.read_to_string(&mut rest).unwrap();
        let errors = self.parent.wait_with_output().unwrap().stderr;
        // It fails by never ending, so that no speed of machine can make it fail.
        while state_and_parent(&self.solver).is_some_and(|it| it.0 != "Z") {
            std::thread::sleep(Duration::from_millis(10));
        }
        (rest, String::from_utf8(errors).unwrap())
    }
}

fn state_and_parent(id: &str) -> Option<(String, String)> {
    let status = fs::read_to_string(format!("/proc/{id}/stat")).ok()?;
    let mut fields = status.rsplit_once(") ")?.1.split(' ').map(String::from);
    fields.next().zip(fields.next())
}

fn signal(name: &str, id: &str) {
    assert!(Command::new("sh").args(["-c", &format!("kill -{name} {id}")]).status().unwrap().success());
}

#[test]
fn the_solver_dies_with_its_parent() {
    let mut search = Search::start();
    search.parent.kill().unwrap();
    search.finish();
}

#[test]
fn an_interrupt_ends_the_search_and_claims_no_optimum() {
    let search = Search::start();
    signal("INT", &search.parent.id().to_string());
    assert_eq!(search.finish().0, "");
}

#[test]
fn a_crash_of_the_solver_is_reported_and_claims_no_optimum() {
    let search = Search::start();
    signal("KILL", &search.solver);
    let (rest, errors) = search.finish();
    assert!(rest.is_empty() && errors.contains("the solver crashed"), "{rest}{errors}");
}

#[test]
fn a_time_limit_ends_the_search_and_claims_no_optimum() {
    let run = Project::with(&[("model.mzn", ENDLESS)]).run("solve --time-limit 500 model.mzn");
    assert!(!run.out.contains("=========="), "{run:?}");
}
