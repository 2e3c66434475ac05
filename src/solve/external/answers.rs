//! Reads what a FlatZinc solver prints. Any bytes may come, and none of them is trusted.

use std::io::{BufRead, Read};

use crate::flat::{Argument, Assigned, Domain, Flat, Goal, Output, Var};
use crate::solve::OnSolution;

const NAMES: [&str; 3] = ["mznlint_bools", "mznlint_ints", "mznlint_floats"];
/// A solution is never longer than these allow, so endless output is refused and not stored.
const MOST_BYTES_PER_VALUE: usize = 128;
const MOST_OTHER_BYTES: usize = 1 << 20;
const MOST_CHARACTERS_SHOWN: usize = 60;

#[derive(Debug, PartialEq, Eq)]
pub enum Ending {
    /// The solver says that there is no further or better solution.
    Complete,
    Unbounded,
    Open,
    /// By the callback.
    Stopped,
}

/// One array for each type, of the decisions and the objective.
pub fn wanted_outputs(flat: &Flat) -> Vec<Output> {
    let objective = if let Goal::Minimize(var) | Goal::Maximize(var) = flat.goal { Some(var) } else { None };
    let mut arrays = [Vec::new(), Vec::new(), Vec::new()];
    for var in flat.decisions.iter().copied().chain(objective) {
        let kind = match flat.variables[var.0 as usize] {
            Domain::Bool => 0,
            Domain::Int(_) => 1,
            Domain::Float(..) => 2,
        };
        arrays[kind].push(Argument::Var(var));
    }
    let output = |(name, values): (&str, Vec<Argument>)| Output {
        name: name.into(),
        index_sets: vec![(1, values.len() as i64)],
        values,
    };
    NAMES.into_iter().zip(arrays).filter(|it| !it.1.is_empty()).map(output).collect()
}

/// Hands on each solution, in which only the variables of `flat.outputs` count. An error completes "the solver ...".
pub fn read_answers(
    mut bytes: impl BufRead,
    flat: &Flat,
    on_solution: &mut OnSolution,
) -> Result<Ending, String> {
    let most = MOST_OTHER_BYTES
        + MOST_BYTES_PER_VALUE * flat.outputs.iter().map(|it| it.values.len()).sum::<usize>();
    let (mut line, mut pending, mut has_solution) = (Vec::new(), String::new(), false);
    loop {
        line.clear();
        bytes
            .by_ref()
            .take(most as u64 + 1)
            .read_until(b'\n', &mut line)
            .map_err(|error| format!("cannot be read: {error}"))?;
        let text = String::from_utf8_lossy(&line);
        match text.trim() {
            _ if line.len() + pending.len() > most => return Err(rubbish(&(pending + &text))),
            "----------" => {
                has_solution = true;
                if on_solution(&solution(&std::mem::take(&mut pending), flat)?).is_break() {
                    return Ok(Ending::Stopped);
                }
            }
            ending if line.is_empty() || ending.starts_with("=====") => {
                return match ending {
                    _ if !pending.is_empty() => Err(rubbish(&pending)),
                    "==========" if has_solution => Ok(Ending::Complete),
                    "=====UNSATISFIABLE=====" if !has_solution => Ok(Ending::Complete),
                    "=====UNBOUNDED=====" if flat.goal != Goal::Satisfy => Ok(Ending::Unbounded),
                    "" | "=====UNKNOWN=====" => Ok(Ending::Open),
                    other => Err(format!("answered `{}`", shortened(other))),
                };
            }
            comment if comment.starts_with('%') => {}
            other
                if pending.is_empty()
                    && !other.is_empty()
                    && !NAMES.iter().any(|it| other.starts_with(it)) =>
            {
                return Err(rubbish(other));
            }
            part => pending.push_str(part),
        }
    }
}

fn solution(text: &str, flat: &Flat) -> Result<Vec<Assigned>, String> {
    let unread = |domain: &Domain| {
        if let Domain::Float(..) = domain { Assigned::Float(0.0) } else { Assigned::Int(0) }
    };
    let mut values: Vec<Assigned> = flat.variables.iter().map(unread).collect();
    let mut missing: Vec<&Output> = flat.outputs.iter().collect();
    for statement in text.split_terminator(';') {
        let (name, cells) = assignment(statement).ok_or_else(|| rubbish(statement))?;
        let output = missing.extract_if(.., |it| it.name == name).next();
        let output = output
            .filter(|it| it.values.len() == cells.split(',').count())
            .ok_or_else(|| rubbish(statement))?;
        for (argument, cell) in output.values.iter().zip(cells.split(',').map(str::trim)) {
            let &Argument::Var(Var(at)) = argument else { continue };
            values[at as usize] = value(cell, &flat.variables[at as usize]).ok_or_else(|| {
                format!("gave a variable `{}`, which is not in its domain", shortened(cell))
            })?;
        }
    }
    if missing.is_empty() { Ok(values) } else { Err("printed a solution that lacks variables".into()) }
}

