//! The solve item's annotations. Those that we cannot follow are kept only for another solver.

use super::flatten::Flattener;
use crate::eval::{Globals, Machine, Value};
use crate::flat::{self, Phase, Restart};
use crate::library;
use crate::syntax::Symbol;
use crate::terms::{Argument, Lit};

#[derive(Default)]
pub struct Search {
    /// Each with its variables, which have no place in the flat model yet.
    phases: Vec<(Phase, Vec<Argument>)>,
    restart: Option<Restart>,
    warm_start: Vec<(Argument, i64)>,
    others: Vec<Annotation>,
}

/// A `flat::Annotation` whose variables have no place in the flat model yet.
enum Annotation {
    Call(String, Vec<Annotation>),
    List(Vec<Annotation>),
    Value(Argument),
}

impl Annotation {
    /// None if FlatZinc cannot hold one of its parts.
    fn new(machine: &mut Machine<'_>, value: &Value) -> Option<Annotation> {
        let mut each =
            |values: &[Value]| values.iter().map(|it| Annotation::new(machine, it)).collect::<Option<_>>();
        Some(match value {
            Value::Annotation(term) => {
                let (name, arguments) = &**term;
                Annotation::Call(name.to_string(), each(arguments)?)
            }
            Value::Array(array) => Annotation::List(each(&array.elements)?),
            Value::Set(set) if !set.is_finite() => return None,
            _ => Annotation::Value(machine.solver_argument(value, Symbol::new("solve")).ok()?),
        })
    }

    fn flatten(self, flattener: &mut Flattener<'_>) -> flat::Annotation {
        let mut each =
            |parts: Vec<Annotation>| parts.into_iter().map(|part| part.flatten(flattener)).collect();
        match self {
            Annotation::Call(name, arguments) => flat::Annotation::Call(name, each(arguments)),
            Annotation::List(elements) => flat::Annotation::List(each(elements)),
            Annotation::Value(value) => flat::Annotation::Value(flattener.typed_argument(&value)),
        }
    }
}

impl Search {
    pub fn add(&mut self, machine: &mut Machine<'_>, annotation: &Value) {
        let term = match annotation {
            Value::Array(array) => return array.elements.iter().for_each(|it| self.add(machine, it)),
            Value::Annotation(term) => term,
            _ => return,
        };
        let name = |choice: &Value| {
            if let Value::Annotation(it) = choice { it.0.to_string() } else { String::new() }
        };
        let is_for_other_solver = machine.globals == Globals::Hooks;
        let scale = |failures: i64| failures.max(1).unsigned_abs();
        match (term.0.as_str(), &term.1[..]) {
            ("seq_search" | "warm_start_array", [parts]) => self.add(machine, parts),
            (kind @ ("int_search" | "bool_search" | "set_search"), [decisions, variable, value, ..]) => {
                let mut variables = Vec::new();
                visit_parts(decisions, &mut |part| variables.extend(as_variable(machine, part)));
                // A set is searched by its members, and putting the least one in means making a Boolean true.
                let (variable_choice, value_choice) = match (kind, name(value)) {
                    ("set_search", choice) => {
                        let choice =
                            if choice.starts_with("outdomain") { "indomain_min" } else { "indomain_max" };
                        ("input_order".into(), choice.into())
                    }
                    (_, choice) => (name(variable), choice),
                };
                let phase = Phase { variables: Vec::new(), variable_choice, value_choice, precision: None };
                self.phases.push((phase, variables));
            }
            ("float_search", [decisions, precision, variable, value, ..]) if is_for_other_solver => {
                let mut variables = Vec::new();
                visit_parts(decisions, &mut |part| {
                    let float = part.floated().ok().filter(|it| !it.is_fixed());
                    variables.extend(
                        float.and_then(|it| machine.solver_argument(&it, Symbol::new("search")).ok()),
                    );
                });
                let (variable_choice, value_choice, precision) =
                    (name(variable), name(value), precision.float().ok());
                self.phases.push((
                    Phase { variables: Vec::new(), variable_choice, value_choice, precision },
                    variables,
                ));
            }
            // Chuffed's older form of `assume`. It asks for a solution in which these hold.
            ("assume", [assumptions]) => {
                visit_parts(assumptions, &mut |part| {
                    part.lit().into_iter().for_each(|lit| machine.terms.require(lit))
                });
            }
            ("warm_start", [Value::Array(decisions), Value::Array(values)]) => {
                decisions
                    .elements
                    .iter()
                    .zip(values.elements.iter())
                    .for_each(|(decision, value)| self.hint(machine, decision, value));
            }
            ("restart_constant", &[Value::Int(it)]) => self.restart = Some(Restart::Constant(scale(it))),
            ("restart_linear", &[Value::Int(it)]) => self.restart = Some(Restart::Linear(scale(it))),
            ("restart_luby", &[Value::Int(it)]) => self.restart = Some(Restart::Luby(scale(it))),
            ("restart_geometric", [base, Value::Int(it)]) if let Ok(base) = base.float() => {
                self.restart = Some(Restart::Geometric { base: base.max(1.0), scale: scale(*it) });
            }
            // An annotation of the modeller's own would be an undefined name in FlatZinc for no solver in particular.
            (name, _)
                if is_for_other_solver
                    && (machine.model.solver_library.is_some() || library::named(name).next().is_some()) =>
            {
                self.others.extend(Annotation::new(machine, annotation))
            }
            _ => {}
        }
    }

    fn hint(&mut self, machine: &mut Machine<'_>, decision: &Value, value: &Value) {
        match (decision, value) {
            (Value::VarSet(members), Value::Set(set)) => members.iter().for_each(|&(member, is_in)| {
                self.hint(machine, &is_in.into(), &Value::Bool(set.contains(member)))
            }),
            _ => self.warm_start.extend(as_variable(machine, decision).zip(value.int().ok())),
        }
    }

    pub fn write(self, flattener: &mut Flattener<'_>) {
        let variable = |flattener: &mut Flattener<'_>, argument: &Argument| match flattener.argument(argument)
        {
            flat::Argument::Var(var) => Some(var),
            _ => None,
        };
        for (phase, arguments) in self.phases {
            let variables = arguments.iter().filter_map(|it| variable(flattener, it)).collect();
            flattener.flat.search.push(Phase { variables, ..phase });
        }
        flattener.flat.annotations = self.others.into_iter().map(|it| it.flatten(flattener)).collect();
        flattener.flat.restart = self.restart;
        flattener.flat.warm_start = self
            .warm_start
            .iter()
            .filter_map(|(it, value)| Some((variable(flattener, it)?, *value)))
            .collect();
    }
}

/// A sum or a negation gets a variable of its own, so that "least" means what the model says.
fn as_variable(machine: &mut Machine<'_>, value: &Value) -> Option<Argument> {
    matches!(value, Value::VarBool(_) | Value::VarInt(_))
        .then(|| machine.solver_argument(value, Symbol::new("search")).ok())?
}

fn visit_parts(value: &Value, visit: &mut impl FnMut(&Value)) {
    match value {
        Value::Array(array) => array.elements.iter().for_each(|it| visit_parts(it, visit)),
        Value::VarSet(members) => members.iter().for_each(|&(_, is_in): &(i64, Lit)| visit(&is_in.into())),
        Value::Optional(parts) => {
            [parts.0.into(), parts.1.clone()].iter().for_each(|it| visit_parts(it, visit))
        }
        _ => visit(value),
    }
}
