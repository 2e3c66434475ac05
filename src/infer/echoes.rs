//! Statements that repeat each other under a renaming, such as x for y, except in one place.

use std::hash::BuildHasher;
use std::mem::discriminant;

use rustc_hash::{FxBuildHasher, FxHashMap};

use crate::facts::{Facts, Owner};
use crate::syntax::{DeclId, DeclKind, ExprId, ExprKind, NodeMap};

const LARGEST_STATEMENT: usize = 400;
/// Each statement is compared with so many of the next that have its shape.
const MOST_COMPARED: usize = 3;

/// A name that breaks the renaming between its statement and another.
#[derive(Clone, Copy)]
pub struct Echo {
    /// What the renaming asks for.
    pub expected: DeclId,
    /// The name in the same place of the other statement.
    pub counterpart: ExprId,
    /// How many other places follow the renaming of that name.
    pub support: usize,
}

pub fn find(facts: &Facts) -> FxHashMap<ExprId, Echo> {
    let ast = facts.ast;
    let mut shapes = NodeMap::exprs(ast, 0);
    let mut alike = FxHashMap::<u64, Vec<ExprId>>::default();
    for expr in ast.expr_ids() {
        let mut shape = match &ast[expr].kind {
            ExprKind::Binary(op, ..) => FxBuildHasher.hash_one(op),
            ExprKind::Call(call) => FxBuildHasher.hash_one(call.name),
            other => FxBuildHasher.hash_one(discriminant(other)),
        };
        ast.for_each_child(expr, &mut |child| shape = FxBuildHasher.hash_one((shape, shapes[child], 1u8)));
        shapes[expr] = shape;
        if is_statement(facts, expr)
            && (5..=LARGEST_STATEMENT).contains(&ast.subtree(expr).len())
            && facts.owner(expr) != Owner::Output
        {
            alike.entry(shape).or_default().push(expr);
        }
    }
    let mut echoes = FxHashMap::<ExprId, Echo>::default();
    for statements in alike.values() {
        for (at, &one) in statements.iter().enumerate() {
            for &other in statements[at + 1..].iter().take(MOST_COMPARED) {
                for (name, echo) in
                    [(one, other), (other, one)].into_iter().flat_map(|(a, b)| breaks(facts, a, b))
                {
                    let known = echoes.entry(name).or_insert(echo);
                    if echo.support > known.support {
                        *known = echo;
                    }
                }
            }
        }
    }
    echoes
}

/// A whole item, or a truth value that is more than the first few links of a chain.
fn is_statement(facts: &Facts, expr: ExprId) -> bool {
    let op = |it: ExprId| facts.binary(it).map(|it| it.0);
    facts.parent(expr).is_none_or(|parent| {
        facts.typing.of(expr).is_bool() && (op(expr).is_none() || op(expr) != op(parent))
    })
}

/// The top-level names that stand in one place of two statements.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Renaming {
    from: DeclId,
    to: DeclId,
    in_original: ExprId,
    in_copy: ExprId,
}

/// The names in `copy` that break its renaming of `original`, if the other names all follow it.
fn breaks(facts: &Facts, original: ExprId, copy: ExprId) -> Vec<(ExprId, Echo)> {
    let global = |it: ExprId| facts.typing.decl(it).filter(|&it| facts.ast[it].kind == DeclKind::Global);
    let renaming = |(in_original, in_copy)| {
        Some(Renaming { from: global(in_original)?, to: global(in_copy)?, in_original, in_copy })
    };
    let mut all: Vec<Renaming> =
        facts.ast.subtree(original).zip(facts.ast.subtree(copy)).filter_map(renaming).collect();
    all.sort();
    let mut broken = all.chunk_by(|a, b| a.from == b.from).filter(|it| it[0].to != it[it.len() - 1].to);
    let (Some(images), None) = (broken.next(), broken.next()) else { return Vec::new() };
    let [one, other] = images.chunk_by(|a, b| a.to == b.to).collect::<Vec<_>>()[..] else {
        return Vec::new();
    };
    // Where nothing is renamed, the two statements are just different.
    let renames_others = all.iter().any(|it| it.from != images[0].from && it.from != it.to);
    let odd_one = |(odd, usual): (&[Renaming], &[Renaming])| {
        let &[odd] = odd else { return None };
        let echo = Echo { expected: usual[0].to, counterpart: odd.in_original, support: usual.len() };
        (echo.expected != odd.from && renames_others).then_some((odd.in_copy, echo))
    };
    [(one, other), (other, one)].into_iter().filter_map(odd_one).collect()
}
