//! The measure of each expression.

use super::agreement::{Members, fit};
use super::checker::Checker;
use super::measure::{Amount, Measure, Number, Place, without_counts};
use super::messages::Demand;
use crate::source::Span;
use crate::syntax::{Comprehension, ExprId, ExprKind, Field, LetItem, UnaryOp, UnitTag, deeper};

impl Checker<'_> {
    pub fn expr(&mut self, expr: ExprId) -> Measure {
        let mut measure = deeper(|| self.untagged(expr));
        let mut span = self.ast.outer_span(expr);
        for tag in self.ast.unit_tags(expr) {
            measure = Measure::Number(self.tagged(expr, span, &measure.number(), tag));
            span.end = span.end.max(tag.span.end);
        }
        measure
    }

    /// `e@u` gives a number a unit, converts one that has another, and says whether it is a coordinate.
    /// A count may be renamed at will: one driver for each truck.
    fn tagged(&mut self, expr: ExprId, span: Span, given: &Number, tag: &UnitTag) -> Number {
        let wanted = self.written_unit(self.ast, tag.unit, &[]);
        let (Some(from), Some(to)) = (given.unit().map(without_counts), wanted.unit().map(without_counts))
        else {
            return wanted;
        };
        if !from.is_one() {
            let amount = match given.amount {
                Amount::Taken(_, class) => Amount::Taken(from.clone(), class),
                _ => Amount::Known(from.clone()),
            };
            let sized = Number { amount, place: Place::Difference };
            match fit(&self.catalog.graph, &sized, &Number::difference(to.clone()), self.is_float(expr)) {
                Ok(_) => self.convert_span(expr, span, Some(tag.span), &from, &to),
                Err(conflict) => self.report_misfit(expr, given, &wanted, conflict, Demand::Tag),
            }
        }
        wanted
    }

    pub fn all(&mut self, exprs: &[ExprId]) -> Vec<(ExprId, Measure)> {
        exprs.iter().map(|&expr| (expr, self.expr(expr))).collect()
    }

    fn alike(&mut self, whole: ExprId, exprs: &[ExprId]) -> Measure {
        let operands = self.all(exprs);
        self.unify(whole, &operands, Members::Pooled, Demand::Alike)
    }

    fn untagged(&mut self, expr: ExprId) -> Measure {
        let ast = self.ast;
        match &ast[expr].kind {
            ExprKind::Name(_) => self.typing.decl(expr).map_or(Measure::LITERAL, |decl| self.named(decl)),
            ExprKind::Error => Measure::UNKNOWN,
            ExprKind::Set(members) => self.alike(expr, members),
            ExprKind::Array(array) => self.alike(expr, &array.elements),
            ExprKind::Tuple(fields) => Measure::Fields(
                fields.iter().enumerate().map(|(at, &it)| (Field::Position(at + 1), self.expr(it))).collect(),
            ),
            ExprKind::Record(fields) => {
                Measure::Fields(fields.iter().map(|it| (Field::Name(it.name), self.expr(it.value))).collect())
            }
            ExprKind::Comprehension(comprehension) => {
                self.generators(comprehension);
                self.leaving(expr, comprehension.body)
            }
            ExprKind::Access { array, indices } => self.access(*array, indices),
            &ExprKind::Field { of, field } => self.expr(of).field(field),
            ExprKind::If(it) => {
                it.branches.iter().for_each(|&(condition, _)| drop(self.expr(condition)));
                self.alike(expr, &it.branches.iter().map(|it| it.1).chain(it.otherwise).collect::<Vec<_>>())
            }
            ExprKind::Let { items, body } => {
                for &item in items {
                    match item {
                        LetItem::Decl(decl) => {
                            let measure = self.declaration(decl);
                            self.locals.insert(decl, measure);
                        }
                        LetItem::Constraint(constraint) => drop(self.expr(constraint)),
                    }
                }
                self.leaving(expr, *body)
            }
            ExprKind::Call(call) => self.call(expr, call),
            &ExprKind::Unary(UnaryOp::Minus, operand) => {
                let number = self.expr(operand).number();
                self.refuse_coordinate(expr, operand, &number, "negated").unwrap_or(Measure::Number(number))
            }
            &ExprKind::Unary(_, operand) => self.expr(operand),
            &ExprKind::Binary(op, left, right) => self.binary(expr, op, left, right),
            &ExprKind::OpenRange { low, high, .. } => {
                low.or(high).map_or(Measure::LITERAL, |end| self.expr(end))
            }
            _ => {
                ast.for_each_child(expr, &mut |child| drop(self.expr(child)));
                Measure::LITERAL
            }
        }
    }

    /// Measures all of a comprehension but its body.
    pub fn generators(&mut self, comprehension: &Comprehension) {
        for generator in &comprehension.generators {
            let mut member = self.expr(generator.source);
            if self.typing.of(generator.source).is_set() && !generator.is_abbreviation {
                member = counter(member);
            }
            self.locals.extend(generator.names.iter().map(|&name| (name, member.clone())));
            generator.condition.into_iter().for_each(|it| drop(self.expr(it)));
        }
        comprehension.index.into_iter().for_each(|it| drop(self.expr(it)));
    }

    /// The measure of a body outside the expression that declares its names.
    fn leaving(&mut self, scope: ExprId, body: ExprId) -> Measure {
        let measure = self.expr(body);
        self.escaped(&measure, |decl| self.ast[scope].span.contains(self.ast[decl].name_span))
    }
}

/// What runs through a set. Over a plain one it is a plain number, and says nothing about the set's bounds.
pub(super) fn counter(members: Measure) -> Measure {
    match members.number().amount {
        Amount::Known(_) => members,
        Amount::Taken(unit, _) if !without_counts(&unit).is_one() => members,
        _ => Measure::LITERAL,
    }
}
