//! Operators. They are overloaded functions of the library, with a short cut for the usual operands.

use super::calls::Use;
use super::checker::Checker;
use super::coercion::{MixedEnums, join, join_scalars};
use super::{Kind, Scalar, Type};
use crate::syntax::{BinaryOp, ExprId, Precedence, Symbol, UnaryOp};

impl Checker<'_> {
    pub fn unary(&mut self, expr: ExprId, op: UnaryOp, operand: ExprId) -> Type {
        let ty = self.expr(operand);
        match (op, ty.as_scalar()) {
            (UnaryOp::Not, Some(Scalar::Bool))
            | (UnaryOp::Minus | UnaryOp::Plus, Some(Scalar::Int | Scalar::Float)) => ty,
            // The library has no `+` of one operand, which takes what `-` takes.
            (UnaryOp::Plus, _) => self.operator(expr, "-", &[operand]),
            _ => self.operator(expr, op.spelling(), &[operand]),
        }
    }

    pub fn binary(&mut self, expr: ExprId, op: BinaryOp, left: ExprId, right: ExprId) -> Type {
        let (a, b) = (self.expr(left), self.expr(right));
        if op == BinaryOp::Concat
            && let Some(ty) = self.concatenated(&a, &b, self.ast[expr].span)
        {
            return ty;
        }
        let is_overloaded =
            self.overloads_operators && self.functions.contains_key(&Symbol::new(op.spelling()));
        usual_result(op, &a, &b)
            .filter(|_| !is_overloaded)
            .unwrap_or_else(|| self.operator(expr, op.spelling(), &[left, right]))
    }

    fn operator(&mut self, expr: ExprId, name: &str, operands: &[ExprId]) -> Type {
        let (name, span) = (Symbol::new(name), self.ast[expr].span);
        self.resolve(&Use { expr, name, name_span: span, arguments: operands, named: &[], annotates: false })
    }
}

/// What the library's overloads give, without parsing dozens of them in every run. A test holds the
/// two equal.
pub(super) fn usual_result(op: BinaryOp, a: &Type, b: &Type) -> Option<Type> {
    use Scalar::{Bool, Enum, Float, Int};
    let result = |kind: Kind| Some(Type { var: a.var || b.var, opt: false, kind });
    let common = |a: Scalar, b: Scalar| {
        join_scalars(a, b, MixedEnums::Clash).filter(|it| matches!(it, Bool | Int | Enum(_) | Float))
    };
    match (&a.kind, &b.kind) {
        _ if a.opt || b.opt => None,
        (Kind::Scalar(Scalar::String), Kind::Scalar(Scalar::String)) if op == BinaryOp::Concat => {
            Some(Type::STRING)
        }
        (Kind::Array(a), Kind::Array(b))
            if op == BinaryOp::Concat && a.indices == [Int] && b.indices == [Int] =>
        {
            join(&a.element, &b.element, MixedEnums::Clash).map(Type::list)
        }
        (&Kind::Scalar(a), &Kind::Scalar(b)) if op.strong() == op => {
            match (op.precedence(), op, common(a, b)?) {
                (_, _, Bool) if op.is_logical() => result(Kind::Scalar(Bool)),
                (Precedence::Comparison, ..) => result(Kind::Scalar(Bool)),
                (_, BinaryOp::Slash, _) | (_, BinaryOp::Add | BinaryOp::Sub | BinaryOp::Mul, Float) => {
                    result(Kind::Scalar(Float))
                }
                (Precedence::Sum | Precedence::Product, _, Bool | Int | Enum(_)) => result(Kind::Scalar(Int)),
                (_, BinaryOp::Range, member @ (Int | Enum(_))) => result(Kind::Set(member)),
                _ => None,
            }
        }
        (&Kind::Scalar(a), &Kind::Set(b)) if op == BinaryOp::In && a.is_discrete() && b.is_discrete() => {
            common(a, b).and_then(|_| result(Kind::Scalar(Bool)))
        }
        _ => None,
    }
}
