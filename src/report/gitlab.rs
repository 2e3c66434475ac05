//! GitLab's Code Quality report.

use std::io::{self, Write};

use serde_json::{Value, json};

use super::fingerprint::fingerprints;
use super::repository_path;
use crate::diagnostic::Diagnostic;
use crate::finding::Severity;
use crate::source::Repository;

pub fn write(findings: &[Diagnostic], repository: &Repository, out: &mut dyn Write) -> io::Result<()> {
    let issues: Vec<Value> = (findings.iter().zip(fingerprints(findings, repository)))
        .map(|(finding, fingerprint)| issue(finding, &fingerprint, repository))
        .collect();
    serde_json::to_writer_pretty(&mut *out, &issues)?;
    writeln!(out)
}

fn issue(finding: &Diagnostic, fingerprint: &str, repository: &Repository) -> Value {
    let severity = match finding.severity {
        Severity::Error => "critical",
        Severity::Warning => "major",
        Severity::Note => "info",
    };
    json!({
        "check_name": finding.rule,
        // GitLab does not show `check_name`.
        "description": format!("{}: {}", finding.rule, finding.message),
        "fingerprint": fingerprint,
        "severity": severity,
        "location": {
            "path": repository_path(&finding.location, repository),
            "lines": { "begin": finding.location.start().line, "end": finding.location.end().line },
        },
    })
}
