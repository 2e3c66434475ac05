//! The constraints that tie a decision to a value.

use super::Facts;
use crate::syntax::{BinaryOp, DeclId, DeclKind, ExprId};

/// `target = value`, which must hold wherever it is reached.
pub struct Equation {
    pub whole: ExprId,
    /// The decision, or an element of it.
    pub target: ExprId,
    pub value: ExprId,
}

impl Facts<'_> {
    pub fn equations(&self, decision: DeclId) -> impl Iterator<Item = Equation> {
        self.uses(decision).iter().filter_map(|&name| {
            let target = self.parent(name).filter(|&it| self.accessed(it) == name).unwrap_or(name);
            let whole = self.parent(target)?;
            let (BinaryOp::Eq | BinaryOp::Iff, left, right) = self.binary(whole)? else { return None };
            let value = if left == target { right } else { left };
            self.is_asserted(whole).then_some(Equation { whole, target, value })
        })
    }

    /// The model's own top-level decisions.
    pub fn top_level_decisions(&self) -> impl Iterator<Item = DeclId> {
        self.ast.top_level_decls().filter(|&it| self.is_top_level_decision(it))
    }

    pub(super) fn is_top_level_decision(&self, decl: DeclId) -> bool {
        self.ast[decl].kind == DeclKind::Global
            && self.typing.of_decl(decl).has_var()
            && !self.ast[decl].span.in_library()
    }
}
