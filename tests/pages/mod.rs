//! Each rule's page is its test: this runs the examples. `CONTRIBUTING.md` describes their form.

mod example;
mod reference;
mod solutions;
mod units;

use std::path::Path;

use example::{Example, Kind};
use mzn_lint::{Diagnostic, Options, Rule, Selector, Severity};

#[test]
fn every_example_does_what_its_page_says() {
    let mut failures = Vec::new();
    for rule in mzn_lint::rules() {
        let page = page_path(rule);
        let problems = match example::read_all(rule.page) {
            Ok(examples) => problems_of_page(rule, &examples),
            Err(problem) => vec![problem],
        };
        failures.extend(problems.into_iter().map(|(line, problem)| format!("{page}:{line}: {problem}")));
    }
    assert!(failures.is_empty(), "{} failures:\n{}", failures.len(), failures.join("\n"));
}

fn page_path(rule: &Rule) -> String {
    format!("lints/{}.md", rule.name.replace('-', "_"))
}

/// A line of the page, and what is wrong there.
type Problem = (usize, String);

fn problems_of_page(rule: &Rule, examples: &[Example]) -> Vec<Problem> {
    let mut problems = Vec::new();
    let code = Path::new(env!("CARGO_MANIFEST_DIR")).join(page_path(rule)).with_extension("rs");
    // Its example has 200,000 names, so a test of the command makes it.
    let is_too_large_to_show = rule.name == "unit/inference-stopped";
    if code.exists() && !is_too_large_to_show && !examples.iter().any(|example| example.kind == Kind::Bad) {
        problems.push((1, "the page has no `minizinc bad` example".into()));
    }
    problems.extend(problems_of_examples(examples, |found| found.rule == rule.name));
    problems
}

/// `is_marked` picks the findings that need carets.
fn problems_of_examples(examples: &[Example], is_marked: impl Fn(&Diagnostic) -> bool) -> Vec<Problem> {
    let (mut problems, mut last_bad) = (Vec::new(), None);
    for example in examples {
        let (own, others) = lint(example).into_iter().partition::<Vec<_>, _>(&is_marked);
        let unwanted = others.iter().filter(|found| is_unwanted(found, example.kind));
        problems.extend(unwanted.map(|found| unexpected(example, found)));
        problems.extend(problems_of_marks(example, &own));
        if example.kind == Kind::Fixed {
            problems.extend(match last_bad {
                Some((bad, ref findings)) => problem_of_fixes(bad, Vec::as_slice(findings), example),
                None => Some((example.fence_line, "a `fixed` example must follow a `bad` one".into())),
            });
        }
        last_bad = (example.kind == Kind::Bad).then_some((example, own));
    }
    problems
}

fn lint(example: &Example) -> Vec<Diagnostic> {
    let mut options = Options::default();
    options.rules.select.push(Selector::ALL);
    let Some((start, name)) = example::start_of_data(&example.code) else {
        return mzn_lint::check("example.mzn", &example.code, &options);
    };
    // The data keeps its lines and offsets, so that carets and fixes apply to the example as a whole.
    let (model, data) = example.code.split_at(start);
    let blank: String = model.bytes().map(|byte| if byte == b'\n' { '\n' } else { ' ' }).collect();
    options.data.push((name.into(), blank + data));
    mzn_lint::check("example.mzn", model, &options)
}

/// Another rule may fire on an example, but only a bad one may have errors.
fn is_unwanted(found: &Diagnostic, kind: Kind) -> bool {
    found.rule == "internal/panic"
        || (found.severity == Severity::Error && kind != Kind::Bad)
        || !has_page(found)
}

fn has_page(found: &Diagnostic) -> bool {
    mzn_lint::rules().iter().any(|rule| rule.name == found.rule)
}

fn unexpected(example: &Example, found: &Diagnostic) -> Problem {
    let (start, end) = (found.location.start(), found.location.end());
    let rule = format!("{}{}", found.rule, if has_page(found) { "" } else { ", which has no page," });
    let place = match end.line - start.line {
        0 => format!("columns {}..{}", start.column, end.column),
        _ => format!("column {} onwards", start.column),
    };
    (example.page_line(start.line), format!("unexpected {rule} at {place}: {}", found.message))
}

/// The rule's findings and the carets must pair off.
fn problems_of_marks(example: &Example, findings: &[Diagnostic]) -> Vec<Problem> {
    let mut unmatched: Vec<&Diagnostic> = findings.iter().collect();
    let mut problems = Vec::new();
    for mark in &example.marks {
        match unmatched.iter().position(|found| mark.matches(found)) {
            Some(index) => _ = unmatched.remove(index),
            None => problems.push((example.page_line(mark.line), format!("no finding {mark}"))),
        }
    }
    problems.extend(unmatched.into_iter().map(|found| unexpected(example, found)));
    problems
}

/// The code with the first fix of each finding applied. None if they overlap.
fn with_fixes(code: &str, findings: &[Diagnostic]) -> Option<String> {
    let mut edits: Vec<_> = (findings.iter().filter_map(|found| found.fixes.first()))
        .flat_map(|fix| &fix.edits)
        .map(|edit| (edit.location.bytes(), edit.text.as_str()))
        .collect();
    edits.sort_by_key(|(bytes, _)| (bytes.start, bytes.end));
    // Two fixes may both add one include.
    edits.dedup();
    if edits.windows(2).any(|pair| pair[0].0.end > pair[1].0.start) {
        return None;
    }
    let mut code = code.to_owned();
    for (bytes, text) in edits.into_iter().rev() {
        code.replace_range(bytes, text);
    }
    Some(code)
}

fn problem_of_fixes(bad: &Example, findings: &[Diagnostic], fixed: &Example) -> Option<Problem> {
    if findings.iter().all(|found| found.fixes.is_empty()) {
        return None;
    }
    let Some(code) = with_fixes(&bad.code, findings) else {
        return Some((bad.fence_line, "the fixes overlap".into()));
    };
    (code != fixed.code).then(|| (fixed.fence_line, format!("the fixes give this instead:\n{code}")))
}
