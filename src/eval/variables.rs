//! New variables, of a declared shape and type.

use super::machine::Machine;
use super::sets::{float_ranges, var_set};
use super::shapes::{Shape, element_count};
use super::stop::{Outcome, error, undefined};
use super::value::{Value, members};
use crate::int_set::{INFINITY, IntSet};
use crate::terms::{FloatSum, Lit, Sum};
use crate::typing::{Kind, Scalar, Type};

const EMPTY_DOMAIN: &str = "this domain is empty";

impl Machine<'_> {
    /// A `_`, which is a new variable like its neighbours, with the domain of the array that it helps to define.
    pub(super) fn anonymous(&mut self, neighbours: &Type) -> Outcome<Value> {
        let (shape, ty) = match (self.anonymous.clone(), &neighbours.kind) {
            (Some((shape, declared)), kind) if *kind == declared.kind || *kind == Type::BOTTOM.kind => {
                // It can be absent only if a neighbour can, whatever the declaration allows.
                (shape, declared.with_opt(neighbours.opt))
            }
            (_, Kind::Scalar(Scalar::Enum(_))) => {
                let (first, last) = self.ends_of(neighbours)?;
                (Shape::Within(Value::Set(IntSet::range(first, last))), neighbours.clone())
            }
            (_, Kind::Scalar(Scalar::Bottom)) => (Shape::Any, Type::INT),
            _ => (Shape::Any, neighbours.clone()),
        };
        self.fresh(&shape, &ty.with_var(true))
    }

    pub(super) fn fresh(&mut self, shape: &Shape, ty: &Type) -> Outcome<Value> {
        let domain = if let Shape::Within(domain) = shape { Some(domain) } else { None };
        match (&ty.kind, shape) {
            (Kind::Array(array), Shape::Array { dimensions, elements })
                if let Some(known) = dimensions
                    .iter()
                    .map(|it| it.filter(|it| it.1 != INFINITY))
                    .collect::<Option<Vec<_>>>() =>
            {
                let values = (0..element_count(&known)?).map(|at| {
                    self.step().and_then(|()| self.fresh(&elements[at % elements.len()], &array.element))
                });
                Ok(Value::array(known, values.collect::<Outcome<_>>()?))
            }
            (Kind::Array(_), _) => error("an array of decisions needs its index sets, or a definition"),
            (Kind::Tuple(_) | Kind::Record(_), Shape::Fields(shapes)) => Ok(Value::Fields(
                shapes
                    .iter()
                    .zip(ty.field_types())
                    .map(|(shape, ty)| self.fresh(&shape.1, ty))
                    .collect::<Outcome<_>>()?,
            )),
            _ if !ty.var => error("a fixed part of this declaration has no value"),
            _ if ty.opt => self.fresh_optional(shape, ty),
            (Kind::Set(_), Shape::Set { members: inner, .. }) if let Shape::Within(universe) = &**inner => {
                let universe = universe.int_set()?;
                let possible = members(universe)?;
                // The list of members is made, and then copied into the value.
                self.meter.reserve(2 * universe.len() * size_of::<(i64, Lit)>() as u64)?;
                let conditions =
                    self.metered(possible, |machine, member| Ok((member, machine.terms.free_condition())))?;
                self.conform(var_set(conditions), shape, "this set")
            }
            (Kind::Set(_), _) => error("a set of decisions needs a finite domain"),
            (Kind::Scalar(Scalar::Bool), _) => {
                let lit = self.terms.free_condition();
                self.conform(lit.into(), shape, "this")
            }
            (Kind::Scalar(Scalar::Float), _) => {
                let ranges = domain.map_or(Ok(vec![(f64::NEG_INFINITY, f64::INFINITY)]), float_ranges)?;
                let Some((first, last)) = ranges.first().zip(ranges.last()) else {
                    return undefined(EMPTY_DOMAIN);
                };
                let value = Value::from(FloatSum::from(self.terms.free_float(first.0, last.1)));
                if ranges.len() > 1 { self.conform(value, shape, "this") } else { Ok(value) }
            }
            _ => match domain.map_or(Ok(IntSet::all()), |it| it.int_set().cloned())? {
                domain if domain.is_empty() => undefined(EMPTY_DOMAIN),
                domain => {
                    let var = self.terms.free_integer(domain.clone());
                    self.declared_domains.iter_mut().for_each(|all| _ = all.insert(var, domain.clone()));
                    Ok(Sum::from(var).into())
                }
            },
        }
    }

    fn fresh_optional(&mut self, shape: &Shape, ty: &Type) -> Outcome<Value> {
        let value = match self.at_root(|it| it.fresh(shape, &ty.with_opt(false))) {
            Err(stop) if stop.is_undefined() => return Ok(Value::Absent),
            other => other?,
        };
        // The hidden value is pinned, so that it never makes two solutions of one.
        let resting = match &value {
            Value::VarInt(sum) => {
                Value::Int(self.terms.sum_domain(sum).ranges().first().map_or(0, |it| 0.clamp(it.0, it.1)))
            }
            Value::VarFloat(sum) => {
                let (low, high) = self.terms.float_bounds(sum);
                Value::Float(0.0f64.clamp(low, high))
            }
            _ => Value::Bool(matches!(shape, Shape::Within(Value::Set(domain)) if !domain.contains(0))),
        };
        let (occurs, rests) = (self.terms.free_condition(), self.equal(&value, &resting)?);
        self.terms.require_if(!occurs, rests);
        Ok(Value::optional(occurs, value))
    }
}
