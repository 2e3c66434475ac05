//! The types of pairs, and the functions on them that are appended to the model.

use super::structs::{choice_by_fields, literal};
use crate::syntax::{Symbol, quoted_if_needed};
use crate::typing::{Kind, Scalar, Type};

pub fn holds_option(ty: &Type) -> bool {
    ty.contains(&|it| it.opt)
}

/// The optional form of a scalar.
pub fn optional(scalar: Scalar, var: bool) -> Type {
    Type { var, opt: true, kind: Kind::Scalar(scalar) }
}

/// An array of any shape.
pub fn array_of(element: Type) -> Type {
    Type::array(vec![Scalar::Generic], element)
}

/// An array of any shape for an array, and any other type itself.
pub fn any_shape(ty: &Type) -> Type {
    if ty.as_array().is_some() { array_of(ty.element().clone()) } else { ty.clone() }
}

/// A bare `<>` has no type of its own, and is held as an integer.
fn scalar_text(scalar: Scalar) -> String {
    match scalar {
        Scalar::Bottom => "int".into(),
        Scalar::Enum(name) => quoted_if_needed(name.as_str()).to_string(),
        _ => scalar.to_string(),
    }
}

/// The type as it is written once it is lowered.
pub fn type_text(ty: &Type) -> String {
    if !ty.opt {
        return spelt(ty, type_text);
    }
    format!("tuple({}bool, {})", if ty.var { "var " } else { "" }, type_text(&ty.with_opt(false)))
}

/// The type as it is written before it is lowered.
pub fn original_text(ty: &Type) -> String {
    spelt(ty, original_text)
}

fn spelt(ty: &Type, member_text: fn(&Type) -> String) -> String {
    let listed = |parts: Vec<String>| parts.join(", ");
    let bare = match &ty.kind {
        Kind::Scalar(scalar) => scalar_text(*scalar),
        Kind::Set(scalar) => format!("set of {}", scalar_text(*scalar)),
        Kind::Array(array) => {
            let indices = listed(array.indices.iter().copied().map(scalar_text).collect());
            format!("array[{indices}] of {}", member_text(&array.element))
        }
        Kind::Tuple(fields) => format!("tuple({})", listed(fields.iter().map(member_text).collect())),
        Kind::Record(fields) => {
            let field = |(name, ty): &(Symbol, Type)| {
                format!("{}: {}", member_text(ty), quoted_if_needed(name.as_str()))
            };
            format!("record({})", listed(fields.iter().map(field).collect()))
        }
        Kind::Error => "?".into(),
    };
    format!("{}{}{bare}", if ty.var { "var " } else { "" }, if ty.opt { "opt " } else { "" })
}

/// A value of the type, to stand in the pair of an absent one.
pub fn filler(ty: &Type) -> Option<String> {
    Some(match &ty.kind {
        Kind::Scalar(Scalar::Int | Scalar::Bottom) => "0".into(),
        Kind::Scalar(Scalar::Bool) => "false".into(),
        Kind::Scalar(Scalar::Float) => "0.0".into(),
        Kind::Scalar(Scalar::String) => "\"\"".into(),
        Kind::Scalar(scalar @ Scalar::Enum(_)) => format!("min({})", scalar_text(*scalar)),
        Kind::Set(_) => "{}".into(),
        Kind::Scalar(Scalar::Ann) => "empty_annotation".into(),
        Kind::Array(array) if array.indices.len() == 1 => "[]".into(),
        Kind::Array(array) => {
            format!("array{}d({}[])", array.indices.len(), "{}, ".repeat(array.indices.len()))
        }
        Kind::Tuple(_) | Kind::Record(_) => {
            let field =
                |ty: &Type| Some(if ty.opt { format!("(false, {})", filler(ty)?) } else { filler(ty)? });
            literal(ty, ty.field_types().into_iter().map(field).collect::<Option<_>>()?)
        }
        _ => return None,
    })
}

/// An `if` on decisions, for each half of the pair. With a tuple in a branch, MiniZinc requires that
/// branch to be defined even when it is not taken.
pub fn choice(branches: &[(String, String)], otherwise: &str) -> String {
    choice_by_fields(branches, otherwise, &Type::INT.with_opt(true))
}

/// An `if` with these tests and results.
pub fn choice_of(branches: &[(String, String)], otherwise: &str) -> String {
    let tests: Vec<String> = branches.iter().map(|(test, result)| format!("{test} then {result}")).collect();
    format!("if {} else {otherwise} endif", tests.join(" elseif "))
}

/// The type that two operands are compared or computed in.
pub fn common_scalar(a: Scalar, b: Scalar) -> Scalar {
    match (a, b) {
        (Scalar::Bottom, Scalar::Bottom) => Scalar::Int,
        (Scalar::Bottom, other) | (other, Scalar::Bottom) => other,
        _ if a == b => a,
        (Scalar::Float, _) | (_, Scalar::Float) => Scalar::Float,
        _ => Scalar::Int,
    }
}

/// An operation on pairs is a call, as it is in MiniZinc's library. So an operand is evaluated once,
/// and an undefined one makes the same Boolean false as before.
pub struct Helpers {
    prefix: String,
    defined: Vec<Helper>,
}

struct Helper {
    purpose: String,
    name: String,
    result: String,
    /// From the parameters on.
    rest: String,
}

impl Helpers {
    pub fn new(prefix: &str) -> Helpers {
        Helpers { prefix: prefix.into(), defined: Vec::new() }
    }

    /// The name of a function with this body, whose parameters are `a`, `b` and so on. Each list of
    /// types has a name of its own, so that no call depends on how tuples are overloaded.
    pub fn define(&mut self, purpose: &str, parameters: &[Type], result: &Type, body: &str) -> String {
        self.annotated(purpose, parameters, result, &format!(" =\n  {body};"))
    }

    /// As `define`, for a body whose constraints hold whatever the context of the call.
    pub fn define_total(&mut self, purpose: &str, parameters: &[Type], result: &Type, body: &str) -> String {
        self.annotated(purpose, parameters, result, &format!(" :: promise_total =\n  {body};"))
    }

    fn annotated(&mut self, purpose: &str, parameters: &[Type], result: &Type, tail: &str) -> String {
        let parameters: Vec<String> =
            parameters.iter().zip('a'..).map(|(ty, name)| format!("{}: {name}", type_text(ty))).collect();
        let (result, rest) = (type_text(result), format!("({}){tail}", parameters.join(", ")));
        let namesakes = || self.defined.iter().filter(|it| it.purpose == purpose);
        if let Some(known) = namesakes().find(|it| it.result == result && it.rest == rest) {
            return known.name.clone();
        }
        let name = match namesakes().count() {
            0 => format!("{}{purpose}", self.prefix),
            earlier => format!("{}{purpose}_{}", self.prefix, earlier + 1),
        };
        self.defined.push(Helper { purpose: purpose.into(), name: name.clone(), result, rest });
        name
    }

    pub fn definitions(&self) -> Vec<String> {
        self.defined.iter().map(|it| format!("function {}: {}{}", it.result, it.name, it.rest)).collect()
    }
}
