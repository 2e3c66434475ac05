//! A flat model as the text of FlatZinc.

use std::collections::BTreeMap;
use std::fmt::{self, Display, Write};
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::builtins::{BuiltinWriter, Dialect, is_writable};
use super::{
    Annotation, Argument, Constraint, Domain, Flat, Function, Goal, Operand, Output, Phase, Restart, Uses,
    Var,
};
use crate::int_set::{INFINITY, IntSet, MINUS_INFINITY};

const PREFIX: &str = "X_INTRODUCED_";
const TABLE_PREFIX: &str = "X_INTRODUCED_TABLE_";
/// A call whose name starts so is one of FlatZinc's own, and needs no declaration.
const BUILTIN_PREFIXES: [&str; 7] = ["array_", "bool2", "bool_", "float_", "int2", "int_", "set_"];

impl Display for Flat {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let (mut writer, uses) = (Writer::new(self), Uses::of(self));
        for constraint in &self.constraints {
            writer.builtins.add(constraint, &uses);
            writer.write_calls();
        }
        let outputs: String = self.outputs.iter().map(|output| writer.output(output)).collect();
        let solve = writer.solve_item();
        (0..writer.builtins.variables.len() as u32).for_each(|at| writer.declare(Var(at)));
        writer.write_calls();
        writer.predicates.values().try_for_each(|predicate| f.write_str(predicate))?;
        write!(f, "{}{}{outputs}{}{solve}", writer.parameters, writer.variables, writer.constraints)
    }
}

impl Display for Var {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        [PREFIX, itoa::Buffer::new().format(self.0), "_"].into_iter().try_for_each(|part| f.write_str(part))
    }
}

impl Display for Annotation {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Annotation::Call(name, arguments) if arguments.is_empty() => f.write_str(&identifier(name)),
            Annotation::Call(name, arguments) => write!(f, "{}({})", identifier(name), joined(arguments)),
            Annotation::List(elements) => f.write_str(&list(elements)),
            Annotation::Value(value) => f.write_str(&argument(value)),
        }
    }
}

/// Items of one kind must stand together, so each kind is gathered apart.
struct Writer<'a> {
    flat: &'a Flat,
    builtins: BuiltinWriter,
    predicates: BTreeMap<String, String>,
    tables: FxHashMap<Arc<[Operand]>, usize>,
    parameters: String,
    variables: String,
    constraints: String,
}

