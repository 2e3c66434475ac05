//! Whether two expressions say the same.

use super::Facts;
use crate::syntax::{ExprId, ExprKind};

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
