//! Sums, extremes, rounding, the functions of floats, and enums as numbers.

use super::{Eager, Site};
use crate::eval::machine::Machine;
use crate::eval::stop::{Outcome, error, undefined, unsupported};
use crate::eval::value::Value;
use crate::int_set::IntSet;
use crate::syntax::{BinaryOp, Symbol};
use crate::terms::{FloatSum, Lit, Sum};

pub(super) fn named(name: &str) -> Option<Eager> {
    Some(match name {
        "sum" | "count" => |machine, site, values| {
            if let [array] = values {
                sum(machine, array)
            } else {
                unsupported(format!("this form of `{}`", site.name))
            }
        },
        "product" => |machine, site, values| {
            let one = if site.result_type().has_float() && values[0].is_fixed() {
                Value::Float(1.0)
            } else {
                Value::Int(1)
            };
            values[0]
                .elements()?
                .iter()
                .try_fold(one, |product, it| machine.lifted_arithmetic(BinaryOp::Mul, product, it))
        },
        "min" | "max" | "min_weak" | "max_weak" => extreme,
        "abs" => |machine, _, values| machine.lifted(&values[0], absolute),
        "pow" => |machine, site, values| match site.result_type().has_float() {
            true => machine.float_power(&values[0], &values[1]),
            false => machine.arithmetic(BinaryOp::Pow, values[0].clone(), &values[1]),
        },
        // Whatever wants a number takes these as they are.
        "bool2int" | "bool2float" | "int2float" | "enum2int" | "index2int" => |machine, site, values| {
            if let [value, number] = values {
                machine.equal(value, number).map(Value::from)
            } else {
                converted(site, &values[0])
            }
        },
        "ceil" | "floor" | "round" => rounded,
        "log" => |_, _, values| real(values[1].float()?.ln() / values[0].float()?.ln(), "log"),
        "to_enum" => |machine, site, values| {
            let (first, last) = machine.ends_of(site.result_type())?;
            let allowed = if first == 1 { IntSet::range(first, last) } else { values[0].int_set()?.clone() };
            within(machine, &values[1], &allowed)
        },
        "enum_next" | "enum_prev" => |machine, site, values| {
            let allowed = match values {
                [set, _] => set.int_set()?.clone(),
                _ => enum_of(machine, site)?,
            };
            let step = Value::Int(if site.name == "enum_next" { 1 } else { -1 });
            let moved =
                machine.lifted_arithmetic(BinaryOp::WeakAdd, values[values.len() - 1].clone(), &step)?;
            within(machine, &moved, &allowed)
        },
        "enum_of" => |machine, site, _| enum_of(machine, site).map(Value::Set),
        _ if float_function(name).is_some() => |machine, site, values| {
            machine.lifted(&values[0], |machine, value| match value.float() {
                Ok(value) => real(float_function(site.name).map_or(f64::NAN, |it| it(value)), site.name),
                Err(_) => {
                    let argument = confined_argument(machine, site.name, value)?;
                    Ok(machine
                        .terms
                        .float_call(Symbol::new(&format!("float_{}", site.name)).as_str(), vec![argument])
                        .into())
                }
            })
        },
        _ => return None,
    })
}

fn float_function(name: &str) -> Option<fn(f64) -> f64> {
    Some(match name {
        "sqrt" => f64::sqrt,
        "exp" => f64::exp,
        "ln" => f64::ln,
        "log2" => f64::log2,
        "log10" => f64::log10,
        "sin" => f64::sin,
        "cos" => f64::cos,
        "tan" => f64::tan,
        "asin" => f64::asin,
        "acos" => f64::acos,
        "atan" => f64::atan,
        "sinh" => f64::sinh,
        "cosh" => f64::cosh,
        "tanh" => f64::tanh,
        "asinh" => f64::asinh,
        "acosh" => f64::acosh,
        "atanh" => f64::atanh,
        _ => return None,
    })
}

