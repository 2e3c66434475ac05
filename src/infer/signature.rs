//! What a signature says of its parameters' units.

use crate::facts::Facts;
use crate::syntax::{Ast, DeclId, ExprId, FunctionKind, Symbol, TypeId, TypeKind, UnitKind};

/// Whether a number is a point on a scale or a distance along it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Place {
    Coordinate,
    Difference,
}

impl Place {
    pub fn opposite(self) -> Place {
        if self == Place::Coordinate { Place::Difference } else { Place::Coordinate }
    }

    pub fn in_words(self) -> &'static str {
        if self == Place::Coordinate { "a point" } else { "a length" }
    }
}

/// A parameter, with the argument that one call passes.
#[derive(Clone, Copy)]
pub struct Slot {
    pub name: Symbol,
    pub argument: ExprId,
    /// The `$u` or `$T` that is its whole unit.
    pub variable: Option<Symbol>,
    /// None where the signature takes both.
    pub place: Option<Place>,
}

impl Slot {
    /// Whether this is a coordinate, and `length` a distance along the same axis.
    pub fn is_point_of(&self, length: &Slot) -> bool {
        (self.place, length.place) == (Some(Place::Coordinate), Some(Place::Difference))
            && self.variable == length.variable
    }
}

/// The parameters of a call of the library. Empty for any other expression.
pub fn slots(facts: &Facts, call: ExprId) -> Vec<Slot> {
    let Some(callee) = facts.library_callee(call) else { return Vec::new() };
    let (home, parameters) = (callee.ast(), &callee.function().parameters);
    let arguments = parameters.iter().zip(facts.typing.arguments(facts.ast, call));
    let slot = |(&parameter, argument): (&DeclId, Option<ExprId>)| {
        let (variable, place) = written(home, home[parameter].ty?);
        Some(Slot { name: home[parameter].name, argument: argument?, variable, place })
    };
    arguments.filter_map(slot).collect()
}

/// The variable and the place of a library function's result.
pub fn result(facts: &Facts, call: ExprId) -> (Option<Symbol>, Option<Place>) {
    match facts.library_callee(call).map(|it| (it.ast(), it.function().kind)) {
        Some((home, FunctionKind::Returning(ty))) => written(home, ty),
        _ => (None, None),
    }
}

/// The arguments whose unit a call hands on, as `max`, `sum` and `array2d` do.
pub fn carried(facts: &Facts, call: ExprId) -> Vec<ExprId> {
    let (Some(variable), _) = result(facts, call) else { return Vec::new() };
    slots(facts, call).iter().filter(|it| it.variable == Some(variable)).map(|it| it.argument).collect()
}

fn written(home: &Ast, ty: TypeId) -> (Option<Symbol>, Option<Place>) {
    let leaf = &home[home.innermost_type(ty)];
    let Some(tag) = leaf.unit else {
        return (if let TypeKind::Variable(name) = leaf.kind { Some(name) } else { None }, None);
    };
    let (unit, place) = match home[tag.unit].kind {
        UnitKind::Coordinate(inner) => (inner, Place::Coordinate),
        _ => (tag.unit, Place::Difference),
    };
    match home[unit].kind {
        UnitKind::Variable(name) if name.as_str().starts_with("$any") => (Some(name), None),
        // `@$$E` counts members, and shares no unit with them.
        UnitKind::Variable(name) if !name.as_str().starts_with("$$") => (Some(name), Some(place)),
        _ => (None, None),
    }
}
