//! A solver's own library, which takes a global constraint over by defining its `fzn_*` hook.
//!
//! The embedded hook says which global that is: its body calls the global with its own parameters.

use rustc_hash::{FxHashMap, FxHashSet};

use super::calls::{Arguments, Callee};
use super::limits::Limits;
use super::machine::{Machine, Unit};
use super::stop::Outcome;
use super::value::Value;
use crate::library::{self, Declaration};
use crate::model::{Model, SolverLibrary};
use crate::syntax::{DeclId, ExprId, ExprKind, Function, FunctionId, FunctionKind, Symbol};
use crate::terms::{Argument, Operand, Sum, Terms};
use crate::typing::{self, Kind, Scalar, Target, Type};

/// What becomes of a global constraint that must hold.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Globals {
    #[default]
    Decomposed,
    /// The embedded solver's, which no other solver knows.
    Propagators,
    /// Those that the model or the solver's library defines. The other globals are decomposed.
    Hooks,
}

/// Starts the name of a flat call that stands for the body of a hook in the solver's library. Each of its
/// arguments comes after a list of the ends of its index sets.
pub const DEFERRED_HOOK: &str = "hook ";

type HookTable = FxHashMap<Declaration, Vec<FunctionId>>;

#[derive(Default)]
pub(super) struct Hooks {
    /// Of the tree that is evaluated. Both tables are filled at their first use.
    own: Option<HookTable>,
    of_library: Option<HookTable>,
    /// A hook may fall back on its own global.
    running: Vec<Declaration>,
    /// The results of total functions on integers. Some only while a solver's library runs.
    encodings: Option<FxHashMap<(FunctionId, Vec<Sum>), Value>>,
}

fn global_behind(hook: Declaration) -> Option<Declaration> {
    let (ast, typing) = hook.has_body().then(|| typing::library_definition(hook))?;
    let function = &ast[ast.function_ids().next()?];
    let body = function.body?;
    let (ExprKind::Call(call), Target::Library(global)) = (&ast[body].kind, typing.target(body)) else {
        return None;
    };
    let passed = call.arguments.iter().map(|&it| typing.decl(it));
    passed.eq(function.parameters.iter().copied().map(Some)).then_some(global)
}

/// A solver states a global by its `fzn_*` hook or, in an older library, by replacing the global's file.
fn globals_taken_by(model: &Model, function: &Function, is_solver_library: bool) -> Vec<Declaration> {
    let name = function.name.as_str();
    let is_namesake = |it: &Declaration| it.name() == name && it.takes(function.parameters.len());
    if name.starts_with("fzn_") {
        return library::named(name).filter(is_namesake).filter_map(global_behind).collect();
    }
    if !is_solver_library || function.kind != FunctionKind::Predicate || function.name_span.in_library() {
        return Vec::new();
    }
    let file = model.sources.file(function.name_span.file).path().file_name().and_then(|it| it.to_str());
    let replaced = file.into_iter().flat_map(library::declared_in).filter(is_namesake);
    let predicates = replaced.filter(|it| it.function().kind == FunctionKind::Predicate);
    predicates.map(|it| global_behind(it).unwrap_or(it)).collect()
}

/// Our set variables are Booleans, which a solver's constraint on sets cannot take.
fn uses_set_variables(model: &Model, function: FunctionId) -> bool {
    let (ast, typing) = (&model.ast, &model.typing);
    let (mut pending, mut seen) = (vec![function], FxHashSet::from_iter([function]));
    while let Some(function) = pending.pop() {
        let is_set_variable = |&parameter: &DeclId| {
            let ty = typing.of_decl(parameter).element();
            ty.var && matches!(ty.kind, Kind::Set(_))
        };
        if ast[function].body.is_none() && ast[function].parameters.iter().any(is_set_variable) {
            return true;
        }
        for expr in ast[function].body.into_iter().flat_map(|body| ast.subtree(body)) {
            if let Target::Function(callee) = typing.target(expr) {
                pending.extend(seen.insert(callee).then_some(callee));
            }
        }
    }
    false
}

fn find_hooks(model: &Model, is_solver_library: bool) -> HookTable {
    let (mut found, mut functions) = (HookTable::default(), model.ast.function_ids().collect::<Vec<_>>());
    // `fzn_cumulative` is meant, and `fzn_cumulative_time` is its helper. A definition beats a declaration.
    functions.sort_by_key(|&id| {
        let (name, body) = (model.ast[id].name.as_str(), model.ast[id].body);
        (!name.starts_with("fzn_"), name.len(), body.is_none())
    });
    for id in functions {
        let globals = globals_taken_by(model, &model.ast[id], is_solver_library);
        if !globals.is_empty() && !uses_set_variables(model, id) {
            globals.into_iter().for_each(|global| found.entry(global).or_default().push(id));
        }
    }
    found
}

