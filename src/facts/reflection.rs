//! Where a model asks for a decision's bounds, and where the exact answer matters.

use super::{Facts, Owner, Range};
use crate::syntax::{BinaryOp, DeclId, ExprId, ExprKind, Precedence};

const REFLECTIONS: [&str; 7] = ["lb", "ub", "dom", "dom_size", "lb_array", "ub_array", "dom_array"];

/// How many named parameters a bound is followed through.
const MOST_NAMES: usize = 3;

/// A call such as `ub(x)`, for which a tighter answer changes the solutions.
pub struct BoundDependence {
    pub call: ExprId,
    pub decision: DeclId,
    /// What changes with it, and how.
    pub place: ExprId,
    pub effect: &'static str,
}

impl Facts<'_> {
    /// Each call that asks for a decision's bounds while the model is compiled, with its argument.
    pub fn reflections(&self) -> impl Iterator<Item = (ExprId, ExprId)> {
        let calls = REFLECTIONS.into_iter().flat_map(|name| self.calls_of(name));
        calls.filter(|it| self.typing.of(it.1).has_var() && self.is_live(it.0))
    }

    pub fn bound_dependences(&self) -> impl Iterator<Item = BoundDependence> {
        let fixedness = self.calls_of("is_fixed").filter(|it| self.is_live(it.0));
        self.reflections().chain(fixedness).filter(|it| !self.typing.of(it.1).element().is_set()).filter_map(
            |(call, argument)| {
                let decision = self.decision_behind(argument)?;
                let (place, effect) = dependent(self, call, argument, MOST_NAMES)?;
                Some(BoundDependence { call, decision, place, effect })
            },
        )
    }
}

/// Follows a bound up through arithmetic and names, to where its exact value matters.
fn dependent(
    facts: &Facts,
    bound: ExprId,
    reflected: ExprId,
    names_left: usize,
) -> Option<(ExprId, &'static str)> {
    let (ast, typing) = (facts.ast, facts.typing);
    let (mut value, mut is_switched) = (bound, false);
    for (parent, child) in facts.ancestors(bound) {
        match facts.binary(parent) {
            Some((BinaryOp::Mul, left, right))
                if is_switch(facts, if child == left { right } else { left }) =>
            {
                (value, is_switched) = (parent, true)
            }
            Some((op, ..)) if matches!(op.precedence(), Precedence::Sum | Precedence::Product) => {
                value = parent
            }
            Some((op, left, right)) if op.is_comparison() || op == BinaryOp::In => {
                let other = if child == left { right } else { left };
                let is_on_itself = facts.base(other).is_some() && facts.base(other) == facts.base(reflected);
                let is_implied = is_on_itself
                    && (op == BinaryOp::In
                        || (op.is_ordering() && !matches!(op, BinaryOp::Lt | BinaryOp::Gt)));
                let defines = (op == BinaryOp::Eq).then(|| typing.decl(other)).flatten();
                let is_safe = is_implied
                    || (is_switched && op.is_ordering())
                    || !typing.of(parent).var
                    || defines.is_some_and(|it| is_only_objective(facts, it, Some(other)));
                return (!is_safe).then_some((parent, "the solutions depend on it"));
            }
            None if matches!(ast[parent].kind, ExprKind::Unary(..))
                || facts.argument_of(parent, "card").is_some() =>
            {
                value = parent
            }
            _ => return None,
        }
    }
    let Owner::Decl(decl) = facts.owner(value) else { return None };
    if is_switched || typing.value(decl) != Some(value) {
        return None;
    }
    match typing.of_decl(decl).has_var() {
        true => (!is_only_objective(facts, decl, None))
            .then_some((value, "the value of this decision variable depends on it")),
        false => {
            let names_left = names_left.checked_sub(1)?;
            facts
                .uses(decl)
                .iter()
                .filter(|&&it| facts.is_live(it))
                .find_map(|&it| dependent(facts, it, reflected, names_left))
        }
    }
}

/// A factor of 0 or 1, or one like `2 - a - b`, makes the bound a "big M", for which any safe value will do.
fn is_switch(facts: &Facts, factor: ExprId) -> bool {
    let is_bit =
        |it: ExprId| facts.roughly(|probe| probe.number(it).abs().is_within(Range::MAYBE)) == Range::TRUE;
    let counts_switches = || {
        let mut terms = facts
            .ast
            .operands(factor, BinaryOp::Sub)
            .into_iter()
            .flat_map(|it| facts.ast.operands(it, BinaryOp::Add));
        terms.all(|it| !facts.typing.of(it).var || is_bit(it))
            && facts.roughly(|probe| probe.number(factor).low == 0.0)
    };
    facts.typing.of(factor).var && (is_bit(factor) || counts_switches())
}

/// Weights that only rank solutions give the same ranking for any safe bound.
fn is_only_objective(facts: &Facts, decl: DeclId, apart_from: Option<ExprId>) -> bool {
    let owners = || facts.uses(decl).iter().filter(|&&it| Some(it) != apart_from).map(|&it| facts.owner(it));
    owners().any(|it| it == Owner::Objective)
        && owners().all(|it| matches!(it, Owner::Objective | Owner::None))
}