/// Demands that the function be defined on a decision, and gives an argument on which it always is.
fn confined_argument(machine: &mut Machine<'_>, function: &str, value: &Value) -> Outcome<FloatSum> {
    use BinaryOp::{Ge, Gt, Le, Lt};
    let argument = machine.float_sum(value)?;
    let (ends, inside): (&[(BinaryOp, f64)], f64) = match function {
        "sqrt" => (&[(Ge, 0.0)], 1.0),
        "ln" | "log2" | "log10" => (&[(Gt, 0.0)], 1.0),
        "asin" | "acos" => (&[(Ge, -1.0), (Le, 1.0)], 0.0),
        "acosh" => (&[(Ge, 1.0)], 1.0),
        "atanh" => (&[(Gt, -1.0), (Lt, 1.0)], 0.0),
        _ => return Ok(argument),
    };
    let (low, high) = machine.terms.float_bounds(&argument);
    let mut conditions = Vec::new();
    for &(op, end) in ends {
        let worst = Value::Float(if matches!(op, Ge | Gt) { low } else { high });
        if machine.compare(op, &worst, &Value::Float(end))? != Lit::TRUE {
            conditions.push(machine.compare(op, value, &Value::Float(end))?);
        }
    }
    let is_defined = machine.terms.and(conditions);
    machine.demand(is_defined, format_args!("`{function}` has no finite value here"))?;
    Ok(match machine.is_root || is_defined == Lit::TRUE {
        true => argument,
        false => machine.terms.choose_float(is_defined, argument, inside.into()),
    })
}

fn real(value: f64, function: &str) -> Outcome<Value> {
    if value.is_finite() {
        Ok(Value::Float(value))
    } else {
        undefined(format!("`{function}` has no finite value here"))
    }
}

fn converted(site: &Site<'_>, value: &Value) -> Outcome<Value> {
    match value {
        Value::Array(array) => array.map(|element| converted(site, element)),
        Value::Bool(_) | Value::Int(_) if site.name.ends_with("2float") => value.float().map(Value::Float),
        &Value::Bool(value) if site.name == "bool2int" => Ok(Value::Int(value.into())),
        _ => Ok(value.clone()),
    }
}

fn sum(machine: &mut Machine<'_>, array: &Value) -> Outcome<Value> {
    let elements = array.elements()?;
    if elements.iter().any(Value::is_float) {
        let mut total = FloatSum::default();
        for element in elements.iter() {
            let term = machine.or_value(element, &Value::Int(0))?;
            total = total.plus(1.0, &machine.float_sum(&term)?);
        }
        return Ok(total.normalised().into());
    }
    let mut total = Sum::default();
    for element in elements.iter() {
        match element {
            Value::VarInt(term) => total.add(1, term)?,
            _ => {
                let term =
                    if element.is_optional() { &machine.or_value(element, &Value::Int(0))? } else { element };
                total.add(1, &machine.sum(term)?)?;
            }
        }
    }
    Ok(machine.terms.normalised(total)?.into())
}

fn absolute(machine: &mut Machine<'_>, value: &Value) -> Outcome<Value> {
    if value.is_float() {
        let (is_negative, negated) = (
            !machine.at_most(&Value::Int(0), value)?,
            machine.arithmetic(BinaryOp::Sub, Value::Float(0.0), value)?,
        );
        return machine.choose(is_negative, &negated, value);
    }
    let sum = machine.sum(value)?;
    Ok(machine.terms.absolute(sum)?.into())
}

fn extreme(machine: &mut Machine<'_>, site: &Site<'_>, values: &[Value]) -> Outcome<Value> {
    let is_greatest = site.name.starts_with("max");
    let why = format_args!("`{}` of nothing is undefined", site.name);
    let candidates: Vec<Value> = match values {
        [Value::Set(set)] if site.argument_type(0).as_array().is_none() => {
            return set.bounds().map_or_else(
                || undefined(why.to_string()),
                |(low, high)| Ok(Value::Int(if is_greatest { high } else { low })),
            );
        }
        [Value::VarSet(members)] => {
            members.iter().map(|&(member, is_in)| Value::optional(is_in, Value::Int(member))).collect()
        }
        [array] => array.elements()?.iter().filter(|it| **it != Value::Absent).cloned().collect(),
        _ => values.to_vec(),
    };
    let some_occurs = if candidates.iter().any(|it| !it.is_optional()) {
        Lit::TRUE
    } else {
        machine.terms.or(candidates.iter().map(|it| it.parts().0))
    };
    let is_weak = site.name.ends_with("_weak");
    if some_occurs != Lit::TRUE && !is_weak {
        machine.demand(some_occurs, why)?;
    }
    if candidates.is_empty() {
        return Ok(Value::Absent);
    }
    let best = best_of(machine, candidates, is_greatest)?;
    Ok(if is_weak { Value::optional(some_occurs, best) } else { best })
}

