//! Whether the rest of a model is shown to allow the values of a witness.

use super::restrictions::Doubt;
use super::search::{Condition, Found, Goal, Search};
use super::{Probe, Range};
use crate::facts::guards::Guard;
use crate::facts::{Facts, Owner};
use crate::syntax::{BinaryOp, DeclId, ExprId};

/// With more constraints on the variables, it takes a solver to satisfy them together.
const MOST_CONSTRAINTS: usize = 12;

impl Probe<'_, '_> {
    /// False only if values are found that also satisfy every constraint on the witness's variables.
    pub(super) fn may_be_excluded(&mut self, search: &Search, found: &Found) -> bool {
        let (facts, site) = (self.facts, search.site);
        let premises: Vec<Guard> = (search.conditions.iter())
            .filter_map(|condition| if let Condition::Guard(guard) = *condition { Some(guard) } else { None })
            .filter(|&guard| !facts.is_conjunct(guard) && facts.reads_variables(guard.condition))
            .collect();
        // A constraint is at fault if its premise can hold, but an output item only if a solution reaches it.
        let is_printed = facts.is_in_output(site);
        let causes = found.pins.iter().enumerate().filter(|(at, _)| found.causes >> at & 1 == 1);
        let mut variables: Vec<DeclId> = causes.map(|(_, pin)| pin.leaf.decl).collect();
        self.pins.clone_from(&found.pins);
        let open: Vec<Guard> =
            premises.into_iter().filter(|&guard| self.passes(guard) != Range::TRUE).collect();
        let generators = found.pins.iter().filter(|pin| !facts.typing.of_decl(pin.leaf.decl).has_var());
        if is_printed {
            variables.extend(open.iter().flat_map(|guard| facts.mentions(guard.condition)));
            variables.extend(found.pins.iter().map(|pin| pin.leaf.decl));
        } else if generators.count() > 0 && !open.is_empty() {
            let is_reached = self.extends(site, &|probe| probe.pass_all(&open));
            if !is_reached && self.dead_ends == 0 && self.steps > 0 {
                return true;
            }
        }
        variables.retain(|&decl| facts.typing.of_decl(decl).has_var());
        // Only the best solution is printed, and nothing shows that it has these values.
        if is_printed && !variables.is_empty() && facts.ast.goal().objective().is_some() {
            return true;
        }
        let Some(constraints) = facts.constraints_on(variables, site) else { return true };
        let mut required: Vec<Guard> =
            constraints.into_iter().map(|condition| Guard { condition, holds: true }).collect();
        if is_printed && !required.is_empty() {
            required.extend(open);
        }
        !required.is_empty() && !self.extends(site, &|probe| probe.pass_all(&required))
    }

    /// Whether more variables can be pinned so that the goal holds.
    fn extends(&mut self, site: ExprId, goal: Goal) -> bool {
        self.run(&Search { site, goal, conditions: &[], doubt: Doubt::Allows }).is_some()
    }

    fn passes(&mut self, Guard { condition, holds }: Guard) -> Range {
        if holds { self.number(condition) } else { self.number(condition).not() }
    }

    fn pass_all(&mut self, guards: &[Guard]) -> Range {
        guards.iter().fold(Range::TRUE, |all, &guard| all.min(self.passes(guard)))
    }
}

impl Facts<'_> {
    fn reads_variables(&self, expr: ExprId) -> bool {
        self.mentions(expr).any(|decl| self.typing.of_decl(decl).has_var())
    }

    /// The conjuncts that restrict these variables, directly or through others, apart from the site's own.
    /// None if there are too many, or if a function's body is among them.
    fn constraints_on(&self, mut pending: Vec<DeclId>, site: ExprId) -> Option<Vec<ExprId>> {
        let (mut seen, mut constraints) = (Vec::new(), Vec::new());
        while let Some(variable) = pending.pop() {
            if seen.contains(&variable) {
                continue;
            }
            seen.push(variable);
            (!self.is_much_used(variable) && seen.len() <= 4 * MOST_CONSTRAINTS).then_some(())?;
            for &usage in self.uses(variable).iter().filter(|&&usage| self.may_restrict(usage, site)) {
                match self.owner(usage) {
                    Owner::Decl(defined) => pending.push(defined),
                    Owner::Constraint => {
                        let conjunct = self.conjunct_around(usage);
                        if !self.ast.encloses(conjunct, site) && !constraints.contains(&conjunct) {
                            constraints.push(conjunct);
                            let named = self.mentions(conjunct).filter(|&decl| self.is_top_level(decl));
                            pending.extend(named.filter(|&decl| self.typing.of_decl(decl).has_var()));
                        }
                    }
                    Owner::Body(function) if self.function_around(site) != Some(function) => return None,
                    _ => {}
                }
            }
            (constraints.len() <= MOST_CONSTRAINTS).then_some(())?;
        }
        Some(constraints)
    }

    /// `all_different` forbids no single value, and the search has kept the pinned ones apart.
    fn may_restrict(&self, usage: ExprId, site: ExprId) -> bool {
        self.is_live(usage)
            && !self.ast.encloses(site, usage)
            && !self.nearest_boolean(usage).is_some_and(|atom| self.only_keeps_apart(atom))
    }

    fn conjunct_around(&self, expr: ExprId) -> ExprId {
        let is_conjunction = |parent: ExprId| matches!(self.binary(parent), Some((BinaryOp::And, ..)));
        let parents = self.ancestors(expr).map(|(parent, _)| parent);
        parents.filter(|&parent| !is_conjunction(parent)).last().unwrap_or(expr)
    }
}
