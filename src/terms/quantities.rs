//! Builds integer quantities, each with the range that its operands give it.

use std::rc::Rc;

use smallvec::smallvec;

use super::sum::{FAR, between, product, widen};
use super::{Lit, Operand, Overflow, Quantity, Range, Sum, Terms, Var};
use crate::int_set::IntSet;

/// The union of more operands' domains than this is taken by its bounds.
const MOST_UNITED: usize = 4096;

impl Terms {
    pub fn free_integer(&mut self, domain: IntSet) -> Var {
        self.intern_quantity(Quantity::Free, Range::Int(domain))
    }

    fn integer(&mut self, quantity: Quantity, domain: IntSet) -> Sum {
        self.intern_quantity(quantity, Range::Int(domain)).into()
    }

    pub fn indicator(&mut self, lit: Lit) -> Sum {
        if let Some(truth) = self.truth(lit) {
            return i64::from(truth).into();
        }
        if self.indicators.len() <= lit.index() {
            self.indicators.resize(lit.index() + 1, None);
        }
        let var = self.indicators[lit.index()].unwrap_or_else(|| {
            self.intern_quantity(Quantity::Indicator(lit.positive()), Range::Int(IntSet::range(0, 1)))
        });
        self.indicators[lit.index()] = Some(var);
        if lit.is_positive() { var.into() } else { Sum { terms: smallvec![(-1, var)], constant: 1 } }
    }

    /// The sum as one variable or a constant.
    pub fn operand(&mut self, sum: Sum) -> Result<Operand, Overflow> {
        let sum = self.normalised(sum)?;
        Ok(match (&sum.terms[..], sum.constant) {
            ([], constant) => Operand::Const(constant),
            (&[(1, var)], 0) => Operand::Var(var),
            _ => {
                let domain = self.sum_domain(&sum);
                Operand::Var(self.intern_quantity(Quantity::Sum(Box::new(sum)), Range::Int(domain)))
            }
        })
    }

    /// The sum as a variable and what is added to it.
    pub fn shifted_variable(&mut self, sum: Sum) -> Result<(Var, i64), Overflow> {
        let Sum { terms, constant } = self.normalised(sum)?;
        Ok(match self.operand(Sum { terms, constant: 0 })? {
            Operand::Var(var) => (var, constant),
            Operand::Const(value) => (self.free_integer(IntSet::range(value, value)), constant),
        })
    }

    fn operand_domain(&self, operand: Operand) -> IntSet {
        match operand {
            Operand::Const(value) => IntSet::range(value, value),
            Operand::Var(var) => self.domain(var),
        }
    }

    fn operand_bounds(&self, operand: Operand) -> (i128, i128) {
        match operand {
            Operand::Const(value) => (value.into(), value.into()),
            Operand::Var(var) => {
                let (low, high) = self.bounds(var);
                (widen(low), widen(high))
            }
        }
    }

    fn united(&self, operands: impl ExactSizeIterator<Item = Operand>) -> IntSet {
        if operands.len() > MOST_UNITED {
            let (low, high) = operands
                .map(|it| self.operand_bounds(it))
                .fold((FAR, -FAR), |a, b| (a.0.min(b.0), a.1.max(b.1)));
            return between(low, high);
        }
        let mut ranges = Vec::with_capacity(operands.len());
        operands.for_each(|it| ranges.extend_from_slice(self.operand_domain(it).ranges()));
        IntSet::from_ranges(ranges)
    }

    /// The condition that a sum of 0 or 1 stands for.
    fn as_condition(&mut self, sum: &Sum) -> Option<Lit> {
        let (&[(coefficient, var)], constant) = (&sum.terms[..], sum.constant) else { return None };
        let is_binary = self.bounds(var) == (0, 1) && matches!((coefficient, constant), (1, 0) | (-1, 1));
        is_binary.then(|| self.member(var, &IntSet::range(1, 1)).signed(coefficient == 1))
    }

