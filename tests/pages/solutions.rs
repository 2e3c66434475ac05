//! Holds each fix on a page to what it claims: the same solutions, or others.

use std::time::Duration;

use mzn_lint::{Comparison, Diagnostic, FixKind, Options, Replacement, Severity};

use super::example::{self, Kind};
use super::{lint, page_path, with_fixes};

/// The examples take far less. It only keeps a fault from hanging the tests.
const TIME_LIMIT: Duration = Duration::from_secs(120);

/// Rules with an example on which `verify` may answer "unknown", though never wrongly.
const UNDECIDED: &[&str] = &[
    // Their bad examples stop when they are evaluated, so they have no solutions to compare.
    "index/set-mismatch",
    "legacy/list-index-set",
    // Their bad examples hold a construct that MiniZinc may read differently.
    "index/enum-position",
    "opt/negated-comparison",
];

#[test]
fn an_equivalent_fix_keeps_the_solutions_and_a_corrective_one_has_a_witness() {
    let mut failures = String::new();
    for rule in mzn_lint::rules() {
        let examples = example::read_all(rule.page).unwrap_or_default();
        // `verify` compares two models on the same data, and so cannot judge a fix to the data.
        for example in
            examples.iter().filter(|it| it.kind == Kind::Bad && example::start_of_data(&it.code).is_none())
        {
            let findings = lint(example);
            for found in findings.iter().filter(|it| it.rule == rule.name) {
                if let Some(problem) = problem_of_fix(&example.code, found, &findings) {
                    let line = example.page_line(found.location.start().line);
                    failures += &format!("{}:{line}: {problem}\n", page_path(rule));
                }
            }
        }
    }
    assert!(failures.is_empty(), "{failures}");
}

fn problem_of_fix(code: &str, found: &Diagnostic, all: &[Diagnostic]) -> Option<String> {
    let fix = found.fixes.first()?;
    // The example's other mistakes are mended on both sides, since one of them may leave it no solution.
    let mut fixed: Vec<Diagnostic> =
        all.iter().filter(|it| it.rule == found.rule && !std::ptr::eq(*it, found)).cloned().collect();
    let before = with_fixes(code, &fixed);
    fixed.push(found.clone());
    let (Some(before), Some(after)) = (before, with_fixes(code, &fixed)) else {
        return Some("the fixes overlap".into());
    };
    let comparison = mzn_lint::verify("example.mzn", &before, &after, &Options::default(), TIME_LIMIT);
    let holds = match (&comparison, fix.kind) {
        (Comparison::Invalid(_), _) => all.iter().any(|it| it.severity == Severity::Error),
        (Comparison::Unknown(_), _) if UNDECIDED.contains(&found.rule) => true,
        (Comparison::Same | Comparison::Tested { .. }, FixKind::Equivalent) => true,
        (Comparison::Differs(_), FixKind::Corrective) => true,
        (_, FixKind::Corrective) => fix.edits.iter().all(|edit| is_in_unit_annotation(code, edit)),
        _ => false,
    };
    (!holds).then(|| format!("the fix is {}, but the comparison gives {comparison:?}", fix.kind.name()))
}

fn is_in_unit_annotation(code: &str, edit: &Replacement) -> bool {
    code[..edit.location.bytes().start].trim_end_matches([' ', '(']).ends_with('@')
}
