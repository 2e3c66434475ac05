//! The company that a use of an array keeps: what it indexes, or is added to, multiplied by or compared with.

use super::signature::{self, Place};
use super::terms::{self, MOST_PARTS, carriers, operator};
use crate::facts::Facts;
use crate::syntax::{BinaryOp, DeclId, ExprId, ExprKind, Symbol};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Company {
    Indexes(DeclId, usize),
    /// Also as the length that goes with a point in a call.
    AddedTo(DeclId),
    Multiplies(DeclId),
    Below(DeclId),
    Above(DeclId),
    Equals(DeclId),
    Passed {
        callee: Symbol,
        position: usize,
    },
}

impl Company {
    pub fn companion(self) -> Option<DeclId> {
        use Company::*;
        match self {
            Indexes(it, _) | AddedTo(it) | Multiplies(it) | Below(it) | Above(it) | Equals(it) => Some(it),
            Passed { .. } => None,
        }
    }

    pub fn in_words(self, facts: &Facts) -> String {
        let (verb, name) = match self {
            Company::Indexes(it, _) => ("indexes", facts.ast[it].name),
            Company::AddedTo(it) => ("goes with", facts.ast[it].name),
            Company::Multiplies(it) => ("multiplies", facts.ast[it].name),
            Company::Below(it) | Company::Above(it) | Company::Equals(it) => {
                ("is compared with", facts.ast[it].name)
            }
            Company::Passed { callee, .. } => ("is passed to", callee),
        };
        format!("{verb} `{name}`")
    }
}

/// What the nearest operation that does more than hand the value on does with it.
pub fn of(facts: &Facts, name: ExprId) -> Vec<Company> {
    for (parent, child) in facts.ancestors(name).take(MOST_PARTS) {
        if let Some((op, left, right)) = operator(facts, parent).filter(|it| it.0 != BinaryOp::Concat) {
            let other = if left == child { right } else { left };
            if terms::is_literal(facts, other) && !op.is_comparison() {
                continue;
            }
            let is_lesser = facts.ordering(parent).map(|it| it.0 == child);
            let company = match op {
                BinaryOp::Add | BinaryOp::Sub => Company::AddedTo,
                BinaryOp::Mul | BinaryOp::Div | BinaryOp::Slash => Company::Multiplies,
                BinaryOp::Eq | BinaryOp::Ne | BinaryOp::In => Company::Equals,
                _ if is_lesser == Some(true) => Company::Below,
                _ if is_lesser == Some(false) => Company::Above,
                _ => break,
            };
            let others = if op == BinaryOp::Mul { chain(facts, parent, op) } else { vec![other] };
            let others = others.into_iter().filter(|&it| it != child);
            let mut companions: Vec<DeclId> = others.flat_map(|it| operands(facts, it)).collect();
            companions.sort();
            companions.dedup();
            return companions.into_iter().map(company).collect();
        }
        match &facts.ast[parent].kind {
            ExprKind::Access { array, indices } if *array != child => {
                let indexed = facts.typing.decl(*array).zip(indices.iter().position(|&it| it == child));
                return indexed.map(|(array, at)| Company::Indexes(array, at)).into_iter().collect();
            }
            ExprKind::Call(call) if !signature::carried(facts, parent).contains(&child) => {
                let position = call.arguments.iter().position(|&it| it == child);
                let passed = position.map(|position| Company::Passed { callee: call.name, position });
                return on_same_axis(facts, parent, child)
                    .into_iter()
                    .map(Company::AddedTo)
                    .chain(passed)
                    .collect();
            }
            ExprKind::Call(_) | ExprKind::Array(_) | ExprKind::Unary(..) => {}
            _ if terms::alternatives(facts, parent).contains(&child) => {}
            _ => break,
        }
    }
    Vec::new()
}

/// The declarations among the terms or factors of an operand.
fn operands(facts: &Facts, operand: ExprId) -> Vec<DeclId> {
    let parts = match operator(facts, operand) {
        Some((BinaryOp::Mul, left, right)) => vec![left, right],
        _ => terms::signed_terms(facts, operand).unwrap_or_default().concat(),
    };
    parts.into_iter().flat_map(|it| carriers(facts, it)).collect()
}

/// The arguments on the same axis: the lengths for a point, and the points for a length.
fn on_same_axis(facts: &Facts, call: ExprId, argument: ExprId) -> Vec<DeclId> {
    let slots = signature::slots(facts, call);
    let Some(own) = slots.iter().find(|it| it.argument == argument && it.place.is_some()) else {
        return Vec::new();
    };
    let beside =
        slots.iter().filter(|it| it.variable == own.variable && it.place == own.place.map(Place::opposite));
    beside.flat_map(|it| carriers(facts, it.argument)).collect()
}

/// The operands of the whole chain of `op` that `link` is part of. None of a very long one.
fn chain(facts: &Facts, link: ExprId, op: BinaryOp) -> Vec<ExprId> {
    let links = facts.ancestors(link).map(|it| it.0).take(MOST_PARTS);
    let top = links.take_while(|&it| facts.binary(it).is_some_and(|it| it.0 == op)).last().unwrap_or(link);
    if is_small(facts, top) { facts.ast.operands(top, op) } else { Vec::new() }
}

fn is_small(facts: &Facts, expr: ExprId) -> bool {
    facts.ast.subtree(expr).len() <= 8 * MOST_PARTS
}

/// The few small expressions around an element, each with its child that leads there.
fn surroundings(facts: &Facts, name: ExprId) -> impl Iterator<Item = (ExprId, ExprId)> {
    facts.ancestors(terms::element(facts, name)).take(4).take_while(|it| is_small(facts, it.0))
}

/// An equal expression that stands beside this one in a product, a sum or a list: `w[j] * w[j]`.
pub fn repetition(facts: &Facts, name: ExprId) -> Option<ExprId> {
    use BinaryOp::*;
    surroundings(facts, name).find_map(|(parent, child)| {
        let beside = match &facts.ast[parent].kind {
            &ExprKind::Binary(op @ (Mul | Add | And | Or | Div | Slash | Union | Intersect), ..) => {
                chain(facts, parent, op)
            }
            ExprKind::Array(array) if array.elements.len() <= 4 => array.elements.to_vec(),
            // Squares are packed with `diffn(x, y, size, size)`.
            ExprKind::Call(call) if call.arguments.len() == 2 => call.arguments.to_vec(),
            _ => Vec::new(),
        };
        beside.into_iter().find(|&it| it != child && facts.same(it, child))
    })
}

/// Whether the use lies in a term that is compared with itself, or is taken from itself.
pub fn meets_itself(facts: &Facts, name: ExprId) -> bool {
    let added = |side: ExprId| terms::signed_terms(facts, side).map(|[added, _]| added).unwrap_or_default();
    let operations = surroundings(facts, name).filter_map(|it| operator(facts, it.0));
    operations.filter(|it| it.0.is_comparison() || it.0 == BinaryOp::Sub).any(|(_, left, right)| {
        let (left, right) = (added(left), added(right));
        let mut pairs = left.iter().flat_map(|&a| right.iter().map(move |&b| [a, b]));
        pairs.any(|[a, b]| (facts.ast.encloses(a, name) || facts.ast.encloses(b, name)) && facts.same(a, b))
    })
}
