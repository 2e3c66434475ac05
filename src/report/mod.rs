//! Findings in each output format.

mod concise;
mod diff;
mod excerpt;
mod fingerprint;
mod fixes;
mod github;
mod gitlab;
mod json;
mod junit;
mod sarif;
mod statistics;
mod text;
mod visible;
mod witness;

use std::io::{self, Write};
use std::path::Path;

pub use diff::{write_patch, write_visible_diff};
pub use fixes::{Delivery, write_fix_summary};
pub use json::Place;
pub use text::{Colour, counted, write_findings};
pub use visible::visible;
pub use witness::{witness_json, witness_lines};

use crate::diagnostic::{Diagnostic, Location};
use crate::source::{Repository, portable};

#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum Format {
    /// Source excerpts, with labels and help
    Text,
    /// One line for each finding
    Concise,
    /// Everything about each finding, for scripts
    Json,
    /// SARIF 2.1.0, for GitHub code scanning
    Sarif,
    /// Annotations for GitHub Actions
    Github,
    /// GitLab Code Quality
    Gitlab,
    /// JUnit XML
    Junit,
}

/// The outcome of one run.
pub struct Report<'a> {
    /// Sorted by file and position.
    pub findings: &'a [Diagnostic],
    pub models: usize,
    /// How many more a baseline hides.
    pub hidden: usize,
    /// The first path that was asked for, which tells the repository.
    pub target: &'a Path,
}

impl Report<'_> {
    /// Returns how many findings the format had no room for.
    pub fn write(&self, format: Format, colour: Colour, out: &mut dyn Write) -> io::Result<usize> {
        let repository = || Repository::around(self.target);
        match format {
            Format::Text => text::write(self, colour, out)?,
            Format::Concise => concise::write(self.findings, out)?,
            Format::Json => json::write(self.findings, out)?,
            Format::Sarif => return sarif::write(self.findings, &repository(), out),
            Format::Github => github::write(self.findings, &repository(), out)?,
            Format::Gitlab => gitlab::write(self.findings, &repository(), out)?,
            Format::Junit => junit::write(self.findings, out)?,
        }
        Ok(0)
    }

    /// A count for each rule, in place of the findings.
    pub fn write_statistics(&self, format: Format, out: &mut dyn Write) -> io::Result<()> {
        match format {
            Format::Json => statistics::write_json(self.findings, out),
            Format::Text => {
                statistics::write_table(self.findings, out)?;
                writeln!(out, "{}", text::summary(self))
            }
            _ => statistics::write_table(self.findings, out),
        }
    }
}

/// A file's name as CI services want it: from the repository's root, with forward slashes.
fn repository_path(location: &Location, repository: &Repository) -> String {
    portable(&repository.path_to(location.identity()))
}
