//! Names, type-insts, overloads and coercions, as MiniZinc 2.10 has them.
//!
//! An error from this layer means that MiniZinc refuses the model.

mod absence;
mod access;
mod calls;
mod checker;
mod coercion;
mod collections;
mod declarations;
mod definedness;
mod definitions;
mod enums;
mod expressions;
mod fields;
mod functions;
mod instantiation;
mod names;
mod old_forms;
mod operators;
mod output_calls;
mod overload_conflicts;
mod overload_errors;
mod projection;
mod propagators;
mod siblings;
#[cfg(test)]
mod tests;
mod types;
mod unknown_names;
mod written;

use rustc_hash::FxHashMap;

use crate::finding::Finding;
use crate::library::{self, Visibility};
use crate::source::Sources;
use crate::syntax::{Ast, DeclId, ExprId, ExprKind, Function, FunctionId, NodeMap};
pub use absence::{Cause, Origin};
pub use access::INVALID_ACCESS;
pub use checker::DUPLICATE;
pub use definedness::Definedness;
pub use definitions::library_definition;
pub use old_forms::OldForm;
pub use overload_conflicts::CONFLICTING_OVERLOADS;
pub use types::{ArrayType, Kind, Scalar, Type};
pub use unknown_names::{MISSING_INCLUDE, UNDEFINED};

/// What the loader knows beyond the tree.
#[derive(Default)]
pub struct Setting {
    pub visibility: Visibility,
    pub has_data: bool,
    /// An include failed, so any name might have been declared.
    pub lacks_a_file: bool,
    /// The tree is one function of the library.
    pub is_library: bool,
    /// The tree is a solver's library, whose functions replace ours.
    pub is_solver_library: bool,
}

/// What a name or a call refers to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Target {
    /// Also every operator that the model does not overload.
    Nothing,
    Decl(DeclId),
    /// `case` is the name or the constructor in the enum's definition.
    EnumCase {
        enumeration: DeclId,
        case: ExprId,
    },
    Function(FunctionId),
    Library(library::Declaration),
}

pub struct Typing {
    types: NodeMap<ExprId, Type>,
    targets: NodeMap<ExprId, Target>,
    decl_types: NodeMap<DeclId, Type>,
    values: NodeMap<DeclId, Option<ExprId>>,
    callers: FxHashMap<FunctionId, Vec<ExprId>>,
    results: FxHashMap<FunctionId, Type>,
    owners: FxHashMap<DeclId, (FunctionId, usize)>,
    old_forms: Vec<OldForm>,
}

pub fn check(ast: &Ast, sources: &Sources, setting: &Setting, findings: &mut Vec<Finding>) -> Typing {
    checker::Checker::new(ast, sources, setting, findings).run()
}

impl Typing {
    pub fn of(&self, expr: ExprId) -> &Type {
        &self.types[expr]
    }

    /// Whether the expression itself, and not a function that it calls, draws a random number.
    pub fn draws_at_random(&self, ast: &Ast, expr: ExprId) -> bool {
        ast.subtree(expr)
            .any(|it| matches!(self.target(it), Target::Library(it) if library::draws_at_random(it.name())))
    }

    pub fn of_decl(&self, decl: DeclId) -> &Type {
        &self.decl_types[decl]
    }

    /// The declared result of one of the model's functions.
    pub fn result_of(&self, function: FunctionId) -> Option<&Type> {
        self.results.get(&function)
    }

    pub fn target(&self, expr: ExprId) -> Target {
        self.targets[expr]
    }

    /// The declaration that a name refers to.
    pub fn decl(&self, expr: ExprId) -> Option<DeclId> {
        if let Target::Decl(decl) = self.targets[expr] { Some(decl) } else { None }
    }

    /// The definition, wherever it is assigned.
    pub fn value(&self, decl: DeclId) -> Option<ExprId> {
        self.values[decl]
    }

    pub fn callers(&self, function: FunctionId) -> &[ExprId] {
        self.callers.get(&function).map_or(&[], Vec::as_slice)
    }

    /// What each call in the model passes for a parameter.
    pub fn arguments_for(&self, ast: &Ast, parameter: DeclId) -> Vec<ExprId> {
        let Some(&(function, position)) = self.owners.get(&parameter) else { return Vec::new() };
        self.callers(function).iter().filter_map(|&call| *self.arguments(ast, call).get(position)?).collect()
    }

    /// The function that is called, with the tree that holds it.
    pub fn callee<'a>(&self, ast: &'a Ast, call: ExprId) -> Option<(&'a Ast, &'a Function)> {
        self.targets[call].function(ast)
    }

    /// The argument for each of the callee's parameters; None where it takes its default.
    pub fn arguments(&self, ast: &Ast, call: ExprId) -> Vec<Option<ExprId>> {
        let ExprKind::Call(written) = &ast[call].kind else {
            let mut operands = Vec::new();
            ast.for_each_child(call, &mut |operand| operands.push(Some(operand)));
            return operands;
        };
        let positional = written.arguments.iter().copied().map(Some);
        let Some((home, function)) = self.callee(ast, call) else { return positional.collect() };
        let by_name = |&parameter: &DeclId| {
            written.named.iter().find(|it| it.name == home[parameter].name).map(|it| it.value)
        };
        positional.chain(function.parameters.iter().skip(written.arguments.len()).map(by_name)).collect()
    }
}

impl Target {
    /// The function, with the tree that holds it.
    pub fn function(self, ast: &Ast) -> Option<(&Ast, &Function)> {
        match self {
            Target::Function(function) => Some((ast, &ast[function])),
            Target::Library(declaration) => Some((declaration.ast(), declaration.function())),
            _ => None,
        }
    }
}
