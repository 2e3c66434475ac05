//! A solution as `minizinc` prints it.

use rustc_hash::FxHashMap;

use crate::eval::{Machine, Outcome, Style, Value, json_string};
use crate::lower::{has_output_items, output_variables};
use crate::syntax::{DeclId, quoted_if_needed};
use crate::typing::Type;

#[derive(Clone, Copy, Default, PartialEq, Eq, clap::ValueEnum)]
pub enum Mode {
    /// By the model's output items
    #[default]
    Item,
    /// As a data file
    Dzn,
    /// As JSON
    Json,
}

#[derive(Clone, Copy, Default)]
pub struct Format {
    pub mode: Mode,
    pub has_objective: bool,
}

/// The machine must hold a solution. The text ends its last line.
pub fn print_solution(machine: &mut Machine<'_>, format: Format) -> Outcome<String> {
    let model = machine.model;
    let lists_variables =
        format.mode != Mode::Item || !(has_output_items(model) || machine.has_printed_text());
    let mut text = if format.mode == Mode::Item { machine.output()? } else { String::new() };
    if lists_variables {
        let variable = |decl: DeclId| {
            Ok((model.ast[decl].name.as_str(), machine.global(decl)?, model.typing.of_decl(decl).clone()))
        };
        let mut entries: Vec<(&str, Value, Type)> =
            output_variables(model).into_iter().map(variable).collect::<Outcome<_>>()?;
        let names = local_names(machine);
        let locals = names.iter().zip(&machine.local_outputs);
        entries.extend(locals.map(|(name, (decl, value))| {
            (name.as_str(), value.clone(), model.typing.of_decl(*decl).clone())
        }));
        if format.has_objective
            && let Some(objective) = machine.objective()?
        {
            let ty = model
                .ast
                .goal()
                .objective()
                .map(|it| model.typing.of(it))
                .filter(|it| !it.is_bool() && !it.opt);
            entries.push(("_objective", objective, ty.cloned().unwrap_or(Type::ERROR)));
        }
        let listed =
            if format.mode == Mode::Json { as_json(machine, &entries)? } else { as_data(machine, &entries)? };
        text.insert_str(0, &listed);
    }
    if !text.is_empty() && !text.ends_with('\n') {
        text.push('\n');
    }
    Ok(text)
}

/// Each with its place, as `x@3.5-22`, and from the second use of that place with a number.
fn local_names(machine: &Machine<'_>) -> Vec<String> {
    let (model, mut uses) = (machine.model, FxHashMap::<DeclId, usize>::default());
    let name = |&(decl, _): &(DeclId, Value)| {
        let (span, count) = (model.ast[decl].span, uses.entry(decl).and_modify(|it| *it += 1).or_insert(1));
        let [start, end] =
            [span.start, span.end].map(|it| model.sources.file(span.file).position(it as usize));
        let last_line = if start.line == end.line { String::new() } else { format!("{}.", end.line) };
        let number = if *count == 1 { String::new() } else { format!("|{count}") };
        format!(
            "{}@{}.{}-{last_line}{}{number}",
            model.ast[decl].name,
            start.line,
            start.column,
            end.column - 1
        )
    };
    machine.local_outputs.iter().map(name).collect()
}

pub fn as_data(machine: &mut Machine<'_>, entries: &[(&str, Value, Type)]) -> Outcome<String> {
    let line = |(name, value, ty): &(&str, Value, Type)| {
        let shown = machine.show(value, ty, Style::Data)?;
        Ok(format!(
            "{} = {}{shown};\n",
            quoted_if_needed(name),
            if shown.starts_with("[|") { "\n" } else { "" }
        ))
    };
    entries.iter().map(line).collect()
}

fn as_json(machine: &mut Machine<'_>, entries: &[(&str, Value, Type)]) -> Outcome<String> {
    let lines = entries
        .iter()
        .map(|(name, value, ty)| Ok(format!("  {} : {}", json_string(name), machine.json(value, ty)?)));
    Ok(format!("{{\n{}\n}}\n", lines.collect::<Outcome<Vec<_>>>()?.join(",\n")))
}
