//! Whether an optional value can be absent where it is used, given what the model has established.

use rustc_hash::{FxHashMap, FxHashSet};

use super::guards::Guard;
use super::structure::MOST_USES;
use super::{Context, Facts, Owner};
use crate::finding::Label;
use crate::syntax::{BinaryOp, DeclId, DeclKind, ExprId, ExprKind, TypeKind, UnaryOp};
use crate::typing::{Cause, Origin, Type};

/// Through so many definitions and calls, a guard is still found.
const DEEPEST_PROOF: usize = 4;

/// What the model's constraints say of its optional values.
#[derive(Default)]
pub(super) struct Presence {
    /// Values that a constraint makes occur, by their declaration.
    asserted: FxHashMap<DeclId, Vec<ExprId>>,
    /// The declarations that some constraint ties to a value's occurring, as in `used[i] <-> occurs(s[i])`.
    ties: FxHashMap<DeclId, FxHashSet<DeclId>>,
}

impl Presence {
    fn new(facts: &Facts<'_>) -> Presence {
        let mut presence = Presence::default();
        for expr in facts.ast.expr_ids().filter(|&it| facts.typing.of(it).is_bool()) {
            let Some((value, when)) = facts.tests_presence(expr) else { continue };
            let Some(base) = facts.base(value) else { continue };
            let outer = facts
                .parent(expr)
                .filter(|&it| matches!(facts.ast[it].kind, ExprKind::Unary(UnaryOp::Not, _)));
            let (claim, holds) = outer.map_or((expr, true), |negation| (negation, false));
            let is_checked = facts
                .parent(claim)
                .is_some_and(|it| facts.ast.head_name(it).is_some_and(|name| name == "assert"));
            if when == holds
                && (is_checked || facts.is_asserted(claim))
                && facts.owner(claim) == Owner::Constraint
            {
                presence.asserted.entry(base).or_default().push(value);
            }
            let is_tie = |&(parent, _): &(ExprId, ExprId)| {
                matches!(
                    facts.binary(parent),
                    Some((BinaryOp::Iff | BinaryOp::Eq | BinaryOp::Implies | BinaryOp::ImpliedBy, ..))
                ) || matches!(facts.ast[parent].kind, ExprKind::If(_))
            };
            let is_explicit = matches!(facts.ast[expr].kind, ExprKind::Call(_));
            let tied = presence.ties.entry(base).or_default();
            match (facts.ancestors(expr).take(3).find(is_tie), facts.owner(expr)) {
                (Some((tie, _)), _) if is_explicit => {
                    tied.extend(facts.data_in(tie).filter(|&it| it != base))
                }
                (None, Owner::Decl(defined)) => drop(tied.insert(defined)),
                _ => {}
            }
        }
        presence.tie_equals(facts);
        presence
    }

    /// After `e[t] = s[t] ~+ d`, each occurs where the other does, and so shares its ties.
    fn tie_equals(&mut self, facts: &Facts<'_>) {
        let carrier =
            |side: ExprId| facts.base(facts.deciding_presence(side)).filter(|_| facts.typing.of(side).opt);
        for (equation, _, left, right) in facts.binaries().filter(|it| it.1 == BinaryOp::Eq) {
            let Some((a, b)) = carrier(left).zip(carrier(right)).filter(|_| facts.is_asserted(equation))
            else {
                continue;
            };
            for (own, other) in [(a, b), (b, a)].into_iter().filter(|_| a != b) {
                let inherited = self.ties.get(&other).into_iter().flatten().take(MOST_USES).copied();
                let tied: Vec<DeclId> = inherited.chain([other]).filter(|&it| it != own).collect();
                self.ties.entry(own).or_default().extend(tied);
            }
        }
    }
}

