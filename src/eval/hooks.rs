//! A solver's own library, which takes a global constraint over by defining its `fzn_*` hook.
//!
//! The embedded hook says which global that is: its body calls the global with its own parameters.

use rustc_hash::FxHashMap;

use super::calls::Arguments;
use super::machine::{Machine, Unit};
use super::stop::Outcome;
use super::value::Value;
use crate::library::{self, Declaration};
use crate::model::Model;
use crate::syntax::{ExprId, ExprKind, Function, FunctionId};
use crate::typing::{self, Kind, Scalar, Target, Type};

/// What becomes of a global constraint that must hold.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Globals {
    #[default]
    Decomposed,
    /// The embedded solver's, which no other solver knows.
    Propagators,
    /// Those that the model's files define. The other globals are decomposed.
    Hooks,
}

#[derive(Default)]
pub(super) struct Hooks {
    /// Filled at the first use.
    of_global: Option<FxHashMap<Declaration, Vec<FunctionId>>>,
    /// A hook may fall back on its own global.
    running: Vec<Declaration>,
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

fn find_hooks(model: &Model) -> FxHashMap<Declaration, Vec<FunctionId>> {
    let mut found: FxHashMap<Declaration, Vec<FunctionId>> = FxHashMap::default();
    let mut hooks: Vec<FunctionId> =
        model.ast.function_ids().filter(|&it| model.ast[it].name.as_str().starts_with("fzn_")).collect();
    // `fzn_cumulative` is meant, and `fzn_cumulative_time` is its helper.
    hooks.sort_by_key(|&it| model.ast[it].name.as_str().len());
    for id in hooks {
        let function = &model.ast[id];
        let embedded =
            library::named(function.name.as_str()).filter(|it| it.takes(function.parameters.len()));
        embedded.filter_map(global_behind).for_each(|global| found.entry(global).or_default().push(id));
    }
    found
}

/// FlatZinc has no optional values, and our set variables are Booleans.
fn fits(value: &Value, parameter: &Type) -> bool {
    match (value, &parameter.kind) {
        (Value::Array(array), Kind::Array(ty)) => {
            !array.elements.is_empty()
                && (ty.indices.len() == 1 || ty.indices.len() == array.dimensions.len())
                && array.elements.iter().all(|it| fits(it, &ty.element))
        }
        _ if parameter.opt || !(parameter.var || value.is_fixed()) => false,
        (Value::Bool(_) | Value::VarBool(_), Kind::Scalar(Scalar::Bool))
        | (Value::Int(_) | Value::VarInt(_), Kind::Scalar(Scalar::Int))
        | (Value::Float(_) | Value::VarFloat(_), Kind::Scalar(Scalar::Float))
        | (Value::Set(_), Kind::Set(_)) => true,
        _ => false,
    }
}

impl Machine<'_> {
    /// None if no hook takes this call.
    pub(super) fn call_hook(
        &mut self,
        call: ExprId,
        global: Declaration,
        arguments: &Arguments,
    ) -> Option<Outcome<Value>> {
        let model = self.model;
        let hooks = self.hooks.of_global.get_or_insert_with(|| find_hooks(model)).get(&global)?;
        if self.hooks.running.contains(&global) || arguments.iter().flatten().all(Value::is_fixed) {
            return None;
        }
        let takes = |hook: &&Function| {
            let (passed, rest) = arguments.split_at(hook.parameters.len().min(arguments.len()));
            // The only default of a global is an empty set of exceptions.
            rest.iter().flatten().all(|it| it.int_set().is_ok_and(|set| set.is_empty()))
                && passed.iter().zip(&hook.parameters).all(|(value, &parameter)| {
                    value.as_ref().is_some_and(|it| fits(it, model.typing.of_decl(parameter)))
                })
        };
        let hook = hooks.iter().map(|&it| &model.ast[it]).find(takes)?;
        let shaped = |(value, &parameter): (&Option<Value>, _)| match (
            value,
            model.typing.of_decl(parameter).as_array(),
        ) {
            (Some(Value::Array(array)), Some(ty)) if array.dimensions.len() > ty.indices.len() => {
                Some(array.reshaped(vec![(1, array.elements.len() as i64)]))
            }
            _ => value.clone(),
        };
        let arguments = arguments.iter().zip(&hook.parameters).map(shaped).collect();
        self.hooks.running.push(global);
        let outcome = self.invoke(call, Unit::of(model), hook, arguments);
        self.hooks.running.pop();
        Some(outcome)
    }
}
