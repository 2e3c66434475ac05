//! Arithmetic on fixed numbers, on decisions and on optional values.

use std::rc::Rc;

use super::machine::Machine;
use super::stop::{Outcome, error, undefined, unsupported};
use super::value::Value;
use crate::flat::Relation;
use crate::int_set::{INFINITY, IntSet, MINUS_INFINITY};
use crate::syntax::BinaryOp;
use crate::terms::{FloatSum, Operand, Overflow, Sum};

const DIVISION_BY_ZERO: &str = "this divides by 0";

impl Machine<'_> {
    pub(super) fn sum(&mut self, value: &Value) -> Outcome<Sum> {
        match value {
            Value::VarInt(sum) => Ok(Sum::clone(sum)),
            &Value::VarBool(lit) => Ok(self.terms.indicator(lit)),
            fixed => Ok(finite(fixed.int()?)?.into()),
        }
    }

    #[inline]
    pub(super) fn operand(&mut self, value: &Value) -> Outcome<Operand> {
        if let &Value::Int(value) = value {
            return finite(value).map(Operand::Const);
        }
        let sum = self.sum(value)?;
        Ok(self.terms.operand(sum)?)
    }

    pub(super) fn float_sum(&mut self, value: &Value) -> Outcome<FloatSum> {
        match value {
            Value::VarFloat(sum) => Ok(FloatSum::clone(sum)),
            Value::VarInt(_) | Value::VarBool(_) => Ok((&self.sum(value)?).into()),
            fixed => Ok(fixed.float()?.into()),
        }
    }

    /// An absent operand of `+` and `*` is their identity, and so is one on the right of `-`, `div` and `/`.
    /// Otherwise it makes the result absent.
    pub(super) fn lifted_arithmetic(&mut self, op: BinaryOp, a: Value, b: &Value) -> Outcome<Value> {
        if !a.is_optional() && !b.is_optional() {
            return self.arithmetic(op.strong(), a, b);
        }
        let identity = Value::Int(matches!(op, BinaryOp::Mul | BinaryOp::Div | BinaryOp::Slash).into());
        match op {
            BinaryOp::Add | BinaryOp::Mul => {
                let (a, b) = (self.or_value(&a, &identity)?, self.or_value(b, &identity)?);
                self.arithmetic(op, a, &b)
            }
            BinaryOp::Sub | BinaryOp::Div | BinaryOp::Slash => {
                let b = self.or_value(b, &identity)?;
                self.lifted(&a, |machine, a| machine.arithmetic(op, a.clone(), &b))
            }
            _ => self.lifted(&a, |machine, a| {
                machine.lifted(b, |machine, b| machine.arithmetic(op.strong(), a.clone(), b))
            }),
        }
    }

    pub(super) fn arithmetic(&mut self, op: BinaryOp, a: Value, b: &Value) -> Outcome<Value> {
        match (&a, b) {
            _ if op == BinaryOp::Slash || a.is_float() || b.is_float() => {
                return self.float_arithmetic(op, &a, b);
            }
            (Value::Int(_) | Value::Bool(_), Value::Int(_) | Value::Bool(_)) => {
                return fixed_integers(op, a.int()?, b.int()?).map(Value::Int);
            }
            _ => {}
        }
        // A sum that nothing else holds grows in place, which keeps a long chain linear.
        let a = if let Value::VarInt(sum) = a { Rc::unwrap_or_clone(sum) } else { self.sum(&a)? };
        let b = self.sum(b)?;
        let result = match op {
            BinaryOp::Add | BinaryOp::Sub => {
                let may_double = a.terms.len() > 1 && b.terms.len() >= a.terms.len();
                let sum = a.plus(if op == BinaryOp::Add { 1 } else { -1 }, &b)?;
                if may_double { self.terms.normalised(sum)? } else { sum }
            }
            BinaryOp::Mul => self.terms.times(a, b)?,
            BinaryOp::Div | BinaryOp::Mod => {
                let divisor = self.confine(b, &IntSet::range(0, 0).complement(), DIVISION_BY_ZERO)?;
                if op == BinaryOp::Div {
                    self.terms.quotient(a, divisor)?
                } else {
                    self.terms.remainder(a, divisor)?
                }
            }
            _ => self.power(a, b)?,
        };
        Ok(result.into())
    }

    /// Multiplies a number, or each one in a collection, by a unit's factor.
    pub(super) fn scaled(&mut self, value: &Value, factor: (i128, i128)) -> Outcome<Value> {
        match value {
            Value::Array(array) => array.map(|element| self.scaled(element, factor)),
            _ if value.is_set() => {
                let members = self.possible_members(value)?;
                let members = members
                    .iter()
                    .map(|&(member, is_in)| self.scaled(&Value::optional(is_in, Value::Int(member)), factor));
                let members = members.collect::<Outcome<Vec<_>>>()?;
                self.set_of(&members)
            }
            _ => {
                let whole = i64::try_from(factor.0).map_err(|_| Overflow)?;
                let factor = if factor.1 == 1 {
                    Value::Int(whole)
                } else {
                    Value::Float(factor.0 as f64 / factor.1 as f64)
                };
                self.lifted_arithmetic(BinaryOp::WeakMul, factor, value)
            }
        }
    }

    /// The range between the scaled ends, which holds the finer values too.
    pub(super) fn scaled_range(&mut self, range: &Value, factor: (i128, i128)) -> Outcome<Value> {
        let (low, high) = match range {
            Value::Set(set) if let Some((low, high)) = set.bounds() => (Value::Int(low), Value::Int(high)),
            Value::FloatSet(ranges) if let [(low, high)] = ranges[..] => {
                (Value::Float(low), Value::Float(high))
            }
            _ if range.is_fixed() => return Ok(range.clone()),
            _ => return unsupported("converting the unit of a named range of decisions"),
        };
        let (low, high) = (self.scaled(&low, factor)?, self.scaled(&high, factor)?);
        self.range(BinaryOp::Range, &low, &high)
    }

    /// Demands that the sum lie in the set, and gives one that always does.
    pub(super) fn confine(&mut self, sum: Sum, allowed: &IntSet, why: &str) -> Outcome<Sum> {
        let is_inside = self.terms.sum_in(sum.clone(), allowed)?;
        self.demand(is_inside, why)?;
        self.terms.confined(sum, allowed)?.map_or_else(|| undefined(why), Ok)
    }

    /// For a negative exponent, `a ^ b` is `1 div a ^ -b`.
    fn power(&mut self, base: Sum, exponent: Sum) -> Outcome<Sum> {
        let is_negative = self.terms.sum_in(exponent.clone(), &IntSet::range(MINUS_INFINITY, -1))?;
        let size = self.terms.absolute(exponent)?;
        let power = self.terms.power(base, size)?;
        let inverse = match self.terms.truth(is_negative) {
            Some(false) => None,
            _ => self.guarded(is_negative, |it| {
                it.arithmetic(BinaryOp::Div, Value::Int(1), &power.clone().into())
            })?,
        };
        match inverse {
            Some(inverse) => {
                let inverse = self.sum(&inverse)?;
                Ok(self.terms.choose(is_negative, inverse, power)?)
            }
            None => Ok(power),
        }
    }

    /// An integer decision that stands for a float stays an integer where the power is the same.
    pub(super) fn float_power(&mut self, base: &Value, exponent: &Value) -> Outcome<Value> {
        match (base, exponent) {
            (Value::VarInt(_) | Value::VarBool(_), Value::Int(0..)) => {
                self.arithmetic(BinaryOp::Pow, base.clone(), exponent)
            }
            _ => self.float_arithmetic(BinaryOp::Pow, base, exponent),
        }
    }

    fn float_arithmetic(&mut self, op: BinaryOp, a: &Value, b: &Value) -> Outcome<Value> {
        // A factor of 0 or 1 is a choice, which stays linear.
        for (factor, other) in [(a, b), (b, a)] {
            if let (BinaryOp::Mul, Value::VarBool(_) | Value::VarInt(_), false) =
                (op, factor, other.is_fixed())
                && let factor = self.sum(factor)?
                && self.terms.sum_domain(&factor).is_subset(&IntSet::range(0, 1))
            {
                let is_one = self.terms.sum_in(factor, &IntSet::range(1, 1))?;
                return self.choose(is_one, other, &Value::Float(0.0));
            }
        }
        let (a, b) = (self.float_sum(a)?, self.float_sum(b)?);
        let scaled = |sum: &FloatSum, factor: f64| FloatSum::default().plus(factor, sum);
        Ok(match (op, a.as_constant(), b.as_constant()) {
            (BinaryOp::Slash, _, Some(0.0)) => return undefined(DIVISION_BY_ZERO),
            (_, Some(a), Some(b)) => return fixed_floats(op, a, b),
            (BinaryOp::Add | BinaryOp::Sub, ..) => {
                let may_double = a.terms.len() > 1 && b.terms.len() >= a.terms.len();
                let sum = a.plus(if op == BinaryOp::Add { 1.0 } else { -1.0 }, &b);
                if may_double { sum.normalised() } else { sum }
            }
            (BinaryOp::Mul, Some(factor), _) => scaled(&b, factor),
            (BinaryOp::Mul, _, Some(factor)) => scaled(&a, factor),
            (BinaryOp::Slash, _, Some(divisor)) => scaled(&a, divisor.recip()),
            (BinaryOp::Mul, ..) => self.terms.float_call("float_times", vec![a, b]),
            (BinaryOp::Slash, ..) => {
                let is_zero = self.terms.compare_float(Relation::Eq, b.clone());
                self.demand(!is_zero, DIVISION_BY_ZERO)?;
                let divisor = if self.is_root { b } else { self.terms.choose_float(is_zero, 1.0.into(), b) };
                self.terms.float_call("float_div", vec![a, divisor])
            }
            (BinaryOp::Pow, ..) => self.terms.float_call("float_pow", vec![a, b]),
            _ => return unsupported(format!("`{}` on floats", op.spelling())),
        }
        .into())
    }
}