impl<'a> Writer<'a> {
    fn new(flat: &'a Flat) -> Writer<'a> {
        Writer {
            flat,
            builtins: BuiltinWriter::new(flat.variables.clone(), Dialect::standard()),
            predicates: BTreeMap::new(),
            tables: FxHashMap::default(),
            parameters: String::new(),
            variables: String::new(),
            constraints: String::new(),
        }
    }

    fn domain(&self, var: Var) -> &Domain {
        self.builtins.domain(var)
    }

    /// What a declaration cannot say of the domain becomes constraints.
    fn declare(&mut self, var: Var) {
        let this = || Argument::Var(var);
        self.variables.push_str("var ");
        match self.domain(var).clone() {
            Domain::Bool => self.variables.push_str("bool"),
            Domain::Int(set) if is_writable(&set) => add_set(&mut self.variables, &set),
            Domain::Int(set) => {
                let hull =
                    set.bounds().filter(|_| set.is_finite()).map(|(low, high)| IntSet::range(low, high));
                match &hull {
                    Some(hull) => add_set(&mut self.variables, hull),
                    None => self.variables.push_str("int"),
                }
                for &gap in hull.unwrap_or_else(IntSet::all).difference(&set).ranges() {
                    match gap {
                        (MINUS_INFINITY, high) => {
                            self.builtins.post("int_le", [Argument::Int(high + 1), this()])
                        }
                        (low, INFINITY) => self.builtins.post("int_le", [this(), Argument::Int(low - 1)]),
                        (low, high) => {
                            let gap = Argument::Set(IntSet::range(low, high));
                            self.builtins.post("set_in_reif", [this(), gap, Argument::Bool(false)]);
                        }
                    }
                }
            }
            Domain::Float(low, high) if low.is_finite() && high.is_finite() => {
                let _ = write!(self.variables, "{low:?}..{high:?}");
            }
            Domain::Float(low, high) => {
                self.variables.push_str("float");
                if low.is_finite() {
                    self.builtins.post("float_le", [Argument::Float(low), this()]);
                }
                if high.is_finite() {
                    self.builtins.post("float_le", [this(), Argument::Float(high)]);
                }
            }
        }
        self.variables.push_str(": ");
        add_argument(&mut self.variables, &this());
        // A solver lists no solution twice for the sake of an introduced variable.
        let is_decision = self.flat.decisions.binary_search(&var).is_ok();
        self.variables.push_str(if is_decision { ";\n" } else { " :: var_is_introduced;\n" });
    }

    fn write_calls(&mut self) {
        let mut written = std::mem::take(&mut self.builtins.written);
        for constraint in written.drain(..) {
            match constraint {
                Constraint::Call { name, arguments } => self.call(name, &arguments),
                Constraint::Defines { result, function: Function::Element { index, array, .. } } => {
                    let table = self.table(array);
                    let _ = writeln!(
                        self.constraints,
                        "constraint array_int_element({index}, {TABLE_PREFIX}{table}_, {result});"
                    );
                }
                _ => unreachable!("`BuiltinWriter` writes no other kind"),
            }
        }
        self.builtins.written = written;
    }

    fn call(&mut self, name: String, arguments: &[Argument]) {
        self.constraints.extend(["constraint ", &name, "("]);
        add_arguments(&mut self.constraints, arguments);
        self.constraints.push_str(");\n");
        let is_builtin = BUILTIN_PREFIXES.iter().any(|prefix| name.starts_with(prefix));
        if !is_builtin && !self.predicates.contains_key(&name) {
            let parameter = |(at, argument)| format!("{}: x{at}", self.parameter_type(argument));
            let declaration =
                format!("predicate {name}({});\n", joined(arguments.iter().enumerate().map(parameter)));
            self.predicates.insert(name, declaration);
        }
    }

    /// The number of an array of constants, which is written once however often it is used.
    fn table(&mut self, array: Arc<[Operand]>) -> usize {
        let number = self.tables.len();
        *self.tables.entry(array).or_insert_with_key(|array| {
            let elements = list(array.iter().map(|&element| argument(&element.into())));
            let _ = writeln!(
                self.parameters,
                "array [1..{}] of int: {TABLE_PREFIX}{number}_ = {elements};",
                array.len()
            );
            number
        })
    }

    /// A mix of Booleans and numbers counts as numbers.
    fn base_type(&self, arguments: &[Argument]) -> &'static str {
        let of = |argument: &Argument| match argument {
            Argument::Bool(_) => "bool",
            Argument::Int(_) => "int",
            Argument::Float(_) => "float",
            Argument::Set(_) => "set of int",
            Argument::Array(elements) => self.base_type(elements),
            Argument::Var(var) => match self.domain(*var) {
                Domain::Bool => "bool",
                Domain::Int(_) => "int",
                Domain::Float(..) => "float",
            },
        };
        ["set of int", "float", "int", "bool"]
            .into_iter()
            .find(|&base| arguments.iter().any(|argument| of(argument) == base))
            .unwrap_or("int")
    }

    /// It is `var` even if this call's argument is fixed, since another call's may not be.
    fn parameter_type(&self, argument: &Argument) -> String {
        let array = if let Argument::Array(_) = argument { "array [int] of " } else { "" };
        format!("{array}var {}", self.base_type(std::slice::from_ref(argument)))
    }

    fn output(&mut self, Output { name, index_sets, values }: &Output) -> String {
        let base = self.base_type(values);
        let values = joined(values.iter().map(|value| match (value, base) {
            (Argument::Var(var), "int") => self.builtins.int(*var).to_string(),
            (Argument::Var(var), "float") => self.builtins.float(*var).to_string(),
            (Argument::Bool(value), "int") => u8::from(*value).to_string(),
            (Argument::Int(value), "float") => format!("{value}.0"),
            _ => argument(value),
        }));
        let name = identifier(name);
        if index_sets.is_empty() {
            return format!("var {base}: {name} :: output_var = {values};\n");
        }
        let length: i64 = index_sets.iter().map(|(low, high)| (high - low + 1).max(0)).product();
        let index_sets = list(index_sets.iter().map(|(low, high)| format!("{low}..{high}")));
        format!("array [1..{length}] of var {base}: {name} :: output_array({index_sets}) = [{values}];\n")
    }

