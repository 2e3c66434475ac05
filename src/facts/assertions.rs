//! Finds the assertions that can be evaluated, and the way to them from a constraint.

use rustc_hash::{FxHashMap, FxHashSet};

use super::{Facts, Owner};
use crate::eval::ConstraintParts;
use crate::syntax::{ExprId, ExprKind};

pub(super) struct Assertions {
    /// The calls of `abort`, and those of `assert` whose condition can be evaluated.
    calls: FxHashSet<ExprId>,
    /// All that holds one, or needs something that does.
    owners: FxHashMap<Owner, Owner>,
    /// Of the functions among those, and of each expression that has been added.
    pub parts: ConstraintParts,
}

impl Assertions {
    pub fn new(facts: &Facts<'_>) -> Assertions {
        let ast = facts.ast;
        let is_assertion = |&expr: &ExprId| match &ast[expr].kind {
            ExprKind::Call(call) if call.name == "assert" => {
                !ast.subtree(facts.asserted_condition(expr)).any(|part| is_unknown(facts, part))
            }
            ExprKind::Call(call) => call.name == "abort",
            _ => false,
        };
        let calls: FxHashSet<ExprId> = facts.compounds().filter(is_assertion).collect();
        let owners = facts.dependencies().dependents(calls.iter().map(|&call| facts.owner(call)));
        let mut assertions = Assertions { calls, owners, parts: ConstraintParts::default() };
        for body in ast.function_ids().filter_map(|function| ast[function].body) {
            assertions.add(facts, body);
        }
        assertions
    }

    fn asserts(&self, facts: &Facts<'_>, expr: ExprId) -> bool {
        match facts.dependency(expr) {
            Some(function @ Owner::Body(_)) => self.owners.contains_key(&function),
            _ => self.calls.contains(&expr),
        }
    }

    /// Says whether the expression leads to an assertion, and if so adds it to `parts`.
    pub fn add(&mut self, facts: &Facts<'_>, root: ExprId) -> bool {
        if self.calls.is_empty() || !facts.ast.subtree(root).any(|expr| self.asserts(facts, expr)) {
            return false;
        }
        // Inner expressions come first.
        for expr in facts.ast.subtree(root) {
            let (mut is_unknown, mut is_asserting) = (is_unknown(facts, expr), self.asserts(facts, expr));
            facts.ast.for_each_child(expr, &mut |child| {
                is_unknown |= self.parts.unknown.contains(&child);
                is_asserting |= self.parts.asserting.contains(&child);
            });
            self.parts.unknown.extend(is_unknown.then_some(expr));
            self.parts.asserting.extend(is_asserting.then_some(expr));
        }
        true
    }
}

fn is_unknown(facts: &Facts<'_>, expr: ExprId) -> bool {
    facts.is_waiting(expr) || facts.typing.of(expr).has_var()
}
