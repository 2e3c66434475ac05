//! Writes out each type alias that holds an option or is made optional, since a pair needs the domain.

use super::Preparation;
use crate::finding::Edit;
use crate::lower::no_opt::pairs::holds_option;
use crate::lower::no_opt::{Lowered, refuse};
use crate::lower::plain::remove_item;
use crate::model::Model;
use crate::source::Span;
use crate::syntax::{DeclId, DeclKind, Inst, ItemKind, TypeId, TypeKind, skip_trivia};

impl Preparation<'_> {
    /// The aliases go once nothing uses them.
    pub(super) fn expand_aliases(&mut self, model: &Model) -> Lowered<Vec<Edit>> {
        let Model { ast, typing, .. } = model;
        let is_optional =
            |decl: DeclId| ast[decl].kind == DeclKind::Alias && holds_option(typing.of_decl(decl));
        let mut edits = Vec::new();
        for written in ast.type_ids().filter(|&it| !ast[it].span.in_library()) {
            let TypeKind::Domain(name) = ast[written].kind else { continue };
            let Some(alias) = typing.decl(name).filter(|&it| ast[it].kind == DeclKind::Alias) else {
                continue;
            };
            let Some(meant) = ast[alias].ty.filter(|_| ast[written].opt || is_optional(alias)) else {
                continue;
            };
            if is_captured(model, meant, ast[written].span) {
                return refuse(ast[written].span, "a type alias whose domain a local name shadows");
            }
            edits.push(Edit::new(
                with_keywords(model, written),
                spelt(model, meant, ast[written].inst, ast[written].opt),
            ));
        }
        if edits.is_empty() {
            let unused =
                ast.items.iter().filter(|item| matches!(item.kind, ItemKind::Decl(it) if is_optional(it)));
            edits.extend(unused.map(|item| remove_item(model, item.span)));
        }
        Ok(edits)
    }
}

/// Whether a name in the type could mean a local declaration of the item around `place`.
fn is_captured(model: &Model, meant: TypeId, place: Span) -> bool {
    let ast = &model.ast;
    let mut names = Vec::new();
    ast.for_each_in_type(meant, &mut |domain| {
        let globals = ast.subtree(domain).filter_map(|it| model.typing.decl(it));
        names.extend(
            globals.filter(|&it| !ast[meant].span.contains(ast[it].name_span)).map(|it| ast[it].name),
        );
    });
    let Some(item) = ast.items.iter().find(|item| item.span.contains(place)) else { return false };
    ast.decl_ids().map(|it| &ast[it]).any(|local| {
        local.kind != DeclKind::Global && item.span.contains(local.name_span) && names.contains(&local.name)
    })
}

/// The type's text, with the `var` or `par` and the `opt` that were written before its alias.
fn spelt(model: &Model, ty: TypeId, inst: Option<Inst>, opt: bool) -> String {
    let (written, text) = (&model.ast[ty], |span| model.sources.text(span));
    match written.kind {
        TypeKind::Array { element, .. } => {
            let head = Span { end: model.ast[element].span.start, ..written.span };
            format!("{}{}", text(head), spelt(model, element, inst, opt))
        }
        TypeKind::Concat(left, right) => {
            format!("{} ++ {}", spelt(model, left, inst, opt), spelt(model, right, inst, opt))
        }
        _ => {
            let bare = without_keywords(text(written.span));
            let inst = match inst.or(written.inst) {
                Some(Inst::Var) => "var ",
                Some(Inst::Par) => "par ",
                _ => "",
            };
            format!("{inst}{}{bare}", if opt || written.opt { "opt " } else { "" })
        }
    }
}

fn without_keywords(mut text: &str) -> &str {
    while let Some(rest) = ["var", "par", "opt"].iter().find_map(|keyword| text.strip_prefix(keyword))
        && !rest.starts_with(|next: char| next.is_alphanumeric() || next == '_')
    {
        text = &rest[skip_trivia(rest.as_bytes(), 0)..];
    }
    text
}

/// In `var A ++ B`, the `var` belongs to `A` but lies in the span of the whole.
fn with_keywords(model: &Model, ty: TypeId) -> Span {
    let (ast, span) = (&model.ast, model.ast[ty].span);
    let leads = |whole: &Span| {
        whole.contains(span)
            && without_keywords(model.sources.text(Span { end: span.start, ..*whole })).is_empty()
    };
    let joined = ast.type_ids().filter(|&it| matches!(ast[it].kind, TypeKind::Concat(..)));
    joined.map(|it| ast[it].span).filter(leads).min().map_or(span, |whole| whole.to(span))
}
