//! Findings as the protocol's diagnostics, and their fixes as code actions.

use lsp_types::{
    CodeAction, CodeActionKind, CodeActionParams, DiagnosticRelatedInformation, DiagnosticSeverity,
    DocumentChanges, NumberOrString, OneOf, OptionalVersionedTextDocumentIdentifier, TextDocumentEdit,
    TextEdit, WorkspaceEdit,
};

use super::orders::Findings;
use super::workspace::View;
use crate::diagnostic::{Diagnostic, Location, Suggestion};
use crate::finding::{FixKind, Severity};
use crate::lint::fix::{Comments, with_own_line_ends};

/// A diagnostic at the start of its file.
pub fn plain(rule: &str, severity: DiagnosticSeverity, message: String) -> lsp_types::Diagnostic {
    lsp_types::Diagnostic {
        severity: Some(severity),
        code: Some(NumberOrString::String(rule.into())),
        source: Some("mzn-lint".into()),
        message,
        ..Default::default()
    }
}

pub fn all(view: &View) -> Findings {
    // Another open document speaks for itself.
    let is_ours = |it: &&Diagnostic| view.holds(&it.location) || view.open(it.location.identity()).is_none();
    let found = view.analysis.findings.iter().filter(is_ours);
    let found = found.filter_map(|it| Some((place(view, &it.location)?.uri, diagnostic(view, it))));
    let trouble =
        view.analysis.trouble.clone().map(|it| plain("configuration", DiagnosticSeverity::ERROR, it));
    trouble.map(|it| (view.document.uri.clone(), it)).into_iter().chain(found).collect()
}

fn place(view: &View, location: &Location) -> Option<lsp_types::Location> {
    let uri = view.uri_of(location.identity(), location.path())?;
    Some(lsp_types::Location { uri, range: range(view, location) })
}

fn range(view: &View, location: &Location) -> lsp_types::Range {
    view.terms.columns.range(location.source(), location.bytes())
}

fn diagnostic(view: &View, found: &Diagnostic) -> lsp_types::Diagnostic {
    let severity = match found.severity {
        Severity::Error => DiagnosticSeverity::ERROR,
        Severity::Warning => DiagnosticSeverity::WARNING,
        Severity::Note => DiagnosticSeverity::INFORMATION,
    };
    let help = found.advice().map(|it| format!("\nhelp: {it}")).unwrap_or_default();
    let related = found.related.iter().filter_map(|it| {
        Some(DiagnosticRelatedInformation {
            location: place(view, &it.location)?,
            message: it.message.clone(),
        })
    });
    lsp_types::Diagnostic {
        range: range(view, &found.location),
        related_information: Some(related.collect::<Vec<_>>()).filter(|it| !it.is_empty()),
        ..plain(found.rule, severity, format!("{}{help}", found.message))
    }
}

pub fn fixes(view: &View, params: &CodeActionParams) -> Vec<CodeAction> {
    let covers_quick_fixes =
        |kind: &CodeActionKind| [CodeActionKind::QUICKFIX, CodeActionKind::EMPTY].contains(kind);
    if params.context.only.as_ref().is_some_and(|kinds| !kinds.iter().any(covers_quick_fixes)) {
        return Vec::new();
    }
    let is_asked = |found: &&Diagnostic| {
        let own = range(view, &found.location);
        // Some editors send the cursor's position with all the diagnostics of its line.
        (own.start <= params.range.end && params.range.start <= own.end)
            || params.context.diagnostics.iter().any(|it| it.range.start == own.start)
    };
    let asked = view.analysis.findings.iter().filter(|it| view.holds(&it.location)).filter(is_asked);
    let actions = asked.flat_map(|found| {
        let offered = found.fixes.iter().enumerate().filter(|it| Comments::default().are_kept_by(it.1));
        offered.filter_map(move |(rank, fix)| action(view, found, fix, rank == 0))
    });
    actions.collect()
}

fn action(view: &View, found: &Diagnostic, fix: &Suggestion, is_first: bool) -> Option<CodeAction> {
    let is_equivalent = fix.kind == FixKind::Equivalent;
    // A model that MiniZinc refuses has no solutions to change.
    let is_refused = found.severity == Severity::Error && !found.rule.starts_with("unit/");
    let caution = if is_equivalent || is_refused { "" } else { " (may change the solutions)" };
    Some(CodeAction {
        title: format!("{}{caution}", fix.title),
        kind: Some(CodeActionKind::QUICKFIX),
        diagnostics: Some(vec![diagnostic(view, found)]),
        // Editors apply a preferred fix without asking.
        is_preferred: Some(is_first && is_equivalent),
        edit: Some(workspace_edit(view, fix)?),
        ..CodeAction::default()
    })
}

fn workspace_edit(view: &View, fix: &Suggestion) -> Option<WorkspaceEdit> {
    let files = fix.edits_by_file().into_iter().map(|in_file| {
        let file = &in_file[0].location;
        let version = view.open(file.identity()).map(|it| it.version);
        let edits = in_file.iter().map(|it| TextEdit::new(range(view, &it.location), with_own_line_ends(it)));
        Some((place(view, file)?.uri, version, edits.collect::<Vec<_>>()))
    });
    let files = files.collect::<Option<Vec<_>>>()?.into_iter();
    if !view.terms.takes_versioned_edits {
        return Some(WorkspaceEdit::new(files.map(|(uri, _, edits)| (uri, edits)).collect()));
    }
    let changes = files.map(|(uri, version, edits)| TextDocumentEdit {
        text_document: OptionalVersionedTextDocumentIdentifier { uri, version },
        edits: edits.into_iter().map(OneOf::Left).collect(),
    });
    Some(WorkspaceEdit {
        document_changes: Some(DocumentChanges::Edits(changes.collect())),
        ..Default::default()
    })
}
