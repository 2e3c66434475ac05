//! Lists the solutions of many models in one run of MiniZinc.
//!
//! All models stand side by side, each with names of its own and its constraints in the root context. A selector
//! picks one, and holds each of the others to one solution, so the run lists the sum of their solutions.

use std::collections::{BTreeMap, BTreeSet};

pub type Solutions = BTreeSet<u32>;

#[derive(Clone)]
pub struct Entry {
    /// On one line, with `#` where a name gets its suffix.
    pub model: String,
    pub code: String,
    /// What mzn-lint found. It is not empty.
    pub expected: Solutions,
}

/// Runs a model's text, and gives its standard output or else its standard error.
pub type Solver<'a> = &'a dyn Fn(&str) -> Result<String, String>;

pub const FILE: &str = "batch.mzn";

/// For each entry, the solutions or why there are none to show.
pub fn solve(entries: &[Entry], solver: Solver) -> Vec<Result<Solutions, String>> {
    let mut results = vec![Ok(Solutions::new()); entries.len()];
    let mut pending = vec![(0..entries.len()).collect::<Vec<usize>>()];
    while let Some(mut part) = pending.pop() {
        if part.is_empty() {
            continue;
        }
        let members: Vec<&Entry> = part.iter().map(|&at| &entries[at]).collect();
        let problem = match solver(&listing(&members)) {
            Ok(output) if output.contains("==========") => {
                let mut listed = BTreeMap::<usize, Solutions>::new();
                for (selected, code) in values(&output, "selected").zip(values(&output, "code")) {
                    listed.entry(part[selected as usize - 1]).or_default().insert(code);
                }
                // If MiniZinc lacks an entry's pinned solution, only that entry can be selected.
                part.retain(|at| !listed.contains_key(at));
                pending.extend((!listed.is_empty()).then_some(part));
                listed.into_iter().for_each(|(at, solutions)| results[at] = Ok(solutions));
                continue;
            }
            Ok(problem) | Err(problem) => problem,
        };
        let mut culprits: Vec<usize> =
            blamed_line(&problem).filter(|&line| line < part.len()).into_iter().collect();
        if part.len() == 1 {
            culprits = vec![0];
        }
        if culprits.is_empty() {
            pending.push(part.split_off(part.len() / 2));
        }
        for at in culprits.into_iter().rev() {
            results[part.remove(at)] = Err(summary(&problem));
        }
        pending.push(part);
    }
    results
}

fn summary(problem: &str) -> String {
    let start = problem.find("Error").filter(|_| problem.starts_with("Warning")).unwrap_or(0);
    problem[start..].split_whitespace().take(24).collect::<Vec<_>>().join(" ")
}

/// Each entry is on the line of its position.
fn side_by_side(entries: &[&Entry], ending: &str) -> String {
    let line = |(at, entry): (usize, &&Entry)| {
        format!("{} var int: code# = {};\n", entry.model, entry.code).replace('#', &format!("__{at}"))
    };
    let codes: Vec<String> = (0..entries.len()).map(|at| format!("code__{at}")).collect();
    let pins: Vec<u32> = entries.iter().filter_map(|entry| entry.expected.first().copied()).collect();
    let models: String = entries.iter().enumerate().map(line).collect();
    let (size, codes) = (entries.len(), codes.join(", "));
    format!(
        "{models}array[1..{size}] of var int: codes = [{codes}]; array[1..{size}] of int: pins = {pins:?};\n{ending}\n"
    )
}

fn listing(entries: &[&Entry]) -> String {
    let ending = "var index_set(pins): selected :: add_to_output; var 0..999: code :: add_to_output;
        constraint code = codes[selected];
        constraint forall(at in index_set(pins))(selected != at -> codes[at] = pins[at]);
        solve :: int_search([selected, code], input_order, indomain_min) satisfy;";
    side_by_side(entries, ending)
}

fn values<'a>(output: &'a str, name: &'a str) -> impl Iterator<Item = u32> + 'a {
    output.lines().filter_map(move |line| line.strip_prefix(name)?.trim_matches([' ', '=', ';']).parse().ok())
}

/// The line, from 0, that an error or an inconsistency is reported at.
fn blamed_line(problem: &str) -> Option<usize> {
    let start =
        problem.find("Error:").or_else(|| problem.find("error")).or_else(|| problem.find("inconsistency"))?;
    let place = |text: &str| {
        let digits =
            text.split_once(&format!("{FILE}:"))?.1.split(|letter: char| !letter.is_ascii_digit()).next()?;
        digits.parse::<usize>().ok()?.checked_sub(1)
    };
    place(&problem[start..])
        .or_else(|| place(problem[..start].lines().rev().take(3).find(|line| line.contains(FILE))?))
}
