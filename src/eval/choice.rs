//! Values that depend on a condition or on an index.

use std::rc::Rc;

use super::machine::Machine;
use super::sets::var_set;
use super::stop::{Outcome, unsupported};
use super::value::Value;
use crate::int_set::IntSet;
use crate::terms::{Lit, Sum};

impl Machine<'_> {
    /// The value where the condition holds, and `<>` elsewhere.
    pub(super) fn only_if(&mut self, condition: Lit, value: &Value) -> Value {
        let (occurs, inner) = value.parts();
        Value::optional(self.terms.and([condition, occurs]), inner.clone())
    }

    /// An optional Boolean, with what it counts as when absent.
    pub(super) fn or_else(&mut self, value: &Value, absent: bool) -> Outcome<Lit> {
        match value.parts() {
            (Lit::FALSE, _) => Ok(absent.into()),
            (Lit::TRUE, inner) => inner.lit(),
            (occurs, inner) => Ok(self.terms.choose_condition(occurs, inner.lit()?, absent.into())),
        }
    }

    /// `value default fallback`.
    pub(super) fn or_value(&mut self, value: &Value, fallback: &Value) -> Outcome<Value> {
        self.choose(value.parts().0, value.parts().1, fallback)
    }

    pub(super) fn choose(&mut self, test: Lit, then: &Value, otherwise: &Value) -> Outcome<Value> {
        if let Some(truth) = self.terms.truth(test) {
            return Ok(if truth { then } else { otherwise }.clone());
        }
        Ok(match (then, otherwise) {
            _ if then.is_optional() || otherwise.is_optional() => {
                let ((occurs, a), (else_occurs, b)) = (then.parts(), otherwise.parts());
                let value = match (a, b) {
                    (Value::Absent, only) | (only, Value::Absent) => only.clone(),
                    _ => self.choose(test, a, b)?,
                };
                Value::optional(self.terms.choose_condition(test, occurs, else_occurs), value)
            }
            _ if then.is_boolean() && otherwise.is_boolean() => {
                self.terms.choose_condition(test, then.lit()?, otherwise.lit()?).into()
            }
            _ if then.is_float() || otherwise.is_float() => {
                let (a, b) = (self.float_sum(then)?, self.float_sum(otherwise)?);
                self.terms.choose_float(test, a, b).into()
            }
            _ if then.is_set() => {
                self.combine_sets(then, otherwise, |terms, a, b| terms.choose_condition(test, a, b))?
            }
            (Value::Fields(a), Value::Fields(b)) => Value::Fields(
                a.iter().zip(b.iter()).map(|(a, b)| self.choose(test, a, b)).collect::<Outcome<_>>()?,
            ),
            (Value::Array(a), Value::Array(b)) if a.has_shape_of(b) => {
                let elements = a.elements.iter().zip(b.elements.iter()).map(|(a, b)| self.choose(test, a, b));
                Value::array(a.dimensions.clone(), elements.collect::<Outcome<_>>()?)
            }
            (Value::Array(_) | Value::String(_) | Value::Annotation(_), _) => {
                return unsupported("a choice by a decision between these values");
            }
            _ => {
                let (a, b) = (self.sum(then)?, self.sum(otherwise)?);
                self.terms.choose(test, a, b)?.into()
            }
        })
    }

    /// The element at `index`, counted from 0, which cannot leave the list.
    pub(super) fn pick(&mut self, index: &Sum, elements: &[Value]) -> Outcome<Value> {
        let Some(sample) = elements.iter().map(|it| it.parts().1).find(|it| **it != Value::Absent) else {
            return Ok(Value::Absent);
        };
        if elements.iter().any(Value::is_optional) {
            let occurs: Vec<Lit> = elements.iter().map(|it| it.parts().0).collect();
            let values: Vec<Value> = elements
                .iter()
                .map(|it| if *it == Value::Absent { sample } else { it.parts().1 }.clone())
                .collect();
            return Ok(Value::optional(self.pick_condition(index, &occurs)?, self.pick(index, &values)?));
        }
        Ok(match sample {
            _ if elements.iter().all(Value::is_boolean) => self
                .pick_condition(index, &elements.iter().map(Value::lit).collect::<Outcome<Vec<_>>>()?)?
                .into(),
            Value::Set(_) | Value::VarSet(_) => {
                let sets: Vec<Rc<[(i64, Lit)]>> =
                    elements.iter().map(|it| self.possible_members(it)).collect::<Outcome<_>>()?;
                let universe: IntSet = sets.iter().flat_map(|set| set.iter().map(|it| it.0)).collect();
                let has = |set: &[(i64, Lit)], member: i64| {
                    set.binary_search_by_key(&member, |it| it.0).map_or(Lit::FALSE, |at| set[at].1)
                };
                let members = universe.iter().map(|member| {
                    self.meter.charge(sets.len())?;
                    Ok((
                        member,
                        self.pick_condition(
                            index,
                            &sets.iter().map(|set| has(set, member)).collect::<Vec<_>>(),
                        )?,
                    ))
                });
                var_set(members.collect::<Outcome<_>>()?)
            }
            Value::Fields(fields) => {
                let column = |at: usize| {
                    elements.iter().map(|it| Ok(it.fields()?[at].clone())).collect::<Outcome<Vec<_>>>()
                };
                Value::Fields(
                    (0..fields.len()).map(|at| self.pick(index, &column(at)?)).collect::<Outcome<_>>()?,
                )
            }
            _ if elements.iter().any(Value::is_float) => {
                let mut value = sample.clone();
                for (element, at) in elements.iter().zip(0..).skip(1) {
                    let is_picked = self.terms.sum_in(index.clone(), &IntSet::range(at, at))?;
                    value = self.choose(is_picked, element, &value)?;
                }
                value
            }
            _ => {
                let mut operands = Vec::with_capacity(elements.len());
                for element in elements {
                    operands.push(self.operand(element)?);
                }
                self.terms.element(index.clone(), &operands)?.into()
            }
        })
    }

    fn pick_condition(&mut self, index: &Sum, conditions: &[Lit]) -> Outcome<Lit> {
        if conditions.iter().all(|it| it.positive() == Lit::TRUE) {
            let hits = conditions.iter().zip(0..).filter(|it| *it.0 == Lit::TRUE).map(|it| it.1);
            return Ok(self.terms.sum_in(index.clone(), &hits.collect())?);
        }
        let indicators =
            conditions.iter().map(|&it| self.operand(&it.into())).collect::<Outcome<Vec<_>>>()?;
        let picked = self.terms.element(index.clone(), &indicators)?;
        Ok(self.terms.sum_in(picked, &IntSet::range(1, 1))?)
    }
}
