//! What the rest of a model says against the values that a search has picked.

use super::search::Search;
use super::{Pin, Probe, Range, STEPS};
use crate::facts::Context;
use crate::syntax::{BinaryOp, ExprId, ExprKind};

/// A constraint with more parts than this is not evaluated whole.
const LARGEST_RESTRICTION: usize = 64;

/// What to make of a constraint that defines a pinned variable, or passes it to a predicate.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Doubt {
    RulesOut,
    Allows,
}

impl Probe<'_, '_> {
    /// Whether the assumed values that the answer rests on pass the model's fixed constraints.
    pub(super) fn meets_assertions(&mut self) -> bool {
        if self.assumptions().next().is_none() {
            return true;
        }
        let (reliance, facts) = (self.reliance, self.facts);
        let is_met = facts.fixed_constraints().iter().all(|&constraint| {
            (self.reliance, self.steps) = (Default::default(), STEPS / 8);
            self.number(facts.asserted_condition(constraint)) != Range::FALSE
                || !self.reliance.overlaps(reliance)
        });
        self.reliance = reliance;
        is_met
    }

    /// Whether another constraint forbids, or may well forbid, the value of a decision among these pins.
    pub(super) fn is_ruled_out(&mut self, search: &Search, pins: u64) -> bool {
        let is_decision =
            |it: &(usize, &Pin)| pins >> it.0 & 1 == 1 && self.typing.of_decl(it.1.leaf.decl).has_var();
        let decisions: Vec<Pin> = self.pins.iter().enumerate().filter(is_decision).map(|it| *it.1).collect();
        let (facts, reliance) = (self.facts, self.reliance);
        let is_ruled_out = decisions.iter().any(|pin| match facts.is_much_used(pin.leaf.decl) {
            true => search.doubt == Doubt::RulesOut,
            false => facts.uses(pin.leaf.decl).iter().any(|&usage| self.speaks_against(usage, pin, search)),
        });
        self.reliance = reliance;
        is_ruled_out || self.steps == 0
    }

    fn speaks_against(&mut self, usage: ExprId, pin: &Pin, search: &Search) -> bool {
        let (site, is_doubt_enough) = (search.site, search.doubt == Doubt::RulesOut);
        let (facts, ast) = (self.facts, self.ast);
        let value = facts.element_read(usage).unwrap_or(usage);
        let Some(atom) = facts.nearest_boolean(value).filter(|_| facts.is_live(usage)) else { return false };
        let is_required = |it: &ExprId| facts.context(*it) == Context::Root;
        let around = facts.ancestors(atom).map(|it| it.0);
        let mut junctions = around.take_while(|&it| {
            matches!(ast[it].kind, ExprKind::Binary(..) | ExprKind::Unary(..))
                && ast.subtree(it).len() <= LARGEST_RESTRICTION
        });
        let Some(atom) = Some(atom).filter(is_required).or_else(|| junctions.find(is_required)) else {
            return false;
        };
        if ast.encloses(atom, site) || usage == pin.read_at || value == pin.read_at {
            return false;
        }
        // The other constraint has generators of its own, and each of their turns counts.
        if let ExprKind::Access { array, indices } = &ast[value].kind
            && self.position(*array, indices).flatten().is_some_and(|it| it != pin.leaf.element)
        {
            return false;
        }
        if facts.only_keeps_apart(atom) {
            return self.pins.iter().any(|it| it.value == pin.value && self.keeps_apart(atom, [pin, it]));
        }
        if facts.binary(atom).is_none() && !matches!(ast[atom].kind, ExprKind::Unary(..)) {
            return is_doubt_enough && value != atom && !facts.is_in_index(value);
        }
        let earlier = self.supposed.replace((value, pin.value));
        let holds = self.number(atom).truth();
        self.supposed = earlier;
        let is_defined_here = matches!(facts.binary(atom), Some((BinaryOp::Eq | BinaryOp::In, left, right)) if left == value || right == value);
        holds == Some(false) || (is_doubt_enough && holds.is_none() && is_defined_here)
    }

    /// Whether the call is a plain `all_different` that surely holds both.
    fn keeps_apart(&self, call: ExprId, pins: [&Pin; 2]) -> bool {
        let facts = self.facts;
        let holds = |array: ExprId, pin: &Pin| match &self.ast[array].kind {
            ExprKind::Array(it) => it.elements.iter().any(|&it| facts.same(it, pin.read_at)),
            ExprKind::Comprehension(it) => {
                matches!(&self.ast[it.body].kind, ExprKind::Access { array, indices }
                if indices.len() == 1 && self.typing.decl(*array) == Some(pin.leaf.decl))
            }
            _ => self.typing.decl(array) == Some(pin.leaf.decl),
        };
        pins[0].leaf != pins[1].leaf
            && facts.all_different_of(call).is_some_and(|array| pins.iter().all(|it| holds(array, it)))
    }
}
