//! Arrays that could stand in for each other: the same index sets and the same type of element.

use rustc_hash::FxHashMap;

use crate::facts::Facts;
use crate::syntax::{DeclId, TypeId, TypeKind};
use crate::typing::Type;

/// A larger family is cut into runs of this size, in the order of declaration.
const LARGEST_FAMILY: usize = 32;

/// Groups of two or more top-level arrays, ordered by their first.
pub fn families(facts: &Facts) -> Vec<Vec<DeclId>> {
    let mut families = FxHashMap::<_, Vec<DeclId>>::default();
    for decl in facts.ast.top_level_decls().filter(|&it| !facts.ast[it].span.in_library()) {
        if let Some(shape) = shape(facts, decl) {
            families.entry(shape).or_default().push(decl);
        }
    }
    let runs = families.values().flat_map(|it| it.chunks(LARGEST_FAMILY)).filter(|it| it.len() > 1);
    let mut runs: Vec<Vec<DeclId>> = runs.map(<[DeclId]>::to_vec).collect();
    runs.sort();
    runs
}

fn shape<'m>(facts: &Facts<'m>, decl: DeclId) -> Option<(Vec<String>, &'m Type)> {
    let ast = facts.ast;
    let TypeKind::Array { indices, .. } = &ast[ast[decl].ty?].kind else { return None };
    let index_set = |ty: TypeId| {
        let TypeKind::Domain(set) = ast[ty].kind else { return None };
        Some(facts.source.text(set).split_whitespace().collect())
    };
    let sets = indices.iter().map(|it| index_set(it.ty)).collect::<Option<_>>()?;
    Some((sets, facts.typing.of_decl(decl).element()))
}
