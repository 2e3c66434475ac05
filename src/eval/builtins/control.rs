//! Builtins that decide which of their arguments are evaluated, and in which context.

use super::{Lazy, Site};
use crate::eval::hooks::Globals;
use crate::eval::machine::Machine;
use crate::eval::show::Style;
use crate::eval::stop::{Outcome, error};
use crate::eval::value::Value;
use crate::library;
use crate::syntax::ExprId;
use crate::terms::Lit;

pub(super) fn named(name: &str) -> Option<Lazy> {
    Some(match name {
        "assert" => |machine, site| match machine.condition(site.arguments[0])? {
            Lit::FALSE => {
                let message = machine.eval(site.arguments[1])?;
                Err(machine.failed_assertion(site.arguments[0], message.text()?))
            }
            _ => passed_on(machine, site.arguments.get(2)),
        },
        "abort" => {
            |machine, site| error(format!("aborted: {}", machine.eval(site.arguments[0])?.text()?.trim_end()))
        }
        "assert_dbg" | "trace_dbg" | "trace_to_json_section" | "mzn_trace_to_section" => {
            |_, _| Ok(Value::Bool(true))
        }
        "trace" | "trace_stdout" | "trace_logstream" => |machine, site| trace(machine, site.arguments),
        "trace_to_section" => |machine, site| trace(machine, &site.arguments[1..]),
        "trace_exp" => |machine, site| {
            let value = machine.eval(site.arguments[0])?;
            let shown = machine.show(&value, site.argument_type(0), Style::Plain)?;
            machine.traced.extend([&shown, "\n"]);
            Ok(value)
        },
        "annotate" => |machine, site| passed_on(machine, site.arguments.first()),
        _ if library::switch_that_ignores(name).is_some() => |machine, site| {
            let is_ignored = machine.ignores(site.name)?;
            passed_on(machine, site.arguments.first().filter(|_| !is_ignored))
        },
        "mzn_in_root_context" => |machine, _| Ok(Value::Bool(machine.is_root_body)),
        "mznlint_propagates" => {
            |machine, _| Ok(Value::Bool(machine.is_root_body && machine.globals == Globals::Propagators))
        }
        "output_to_section" | "output_to_json_section" => print,
        _ => return None,
    })
}

fn passed_on(machine: &mut Machine<'_>, result: Option<&ExprId>) -> Outcome<Value> {
    result.map_or(Ok(Value::Bool(true)), |&it| machine.eval(it))
}

fn trace(machine: &mut Machine<'_>, arguments: &[ExprId]) -> Outcome<Value> {
    let message = machine.eval(arguments[0])?;
    machine.traced.push_str(message.text()?);
    passed_on(machine, arguments.get(1))
}

/// It prints with each solution, so nothing is evaluated while decisions are open.
fn print(machine: &mut Machine<'_>, site: &Site<'_>) -> Outcome<Value> {
    if machine.has_solution {
        let (section, value) = (machine.eval(site.arguments[0])?, machine.eval(site.arguments[1])?);
        if site.name == "output_to_section" {
            machine.printed.push_text(section.text()?, value.text()?.to_owned());
        } else {
            let json = machine.json(&value, site.argument_type(1))?;
            machine.printed.push_json(section.text()?, json);
        }
    }
    Ok(Value::Bool(true))
}