#[inline]
fn finite(value: i64) -> Outcome<i64> {
    if matches!(value, INFINITY | MINUS_INFINITY) {
        error("arithmetic on an infinite value")
    } else {
        Ok(value)
    }
}

#[inline]
pub(super) fn fixed_integers(op: BinaryOp, a: i64, b: i64) -> Outcome<i64> {
    let (a, b) = (finite(a)?, finite(b)?);
    let result = match op {
        BinaryOp::Add => a.checked_add(b),
        BinaryOp::Sub => a.checked_sub(b),
        BinaryOp::Mul => a.checked_mul(b),
        BinaryOp::Div | BinaryOp::Mod if b == 0 => return undefined(DIVISION_BY_ZERO),
        BinaryOp::Div => a.checked_div(b),
        BinaryOp::Mod => a.checked_rem(b),
        _ if a == 0 && b < 0 => return undefined(DIVISION_BY_ZERO),
        _ if a.abs() == 1 => Some(if b % 2 == 0 { 1 } else { a }),
        _ if b < 0 || (a == 0 && b > 0) => Some(0),
        _ => u32::try_from(b).ok().and_then(|b| a.checked_pow(b)),
    };
    Ok(result.ok_or(Overflow)?)
}

fn fixed_floats(op: BinaryOp, a: f64, b: f64) -> Outcome<Value> {
    let result = match op {
        BinaryOp::Add => a + b,
        BinaryOp::Sub => a - b,
        BinaryOp::Mul => a * b,
        BinaryOp::Slash => a / b,
        _ => a.powf(b),
    };
    if result.is_finite() {
        Ok(Value::Float(result))
    } else {
        error("this overflows a float, or is no number")
    }
}
