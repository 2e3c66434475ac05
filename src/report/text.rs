//! Findings for people, drawn by miette.

use std::io::{self, Write};
use std::path::Path;
use std::{error, fmt};

use miette::{GraphicalReportHandler, GraphicalTheme, LabeledSpan, SourceCode};
use rustc_hash::FxHashMap;

use super::excerpt::Excerpt;
use super::{Report, visible, witness};
use crate::diagnostic::{Diagnostic, Suggestion};
use crate::finding::Severity;
use crate::lint::UNREADABLE;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Colour {
    On,
    Off,
}

pub fn write(report: &Report, colour: Colour, out: &mut dyn Write) -> io::Result<()> {
    write_findings(&fold_legacy_notes(report.findings), colour, out)?;
    writeln!(out, "{}", summary(report))
}

/// An old form is a habit, so its first note in a file speaks for the others.
fn fold_legacy_notes(findings: &[Diagnostic]) -> Vec<Diagnostic> {
    let is_folded =
        |finding: &Diagnostic| finding.severity == Severity::Note && finding.rule.starts_with("legacy/");
    let mut counts = FxHashMap::<(&Path, &str), usize>::default();
    for finding in findings.iter().filter(|finding| is_folded(finding)) {
        *counts.entry((finding.location.path(), finding.rule)).or_default() += 1;
    }
    let shown = findings.iter().filter_map(|finding| {
        let count =
            if is_folded(finding) { counts.remove(&(finding.location.path(), finding.rule))? } else { 1 };
        let others = if count > 1 { format!(" (the first of {count} in this file)") } else { String::new() };
        Some(Diagnostic { message: finding.message.clone() + &others, ..finding.clone() })
    });
    shown.collect()
}

/// The findings alone, without a summary.
pub fn write_findings(findings: &[Diagnostic], colour: Colour, out: &mut dyn Write) -> io::Result<()> {
    let theme = match colour {
        Colour::On => GraphicalTheme::unicode(),
        Colour::Off => GraphicalTheme::unicode_nocolor(),
    };
    // Unwrapped, a message can be searched for and its code copied.
    let handler =
        GraphicalReportHandler::new_themed(theme).with_wrap_lines(false).without_primary_span_start();
    for finding in findings {
        let mut drawn = String::new();
        let excerpt = (finding.rule != UNREADABLE).then(|| Excerpt::of(finding));
        handler.render_report(&mut drawn, &Drawing { finding, excerpt }).map_err(io::Error::other)?;
        let written = finding.fixes.iter().take(1).flat_map(written_lines);
        for line in written.chain(finding.fixes.iter().flat_map(witness::lines_of_fix)) {
            drawn.extend(["  ", &line, "\n"]);
        }
        writeln!(out, "{drawn}")?;
    }
    Ok(())
}

/// What a fix would write, where that takes several lines and so cannot stand in its title.
fn written_lines(fix: &Suggestion) -> Vec<String> {
    const MOST_LINES: usize = 20;
    let mut lines = Vec::new();
    for edit in &fix.edits {
        let written: Vec<&str> = edit.text.trim_end().lines().flat_map(|it| it.split('\r')).collect();
        if written.len() > 1 {
            lines.push(format!("the fix writes, at line {}:", edit.location.start().line));
            lines.extend(
                written.iter().take(MOST_LINES).map(|it| format!("  {}", visible(&it.replace('\t', "    ")))),
            );
            lines.extend((written.len() > MOST_LINES).then(|| "  ...".into()));
        }
    }
    lines
}

pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

pub(super) fn summary(report: &Report) -> String {
    let counts: Vec<String> = [Severity::Error, Severity::Warning, Severity::Note]
        .into_iter()
        .map(|severity| (report.findings.iter().filter(|found| found.severity == severity).count(), severity))
        .filter(|&(count, _)| count > 0)
        .map(|(count, severity)| counted(count, severity.name()))
        .collect();
    let found = if counts.is_empty() { "no findings".into() } else { counts.join(", ") };
    let hidden = match report.hidden {
        0 => String::new(),
        count => format!(" The baseline hides {}.", counted(count, "known finding")),
    };
    format!("Checked {}: {found}.{hidden}", counted(report.models, "model"))
}

/// A finding as miette wants it.
#[derive(Debug)]
struct Drawing<'a> {
    finding: &'a Diagnostic,
    excerpt: Option<Excerpt>,
}

impl fmt::Display for Drawing<'_> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let Diagnostic { severity, rule, message, .. } = self.finding;
        write!(f, "{}[{rule}]: {}", severity.name(), visible(message))
    }
}

impl error::Error for Drawing<'_> {}

impl miette::Diagnostic for Drawing<'_> {
    fn severity(&self) -> Option<miette::Severity> {
        Some(match self.finding.severity {
            Severity::Error => miette::Severity::Error,
            Severity::Warning => miette::Severity::Warning,
            Severity::Note => miette::Severity::Advice,
        })
    }

    fn help(&self) -> Option<Box<dyn fmt::Display + '_>> {
        Some(Box::new(visible(self.finding.advice()?)))
    }

    fn source_code(&self) -> Option<&dyn SourceCode> {
        Some(self.excerpt.as_ref()?)
    }

    fn labels(&self) -> Option<Box<dyn Iterator<Item = LabeledSpan> + '_>> {
        Some(Box::new(self.excerpt.as_ref()?.labels.iter().cloned()))
    }
}
