//! Reads JSON data as assignments, as MiniZinc 2.10 does. It takes both more and less than the JSON standard.

mod parser;
mod values;

use rustc_hash::FxHashMap;

use super::diagnose::INVALID;
use super::{Ast, DeclId, Item, ItemKind, Symbol};
use crate::finding::Finding;
use crate::source::{FileId, Span};
use parser::{Kind, parse};

/// Adds an assignment for each key that the model in `ast` declares. MiniZinc ignores the other keys.
pub fn read_json(ast: &mut Ast, file: FileId, text: &str, findings: &mut Vec<Finding>) {
    let declared: FxHashMap<Symbol, DeclId> =
        ast.top_level_decls().map(|decl| (ast[decl].name, decl)).collect();
    let entries = parse(file, text, findings).and_then(|json| match json.kind {
        Kind::Object(entries) => Some(entries),
        Kind::Refused => None,
        _ => {
            let start = Span { end: json.span.start + 1, ..json.span };
            let message = "JSON data must be an object with a key for each parameter, such as `{\"n\": 4}`";
            findings.push(Finding::error(INVALID, start, message));
            None
        }
    });
    let Some(entries) = entries else { return ast.unread_names.extend(declared.keys()) };
    for entry in entries {
        let (name, name_span) = (entry.key, entry.key_span);
        match declared.get(&name).filter(|_| !name.as_str().starts_with('_')) {
            Some(&decl) => {
                let value = values::read(ast, &declared, decl, &entry.value, findings);
                let span = name_span.to(entry.value.span);
                ast.items.push(Item { span, kind: ItemKind::Assign { name, name_span, value } });
            }
            None => ast.ignored_keys.push((name, name_span)),
        }
    }
}

/// The keys of the outermost object, if it is one. None if the text is too damaged to tell.
pub fn json_keys(text: &str) -> Option<Vec<Symbol>> {
    Some(match parse(FileId::FIRST, text, &mut Vec::new())?.kind {
        Kind::Object(entries) => entries.iter().map(|entry| entry.key).collect(),
        _ => Vec::new(),
    })
}
