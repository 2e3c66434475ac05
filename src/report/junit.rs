//! JUnit XML: a suite for each file, and a failed test for each finding.

use std::io::{self, Write};

use super::{concise, visible};
use crate::diagnostic::Diagnostic;

pub fn write(findings: &[Diagnostic], out: &mut dyn Write) -> io::Result<()> {
    writeln!(out, r#"<?xml version="1.0" encoding="UTF-8"?>"#)?;
    let (tests, failures) = (findings.len().max(1), findings.len());
    writeln!(out, r#"<testsuites name="mzn-lint" tests="{tests}" failures="{failures}" errors="0">"#)?;
    // Services take a report without tests for a broken one.
    if findings.is_empty() {
        writeln!(out, r#"  <testsuite name="mzn-lint" tests="1" failures="0" errors="0">"#)?;
        writeln!(out, r#"    <testcase name="no findings" classname="mzn-lint"/>"#)?;
        writeln!(out, "  </testsuite>")?;
    }
    for in_file in findings.chunk_by(|a, b| a.location.path() == b.location.path()) {
        let (file, count) = (escape(&in_file[0].location.path().to_string_lossy()), in_file.len());
        writeln!(out, r#"  <testsuite name="{file}" tests="{count}" failures="{count}" errors="0">"#)?;
        in_file.iter().try_for_each(|finding| write_case(finding, &file, out))?;
        writeln!(out, "  </testsuite>")?;
    }
    writeln!(out, "</testsuites>")
}

fn write_case(finding: &Diagnostic, file: &str, out: &mut dyn Write) -> io::Result<()> {
    let start = finding.location.start();
    // The place is in the name, since services merge tests of one name.
    let name = format!("{} at {}:{}", finding.rule, start.line, start.column);
    writeln!(out, r#"    <testcase name="{name}" classname="{file}" file="{file}" line="{}">"#, start.line)?;
    write!(
        out,
        r#"      <failure type="{}" message="{}">"#,
        finding.severity.name(),
        escape(&finding.message)
    )?;
    write!(out, "{}", escape(&concise::line(finding)))?;
    for related in &finding.related {
        write!(out, "\n{}", escape(&format!("{}: {}", related.location, related.message)))?;
    }
    if let Some(advice) = finding.advice() {
        write!(out, "\nhelp: {}", escape(advice))?;
    }
    writeln!(out, "</failure>\n    </testcase>")
}

/// XML has no way to write most control characters, so they are spelt out.
fn escape(text: &str) -> String {
    visible(text).replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}
