//! Whether two expressions say the same.

use super::Facts;
use crate::syntax::{DeclId, ExprId, ExprKind};

impl Facts<'_> {
    /// Equal trees whose names refer to the same things. Layout and brackets do not count.
    pub fn same(&self, a: ExprId, b: ExprId) -> bool {
        self.same_but_for(a, b, &mut |_, _| false)
    }

    /// As `same`, but two nodes that `excuses` accepts count as equal. It sees each pair, last first.
    pub(super) fn same_but_for(
        &self,
        a: ExprId,
        b: ExprId,
        excuses: &mut impl FnMut(ExprId, ExprId) -> bool,
    ) -> bool {
        if self.ast.subtree(a).len() != self.ast.subtree(b).len() {
            return false;
        }
        let mut pending = vec![(a, b)];
        while let Some((a, b)) = pending.pop() {
            let (mut left, mut right) = (Vec::new(), Vec::new());
            if !excuses(a, b) && !self.same_node(a, b) {
                return false;
            }
            self.ast.for_each_child(a, &mut |child| left.push(child));
            self.ast.for_each_child(b, &mut |child| right.push(child));
            if left.len() != right.len() {
                return false;
            }
            pending.extend(left.into_iter().zip(right));
        }
        true
    }

    /// Whether writing `name` at `place` would make two operands the same, as in `x[i] < x[i]` or `a + a`.
    pub(super) fn would_repeat_an_operand(&self, place: ExprId, name: DeclId) -> bool {
        self.would_repeat(place, &mut |own, other| own == place && self.typing.decl(other) == Some(name))
    }

    /// The same for exchanging two expressions, as in `d[i, j] = d[j, i]`.
    pub(super) fn swap_would_repeat_an_operand(&self, [first, second]: [ExprId; 2]) -> bool {
        self.would_repeat(first, &mut |own, other| {
            (own == first && self.same(second, other)) || (own == second && self.same(first, other))
        })
    }

    /// `becomes` says whether an edited node would equal another.
    fn would_repeat(&self, place: ExprId, becomes: &mut impl FnMut(ExprId, ExprId) -> bool) -> bool {
        self.ancestors(place).any(|(parent, child)| {
            let Some((op, left, right)) = self.binary(parent) else { return false };
            let other = if child == left { right } else { left };
            // In `a + b + c`, the later terms hang higher up.
            let later = self
                .ancestors(parent)
                .map_while(|(outer, _)| self.binary(outer).filter(|chain| chain.0 == op));
            let later: Vec<ExprId> = later.map(|(_, _, term)| term).collect();
            // Operands that are the same already are made different by any edit.
            let mut is_twin =
                |operand: ExprId| !self.same(child, operand) && self.same_but_for(child, operand, becomes);
            is_twin(other) || self.ast.operands(other, op).into_iter().chain(later).any(is_twin)
        })
    }

    fn same_node(&self, a: ExprId, b: ExprId) -> bool {
        use ExprKind::*;
        match (&self.ast[a].kind, &self.ast[b].kind) {
            (Bool(a), Bool(b)) => a == b,
            (Int(a), Int(b)) => a == b,
            (Float(a), Float(b)) => a == b,
            (String(a), String(b)) => a == b,
            (Name(one), Name(other)) => one == other && self.typing.target(a) == self.typing.target(b),
            (Call(a), Call(b)) => {
                a.name == b.name
                    && a.style == b.style
                    && a.named.iter().map(|it| it.name).eq(b.named.iter().map(|it| it.name))
            }
            (Unary(a, _), Unary(b, _)) => a == b,
            (Binary(a, ..), Binary(b, ..)) => a == b,
            (Field { field: a, .. }, Field { field: b, .. }) => a == b,
            (OpenRange { op: a, low: from, .. }, OpenRange { op: b, low, .. }) => {
                a == b && from.is_some() == low.is_some()
            }
            (Array(a), Array(b)) => a.shape == b.shape && a.indices.is_empty() && b.indices.is_empty(),
            (Absent, Absent)
            | (Infinity, Infinity)
            | (Access { .. }, Access { .. })
            | (Set(_), Set(_))
            | (Tuple(_), Tuple(_))
            | (If(_), If(_)) => true,
            _ => false,
        }
    }
}
