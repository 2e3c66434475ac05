//! Calls whose arrays may mix units: searches, tables, lexicographic orders and output.

use super::agreement::Members;
use super::checker::Checker;
use super::messages::Demand;
use crate::syntax::{BinaryOp, Call, CallStyle, ExprId, ExprKind, deeper};

impl<'a> Checker<'a> {
    pub fn loose_call(&mut self, expr: ExprId, call: &Call) {
        if let [a, b] = call.arguments[..]
            && let (Some(left), Some(right)) = (self.row(a), self.row(b))
            && left.len() == right.len()
            && self.shares_elements(expr)
        {
            for (&a, &b) in left.iter().zip(right) {
                let pair = self.all(&[a, b]);
                self.unify(expr, &pair, Members::Pooled, Demand::Compared);
            }
        } else if let [a, b] = call.arguments[..]
            && let Some((row, whole)) = self.row(a).zip(Some(b)).or(self.row(b).zip(Some(a)))
            && !self.is_written_out(whole)
            && self.shares_elements(expr)
        {
            let all = self.all(&[&[whole], row].concat());
            self.unify(expr, &all, Members::Pooled, Demand::Compared);
        } else {
            self.ast.for_each_child(expr, &mut |argument| self.each_alone(argument));
        }
    }

    fn row(&self, expr: ExprId) -> Option<&'a [ExprId]> {
        let ExprKind::Array(literal) = &self.ast[expr].kind else { return None };
        (literal.shape.len() == 1 && self.ast.unit_tags(expr).is_empty()).then_some(&literal.elements)
    }

    /// `lex_less` and `warm_start` pair up the elements of their two arrays.
    fn shares_elements(&self, call: ExprId) -> bool {
        self.ast.head_name(call).is_some_and(|it| it.as_str().starts_with("lex_") || it == "warm_start")
    }

    /// Whether it lists or chooses its elements, which may then differ in unit.
    pub fn is_written_out(&self, expr: ExprId) -> bool {
        let chooses = |it: ExprId| matches!(self.ast[it].kind, ExprKind::If(_) | ExprKind::Access { .. });
        self.ast.unit_tags(expr).is_empty()
            && match &self.ast[expr].kind {
                ExprKind::Array(_) | ExprKind::If(_) | ExprKind::Binary(BinaryOp::Concat, ..) => true,
                ExprKind::Comprehension(it) => chooses(it.body) && self.is_written_out(it.body),
                ExprKind::Access { array, .. } => matches!(self.ast[*array].kind, ExprKind::Array(_)),
                ExprKind::Call(call) => {
                    is_reshaping(call)
                        && call.arguments.last().is_some_and(|&it| deeper(|| self.is_written_out(it)))
                }
                _ => false,
            }
    }

    /// Measures the elements of an array that is written out, without asking them to agree.
    fn each_alone(&mut self, expr: ExprId) {
        if !self.is_written_out(expr) {
            self.expr(expr);
        } else if let ExprKind::Comprehension(it) = &self.ast[expr].kind {
            self.generators(it);
            deeper(|| self.each_alone(it.body));
        } else {
            self.ast.for_each_child(expr, &mut |part| deeper(|| self.each_alone(part)));
        }
    }
}

fn is_reshaping(call: &Call) -> bool {
    let dimensions = call.name.as_str().strip_prefix("array").and_then(|it| it.strip_suffix('d'));
    call.style == CallStyle::Plain && dimensions.is_some_and(|it| it.len() == 1)
}
