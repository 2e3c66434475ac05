//! Tuples and records that are optional, or hold options.

use super::lowering::Lowering;
use super::pairs::{array_of, choice_of, holds_option};
use super::{Lowered, refuse};
use crate::source::Span;
use crate::syntax::{ExprId, Field, quoted_if_needed};
use crate::typing::{Kind, Scalar, Type};

/// Each field as it is written after a dot, with its type.
pub fn fields(ty: &Type) -> Vec<(String, &Type)> {
    match &ty.kind {
        Kind::Tuple(types) => {
            types.iter().zip(1..).map(|(ty, position)| (format!("{position}"), ty)).collect()
        }
        Kind::Record(types) => {
            types.iter().map(|(name, ty)| (quoted_if_needed(name.as_str()).into(), ty)).collect()
        }
        _ => Vec::new(),
    }
}

/// A field of a path. Without brackets, `a.1.2` could be read as a float.
pub fn field_of(path: &str, field: &str) -> String {
    match path.ends_with(|last: char| last.is_ascii_digit()) && path.contains('.') {
        true => format!("({path}).{field}"),
        false => format!("{path}.{field}"),
    }
}

/// A tuple or a record of this type, with these values in the order of `fields`.
pub fn literal(ty: &Type, values: Vec<String>) -> String {
    if let Kind::Record(_) = ty.kind {
        let named: Vec<String> =
            fields(ty).iter().zip(values).map(|((name, _), value)| format!("{name}: {value}")).collect();
        return format!("({})", named.join(", "));
    }
    format!("({}{})", values.join(", "), if values.len() == 1 { "," } else { "" })
}

/// An `if` on decisions, for each scalar inside the type. See `choice`.
pub fn choice_by_fields(branches: &[(String, String)], otherwise: &str, ty: &Type) -> String {
    let inside = |field: &str, ty: &Type| {
        let part = |value: &str| format!("({value}).{field}");
        let branches: Vec<_> = branches.iter().map(|(test, value)| (test.clone(), part(value))).collect();
        choice_by_fields(&branches, &part(otherwise), ty)
    };
    match ty {
        _ if ty.opt => format!("({}, {})", inside("1", &Type::BOOL), inside("2", &ty.with_opt(false))),
        _ if ty.is_struct() => literal(ty, fields(ty).iter().map(|(field, ty)| inside(field, ty)).collect()),
        _ => choice_of(branches, otherwise),
    }
}

/// A lowered value, and the type that it had.
pub type Side<'a> = (&'a str, &'a Type);

/// Equality that does not read hidden values.
pub fn equal(a: Side, b: Side) -> String {
    Comparison { depth: 0, is_negated: false }.agree(a, b)
}

pub fn unequal(a: Side, b: Side) -> String {
    format!("not ({})", Comparison { depth: 0, is_negated: true }.agree(a, b))
}

#[derive(Clone, Copy)]
struct Comparison {
    /// How many arrays lie around.
    depth: usize,
    /// MiniZinc makes `!=` on optional Boolean decisions weak, so that two absent ones differ.
    is_negated: bool,
}

impl Comparison {
    fn agree(self, (a, left): Side, (b, right): Side) -> String {
        if !holds_option(left) && !holds_option(right) {
            return format!("{a} = {b}");
        }
        if left.opt || right.opt {
            let parts = |path: &str, ty: &Type| match ty.opt {
                true => (field_of(path, "1"), field_of(path, "2")),
                false => ("true".into(), path.to_owned()),
            };
            let ((a_occurs, a), (b_occurs, b)) = (parts(a, left), parts(b, right));
            let is_weak = self.is_negated && (left.var || right.var) && (left.is_bool() || right.is_bool());
            if [left, right].iter().any(|ty| ty.as_scalar() == Some(Scalar::Bottom)) {
                return if is_weak { "false".into() } else { format!("{a_occurs} = {b_occurs}") };
            }
            let values = self.agree((&a, &left.with_opt(false)), (&b, &right.with_opt(false)));
            return match is_weak {
                true => format!("{a_occurs} /\\ {b_occurs} /\\ {values}"),
                false => format!("{a_occurs} = {b_occurs} /\\ ({a_occurs} -> {values})"),
            };
        }
        if left.as_array().is_some() {
            let (index, inner) = (format!("i{}", self.depth), Comparison { depth: self.depth + 1, ..self });
            let at = |array: &str| format!("array1d({array})[{index}]");
            let elements = inner.agree((&at(a), left.element()), (&at(b), right.element()));
            return format!("length({a}) = length({b}) /\\ forall({index} in 1..length({a}))({elements})");
        }
        let both = fields(left).into_iter().zip(fields(right));
        let each = both.map(|((field, left), (_, right))| {
            self.agree((&field_of(a, &field), left), (&field_of(b, &field), right))
        });
        each.collect::<Vec<_>>().join(" /\\ ")
    }
}

impl Lowering<'_> {
    /// A field of an absent tuple or record is absent. On an array, it is read from each element.
    pub fn optional_field(&mut self, expr: ExprId, of: ExprId, field: Field) -> Lowered {
        let (span, whole, result) = (self.ast[expr].span, self.typing.of(of), self.typing.of(expr).element());
        let name = match field {
            Field::Position(position) => position.to_string(),
            Field::Name(name) => quoted_if_needed(name.as_str()).into(),
        };
        let Some((_, ty)) = fields(whole.element()).into_iter().find(|(field, _)| *field == name) else {
            return refuse(span, format!("this field of `{whole}`"));
        };
        let (present, absent) =
            (self.convert(format!("(a.2).{name}"), ty, result, span)?, self.absent(result, span)?);
        let body = format!("if a.1 then {present} else {absent} endif");
        let mut helper = self.helpers.define("field", &[whole.element().clone()], result, &body);
        if whole.as_array().is_some() {
            let (array, body) =
                (array_of(whole.element().clone()), format!("arrayXd(a, [{helper}(e) | e in a])"));
            helper = self.helpers.define("field", &[array], &array_of(result.clone()), &body);
        }
        Ok(format!("{helper}({})", self.lower(of)?))
    }

    /// The coercion between two tuples or records that are both optional, or both not.
    pub fn convert_fields(&mut self, text: &str, given: &Type, wanted: &Type, span: Span) -> Lowered {
        let whole = if given.opt { "a.2" } else { "a" };
        let values = (fields(given).into_iter().zip(fields(wanted)))
            .map(|((field, given), (_, wanted))| self.convert(field_of(whole, &field), given, wanted, span));
        let value = literal(wanted, values.collect::<Lowered<_>>()?);
        let body = if given.opt { format!("(a.1, {value})") } else { value };
        Ok(format!("{}({text})", self.helpers.define("widen", std::slice::from_ref(given), wanted, &body)))
    }
}