impl Facts<'_> {
    /// Why the value can be absent here. None if it never is, or if something around it rules that out.
    pub fn absence(&self, expr: ExprId) -> Option<Origin> {
        if !self.typing.of(expr).has_opt() || self.is_present(expr, DEEPEST_PROOF) {
            return None;
        }
        self.origins(expr).next()
    }

    /// In the output, a filter leaves no `<>` behind.
    fn origins(&self, expr: ExprId) -> impl Iterator<Item = Origin> {
        self.typing.origins(self.ast, expr).into_iter().filter(|origin| {
            !matches!(origin.cause, Cause::Filtered { comprehension, .. } if self.is_in_output(comprehension))
        })
    }

    /// The comprehension that leaves `<>` in this array, if a decision filters one.
    pub fn hidden_option(&self, array: ExprId) -> Option<Origin> {
        self.origins(array).find(Origin::is_hidden)
    }

    pub fn origin_labels(&self, origin: &Origin) -> Vec<Label> {
        self.typing.origin_labels(self.ast, &self.model.sources, origin)
    }

    /// The optional parameter that data may leave out, if that is the origin.
    pub fn optional_parameter(&self, origin: &Origin) -> Option<DeclId> {
        match origin.cause {
            Cause::Declared(decl)
                if self.ast[decl].kind == DeclKind::Global && !self.typing.of_decl(decl).has_var() =>
            {
                Some(decl)
            }
            _ => None,
        }
    }

    /// A value, and the truth of the condition that shows it to occur.
    fn tests_presence(&self, condition: ExprId) -> Option<(ExprId, bool)> {
        let asked = |name: &str, when: bool| self.argument_of(condition, name).map(|value| (value, when));
        let compared = || {
            let (op @ (BinaryOp::Eq | BinaryOp::Ne), left, right) = self.binary(condition)? else {
                return None;
            };
            [(left, right), (right, left)].into_iter().find_map(|(value, other)| match self.ast[other].kind {
                _ if !self.typing.of(value).opt => None,
                ExprKind::Absent => Some((value, op == BinaryOp::Ne)),
                _ => (!self.typing.of(other).opt).then_some((value, op == BinaryOp::Eq)),
            })
        };
        let (value, when) = asked("occurs", true).or_else(|| asked("absent", false)).or_else(compared)?;
        Some((self.argument_of(value, "fix").unwrap_or(value), when))
    }

    /// The `s` of `s ~+ 2`, which is absent just where that is. Any other expression is itself.
    fn deciding_presence(&self, mut value: ExprId) -> ExprId {
        while let Some((_, left, right)) = self.binary(value).filter(|it| it.0.strong() != it.0) {
            value = match [left, right].map(|it| self.typing.of(it).opt) {
                [true, false] => left,
                [false, true] => right,
                _ => break,
            };
        }
        value
    }

    /// The conditions that the products around a place have as factors. Where one fails, the value does not count.
    fn switching_factors(&self, place: ExprId) -> Vec<Guard> {
        let mut guards = Vec::new();
        for (parent, child) in
            self.ancestors(place).take_while(|it| !self.typing.of(it.0).is_bool()).take(DEEPEST_PROOF)
        {
            if let Some((BinaryOp::Mul, left, right)) = self.binary(parent)
                && let condition = self.without_bool2int(if child == left { right } else { left })
                && self.typing.of(condition).is_bool()
            {
                self.split(Guard { condition, holds: true }, &mut guards);
            }
        }
        guards
    }

    /// The declared values that an expression names: no generators and no index sets.
    fn data_in(&self, expr: ExprId) -> impl Iterator<Item = DeclId> {
        let is_data = |&decl: &DeclId| {
            self.ast[decl].ty.is_some()
                && (self.typing.of_decl(decl).has_var() || !self.typing.of_decl(decl).is_set())
        };
        self.mentions(expr).filter(is_data)
    }

    fn is_present(&self, expr: ExprId, depth: usize) -> bool {
        let value = self.argument_of(expr, "fix").unwrap_or(expr);
        if !self.typing.of(value).has_opt() || self.is_guarded(expr, value) {
            return true;
        }
        let Some(depth) = depth.checked_sub(1) else { return false };
        let mut sources = Vec::new();
        match (&self.ast[value].kind, self.typing.decl(value)) {
            (_, Some(decl)) if self.ast[decl].kind == DeclKind::Parameter => {
                sources = self.typing.arguments_for(self.ast, decl)
            }
            (_, Some(decl)) => sources.extend(self.ast[decl].value),
            (ExprKind::Binary(..) | ExprKind::Unary(..) | ExprKind::Array(_), _) => {
                self.ast.for_each_child(value, &mut |it| sources.push(it))
            }
            (ExprKind::Comprehension(it), _) if self.typing.filter_of(self.ast, value).is_none() => {
                sources.push(it.body)
            }
            _ => {}
        }
        !sources.is_empty() && sources.into_iter().all(|source| self.is_present(source, depth))
    }

    fn is_guarded(&self, place: ExprId, value: ExprId) -> bool {
        let presence = self.presence.get_or_init(|| Presence::new(self));
        let base = self.base(value);
        let covers = |&known: &ExprId| {
            let is_general = self.mentions(known).any(|it| self.ast[it].generator_source().is_some());
            !self.ancestors(place).any(|(parent, _)| Some(parent) == self.parent(known))
                && (is_general || self.same(known, value))
        };
        if base
            .and_then(|it| presence.asserted.get(&it))
            .is_some_and(|known| known.len() > MOST_USES || known.iter().any(covers))
        {
            return true;
        }
        let tied = base.and_then(|it| presence.ties.get(&it));
        self.guards(place).into_iter().chain(self.switching_factors(place)).any(
            |Guard { condition, holds }| match self.tests_presence(condition) {
                Some((known, when)) if self.same(known, value) => when == holds,
                Some((known, _)) if self.base(known) == base => false,
                _ => {
                    self.speaks_of_presence(condition, base)
                        || tied.is_some_and(|tied| self.data_in(condition).any(|it| tied.contains(&it)))
                }
            },
        )
    }

    /// Whether a condition asks about the occurring of that declaration in a way too involved to follow.
    pub fn speaks_of_presence(&self, condition: ExprId, base: Option<DeclId>) -> bool {
        let asks = |inner: ExprId| {
            let value = self.argument_of(inner, "occurs").or_else(|| self.argument_of(inner, "absent"));
            value.is_some_and(|value| self.base(value) == base)
        };
        self.ast.subtree(condition).rev().take(256).any(asks)
    }

    /// Whether something rules out that all elements of the array are absent together.
    pub fn has_present_element(&self, array: ExprId) -> bool {
        match &self.ast[array].kind {
            ExprKind::Array(literal) => return literal.elements.iter().any(|&it| self.absence(it).is_none()),
            ExprKind::Binary(BinaryOp::Concat, ..) => {
                return self
                    .ast
                    .operands(array, BinaryOp::Concat)
                    .into_iter()
                    .any(|it| self.has_present_element(it));
            }
            _ => {}
        }
        let Some(origin) = self.absence(array) else { return true };
        let Some(decision) = self.presence_variable(array, &origin) else { return false };
        let is_checked_here =
            self.guards(array).iter().any(|it| self.mentions(it.condition).any(|it| it == decision));
        let written = self.ast[decision].ty.map(|ty| &self.ast[ty].kind);
        is_checked_here
            || self.is_much_used(decision)
            || matches!(written, Some(TypeKind::Set { cardinality: Some(_), .. }))
            || self
                .uses(decision)
                .iter()
                .any(|&usage| !self.ast.encloses(array, usage) && self.demands_some(usage))
    }

    /// The variable that decides which of the array's elements occur.
    fn presence_variable(&self, array: ExprId, origin: &Origin) -> Option<DeclId> {
        match origin.cause {
            Cause::Filtered { filter, .. } => self.typing.first_decision(self.ast, filter),
            _ => self.base(self.deciding_presence(self.comprehension(array).map_or(array, |it| it.body))),
        }
    }

    /// Whether a definition or another constraint may make some element of the array occur, in a way that
    /// `has_present_element` cannot follow.
    pub fn may_have_present_element(&self, array: ExprId, origin: &Origin) -> bool {
        let Some(variable) = self.presence_variable(array, origin) else { return false };
        let compares_elements = matches!(origin.cause, Cause::Filtered { filter, .. }
            if self.mentions(filter).filter(|&decl| self.typing.of_decl(decl).has_var()).count() > 1);
        let is_optional = self.typing.of_decl(variable).has_opt();
        let may_demand = |&usage: &ExprId| {
            let Some(atom) = self.nearest_boolean(usage).filter(|_| self.is_live(usage)) else {
                return false;
            };
            // An order holds for an absent value, and what only takes part in a sum is counted, not demanded.
            let is_counted = self.ancestors(atom).any(|(parent, _)| {
                self.typing.of(parent).as_scalar().is_some() && !self.typing.of(parent).is_bool()
            });
            let is_direct =
                self.ancestors(usage).take_while(|&(_, child)| child != atom).all(|(parent, _)| {
                    parent == atom
                        || self.typing.of(parent).as_array().is_some()
                        || self.element_read(usage) == Some(parent)
                });
            let can_require = match self.binary(atom) {
                Some((op, ..)) => op == BinaryOp::Eq || (op != BinaryOp::Ne && !is_optional),
                None => !is_optional || self.library_callee(atom).is_none_or(|callee| !callee.is_global()),
            };
            !self.ast.encloses(array, usage)
                && !is_counted
                && is_direct
                && can_require
                && self.context(atom) != Context::Negative
        };
        compares_elements
            || !self.is_free_decision(variable) && self.is_top_level(variable)
            || self.uses(variable).iter().any(may_demand)
    }

    /// Whether a use of a decision stands in a constraint that can demand at least one of something.
    fn demands_some(&self, usage: ExprId) -> bool {
        let mut counted = false;
        self.ancestors(usage).any(|(parent, child)| {
            counted |= ["card", "count", "nvalue", "sum"]
                .iter()
                .any(|name| self.ast.head_name(parent).is_some_and(|it| it == *name));
            let demands = match (self.binary(parent), self.ordering(parent)) {
                (_, Some((_, greater))) => counted && greater == child,
                (Some((BinaryOp::Eq | BinaryOp::Ne, left, right)), _) => {
                    let other = if left == child { right } else { left };
                    let is_positive = || counted && self.roughly(|it| it.number(other).low >= 1.0);
                    (counted || self.typing.of(other).is_set())
                        && (!self.typing.of(other).var || is_positive())
                }
                (Some((BinaryOp::In, _, set)), _) => set == child,
                // A global that relates the array to a value that always occurs, as `alternative` does.
                _ if self.library_callee(parent).is_some() && self.typing.of(parent).is_bool() => {
                    let is_plain_decision = |it: ExprId| *self.typing.of(it) == Type::INT.with_var(true);
                    self.argument_of(parent, "exists").is_some()
                        || self
                            .ast
                            .head_name(parent)
                            .is_some_and(|it| it.as_str().starts_with("global_cardinality"))
                        || self.argument_of(parent, "occurs").is_some()
                        || self
                            .typing
                            .arguments(self.ast, parent)
                            .first()
                            .copied()
                            .flatten()
                            .is_some_and(is_plain_decision)
                }
                _ => false,
            };
            demands && self.is_asserted(parent)
        })
    }
}
