//! Type-insts.

use std::fmt;
use std::sync::Arc;

use crate::syntax::Symbol;

const MAX_DEPTH: usize = 100;
const MAX_PARTS: usize = 10_000;

/// In an array, a tuple or a record, `var` is on the members and never on the whole.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Type {
    pub var: bool,
    pub opt: bool,
    pub kind: Kind,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Kind {
    /// Reported already. It fits everything, which stops cascades.
    Error,
    Scalar(Scalar),
    Set(Scalar),
    Array(Arc<ArrayType>),
    Tuple(Arc<[Type]>),
    /// Sorted by name.
    Record(Arc<[(Symbol, Type)]>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Scalar {
    /// Of `<>`, `_`, and the members of `[]` and `{}`.
    Bottom,
    Bool,
    Int,
    Enum(Symbol),
    Float,
    String,
    Ann,
    /// `$T` or `$$E` in a signature. With `any`, the argument decides `var` and `opt` too.
    Variable {
        name: Symbol,
        any: bool,
    },
    /// `$T` seen from inside its function. As an index, it stands for any number of dimensions.
    Generic,
}

#[derive(Debug, PartialEq, Eq, Hash)]
pub struct ArrayType {
    pub indices: Vec<Scalar>,
    pub element: Type,
}

impl Scalar {
    /// An integer or an enum.
    pub fn is_discrete(self) -> bool {
        matches!(self, Scalar::Int | Scalar::Enum(_))
    }

    /// A `$T`, which is not limited to enums and integers as `$$E` is.
    pub fn is_free_variable(self) -> bool {
        matches!(self, Scalar::Variable { name, .. } if !name.as_str().starts_with("$$"))
    }
}

impl ArrayType {
    pub fn has_any_dimensions(&self) -> bool {
        matches!(self.indices[..], [only] if only == Scalar::Generic || only.is_free_variable())
    }
}

impl Type {
    pub const ERROR: Type = Type::par(Kind::Error);
    pub const BOTTOM: Type = Type::scalar(Scalar::Bottom);
    pub const BOOL: Type = Type::scalar(Scalar::Bool);
    pub const INT: Type = Type::scalar(Scalar::Int);
    pub const FLOAT: Type = Type::scalar(Scalar::Float);
    pub const STRING: Type = Type::scalar(Scalar::String);
    pub const ANN: Type = Type::scalar(Scalar::Ann);
    pub const VAR_BOOL: Type = Type { var: true, opt: false, kind: Kind::Scalar(Scalar::Bool) };

    pub const fn par(kind: Kind) -> Type {
        Type { var: false, opt: false, kind }
    }

    pub const fn scalar(scalar: Scalar) -> Type {
        Type::par(Kind::Scalar(scalar))
    }

    pub const fn set(element: Scalar) -> Type {
        Type::par(Kind::Set(element))
    }

    pub fn array(indices: Vec<Scalar>, element: Type) -> Type {
        Type::par(Kind::Array(Arc::new(ArrayType { indices, element })))
    }

    pub fn list(element: Type) -> Type {
        Type::array(vec![Scalar::Int], element)
    }

    pub fn record(mut fields: Vec<(Symbol, Type)>) -> Type {
        fields.sort_by_key(|field| field.0);
        Type::par(Kind::Record(fields.into()))
    }

    pub fn as_scalar(&self) -> Option<Scalar> {
        if let Kind::Scalar(scalar) = self.kind { Some(scalar) } else { None }
    }

    pub fn as_array(&self) -> Option<&ArrayType> {
        if let Kind::Array(array) = &self.kind { Some(array) } else { None }
    }

    /// An array's element, and any other type itself.
    pub fn element(&self) -> &Type {
        self.as_array().map_or(self, |array| &array.element)
    }

    /// The type of a set's members.
    pub fn member_type(&self) -> Type {
        if let Kind::Set(member) = self.kind { Type::scalar(member) } else { Type::ERROR }
    }

    /// Of a tuple or a record, in order.
    pub fn field_types(&self) -> Vec<&Type> {
        match &self.kind {
            Kind::Tuple(fields) => fields.iter().collect(),
            Kind::Record(fields) => fields.iter().map(|field| &field.1).collect(),
            _ => Vec::new(),
        }
    }

    pub fn is_bool(&self) -> bool {
        self.as_scalar() == Some(Scalar::Bool)
    }

    pub fn is_set(&self) -> bool {
        matches!(self.kind, Kind::Set(_))
    }

    pub fn is_struct(&self) -> bool {
        matches!(self.kind, Kind::Tuple(_) | Kind::Record(_))
    }

    /// Whether the test holds for the type or for a member at any depth.
    pub fn contains(&self, test: &impl Fn(&Type) -> bool) -> bool {
        test(self)
            || match &self.kind {
                Kind::Array(array) => array.element.contains(test),
                Kind::Tuple(fields) => fields.iter().any(|field| field.contains(test)),
                Kind::Record(fields) => fields.iter().any(|field| field.1.contains(test)),
                _ => false,
            }
    }

    pub(super) fn is_oversized(&self) -> bool {
        fn overruns(ty: &Type, depth: usize, parts: &mut usize) -> bool {
            *parts += 1;
            let is_full = depth > MAX_DEPTH || *parts > MAX_PARTS;
            let mut inside = |member: &Type| overruns(member, depth + 1, parts);
            is_full
                || match &ty.kind {
                    Kind::Array(array) => inside(&array.element),
                    Kind::Tuple(fields) => fields.iter().any(inside),
                    Kind::Record(fields) => fields.iter().any(|field| inside(&field.1)),
                    _ => false,
                }
        }
        overruns(self, 0, &mut 0)
    }

    pub fn has_error(&self) -> bool {
        self.contains(&|it| it.kind == Kind::Error)
    }

    /// Whether any part is a decision.
    pub fn has_var(&self) -> bool {
        self.contains(&|it| it.var)
    }

    /// A float, a set of them, or an array of either.
    pub fn is_of_floats(&self) -> bool {
        matches!(self.element().kind, Kind::Scalar(Scalar::Float) | Kind::Set(Scalar::Float))
    }

    pub fn has_float(&self) -> bool {
        self.contains(&|it| it.as_scalar() == Some(Scalar::Float))
    }

    /// Whether it, or an element of this array, can be `<>`.
    pub fn has_opt(&self) -> bool {
        self.element().opt
    }

    /// Changes each scalar and set inside the type, and each index.
    pub fn map(&self, leaf: &impl Fn(&Type) -> Type, index: &impl Fn(Scalar) -> Scalar) -> Type {
        let kind = match &self.kind {
            Kind::Array(array) => {
                return Type::array(
                    array.indices.iter().copied().map(index).collect(),
                    array.element.map(leaf, index),
                );
            }
            Kind::Tuple(fields) => Kind::Tuple(fields.iter().map(|field| field.map(leaf, index)).collect()),
            Kind::Record(fields) => {
                Kind::Record(fields.iter().map(|it| (it.0, it.1.map(leaf, index))).collect())
            }
            _ => return leaf(self),
        };
        Type { kind, ..*self }
    }

    pub fn map_scalars(&self, change: &impl Fn(Scalar) -> Scalar) -> Type {
        let leaf = |leaf: &Type| match leaf.kind {
            Kind::Scalar(scalar) => Type { kind: Kind::Scalar(change(scalar)), ..*leaf },
            Kind::Set(scalar) => Type { kind: Kind::Set(change(scalar)), ..*leaf },
            _ => leaf.clone(),
        };
        self.map(&leaf, change)
    }

    pub fn without_enums(&self) -> Type {
        self.map_scalars(&|scalar| if scalar.is_discrete() { Scalar::Int } else { scalar })
    }

    pub fn with_var(&self, var: bool) -> Type {
        self.map(&|leaf| Type { var, ..leaf.clone() }, &|index| index)
    }

    /// On an array, this changes the elements.
    pub fn with_opt(&self, opt: bool) -> Type {
        match self.as_array() {
            Some(array) => Type::array(array.indices.clone(), array.element.with_opt(opt)),
            None => Type { opt, ..self.clone() },
        }
    }

    /// Whether a decision can choose among values of this type.
    pub(super) fn can_be_chosen(&self) -> bool {
        if self.is_struct() { self.with_opt(false).can_be_var() } else { self.can_be_var() }
    }

    /// Whether a solver has variables of this type.
    pub fn can_be_var(&self) -> bool {
        !self.contains(&|it| match it.kind {
            Kind::Scalar(scalar) => matches!(scalar, Scalar::String | Scalar::Ann),
            Kind::Set(scalar) => {
                it.opt || matches!(scalar, Scalar::Bool | Scalar::Float | Scalar::String | Scalar::Ann)
            }
            Kind::Array(_) => true,
            Kind::Tuple(_) | Kind::Record(_) => it.opt,
            Kind::Error => false,
        })
    }
}

impl fmt::Display for Scalar {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Scalar::Bottom => "_",
            Scalar::Bool => "bool",
            Scalar::Int => "int",
            Scalar::Float => "float",
            Scalar::String => "string",
            Scalar::Ann => "ann",
            Scalar::Generic => "$T",
            Scalar::Enum(name) | Scalar::Variable { name, any: false } => name.as_str(),
            Scalar::Variable { name, any: true } => return write!(f, "any {name}"),
        })
    }
}

impl fmt::Display for Type {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fn listed(parts: impl Iterator<Item = String>) -> String {
            parts.collect::<Vec<_>>().join(", ")
        }
        write!(f, "{}{}", if self.var { "var " } else { "" }, if self.opt { "opt " } else { "" })?;
        match &self.kind {
            Kind::Error => f.write_str("?"),
            Kind::Scalar(scalar) => scalar.fmt(f),
            Kind::Set(scalar) => write!(f, "set of {scalar}"),
            Kind::Array(it) => {
                write!(f, "array[{}] of {}", listed(it.indices.iter().map(Scalar::to_string)), it.element)
            }
            Kind::Tuple(fields) => write!(f, "tuple({})", listed(fields.iter().map(Type::to_string))),
            Kind::Record(fields) => {
                write!(f, "record({})", listed(fields.iter().map(|it| format!("{}: {}", it.1, it.0))))
            }
        }
    }
}
