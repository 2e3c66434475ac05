//! Removes option types. An optional value becomes the pair `(occurs, value)`.
//!
//! Only what is optional is edited, so comments and layout stay.

mod builtins;
mod comprehensions;
mod declarations;
mod expressions;
mod imports;
mod lowering;
mod operators;
mod pairs;
mod printed;

use std::sync::Arc;

use rustc_hash::FxHashSet;

use super::plain::plain_with;
use crate::finding::{Finding, Severity};
use crate::model::{Inputs, Model};
use crate::source::{FileId, SourceFile, Span, has_extension};
use crate::syntax::ItemKind;
use imports::Imports;
use lowering::Lowering;
use pairs::holds_option;

const REFUSED: &str = "lower/unsupported";

/// What cannot be lowered, and where.
struct Refusal {
    span: Span,
    what: String,
}

type Lowered<T = String> = Result<T, Refusal>;

fn refuse<T>(span: Span, what: impl Into<String>) -> Lowered<T> {
    Err(Refusal { span, what: what.into() })
}

/// The model without units and option types. Includes and data with optional values are written into it.
pub fn no_opt(model: &Model, inputs: &Inputs) -> Result<String, Box<Finding>> {
    let places = optional_places(model);
    let Some(&first) = places.first() else { return Ok(super::plain(model)) };
    let prefix = unused_prefix(model);
    let report = |span: Span, what: String| {
        let span = if span.in_library() { first } else { span };
        Box::new(Finding::error(REFUSED, span, format!("cannot remove the option type from {what}")))
    };
    // A trial on the files as they were written, so that a refusal points into them.
    Lowering::new(model, &prefix).edits().map_err(|it| report(it.span, it.what))?;
    if let Some(&json) = places.iter().find(|it| has_extension(model.sources.file(it.file).path(), "json")) {
        return Err(report(json, "JSON data; give it as a .dzn file".into()));
    }
    let files = places.iter().map(|it| it.file).collect();
    lower_as_one_text(model, inputs, &files, &prefix)
        .map_err(|what| report(first, format!("this model: {what}")))
}

fn lower_as_one_text(
    original: &Model,
    inputs: &Inputs,
    files: &FxHashSet<FileId>,
    prefix: &str,
) -> Result<String, String> {
    let (mut text, appended) = plain_with(original, files);
    let mut rest = inputs.clone();
    rest.data.retain(|data| !appended.iter().any(|&file| Arc::ptr_eq(original.sources.file(file), data)));
    let load = |text: &str| {
        let file = Arc::new(SourceFile::new(inputs.model.path().into(), text.into()));
        let model = Model::load(&Inputs { model: file, ..rest.clone() });
        // Units in comments describe the values as they were, and MiniZinc does not read them.
        match model.findings.iter().find(|it| it.severity == Severity::Error && !it.rule.starts_with("unit"))
        {
            Some(error) => Err(format!("the result would not compile ({})", error.message)),
            None => Ok(model),
        }
    };
    let mut imports = Imports::new(prefix);
    let mut model = load(&text)?;
    while let Some(extended) = imports.extend(&model, &text)? {
        text = extended;
        model = load(&text)?;
    }
    let mut lowering = Lowering::new(&model, prefix);
    let edits = lowering.edits().map_err(|it| format!("it needs {}", it.what))?;
    let mut lowered = super::plain::apply(&text, edits);
    append_items(&mut lowered, &lowering.helpers.definitions(), inputs.model.line_end());
    match optional_places(&load(&lowered)?).is_empty() {
        true => Ok(lowered),
        false => Err("an optional expression would be left".into()),
    }
}

fn append_items(text: &mut String, items: &[String], line_end: &str) {
    if !items.is_empty() {
        super::plain::close_last_item(text, line_end);
        text.extend(items.iter().map(|item| item.replace('\n', line_end) + line_end));
    }
}

/// Every optional type and expression, and every assignment to an optional declaration.
fn optional_places(model: &Model) -> Vec<Span> {
    let Model { ast, typing, .. } = model;
    let types = ast.type_ids().filter(|&it| ast[it].opt).map(|it| ast[it].span);
    let expressions = ast.expr_ids().filter(|&it| holds_option(typing.of(it))).map(|it| ast[it].span);
    let values = ast.items.iter().filter_map(|item| match item.kind {
        ItemKind::Decl(decl) if !item.span.in_library() && holds_option(typing.of_decl(decl)) => {
            Some(ast[typing.value(decl)?].span)
        }
        _ => None,
    });
    types.chain(expressions).chain(values).filter(|it| !it.in_library()).collect()
}

/// What the names that we add start with.
fn unused_prefix(model: &Model) -> String {
    let mut prefix = String::from("pair_");
    while model.sources.iter().any(|(_, file)| file.text().contains(&prefix)) {
        prefix.insert(0, 'o');
    }
    prefix
}
