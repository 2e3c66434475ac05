//! Says where the condition of a failed `assert` is false: in which iteration, and on which elements.

use super::elements::Element;
use super::machine::Machine;
use super::stop::{Outcome, Reason, Stop, Violation};
use crate::syntax::{BinaryOp, ExprId, ExprKind, deeper};
use crate::terms::Lit;
use crate::typing::Target;

/// A message names no more elements than this.
const MOST_ELEMENTS_NAMED: usize = 8;

impl Machine<'_> {
    pub(super) fn failed_assertion(&mut self, condition: ExprId, message: &str) -> Stop {
        let message = format!("assertion failed: {}", message.trim_end());
        let plain = Stop::new(Reason::Error, message).violating(Violation::Assertion);
        if !self.unit.is_model() || self.unit.typing.of(condition).var {
            return plain;
        }
        // The condition is evaluated again, and should print nothing the second time.
        let traced = self.traced.len();
        let found = self.narrow(condition, &plain).err().filter(|stop| stop.message() == plain.message());
        self.traced.truncate(traced);
        found.unwrap_or(plain)
    }

    /// Stops with `failure` at the smallest part of a false condition that is false.
    fn narrow(&mut self, condition: ExprId, failure: &Stop) -> Outcome<()> {
        let ast = self.unit.ast;
        let is_builtin = !matches!(self.unit.typing.target(condition), Target::Function(_));
        deeper(|| match &ast[condition].kind {
            ExprKind::Binary(BinaryOp::And, ..) if is_builtin => {
                let conjuncts = ast.operands(condition, BinaryOp::And);
                conjuncts.into_iter().try_for_each(|conjunct| self.narrow_if_false(conjunct, failure))
            }
            &ExprKind::Binary(BinaryOp::Implies, _, conclusion) if is_builtin => {
                self.narrow(conclusion, failure)
            }
            ExprKind::Let { items, body } => self.scoped(|machine| {
                machine.let_items(items).and_then(|()| machine.narrow_if_false(*body, failure))
            }),
            ExprKind::Call(call)
                if is_builtin
                    && let ("forall", &[array]) = (call.name.as_str(), &call.arguments[..])
                    && let ExprKind::Comprehension(all) = &ast[array].kind =>
            {
                self.generate(&all.generators, Lit::TRUE, &mut |machine, _| {
                    machine.narrow_if_false(all.body, failure)
                })
            }
            _ => Err(failure.clone().about(self.elements_read_in(condition))),
        })
    }

    fn narrow_if_false(&mut self, condition: ExprId, failure: &Stop) -> Outcome<()> {
        if self.condition(condition)? == Lit::FALSE { self.narrow(condition, failure) } else { Ok(()) }
    }

    /// From left to right, but single elements before whole parameters.
    fn elements_read_in(&mut self, condition: ExprId) -> Vec<Element> {
        let (ast, mut pending, mut elements) = (self.unit.ast, vec![condition], Vec::new());
        while let Some(expr) = pending.pop().filter(|_| elements.len() < MOST_ELEMENTS_NAMED) {
            match (self.element_read_by(expr), &ast[expr].kind) {
                (Some(element), _) if elements.contains(&element) => {}
                (Some(element), _) => elements.push(element),
                // What is summed says more than what the sum runs over, so it comes first.
                (None, ExprKind::Comprehension(all)) => {
                    pending.extend(all.generators.iter().rev().map(|generator| generator.source));
                    pending.push(all.body);
                }
                (None, _) => {
                    let siblings = pending.len();
                    ast.for_each_child(expr, &mut |child| pending.push(child));
                    pending[siblings..].reverse();
                }
            }
        }
        elements.sort_by_key(|element| element.path.is_empty());
        elements
    }
}
