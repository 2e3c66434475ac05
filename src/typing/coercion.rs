//! Which type fits where, at what cost, and what two types have in common.

use super::{ArrayType, Kind, Scalar, Type};
use crate::library::Outline;

// Among overloads, the cheapest fit wins.
const TO_VARIABLE: u32 = 1;
const ENUM_TO_INT: u32 = 1;
const TO_VAR: u32 = 2;
const TO_OPT: u32 = 4;
const TO_ANY: u32 = 7;
const BOOL_TO_INT: u32 = 16;
const TO_FLOAT: u32 = 32;
const SET_TO_ARRAY: u32 = 128;

/// The cost of passing `given` where `wanted` is declared, if it fits. Type variables fit one by one
/// here; whether they agree is for `Instantiation` to say.
pub fn cost(given: &Type, wanted: &Type) -> Option<u32> {
    match (&given.kind, &wanted.kind) {
        (Kind::Array(_), Kind::Scalar(_)) => None,
        _ => member_cost(given, wanted),
    }
}

pub fn fits(given: &Type, wanted: &Type) -> bool {
    cost(given, wanted).is_some()
}

/// No more than `cost` gives for any type of this outline, and None only if that gives None.
pub fn least_cost(given: &Type, wanted: Outline) -> Option<u32> {
    let element = given.element();
    let member = match element.kind {
        Kind::Scalar(Scalar::Bottom) => return Some(0),
        Kind::Scalar(member) | Kind::Set(member) => member,
        _ => return Some(0),
    };
    let shape = match (&given.kind, wanted.is_array) {
        (Kind::Array(_), false) | (Kind::Scalar(_), true) => return None,
        (Kind::Set(_), true) => SET_TO_ARRAY,
        _ => 0,
    };
    if wanted.is_any {
        return Some(shape);
    }
    let number = if wanted.is_float && member.is_discrete() { TO_FLOAT } else { 0 };
    Some(
        shape
            + number
            + widening(element.var, wanted.is_var, TO_VAR)?
            + widening(element.opt, wanted.is_opt, TO_OPT)?,
    )
}

fn widening(has: bool, allows: bool, price: u32) -> Option<u32> {
    (allows || !has).then_some(if allows && !has { price } else { 0 })
}

/// Inside an array or a tuple, `$T` may stand for an array.
fn member_cost(given: &Type, wanted: &Type) -> Option<u32> {
    if let Kind::Scalar(variable @ Scalar::Variable { any, .. }) = wanted.kind
        && variable.is_free_variable()
    {
        return match any {
            true => Some(TO_ANY),
            false => Some(
                TO_VARIABLE
                    + widening(given.has_var(), wanted.var, TO_VAR)?
                    + widening(given.opt, wanted.opt, TO_OPT)?,
            ),
        };
    }
    let kind = match (&given.kind, &wanted.kind) {
        (Kind::Error, _) | (_, Kind::Error) => return Some(0),
        (&Kind::Scalar(given), &Kind::Scalar(wanted @ Scalar::Variable { any: true, .. })) => {
            return Some(TO_ANY + scalar_cost(given, wanted)?);
        }
        (&Kind::Scalar(given), &Kind::Scalar(wanted)) => scalar_cost(given, wanted)?,
        (Kind::Scalar(Scalar::Bottom), _) if given.var => return wanted.has_var().then_some(TO_VARIABLE),
        (Kind::Scalar(Scalar::Bottom), _) => TO_VARIABLE,
        (&Kind::Set(member), Kind::Array(_)) if !given.var && !given.opt => {
            SET_TO_ARRAY + member_cost(&Type::list(Type::scalar(member)), wanted)?
        }
        (Kind::Set(_), Kind::Set(Scalar::Float)) if given.var => return None,
        (&Kind::Set(given), &Kind::Set(wanted)) => scalar_cost(given, wanted)?,
        (Kind::Array(given), Kind::Array(wanted)) => {
            indices_cost(given, wanted)? + member_cost(&given.element, &wanted.element)?
        }
        (Kind::Tuple(given), Kind::Tuple(wanted)) if given.len() == wanted.len() => given
            .iter()
            .zip(wanted.iter())
            .map(|(given, wanted)| member_cost(given, wanted))
            .sum::<Option<u32>>()?,
        (Kind::Record(given), Kind::Record(wanted))
            if given.iter().map(|it| it.0).eq(wanted.iter().map(|it| it.0)) =>
        {
            given
                .iter()
                .zip(wanted.iter())
                .map(|(given, wanted)| member_cost(&given.1, &wanted.1))
                .sum::<Option<u32>>()?
        }
        _ => return None,
    };
    Some(kind + widening(given.var, wanted.var, TO_VAR)? + widening(given.opt, wanted.opt, TO_OPT)?)
}

