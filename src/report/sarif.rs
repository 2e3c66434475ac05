//! SARIF 2.1.0, within what GitHub code scanning accepts.

use std::cmp::Reverse;
use std::io::{self, Write};

use serde_json::{Value, json};

use super::fingerprint::fingerprints;
use super::witness;
use crate::diagnostic::{Diagnostic, Location, Related, Suggestion};
use crate::finding::Severity;
use crate::lint::{Rule, rules};
use crate::source::{Repository, uri};

const SCHEMA: &str =
    "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";
const ROOT: &str = "SRCROOT";

/// GitHub refuses an upload with more results.
const MAX_RESULTS: usize = 25_000;
/// It also refuses over 10 MB gzipped. The margin is for the hashes that its upload action adds.
const MAX_COMPRESSED_BYTES: usize = 9_000_000;
const MAX_RELATED: usize = 100;

/// Returns how many findings were left out to stay within the limits, the least severe first.
pub fn write(findings: &[Diagnostic], repository: &Repository, out: &mut dyn Write) -> io::Result<usize> {
    let fingerprints = fingerprints(findings, repository);
    let mut room = findings.len().min(MAX_RESULTS);
    loop {
        let results = (most_severe(findings, room).into_iter())
            .map(|index| result(&findings[index], &fingerprints[index], repository));
        let left_out = findings.len() - room;
        let bytes = serde_json::to_vec_pretty(&log(results.collect(), left_out, repository))?;
        if fits_compressed(&bytes) || room == 0 {
            out.write_all(&bytes)?;
            writeln!(out)?;
            return Ok(left_out);
        }
        room = room * 3 / 4;
    }
}

/// The indices of the `count` most severe findings, in the report's order.
fn most_severe(findings: &[Diagnostic], count: usize) -> Vec<usize> {
    let mut indices: Vec<usize> = (0..findings.len()).collect();
    indices.sort_by_key(|&index| Reverse(findings[index].severity));
    indices.truncate(count);
    indices.sort_unstable();
    indices
}

fn fits_compressed(bytes: &[u8]) -> bool {
    bytes.len() <= MAX_COMPRESSED_BYTES
        || miniz_oxide::deflate::compress_to_vec(bytes, 1).len() <= MAX_COMPRESSED_BYTES
}

fn log(results: Vec<Value>, left_out: usize, repository: &Repository) -> Value {
    let mut invocation = json!({ "executionSuccessful": true });
    if left_out > 0 {
        let text =
            format!("The {left_out} least severe findings were left out, to stay within GitHub's limits.");
        invocation["toolExecutionNotifications"] =
            json!([{ "level": "warning", "message": { "text": text } }]);
    }
    let root = format!("{}/", uri(repository.root()).trim_end_matches('/'));
    let mut log = json!({
        "$schema": SCHEMA,
        "version": "2.1.0",
        "runs": [{
            "tool": { "driver": {
                "name": "mzn-lint",
                "semanticVersion": env!("CARGO_PKG_VERSION"),
                "rules": rules().iter().map(descriptor).collect::<Vec<_>>(),
            } },
            "columnKind": "utf16CodeUnits",
            "newlineSequences": ["\r\n", "\n", "\r"],
            "originalUriBaseIds": { ROOT: { "uri": root } },
            "invocations": [invocation],
        }],
    });
    // Moved in afterwards, since `json!` would copy them.
    log["runs"][0]["results"] = Value::Array(results);
    log
}

fn descriptor(rule: &Rule) -> Value {
    let precision = match rule.level {
        Severity::Error => "very-high",
        Severity::Warning => "high",
        Severity::Note => "medium",
    };
    let quality = if rule.is_on_by_default() { "correctness" } else { "maintainability" };
    json!({
        "id": rule.name,
        "shortDescription": { "text": rule.headline() },
        "fullDescription": { "text": rule.summary },
        "help": { "text": rule.page, "markdown": rule.page },
        "defaultConfiguration": { "level": rule.level.name(), "enabled": rule.is_on_by_default() },
        "properties": { "precision": precision, "tags": [quality, rule.group()] },
    })
}

fn result(finding: &Diagnostic, fingerprint: &str, repository: &Repository) -> Value {
    let related = &finding.related[..finding.related.len().min(MAX_RELATED)];
    let mut result = json!({
        "ruleId": finding.rule,
        "level": finding.severity.name(),
        "message": { "text": message(finding, related) },
        "locations": [{ "physicalLocation": physical(&finding.location, repository) }],
        // Not `primaryLocationLineHash`, which GitHub's upload action insists on computing itself.
        "partialFingerprints": { "mznLintContext/v1": fingerprint },
    });
    if !related.is_empty() {
        let locations = related.iter().zip(1..).map(|(related, id)| {
            json!({
                "id": id,
                "message": { "text": literal(&related.message) },
                "physicalLocation": physical(&related.location, repository),
            })
        });
        result["relatedLocations"] = locations.collect();
    }
    if !finding.fixes.is_empty() {
        result["fixes"] = finding.fixes.iter().map(|suggestion| fix(suggestion, repository)).collect();
    }
    result
}

