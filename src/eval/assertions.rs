//! Constraints that must hold. They are taken apart where they can be, and not built as one condition.

use super::machine::Machine;
use super::stop::Outcome;
use super::value::Value;
use crate::library;
use crate::syntax::{BinaryOp, ExprId, ExprKind, deeper};
use crate::terms::Lit;
use crate::typing::Target;

impl Machine<'_> {
    /// The context must be the root.
    pub(super) fn assert(&mut self, expr: ExprId) -> Outcome<()> {
        let span = self.unit.ast[expr].span;
        deeper(|| self.assert_parts(expr)).map_err(|stop| stop.at(span))
    }

    fn assert_parts(&mut self, expr: ExprId) -> Outcome<()> {
        let (ast, typing) = (self.unit.ast, self.unit.typing);
        let is_builtin = !matches!(typing.target(expr), Target::Function(_));
        let is_fixed = |it: ExprId| !typing.of(it).var && !typing.of(it).opt;
        match &ast[expr].kind {
            &ExprKind::Binary(BinaryOp::And, left, right) if is_builtin => {
                self.assert(left).and_then(|()| self.assert(right))
            }
            &(ExprKind::Binary(BinaryOp::Implies, premise, conclusion)
            | ExprKind::Binary(BinaryOp::ImpliedBy, conclusion, premise))
                if is_builtin && !typing.of(premise).opt =>
            {
                let premise = self.condition(premise)?;
                self.assert_if(premise, conclusion)
            }
            &ExprKind::Binary(BinaryOp::Or, left, right)
                if is_builtin && is_fixed(left) && !typing.of(right).opt =>
            {
                let is_settled = self.condition(left)?;
                self.assert_if(!is_settled, right)
            }
            ExprKind::Let { items, body } => {
                self.scoped(|it| it.let_items(items).and_then(|()| it.assert(*body)))
            }
            ExprKind::If(conditional) => {
                let mut is_reached = Lit::TRUE;
                for &(test, then) in &conditional.branches {
                    let test = self.condition(test)?;
                    let is_taken = self.terms.and([is_reached, test]);
                    self.assert_if(is_taken, then)?;
                    is_reached = self.terms.and([is_reached, !test]);
                    if is_reached == Lit::FALSE {
                        return Ok(());
                    }
                }
                conditional.otherwise.map_or(Ok(()), |otherwise| self.assert_if(is_reached, otherwise))
            }
            ExprKind::Call(call) if is_builtin && call.named.is_empty() => {
                match (call.name.as_str(), &call.arguments[..]) {
                    ("forall", &[array]) => self.assert_each(array),
                    ("assert", &[test, _, inner]) if self.condition(test)? == Lit::TRUE => self.assert(inner),
                    (name, &[inner]) if library::switch_that_ignores(name).is_some() => {
                        if self.ignores(name)? { Ok(()) } else { self.assert(inner) }
                    }
                    _ => self.assert_value(expr),
                }
            }
            _ => self.assert_value(expr),
        }
    }

    /// Whether the model has switched off the constraints that this predicate marks.
    pub(super) fn ignores(&mut self, predicate: &str) -> Outcome<bool> {
        let switch = library::switch_that_ignores(predicate);
        match self.library_parameters.iter().find(|&&it| Some(self.model.ast[it].name.as_str()) == switch) {
            Some(&decl) => Ok(self.global(decl)? == Value::Bool(true)),
            None => Ok(false),
        }
    }

    fn assert_value(&mut self, expr: ExprId) -> Outcome<()> {
        let value = self.compound(expr)?;
        let holds = self.or_else(&value, true)?;
        self.terms.require(holds);
        Ok(())
    }

    fn assert_if(&mut self, premise: Lit, conclusion: ExprId) -> Outcome<()> {
        match premise {
            Lit::TRUE => self.assert(conclusion),
            Lit::FALSE => Ok(()),
            _ => {
                let value = self.eval(conclusion)?;
                let holds = self.or_else(&value, true)?;
                self.terms.require_if(premise, holds);
                Ok(())
            }
        }
    }

    fn assert_each(&mut self, array: ExprId) -> Outcome<()> {
        match &self.unit.ast[array].kind {
            ExprKind::Comprehension(it) if !it.is_set => {
                self.generate(&it.generators, Lit::TRUE, &mut |machine, guard| {
                    machine.assert_if(guard, it.body)
                })
            }
            ExprKind::Array(literal) => literal.elements.iter().try_for_each(|&element| self.assert(element)),
            _ => {
                for element in self.eval(array)?.elements()?.iter() {
                    let holds = self.or_else(element, true)?;
                    self.terms.require(holds);
                }
                Ok(())
            }
        }
    }
}
