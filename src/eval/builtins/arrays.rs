//! Shapes of arrays, sorting, and sets as collections.

use std::cmp::Ordering;

use super::{Eager, Site};
use crate::eval::access::{contiguous, slice};
use crate::eval::machine::Machine;
use crate::eval::shapes::{element_count, spell_dimensions};
use crate::eval::stop::{Outcome, Violation, error, unsupported};
use crate::eval::value::{Array, Value};
use crate::int_set::IntSet;
use crate::syntax::BinaryOp;

pub(super) fn named(name: &str) -> Option<Eager> {
    Some(match name {
        "length" => |_, _, values| Ok(Value::Int(values[0].elements()?.len() as i64)),
        "index_sets_agree" => {
            |_, _, values| Ok(Value::Bool(values[0].as_array()?.has_shape_of(&*values[1].as_array()?)))
        }
        _ if name == "index_set" || name.strip_prefix("index_set_").is_some_and(|it| it.contains("of")) => {
            |_, site, values| {
                let at = site
                    .name
                    .strip_prefix("index_set_")
                    .and_then(|it| it[..1].parse::<usize>().ok())
                    .unwrap_or(1);
                let (first, last) = values[0].as_array()?.dimensions.get(at - 1).copied().unwrap_or((1, 0));
                Ok(Value::Set(IntSet::range(first, last)))
            }
        }
        "array1d" | "array2d" | "array3d" | "array4d" | "array5d" | "array6d" => |_, _, values| match values
            .split_last()
        {
            Some((array, [])) => array.as_array().map(|it| it.reshaped(vec![(1, it.elements.len() as i64)])),
            Some((array, sets)) if sets.iter().all(Value::is_set) => reshaped(&*array.as_array()?, sets),
            _ => unsupported("lists of indices here"),
        },
        "arrayXd" => |_, _, values| fitted(&*values[1].as_array()?, values[0].as_array()?.dimensions.clone()),
        "slice_1d" | "slice_2d" | "slice_3d" | "slice_4d" | "slice_5d" | "slice_6d" => |_, _, values| {
            reshaped(&*slice(&*values[0].as_array()?, &values[1].elements()?)?.as_array()?, &values[2..])
        },
        "row" => {
            |_, _, values| slice(&*values[0].as_array()?, &[values[1].clone(), Value::Set(IntSet::all())])
        }
        "col" => {
            |_, _, values| slice(&*values[0].as_array()?, &[Value::Set(IntSet::all()), values[1].clone()])
        }
        "reverse" => |_, _, values| {
            values[0]
                .as_array()
                .map(|it| Value::array(it.dimensions.clone(), it.elements.iter().rev().cloned().collect()))
        },
        "sort" | "sort_by" | "arg_sort" => sorted,
        "card" => |machine, _, values| machine.cardinality(&values[0]),
        "array_union" | "array_intersect" => |machine, site, values| {
            let op = if site.name == "array_union" { BinaryOp::Union } else { BinaryOp::Intersect };
            let sets = values[0].elements()?;
            if op == BinaryOp::Union
                && let Ok(fixed) = sets.iter().map(Value::int_set).collect::<Outcome<Vec<_>>>()
            {
                return Ok(Value::Set(IntSet::from_ranges(
                    fixed.into_iter().flat_map(IntSet::ranges).copied(),
                )));
            }
            let Some((first, rest)) = sets.split_first() else { return Ok(Value::Set(IntSet::default())) };
            rest.iter().try_fold(first.clone(), |all, set| machine.set_operation(op, &all, set))
        },
        "array2set" => |machine, _, values| machine.set_of(&values[0].elements()?),
        "set2array" => |_, _, values| values[0].as_array().map(Value::Array),
        "set2iter" => |machine, _, values| {
            Ok(Value::list(
                machine
                    .possible_members(&values[0])?
                    .iter()
                    .map(|&(member, is_in)| Value::optional(is_in, Value::Int(member)))
                    .collect(),
            ))
        },
        "set_to_ranges" => |_, _, values| match &values[0] {
            Value::FloatSet(ranges) => {
                Ok(Value::list(ranges.iter().flat_map(|it| [it.0, it.1]).map(Value::Float).collect()))
            }
            set => Ok(Value::list(
                set.int_set()?.ranges().iter().flat_map(|it| [it.0, it.1]).map(Value::Int).collect(),
            )),
        },
        _ => return None,
    })
}

fn reshaped(array: &Array, sets: &[Value]) -> Outcome<Value> {
    fitted(array, sets.iter().map(|set| contiguous(set.int_set()?)).collect::<Outcome<_>>()?)
}

fn fitted(array: &Array, dimensions: Vec<(i64, i64)>) -> Outcome<Value> {
    match element_count(&dimensions)? {
        count if count == array.elements.len() => Ok(array.reshaped(dimensions)),
        count => error(format!(
            "the index sets {} need {count} elements, but there are {}",
            spell_dimensions(&dimensions),
            array.elements.len()
        ))
        .map_err(|stop| stop.violating(Violation::Length)),
    }
}

fn sorted(_: &mut Machine<'_>, site: &Site<'_>, values: &[Value]) -> Outcome<Value> {
    let (array, keys) = (values[0].as_array()?, values[values.len() - 1].elements()?);
    if keys.len() != array.elements.len() {
        return error("the array and its keys differ in length");
    }
    keys.iter().try_for_each(|key| key.float().map(drop))?;
    let mut order: Vec<usize> = (0..keys.len()).collect();
    order.sort_by(|&a, &b| match (&keys[a], &keys[b]) {
        (Value::Int(a), Value::Int(b)) => a.cmp(b),
        (a, b) => a.float().ok().partial_cmp(&b.float().ok()).unwrap_or(Ordering::Equal),
    });
    Ok(match site.name {
        "arg_sort" => {
            Value::list(order.into_iter().map(|at| Value::Int(array.dimensions[0].0 + at as i64)).collect())
        }
        _ => Value::array(
            array.dimensions.clone(),
            order.into_iter().map(|at| array.elements[at].clone()).collect(),
        ),
    })
}
