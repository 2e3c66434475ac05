//! Functions of integers.

use std::collections::BTreeMap;

use pumpkin_core::predicates::Predicate;

use super::{Encoder, Posted};
use crate::flat::{Function, Relation};
use crate::int_set::IntSet;
use crate::solve::Status;
use crate::solve::interval::Interval;
use crate::solve::pumpkin::filters::arithmetic::{Maximum, Power, Times};
use crate::solve::pumpkin::filters::equality::Element;
use crate::solve::pumpkin::view::{View, always};

/// Pumpkin takes quadratic time to learn of a variable's predicates, so longer arrays get a propagator.
const LONGEST_ARRAY_IN_CLAUSES: usize = 2000;

impl Encoder {
    pub(super) fn define(&mut self, result: View, function: &Function) -> Posted {
        match function {
            Function::Times(a, b) => self.times(self.operand(*a), self.operand(*b), result),
            Function::Div(a, b) => {
                let (dividend, divisor) = (self.operand(*a), self.operand(*b));
                let remainder = self.new_variable(self.range(dividend).remainder(self.range(divisor)))?;
                self.division(dividend, divisor, result, remainder)
            }
            Function::Mod(a, b) => {
                let (dividend, divisor) = (self.operand(*a), self.operand(*b));
                let quotient = self.new_variable(self.range(dividend).divided_by(self.range(divisor)))?;
                self.division(dividend, divisor, quotient, result)
            }
            Function::Pow(base, exponent) => {
                self.add(Power { base: self.operand(*base), exponent: self.operand(*exponent), result });
                self.clause([self.operand(*exponent).at_least(0)])
            }
            Function::Abs(var) => {
                self.clause([result.at_least(0)])?;
                self.maximum(vec![self.var(*var), self.var(*var).negated()], result)
            }
            Function::Max(operands) => self.maximum(self.operands(operands), result),
            Function::Min(operands) => self
                .maximum(self.operands(operands).into_iter().map(View::negated).collect(), result.negated()),
            Function::Element { index, first, array } => {
                self.element(self.var(*index).plus(-i128::from(*first)), self.operands(array), result)
            }
        }
    }

    fn times(&mut self, left: View, right: View, product: View) -> Posted {
        for (factor, other) in [(left, right), (right, left)] {
            if let Some(factor) = factor.as_constant() {
                return self.linear(&[(factor, other), (-1, product)], Relation::Eq, 0, always());
            }
        }
        if left == right {
            self.add(Power { base: left, exponent: View::constant(2), result: product });
        } else {
            self.add(Times { left, right, product });
        }
        Ok(())
    }

    /// `dividend = quotient * divisor + remainder`, where the remainder is smaller than the divisor and has
    /// the sign of the dividend.
    fn division(&mut self, dividend: View, divisor: View, quotient: View, remainder: View) -> Posted {
        let multiple = match divisor.as_constant() {
            Some(divisor) => (divisor, quotient),
            None => {
                let whole = self.range(dividend);
                let range = whole.minus(self.range(remainder)).intersection(whole.hull(Interval::point(0)));
                let product = self.new_variable(range)?;
                self.times(quotient, divisor, product)?;
                (1, product)
            }
        };
        self.linear(&[multiple, (1, remainder), (-1, dividend)], Relation::Eq, 0, always())?;
        self.clause([!divisor.equals(0)])?;
        self.clause([dividend.at_most(-1), remainder.at_least(0)])?;
        self.clause([dividend.at_least(1), remainder.at_most(0)])?;
        for size in [divisor, divisor.negated()] {
            for sign in [1, -1] {
                self.linear(&[(sign, remainder), (-1, size)], Relation::Lt, 0, size.at_least(1))?;
            }
        }
        Ok(())
    }

    fn maximum(&mut self, members: Vec<View>, result: View) -> Posted {
        if members.is_empty() {
            return Err(Status::Complete);
        }
        self.add(Maximum { members: members.into(), result });
        Ok(())
    }

    /// The index starts at 0.
    fn element(&mut self, index: View, array: Vec<View>, result: View) -> Posted {
        self.member(index, &IntSet::range(0, array.len() as i64 - 1), always())?;
        let choices = (0..).map(|at| index.equals(at)).zip(array);
        let choices: Box<[_]> = choices.filter(|choice| self.truth(choice.0) != Some(false)).collect();
        if choices.len() > LONGEST_ARRAY_IN_CLAUSES || choices.iter().any(|choice| choice.1.scale != 0) {
            self.add(Element { index, choices, result });
            return Ok(());
        }
        let mut supports: BTreeMap<i64, Vec<Predicate>> = BTreeMap::new();
        for (chosen, element) in choices {
            self.clause([!chosen, result.equals(element.offset)])?;
            supports.entry(element.offset as i64).or_default().push(chosen);
        }
        self.supported(result, supports)
    }

    /// The view has one of these values, and one of the predicates beside that value holds.
    pub(super) fn supported(&mut self, view: View, supports: BTreeMap<i64, Vec<Predicate>>) -> Posted {
        self.member(view, &supports.keys().copied().collect(), always())?;
        supports.into_iter().try_for_each(|(value, support)| {
            self.clause(support.into_iter().chain([!view.equals(value.into())]))
        })
    }
}