fn best_of(machine: &mut Machine<'_>, candidates: Vec<Value>, is_greatest: bool) -> Outcome<Value> {
    let is_integer = |it: &Value| {
        matches!(it.parts().1, Value::Int(_) | Value::Bool(_) | Value::VarInt(_) | Value::VarBool(_))
    };
    if candidates.iter().all(is_integer) && !candidates.iter().all(Value::is_fixed) {
        let mut sums: Vec<Sum> =
            candidates.iter().map(|it| machine.sum(it.parts().1)).collect::<Outcome<_>>()?;
        let hull: IntSet =
            IntSet::from_ranges(sums.iter().filter_map(|it| machine.terms.sum_domain(it).bounds()));
        // An absent candidate stands in as the worst value of all.
        if let Some((low, high)) =
            hull.bounds().filter(|_| hull.is_finite() || !candidates.iter().any(Value::is_optional))
        {
            for (sum, candidate) in sums.iter_mut().zip(&candidates).filter(|it| it.1.is_optional()) {
                *sum = machine.terms.choose(
                    candidate.parts().0,
                    sum.clone(),
                    if is_greatest { low } else { high }.into(),
                )?;
            }
            return Ok(machine.terms.extreme(sums, is_greatest)?.into());
        }
    }
    let (mut has_best, mut best) = (Lit::FALSE, candidates[0].parts().1.clone());
    for candidate in &candidates {
        let (occurs, value) = candidate.parts();
        let is_worse =
            if is_greatest { machine.at_most(value, &best)? } else { machine.at_most(&best, value)? };
        let loses = machine.terms.and([has_best, is_worse]);
        let wins = machine.terms.and([occurs, !loses]);
        (has_best, best) = (machine.terms.or([has_best, occurs]), machine.choose(wins, value, &best)?);
    }
    Ok(best)
}

fn rounded(machine: &mut Machine<'_>, site: &Site<'_>, values: &[Value]) -> Outcome<Value> {
    let round: fn(f64) -> f64 = match site.name {
        "ceil" => f64::ceil,
        "floor" => f64::floor,
        _ => f64::round,
    };
    match &values[0] {
        value if !value.is_float() => Ok(value.clone()),
        &Value::Float(value) if value.abs() < 2f64.powi(63) => Ok(Value::Int(round(value) as i64)),
        Value::Float(_) => error("this is too large for an integer"),
        value => {
            let sum = machine.float_sum(value)?;
            let (low, high) = machine.terms.float_bounds(&sum);
            let result = Value::from(Sum::from(
                machine.terms.free_integer(IntSet::range(round(low) as i64, round(high) as i64)),
            ));
            // Halves round away from 0.
            let (below, above, is_closed_below) = match site.name {
                "ceil" => (-1.0, 0.0, Lit::FALSE),
                "floor" => (0.0, 1.0, Lit::TRUE),
                _ => (-0.5, 0.5, machine.at_most(&Value::Int(0), value)?),
            };
            let excess = machine.arithmetic(BinaryOp::Sub, value.clone(), &result)?;
            for (is_closed, ops) in [
                (is_closed_below, [BinaryOp::Ge, BinaryOp::Lt]),
                (!is_closed_below, [BinaryOp::Gt, BinaryOp::Le]),
            ] {
                for (op, end) in ops.into_iter().zip([below, above]) {
                    let holds = machine.compare(op, &excess, &Value::Float(end))?;
                    machine.terms.require_if(is_closed, holds);
                }
            }
            Ok(result)
        }
    }
}

fn enum_of(machine: &mut Machine<'_>, site: &Site<'_>) -> Outcome<IntSet> {
    match machine.ends_of(site.result_type())? {
        (1, last) => Ok(IntSet::range(1, last)),
        // Inside one of the library's generic functions, the enum is not known.
        _ if !machine.unit.is_model() => {
            unsupported(format!("`{}` of a `$$` value without its enum", site.name))
        }
        _ => Ok(IntSet::all()),
    }
}

fn within(machine: &mut Machine<'_>, value: &Value, allowed: &IntSet) -> Outcome<Value> {
    const OUTSIDE: &str = "this is outside its enum";
    match value {
        Value::Array(array) => array.map(|element| within(machine, element, allowed)),
        _ if value.is_set() => {
            let is_inside =
                machine.set_operation(BinaryOp::Subset, value, &Value::Set(allowed.clone()))?.lit()?;
            machine.demand(is_inside, OUTSIDE).map(|()| value.clone())
        }
        _ => machine.lifted(value, |machine, value| {
            machine.sum(value).and_then(|sum| machine.confine(sum, allowed, OUTSIDE)).map(Value::from)
        }),
    }
}