    pub fn times(&mut self, a: Sum, b: Sum) -> Result<Sum, Overflow> {
        let (a, b) = (self.normalised(a)?, self.normalised(b)?);
        match (a.as_constant(), b.as_constant()) {
            (Some(factor), _) => return b.scaled(factor),
            (_, Some(factor)) => return a.scaled(factor),
            _ => {}
        }
        match (self.as_condition(&a), self.as_condition(&b)) {
            (Some(a), Some(b)) => {
                let both = self.and([a, b]);
                return Ok(self.indicator(both));
            }
            (Some(test), _) => return self.choose(test, b, 0.into()),
            (_, Some(test)) => return self.choose(test, a, 0.into()),
            _ => {}
        }
        let (a, b) = (self.operand(a)?, self.operand(b)?);
        let ((a_low, a_high), (b_low, b_high)) = (self.operand_bounds(a), self.operand_bounds(b));
        let corners =
            [product(a_low, b_low), product(a_low, b_high), product(a_high, b_low), product(a_high, b_high)];
        let low = corners.into_iter().fold(FAR, i128::min).max(if a == b { 0 } else { -FAR });
        Ok(self.integer(
            Quantity::Times(a.min(b), a.max(b)),
            between(low, corners.into_iter().fold(-FAR, i128::max)),
        ))
    }

    /// The sum where it lies in `allowed`, and some allowed value elsewhere. None if it never does.
    pub fn confined(&mut self, sum: Sum, allowed: &IntSet) -> Result<Option<Sum>, Overflow> {
        let sum = self.normalised(sum)?;
        if self.sum_domain(&sum).is_subset(allowed) {
            return Ok(Some(sum));
        }
        let (var, offset) = self.shifted_variable(sum)?;
        let sum = Sum { terms: smallvec![(1, var)], constant: offset };
        let (domain, inside) = (self.sum_domain(&sum), self.sum_in(sum.clone(), allowed)?);
        let common = domain.intersection(allowed);
        let Some(&(low, high)) = common.ranges().first() else { return Ok(None) };
        if common == domain {
            return Ok(Some(sum));
        }
        let choice = Quantity::Choice(inside, self.operand(sum)?, Operand::Const(0.clamp(low, high)));
        let result = self.intern_quantity(choice, Range::Int(common.clone()));
        self.ranges[result.index()] = Range::Int(self.domain(result).intersection(&common));
        Ok(Some(result.into()))
    }

    /// The divisor cannot be 0.
    pub fn quotient(&mut self, dividend: Sum, divisor: Sum) -> Result<Sum, Overflow> {
        let (a, b) = (self.operand(dividend)?, self.operand(divisor)?);
        if b == Operand::Const(1) {
            return Ok(a.into());
        }
        let ((a_low, a_high), (b_low, b_high)) = (self.operand_bounds(a), self.operand_bounds(b));
        let divisors =
            [b_low, b_high, -1, 1].into_iter().filter(|it| *it != 0 && (b_low..=b_high).contains(it));
        let divide = |a: i128, b: i128| if a.abs() == FAR { a * b.signum() } else { a / b };
        let corners: Vec<i128> = divisors
            .flat_map(|b| [divide(a_low, b), divide(a_high, b)])
            .chain((b_high - b_low >= FAR).then_some(0))
            .collect();
        let domain = between(
            corners.iter().copied().fold(FAR, i128::min),
            corners.iter().copied().fold(-FAR, i128::max),
        );
        Ok(self.integer(Quantity::Div(a, b), domain))
    }

    /// The divisor cannot be 0.
    pub fn remainder(&mut self, dividend: Sum, divisor: Sum) -> Result<Sum, Overflow> {
        let (a, b) = (self.operand(dividend)?, self.operand(divisor)?);
        let ((a_low, a_high), (b_low, b_high)) = (self.operand_bounds(a), self.operand_bounds(b));
        let most = b_low.abs().max(b_high.abs()) - 1;
        Ok(self.integer(Quantity::Mod(a, b), between(a_low.clamp(-most, 0), a_high.clamp(0, most))))
    }

    /// The exponent cannot be negative.
    pub fn power(&mut self, base: Sum, exponent: Sum) -> Result<Sum, Overflow> {
        let (a, b) = (self.operand(base)?, self.operand(exponent)?);
        match b {
            Operand::Const(0) => return Ok(1.into()),
            Operand::Const(exponent @ 1..=8) => {
                let half = self.power(a.into(), (exponent / 2).into())?;
                let square = self.times(half.clone(), half)?;
                return if exponent % 2 == 0 { Ok(square) } else { self.times(square, a.into()) };
            }
            _ => {}
        }
        let ((a_low, a_high), (_, b_high)) = (self.operand_bounds(a), self.operand_bounds(b));
        let most = (0..b_high.min(128)).fold(1, |it, _| product(it, a_low.abs().max(a_high.abs()).max(1)));
        Ok(self.integer(Quantity::Pow(a, b), between(if a_low < 0 { -most } else { a_low.min(1) }, most)))
    }

