//! Holds a value to what its declaration says of it.

use super::machine::Machine;
use super::shapes::{Shape, element_count, spell_dimensions};
use super::stop::{Outcome, error, undefined};
use super::value::{Array, Value, size};
use crate::int_set::INFINITY;
use crate::syntax::BinaryOp;
use crate::terms::Lit;
use crate::typing::Type;

impl Machine<'_> {
    /// Demands that each part occur unless its type is optional. A value from another model need not.
    pub(super) fn occurring(&mut self, value: Value, ty: &Type) -> Outcome<Value> {
        match &value {
            Value::Array(array)
                if array.elements.iter().any(|it| it.is_optional() || ty.element().is_struct()) =>
            {
                array.map(|element| self.occurring(element.clone(), ty.element()))
            }
            Value::Fields(fields) if ty.is_struct() => {
                let typed = fields.iter().zip(ty.field_types());
                Ok(Value::Fields(
                    typed.map(|(it, ty)| self.occurring(it.clone(), ty)).collect::<Outcome<_>>()?,
                ))
            }
            _ if value.is_optional() && !ty.opt => {
                let (occurs, inner) = value.parts();
                self.demand(occurs, "this is absent, and not optional").map(|()| inner.clone())
            }
            _ => Ok(value),
        }
    }

    /// Demands that the value lie in the domains, and checks its index sets. `name` is for messages.
    pub(super) fn conform(&mut self, value: Value, shape: &Shape, name: &str) -> Outcome<Value> {
        let check = |machine: &mut Self, holds: Lit| match holds {
            Lit::TRUE => Ok(()),
            _ if let (Lit::FALSE, Value::Int(number)) = (holds, &value) => {
                undefined(format!("{number} is outside the domain of `{name}`"))
            }
            _ => machine.demand(holds, format_args!("a value is outside the domain of `{name}`")),
        };
        match (shape, &value) {
            (Shape::Any, _) | (_, Value::Absent) => {}
            (Shape::Within(domain), _) => {
                let is_inside = self.is_member(value.parts().1, domain)?;
                let holds = if value.is_optional() {
                    self.terms.implies(value.parts().0, is_inside)
                } else {
                    is_inside
                };
                check(self, holds)?;
            }
            (Shape::Set { members, size }, _) => {
                if let Shape::Within(universe) = &**members {
                    let holds = self.set_operation(BinaryOp::Subset, &value, universe)?.lit()?;
                    check(self, holds)?;
                }
                if let Some(size) = size {
                    let count = self.cardinality(&value)?;
                    let holds =
                        if size.is_set() { self.is_member(&count, size)? } else { self.equal(&count, size)? };
                    check(self, holds)?;
                }
            }
            (Shape::Array { dimensions, elements }, _) => {
                return self.conform_array(&*value.as_array()?, dimensions, elements, name);
            }
            (Shape::Fields(shapes), _) => {
                let fields = value
                    .fields()?
                    .iter()
                    .zip(shapes)
                    .map(|(field, shape)| self.conform(field.clone(), &shape.1, name));
                return Ok(Value::Fields(fields.collect::<Outcome<_>>()?));
            }
        }
        Ok(value)
    }

    pub(super) fn conform_array(
        &mut self,
        array: &Array,
        declared: &[Option<(i64, i64)>],
        shapes: &[Shape],
        name: &str,
    ) -> Outcome<Value> {
        let wanted = wanted_dimensions(array, declared);
        if wanted != array.dimensions && !(array.elements.is_empty() && element_count(&wanted)? == 0) {
            let [wanted, actual] = [&wanted, &array.dimensions].map(|it| spell_dimensions(it));
            return error(format!(
                "`{name}` is declared with the index sets {wanted}, but its value has {actual}"
            ));
        }
        if !matches!(shapes, [Shape::Any]) {
            for (element, shape) in array.elements.iter().zip(shapes.iter().cycle()) {
                self.conform(element.clone(), shape, name)?;
            }
        }
        Ok(array.reshaped(wanted))
    }
}

/// The declared index sets, with what they leave open taken from the array.
pub(super) fn wanted_dimensions(array: &Array, declared: &[Option<(i64, i64)>]) -> Vec<(i64, i64)> {
    let wanted = |(at, declared): (usize, &Option<(i64, i64)>)| {
        let actual = array.dimensions.get(at).copied().unwrap_or((1, 0));
        match *declared {
            Some((first, INFINITY)) => (first, first + size(actual) as i64 - 1),
            other => other.unwrap_or(actual),
        }
    };
    if declared == [None] {
        array.dimensions.clone()
    } else {
        declared.iter().enumerate().map(wanted).collect()
    }
}
