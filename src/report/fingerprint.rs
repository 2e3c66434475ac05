//! Names for findings that survive moved lines, so that services can follow them across commits.

use rustc_hash::FxHashMap;

use super::repository_path;
use crate::diagnostic::Diagnostic;
use crate::lint::{context_hash, former_names};
use crate::source::Repository;

/// One for each finding, all different: those with equal hashes are numbered in order.
pub fn fingerprints(findings: &[Diagnostic], repository: &Repository) -> Vec<String> {
    let mut counts = FxHashMap::<u64, u32>::default();
    let fingerprint = |finding: &Diagnostic| {
        // A finding that has moved to another rule keeps the fingerprint that it was released with.
        let released = former_names(finding.rule).last().map(|rule| Diagnostic { rule, ..finding.clone() });
        let hash = context_hash(
            released.as_ref().unwrap_or(finding),
            &repository_path(&finding.location, repository),
        );
        let count = counts.entry(hash).or_default();
        *count += 1;
        format!("{hash:016x}:{count}")
    };
    findings.iter().map(fingerprint).collect()
}