    pub fn absolute(&mut self, sum: Sum) -> Result<Sum, Overflow> {
        let sum = self.normalised(sum)?;
        let (low, high) = self.sum_domain(&sum).bounds().unwrap_or_default();
        if low >= 0 || high <= 0 {
            return sum.scaled(if low >= 0 { 1 } else { -1 });
        }
        // `|a - b|` and `|b - a|` are one.
        let sign = sum.terms.first().map_or(1, |term| term.0.signum());
        Ok(match self.operand(sum.scaled(sign)?)? {
            Operand::Var(var) => self.integer(Quantity::Abs(var), between(0, widen(high).max(-widen(low)))),
            Operand::Const(value) => value.checked_abs().ok_or(Overflow)?.into(),
        })
    }

    /// The greatest or the least of one sum or more.
    pub fn extreme(&mut self, sums: Vec<Sum>, is_greatest: bool) -> Result<Sum, Overflow> {
        let mut operands: Vec<Operand> =
            sums.into_iter().map(|it| self.operand(it)).collect::<Result<_, _>>()?;
        operands.sort_unstable();
        operands.dedup();
        // Worked out for the greatest, on mirrored bounds for the least.
        let bounds = |it: Operand| {
            let (low, high) = self.operand_bounds(it);
            if is_greatest { (low, high) } else { (-high, -low) }
        };
        let (low, high) =
            operands.iter().map(|&it| bounds(it)).fold((-FAR, -FAR), |a, b| (a.0.max(b.0), a.1.max(b.1)));
        let floor = operands.iter().copied().find(|&it| bounds(it).0 == low);
        operands.retain(|&it| bounds(it).1 > low || Some(it) == floor);
        Ok(match operands[..] {
            [only] => only.into(),
            _ if is_greatest => self.integer(Quantity::Max(operands.into()), between(low, high)),
            _ => self.integer(Quantity::Min(operands.into()), between(-high, -low)),
        })
    }

    pub fn choose(&mut self, test: Lit, then: Sum, otherwise: Sum) -> Result<Sum, Overflow> {
        if let Some(truth) = self.truth(test) {
            return Ok(if truth { then } else { otherwise });
        }
        let (then, otherwise) = (self.normalised(then)?, self.normalised(otherwise)?);
        if then.terms == otherwise.terms {
            let step = then.constant.checked_sub(otherwise.constant).ok_or(Overflow)?;
            return otherwise.plus(step, &self.indicator(test));
        }
        if let (Some(also), Some(0)) = (self.as_condition(&then), otherwise.as_constant()) {
            let both = self.and([test, also]);
            return Ok(self.indicator(both));
        }
        let (a, b) = (self.operand(then)?, self.operand(otherwise)?);
        let choice =
            if test.is_positive() { Quantity::Choice(test, a, b) } else { Quantity::Choice(!test, b, a) };
        Ok(self.integer(choice, self.united([a, b].into_iter())))
    }

    /// The element at `index`, counted from 0, which cannot leave the array.
    pub fn element(&mut self, index: Sum, array: &[Operand]) -> Result<Sum, Overflow> {
        let (index, offset) = self.shifted_variable(index)?;
        let first = offset.checked_neg().ok_or(Overflow)?;
        let last = first.checked_add(array.len() as i64 - 1).ok_or(Overflow)?;
        let mut reachable = Vec::new();
        for &(low, high) in self.domain(index).intersection(&IntSet::range(first, last)).ranges() {
            reachable.extend_from_slice(&array[(low - first) as usize..=(high - first) as usize]);
        }
        reachable.dedup();
        Ok(match reachable[..] {
            [only] => only.into(),
            [] => 0.into(),
            _ => {
                let array = self.arrays.get(array).cloned().unwrap_or_else(|| array.into());
                self.arrays.insert(Rc::clone(&array));
                self.integer(Quantity::Element { index, first, array }, self.united(reachable.into_iter()))
            }
        })
    }
}