fn scalar_cost(given: Scalar, wanted: Scalar) -> Option<u32> {
    use Scalar::*;
    match (given, wanted) {
        _ if given == wanted => Some(0),
        _ if wanted.is_free_variable() => Some(TO_VARIABLE),
        (Bottom, Float) => Some(2 * TO_VARIABLE),
        (Bottom, _) | (Int | Enum(_), Variable { .. }) => Some(TO_VARIABLE),
        (Enum(_), Int) => Some(ENUM_TO_INT),
        (Bool, Int | Variable { .. }) => Some(BOOL_TO_INT),
        (Int | Enum(_), Float) => Some(TO_FLOAT),
        (Bool, Float) => Some(BOOL_TO_INT + TO_FLOAT),
        _ => None,
    }
}

fn indices_cost(given: &ArrayType, wanted: &ArrayType) -> Option<u32> {
    let is_empty_literal = given.element == Type::BOTTOM && given.indices.len() == 1;
    if wanted.has_any_dimensions() || given.has_any_dimensions() {
        return wanted.has_any_dimensions().then_some(TO_VARIABLE);
    }
    if given.indices.len() != wanted.indices.len() {
        return is_empty_literal.then_some(TO_VAR);
    }
    let clash = |pair: (&Scalar, &Scalar)| match pair {
        (Scalar::Enum(given), Scalar::Enum(wanted)) => given != wanted,
        _ => false,
    };
    (!given.indices.iter().zip(&wanted.indices).any(clash)).then_some(0)
}

/// What two different enums come to.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum MixedEnums {
    /// As in array literals and branches.
    BecomeInt,
    /// As under one type variable.
    Clash,
}

/// The least type that both fit.
pub fn join(a: &Type, b: &Type, enums: MixedEnums) -> Option<Type> {
    let both = |a: &Type, b: &Type| join(a, b, enums);
    let kind = match (&a.kind, &b.kind) {
        _ if a == b => return Some(a.clone()),
        (Kind::Error, _) | (_, Kind::Error) => return Some(Type::ERROR),
        (&Kind::Scalar(a), &Kind::Scalar(b)) => Kind::Scalar(join_scalars(a, b, enums)?),
        (Kind::Scalar(Scalar::Bottom), _) => return join_bottom(a, b),
        (_, Kind::Scalar(Scalar::Bottom)) => return join_bottom(b, a),
        (&Kind::Set(a), &Kind::Set(b)) => Kind::Set(join_scalars(a, b, enums)?),
        (Kind::Array(a), Kind::Array(b)) => {
            return Some(Type::array(join_indices(a, b)?, both(&a.element, &b.element)?));
        }
        (Kind::Tuple(a), Kind::Tuple(b)) if a.len() == b.len() => {
            Kind::Tuple(a.iter().zip(b.iter()).map(|(a, b)| both(a, b)).collect::<Option<_>>()?)
        }
        (Kind::Record(a), Kind::Record(b)) if a.iter().map(|it| it.0).eq(b.iter().map(|it| it.0)) => {
            Kind::Record(
                a.iter().zip(b.iter()).map(|(a, b)| Some((a.0, both(&a.1, &b.1)?))).collect::<Option<_>>()?,
            )
        }
        _ => return None,
    };
    let joined = Type { var: a.var || b.var, opt: a.opt || b.opt, kind };
    let is_impossible = match joined.kind {
        Kind::Set(member) => joined.var && (joined.opt || member == Scalar::Float),
        _ => joined.is_struct() && joined.opt && joined.has_var(),
    };
    (!is_impossible).then_some(joined)
}

fn join_bottom(bottom: &Type, other: &Type) -> Option<Type> {
    let other = if bottom.var { other.with_var(true) } else { other.clone() };
    let may_be_absent = !other.has_var() && other.as_array().is_none();
    (may_be_absent || !bottom.opt).then_some(Type { opt: bottom.opt || other.opt, ..other })
}

pub fn join_scalars(a: Scalar, b: Scalar, enums: MixedEnums) -> Option<Scalar> {
    use Scalar::*;
    match (a, b) {
        _ if a == b => Some(a),
        (Bottom, other) | (other, Bottom) => Some(other),
        (Enum(_), Enum(_)) if enums == MixedEnums::Clash => None,
        (Bool | Int | Enum(_), Bool | Int | Enum(_)) => Some(Int),
        (Bool | Int | Enum(_) | Float, Bool | Int | Enum(_) | Float) => Some(Float),
        _ => None,
    }
}

pub fn join_indices(a: &ArrayType, b: &ArrayType) -> Option<Vec<Scalar>> {
    let gives_way = |it: &ArrayType| {
        it.has_any_dimensions() || (it.element == Type::BOTTOM && it.indices == [Scalar::Int])
    };
    match () {
        () if gives_way(a) => Some(b.indices.clone()),
        () if gives_way(b) => Some(a.indices.clone()),
        () if a.indices.len() != b.indices.len() => None,
        () => Some(
            a.indices.iter().zip(&b.indices).map(|(&a, &b)| if a == b { a } else { Scalar::Int }).collect(),
        ),
    }
}