/// The first sentence becomes the alert's title. A related location shows only if it is linked.
fn message(finding: &Diagnostic, related: &[Related]) -> String {
    let mut text = sentence(literal(&finding.message));
    for (related, id) in related.iter().zip(1..) {
        text += &format!("\n[{}]({id}).", double_braces(&escape_brackets(&related.message)));
    }
    if let Some(advice) = finding.advice() {
        text += &format!("\nHelp: {}", sentence(literal(advice)));
    }
    for line in finding.fixes.iter().flat_map(witness::lines_of_fix) {
        text += &format!("\n{}", literal(&line));
    }
    text
}

fn sentence(text: String) -> String {
    if text.ends_with(['.', '?', '!']) { text } else { text + "." }
}

/// Text that holds no placeholder and no link. Plain `x[i]` is neither, and stays easy to read.
fn literal(text: &str) -> String {
    if text.contains("](") { double_braces(&escape_brackets(text)) } else { double_braces(text) }
}

fn double_braces(text: &str) -> String {
    text.replace('{', "{{").replace('}', "}}")
}

fn escape_brackets(text: &str) -> String {
    text.replace('\\', r"\\").replace('[', r"\[").replace(']', r"\]")
}

fn fix(fix: &Suggestion, repository: &Repository) -> Value {
    let changes = fix.edits_by_file().into_iter().map(|in_file| {
        let replacements = (in_file.iter())
            .map(|edit| json!({ "deletedRegion": region(&edit.location), "insertedContent": { "text": edit.text } }));
        json!({
            "artifactLocation": artifact(&in_file[0].location, repository),
            "replacements": replacements.collect::<Value>(),
        })
    });
    let mut properties = json!({ "kind": fix.kind.name() });
    if let Some((name, value)) = witness::field_of_fix(fix) {
        properties[name] = value;
    }
    json!({
        "description": { "text": literal(&fix.title) },
        "artifactChanges": changes.collect::<Value>(),
        "properties": properties,
    })
}

fn physical(location: &Location, repository: &Repository) -> Value {
    json!({ "artifactLocation": artifact(location, repository), "region": region(location) })
}

fn region(location: &Location) -> Value {
    let (start, end) = (location.start(), location.end());
    json!({
        "startLine": start.line,
        "startColumn": start.utf16_column,
        "endLine": end.line,
        "endColumn": end.utf16_column,
    })
}

fn artifact(location: &Location, repository: &Repository) -> Value {
    let path = repository.path_to(location.identity());
    if path.is_absolute() {
        json!({ "uri": uri(&path) })
    } else {
        json!({ "uri": uri(&path), "uriBaseId": ROOT })
    }
}

#[cfg(test)]
mod tests {
    use std::path::Path;

    use std::sync::Arc;

    use super::*;
    use crate::source::SourceFile;

    fn finding(severity: Severity, message: &str) -> Diagnostic {
        let file = Arc::new(SourceFile::new("model.mzn".into(), String::new()));
        Diagnostic { severity, ..Diagnostic::of_file("opt/some-rule", &file, message.into()) }
    }

    #[test]
    fn code_in_a_message_is_no_placeholder_or_link() {
        let found = finding(Severity::Error, "{0} is not in x[i]");
        let related = [Related { location: found.location.clone(), message: r"a[1] /\ {}".into() }];
        assert_eq!(message(&found, &related), "{{0}} is not in x[i].\n[a\\[1\\] /\\\\ {{}}](1).");
        assert_eq!(literal("[here](1)"), r"\[here\](1)");
    }

    #[test]
    fn the_least_severe_findings_are_cut_and_the_log_says_so() {
        let mut findings = vec![finding(Severity::Note, "first"); MAX_RESULTS + 1];
        findings.push(finding(Severity::Error, "last"));
        let mut out = Vec::new();
        assert_eq!(write(&findings, &Repository::around(Path::new(".")), &mut out).unwrap(), 2);
        let text = String::from_utf8(out).unwrap();
        assert_eq!(text.matches("\"ruleId\"").count(), MAX_RESULTS);
        assert!(text.contains("\"last.\"") && text.contains("The 2 least severe findings"));
    }
}
