//! Comparisons of values of every type.

use std::cmp::Ordering;

use super::machine::Machine;
use super::shapes::spell_dimensions;
use super::stop::{Outcome, error, unsupported};
use super::value::Value;
use crate::flat::Relation;
use crate::int_set::{INFINITY, MINUS_INFINITY};
use crate::syntax::BinaryOp;
use crate::terms::Lit;

impl Machine<'_> {
    pub(super) fn compare(&mut self, op: BinaryOp, a: &Value, b: &Value) -> Outcome<Lit> {
        match op {
            BinaryOp::Eq => return self.equal(a, b),
            BinaryOp::Ne => return Ok(!self.equal(a, b)?),
            _ => {}
        }
        // All the others hold when a side is absent.
        let ((a_occurs, a), (b_occurs, b)) = (a.parts(), b.parts());
        if a_occurs == Lit::FALSE || b_occurs == Lit::FALSE {
            return Ok(Lit::TRUE);
        }
        let holds = match op {
            BinaryOp::WeakEq => self.equal(a, b)?,
            BinaryOp::WeakNe => !self.equal(a, b)?,
            BinaryOp::Le => self.at_most(a, b)?,
            BinaryOp::Ge => self.at_most(b, a)?,
            BinaryOp::Lt => self.less(a, b)?,
            _ => self.less(b, a)?,
        };
        Ok(if a_occurs == Lit::TRUE && b_occurs == Lit::TRUE {
            holds
        } else {
            self.terms.or([!a_occurs, !b_occurs, holds])
        })
    }

    pub fn equal(&mut self, a: &Value, b: &Value) -> Outcome<Lit> {
        Ok(match (a, b) {
            (Value::Int(a), Value::Int(b)) => (a == b).into(),
            _ if a.is_optional() || b.is_optional() => {
                let both_or_neither = self.terms.iff(a.parts().0, b.parts().0);
                let agree = self.compare(BinaryOp::WeakEq, a, b)?;
                self.terms.and([both_or_neither, agree])
            }
            _ if a.is_boolean() && b.is_boolean() => self.terms.iff(a.lit()?, b.lit()?),
            (Value::Array(_) | Value::Fields(_), _) | (_, Value::Array(_)) => {
                let pairs = paired(a, b)?;
                let agree: Vec<Lit> = pairs.iter().map(|(a, b)| self.equal(a, b)).collect::<Outcome<_>>()?;
                self.terms.and(agree)
            }
            _ if a.is_set() => self.equal_sets(a, b)?,
            (Value::String(_) | Value::Annotation(_), _) => (a == b).into(),
            _ if a.is_float() || b.is_float() => self.compare_floats(Relation::Eq, a, b)?,
            (Value::Int(INFINITY | MINUS_INFINITY), _) | (_, Value::Int(INFINITY | MINUS_INFINITY)) => {
                Lit::FALSE
            }
            _ => {
                let difference = self.sum(a)?.plus(-1, &self.sum(b)?)?;
                self.terms.is_zero(difference)?
            }
        })
    }

    fn less(&mut self, a: &Value, b: &Value) -> Outcome<Lit> {
        Ok(!self.at_most(b, a)?)
    }

    pub(super) fn at_most(&mut self, a: &Value, b: &Value) -> Outcome<Lit> {
        Ok(match (a, b) {
            (Value::Int(a), Value::Int(b)) => (a <= b).into(),
            _ if a.is_boolean() && b.is_boolean() => self.terms.implies(a.lit()?, b.lit()?),
            (Value::Array(_) | Value::Fields(_), _) | (_, Value::Array(_)) => {
                self.lexicographic(&listed(a)?, &listed(b)?)?
            }
            _ if a.is_set() => self.sets_in_order(a, b)?,
            (Value::String(a), Value::String(b)) => (a <= b).into(),
            (Value::Annotation(_), _) => return unsupported("ordering annotations"),
            _ if a.is_float() || b.is_float() => self.compare_floats(Relation::Le, a, b)?,
            (Value::Int(MINUS_INFINITY), _) | (_, Value::Int(INFINITY)) => Lit::TRUE,
            (Value::Int(INFINITY), _) | (_, Value::Int(MINUS_INFINITY)) => Lit::FALSE,
            _ => {
                let difference = self.sum(a)?.plus(-1, &self.sum(b)?)?;
                self.terms.at_most_zero(difference)?
            }
        })
    }

    /// A list comes before those that it starts.
    fn lexicographic(&mut self, a: &[Value], b: &[Value]) -> Outcome<Lit> {
        let mut rest = Lit::from(a.len() <= b.len());
        for (a, b) in a.iter().zip(b).rev() {
            let (at_most, less) = (self.compare(BinaryOp::Le, a, b)?, self.compare(BinaryOp::Lt, a, b)?);
            let is_settled = self.terms.or([less, rest]);
            rest = self.terms.and([at_most, is_settled]);
        }
        Ok(rest)
    }

    fn compare_floats(&mut self, relation: Relation, a: &Value, b: &Value) -> Outcome<Lit> {
        if let (Ok(a), Ok(b)) = (a.float(), b.float()) {
            let is_close = self.float_tolerance > 0.0
                && (a - b).is_finite()
                && (a - b).abs() <= self.float_tolerance * a.abs().max(b.abs()).max(1.0);
            let order = if is_close { Some(Ordering::Equal) } else { a.partial_cmp(&b) };
            return Ok(order.is_some_and(|it| it.is_eq() || (it.is_lt() && relation == Relation::Le)).into());
        }
        let difference = self.float_sum(a)?.plus(-1.0, &self.float_sum(b)?);
        Ok(match difference.constant.0 {
            constant if constant.is_infinite() => (constant < 0.0 && relation == Relation::Le).into(),
            _ => self.terms.compare_float(relation, difference),
        })
    }
}

fn listed(value: &Value) -> Outcome<Vec<Value>> {
    if let Value::Fields(fields) = value { Ok(fields.to_vec()) } else { Ok(value.elements()?.to_vec()) }
}

fn paired(a: &Value, b: &Value) -> Outcome<Vec<(Value, Value)>> {
    if !matches!(a, Value::Fields(_)) && !a.as_array()?.has_shape_of(&*b.as_array()?) {
        let [a, b] = [a.as_array()?, b.as_array()?].map(|it| spell_dimensions(&it.dimensions));
        return error(format!("these arrays cannot be compared: their index sets are {a} and {b}"));
    }
    Ok(listed(a)?.into_iter().zip(listed(b)?).collect())
}
