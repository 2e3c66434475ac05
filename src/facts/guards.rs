//! What is known wherever an expression's value matters.

use super::Facts;
use crate::syntax::{BinaryOp, ExprId, ExprKind, LetItem, UnaryOp};

/// More conditions than this around one expression are not looked at.
const MOST_GUARDS: usize = 256;

/// A condition that is no conjunction and no negation.
#[derive(Clone, Copy)]
pub struct Guard {
    pub condition: ExprId,
    pub holds: bool,
}

impl Facts<'_> {
    /// From `where`, `if`, implications, the other side of `/\` and `\/`, `assert`, and a `let`'s constraints.
    pub fn guards(&self, expr: ExprId) -> Vec<Guard> {
        let mut guards = Vec::new();
        for (parent, child) in self.ancestors(expr) {
            let mut assume = |condition: ExprId, holds: bool| {
                if condition != child {
                    self.split(Guard { condition, holds }, &mut guards);
                }
            };
            match &self.ast[parent].kind {
                &ExprKind::Binary(op @ (BinaryOp::And | BinaryOp::Or), left, right) => {
                    [left, right].into_iter().for_each(|side| assume(side, op == BinaryOp::And));
                }
                &ExprKind::Binary(BinaryOp::Implies, premise, conclusion)
                | &ExprKind::Binary(BinaryOp::ImpliedBy, conclusion, premise) => {
                    assume(premise, true);
                    assume(conclusion, false);
                }
                ExprKind::If(it) => {
                    for &(test, then) in it.branches.iter().take(MOST_GUARDS) {
                        assume(test, then == child);
                        if test == child || then == child {
                            break;
                        }
                    }
                }
                ExprKind::Comprehension(it) => {
                    let earlier = it
                        .generators
                        .iter()
                        .take_while(|it| it.source != child && it.condition != Some(child));
                    earlier.filter_map(|it| it.condition).for_each(|condition| assume(condition, true));
                }
                ExprKind::Let { items, .. } => {
                    for item in items.iter().take(MOST_GUARDS) {
                        if let &LetItem::Constraint(constraint) = item {
                            assume(constraint, true);
                        }
                    }
                }
                ExprKind::Call(call) if call.name == "assert" => {
                    call.arguments.iter().take(1).for_each(|&it| assume(it, true))
                }
                _ => {}
            }
        }
        guards
    }

    /// Adds the simple conditions that follow from this one.
    pub(super) fn split(&self, guard: Guard, guards: &mut Vec<Guard>) {
        let mut pending = vec![guard];
        while let Some(Guard { condition, holds }) = pending.pop().filter(|_| guards.len() < MOST_GUARDS) {
            match &self.ast[condition].kind {
                &ExprKind::Unary(UnaryOp::Not, condition) => pending.push(Guard { condition, holds: !holds }),
                &ExprKind::Binary(op, left, right)
                    if op == if holds { BinaryOp::And } else { BinaryOp::Or } =>
                {
                    pending.extend([left, right].map(|condition| Guard { condition, holds }));
                }
                ExprKind::Call(call) if call.name == "fix" || (call.name == "assert" && holds) => {
                    pending.extend(call.arguments.first().map(|&condition| Guard { condition, holds }));
                }
                _ => guards.push(Guard { condition, holds }),
            }
        }
    }
}