/// The name and the cells of `name = array1d(1..n, [cells])` or `name = [cells]`.
fn assignment(statement: &str) -> Option<(&str, &str)> {
    let (name, array) = statement.split_once('=')?;
    Some((name.trim(), array.split_once('[')?.1.rsplit_once(']')?.0))
}

fn value(cell: &str, domain: &Domain) -> Option<Assigned> {
    match *domain {
        Domain::Bool => cell.parse::<bool>().ok().map(|it| Assigned::Int(it.into())),
        Domain::Int(ref set) => cell.parse().ok().filter(|&it| set.contains(it)).map(Assigned::Int),
        Domain::Float(least, most) => {
            // A solver on intervals may print one.
            let (low, high) = cell.split_once("..").unwrap_or((cell, cell));
            let middle = f64::midpoint(low.trim().parse().ok()?, high.trim().parse().ok()?);
            // Printing rounds, maybe past a bound. The model's own check follows.
            middle.is_finite().then(|| Assigned::Float(middle.max(least).min(most) + 0.0))
        }
    }
}

fn shortened(text: &str) -> String {
    text.trim().chars().take(MOST_CHARACTERS_SHOWN).collect()
}

fn rubbish(text: &str) -> String {
    format!("printed `{}`, which is no FlatZinc solution", shortened(text))
}

#[cfg(test)]
mod tests {
    use std::io::{self, BufReader};
    use std::ops::ControlFlow;

    use super::*;
    use crate::int_set::IntSet;

    const SOLUTION: &str = "mznlint_bools = array1d(1..1, [true]);\nmznlint_ints = [\n-2];\r\n% note\n\
        mznlint_floats = array1d(1..1, [0.25..0.75]);\n----------\n";

    fn read(bytes: impl BufRead) -> (Result<Ending, String>, Vec<Vec<Assigned>>) {
        let variables = vec![Domain::Bool, Domain::Int(IntSet::range(-2, 2)), Domain::Float(0.0, 1.0)];
        let mut flat = Flat { variables, decisions: vec![Var(0), Var(1), Var(2)], ..Flat::default() };
        flat.outputs = wanted_outputs(&flat);
        let mut found = Vec::new();
        let ending = read_answers(bytes, &flat, &mut |values| {
            found.push(values.to_vec());
            ControlFlow::Continue(())
        });
        (ending, found)
    }

    #[test]
    fn a_solution_is_read_in_any_layout() {
        let values = vec![Assigned::Int(1), Assigned::Int(-2), Assigned::Float(0.5)];
        assert_eq!(read(format!("{SOLUTION}==========\n").as_bytes()), (Ok(Ending::Complete), vec![values]));
    }

    #[test]
    fn what_is_no_answer_is_an_error() {
        for text in [
            "==========\n".to_owned(),
            "----------\n".to_owned(),
            "=====ERROR=====\n".to_owned(),
            format!("{SOLUTION}=====UNSATISFIABLE=====\n"),
            SOLUTION.replace("-2]", "3]"),
            SOLUTION.replace("-2]", "1, 1]"),
            SOLUTION.replace("0.25", "NaN"),
            SOLUTION.replace("----------", ""),
        ] {
            assert!(read(text.as_bytes()).0.is_err(), "{text}");
        }
        assert!(read(BufReader::new(io::repeat(b'%'))).0.is_err());
    }

    #[test]
    fn damaged_output_gives_only_values_within_the_domains() {
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..5000 {
            let mut bytes = SOLUTION.as_bytes().to_vec();
            let at = random.usize(..bytes.len());
            bytes[at] = if random.bool() { random.u8(..) } else { bytes[random.usize(..bytes.len())] };
            for values in read(&bytes[..]).1 {
                assert!(matches!(
                    values[..],
                    [Assigned::Int(0..=1), Assigned::Int(-2..=2), Assigned::Float(0.0..=1.0)]
                ));
            }
        }
    }
}
