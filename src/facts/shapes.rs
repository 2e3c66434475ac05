//! Small patterns that many rules match.

use super::{Facts, Owner};
use crate::library::Declaration;
use crate::syntax::{BinaryOp, Comprehension, DeclId, ExprId, ExprKind};
use crate::typing::Target;

const ALL_DIFFERENT: [&str; 2] = ["all_different", "alldifferent"];

impl<'m> Facts<'m> {
    /// Each use of a binary operator, with its operands.
    pub fn binaries(&self) -> impl Iterator<Item = (ExprId, BinaryOp, ExprId, ExprId)> {
        self.compounds().filter_map(|expr| self.binary(expr).map(|(op, left, right)| (expr, op, left, right)))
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

    /// The index sets and the elements of `array2d(R, C, x)` and its kin. `array1d(x)` has no sets.
    pub fn reshaping(&self, call: ExprId) -> Option<(&'m [ExprId], ExprId)> {
        let ExprKind::Call(it) = &self.ast[call].kind else { return None };
        let is_reshaping =
            matches!(it.name.as_str().as_bytes(), [b'a', b'r', b'r', b'a', b'y', b'1'..=b'6', b'd']);
        let (&elements, sets) = it.arguments.split_last().filter(|_| is_reshaping)?;
        self.library_callee(call).map(|_| (sets, elements))
    }

    /// The `x[i]` around an `x`.
    pub fn element_read(&self, array: ExprId) -> Option<ExprId> {
        self.parent(array)
            .filter(|&it| matches!(self.ast[it].kind, ExprKind::Access { array: read, .. } if read == array))
    }

    /// Whether the expression is an index, or part of one.
    pub fn is_in_index(&self, expr: ExprId) -> bool {
        self.ancestors(expr).any(|(parent, child)| matches!(self.ast[parent].kind, ExprKind::Access { array, .. } if array != child))
    }

    /// The conjuncts of all constraint items.
    pub fn required(&self) -> Vec<ExprId> {
        self.ast.constraints().flat_map(|it| self.ast.operands(it, BinaryOp::And)).collect()
    }

    /// The operands of each live chain of `/\` or `\/`, apart from those that are `required`.
    pub fn junctions(&self) -> impl Iterator<Item = (BinaryOp, Vec<ExprId>)> {
        self.binaries().filter(|it| matches!(it.1, BinaryOp::And | BinaryOp::Or)).filter_map(
            |(chain, op, ..)| {
                let is_whole = match self.parent(chain) {
                    Some(parent) => self.binary(parent).is_none_or(|it| it.0 != op),
                    None => op == BinaryOp::Or || self.owner(chain) != Owner::Constraint,
                };
                (is_whole && self.is_live(chain)).then(|| (op, self.ast.operands(chain, op)))
            },
        )
    }

    /// Each call of `all_different` on one array, in either spelling, with that array.
    pub fn all_differents(&self) -> impl Iterator<Item = (ExprId, ExprId)> {
        ALL_DIFFERENT.into_iter().flat_map(|name| self.calls_of(name))
    }

    pub(super) fn all_different_of(&self, call: ExprId) -> Option<ExprId> {
        ALL_DIFFERENT.into_iter().find_map(|name| self.argument_of(call, name))
    }

    /// Whether this is `all_different` or one of its forms, which forbid no single value.
    pub(super) fn only_keeps_apart(&self, call: ExprId) -> bool {
        self.library_callee(call).is_some_and(|it| it.name().replace('_', "").starts_with("alldifferent"))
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
