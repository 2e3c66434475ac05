//! Names for findings that survive moved lines, so that services can follow them across commits.

use rustc_hash::FxHashMap;

use super::repository_path;
use crate::diagnostic::Diagnostic;
use crate::source::Repository;

/// How many bytes of its line count on each side of a finding's start.
const REACH: usize = 120;

/// One for each finding, all different. They hash the rule, the file and the code on the finding's
/// first line without its spacing; equal ones are then numbered in order.
pub fn fingerprints(findings: &[Diagnostic], repository: &Repository) -> Vec<String> {
    let mut counts = FxHashMap::<u64, u32>::default();
    let fingerprint = |finding: &Diagnostic| {
        let source = finding.location.source();
        let line = source.line_range(finding.location.start().line);
        let start = finding.location.bytes().start.min(line.end);
        let text = source.text().as_bytes();
        let before = &text[start.saturating_sub(REACH).max(line.start)..start];
        let after = &text[start..(start + REACH).min(line.end)];
        let path = repository_path(&finding.location, repository);

        let hash = hash(&[finding.rule.as_bytes(), path.as_bytes(), before, after]);
        let count = counts.entry(hash).or_default();
        *count += 1;
        format!("{hash:016x}:{count}")
    };
    findings.iter().map(fingerprint).collect()
}

/// FNV-1a, because the standard hashers may change between releases of Rust.
fn hash(parts: &[&[u8]]) -> u64 {
    let bytes =
        parts.iter().flat_map(|part| part.iter().filter(|byte| !byte.is_ascii_whitespace()).chain(&[0]));
    bytes.fold(0xcbf2_9ce4_8422_2325, |hash, &byte| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3))
}
