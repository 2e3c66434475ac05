//! What a call's type variables stand for.

use super::coercion::{MixedEnums, join};
use super::{Kind, Scalar, Type};
use crate::syntax::Symbol;

#[derive(Default)]
pub struct Instantiation {
    /// A variable for all of an array's dimensions is bound to an array with those indices.
    bound: Vec<Bound>,
}

struct Bound {
    name: Symbol,
    ty: Type,
    /// The argument that bound it first.
    argument: usize,
}

/// Two arguments that give one variable different types.
pub struct Clash {
    pub arguments: [usize; 2],
    pub types: [Type; 2],
}

impl Clash {
    pub fn is_of_enums(&self) -> bool {
        join(&self.types[0], &self.types[1], MixedEnums::BecomeInt).is_some()
    }
}

impl Instantiation {
    /// Takes in an argument that fits its parameter.
    pub fn bind(&mut self, argument: usize, given: &Type, wanted: &Type) -> Result<(), Clash> {
        match (&given.kind, &wanted.kind) {
            (_, &Kind::Scalar(variable @ Scalar::Variable { name, any })) => {
                let given = match given.as_scalar() {
                    Some(Scalar::Bool) if !variable.is_free_variable() => {
                        Type { kind: Type::INT.kind, ..*given }
                    }
                    _ => given.clone(),
                };
                self.meet(
                    argument,
                    name,
                    if any { given } else { Type { opt: false, ..given.with_var(false) } },
                )
            }
            (&Kind::Set(member), &Kind::Set(variable)) => {
                self.bind(argument, &Type::scalar(member), &Type::scalar(variable))
            }
            (&Kind::Set(member), Kind::Array(_)) => {
                self.bind(argument, &Type::list(Type::scalar(member)), wanted)
            }
            (Kind::Array(given), Kind::Array(wanted)) => {
                match wanted.indices[..] {
                    [Scalar::Variable { name, .. }] if wanted.has_any_dimensions() => {
                        let marker = if given.element == Type::BOTTOM { Type::BOTTOM } else { Type::BOOL };
                        self.meet(argument, name, Type::array(given.indices.clone(), marker))?;
                    }
                    _ if given.has_any_dimensions() => {}
                    _ => {
                        for (&index, &variable) in given.indices.iter().zip(&wanted.indices) {
                            self.bind(argument, &Type::scalar(index), &Type::scalar(variable))?;
                        }
                    }
                }
                self.bind(argument, &given.element, &wanted.element)
            }
            (Kind::Tuple(given), Kind::Tuple(wanted)) => given
                .iter()
                .zip(wanted.iter())
                .try_for_each(|(given, wanted)| self.bind(argument, given, wanted)),
            (Kind::Record(given), Kind::Record(wanted)) => given
                .iter()
                .zip(wanted.iter())
                .try_for_each(|(given, wanted)| self.bind(argument, &given.1, &wanted.1)),
            _ => Ok(()),
        }
    }

    fn meet(&mut self, argument: usize, name: Symbol, ty: Type) -> Result<(), Clash> {
        let Some(earlier) = self.bound.iter_mut().find(|it| it.name == name) else {
            self.bound.push(Bound { name, ty, argument });
            return Ok(());
        };
        // `=` takes a decision and `<>` together even where no array could hold both.
        let is_absent = |it: &Type| it.kind == Type::BOTTOM.kind && it.opt;
        let joined = join(&earlier.ty, &ty, MixedEnums::Clash)
            .or_else(|| is_absent(&ty).then(|| earlier.ty.clone()))
            .or_else(|| is_absent(&earlier.ty).then(|| ty.clone()));
        match joined {
            Some(joined) => earlier.ty = joined,
            None => {
                return Err(Clash {
                    arguments: [earlier.argument, argument],
                    types: [earlier.ty.clone(), ty],
                });
            }
        }
        Ok(())
    }

    fn get(&self, name: Symbol) -> Option<&Type> {
        self.bound.iter().find(|it| it.name == name).map(|it| &it.ty)
    }

    fn scalar(&self, scalar: Scalar) -> Scalar {
        let Scalar::Variable { name, .. } = scalar else { return scalar };
        match self.get(name).map(|ty| &ty.kind) {
            Some(&Kind::Scalar(bound)) => bound,
            Some(Kind::Array(array)) => array.indices[0],
            _ => Scalar::Bottom,
        }
    }

    fn index(&self, index: Scalar) -> Scalar {
        match self.scalar(index) {
            Scalar::Bottom | Scalar::Bool => Scalar::Int,
            index => index,
        }
    }

    /// A declared result, with its variables replaced.
    pub fn apply(&self, declared: &Type) -> Type {
        let kind = match &declared.kind {
            &Kind::Scalar(Scalar::Variable { name, .. }) => {
                let bound = self.get(name).cloned().unwrap_or(Type::BOTTOM);
                let bound = if declared.var && bound.can_be_var() { bound.with_var(true) } else { bound };
                return Type { opt: declared.opt || bound.opt, ..bound };
            }
            &Kind::Set(member) => Kind::Set(self.scalar(member)),
            Kind::Array(array) => {
                let whole = match array.indices[..] {
                    [Scalar::Variable { name, .. }] => self.get(name).and_then(Type::as_array),
                    _ => None,
                };
                let indices = match whole {
                    Some(whole) => whole.indices.clone(),
                    None => array.indices.iter().map(|&index| self.index(index)).collect(),
                };
                return Type::array(indices, self.apply(&array.element));
            }
            Kind::Tuple(fields) => Kind::Tuple(fields.iter().map(|field| self.apply(field)).collect()),
            Kind::Record(fields) => Kind::Record(fields.iter().map(|it| (it.0, self.apply(&it.1))).collect()),
            other => other.clone(),
        };
        Type { kind, ..*declared }
    }
}
