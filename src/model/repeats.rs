//! Folds the errors that have one cause into one finding, which labels the others.

use std::hash::Hash;

use rustc_hash::FxHashMap;

use crate::finding::{Finding, Severity};
use crate::source::Sources;
use crate::spelling;
use crate::typing::{CONFLICTING_OVERLOADS, DUPLICATE, INVALID_ACCESS, UNDEFINED};

/// So many errors of one kind in a file are not separate slips.
const MANY: usize = 5;
const MOST_LABELS: usize = 8;

pub(super) fn fold(sources: &Sources, findings: &mut Vec<Finding>) {
    let is_undefined = |finding: &Finding, severity| {
        (finding.rule == UNDEFINED && finding.severity == severity && finding.fixes.is_empty())
            .then_some(finding.span.file)
    };
    fold_groups(
        findings,
        MANY,
        |finding| is_undefined(finding, Severity::Error),
        |group| {
            let folded = of_names(group, sources, |names| format!("the {names} are not declared"))?;
            Some(folded.help("if another file declares them, include it"))
        },
    );
    fold_groups(
        findings,
        2,
        |finding| is_undefined(finding, Severity::Note),
        |group| {
            of_names(group, sources, |names| {
                format!("the {names} are not declared, so the data must define them as members of an enum")
            })
        },
    );
    let is_duplicate = |finding: &Finding| {
        matches!(finding.rule, DUPLICATE | CONFLICTING_OVERLOADS).then_some(finding.span.file)
    };
    fold_groups(findings, MANY, is_duplicate, |group| {
        let others = group.len() - 1;
        let mut first = first_of(group)?;
        first.message += &format!(", and this file has {others} more duplicates");
        Some(first.help("a part of the model, or of the data, is probably there twice"))
    });
    // Such as `//` before each comment. One that has a fix stays, since a fix edits one place.
    let same_syntax = |finding: &Finding| {
        (finding.rule.starts_with("syntax/") && finding.fixes.is_empty())
            .then(|| (finding.span.file, finding.message.clone()))
    };
    fold_groups(findings, MANY, same_syntax, |group| {
        let others = group.len() - 1;
        let mut first = first_of(group)?;
        first.message += &format!(" (and {others} more times in this file)");
        Some(first)
    });
    // The label is on the array's declaration.
    let same_access = |finding: &Finding| {
        let declaration = finding.related.first().filter(|_| finding.rule == INVALID_ACCESS)?;
        Some((finding.span.file, declaration.span, finding.message.clone()))
    };
    fold_groups(findings, 2, same_access, first_of);
}

/// Merges each group of at least `least` findings with the same key.
fn fold_groups<Key: Eq + Hash>(
    findings: &mut Vec<Finding>,
    least: usize,
    key: impl Fn(&Finding) -> Option<Key>,
    merge: impl Fn(Vec<Finding>) -> Option<Finding>,
) {
    let mut sizes = FxHashMap::<Key, usize>::default();
    findings.iter().filter_map(&key).for_each(|key| *sizes.entry(key).or_default() += 1);
    let mut groups = FxHashMap::<Option<Key>, Vec<Finding>>::default();
    for finding in findings.extract_if(.., |finding| key(finding).is_some_and(|key| sizes[&key] >= least)) {
        groups.entry(key(&finding)).or_default().push(finding);
    }
    findings.extend(groups.into_values().filter_map(merge));
}

/// The earliest finding, with the next ones as its labels.
fn first_of(mut group: Vec<Finding>) -> Option<Finding> {
    group.sort_by_key(|finding| finding.span);
    let mut group = group.into_iter();
    let first = group.next()?;
    Some(group.take(MOST_LABELS).fold(first, |first, other| first.label(other.span, other.message)))
}

/// One finding for many that each point at a name. `message` gets them as "names `a` and `b`".
pub(super) fn of_names(
    mut group: Vec<Finding>,
    sources: &Sources,
    message: impl Fn(&str) -> String,
) -> Option<Finding> {
    group.retain(|finding| !finding.span.in_library());
    group.sort_by_key(|finding| finding.span);
    let names = spelling::listed("name", group.iter().map(|finding| sources.text(finding.span)));
    group.iter_mut().for_each(|finding| finding.message = "not declared either".into());
    Some(Finding { message: message(&names), fixes: Vec::new(), ..first_of(group)? })
}
