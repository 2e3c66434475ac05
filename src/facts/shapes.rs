//! Small patterns that many rules match.

use super::Facts;
use crate::library::Declaration;
use crate::syntax::{BinaryOp, Comprehension, DeclId, ExprId, ExprKind};
use crate::typing::Target;

impl<'m> Facts<'m> {
    /// Each use of a binary operator, with its operands.
    pub fn binaries(&self) -> impl Iterator<Item = (ExprId, BinaryOp, ExprId, ExprId)> {
        self.ast
            .expr_ids()
            .filter_map(|expr| self.binary(expr).map(|(op, left, right)| (expr, op, left, right)))
    }

    pub fn binary(&self, expr: ExprId) -> Option<(BinaryOp, ExprId, ExprId)> {
        match self.ast[expr].kind {
            ExprKind::Binary(op, left, right) if !matches!(self.typing.target(expr), Target::Function(_)) => {
                Some((op, left, right))
            }
            _ => None,
        }
    }

    pub fn comprehension(&self, expr: ExprId) -> Option<&'m Comprehension> {
        if let ExprKind::Comprehension(it) = &self.ast[expr].kind { Some(it) } else { None }
    }

    pub fn library_callee(&self, call: ExprId) -> Option<Declaration> {
        match (&self.ast[call].kind, self.typing.target(call)) {
            (ExprKind::Call(_), Target::Library(declaration)) => Some(declaration),
            _ => None,
        }
    }

    /// The one argument, if this calls the library's function of that name.
    pub fn argument_of(&self, call: ExprId, name: &str) -> Option<ExprId> {
        match &self.ast[call].kind {
            ExprKind::Call(it)
                if it.name == name && it.arguments.len() == 1 && self.library_callee(call).is_some() =>
            {
                Some(it.arguments[0])
            }
            _ => None,
        }
    }

    /// The `x` of `x`, `x[i]`, `x.f`, `array1d(x)` or `[x[i] | ...]`, and of a generator over one of them.
    pub fn base(&self, mut expr: ExprId) -> Option<DeclId> {
        loop {
            expr = match &self.ast[expr].kind {
                ExprKind::Access { array: inner, .. } | ExprKind::Field { of: inner, .. } => *inner,
                ExprKind::Comprehension(it) => it.body,
                ExprKind::Call(_) => {
                    ["array1d", "fix"].iter().find_map(|name| self.argument_of(expr, name))?
                }
                _ => {
                    let decl = self.typing.decl(expr)?;
                    match self.ast[decl].generator_source() {
                        Some(source) if self.typing.of(source).as_array().is_some() => source,
                        _ => return Some(decl),
                    }
                }
            };
        }
    }

    /// The declarations that the expression names.
    pub fn mentions(&self, expr: ExprId) -> impl Iterator<Item = DeclId> {
        self.ast.subtree(expr).filter_map(|inner| self.typing.decl(inner))
    }

    /// `a <= b` or `b >= a`, strict or not, as the lesser and the greater side.
    pub fn ordering(&self, expr: ExprId) -> Option<(ExprId, ExprId)> {
        match self.binary(expr)? {
            (BinaryOp::Lt | BinaryOp::Le, low, high) | (BinaryOp::Gt | BinaryOp::Ge, high, low) => {
                Some((low, high))
            }
            _ => None,
        }
    }
}
