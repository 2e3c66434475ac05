//! Workflow commands, which GitHub Actions shows as annotations.

use std::io::{self, Write};

use super::{repository_path, visible};
use crate::diagnostic::Diagnostic;
use crate::finding::Severity;
use crate::source::Repository;

pub fn write(findings: &[Diagnostic], repository: &Repository, out: &mut dyn Write) -> io::Result<()> {
    for finding in findings {
        let level = match finding.severity {
            Severity::Error => "error",
            Severity::Warning => "warning",
            Severity::Note => "notice",
        };
        let file = property(&repository_path(&finding.location, repository));
        let (start, end) = (finding.location.start(), finding.location.end());
        write!(out, "::{level} file={file},line={},endLine={}", start.line, end.line)?;
        // GitHub takes columns only within one line.
        if start.line == end.line {
            write!(out, ",col={},endColumn={}", start.column, end.column)?;
        }
        write!(out, ",title={}::{}", property(finding.rule), data(&finding.message))?;
        if let Some(advice) = finding.advice() {
            write!(out, "%0Ahelp: {}", data(advice))?;
        }
        writeln!(out)?;
    }
    Ok(())
}

fn data(text: &str) -> String {
    visible(&text.replace('%', "%25").replace('\r', "%0D").replace('\n', "%0A")).into_owned()
}

fn property(text: &str) -> String {
    data(text).replace(':', "%3A").replace(',', "%2C")
}
