//! Rewrites a flat model until it calls only what a solver has.
//!
//! Each call that the solver's library gives a body is replaced by the flattened body. That may call
//! redefined builtins again, so it goes in rounds.

use std::mem;

use indexmap::IndexMap;
use rustc_hash::{FxBuildHasher, FxHashSet};

use super::flatten::Flattener;
use crate::eval::{DEFERRED_HOOK, Limits, Machine, Outcome, Reason, Stop, Value};
use crate::flat::{Argument, BuiltinWriter, Constraint, Dialect, Domain, Flat, Function, Uses, Var};
use crate::model::SolverLibrary;
use crate::terms::{self, FloatSum, Operand, Sum};

/// Real libraries need fewer than ten.
const MOST_ROUNDS: usize = 50;

/// Every constraint of the result is a call. The variables keep their places, and new ones follow them.
/// The span of an error is in the library.
pub fn for_solver(mut flat: Flat, library: Option<&SolverLibrary>, limits: Limits) -> Outcome<Flat> {
    let functions = || library.into_iter().flat_map(SolverLibrary::functions);
    let redefined: FxHashSet<&str> =
        functions().filter(|it| it.body.is_some()).map(|it| it.name.as_str()).collect();
    let dialect = Dialect {
        optional: functions().map(|it| it.name.as_str()).collect(),
        is_linear: redefined.contains("bool2int"),
    };
    let uses = Uses::of(&flat);
    let mut writer = BuiltinWriter::new(mem::take(&mut flat.variables), dialect);
    mem::take(&mut flat.constraints).into_iter().for_each(|constraint| writer.add(&constraint, &uses));
    // A half reification's body may well be an implication, which must not lead back to it.
    writer.dialect.optional.retain(|name| !(name.ends_with("_imp") && redefined.contains(name)));
    for round in 1.. {
        let is_redefined =
            |call: &Constraint| name_of(call).starts_with(DEFERRED_HOOK) || redefined.contains(name_of(call));
        let (calls, native): (Vec<_>, Vec<_>) =
            mem::take(&mut writer.written).into_iter().partition(is_redefined);
        flat.constraints.extend(native);
        let Some((library, first)) = library.zip(calls.first()) else { break };
        if round > MOST_ROUNDS {
            let message = format!("the solver's library defines `{}` in terms of itself", name_of(first));
            return Err(Stop::new(Reason::Error, message));
        }
        let mut expansion = Expansion {
            machine: Machine::for_solver_library(library, limits),
            imported: IndexMap::default(),
        };
        if round == 1 {
            expansion.machine.require(&library.model.ast.constraints().collect::<Vec<_>>())?;
        }
        for call in calls {
            if !expansion.machine.terms.has_failed && !expansion.expand(&call, &writer.variables)? {
                flat.constraints.push(call);
            }
        }
        let mut bodies = expansion.finish(mem::take(&mut writer.variables), limits)?;
        let uses = Uses::of(&bodies);
        writer.variables = mem::take(&mut bodies.variables);
        bodies.constraints.iter().for_each(|constraint| writer.add(constraint, &uses));
    }
    if writer.dialect.is_linear && !writer.linearise_domains() {
        let message = "a linear solver cannot take a variable that has a hole in its domain and no bounds";
        return Err(Stop::new(Reason::Unsupported, message));
    }
    flat.constraints.append(&mut writer.written);
    Ok(Flat { variables: writer.variables, ..flat })
}

/// Of what `BuiltinWriter` writes.
fn name_of(call: &Constraint) -> &str {
    if let Constraint::Call { name, .. } = call { name } else { "array_int_element" }
}

/// One round: the bodies of some calls, as terms.
struct Expansion<'m> {
    machine: Machine<'m>,
    /// The free variable of the terms that stands for each flat variable.
    imported: IndexMap<Var, terms::Argument, FxBuildHasher>,
}

impl Expansion<'_> {
    /// False if no overload with a body takes these arguments.
    fn expand(&mut self, call: &Constraint, domains: &[Domain]) -> Outcome<bool> {
        let values: Vec<Value> = match call {
            Constraint::Call { arguments, .. } => {
                arguments.iter().map(|it| self.import(it, domains)).collect()
            }
            Constraint::Defines { result, function: Function::Element { index, array, .. } } => {
                let array = Argument::Array(array.iter().map(|&element| element.into()).collect());
                [Argument::Var(*index), array, Argument::Var(*result)]
                    .map(|it| self.import(&it, domains))
                    .into()
            }
            _ => return Ok(false),
        };
        let Some(hook) = name_of(call).strip_prefix(DEFERRED_HOOK) else {
            return self.machine.require_predicate(name_of(call), &values);
        };
        let with_index_sets = |[ends, value]: &[Value; 2]| -> Outcome<Value> {
            let Value::Array(array) = value else { return Ok(value.clone()) };
            let ends = ends.elements()?.iter().map(Value::int).collect::<Outcome<Vec<_>>>()?;
            Ok(array.reshaped(ends.as_chunks().0.iter().map(|&[first, last]| (first, last)).collect()))
        };
        let values = values.as_chunks().0.iter().map(with_index_sets).collect::<Outcome<Vec<_>>>()?;
        match self.machine.require_predicate(hook, &values)? {
            true => Ok(true),
            false => {
                Err(Stop::new(Reason::Error, format!("the solver's library no longer defines `{hook}`")))
            }
        }
    }

    fn import(&mut self, argument: &Argument, domains: &[Domain]) -> Value {
        let var = match *argument {
            Argument::Bool(value) => return Value::Bool(value),
            Argument::Int(value) => return Value::Int(value),
            Argument::Float(value) => return Value::Float(value),
            Argument::Set(ref set) => return Value::Set(set.clone()),
            Argument::Array(ref elements) => {
                return Value::list(elements.iter().map(|it| self.import(it, domains)).collect());
            }
            Argument::Var(var) => var,
        };
        let terms = &mut self.machine.terms;
        let free = self.imported.entry(var).or_insert_with(|| match domains[var.0 as usize] {
            Domain::Bool => terms::Argument::Bool(terms.free_condition()),
            Domain::Int(ref values) => terms::Argument::Int(match values.ranges() {
                &[(low, high)] if low == high => Operand::Const(low),
                _ => Operand::Var(terms.free_integer(values.clone())),
            }),
            Domain::Float(low, high) if low == high => terms::Argument::Float(low),
            Domain::Float(low, high) => terms::Argument::FloatVar(terms.free_float(low, high)),
        });
        match *free {
            terms::Argument::Bool(lit) => terms.truth(lit).map_or(lit.into(), Value::Bool),
            terms::Argument::Int(operand) => Sum::from(operand).into(),
            terms::Argument::Float(value) => Value::Float(value),
            terms::Argument::FloatVar(var) => FloatSum::from(var).into(),
            terms::Argument::Set(_) | terms::Argument::Array(_) => unreachable!("a variable is a scalar"),
        }
    }

    /// The bodies as a flat model, whose first variables are the given ones.
    fn finish(self, variables: Vec<Domain>, limits: Limits) -> Outcome<Flat> {
        let mut flattener = Flattener::new(&self.machine.terms);
        flattener.flat.variables = variables;
        for (&known, free) in &self.imported {
            flattener.identify(free, known);
            // Other constraints use it too, so no reification on it may be strengthened.
            flattener.flat.projection.push(known);
        }
        flattener.finish(limits).map(|(flat, _)| flat)
    }
}
