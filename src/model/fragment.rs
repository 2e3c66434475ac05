//! Recognises a file that is not meant to be compiled on its own, and gives it one finding in place of its errors.

use std::ops::Range;

use super::repeats;
use super::shadowing::SHADOWED_FILE;
use crate::finding::{Finding, Severity};
use crate::legacy::LIBRARY_CLASH;
use crate::library;
use crate::source::{FileId, Sources, Span};
use crate::syntax::{Ast, Inst, ItemKind};
use crate::typing::{CONFLICTING_OVERLOADS, MISSING_INCLUDE, Typing, UNDEFINED};

pub const FRAGMENT: &str = "name/fragment";

pub(super) fn recognise(ast: &Ast, typing: &Typing, sources: &Sources, findings: &mut Vec<Finding>) {
    let is_error = |finding: &Finding| finding.severity == Severity::Error;
    if !findings.iter().any(is_error) {
        return;
    }
    match template(sources, findings).or_else(|| library_replacement(ast, sources, findings)) {
        Some(whole_file) => {
            findings.retain(|finding| !is_error(finding) && finding.rule != SHADOWED_FILE);
            findings.push(whole_file);
        }
        None => fold_undeclared_names(ast, typing, sources, findings),
    }
}

/// A file from which a program makes the model. A placeholder counts only on a line that has an error.
fn template(sources: &Sources, findings: &[Finding]) -> Option<Finding> {
    let file = sources.file(FileId::FIRST);
    let errors = findings.iter().filter(|it| it.severity == Severity::Error && it.span.file == FileId::FIRST);
    let mut lines: Vec<u32> = errors.map(|error| file.position(error.span.start as usize).line).collect();
    lines.sort_unstable();
    lines.dedup();
    lines.into_iter().find_map(|line| {
        let line = file.line_range(line);
        let found = placeholder_in(file.text().get(line.clone())?)?;
        let span = Span::new(FileId::FIRST, line.start + found.start..line.start + found.end);
        let message = format!("this file looks like a template: `{}` is a placeholder", sources.text(span));
        Some(Finding::error(FRAGMENT, span, message).help("check a model that is generated from it"))
    })
}

/// `{{ name }}` or `${name}`, before any string or comment. Neither can be MiniZinc, which has no sets of sets.
fn placeholder_in(line: &str) -> Option<Range<usize>> {
    let code = line.split(['"', '%']).next()?;
    [("{{", "}}"), ("${", "}")].into_iter().find_map(|(opening, closing)| {
        let start = code.find(opening)?;
        let (inside, _) = code[start + opening.len()..].split_once(closing)?;
        let is_name =
            inside.trim_start().starts_with(char::is_alphabetic) && !inside.contains(['{', '}', ',']);
        is_name.then(|| start..start + opening.len() + inside.len() + closing.len())
    })
}

/// A file of a solver's library, or of a copy of MiniZinc's. It is read in place of the library's file of that name,
/// so what it defines is no clash.
fn library_replacement(ast: &Ast, sources: &Sources, findings: &[Finding]) -> Option<Finding> {
    let name = sources.file(FileId::FIRST).path().file_name()?.to_str()?;
    let has_library_name = library::is_include(name)
        || ["fzn_", "redefinitions", "stdlib_"].iter().any(|prefix| name.starts_with(prefix));
    let is_model = ast.items.iter().any(|item| matches!(item.kind, ItemKind::Solve { .. }))
        || ast.constraints().next().is_some();
    let clashes = findings.iter().filter(|finding| {
        finding.severity == Severity::Error
            && matches!(finding.rule, LIBRARY_CLASH | CONFLICTING_OVERLOADS | SHADOWED_FILE | MISSING_INCLUDE)
    });
    let span = clashes.map(|clash| clash.span).min().filter(|_| has_library_name && !is_model)?;
    let message =
        format!("this file looks like part of a solver's library, which replaces MiniZinc's `{name}`");
    Some(Finding::error(FRAGMENT, span, message).help("it cannot be checked on its own: exclude its folder"))
}

fn fold_undeclared_names(ast: &Ast, typing: &Typing, sources: &Sources, findings: &mut Vec<Finding>) {
    let is_unresolved = |finding: &Finding| matches!(finding.rule, UNDEFINED | MISSING_INCLUDE);
    // A clear typo is no sign that the declarations are elsewhere.
    let is_evidence = |finding: &&Finding| {
        finding.severity == Severity::Error
            && (finding.rule == MISSING_INCLUDE || (finding.rule == UNDEFINED && finding.fixes.is_empty()))
    };
    let evidence: Vec<&Finding> = findings.iter().filter(is_evidence).collect();
    // A missing include alone has a fix, which does no harm to a fragment either.
    if !evidence.iter().any(|finding| finding.rule == UNDEFINED) {
        return;
    }
    let Some(reason) = why_incomplete(ast, typing, evidence.len()) else { return };
    let unresolved: Vec<Finding> = findings.extract_if(.., |finding| is_unresolved(finding)).collect();
    let folded = repeats::of_names(unresolved, sources, |names| {
        format!("this file looks like part of another model: it {reason}, and does not declare the {names}")
    });
    findings.extend(folded.map(|finding| {
        Finding { rule: FRAGMENT, severity: Severity::Error, ..finding }
            .help("check the model that includes it; if it is a model of its own, add the declarations")
    }));
}

/// What the file lacks to be a model, where that explains so many undeclared names.
fn why_incomplete(ast: &Ast, typing: &Typing, undeclared: usize) -> Option<&'static str> {
    let has = |is_kind: fn(&ItemKind) -> bool| {
        ast.items.iter().any(|item| !item.span.in_library() && is_kind(&item.kind))
    };
    let has_solve = has(|kind| matches!(kind, ItemKind::Solve { .. }));
    let has_constraint = has(|kind| matches!(kind, ItemKind::Constraint(_)));
    let has_output = has(|kind| matches!(kind, ItemKind::Output { .. }));
    let has_declaration = has(|kind| matches!(kind, ItemKind::Decl(_)));
    // An undeclared domain leaves a variable without a type.
    let is_written_var = |decl| ast.written_element(decl).is_some_and(|ty| ty.inst == Some(Inst::Var));
    let has_variable =
        ast.top_level_decls().any(|decl| typing.of_decl(decl).has_var() || is_written_var(decl));
    // In anything that could be a model, one undeclared name is a slip.
    if undeclared == 1 && (has_solve || has_constraint || has_declaration) {
        None
    } else if !has(|kind| !matches!(kind, ItemKind::Assign { .. })) {
        Some("only assigns values, as data does")
    } else if !has_variable {
        Some("has no decision variables")
    } else {
        // A solve item is optional.
        let is_whole = has_solve || (has_constraint && has_output);
        (!is_whole).then_some("has no solve item")
    }
}
