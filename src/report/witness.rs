//! A solution that tells two models apart, as text and as JSON.

use serde_json::{Value, json};

use super::{Place, visible};
use crate::diagnostic::Suggestion;
use crate::verify::{Side, Witness};

const EXCERPT_LENGTH: usize = 100;

/// `before` and `after` are what to call the two models. No line holds a control character.
pub fn witness_lines(witness: &Witness, before: &str, after: &str) -> Vec<String> {
    let (owner, other) = if witness.accepted_by == Side::Before { (before, after) } else { (after, before) };
    let indented = |line: &str| format!("  {line}");
    let mut lines = vec![match witness.solution.is_empty() {
        true => format!("{owner} compiles"),
        false => format!("{owner} has this solution"),
    }];
    lines.extend(witness.solution.lines().map(indented));
    if let Some(instance) = &witness.instance {
        lines.push("with the data".into());
        lines.extend(instance.lines().map(indented));
    }
    lines.push(format!("and {other} disagrees: {}", witness.objection));
    if let Some((file, span)) = &witness.place {
        let start = file.position(span.start as usize);
        let words = file.text()[span.range()].split_whitespace();
        let excerpt: String = words.flat_map(|word| word.chars().chain([' '])).take(EXCERPT_LENGTH).collect();
        lines.push(format!(
            "  {}:{}:{}: {}",
            file.path().display(),
            start.line,
            start.column,
            excerpt.trim_end()
        ));
    }
    lines.iter().map(|line| visible(line).into_owned()).collect()
}

/// Empty unless a witness was sought.
pub(super) fn lines_of_fix(fix: &Suggestion) -> Vec<String> {
    match fix.witness.as_deref() {
        None => Vec::new(),
        Some(Err(reason)) => vec![format!("no witness: {}", visible(reason))],
        Some(Ok(witness)) => {
            let mut lines = witness_lines(witness, "the model as written", "the fixed model");
            lines[0].insert_str(0, "witness: ");
            lines
        }
    }
}

pub fn witness_json(witness: &Witness) -> Value {
    let place = witness.place.as_ref().map(|(file, span)| {
        let (start, end) = (file.position(span.start as usize), file.position(span.end as usize));
        Place::new(file.path().to_string_lossy().into(), start, end)
    });
    json!({
        "accepted_by": witness.accepted_by.name(),
        "solution": witness.solution,
        "data": witness.instance,
        "objection": witness.objection,
        "place": place,
    })
}

/// The field that a fix gains when a witness was sought.
pub(super) fn field_of_fix(fix: &Suggestion) -> Option<(&'static str, Value)> {
    Some(match fix.witness.as_deref()? {
        Ok(witness) => ("witness", witness_json(witness)),
        Err(reason) => ("no_witness", reason.as_str().into()),
    })
}
