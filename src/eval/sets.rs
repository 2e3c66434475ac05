//! Sets. A variable set is a condition for each value that it may hold, so no solver needs to know sets.

use std::collections::BTreeMap;
use std::rc::Rc;

use super::machine::Machine;
use super::stop::{Outcome, unsupported};
use super::value::{Value, members};
use crate::int_set::{INFINITY, IntSet};
use crate::syntax::BinaryOp;
use crate::terms::{Lit, Sum, Terms};
use crate::typing::Type;

/// From ascending members with their conditions. It is a fixed set if they are all settled.
pub(super) fn var_set(mut members: Vec<(i64, Lit)>) -> Value {
    members.retain(|member| member.1 != Lit::FALSE);
    match members.iter().all(|member| member.1 == Lit::TRUE) {
        true => Value::Set(members.iter().map(|member| member.0).collect()),
        false => Value::VarSet(members.into()),
    }
}

/// Where floats are wanted, a set of integers holds just those, and nothing between them.
pub(super) fn float_ranges(set: &Value) -> Outcome<Vec<(f64, f64)>> {
    match set {
        Value::FloatSet(ranges) => Ok(ranges.to_vec()),
        Value::Set(set) if set.is_finite() => Ok(members(set)?.map(|it| (it as f64, it as f64)).collect()),
        _ => set
            .int_set()?
            .ranges()
            .iter()
            .map(|&(low, high)| Ok((Value::Int(low).float()?, Value::Int(high).float()?)))
            .collect(),
    }
}

fn float_set(mut ranges: Vec<(f64, f64)>) -> Value {
    ranges.retain(|range| range.0 <= range.1);
    ranges.sort_by(|a, b| a.0.total_cmp(&b.0));
    ranges.dedup_by(|later, kept| {
        let touches = later.0 <= kept.1;
        kept.1 = if touches { kept.1.max(later.1) } else { kept.1 };
        touches
    });
    Value::FloatSet(ranges.into())
}

