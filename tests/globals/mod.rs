//! Each global constraint on small domains, plain and negated, against its meaning as stated in Rust.

// Clippy spares only the `#[test]` functions themselves, not what they share.
#![allow(clippy::unwrap_used)]

mod case;
mod counting;
mod graphs;
mod ordering;
mod sequences;
mod tasks;

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;
use std::process::Command;
use std::{env, fs};

use case::{Case, Form};
use rayon::prelude::*;
use tempfile::TempDir;

fn cases() -> Vec<Case> {
    let mut cases = case::Cases::default();
    for add in [counting::add, graphs::add, ordering::add, sequences::add, tasks::add] {
        add(&mut cases);
    }
    cases.0
}

/// The name of each global, with the includes that declare it.
fn declared() -> BTreeMap<String, BTreeSet<String>> {
    let mut globals = BTreeMap::<_, BTreeSet<_>>::new();
    for file in fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join("src/library/std/globals")).unwrap() {
        let text = fs::read_to_string(file.unwrap().path()).unwrap();
        for section in text.split("\n%! ").skip(1).filter(|it| !it.starts_with("mzn-lint/")) {
            for line in section.lines() {
                let signature = match line.split_once(' ') {
                    Some(("predicate" | "test", rest)) => rest,
                    Some(("function", rest)) => rest.split_once(": ").unwrap().1,
                    _ => continue,
                };
                let includes = globals.entry(signature.split_once('(').unwrap().0.to_owned()).or_default();
                includes.extend(section.split_whitespace().next().map(str::to_owned));
            }
        }
    }
    globals
}

/// What is wrong with the answer that `program` gives for one form of a case.
fn fault(program: &[&str], includes: &str, case: &Case, form: Form) -> Option<String> {
    let folder = TempDir::new().unwrap();
    let (path, model) = (folder.path().join("model.mzn"), includes.to_owned() + &case.model(form));
    fs::write(&path, &model).unwrap();
    let output = Command::new(program[0]).args(&program[1..]).arg("-a").arg(&path).output().unwrap();
    let stdout = String::from_utf8_lossy(&output.stdout);
    if !stdout.contains("==========") && !stdout.contains("UNSATISFIABLE") {
        return Some(format!("{model}gives no answer: {}", String::from_utf8_lossy(&output.stderr)));
    }
    let rows = stdout.lines().filter(|line| line.starts_with('['));
    let found: BTreeSet<Vec<i64>> = rows.map(|row| serde_json::from_str(row).unwrap()).collect();
    let wanted = case.solutions(form);
    let (extra, missing) = (found.difference(&wanted).next(), wanted.difference(&found).next());
    (found != wanted).then(|| format!("{model}allows {extra:?} and lacks {missing:?}\n"))
}

#[test]
fn every_global_has_a_case() {
    let cases = cases();
    let called: BTreeSet<&str> = cases.iter().flat_map(Case::names).collect();
    let missing: Vec<String> =
        declared().into_keys().filter(|name| !called.contains(name.as_str())).collect();
    assert_eq!(missing, [""; 0]);
}

/// With `GLOBALS_REFERENCE=minizinc`, it lists where MiniZinc departs from these meanings instead.
#[test]
fn every_global_has_the_solutions_of_its_meaning() {
    let reference = env::var("GLOBALS_REFERENCE");
    let program = match &reference {
        Ok(minizinc) => vec![minizinc, "--solver", "gecode", "-G", "std"],
        Err(_) => vec![env!("CARGO_BIN_EXE_mzn-lint"), "solve", "--time-limit", "60000"],
    };
    let (globals, cases) = (declared(), cases());
    let faults_of = |case: &Case| -> Vec<String> {
        let files = case.names().filter_map(|name| globals.get(name)).flatten();
        let includes: String = files.map(|file| format!("include \"{file}\";\n")).collect();
        case.forms().iter().filter_map(|&form| fault(&program, &includes, case, form)).collect()
    };
    let faults: Vec<String> = cases.par_iter().flat_map(faults_of).collect();
    assert!(faults.is_empty(), "{}\n{} faults in {} cases", faults.join("\n"), faults.len(), cases.len());
}
