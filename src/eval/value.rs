//! Values, fixed or over decisions.
//!
//! Coercions are not made where the types imply them: whatever wants a float takes an integer or a
//! Boolean too, and what treats the two differently goes by the type. An enum's member is its position, and a set of Booleans holds 0 and 1.

use std::rc::Rc;

use super::stop::{Outcome, error, unsupported};
use crate::int_set::{INFINITY, IntSet, MINUS_INFINITY};
use crate::syntax::Symbol;
use crate::terms::{FloatSum, Lit, Sum};

/// No array or set is spelt out beyond this many members.
pub const MOST_ELEMENTS: u64 = 1 << 27;

#[derive(Clone, Debug, PartialEq)]
pub enum Value {
    Absent,
    Bool(bool),
    Int(i64),
    Float(f64),
    String(Rc<str>),
    Set(IntSet),
    /// Ascending ranges that do not touch.
    FloatSet(Rc<[(f64, f64)]>),
    Array(Rc<Array>),
    /// A tuple, or a record with its fields in the order of their names.
    Fields(Rc<[Value]>),
    Annotation(Rc<(Symbol, Vec<Value>)>),
    VarBool(Lit),
    VarInt(Rc<Sum>),
    VarFloat(Rc<FloatSum>),
    /// Each possible member, ascending, with the condition that it is one.
    VarSet(Rc<[(i64, Lit)]>),
    /// Whether it occurs, and its value if so.
    Optional(Rc<(Lit, Value)>),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Array {
    /// The first and the last index of each dimension.
    pub dimensions: Vec<(i64, i64)>,
    /// Row by row. Arrays of other shapes share them.
    pub elements: Rc<Vec<Value>>,
}

#[inline]
pub fn size((first, last): (i64, i64)) -> usize {
    usize::try_from(last.saturating_sub(first).saturating_add(1)).unwrap_or(0)
}

impl Array {
    /// None unless there is an index for each dimension, and inside it.
    #[inline]
    pub fn at(&self, indices: impl ExactSizeIterator<Item = Option<i64>>) -> Option<&Value> {
        if indices.len() != self.dimensions.len() {
            return None;
        }
        let mut position = 0;
        for (index, &(first, last)) in indices.zip(&self.dimensions) {
            let index = index.filter(|it| (first..=last).contains(it))?;
            position = position * size((first, last)) + (index - first) as usize;
        }
        self.elements.get(position)
    }

    pub fn has_shape_of(&self, other: &Array) -> bool {
        self.dimensions == other.dimensions || (self.elements.is_empty() && other.elements.is_empty())
    }

    pub fn reshaped(&self, dimensions: Vec<(i64, i64)>) -> Value {
        Value::Array(Rc::new(Array { dimensions, elements: Rc::clone(&self.elements) }))
    }

    pub fn map(&self, change: impl FnMut(&Value) -> Outcome<Value>) -> Outcome<Value> {
        Ok(Value::array(self.dimensions.clone(), self.elements.iter().map(change).collect::<Outcome<_>>()?))
    }
}

impl From<Lit> for Value {
    fn from(lit: Lit) -> Value {
        if lit.positive() == Lit::TRUE { Value::Bool(lit.is_positive()) } else { Value::VarBool(lit) }
    }
}

impl From<Sum> for Value {
    fn from(sum: Sum) -> Value {
        sum.as_constant().map_or_else(|| Value::VarInt(Rc::new(sum)), Value::Int)
    }
}

impl From<FloatSum> for Value {
    fn from(sum: FloatSum) -> Value {
        sum.as_constant().map_or_else(|| Value::VarFloat(Rc::new(sum)), Value::Float)
    }
}

impl From<String> for Value {
    fn from(text: String) -> Value {
        Value::String(text.into())
    }
}

impl Value {
    pub fn array(dimensions: Vec<(i64, i64)>, elements: Vec<Value>) -> Value {
        Value::Array(Rc::new(Array { dimensions, elements: Rc::new(elements) }))
    }

    pub fn list(elements: Vec<Value>) -> Value {
        Value::array(vec![(1, elements.len() as i64)], elements)
    }

    pub fn optional(occurs: Lit, value: Value) -> Value {
        match (occurs, value) {
            (Lit::TRUE, value) => value,
            (Lit::FALSE, _) | (_, Value::Absent) => Value::Absent,
            (occurs, value) => Value::Optional(Rc::new((occurs, value))),
        }
    }

