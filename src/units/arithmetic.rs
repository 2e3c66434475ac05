//! The units of operators. Weak operators act as their strong twins.

use super::agreement::{Members, difference_place, sum_place};
use super::algebra::{Base, Overflow, Unit};
use super::checker::Checker;
use super::measure::{Amount, Measure, Number, Place};
use super::messages::Demand;
use super::written::concatenated;
use crate::syntax::{BinaryOp, ExprId, ExprKind, Symbol, UnaryOp};
use crate::typing::Target;

type Operand = (ExprId, Number);

impl Checker<'_> {
    pub fn binary(&mut self, expr: ExprId, op: BinaryOp, left: ExprId, right: ExprId) -> Measure {
        if let Target::Function(function) = self.typing.target(expr) {
            return self.own_call(expr, function);
        }
        let operands = self.all(&[left, right]);
        let [a, b] = [0, 1].map(|at| (operands[at].0, operands[at].1.number()));
        match op.strong() {
            op if op.is_logical() => Measure::LITERAL,
            op @ (BinaryOp::Add | BinaryOp::Sub) => self.sum(expr, op, a, b),
            op @ (BinaryOp::Mul | BinaryOp::Div | BinaryOp::Slash) => self.product(expr, op, a, b),
            BinaryOp::Pow => self.raised(expr, a, self.whole_number(right)),
            BinaryOp::Mod => self
                .refuse_coordinates(expr, [&a, &b], "divided")
                .unwrap_or_else(|| self.unify(expr, &operands, Members::Pooled, Demand::Alike)),
            BinaryOp::Concat if self.typing.of(expr).is_struct() => {
                concatenated(&operands[0].1, &operands[1].1)
            }
            op if op.is_range() => {
                let members = self.unify(expr, &operands, Members::Pooled, Demand::Alike).number();
                // `0..horizon` may be meant as points or as lengths.
                let is_open =
                    [a.1.place, b.1.place].contains(&Place::Literal) && members.place == Place::Difference;
                Measure::Number(Number {
                    place: if is_open { Place::Unknown } else { members.place },
                    ..members
                })
            }
            _ if self.typing.of(expr).is_bool() => {
                self.unify(expr, &operands, Members::Compared, Demand::Compared);
                Measure::LITERAL
            }
            _ => self.unify(expr, &operands, Members::Pooled, Demand::Alike),
        }
    }

    fn sum(&mut self, expr: ExprId, op: BinaryOp, a: Operand, b: Operand) -> Measure {
        let is_sum = op == BinaryOp::Add;
        let amounts = [&a, &b].map(|(expr, it)| (*expr, it.anywhere()));
        let findings_before = self.pass.findings.len();
        let amount = self
            .unify(expr, &amounts, Members::Pooled, if is_sum { Demand::Added } else { Demand::Subtracted })
            .number()
            .amount;
        match if is_sum { sum_place(a.1.place, b.1.place) } else { difference_place(a.1.place, b.1.place) } {
            _ if self.pass.findings.len() > findings_before => Measure::UNKNOWN,
            Some(place) => Measure::Number(Number { amount, place }),
            None => {
                let what = if is_sum {
                    "two coordinates cannot be added"
                } else {
                    "a coordinate cannot be subtracted from a difference"
                };
                self.report_coordinate(expr, &[a.0, b.0], what.into());
                Measure::UNKNOWN
            }
        }
    }

    /// Some, and reported, if the operand is a coordinate.
    pub fn refuse_coordinate(
        &mut self,
        expr: ExprId,
        operand: ExprId,
        number: &Number,
        action: &str,
    ) -> Option<Measure> {
        (number.place == Place::Coordinate).then(|| {
            self.report_coordinate(expr, &[operand], format!("a coordinate cannot be {action}"));
            Measure::UNKNOWN
        })
    }

    fn refuse_coordinates(&mut self, expr: ExprId, operands: [&Operand; 2], action: &str) -> Option<Measure> {
        operands
            .into_iter()
            .find_map(|(operand, number)| self.refuse_coordinate(expr, *operand, number, action))
    }

    /// A factor's unit. `other` is what it is multiplied by, so that a count can cancel a rate.
    fn as_factor(&mut self, amount: &Amount, other: Option<Unit>) -> Option<Unit> {
        match amount {
            Amount::Known(unit) | Amount::Taken(unit, _) => Some(unit.clone()),
            Amount::Tally(enums) => {
                let other = other.unwrap_or_else(Unit::one).widened();
                Some(
                    enums
                        .iter()
                        .map(|&of| Base::Count(of))
                        .find(|&it| other.exponent(it) < 0)
                        .map_or_else(Unit::one, Unit::of),
                )
            }
            Amount::Literal => Some(Unit::one()),
            Amount::Plain(_) => {
                self.has_plain_factor = true;
                self.plain_factors_are_scalars.then(Unit::one)
            }
            Amount::Unknown => None,
        }
    }

    /// A value times a conversion factor, such as `60@(minute/hour)`. A coordinate stays one.
    fn rescaled(&self, factor: &Number, value: &Number) -> Option<Measure> {
        let ratio = factor.unit().filter(|it| !it.is_one() && factor.place != Place::Coordinate)?;
        self.catalog.graph.factor(ratio, &Unit::one()).ok()?;
        let amount = Amount::Known(ratio.times(value.unit()?).ok()?);
        Some(Measure::Number(Number { amount, place: value.place }))
    }

    fn product(&mut self, expr: ExprId, op: BinaryOp, a: Operand, b: Operand) -> Measure {
        let is_product = op == BinaryOp::Mul;
        if is_product && let Some(rescaled) = self.rescaled(&a.1, &b.1).or_else(|| self.rescaled(&b.1, &a.1))
        {
            return rescaled;
        }
        if let Some(refused) =
            self.refuse_coordinates(expr, [&a, &b], if is_product { "multiplied" } else { "divided" })
        {
            return refused;
        }
        match (&a.1.amount, &b.1.amount) {
            (Amount::Literal | Amount::Tally(_), Amount::Literal | Amount::Tally(_)) => {
                return Measure::LITERAL;
            }
            // No annotation has reached this product.
            (a, b) if a.unit().is_none() && b.unit().is_none() => return Measure::UNKNOWN,
            _ => {}
        }
        let facing =
            |it: &Operand| it.1.unit().and_then(|unit| unit.power(if is_product { 1 } else { -1 }).ok());
        let (Some(left), Some(right)) =
            (self.as_factor(&a.1.amount, facing(&b)), self.as_factor(&b.1.amount, facing(&a)))
        else {
            return Measure::UNKNOWN;
        };
        let (left, right) = (left.widened_for(&right), right.widened_for(&left));
        let (left_aligned, right_aligned) = match self.catalog.graph.meet(&left, &right) {
            Ok(meet) if !is_product => (meet.clone(), meet),
            _ => self.catalog.graph.aligned(&left, &right, self.is_float(expr)),
        };
        for (operand, from, to) in [(&a, left, &left_aligned), (&b, right, &right_aligned)] {
            let (given, wanted) =
                (Measure::Number(Number::difference(from)), Measure::Number(Number::difference(to.clone())));
            self.require(operand.0, &given, &wanted, true, Demand::Alike);
        }
        let outcome =
            if is_product { left_aligned.times(&right_aligned) } else { left_aligned.over(&right_aligned) };
        match outcome.as_ref().ok().and_then(two_members) {
            Some(indices) => {
                self.report_two_members(expr, [a.0, b.0], indices);
                Measure::UNKNOWN
            }
            None => self.bounded(expr, outcome),
        }
    }

    pub fn raised(&mut self, expr: ExprId, base: Operand, exponent: Option<i64>) -> Measure {
        if let Some(refused) = self.refuse_coordinate(expr, base.0, &base.1, "raised to a power") {
            return refused;
        }
        match (base.1.unit(), exponent) {
            (Some(unit), Some(exponent)) => self.bounded(expr, unit.power(exponent)),
            (None, _) if base.1.amount == Amount::Literal => Measure::LITERAL,
            _ => Measure::UNKNOWN,
        }
    }

    pub fn whole_number(&self, expr: ExprId) -> Option<i64> {
        match self.ast[expr].kind {
            ExprKind::Int(value) => Some(value),
            ExprKind::Float(value) if value.fract() == 0.0 => Some(value as i64),
            ExprKind::Unary(UnaryOp::Minus, operand) => self.whole_number(operand)?.checked_neg(),
            _ => {
                let value = self.ast[self.typing.decl(expr)?].value?;
                (!matches!(self.ast[value].kind, ExprKind::Name(_) | ExprKind::Unary(..)))
                    .then(|| self.whole_number(value))?
            }
        }
    }

    fn bounded(&mut self, expr: ExprId, outcome: Result<Unit, Overflow>) -> Measure {
        outcome.map(|unit| Measure::Number(Number::difference(unit))).unwrap_or_else(|Overflow| {
            self.report_overflow(expr);
            Measure::UNKNOWN
        })
    }
}

/// The indices of two different fine counts of one enum.
fn two_members(unit: &Unit) -> Option<[Symbol; 2]> {
    unit.powers().windows(2).find_map(|pair| match (pair[0].0, pair[1].0) {
        (Base::Fine { of, index }, Base::Fine { of: other, index: other_index }) if of == other => {
            Some([index, other_index])
        }
        _ => None,
    })
}
