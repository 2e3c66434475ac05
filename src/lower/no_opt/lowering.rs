//! The state of one lowering, and its walk over the items.

use super::pairs::{Helpers, filler, holds_option};
use super::showing::Notation;
use super::{Lowered, refuse};
use crate::finding::Edit;
use crate::model::Model;
use crate::source::{Sources, Span};
use crate::syntax::{Ast, ExprId, ExprKind, Goal, ItemKind, LetItem, NodeMap};
use crate::typing::{Target, Type, Typing};

pub struct Lowering<'a> {
    pub ast: &'a Ast,
    pub typing: &'a Typing,
    pub sources: &'a Sources,
    pub prefix: &'a str,
    pub helpers: Helpers,
    /// Whether there is anything to edit in an expression.
    pub involves_option: NodeMap<ExprId, bool>,
    /// Whether the expression at hand lies in a call that makes an annotation.
    pub is_in_annotation: bool,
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
        Lowering {
            ast,
            typing,
            sources,
            prefix,
            helpers: Helpers::new(prefix),
            involves_option,
            is_in_annotation: false,
        }
    }

    pub fn edits(&mut self) -> Lowered<Vec<Edit>> {
        let (ast, mut edits) = (self.ast, Vec::new());
        for item in ast.items.iter().filter(|it| !it.span.in_library()) {
            match &item.kind {
                ItemKind::Decl(decl) => self.declaration(*decl, item.span, &mut edits)?,
                ItemKind::Function(function) => self.function(*function, item.span, &mut edits)?,
                &ItemKind::Output { section: Some(section), value }
                    if let ExprKind::Call(json_section) = &ast[section].kind
                        && let [name] = json_section.arguments[..]
                        && holds_option(self.typing.of(value)) =>
                {
                    let printer = self.printer(self.typing.of(value), Notation::Json);
                    edits.push(Edit::new(ast[section].span, format!("({})", self.lower(name)?)));
                    let text = format!("[{printer}({}), \"\\n\"]", self.lower(value)?);
                    edits.push(Edit::new(ast.outer_span(value), text));
                }
                ItemKind::Constraint(value) | ItemKind::Output { value, .. } => {
                    self.edit_plain(*value, &mut edits)?;
                    ast.annotations(*value).iter().try_for_each(|&it| self.edit_plain(it, &mut edits))?;
                }
                ItemKind::Solve { goal, annotations } => {
                    annotations.iter().try_for_each(|&it| self.edit_plain(it, &mut edits))?;
                    self.objective(*goal, &mut edits)?;
                }
                // An assignment is lowered with its declaration.
                _ => {}
            }
        }
        Ok(edits)
    }

    /// An absent objective is worse than any value.
    fn objective(&mut self, goal: Goal, edits: &mut Vec<Edit>) -> Lowered<()> {
        let Some(objective) = goal.objective() else { return Ok(()) };
        let ty = self.typing.of(objective);
        if !ty.opt {
            return self.edit_plain(objective, edits);
        }
        let worst = if matches!(goal, Goal::Maximize(_)) { "lb(a.2) - 1" } else { "ub(a.2) + 1" };
        let (pair, value) = (Type::INT.with_var(true).with_opt(true), Type::INT.with_var(true));
        let body = format!("let {{ int: worst = {worst} }} in if a.1 then a.2 else worst endif");
        let helper = self.helpers.define("objective", std::slice::from_ref(&pair), &value, &body);
        edits.push(Edit::new(
            self.ast[objective].span,
            format!("{helper}({})", self.lower_as(objective, &pair)?),
        ));
        Ok(())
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

    pub fn splice(&self, span: Span, edits: Vec<Edit>) -> String {
        super::splice(self.sources, span, edits)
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