/// FlatZinc has no optional values, and our set variables are Booleans.
fn fits(value: &Value, parameter: &Type) -> bool {
    match (value, &parameter.kind) {
        (Value::Array(array), Kind::Array(ty)) => {
            (ty.indices.len() == 1 || ty.indices.len() == array.dimensions.len())
                && array.elements.iter().all(|it| fits(it, &ty.element))
        }
        _ if parameter.opt || !(parameter.var || value.is_fixed()) => false,
        (Value::Bool(_) | Value::VarBool(_), Kind::Scalar(Scalar::Bool))
        | (Value::Int(_) | Value::VarInt(_), Kind::Scalar(Scalar::Int))
        | (Value::Float(_) | Value::VarFloat(_), Kind::Scalar(Scalar::Float)) => true,
        (Value::Set(set), Kind::Set(_)) => set.is_finite() && !parameter.var,
        _ => false,
    }
}

/// The first of the model's hooks that takes these arguments, with the values for its parameters.
fn choose_hook<'m>(
    model: &'m Model,
    hooks: &[FunctionId],
    arguments: &Arguments,
) -> Option<(&'m Function, Vec<Value>)> {
    let shaped = |(value, &parameter): (&Option<Value>, &DeclId)| {
        let ty = model.typing.of_decl(parameter);
        match value.as_ref().filter(|value| fits(value, ty))? {
            Value::Array(array) if array.elements.is_empty() => None,
            Value::Array(array) if array.dimensions.len() > ty.as_array()?.indices.len() => {
                Some(array.reshaped(vec![(1, array.elements.len() as i64)]))
            }
            value => Some(value.clone()),
        }
    };
    hooks.iter().map(|&id| &model.ast[id]).find_map(|hook| {
        let (passed, rest) = arguments.split_at_checked(hook.parameters.len())?;
        // The only default of a global is an empty set of exceptions.
        let has_defaults = rest.iter().flatten().all(|it| it.int_set().is_ok_and(|set| set.is_empty()));
        Some((
            hook,
            passed
                .iter()
                .zip(&hook.parameters)
                .map(shaped)
                .collect::<Option<_>>()
                .filter(|_| has_defaults)?,
        ))
    })
}

