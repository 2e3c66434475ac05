//! Takes numeric expressions apart: the terms of a sum, and the parts that a value comes from.

use super::signature;
use crate::facts::Facts;
use crate::syntax::{BinaryOp, DeclId, ExprId, ExprKind, UnaryOp, deeper};
use crate::typing::{Kind, Scalar, Type};

/// A longer sum or array is judged by so many of its parts.
pub const MOST_PARTS: usize = 16;

/// An integer or a float, or a collection of them. Not an enum.
pub fn is_number(ty: &Type) -> bool {
    matches!(ty.element().kind, Kind::Scalar(Scalar::Int | Scalar::Float))
}

pub fn is_literal(facts: &Facts, expr: ExprId) -> bool {
    matches!(facts.ast[expr].kind, ExprKind::Int(_) | ExprKind::Float(_))
}

/// A built-in operator, with a weak one as its strong twin.
pub fn operator(facts: &Facts, expr: ExprId) -> Option<(BinaryOp, ExprId, ExprId)> {
    facts.binary(expr).map(|(op, left, right)| (op.strong(), left, right))
}

/// Whether a definition lists its values, as data does.
pub fn is_written_out(facts: &Facts, value: ExprId) -> bool {
    match &facts.ast[value].kind {
        ExprKind::Array(array) => {
            array.elements.iter().take(MOST_PARTS).all(|&it| facts.mentions(it).next().is_none())
        }
        ExprKind::Call(_) => {
            matches!(alternatives(facts, value)[..], [inner] if deeper(|| is_written_out(facts, inner)))
        }
        kind => matches!(kind, ExprKind::Table(_)),
    }
}

/// The added and the subtracted terms, without literals. None for a sum that is too long to say much.
pub fn signed_terms(facts: &Facts, sum: ExprId) -> Option<[Vec<ExprId>; 2]> {
    let (mut found, mut pending) = ([Vec::new(), Vec::new()], vec![(sum, 0)]);
    for _ in 0..2 * MOST_PARTS {
        let Some((expr, side)) = pending.pop() else { return Some(found) };
        match (operator(facts, expr), &facts.ast[expr].kind) {
            (Some((BinaryOp::Add, left, right)), _) => pending.extend([(right, side), (left, side)]),
            (Some((BinaryOp::Sub, left, right)), _) => pending.extend([(right, 1 - side), (left, side)]),
            (_, &ExprKind::Unary(UnaryOp::Minus, operand)) => pending.push((operand, 1 - side)),
            _ if is_literal(facts, expr) => {}
            _ => found[side].push(expr),
        }
    }
    None
}

/// The direct parts whose values an expression hands on unchanged.
pub fn alternatives(facts: &Facts, expr: ExprId) -> Vec<ExprId> {
    match &facts.ast[expr].kind {
        ExprKind::Access { array: inner, .. } | ExprKind::Let { body: inner, .. } => vec![*inner],
        ExprKind::Comprehension(it) => vec![it.body],
        ExprKind::Array(array) => array.elements.iter().copied().take(MOST_PARTS).collect(),
        ExprKind::If(it) => it.branches.iter().map(|it| it.1).take(MOST_PARTS).chain(it.otherwise).collect(),
        &ExprKind::Binary(BinaryOp::Concat | BinaryOp::Default, left, right) => vec![left, right],
        ExprKind::Call(_) if signature::result(facts, expr).1.is_none() => signature::carried(facts, expr),
        _ => Vec::new(),
    }
}

/// The declarations whose values an expression hands on, unchanged but for a literal offset.
pub fn carriers(facts: &Facts, expr: ExprId) -> Vec<DeclId> {
    let (mut found, mut pending) = (Vec::new(), vec![expr]);
    for _ in 0..4 * MOST_PARTS {
        let Some(expr) = pending.pop() else { break };
        match (facts.typing.decl(expr), operator(facts, expr)) {
            (Some(decl), _) if !found.contains(&decl) => found.push(decl),
            (_, Some((BinaryOp::Add | BinaryOp::Sub, left, right))) if is_literal(facts, right) => {
                pending.push(left)
            }
            _ => pending.extend(alternatives(facts, expr).into_iter().rev()),
        }
    }
    found
}

pub fn sole_carrier(facts: &Facts, expr: ExprId) -> Option<DeclId> {
    if let [only] = carriers(facts, expr)[..] { Some(only) } else { None }
}

/// `a[i]` for the name `a`, or the name itself where it is not indexed.
pub fn element(facts: &Facts, name: ExprId) -> ExprId {
    facts.element_read(name).unwrap_or(name)
}
