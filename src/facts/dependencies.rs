//! Which top-level declarations and functions each of them needs.

use std::collections::VecDeque;
use std::collections::hash_map::Entry;

use rustc_hash::FxHashMap;

use super::{Facts, Owner};
use crate::syntax::ExprId;
use crate::typing::Target;

pub(super) struct Dependencies {
    users: FxHashMap<Owner, Vec<Owner>>,
}

impl Dependencies {
    pub fn new(facts: &Facts<'_>) -> Dependencies {
        let (ast, mut users) = (facts.ast, FxHashMap::<Owner, Vec<Owner>>::default());
        let mut add = |expr: ExprId, user: Owner| {
            if let Some(needed) = facts.dependency(expr) {
                users.entry(needed).or_default().push(user);
            }
        };
        for expr in ast.expr_ids() {
            if let owner @ (Owner::Decl(_) | Owner::Body(_)) = facts.owner(expr) {
                add(expr, owner);
            }
        }
        for function in ast.function_ids() {
            for &parameter in &ast[function].parameters {
                ast.for_each_in_decl(parameter, &mut |part| {
                    ast.subtree(part).for_each(|expr| add(expr, Owner::Body(function)))
                });
            }
        }
        Dependencies { users }
    }

    /// The roots and all that needs one of them, each with the nearest such root.
    pub fn dependents(&self, roots: impl IntoIterator<Item = Owner>) -> FxHashMap<Owner, Owner> {
        let mut pending: VecDeque<(Owner, Owner)> = roots.into_iter().map(|root| (root, root)).collect();
        let mut found = FxHashMap::default();
        while let Some((owner, root)) = pending.pop_front() {
            if let Entry::Vacant(entry) = found.entry(owner) {
                entry.insert(root);
                pending.extend(self.users.get(&owner).into_iter().flatten().map(|&user| (user, root)));
            }
        }
        found
    }
}

impl Facts<'_> {
    /// What a name or a call refers to, if that is at the top level.
    pub(super) fn dependency(&self, expr: ExprId) -> Option<Owner> {
        match self.typing.target(expr) {
            Target::Decl(decl) | Target::EnumCase { enumeration: decl, .. } => {
                self.is_top_level(decl).then_some(Owner::Decl(decl))
            }
            Target::Function(function) => Some(Owner::Body(function)),
            _ => None,
        }
    }
}
