//! What a model says of one decision, and which decision an expression stands for.

use super::{Context, Facts, Range};
use crate::syntax::{BinaryOp, DeclId, DeclKind, ExprId};

/// How many arguments a decision is followed through.
const MOST_HOPS: usize = 4;

/// A comparison with a declaration, or an element of it, as one whole side.
pub struct Comparison {
    pub whole: ExprId,
    pub op: BinaryOp,
    pub other: ExprId,
}

impl Facts<'_> {
    pub fn comparisons_of(&self, decl: DeclId) -> impl Iterator<Item = Comparison> {
        self.uses(decl).iter().filter_map(|&usage| {
            let side = self.element_read(usage).unwrap_or(usage);
            let whole = self.parent(side)?;
            let (op, left, right) =
                self.binary(whole).filter(|it| it.0.is_comparison() || it.0 == BinaryOp::In)?;
            Some(Comparison { whole, op, other: if side == left { right } else { left } })
        })
    }

    pub fn is_compared_with(&self, decl: DeclId, value: Range) -> bool {
        self.comparisons_of(decl).any(|it| self.roughly(|probe| probe.number(it.other)) == value)
    }

    /// A decision with no definition, which the solver chooses.
    pub fn is_free_decision(&self, decl: DeclId) -> bool {
        matches!(self.ast[decl].kind, DeclKind::Global | DeclKind::Local)
            && self.typing.of_decl(decl).has_var()
            && self.typing.value(decl).is_none()
    }

    /// The declared decision that an expression reads first, through the arguments of calls.
    pub fn decision_behind(&self, mut expr: ExprId) -> Option<DeclId> {
        for _ in 0..MOST_HOPS {
            let decl = self.mentions(expr).find(|&it| self.typing.of_decl(it).has_var())?;
            expr = match self.ast[decl].kind {
                DeclKind::Parameter => {
                    let arguments = self.typing.arguments_for(self.ast, decl);
                    arguments.into_iter().find(|&it| self.typing.of(it).has_var() && self.is_live(it))?
                }
                DeclKind::Generator { source } if self.typing.of(source).as_array().is_some() => source,
                DeclKind::Global | DeclKind::Local => return Some(decl),
                _ => return None,
            };
        }
        None
    }

    /// A free set decision about which no guard asks, and that no constraint could fill.
    pub fn set_that_may_be_empty(&self, set: ExprId, call: ExprId) -> Option<DeclId> {
        let set = self
            .base(set)
            .filter(|&it| self.is_free_decision(it) && self.is_top_level(it) && !self.is_much_used(it))?;
        let could_fill = |&usage: &ExprId| {
            let value = self.element_read(usage).unwrap_or(usage);
            let Some(parent) = self.parent(value).filter(|_| self.is_live(usage)) else { return false };
            let is_capped = |size: ExprId| {
                let comparison = self.parent(size).filter(|&it| self.context(it) == Context::Root);
                comparison.and_then(|it| self.ordering(it)).is_some_and(|it| it.0 == size)
            };
            match self.binary(parent) {
                Some((BinaryOp::Subset, left, _)) => left != value,
                Some(_) => self.context(parent) != Context::Negative,
                None if self.argument_of(parent, "card").is_some() => {
                    !is_capped(parent)
                        && !self.ast.encloses(call, parent)
                        && self.nearest_boolean(parent).is_some()
                }
                None => ["min", "max"].iter().all(|it| self.argument_of(parent, it).is_none()),
            }
        };
        let is_guarded = self.guards(call).iter().any(|it| {
            self.mentions(it.condition).any(|it| it == set)
                && self.local_context(it.condition) != Context::Root
        });
        (!is_guarded && !self.is_meant_to_fail(call) && !self.uses(set).iter().any(could_fill)).then_some(set)
    }
}
