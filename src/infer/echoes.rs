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
        let is_statement = facts.typing.of(expr).is_bool() || facts.parent(expr).is_none();
        if is_statement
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

/// The names in `copy` that break its renaming of `original`, if the other names all follow it.
fn breaks(facts: &Facts, original: ExprId, copy: ExprId) -> Vec<(ExprId, Echo)> {
    let global = |it: ExprId| facts.typing.decl(it).filter(|&it| facts.ast[it].kind == DeclKind::Global);
    let places = facts.ast.subtree(original).zip(facts.ast.subtree(copy));
    let mut places: Vec<_> = places.filter_map(|(a, b)| Some((global(a)?, global(b)?, a, b))).collect();
    places.sort();
    let mut broken = places.chunk_by(|a, b| a.0 == b.0).filter(|it| it[0].1 != it[it.len() - 1].1);
    let (Some(images), None) = (broken.next(), broken.next()) else { return Vec::new() };
    let [one, other] = images.chunk_by(|a, b| a.1 == b.1).collect::<Vec<_>>()[..] else { return Vec::new() };
    let renames_others = places.iter().any(|it| it.0 != images[0].0 && it.0 != it.1);
    let odd_one =
        |(odd, usual): (&[(DeclId, DeclId, ExprId, ExprId)], &[(DeclId, DeclId, ExprId, ExprId)])| {
            let &[(from, _, counterpart, name)] = odd else { return None };
            // Where nothing is renamed, the two statements are just different.
            (usual[0].1 != from && renames_others)
                .then_some((name, Echo { expected: usual[0].1, counterpart, support: usual.len() }))
        };
    [(one, other), (other, one)].into_iter().filter_map(odd_one).collect()
}
