//! One line for each finding, in the form that editors know from compilers.

use std::io::{self, Write};

use super::visible;
use crate::diagnostic::Diagnostic;

pub fn write(findings: &[Diagnostic], out: &mut dyn Write) -> io::Result<()> {
    findings.iter().try_for_each(|finding| writeln!(out, "{}", visible(&line(finding))))
}

pub fn line(finding: &Diagnostic) -> String {
    format!("{}: {}: {} [{}]", finding.location, finding.severity.name(), finding.message, finding.rule)
}