impl Machine<'_> {
    pub(super) fn possible_members(&mut self, set: &Value) -> Outcome<Rc<[(i64, Lit)]>> {
        match set {
            Value::VarSet(members) => Ok(Rc::clone(members)),
            _ => Ok(self.metered(members(set.int_set()?)?, |_, member| Ok((member, Lit::TRUE)))?.into()),
        }
    }

    /// As `set_of`, for a set of this type. Floats that are given as integers do not make a range.
    pub(super) fn typed_set_of(&mut self, values: &[Value], ty: &Type) -> Outcome<Value> {
        if !ty.member_type().has_float() {
            return self.set_of(values);
        }
        self.set_of(&values.iter().map(Value::floated).collect::<Outcome<Vec<_>>>()?)
    }

    /// Absent values are left out.
    pub(super) fn set_of(&mut self, values: &[Value]) -> Outcome<Value> {
        let present = || values.iter().filter(|it| **it != Value::Absent);
        if values.iter().any(Value::is_float) {
            return Ok(float_set(
                present().map(|it| Ok((it.float()?, it.float()?))).collect::<Outcome<_>>()?,
            ));
        }
        if values.iter().all(Value::is_fixed) {
            return Ok(Value::Set(present().map(Value::int).collect::<Outcome<_>>()?));
        }
        let mut reasons: BTreeMap<i64, Vec<Lit>> = BTreeMap::new();
        for value in present() {
            let (occurs, sum) = (value.parts().0, self.sum(value.parts().1)?);
            for member in members(&self.terms.sum_domain(&sum))? {
                self.meter.charge(1)?;
                let is_it = self.terms.sum_in(sum.clone(), &IntSet::range(member, member))?;
                reasons.entry(member).or_default().push(self.terms.and([occurs, is_it]));
            }
        }
        self.metered(reasons, |machine, (member, reasons)| Ok((member, machine.terms.or(reasons))))
            .map(var_set)
    }

    pub(super) fn variable_range(&mut self, low: &Value, high: &Value) -> Outcome<Value> {
        let (from, to) = (self.sum(low)?, self.sum(high)?);
        let ends = self.terms.sum_domain(&from).bounds().zip(self.terms.sum_domain(&to).bounds());
        let hull = ends.map(|(from, to)| IntSet::range(from.0, to.1)).unwrap_or_default();
        let member = |machine: &mut Self, member: i64| {
            let is_inside =
                [machine.at_most(low, &Value::Int(member))?, machine.at_most(&Value::Int(member), high)?];
            Ok((member, machine.terms.and(is_inside)))
        };
        self.metered(members(&hull)?, member).map(var_set)
    }

    /// Each value that either set may hold, with the two conditions.
    fn aligned(&mut self, a: &Value, b: &Value) -> Outcome<Vec<(i64, Lit, Lit)>> {
        let (a, b) = (self.possible_members(a)?, self.possible_members(b)?);
        let mut both: Vec<(i64, Lit, Lit)> = a
            .iter()
            .map(|it| (it.0, it.1, Lit::FALSE))
            .chain(b.iter().map(|it| (it.0, Lit::FALSE, it.1)))
            .collect();
        both.sort_by_key(|it| it.0);
        both.dedup_by(|later, kept| {
            kept.2 = if later.0 == kept.0 { later.2 } else { kept.2 };
            later.0 == kept.0
        });
        Ok(both)
    }

    pub(super) fn combine_sets(
        &mut self,
        a: &Value,
        b: &Value,
        mut combine: impl FnMut(&mut Terms, Lit, Lit) -> Lit,
    ) -> Outcome<Value> {
        let both = self.aligned(a, b)?;
        self.metered(both, |machine, (member, a, b)| Ok((member, combine(&mut machine.terms, a, b))))
            .map(var_set)
    }

    pub(super) fn set_operation(&mut self, op: BinaryOp, a: &Value, b: &Value) -> Outcome<Value> {
        match (op, a, b) {
            (BinaryOp::Superset, ..) => self.set_operation(BinaryOp::Subset, b, a),
            (_, Value::Set(a), Value::Set(b)) => Ok(match op {
                BinaryOp::Subset => Value::Bool(a.is_subset(b)),
                BinaryOp::Union => Value::Set(a.union(b)),
                BinaryOp::Intersect => Value::Set(a.intersection(b)),
                BinaryOp::Diff => Value::Set(a.difference(b)),
                _ => Value::Set(a.union(b).difference(&a.intersection(b))),
            }),
            (_, Value::FloatSet(_), _) | (_, _, Value::FloatSet(_)) => {
                let (a, b) = (float_ranges(a)?, float_ranges(b)?);
                match op {
                    BinaryOp::Subset => {
                        Ok(Value::Bool(a.iter().all(|a| b.iter().any(|b| b.0 <= a.0 && a.1 <= b.1))))
                    }
                    BinaryOp::Union => Ok(float_set([a, b].concat())),
                    BinaryOp::Intersect => Ok(float_set(
                        a.iter().flat_map(|a| b.iter().map(|b| (a.0.max(b.0), a.1.min(b.1)))).collect(),
                    )),
                    _ => unsupported(format!("`{}` on sets of floats", op.spelling())),
                }
            }
            // The fixed set may be infinite.
            (BinaryOp::Subset, Value::VarSet(members), Value::Set(allowed)) => {
                Ok(self.terms.and(members.iter().filter(|it| !allowed.contains(it.0)).map(|it| !it.1)).into())
            }
            (BinaryOp::Subset, ..) => {
                let both = self.aligned(a, b)?;
                let each = self.metered(both, |machine, (_, a, b)| Ok(machine.terms.implies(a, b)))?;
                Ok(self.terms.and(each).into())
            }
            _ => self.combine_sets(a, b, |terms, a, b| match op {
                BinaryOp::Union => terms.or([a, b]),
                BinaryOp::Intersect => terms.and([a, b]),
                BinaryOp::Diff => terms.and([a, !b]),
                _ => !terms.iff(a, b),
            }),
        }
    }

    pub(super) fn equal_sets(&mut self, a: &Value, b: &Value) -> Outcome<Lit> {
        match (a, b) {
            (Value::Set(a), Value::Set(b)) => Ok((a == b).into()),
            (Value::FloatSet(_), _) | (_, Value::FloatSet(_)) => {
                Ok((float_ranges(a)? == float_ranges(b)?).into())
            }
            _ => {
                let both = self.aligned(a, b)?;
                let each = self.metered(both, |machine, (_, a, b)| Ok(machine.terms.iff(a, b)))?;
                Ok(self.terms.and(each))
            }
        }
    }

    /// `a <= b`, as the lists of their members in ascending order are.
    pub(super) fn sets_in_order(&mut self, a: &Value, b: &Value) -> Outcome<Lit> {
        let (mut in_order, mut a_has_more, mut b_has_more) = (Lit::TRUE, Lit::FALSE, Lit::FALSE);
        for (_, a, b) in self.aligned(a, b)?.into_iter().rev() {
            self.meter.charge(1)?;
            let (agree, if_they_differ) =
                (self.terms.iff(a, b), self.terms.choose_condition(a, b_has_more, !a_has_more));
            in_order = self.terms.choose_condition(agree, in_order, if_they_differ);
            (a_has_more, b_has_more) = (self.terms.or([a, a_has_more]), self.terms.or([b, b_has_more]));
        }
        Ok(in_order)
    }

    pub(super) fn cardinality(&mut self, set: &Value) -> Outcome<Value> {
        match set {
            Value::Set(set) if !set.is_finite() => Ok(Value::Int(INFINITY)),
            Value::Set(set) => Ok(Value::Int(set.len() as i64)),
            Value::VarSet(members) => {
                let mut count = Sum::default();
                for &(_, is_in) in members.iter() {
                    self.meter.charge(1)?;
                    count.add(1, &self.terms.indicator(is_in))?;
                }
                Ok(count.into())
            }
            _ => Ok(Value::Int(set.elements()?.len() as i64)),
        }
    }

    pub(super) fn is_member(&mut self, value: &Value, collection: &Value) -> Outcome<Lit> {
        if let Value::Array(array) = collection {
            let matches =
                self.metered(array.elements.iter(), |machine, element| machine.equal(value, element))?;
            return Ok(self.terms.or(matches));
        }
        let (occurs, value) = value.parts();
        let is_inside = match (value, collection) {
            (Value::Absent, _) => Lit::FALSE,
            (&Value::Int(value), Value::Set(set)) => set.contains(value).into(),
            (&Value::Float(number), Value::Set(set)) if set.is_finite() => {
                let is_whole = self.equal(value, &Value::Float(number.round()))?;
                self.terms.and([is_whole, set.contains(number.round() as i64).into()])
            }
            _ if value.is_float() || matches!(collection, Value::FloatSet(_)) => {
                let mut options = Vec::new();
                for (low, high) in float_ranges(collection)? {
                    self.meter.charge(1)?;
                    let is_inside =
                        [self.at_most(&Value::Float(low), value)?, self.at_most(value, &Value::Float(high))?];
                    options.push(self.terms.and(is_inside));
                }
                self.terms.or(options)
            }
            (&Value::Int(value), Value::VarSet(members)) => {
                members.binary_search_by_key(&value, |it| it.0).map_or(Lit::FALSE, |at| members[at].1)
            }
            (_, Value::VarSet(members)) => {
                let sum = self.sum(value)?;
                let mut each =
                    vec![self.terms.sum_in(sum.clone(), &members.iter().map(|it| it.0).collect())?];
                for &(member, is_in) in members.iter() {
                    self.meter.charge(1)?;
                    let is_it = self.terms.sum_in(sum.clone(), &IntSet::range(member, member))?;
                    each.push(self.terms.implies(is_it, is_in));
                }
                self.terms.and(each)
            }
            _ => {
                let sum = self.sum(value)?;
                self.terms.sum_in(sum, collection.int_set()?)?
            }
        };
        Ok(if occurs == Lit::TRUE { is_inside } else { self.terms.and([occurs, is_inside]) })
    }
}