impl<'m> Machine<'m> {
    /// A machine that runs the bodies of a solver's library.
    pub fn for_solver_library(library: &'m SolverLibrary, limits: Limits) -> Machine<'m> {
        let mut machine = Machine::new(&library.model, Terms::default(), limits);
        (machine.globals, machine.hooks.own) = (Globals::Hooks, Some(find_hooks(&library.model, true)));
        machine.hooks.encodings = Some(FxHashMap::default());
        machine
    }

    /// A library encodes a variable by a total function, and relies on equal calls having one result.
    /// None for any other call.
    pub(super) fn call_encoding(
        &mut self,
        call: ExprId,
        id: FunctionId,
        arguments: &Arguments,
    ) -> Option<Outcome<Value>> {
        let (known, model) = (self.hooks.encodings.as_ref()?, self.model);
        let function = &model.ast[id];
        model
            .ast
            .find_annotation(&function.annotations, "promise_total")
            .filter(|_| !model.typing.of(call).is_bool())?;
        let as_sum = |argument: &Option<Value>| match argument {
            Some(Value::VarInt(sum)) => Some(Sum::clone(sum)),
            &Some(Value::Int(value)) => Some(Operand::Const(value).into()),
            _ => None,
        };
        let key = (id, arguments.iter().map(as_sum).collect::<Option<_>>()?);
        if let Some(value) = known.get(&key) {
            return Some(Ok(value.clone()));
        }
        let outcome = self.invoke(call, self.unit, function, arguments.clone());
        Some(
            outcome.inspect(|value| {
                _ = self.hooks.encodings.as_mut().map(|known| known.insert(key, value.clone()))
            }),
        )
    }

    /// None if no hook takes this call.
    pub(super) fn call_hook(
        &mut self,
        call: ExprId,
        global: Declaration,
        arguments: &Arguments,
    ) -> Option<Outcome<Value>> {
        let model = self.model;
        if self.hooks.running.contains(&global) || arguments.iter().flatten().all(Value::is_fixed) {
            return None;
        }
        let own = self.hooks.own.get_or_insert_with(|| find_hooks(model, false)).get(&global);
        if let Some((hook, values)) = own.and_then(|hooks| choose_hook(model, hooks, arguments)) {
            self.hooks.running.push(global);
            let outcome = self.invoke(call, Unit::of(model), hook, values.into_iter().map(Some).collect());
            self.hooks.running.pop();
            return Some(outcome);
        }
        let library = &model.solver_library.as_ref()?.model;
        let hooks = self.hooks.of_library.get_or_insert_with(|| find_hooks(library, true)).get(&global)?;
        let (hook, values) = choose_hook(library, hooks, arguments)?;
        match self.suits_solvers(call, global, arguments) {
            Ok(true) => Some(self.defer_hook(hook, &values).map(|()| Value::Bool(true))),
            Err(stop) if stop.is_limit() => Some(Err(stop)),
            _ => None,
        }
    }

    /// A solver takes the global's preconditions for granted. Its decomposition reports those that fail.
    fn suits_solvers(&mut self, call: ExprId, global: Declaration, arguments: &Arguments) -> Outcome<bool> {
        let index_sets = |&at: &usize| match arguments.get(at) {
            Some(Some(Value::Array(array))) => Some(&array.dimensions),
            _ => None,
        };
        let agree =
            |group: &Vec<usize>| group.iter().all(|at| index_sets(at) == group.first().and_then(index_sets));
        if !global.parameter_groups("parallel").iter().all(agree) {
            return Ok(false);
        }
        let test = library::named(&format!("mznlint_solver_takes_{}", global.name()))
            .find(|it| it.takes(arguments.len()));
        match test.and_then(|test| self.library_callee(test)) {
            Some(Callee::Defined(unit, test)) => {
                let (_, verdict) =
                    self.isolated(|machine| machine.invoke(call, unit, test, arguments.clone()))?;
                Ok(verdict == Some(Value::Bool(true)))
            }
            _ => Ok(true),
        }
    }

    fn defer_hook(&mut self, hook: &Function, values: &[Value]) -> Outcome<()> {
        let mut arguments = Vec::new();
        for value in values {
            if hook.body.is_some() {
                let dimensions = if let Value::Array(array) = value { &array.dimensions[..] } else { &[] };
                let ends = dimensions.iter().flat_map(|&(first, last)| [first, last]);
                arguments.push(Argument::Array(ends.map(|end| Argument::Int(Operand::Const(end))).collect()));
            }
            arguments.push(self.solver_argument(value, hook.name)?);
        }
        let prefix = if hook.body.is_some() { DEFERRED_HOOK } else { "" };
        self.terms.calls.push((format!("{prefix}{}", hook.name), arguments));
        Ok(())
    }

    /// Requires the body of the predicate that takes these values. False if there is no such body.
    pub fn require_predicate(&mut self, name: &str, values: &[Value]) -> Outcome<bool> {
        let model = self.model;
        for id in self.overloads.get(&Symbol::new(name)).cloned().unwrap_or_default() {
            let predicate = &model.ast[id];
            let Some(body) = predicate.body.filter(|_| predicate.parameters.len() == values.len()) else {
                continue;
            };
            let types = || predicate.parameters.iter().map(|&parameter| model.typing.of_decl(parameter));
            let values = values
                .iter()
                .zip(types())
                .map(|(value, ty)| self.coerced(value, ty))
                .collect::<Outcome<Vec<_>>>()?;
            if !values.iter().zip(types()).all(|(value, ty)| fits(value, ty)) {
                continue;
            }
            let taken = self.hooks.own.iter().flatten().filter(|(_, hooks)| hooks.contains(&id));
            self.hooks.running = taken.map(|(&global, _)| global).collect();
            let outcome = self.scoped(|machine| {
                predicate
                    .parameters
                    .iter()
                    .zip(values)
                    .for_each(|(&parameter, value)| machine.bind(parameter, value));
                machine.assert(body)
            });
            match outcome {
                Err(stop) if stop.is_undefined() => self.terms.has_failed = true,
                other => other?,
            }
            return Ok(true);
        }
        Ok(false)
    }

    /// We let a Boolean stand for a number, and a solver does not.
    pub(super) fn coerced(&mut self, value: &Value, parameter: &Type) -> Outcome<Value> {
        match (value, &parameter.kind) {
            (Value::Array(array), Kind::Array(ty)) => array.map(|element| self.coerced(element, &ty.element)),
            (Value::Bool(_) | Value::VarBool(_), Kind::Scalar(Scalar::Int)) => Ok(self.sum(value)?.into()),
            (Value::Int(_) | Value::VarInt(_), Kind::Scalar(Scalar::Float)) => value.floated(),
            _ => Ok(value.clone()),
        }
    }
}
