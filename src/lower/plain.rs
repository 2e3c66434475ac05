//! Erases units. The text is edited and not printed anew, so comments and layout stay.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::finding::Edit;
use crate::model::Model;
use crate::source::{FileId, Span};
use crate::syntax::{ExprKind, TypeKind, ends_closed, skip_trivia};

/// The model as stock MiniZinc compiles it. If a file that it includes has units to erase, all its
/// includes are written in its place. Data with units is appended.
pub fn plain(model: &Model) -> String {
    plain_with(model, &FxHashSet::default()).0
}

/// Also writes in the `wanted` files, and lists all that follow the model's own text.
pub(super) fn plain_with(model: &Model, wanted: &FxHashSet<FileId>) -> (String, Vec<FileId>) {
    let mut edits: FxHashMap<FileId, Vec<Edit>> = wanted.iter().map(|&file| (file, Vec::new())).collect();
    for edit in model.units.conversions.iter().cloned().chain(removals(model)) {
        edits.entry(edit.span.file).or_default().push(edit);
    }
    let mut files = model.sources.iter().map(|it| it.0);
    let Some(main) = files.next() else { return Default::default() };
    let is_included = |file: &FileId| model.includes.iter().any(|it| it.file == Some(*file));
    let inlines = edits.keys().any(|file| *file != main && is_included(file));
    let appended: Vec<FileId> =
        files.filter(|file| if is_included(file) { inlines } else { edits.contains_key(file) }).collect();
    for include in model.includes.iter().filter(|_| inlines) {
        edits.entry(include.item.file).or_default().push(remove_item(model, include.item));
    }
    let mut erased =
        |file: FileId| apply(model.sources.file(file).text(), edits.remove(&file).unwrap_or_default());
    let mut text = erased(main);
    for &file in &appended {
        close_last_item(&mut text, model.sources.file(main).line_end());
        text.push_str(&erased(file));
    }
    (text, appended)
}

/// A file's last item needs no semicolon, until another file follows it.
pub(super) fn close_last_item(text: &mut String, line_end: &str) {
    text.push_str(line_end);
    if !ends_closed(text) {
        text.extend([";", line_end]);
    }
}

fn removals(model: &Model) -> Vec<Edit> {
    let ast = &model.ast;
    let native = ast.unit_marks().into_iter().filter(|mark| !mark.in_comment && !mark.span.in_library());
    let mut edits: Vec<Edit> = native
        .map(|mark| if mark.is_item { remove_item(model, mark.span) } else { Edit::new(mark.span, "") })
        .collect();
    // The brackets of `(0..9)@kg` were only there for the unit.
    for ty in ast.type_ids().filter(|&ty| ast[ty].unit.is_some_and(|tag| !tag.in_comment)) {
        if let TypeKind::Domain(domain) = ast[ty].kind
            && matches!(ast[domain].kind, ExprKind::Binary(op, ..) if op.is_range())
            && ast.is_bracketed(domain)
        {
            let outer = ast.outer_span(domain);
            let before = model.sources.file(outer.file).text()[..outer.start as usize].chars().next_back();
            let gap = if before.is_some_and(char::is_alphanumeric) { " " } else { "" };
            edits.push(Edit::new(Span { end: outer.start + 1, ..outer }, gap));
            edits.push(Edit::new(Span { start: outer.end - 1, ..outer }, ""));
        }
    }
    edits
}

/// Removes an item with its semicolon, and its line if nothing else is on it.
pub(super) fn remove_item(model: &Model, item: Span) -> Edit {
    let text = model.sources.file(item.file).text();
    let semicolon = skip_trivia(text.as_bytes(), item.end as usize);
    let is_closed = text[semicolon..].starts_with(';');
    let kept =
        if is_closed { text[item.end as usize..semicolon].trim_start_matches([' ', '\t']) } else { "" };
    let rest =
        text[if is_closed { semicolon + 1 } else { item.end as usize }..].trim_start_matches([' ', '\t']);
    let before = text[..item.start as usize].trim_end_matches([' ', '\t']);
    let next_line = ["\r\n", "\n", "\r"].iter().find_map(|end| rest.strip_prefix(end));
    let range = match next_line {
        Some(next) if kept.is_empty() && (before.is_empty() || before.ends_with(['\n', '\r'])) => {
            before.len()..text.len() - next.len()
        }
        _ => item.start as usize..text.len() - rest.len(),
    };
    Edit::new(Span::new(item.file, range), kept)
}

/// Insertions at one place keep their order, and come before a removal that starts there.
pub(super) fn apply(text: &str, mut edits: Vec<Edit>) -> String {
    edits.sort_by_key(|edit| edit.span);
    let (mut result, mut done) = (String::with_capacity(text.len()), 0);
    for edit in edits {
        result.push_str(&text[done..done.max(edit.span.start as usize)]);
        result.push_str(&edit.text);
        done = done.max(edit.span.end as usize);
        // Without its unit, `x@(kg)div 2` would be one name.
        let is_word = |it: char| it.is_alphanumeric() || it == '_';
        if !edit.span.range().is_empty() && result.ends_with(is_word) && text[done..].starts_with(is_word) {
            result.push(' ');
        }
    }
    result + &text[done..]
}
