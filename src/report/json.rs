//! The JSON report. Within a version, fields are only ever added.

use std::collections::BTreeMap;
use std::io::{self, Write};

use serde::{Deserialize, Serialize};

use super::witness;
use crate::diagnostic::{Diagnostic, Location, Suggestion};
use crate::source::Position;

const VERSION: u32 = 1;

#[derive(Serialize)]
struct Document<'a> {
    version: u32,
    findings: Vec<Finding<'a>>,
}

#[derive(Serialize)]
struct Finding<'a> {
    rule: &'a str,
    severity: &'a str,
    message: &'a str,
    #[serde(flatten)]
    place: Place,
    related: Vec<Related<'a>>,
    help: Option<&'a str>,
    fixes: Vec<Fix<'a>>,
}

/// Also as audits store it.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Place {
    pub file: String,
    pub line: u32,
    pub column: u32,
    pub end_line: u32,
    pub end_column: u32,
}

impl Place {
    pub fn new(file: String, start: Position, end: Position) -> Place {
        Place { file, line: start.line, column: start.column, end_line: end.line, end_column: end.column }
    }
}

#[derive(Serialize)]
struct Related<'a> {
    message: &'a str,
    #[serde(flatten)]
    place: Place,
}

#[derive(Serialize)]
struct Fix<'a> {
    title: &'a str,
    kind: &'a str,
    edits: Vec<Edit<'a>>,
    #[serde(flatten)]
    witness: BTreeMap<&'static str, serde_json::Value>,
}

#[derive(Serialize)]
struct Edit<'a> {
    #[serde(flatten)]
    place: Place,
    text: &'a str,
}

pub fn write(findings: &[Diagnostic], out: &mut dyn Write) -> io::Result<()> {
    let document = Document { version: VERSION, findings: findings.iter().map(finding).collect() };
    serde_json::to_writer_pretty(&mut *out, &document)?;
    writeln!(out)
}

fn finding(found: &Diagnostic) -> Finding<'_> {
    Finding {
        rule: found.rule,
        severity: found.severity.name(),
        message: &found.message,
        place: place(&found.location),
        related: (found.related.iter())
            .map(|related| Related { message: &related.message, place: place(&related.location) })
            .collect(),
        help: found.help.as_deref(),
        fixes: found.fixes.iter().map(fix).collect(),
    }
}

fn fix(fix: &Suggestion) -> Fix<'_> {
    let edits = fix.edits.iter().map(|edit| Edit { place: place(&edit.location), text: &edit.text });
    let witness = witness::field_of_fix(fix).into_iter().collect();
    Fix { title: &fix.title, kind: fix.kind.name(), edits: edits.collect(), witness }
}

fn place(location: &Location) -> Place {
    Place::new(location.path().to_string_lossy().into(), location.start(), location.end())
}
