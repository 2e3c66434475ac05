//! Whether an expression can be undefined. The answer errs towards "it can".

use super::{Target, Typing};
use crate::syntax::{Ast, BinaryOp, DeclId, ExprId, ExprKind, TypeKind, deeper};

/// The library's functions that have a value whenever their arguments do.
const TOTAL_FUNCTIONS: &[&str] =
    &["abs", "bool2int", "card", "enum2int", "index_set", "int2float", "length", "sum"];

/// From the safest on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Definedness {
    Always,
    /// Undefined at most for some values of the decisions, as `a[x]` and `n div x` are.
    UpToDecisions,
    Unknown,
}

impl Typing {
    pub fn definedness(&self, ast: &Ast, expr: ExprId) -> Definedness {
        // What is undefined inside a Boolean only makes that false.
        if self.of(expr).is_bool() && !self.of(expr).opt {
            return Definedness::Always;
        }
        self.definedness_as_value(ast, expr)
    }

    /// As `definedness`, but a Boolean that is false for want of a value counts as undefined.
    pub fn definedness_as_value(&self, ast: &Ast, expr: ExprId) -> Definedness {
        let mut worst = self.own_definedness(ast, expr);
        ast.for_each_child(expr, &mut |child| worst = worst.max(deeper(|| self.definedness(ast, child))));
        worst
    }

    /// Supposing that its parts are defined.
    fn own_definedness(&self, ast: &Ast, expr: ExprId) -> Definedness {
        let unless = |is_safe: bool, operand: ExprId| match (is_safe, self.of(operand).var) {
            (true, _) => Definedness::Always,
            (false, true) => Definedness::UpToDecisions,
            (false, false) => Definedness::Unknown,
        };
        match &ast[expr].kind {
            _ if matches!(self.target(expr), Target::Function(_)) => Definedness::Unknown,
            ExprKind::Access { array, indices } => (indices.iter().enumerate())
                .map(|(at, &index)| unless(self.is_in_range(ast, *array, at, index), index))
                .fold(Definedness::Always, Ord::max),
            &ExprKind::Binary(op, _, right) => match op.strong() {
                BinaryOp::Div | BinaryOp::Mod | BinaryOp::Slash => {
                    unless(matches!(ast[right].kind, ExprKind::Int(1..)), right)
                }
                BinaryOp::Pow if !matches!(ast[right].kind, ExprKind::Int(0..)) => Definedness::Unknown,
                _ => Definedness::Always,
            },
            ExprKind::Call(call) if TOTAL_FUNCTIONS.contains(&call.name.as_str()) => Definedness::Always,
            ExprKind::Call(_) | ExprKind::Let { .. } | ExprKind::Error => Definedness::Unknown,
            _ => Definedness::Always,
        }
    }

    /// Whether the index is a name that runs over the very set that the array is declared with.
    fn is_in_range(&self, ast: &Ast, array: ExprId, at: usize, index: ExprId) -> bool {
        let index_set = || {
            let TypeKind::Array { indices, .. } = &ast[ast[self.decl(array)?].ty?].kind else { return None };
            if let TypeKind::Domain(set) = ast[indices.get(at)?.ty].kind { Some(set) } else { None }
        };
        let range = self.decl(index).and_then(|it| self.range_of(ast, it));
        let is_own_index_set = |range: ExprId| {
            matches!(&ast[range].kind, ExprKind::Call(call)
                if call.name == "index_set" && call.arguments.iter().all(|&it| self.is_same_set(ast, it, array)))
        };
        range.is_some_and(|range| {
            is_own_index_set(range) || index_set().is_some_and(|set| self.is_same_set(ast, range, set))
        })
    }

    /// The fixed set that a generator's name or a decision takes its values from.
    fn range_of(&self, ast: &Ast, decl: DeclId) -> Option<ExprId> {
        let domain = |decl: DeclId| ast.domain_of(decl);
        match ast[decl].generator_source() {
            Some(source) if self.of(source).var => match ast[source].kind {
                ExprKind::Access { array, .. } => domain(self.decl(array)?),
                _ => domain(self.decl(source)?),
            },
            Some(source) => Some(source),
            None => domain(decl),
        }
    }

    fn is_same_set(&self, ast: &Ast, a: ExprId, b: ExprId) -> bool {
        match (&ast[a].kind, &ast[b].kind) {
            (ExprKind::Int(a), ExprKind::Int(b)) => a == b,
            (ExprKind::Name(_), ExprKind::Name(_)) => self.decl(a).is_some() && self.decl(a) == self.decl(b),
            (&ExprKind::Binary(op, a, b), &ExprKind::Binary(other, c, d)) => {
                op == other && deeper(|| self.is_same_set(ast, a, c) && self.is_same_set(ast, b, d))
            }
            _ => false,
        }
    }
}
