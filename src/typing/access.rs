//! Array accesses, slices and fields.

use super::checker::Checker;
use super::{Kind, Scalar, Type};
use crate::finding::Finding;
use crate::spelling;
use crate::syntax::{ExprId, Field, Rewriter};

pub const INVALID_ACCESS: &str = "type/invalid-access";

impl Checker<'_> {
    pub fn access(&mut self, expr: ExprId, array: ExprId, indices: &[ExprId]) -> Type {
        let mut whole = self.expr(array);
        indices.iter().for_each(|&index| drop(self.expr(index)));
        if let Kind::Set(member) = whole.kind
            && !whole.var
            && !whole.opt
        {
            whole = Type::list(Type::scalar(member));
        }
        let (span, rewriter) = (self.ast[expr].span, Rewriter::new(self.ast, self.sources));
        let shape = match &whole.kind {
            Kind::Error => return whole,
            Kind::Array(shape) if shape.has_any_dimensions() => {
                let message = format!("`{}` can have any number of dimensions", rewriter.quote(array));
                let finding = Finding::error(INVALID_ACCESS, span, message).help("flatten it with `array1d`");
                return self.invalid_access(finding, array);
            }
            Kind::Array(shape) if shape.indices.len() == indices.len() => shape,
            Kind::Array(shape) => {
                let count = |n: usize| if n == 1 { "1 index".to_owned() } else { format!("{n} indices") };
                let message = format!(
                    "`{}` takes {}, but has {} here",
                    rewriter.quote(array),
                    count(shape.indices.len()),
                    count(indices.len())
                );
                return self.invalid_access(Finding::error(INVALID_ACCESS, span, message), array);
            }
            _ => {
                let message = format!("`{}` is `{whole}`, not an array", rewriter.quote(array));
                return self.invalid_access(Finding::error(INVALID_ACCESS, span, message), array);
            }
        };
        let (mut kept, mut decided_by, mut may_be_absent, mut is_unknown) = (Vec::new(), None, false, false);
        for (&wanted, &index) in shape.indices.iter().zip(indices) {
            let given = self.out.of(index).clone();
            let scalar = match given.kind {
                Kind::Scalar(Scalar::Bottom) | Kind::Array(_) | Kind::Tuple(_) | Kind::Record(_) => {
                    Scalar::String
                }
                Kind::Scalar(scalar) | Kind::Set(scalar) => scalar,
                Kind::Error => Scalar::Bottom,
            };
            let is_fit = match (scalar, wanted) {
                (Scalar::Bottom, _) => true,
                (_, Scalar::Enum(_)) => scalar == wanted,
                _ => scalar.is_discrete() || scalar == Scalar::Bool,
            };
            if !is_fit {
                let wanted = if let Scalar::Enum(_) = wanted { wanted } else { Scalar::Int };
                let message =
                    format!("this index of `{}` must be `{wanted}`, but is `{given}`", rewriter.quote(array));
                return self
                    .invalid_access(Finding::error(INVALID_ACCESS, self.ast[index].span, message), array);
            }
            if given.is_set() {
                kept.push(wanted);
            }
            decided_by = decided_by.or(given.var.then_some(index));
            may_be_absent |= given.opt;
            is_unknown |= given.kind == Kind::Error;
        }
        let element = Type { opt: shape.element.opt || may_be_absent, ..shape.element.clone() };
        match decided_by {
            _ if is_unknown => Type::ERROR,
            Some(index) if !kept.is_empty() => {
                self.needs_fixed(index, "a slice needs fixed ranges and indices")
            }
            Some(index) if !element.can_be_var() && (may_be_absent || !element.can_be_chosen()) => self
                .needs_fixed(
                    index,
                    format!("a decision variable cannot index an array of `{element}`; in output, use `fix`"),
                ),
            Some(_) => element.with_var(true),
            None if may_be_absent && (element.is_struct() || element.as_array().is_some()) => self.error(
                INVALID_ACCESS,
                span,
                format!("an optional index cannot be used on an array of `{}`", shape.element),
            ),
            None if kept.is_empty() => element,
            None => Type::array(kept, element),
        }
    }

    fn invalid_access(&mut self, mut finding: Finding, array: ExprId) -> Type {
        if let Some(decl) = self.out.decl(array) {
            finding =
                finding.label(self.ast[decl].name_span, format!("declared as `{}`", self.out.of_decl(decl)));
        }
        self.report(finding);
        Type::ERROR
    }

    /// On an array of tuples or records, a field gives the array of that field.
    pub fn field(&mut self, expr: ExprId, of: ExprId, field: Field) -> Type {
        let whole = self.expr(of);
        let (owner, span) = (whole.element(), self.ast[expr].span);
        let found = match (&owner.kind, field) {
            (Kind::Error, _) => return Type::ERROR,
            (Kind::Tuple(fields), Field::Position(position)) => fields.get(position.wrapping_sub(1)),
            (Kind::Record(fields), Field::Name(name)) => {
                fields.iter().find(|it| it.0 == name).map(|it| &it.1)
            }
            _ => None,
        };
        let Some(found) = found else {
            let message = match (field, &owner.kind) {
                (Field::Position(position), _) => format!("`{owner}` has no field {position}"),
                (Field::Name(name), Kind::Record(fields))
                    if let Some(near) =
                        spelling::meant_by(name.as_str(), fields.iter().map(|it| it.0.as_str())) =>
                {
                    format!("this record has no field `{name}`; did you mean `{near}`?")
                }
                (Field::Name(name), Kind::Record(fields)) => {
                    let known = spelling::listed("field", fields.iter().map(|(name, _)| name.as_str()));
                    format!("this record has no field `{name}`, only the {known}")
                }
                (Field::Name(name), _) => format!("`{owner}` has no field `{name}`"),
            };
            return self.error(INVALID_ACCESS, span, message);
        };
        if owner.opt && found.as_array().is_some() {
            return self.error(
                INVALID_ACCESS,
                span,
                "this field is an array, so it cannot be read from an optional tuple or record",
            );
        }
        let found = Type { opt: found.opt || owner.opt, ..found.clone() };
        match whole.as_array() {
            Some(array) => Type::array(array.indices.clone(), found),
            None => found,
        }
    }
}