    fn phase(&mut self, Phase { variables, variable_choice, value_choice, precision }: &Phase) -> String {
        let choices = format!("{variable_choice}, {value_choice}, complete");
        if let Some(precision) = precision {
            let floats = list(variables.iter().map(|&var| self.builtins.float(var)));
            format!("float_search({floats}, {precision:?}, {choices})")
        } else if variables.iter().all(|&var| *self.domain(var) == Domain::Bool) {
            format!("bool_search({}, {choices})", list(variables))
        } else {
            format!("int_search({}, {choices})", list(variables.iter().map(|&var| self.builtins.int(var))))
        }
    }

    fn solve_item(&mut self) -> String {
        let mut search = match &self.flat.search[..] {
            [] => String::new(),
            [phase] => format!(":: {} ", self.phase(phase)),
            phases => format!(":: seq_search({}) ", list(phases.iter().map(|phase| self.phase(phase)))),
        };
        search += &match self.flat.restart {
            None => String::new(),
            Some(Restart::Constant(scale)) => format!(":: restart_constant({scale}) "),
            Some(Restart::Linear(scale)) => format!(":: restart_linear({scale}) "),
            Some(Restart::Luby(scale)) => format!(":: restart_luby({scale}) "),
            Some(Restart::Geometric { base, scale }) => format!(":: restart_geometric({base:?}, {scale}) "),
        };
        if let hints @ [_, ..] = &self.flat.warm_start[..] {
            let vars = list(hints.iter().map(|&(var, _)| self.builtins.int(var)));
            search += &format!(":: warm_start({vars}, {}) ", list(hints.iter().map(|(_, value)| value)));
        }
        search.extend(self.flat.annotations.iter().map(|annotation| format!(":: {annotation} ")));
        match self.flat.goal {
            Goal::Satisfy => format!("solve {search}satisfy;\n"),
            Goal::Minimize(var) => format!("solve {search}minimize {};\n", self.builtins.int(var)),
            Goal::Maximize(var) => format!("solve {search}maximize {};\n", self.builtins.int(var)),
        }
    }
}

fn joined(items: impl IntoIterator<Item = impl Display>) -> String {
    let mut text = String::new();
    for (at, item) in items.into_iter().enumerate() {
        let _ = write!(text, "{}{item}", if at == 0 { "" } else { ", " });
    }
    text
}

fn list(items: impl IntoIterator<Item = impl Display>) -> String {
    format!("[{}]", joined(items))
}

fn argument(value: &Argument) -> String {
    let mut text = String::new();
    add_argument(&mut text, value);
    text
}

/// Most of the text is written here, which is several times as fast as formatting.
fn add_argument(text: &mut String, value: &Argument) {
    match value {
        Argument::Bool(value) => text.push_str(if *value { "true" } else { "false" }),
        Argument::Int(value) => text.push_str(itoa::Buffer::new().format(*value)),
        Argument::Float(value) => _ = write!(text, "{value:?}"),
        Argument::Set(set) => add_set(text, set),
        Argument::Var(Var(at)) => text.extend([PREFIX, itoa::Buffer::new().format(*at), "_"]),
        Argument::Array(elements) => {
            text.push('[');
            add_arguments(text, elements);
            text.push(']');
        }
    }
}

fn add_arguments(text: &mut String, values: &[Argument]) {
    for (at, value) in values.iter().enumerate() {
        text.push_str(if at == 0 { "" } else { ", " });
        add_argument(text, value);
    }
}

fn add_set(text: &mut String, set: &IntSet) {
    let _ = match set.ranges() {
        [(low, high)] => write!(text, "{low}..{high}"),
        _ => write!(text, "{{{}}}", joined(set.iter())),
    };
}

/// FlatZinc has no quoted names, so any other character is spelt by its code.
fn identifier(name: &str) -> String {
    let spell = |(at, letter): (usize, char)| match letter {
        'a'..='z' | 'A'..='Z' | '_' => letter.to_string(),
        '0'..='9' if at > 0 => letter.to_string(),
        _ => format!("_u{:x}_", u32::from(letter)),
    };
    name.chars().enumerate().map(spell).collect()
}
