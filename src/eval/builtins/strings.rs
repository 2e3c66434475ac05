//! Showing values, and working on text.

use super::{Eager, Site};
use crate::eval::automaton::compile;
use crate::eval::limits::Meter;
use crate::eval::machine::Machine;
use crate::eval::show::Style;
use crate::eval::stop::{Outcome, error};
use crate::eval::value::{Value, size};
use crate::syntax::quoted_if_needed;
use crate::typing::{Scalar, Type};

/// No field is padded beyond this.
const WIDEST: u64 = 10_000;

pub(super) fn named(name: &str) -> Option<Eager> {
    Some(match name {
        "show" => |machine, site, values| {
            machine.show(&values[0], site.argument_type(0), Style::Plain).map(Value::from)
        },
        "showDzn" => |machine, site, values| {
            let style = if matches!(values[0], Value::Array(_))
                && site
                    .argument_type(0)
                    .element()
                    .as_scalar()
                    .is_some_and(|it| !matches!(it, Scalar::Enum(_)))
            {
                Style::Plain
            } else {
                Style::Data
            };
            machine.show(&values[0], site.argument_type(0), style).map(Value::from)
        },
        "showDznId" => |_, _, values| Ok(quoted_if_needed(values[0].text()?).into_owned().into()),
        "showJSON" => {
            |machine, site, values| machine.json(&values[0], site.argument_type(0)).map(Value::from)
        }
        "show2d" => |machine, site, values| {
            machine.show_grid(&*values[0].as_array()?, site.argument_type(0), Style::Plain).map(Value::from)
        },
        "show3d" => layers,
        "show_index_sets" => |machine, site, values| {
            machine
                .show_index_sets(&*values[0].as_array()?, site.argument_type(0), Style::Plain)
                .map(|it| format!("[{it}]").into())
        },
        "mznlint_automaton" => automaton,
        "show_int" | "show_float" | "format" | "format_justify_string" => formatted,
        "concat" => |_, _, values| {
            values[0].elements()?.iter().map(Value::text).collect::<Outcome<String>>().map(Value::from)
        },
        "join" => |_, _, values| {
            Ok(values[1]
                .elements()?
                .iter()
                .map(Value::text)
                .collect::<Outcome<Vec<_>>>()?
                .join(values[0].text()?)
                .into())
        },
        "string_length" => |_, _, values| Ok(Value::Int(values[0].text()?.chars().count() as i64)),
        "string_split" => |_, _, values| {
            let (text, separator) = (values[0].text()?, values[1].text()?);
            Ok(Value::list(
                text.split(separator)
                    .filter(|it| !(separator.is_empty() && it.is_empty()))
                    .map(|it| it.to_owned().into())
                    .collect(),
            ))
        },
        "file_path" => |machine, site, _| {
            let span = machine.unit.ast[site.call].span;
            Ok(if span.in_library() {
                String::new()
            } else {
                machine.model.sources.file(span.file).path().display().to_string()
            }
            .into())
        },
        "mzn_compiler_version" => |_, _, _| Ok(Value::Int(210_000)),
        _ => return None,
    })
}

/// With a width, which aligns left if it is negative, and a precision.
fn formatted(machine: &mut Machine<'_>, site: &Site<'_>, values: &[Value]) -> Outcome<Value> {
    let (last, value) = (values.len() - 1, machine.settled(&values[values.len() - 1]));
    let numbers: Vec<i64> = values[..last].iter().map(Value::int).collect::<Outcome<_>>()?;
    if numbers.iter().any(|it| it.unsigned_abs() > WIDEST) || numbers.get(1).is_some_and(|&it| it < 0) {
        return error(format!("a precision must lie in 0..{WIDEST}, and a width within {WIDEST} of 0"));
    }
    let text = match (&value, numbers.get(1).map(|&it| it as usize)) {
        (Value::String(text), precision) if site.name == "format_justify_string" || numbers.is_empty() => {
            text.chars().take(precision.unwrap_or(usize::MAX)).collect()
        }
        (_, Some(precision))
            if value.is_fixed()
                && (site.argument_type(last).kind == Type::FLOAT.kind && !value.is_optional()
                    || value.is_float()
                    || site.name == "show_float") =>
        {
            format!("{:.precision$}", value.float()?)
        }
        _ if site.name == "show_int" => machine.show(&value, &Type::INT, Style::Plain)?,
        _ => machine.show(&value, site.argument_type(last), Style::Plain)?,
    };
    let (is_left, width) = numbers.first().map_or((false, 0), |it| (*it < 0, it.unsigned_abs() as usize));
    Ok(if is_left { format!("{text:<width$}") } else { format!("{text:>width$}") }.into())
}

fn layers(machine: &mut Machine<'_>, site: &Site<'_>, values: &[Value]) -> Outcome<Value> {
    let array = values[0].as_array()?;
    let cells = machine.show_each(&array.elements, site.argument_type(0).element(), Style::Plain)?;
    let (&[_, rows, columns], Some(width)) =
        (&array.dimensions[..], cells.iter().map(|it| it.chars().count()).max())
    else {
        return Ok("[| | | |]".to_owned().into());
    };
    let lines: Vec<String> = cells
        .chunks(size(columns))
        .map(|row| row.iter().map(|it| format!("{it:>width$}")).collect::<Vec<_>>().join(", "))
        .collect();
    let layers: Vec<String> =
        lines.chunks(size(rows)).map(|layer| format!("| {} |", layer.join(" |\n     "))).collect();
    Ok(format!("[| {} |]\n", layers.join(",\n\n   ")).into())
}

fn automaton(machine: &mut Machine<'_>, _: &Site<'_>, values: &[Value]) -> Outcome<Value> {
    let alphabet = values[1].int_set()?;
    let mut meter = Meter::new(machine.meter.limits);
    let found = compile(values[0].text()?, alphabet, &mut meter, &mut |name| machine.member_named(name))?;
    let dimensions = vec![(1, found.states as i64), (1, alphabet.len() as i64)];
    let next = Value::array(dimensions, found.next.into_iter().map(Value::Int).collect());
    Ok(Value::Fields([Value::Int(found.states as i64), next, Value::Set(found.accepting)].into()))
}
