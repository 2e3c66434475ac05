//! What is known of a decision so far.

use super::Eager;
use crate::eval::machine::Machine;
use crate::eval::stop::{Outcome, error};
use crate::eval::value::Value;
use crate::int_set::IntSet;
use crate::model::Model;
use crate::syntax::{BinaryOp, ExprKind};
use crate::terms::Lit;
use crate::typing::Target;

pub(super) fn named(name: &str) -> Option<Eager> {
    Some(match name {
        "lb" | "ub" => |machine, site, values| {
            let mut end = |value: &Value| {
                machine.bounds(value).map(|(low, high)| if site.name == "lb" { low } else { high })
            };
            if let Value::Array(array) = &values[0] { array.map(end) } else { end(&values[0]) }
        },
        "lb_array" | "ub_array" => |machine, site, values| {
            let is_upper = site.name == "ub_array";
            let mut result: Option<Value> = None;
            for element in values[0].elements()?.iter().filter(|it| **it != Value::Absent) {
                let (low, high) = machine.bounds(element)?;
                result = Some(match (result, if is_upper { high } else { low }) {
                    (None, end) => end,
                    (Some(all), end) if end.is_set() => machine.set_operation(
                        if is_upper { BinaryOp::Union } else { BinaryOp::Intersect },
                        &all,
                        &end,
                    )?,
                    (Some(all), end) => {
                        if (machine.at_most(&all, &end)? == Lit::TRUE) == is_upper {
                            end
                        } else {
                            all
                        }
                    }
                });
            }
            match result {
                None if site.result_type().is_set() => Ok(Value::Set(IntSet::default())),
                None if !values[0].elements()?.is_empty() => Ok(Value::Int(0)),
                other => other.map_or_else(|| error(format!("`{}` of an empty array", site.name)), Ok),
            }
        },
        "dom" => |machine, _, values| machine.domain(&values[0]).map(Value::Set),
        "mznlint_declared" => |machine, _, values| {
            let (occurs, inner) = values[0].parts();
            match machine.before_pinning(inner) {
                Some((_, _, Some(domain))) => Ok(Value::Set(domain)),
                _ if machine.terms.truth(occurs) == Some(false) => Ok(Value::Set(IntSet::default())),
                _ => machine.domain(inner).map(Value::Set),
            }
        },
        "dom_size" => |machine, _, values| {
            machine.domain(&values[0]).and_then(|it| machine.cardinality(&Value::Set(it)))
        },
        "dom_array" | "dom_array_occurring" | "dom_bounds_array" => |machine, site, values| {
            let domains: Vec<IntSet> =
                values[0].elements()?.iter().map(|it| machine.domain(it)).collect::<Outcome<_>>()?;
            let all = IntSet::from_ranges(domains.iter().flat_map(|it| it.ranges().iter().copied()));
            Ok(Value::Set(
                all.bounds()
                    .filter(|_| site.name == "dom_bounds_array")
                    .map_or(all.clone(), |(low, high)| IntSet::range(low, high)),
            ))
        },
        "has_bounds" => |machine, _, values| {
            let (low, high) = machine.bounds(&values[0])?;
            Ok(Value::Bool(low.float()?.is_finite() && high.float()?.is_finite()))
        },
        "has_ub_set" => |_, _, _| Ok(Value::Bool(true)),
        "is_fixed" => |machine, _, values| Ok(Value::Bool(machine.settled(&values[0]).is_fixed())),
        "fix" => |machine, _, values| match machine.settled(&values[0]) {
            value if value.is_fixed() => Ok(value),
            _ => error("`fix` is given a decision that has no value yet"),
        },
        "is_same" => {
            |machine, _, values| Ok(Value::Bool(machine.settled(&values[0]) == machine.settled(&values[1])))
        }
        _ => return None,
    })
}

/// Whether the model's own text asks what a decision could be: by reflection, or by ranging over a variable set.
pub fn sees_bounds(model: &Model) -> bool {
    let (ast, typing) = (&model.ast, &model.typing);
    ast.expr_ids().any(|expr| match (&ast[expr].kind, typing.target(expr)) {
        // As functions, these take their result's index set from their argument's bounds.
        (ExprKind::Call(call), Target::Library(_))
            if call.name == "bin_packing_load" || call.name == "inverse" =>
        {
            typing.of(expr).as_array().is_some() && typing.of(expr).has_var()
        }
        (ExprKind::Call(call), Target::Library(_)) => {
            call.name != "fix" && named(call.name.as_str()).is_some()
        }
        (ExprKind::Comprehension(it), _) => {
            it.generators.iter().any(|it| typing.of(it.source).is_set() && typing.of(it.source).var)
        }
        _ => false,
    })
}

impl Machine<'_> {
    /// What a pinned variable could be.
    fn before_pinning(&self, value: &Value) -> Option<(Value, Value, Option<IntSet>)> {
        let declared = self.declared_domains.as_ref()?;
        match value {
            Value::VarInt(sum) if let ([(1, var)], 0) = (&sum.terms[..], sum.constant) => {
                let (low, high) = declared.get(var)?.bounds()?;
                Some((Value::Int(low), Value::Int(high), declared.get(var).cloned()))
            }
            Value::VarBool(_) => Some((Value::Bool(false), Value::Bool(true), Some(IntSet::range(0, 1)))),
            Value::VarSet(members) => Some((
                Value::Set(IntSet::default()),
                Value::Set(members.iter().map(|it| it.0).collect()),
                None,
            )),
            _ => None,
        }
    }

    /// The values that it can take where it occurs.
    fn domain(&mut self, value: &Value) -> Outcome<IntSet> {
        match value.parts().1 {
            Value::Absent => Ok(IntSet::default()),
            inner
                if self.unit.is_model()
                    && let Some((_, _, Some(domain))) = self.before_pinning(inner) =>
            {
                Ok(domain)
            }
            &Value::Int(value) => Ok(IntSet::range(value, value)),
            inner => {
                let sum = self.sum(inner)?;
                Ok(self.terms.sum_domain(&self.terms.normalised(sum)?))
            }
        }
    }

    pub(in crate::eval) fn bounds(&mut self, value: &Value) -> Outcome<(Value, Value)> {
        if self.unit.is_model()
            && let Some((low, high, _)) = self.before_pinning(value.parts().1)
        {
            return Ok((low, high));
        }
        Ok(match &self.settled(value.parts().1) {
            Value::Absent => (Value::Int(0), Value::Int(0)),
            Value::VarBool(_) => (Value::Bool(false), Value::Bool(true)),
            Value::VarInt(sum) => self
                .terms
                .sum_domain(sum)
                .bounds()
                .map_or((Value::Int(0), Value::Int(0)), |it| (Value::Int(it.0), Value::Int(it.1))),
            Value::VarFloat(sum) => {
                let (low, high) = self.terms.float_bounds(sum);
                (Value::Float(low), Value::Float(high))
            }
            Value::VarSet(members) => {
                let certain = members.iter().filter(|it| it.1 == Lit::TRUE);
                (
                    Value::Set(certain.map(|it| it.0).collect()),
                    Value::Set(members.iter().map(|it| it.0).collect()),
                )
            }
            fixed => (fixed.clone(), fixed.clone()),
        })
    }
}
