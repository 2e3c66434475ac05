//! Where each conversion goes: on a value as a whole, or on the parts that it is written with.

use num_traits::One;

use super::algebra::{Factor, Unit};
use super::checker::Checker;
use super::graph::NoConversion;
use super::measure::Number;
use crate::source::Span;
use crate::syntax::{ExprId, ExprKind, Field, UnaryOp, deeper};

/// Names of sets that name each other are followed this far. Circular ones are type errors.
const LONGEST_NAME_CHAIN: usize = 32;

#[derive(Clone, PartialEq)]
pub(super) struct Conversion {
    pub expr: ExprId,
    /// The expression with its brackets and with those of its unit tags that come before the conversion.
    pub span: Span,
    /// The unit tag that asks for it, if one does.
    pub tag: Option<Span>,
    pub shape: Shape,
    pub factor: Factor,
    pub from: Unit,
    pub to: Unit,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Shape {
    Number,
    Array,
    /// Converts member by member.
    Set,
    /// Converts by its ends, so that it holds every finer value between them.
    Range,
}

impl Checker<'_> {
    pub fn convert(&mut self, expr: ExprId, given: &Number, wanted: &Number) {
        if let (Some(from), Some(to)) = (given.unit(), wanted.unit())
            && from != to
        {
            self.convert_span(expr, self.ast.tagged_span(expr), None, &from.widened(), &to.widened());
        }
    }

    pub fn convert_span(&mut self, expr: ExprId, span: Span, tag: Option<Span>, from: &Unit, to: &Unit) {
        let factor = match self.catalog.graph.factor(from, to) {
            Ok(factor) if !factor.is_one() => factor,
            Err(NoConversion::Overflow) => return self.report_factor_overflow(expr, from, to),
            _ => return,
        };
        if let Some(parts) = self.convertible_parts(expr) {
            for part in parts {
                deeper(|| self.convert_span(part, self.ast.tagged_span(part), None, from, to));
            }
        } else if !self.is_alike_in_all_units(expr) {
            let Some(shape) = self.shape(expr) else { return self.report_inconvertible(expr, from, to) };
            let (from, to) = (from.clone(), to.clone());
            self.pass.conversions.push(Conversion { expr, span, tag, shape, factor, from, to });
        }
    }

    /// A tag in a comment stays in the text, and would be untrue of converted parts.
    fn convertible_parts(&self, expr: ExprId) -> Option<Vec<ExprId>> {
        self.parts(expr).filter(|_| self.ast.unit_tags(expr).iter().all(|tag| !tag.in_comment))
    }

    pub fn is_alike_in_all_units(&self, expr: ExprId) -> bool {
        let unsigned = match self.ast[expr].kind {
            ExprKind::Unary(UnaryOp::Minus | UnaryOp::Plus, operand) => operand,
            _ => expr,
        };
        match self.ast[unsigned].kind {
            ExprKind::Infinity | ExprKind::Absent | ExprKind::Anonymous => true,
            ExprKind::Int(0) => self.ast.unit_tags(expr).is_empty(),
            _ => false,
        }
    }

    fn shape(&self, expr: ExprId) -> Option<Shape> {
        let ty = self.typing.of(expr);
        if ty.element().as_scalar().is_some() {
            Some(if ty.as_array().is_some() { Shape::Array } else { Shape::Number })
        } else if !ty.is_set() || ty.opt {
            None
        } else if self.is_range(expr) {
            Some(Shape::Range)
        } else {
            (!self.is_float(expr)).then_some(Shape::Set)
        }
    }

    /// Whether it is written as a range, or is a name that its declaration defines as one.
    fn is_range(&self, expr: ExprId) -> bool {
        std::iter::successors(Some(expr), |&it| self.ast[self.typing.decl(it)?].value)
            .take(LONGEST_NAME_CHAIN)
            .any(|it| matches!(self.ast[it].kind, ExprKind::Binary(op, ..) if op.is_range()))
    }

    /// The expressions that give a field, if the tuples or records are written out.
    pub fn written_fields(&self, expr: ExprId, field: Field) -> Option<Vec<ExprId>> {
        match (&self.ast[expr].kind, field) {
            (ExprKind::Tuple(values), Field::Position(position)) => Some(vec![*values.get(position - 1)?]),
            (ExprKind::Record(values), Field::Name(name)) => {
                Some(vec![values.iter().find(|it| it.name == name)?.value])
            }
            _ => {
                let parts = self.parts(expr)?.into_iter().map(|it| deeper(|| self.written_fields(it, field)));
                Some(parts.collect::<Option<Vec<_>>>()?.concat())
            }
        }
    }

    /// The expressions that a collection or a choice takes its values from.
    fn parts(&self, expr: ExprId) -> Option<Vec<ExprId>> {
        match &self.ast[expr].kind {
            ExprKind::Array(array) => Some(array.elements.to_vec()),
            ExprKind::Set(members) => Some(members.to_vec()),
            ExprKind::Comprehension(it) => Some(vec![it.body]),
            ExprKind::If(it) => Some(it.branches.iter().map(|it| it.1).chain(it.otherwise).collect()),
            &ExprKind::Binary(op, low, high) if op.is_range() => Some(vec![low, high]),
            &ExprKind::OpenRange { low, high, .. } => Some(low.into_iter().chain(high).collect()),
            _ => None,
        }
    }
}
