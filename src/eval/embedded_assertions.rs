//! Evaluates the assertions inside a constraint whose other parts need decision variables or missing data.

use rustc_hash::FxHashSet;

use super::machine::Machine;
use super::stop::Outcome;
use crate::syntax::{BinaryOp, ExprId, ExprKind, If, LetItem, deeper};
use crate::terms::Lit;
use crate::typing::Target;

/// The subexpressions of one constraint, by what can be done with them.
#[derive(Default)]
pub struct ConstraintParts {
    /// Those that cannot be evaluated.
    pub unknown: FxHashSet<ExprId>,
    /// Those that hold an assertion, or call a function that does.
    pub asserting: FxHashSet<ExprId>,
}

impl Machine<'_> {
    /// Evaluates each assertion that MiniZinc is sure to reach.
    pub fn check_assertions(&mut self, expr: ExprId, parts: &ConstraintParts) -> Outcome<()> {
        match (parts.asserting.contains(&expr), parts.unknown.contains(&expr)) {
            (false, _) => Ok(()),
            (true, false) => self.eval(expr).map(drop),
            (true, true) => {
                deeper(|| self.check_inside(expr, parts)).map_err(|stop| stop.at(self.unit.ast[expr].span))
            }
        }
    }

    fn check_inside(&mut self, expr: ExprId, parts: &ConstraintParts) -> Outcome<()> {
        let (ast, typing) = (self.unit.ast, self.unit.typing);
        let is_known = |expr: ExprId| !parts.unknown.contains(&expr) && !typing.of(expr).opt;
        match &ast[expr].kind {
            _ if matches!(typing.target(expr), Target::Function(_)) => Ok(()),
            &ExprKind::Binary(BinaryOp::And, left, right) => {
                self.check_assertions(left, parts).and_then(|()| self.check_assertions(right, parts))
            }
            &ExprKind::Binary(op @ (BinaryOp::Implies | BinaryOp::Or), left, right) if is_known(left) => {
                let is_reached = self.condition(left)? == Lit::from(op == BinaryOp::Implies);
                if is_reached { self.check_assertions(right, parts) } else { Ok(()) }
            }
            ExprKind::If(conditional) => self.check_branch(conditional, parts),
            ExprKind::Let { items, body } => self.scoped(|machine| {
                for &item in items {
                    match item {
                        LetItem::Constraint(constraint) => machine.check_assertions(constraint, parts)?,
                        // Whatever names a decision variable is unknown, so it needs no value.
                        LetItem::Decl(decl) if typing.of_decl(decl).has_var() => {}
                        LetItem::Decl(decl) => {
                            let mut has_value = true;
                            ast.for_each_in_decl(decl, &mut |part| {
                                has_value &= !parts.unknown.contains(&part)
                            });
                            if !has_value {
                                return Ok(());
                            }
                            machine.let_items(&[item])?;
                        }
                    }
                }
                machine.check_assertions(*body, parts)
            }),
            ExprKind::Array(array) => {
                array.elements.iter().try_for_each(|&element| self.check_assertions(element, parts))
            }
            ExprKind::Comprehension(all)
                if all
                    .generators
                    .iter()
                    .all(|it| is_known(it.source) && it.condition.is_none_or(is_known)) =>
            {
                self.generate(&all.generators, Lit::TRUE, &mut |machine, _| {
                    machine.check_assertions(all.body, parts)
                })
            }
            ExprKind::Call(call) => match (call.name.as_str(), &call.arguments[..]) {
                ("forall", &[array]) => self.check_assertions(array, parts),
                ("assert", &[condition, message, ref result @ ..]) => {
                    if is_known(condition) && self.condition(condition)? == Lit::FALSE {
                        let message = match is_known(message) {
                            true => self.eval(message)?.text()?.to_owned(),
                            false => "its condition is false".into(),
                        };
                        return Err(self.failed_assertion(condition, &message));
                    }
                    result.iter().try_for_each(|&result| self.check_assertions(result, parts))
                }
                _ => Ok(()),
            },
            _ => Ok(()),
        }
    }

    fn check_branch(&mut self, conditional: &If, parts: &ConstraintParts) -> Outcome<()> {
        for &(test, then) in &conditional.branches {
            if parts.unknown.contains(&test) {
                return Ok(());
            }
            if self.condition(test)? == Lit::TRUE {
                return self.check_assertions(then, parts);
            }
        }
        conditional.otherwise.map_or(Ok(()), |otherwise| self.check_assertions(otherwise, parts))
    }
}
