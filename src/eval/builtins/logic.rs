//! Quantifiers, and the tests of optional values.

use super::{Eager, Site};
use crate::eval::machine::Machine;
use crate::eval::stop::Outcome;
use crate::eval::value::Value;
use crate::terms::Lit;
use crate::typing::Scalar;

pub(super) fn named(name: &str) -> Option<Eager> {
    Some(match name {
        "forall" => |machine, _, values| {
            conditions(machine, &values[0], true).map(|all| machine.terms.and(all).into())
        },
        "exists" => |machine, _, values| {
            conditions(machine, &values[0], false).map(|all| machine.terms.or(all).into())
        },
        "xorall" | "iffall" => |machine, site, values| {
            let start = Lit::from(site.name == "iffall");
            let parity = conditions(machine, &values[0], false)?
                .into_iter()
                .fold(start, |so_far, it| !machine.terms.iff(so_far, it));
            or_any_absent(machine, vec![parity], values)
        },
        "clause" => |machine, _, values| {
            let (positive, negative) =
                (conditions(machine, &values[0], false)?, conditions(machine, &values[1], false)?);
            or_any_absent(
                machine,
                positive.into_iter().chain(negative.into_iter().map(|it| !it)).collect(),
                values,
            )
        },
        "occurs" => |_, _, values| Ok(values[0].parts().0.into()),
        "absent" => |_, _, values| Ok((!values[0].parts().0).into()),
        "deopt" => |machine, site, values| match &values[0] {
            Value::Array(array) => array.map(|element| deopt(machine, site, element)),
            value => deopt(machine, site, value),
        },
        _ => return None,
    })
}

fn conditions(machine: &mut Machine<'_>, array: &Value, absent: bool) -> Outcome<Vec<Lit>> {
    array.elements()?.iter().map(|element| machine.or_else(element, absent)).collect()
}

/// In MiniZinc an absent decision hides a zero. The library's bodies guard each `deopt`, and need none.
fn deopt(machine: &mut Machine<'_>, site: &Site<'_>, value: &Value) -> Outcome<Value> {
    if site.argument_type(0).has_var() && !machine.unit.ast[site.call].span.in_library() {
        let result = site.result_type();
        let zero = match result.as_scalar().or_else(|| result.element().as_scalar()) {
            Some(Scalar::Bool) => Some(Value::Bool(false)),
            Some(Scalar::Float) => Some(Value::Float(0.0)),
            Some(Scalar::Int | Scalar::Enum(_)) => Some(Value::Int(0)),
            _ => None,
        };
        if let Some(zero) = zero {
            return machine.or_value(value, &zero);
        }
    }
    machine
        .demand(value.parts().0, "`deopt` of an absent value is undefined")
        .map(|()| value.parts().1.clone())
}

fn or_any_absent(machine: &mut Machine<'_>, mut options: Vec<Lit>, arrays: &[Value]) -> Outcome<Value> {
    for array in arrays {
        options.extend(array.elements()?.iter().map(|element| !element.parts().0));
    }
    Ok(machine.terms.or(options).into())
}