    /// Whether it occurs, and its value if so, which is `Absent` if it never does.
    pub fn parts(&self) -> (Lit, &Value) {
        match self {
            Value::Absent => (Lit::FALSE, self),
            Value::Optional(parts) => (parts.0, &parts.1),
            _ => (Lit::TRUE, self),
        }
    }

    pub fn is_optional(&self) -> bool {
        matches!(self, Value::Absent | Value::Optional(_))
    }

    pub fn is_boolean(&self) -> bool {
        matches!(self, Value::Bool(_) | Value::VarBool(_))
    }

    pub fn is_float(&self) -> bool {
        matches!(self.parts().1, Value::Float(_) | Value::VarFloat(_))
    }

    pub fn is_set(&self) -> bool {
        matches!(self, Value::Set(_) | Value::VarSet(_) | Value::FloatSet(_))
    }

    /// Whether no part of it is a term.
    pub fn is_fixed(&self) -> bool {
        match self {
            Value::Array(array) => array.elements.iter().all(Value::is_fixed),
            Value::Fields(fields) => fields.iter().all(Value::is_fixed),
            Value::VarBool(_)
            | Value::VarInt(_)
            | Value::VarFloat(_)
            | Value::VarSet(_)
            | Value::Optional(_) => false,
            _ => true,
        }
    }

    fn unexpected<T>(&self, wanted: &str) -> Outcome<T> {
        match self {
            Value::Absent => error(format!("this is absent, where {wanted} is needed")),
            _ if !self.is_fixed() => error(format!("this depends on a decision, where {wanted} is needed")),
            _ => unsupported(format!("this value where {wanted} is needed")),
        }
    }

    pub fn int(&self) -> Outcome<i64> {
        match *self {
            Value::Int(value) => Ok(value),
            Value::Bool(value) => Ok(value.into()),
            _ => self.unexpected("a fixed integer"),
        }
    }

    pub fn float(&self) -> Outcome<f64> {
        match *self {
            Value::Float(value) => Ok(value),
            Value::Int(INFINITY) => Ok(f64::INFINITY),
            Value::Int(MINUS_INFINITY) => Ok(f64::NEG_INFINITY),
            _ => self.int().map(|it| it as f64),
        }
    }

    /// For a place of a float type: fixed integers become floats, in an array too.
    pub fn floated(&self) -> Outcome<Value> {
        match self {
            Value::Int(_) | Value::Bool(_) => self.float().map(Value::Float),
            Value::Array(array) => array.map(Value::floated),
            _ => Ok(self.clone()),
        }
    }

    pub fn lit(&self) -> Outcome<Lit> {
        match *self {
            Value::Bool(value) => Ok(value.into()),
            Value::VarBool(lit) => Ok(lit),
            _ => self.unexpected("a Boolean"),
        }
    }

    pub fn text(&self) -> Outcome<&str> {
        if let Value::String(text) = self { Ok(text) } else { self.unexpected("a string") }
    }

    pub fn int_set(&self) -> Outcome<&IntSet> {
        if let Value::Set(set) = self { Ok(set) } else { self.unexpected("a fixed set of integers") }
    }

    pub fn fields(&self) -> Outcome<&[Value]> {
        if let Value::Fields(fields) = self { Ok(fields) } else { self.unexpected("a tuple or a record") }
    }

    /// A set stands for the list of its members.
    pub fn as_array(&self) -> Outcome<Rc<Array>> {
        match self {
            Value::Array(array) => Ok(Rc::clone(array)),
            Value::Set(set) => Value::list(members(set)?.map(Value::Int).collect()).as_array(),
            Value::FloatSet(ranges) if ranges.iter().all(|it| it.0 == it.1) => {
                Value::list(ranges.iter().map(|it| Value::Float(it.0)).collect()).as_array()
            }
            _ => self.unexpected("an array"),
        }
    }

    pub fn elements(&self) -> Outcome<Rc<Vec<Value>>> {
        self.as_array().map(|array| Rc::clone(&array.elements))
    }
}

/// Refuses a set that is too large to go through.
pub fn members(set: &IntSet) -> Outcome<impl Iterator<Item = i64>> {
    if set.is_finite() {
        super::allowance::spend(set.len())?;
    }
    match set.len() {
        _ if !set.is_finite() => error("this set is infinite, so its members cannot be listed"),
        count if count > MOST_ELEMENTS => {
            unsupported(format!("listing {count} members; the limit is {MOST_ELEMENTS}"))
        }
        _ => Ok(set.iter()),
    }
}
