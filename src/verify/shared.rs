//! The decisions that both models declare, and one set of variables that can stand for both.

use std::collections::BTreeSet;

use rustc_hash::FxHashMap;

use super::changes::Changes;
use super::unknown;
use crate::eval::{Limits, Machine, Outcome, Value};
use crate::int_set::IntSet;
use crate::model::Model;
use crate::syntax::{DeclId, DeclKind, Symbol};
use crate::terms::{FloatSum, Lit, Sum, Terms};
use crate::typing::{Kind, Scalar, Type};

/// Each top-level declaration that both have, as the first and the second declares it.
pub(super) fn common_declarations(models: &[Model; 2]) -> Vec<[DeclId; 2]> {
    let [before, after] = models.each_ref().map(|it| &it.ast);
    let by_name: FxHashMap<Symbol, DeclId> = after.top_level_decls().map(|it| (after[it].name, it)).collect();
    let values = before.top_level_decls().filter(|&it| before[it].kind != DeclKind::Alias);
    values.filter_map(|it| Some([it, *by_name.get(&before[it].name)?])).collect()
}

/// What a solution assigns. A name that one model fixes and the other decides is among them.
pub(super) fn common_decisions(
    models: &[Model; 2],
    changes: &Changes,
    limits: Limits,
) -> Outcome<Vec<[DeclId; 2]>> {
    let mut decisions = common_declarations(models);
    decisions.retain(|pair| (0..2).any(|side| models[side].typing.of_decl(pair[side]).has_var()));
    let mut enums: BTreeSet<[Symbol; 2]> = BTreeSet::new();
    for pair in &decisions {
        let [a, b] =
            [0, 1].map(|side| models[side].typing.of_decl(pair[side]).with_var(false).with_opt(false));
        if a.without_enums() != b.without_enums() {
            return unknown(format!(
                "`{}` is `{a}` in one model and `{b}` in the other",
                models[0].ast[pair[0]].name
            ));
        }
        enums.extend(scalars(&a).into_iter().zip(scalars(&b)).filter_map(|pair| match pair {
            (Scalar::Enum(a), Scalar::Enum(b)) if a != b || changes.has(a) => Some([a, b]),
            _ => None,
        }));
    }
    // Members are compared by position, which says nothing once another member stands there.
    for names in enums {
        let [a, b] = [0, 1]
            .map(|side| Machine::new(&models[side], Terms::default(), limits).member_names(names[side]));
        if a? != b? {
            return unknown(match names {
                [a, b] if a == b => format!("the enum `{a}` has other members in each model"),
                [a, b] => format!(
                    "a decision variable rests on `{a}` in one model and on `{b}`, with other members, in the other"
                ),
            });
        }
    }
    Ok(decisions)
}

/// Of its values and its indices, in an order that only the type's structure decides.
fn scalars(ty: &Type) -> Vec<Scalar> {
    match &ty.kind {
        Kind::Scalar(scalar) | Kind::Set(scalar) => vec![*scalar],
        Kind::Array(array) => [array.indices.clone(), scalars(&array.element)].concat(),
        _ => ty.field_types().into_iter().flat_map(scalars).collect(),
    }
}

/// New variables in `terms` that can take every value that either of two values, each in its own terms, can.
pub(super) fn covering(terms: &mut Terms, values: [(&Value, &Terms); 2]) -> Outcome<Value> {
    let [(a, a_terms), (b, b_terms)] = values;
    let mut both = |a: &Value, b: &Value| covering(terms, [(a, a_terms), (b, b_terms)]);
    Ok(match (a, b) {
        _ if a.is_fixed() && a == b => a.clone(),
        _ if a.is_optional() || b.is_optional() => {
            let inner = match (a.parts().1, b.parts().1) {
                (Value::Absent, only) => covering(terms, [(only, b_terms); 2])?,
                (only, Value::Absent) => covering(terms, [(only, a_terms); 2])?,
                (a, b) => both(a, b)?,
            };
            Value::optional(terms.free_condition(), inner)
        }
        (Value::Array(a), Value::Array(b)) if a.has_shape_of(b) => Value::array(
            a.dimensions.clone(),
            a.elements.iter().zip(b.elements.iter()).map(|(a, b)| both(a, b)).collect::<Outcome<_>>()?,
        ),
        (Value::Fields(a), Value::Fields(b)) => {
            Value::Fields(a.iter().zip(b.iter()).map(|(a, b)| both(a, b)).collect::<Outcome<_>>()?)
        }
        _ if a.is_boolean() && b.is_boolean() => terms.free_condition().into(),
        _ if a.is_float() || b.is_float() => {
            let [a, b] = values.map(|(value, terms)| match value {
                Value::VarFloat(sum) => terms.float_bounds(sum),
                other => other.float().map_or((f64::NEG_INFINITY, f64::INFINITY), |it| (it, it)),
            });
            FloatSum::from(terms.free_float(a.0.min(b.0), a.1.max(b.1))).into()
        }
        _ => {
            let (Some(one), Some(other)) = (possible(a, a_terms), possible(b, b_terms)) else {
                return unknown("a decision variable has another shape in each model");
            };
            match one.union(&other) {
                all if a.is_set() && all.len() > 1 << 20 => return unknown("a set is too large to compare"),
                all if a.is_set() => Value::VarSet(
                    all.iter()
                        .map(|member| (member, terms.free_condition()))
                        .collect::<Vec<(i64, Lit)>>()
                        .into(),
                ),
                all => Sum::from(terms.free_integer(all)).into(),
            }
        }
    })
}

/// The values that a number can take, or the members that a set can have.
fn possible(value: &Value, terms: &Terms) -> Option<IntSet> {
    match value {
        &Value::Int(value) => Some(IntSet::range(value, value)),
        Value::Bool(_) | Value::VarBool(_) => Some(IntSet::range(0, 1)),
        Value::VarInt(sum) => Some(terms.sum_domain(sum)),
        Value::Set(set) => Some(set.clone()),
        Value::VarSet(members) => Some(members.iter().map(|it| it.0).collect()),
        _ => None,
    }
}
