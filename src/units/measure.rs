//! What the checker knows of a value's unit. An array or a set has the measure of its members.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::algebra::{Base, Unit};
use crate::source::Span;
use crate::syntax::{Field, Symbol, TypeId};

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Measure {
    Number(Number),
    Fields(Rc<[(Field, Measure)]>),
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Number {
    pub amount: Amount,
    pub place: Place,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Amount {
    /// Anything goes.
    Unknown,
    /// Takes the unit that it is added to or compared with, and is a scalar in a product.
    Literal,
    /// A `card` or a count, which fits a count of one of these enums as well as a scalar.
    Tally(Rc<[Symbol]>),
    /// A declaration with no unit, that has met none yet.
    Plain(Class),
    Known(Unit),
    /// The unit that a plain declaration has met. It is never converted: meeting another is an error.
    Taken(Unit, Class),
}

/// Whether a number is a point on a scale or a distance along it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Place {
    Unknown,
    Literal,
    Plain(Class),
    Coordinate,
    Difference,
}

/// A plain declaration, or a plain field of one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Class {
    pub ty: TypeId,
    /// The instance that its function is checked for.
    pub frame: usize,
    /// Many declarations share an alias, and need not share the units of its plain fields.
    pub alias_use: usize,
}

impl Measure {
    pub const UNKNOWN: Measure = Measure::Number(Number::UNKNOWN);
    pub const LITERAL: Measure = Measure::Number(Number::LITERAL);

    pub fn plain(class: Class) -> Measure {
        Measure::Number(Number { amount: Amount::Plain(class), place: Place::Plain(class) })
    }

    pub fn number(&self) -> Number {
        if let Measure::Number(number) = self { number.clone() } else { Number::UNKNOWN }
    }

    pub fn field(&self, field: Field) -> Measure {
        match self {
            Measure::Fields(fields) => {
                fields.iter().find(|it| it.0 == field).map_or(Measure::UNKNOWN, |it| it.1.clone())
            }
            Measure::Number(_) => Measure::UNKNOWN,
        }
    }

    pub fn map(&self, change: &impl Fn(&Number) -> Number) -> Measure {
        match self {
            Measure::Number(number) => Measure::Number(change(number)),
            Measure::Fields(fields) => {
                Measure::Fields(fields.iter().map(|it| (it.0, it.1.map(change))).collect())
            }
        }
    }

    /// This measure where it has a unit, and `other` elsewhere.
    pub fn or(&self, other: &Measure) -> Measure {
        match self {
            Measure::Fields(fields) => Measure::Fields(
                fields.iter().map(|(field, it)| (*field, it.or(&other.field(*field)))).collect(),
            ),
            Measure::Number(number) if number.unit().is_some() => self.clone(),
            Measure::Number(_) => other.clone(),
        }
    }

    pub fn all(&self, test: &impl Fn(&Number) -> bool) -> bool {
        match self {
            Measure::Number(number) => test(number),
            Measure::Fields(fields) => fields.iter().all(|it| it.1.all(test)),
        }
    }

    pub fn map_unit(&self, change: &impl Fn(&Unit) -> Unit) -> Measure {
        self.map(&|number| match &number.amount {
            Amount::Known(unit) => Number { amount: Amount::Known(change(unit)), ..*number },
            _ => number.clone(),
        })
    }
}

impl Number {
    pub const UNKNOWN: Number = Number { amount: Amount::Unknown, place: Place::Unknown };
    pub const LITERAL: Number = Number { amount: Amount::Literal, place: Place::Literal };

    pub fn difference(unit: Unit) -> Number {
        Number { amount: Amount::Known(unit), place: Place::Difference }
    }

    pub fn tally(enums: Vec<Symbol>) -> Number {
        if enums.is_empty() {
            Number::LITERAL
        } else {
            Number { amount: Amount::Tally(enums.into()), place: Place::Literal }
        }
    }

    /// The same amount, be it a coordinate or not.
    pub fn anywhere(&self) -> Measure {
        Measure::Number(Number { amount: self.amount.clone(), place: Place::Unknown })
    }

    pub fn unit(&self) -> Option<&Unit> {
        self.amount.unit()
    }
}

impl Amount {
    pub fn unit(&self) -> Option<&Unit> {
        if let Amount::Known(unit) | Amount::Taken(unit, _) = self { Some(unit) } else { None }
    }
}

/// Plain declarations that must agree, each group with the value that it has met and where.
pub struct Groups<T> {
    parents: FxHashMap<Class, Class>,
    values: FxHashMap<Class, (T, Span)>,
}

impl<T> Default for Groups<T> {
    fn default() -> Self {
        Groups { parents: FxHashMap::default(), values: FxHashMap::default() }
    }
}

impl<T> Groups<T> {
    fn root(&mut self, class: Class) -> Class {
        let mut root = class;
        while let Some(&parent) = self.parents.get(&root) {
            root = parent;
        }
        let mut on_path = class;
        while on_path != root {
            on_path = self.parents.insert(on_path, root).unwrap_or(root);
        }
        root
    }

    pub fn get(&mut self, class: Class) -> Option<&(T, Span)> {
        let root = self.root(class);
        self.values.get(&root)
    }

    /// The first value stays.
    pub fn give(&mut self, class: Class, value: T, place: Span) {
        let root = self.root(class);
        self.values.entry(root).or_insert((value, place));
    }

    pub fn join(&mut self, a: Class, b: Class) {
        let (a, b) = (self.root(a), self.root(b));
        match (self.values.contains_key(&a), self.values.contains_key(&b)) {
            (false, _) if a != b => drop(self.parents.insert(a, b)),
            (true, false) => drop(self.parents.insert(b, a)),
            _ => {}
        }
    }

    /// Grows with everything that is learnt.
    pub fn knowledge(&self) -> usize {
        if self.values.is_empty() { 0 } else { self.parents.len() + self.values.len() }
    }
}

/// The unit without its counts, which never convert.
pub fn without_counts(unit: &Unit) -> Unit {
    let kept = unit.powers().iter().filter(|it| matches!(it.0, Base::Basic(_) | Base::Variable(_)));
    Unit::from_powers(unit.scale, kept.copied())
}

/// Whether a declaration elsewhere could have this unit.
pub fn is_portable(unit: &Unit) -> bool {
    !unit.has(|base| matches!(base, Base::Variable(_)))
}
