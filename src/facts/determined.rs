//! Which parameters have a value as things stand, with no more data and no solution.

use rustc_hash::FxHashMap;

use super::dependencies::Dependencies;
use super::{Facts, Owner};
use crate::syntax::{DeclId, DeclKind, ExprId, ExprKind};

/// Other facts go through the fixed constraints for each question, so they take only so many for granted.
const MOST_ASSUMED: usize = 256;

pub(super) struct Determined {
    dependencies: Dependencies,
    /// Declarations and functions that need missing data or a decision variable.
    waiting: FxHashMap<Owner, Owner>,
    /// Those that wait for data come first: the others have a value, and say nothing about unknown ones.
    fixed_constraints: Vec<ExprId>,
    waiting_constraints: usize,
}

impl Determined {
    fn new(facts: &Facts<'_>) -> Determined {
        let (ast, typing) = (facts.ast, facts.typing);
        let lacks_value = |&decl: &DeclId| {
            ast[decl].kind != DeclKind::Alias
                && (typing.of_decl(decl).has_var() || typing.value(decl).is_none())
        };
        let dependencies = Dependencies::new(facts);
        let waiting = dependencies.dependents(ast.top_level_decls().filter(lacks_value).map(Owner::Decl));
        let waits = |expr: ExprId| facts.dependency(expr).is_some_and(|needed| waiting.contains_key(&needed));
        let fixed = ast.constraints().filter(|&constraint| !typing.of(constraint).var);
        let (mut fixed_constraints, closed): (Vec<_>, Vec<_>) =
            fixed.partition(|&constraint| ast.subtree(constraint).any(waits));
        let waiting_constraints = fixed_constraints.len();
        fixed_constraints.extend(closed);
        Determined { dependencies, waiting, fixed_constraints, waiting_constraints }
    }
}

impl Facts<'_> {
    fn determined(&self) -> &Determined {
        self.determined.get_or_init(|| Determined::new(self))
    }

    pub(super) fn dependencies(&self) -> &Dependencies {
        &self.determined().dependencies
    }

    /// Whether a name or a call needs missing data or a top-level decision variable.
    pub(super) fn is_waiting(&self, expr: ExprId) -> bool {
        self.dependency(expr).is_some_and(|needed| self.determined().waiting.contains_key(&needed))
    }

    pub fn is_top_level(&self, decl: DeclId) -> bool {
        matches!(self.ast[decl].kind, DeclKind::Global | DeclKind::Enum | DeclKind::Alias)
    }

    pub(super) fn is_determined(&self, decl: DeclId) -> bool {
        matches!(self.ast[decl].kind, DeclKind::Global | DeclKind::Enum)
            && self.typing.value(decl).is_some()
            && !self.typing.of_decl(decl).has_var()
            && !self.determined().waiting.contains_key(&Owner::Decl(decl))
    }

    /// Whether a whole constraint needs nothing that is waiting.
    pub fn is_closed(&self, constraint: ExprId) -> bool {
        !self.ast.subtree(constraint).any(|expr| self.is_waiting(expr))
    }

    /// The constraints without decision variables that other facts take for granted: assertions, mostly.
    pub(super) fn fixed_constraints(&self) -> &[ExprId] {
        let all = &self.determined().fixed_constraints;
        &all[..all.len().min(MOST_ASSUMED)]
    }

    /// The constraints on missing data that `fixed_constraints` leaves out.
    pub fn unassumed_constraints(&self) -> &[ExprId] {
        let determined = self.determined();
        determined.fixed_constraints.get(MOST_ASSUMED..determined.waiting_constraints).unwrap_or_default()
    }

    /// The condition of an `assert`, and any other constraint itself.
    pub(super) fn asserted_condition(&self, constraint: ExprId) -> ExprId {
        match &self.ast[constraint].kind {
            ExprKind::Call(call) if call.name == "assert" => {
                call.arguments.first().copied().unwrap_or(constraint)
            }
            _ => constraint,
        }
    }
}
