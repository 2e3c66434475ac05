//! The state of one lowering, and its walk over the items.

use super::pairs::{Helpers, filler, holds_option};
use super::{Lowered, refuse};
use crate::finding::Edit;
use crate::lower::plain::apply;
use crate::model::Model;
use crate::source::{Sources, Span};
use crate::syntax::{Ast, ExprId, ExprKind, ItemKind, LetItem, NodeMap};
use crate::typing::{Target, Type, Typing};

pub struct Lowering<'a> {
    pub ast: &'a Ast,
    pub typing: &'a Typing,
    pub sources: &'a Sources,
    pub prefix: &'a str,
    pub helpers: Helpers,
    /// Whether there is anything to edit in an expression.
    pub involves_option: NodeMap<ExprId, bool>,
}

impl<'a> Lowering<'a> {
    pub fn new(model: &'a Model, prefix: &'a str) -> Lowering<'a> {
        let Model { ast, typing, sources, .. } = model;
        let is_optional = |decl| holds_option(typing.of_decl(decl));
        let mut involves_option = NodeMap::exprs(ast, false);
        for expr in ast.expr_ids() {
            let mut found = holds_option(typing.of(expr));
            ast.for_each_child(expr, &mut |child| found |= involves_option[child]);
            if let ExprKind::Let { items, .. } = &ast[expr].kind {
                found |= items.iter().any(|it| matches!(*it, LetItem::Decl(decl) if is_optional(decl)));
            }
            if let Target::Function(function) = typing.target(expr) {
                found |= ast[function].parameters.iter().copied().any(is_optional);
            }
            involves_option[expr] = found;
        }
        Lowering { ast, typing, sources, prefix, helpers: Helpers::new(prefix), involves_option }
    }

    pub fn edits(&mut self) -> Lowered<Vec<Edit>> {
        let (ast, mut edits) = (self.ast, Vec::new());
        self.check_printed()?;
        for item in ast.items.iter().filter(|it| !it.span.in_library()) {
            match &item.kind {
                ItemKind::Decl(decl) => self.declaration(*decl, item.span, &mut edits)?,
                ItemKind::Function(function) => self.function(*function, &mut edits)?,
                ItemKind::Constraint(value) | ItemKind::Output { value, .. } => {
                    self.edit_plain(*value, &mut edits)?;
                }
                ItemKind::Solve { goal, annotations } => {
                    for expr in annotations.iter().copied().chain(goal.objective()) {
                        self.edit_plain(expr, &mut edits)?;
                    }
                }
                // An assignment is lowered with its declaration.
                _ => {}
            }
        }
        Ok(edits)
    }

    /// Lowers an expression in a place that takes the type `wanted`.
    pub fn edit(&mut self, expr: ExprId, wanted: &Type, edits: &mut Vec<Edit>) -> Lowered<()> {
        if self.involves_option[expr] || holds_option(wanted) {
            edits.push(Edit::new(self.ast[expr].span, self.lower_as(expr, wanted)?));
        }
        Ok(())
    }

    /// Lowers an expression in a place that takes any type.
    pub fn edit_as_it_is(&mut self, expr: ExprId, edits: &mut Vec<Edit>) -> Lowered<()> {
        self.edit(expr, self.typing.of(expr), edits)
    }

    /// Lowers an expression in a place where a pair would mean something else.
    pub fn edit_plain(&mut self, expr: ExprId, edits: &mut Vec<Edit>) -> Lowered<()> {
        if holds_option(self.typing.of(expr)) {
            return refuse(self.ast[expr].span, format!("`{}` in this place", self.typing.of(expr)));
        }
        self.edit_as_it_is(expr, edits)
    }

    /// The text of the span, with edits that lie inside it.
    pub fn splice(&self, span: Span, mut edits: Vec<Edit>) -> String {
        for edit in &mut edits {
            edit.span = Span { start: edit.span.start - span.start, end: edit.span.end - span.start, ..span };
        }
        apply(self.sources.text(span), edits)
    }

    pub fn children(&self, expr: ExprId) -> Vec<ExprId> {
        let mut children = Vec::new();
        self.ast.for_each_child(expr, &mut |child| children.push(child));
        children
    }

    pub fn filler(&self, ty: &Type, span: Span) -> Lowered {
        filler(ty).map_or_else(|| refuse(span, format!("a value of type `{ty}`")), Ok)
    }

    pub fn absent(&mut self, ty: &Type, span: Span) -> Lowered {
        let filler = self.filler(ty, span)?;
        Ok(self.pair("false", &filler, ty))
    }

    /// A pair of decisions is made by a call, which gives it its exact type. Where MiniZinc coerces
    /// a fixed tuple to match one beside it, it forgets that the other may be undefined.
    pub fn pair(&mut self, occurs: &str, value: &str, ty: &Type) -> String {
        if !ty.var {
            return format!("({occurs}, {value})");
        }
        let name =
            self.helpers.define("of", &[Type::VAR_BOOL, ty.with_opt(false)], &ty.with_opt(true), "(a, b)");
        format!("{name}({occurs}, {value})")
    }
}
