//! Removes option types. An optional value becomes the pair `(occurs, value)`.
//!
//! Only what is optional is edited, so comments and layout stay.

mod builtins;
mod comprehensions;
mod declarations;
mod domains;
mod expressions;
mod functions;
mod lowering;
mod operators;
mod pairs;
mod prepare;
mod printed;
mod showing;
mod structs;

use std::sync::Arc;

use rustc_hash::FxHashSet;

use super::plain::{apply, plain_with};
use crate::finding::{Edit, Finding, Severity};
use crate::model::{Inputs, Model};
use crate::source::{FileId, SourceFile, Sources, Span};
use crate::syntax::ItemKind;
use lowering::Lowering;
use pairs::holds_option;
use prepare::Preparation;

const REFUSED: &str = "lower/unsupported";
/// A generic function that calls itself with ever larger types would never be done.
const MOST_REWRITES: usize = 200;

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
    let report = |Refusal { span, what }| {
        Box::new(Finding::error(REFUSED, span, format!("cannot remove the option type from {what}")))
    };
    if let Some(converted) = prepare::json::as_dzn(model, inputs, &places).map_err(report)? {
        let model = Model::load(&converted);
        let outcome = match first_error(&model) {
            Some(error) => {
                refuse(first, format!("this model: its JSON data has no form in MiniZinc ({error})"))
            }
            None => lower_as_one_text(&model, &converted, first),
        };
        // The converted files are not the user's, so nothing may point into them.
        let is_converted = |span: Span| places.iter().all(|place| !place.contains(span));
        return outcome.map_err(|refusal| {
            report(if is_converted(refusal.span) { Refusal { span: first, ..refusal } } else { refusal })
        });
    }
    lower_as_one_text(model, inputs, first).map_err(report)
}

/// Units in comments describe the values as they were, and MiniZinc does not read them.
fn first_error(model: &Model) -> Option<&str> {
    let mut errors = model.findings.iter().filter(|it| it.severity == Severity::Error);
    errors.find(|it| !it.rule.starts_with("unit")).map(|it| it.message.as_str())
}

/// A refusal points into `original`, and at `fallback` if it has no place there.
fn lower_as_one_text(original: &Model, inputs: &Inputs, fallback: Span) -> Lowered {
    let prefix = unused_prefix(original);
    let files: FxHashSet<FileId> = optional_places(original).iter().map(|place| place.file).collect();
    let (text, appended) = plain_with(original, &files);
    let mut rest = inputs.clone();
    rest.data.retain(|data| !appended.iter().any(|&file| Arc::ptr_eq(original.sources.file(file), data)));
    let load = |text: String| {
        let file = Arc::new(SourceFile::new(inputs.model.path().into(), text));
        let model = Model::load(&Inputs { model: file, ..rest.clone() });
        match first_error(&model) {
            Some(error) => refuse(fallback, format!("this model: the result would not compile ({error})")),
            None => Ok(model),
        }
    };
    let located = |rewritten: &Model, refusal: Refusal| Refusal {
        span: written_place(original, rewritten, refusal.span).unwrap_or(fallback),
        ..refusal
    };
    let (mut preparation, mut model, mut rewrites) = (Preparation::new(&prefix), load(text)?, 0);
    while let Some(text) = preparation.step(&model).map_err(|refusal| located(&model, refusal))? {
        rewrites += 1;
        if rewrites > MOST_REWRITES {
            return refuse(fallback, "this model: its generic functions or aliases nest too deeply");
        }
        model = load(text)?;
    }
    let mut lowering = Lowering::new(&model, &prefix);
    let edits = lowering.edits().map_err(|refusal| located(&model, refusal))?;
    let mut lowered = apply(model.sources.file(model.main_file()).text(), edits);
    append_items(&mut lowered, &lowering.helpers.definitions(), inputs.model.line_end());
    let result = load(lowered.clone())?;
    match optional_places(&result).first() {
        None => Ok(apply(&lowered, printed::rename_namesakes(&result, &prefix))),
        Some(&span) => Err(located(&result, Refusal { span, what: "an expression in this place".into() })),
    }
}

/// Where the user wrote the text at a place of the rewritten model.
fn written_place(original: &Model, rewritten: &Model, place: Span) -> Option<Span> {
    let ast = &original.ast;
    let text = (!place.in_library()).then(|| rewritten.sources.text(place))?;
    let others = (ast.expr_ids().map(|it| ast[it].span))
        .chain(ast.type_ids().map(|it| ast[it].span))
        .chain(ast.decl_ids().map(|it| ast[it].name_span))
        .chain(ast.function_ids().map(|it| ast[it].name_span));
    let alike = others.filter(|&span| !span.in_library() && original.sources.text(span) == text);
    alike.min_by_key(|span| (span.file != place.file, span.start.abs_diff(place.start)))
}

/// The text of the span, with edits that lie inside it.
fn splice(sources: &Sources, span: Span, mut edits: Vec<Edit>) -> String {
    for edit in &mut edits {
        edit.span = Span { start: edit.span.start - span.start, end: edit.span.end - span.start, ..span };
    }
    apply(sources.text(span), edits)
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
