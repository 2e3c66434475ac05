//! Declarations that no constraint depends on, and the siblings that may have taken their place.

use rustc_hash::{FxHashMap, FxHashSet};

use super::{Inference, Reach};
use crate::facts::Facts;
use crate::finding::Label;
use crate::syntax::DeclId;

const MOST_LABELS: usize = 3;

impl Inference {
    /// Without those that a suspect accounts for. Empty where some use may not have been read.
    pub fn leftovers(&self, facts: &Facts) -> Vec<(DeclId, Reach)> {
        let explained: FxHashSet<DeclId> = self.suspects.iter().map(|it| it.meant).collect();
        let decls =
            facts.ast.top_level_decls().filter(|it| self.reaches.is_whole_model && !explained.contains(it));
        let decls = decls.filter(|&it| !facts.ast[it].span.in_library());
        decls.map(|it| (it, self.reaches.of(it))).filter(|it| it.1 < Reach::Solutions).collect()
    }

    /// The places where a leftover may belong: the uses of a sibling that has several.
    pub fn stand_in(&self, facts: &Facts, leftover: DeclId) -> Vec<Label> {
        let Some(&sibling) = self.busiest_siblings.get(&leftover) else { return Vec::new() };
        let uses =
            facts.uses(sibling).iter().filter(|&&it| self.reaches.of_use(facts, it) == Reach::Solutions);
        let message = format!("`{}` has the same shape, and may stand in its place", facts.ast[sibling].name);
        let labels = uses
            .take(MOST_LABELS + 1)
            .map(|&it| Label { span: facts.ast[it].span, message: message.clone() });
        Some(labels.collect::<Vec<_>>())
            .filter(|it| (2..=MOST_LABELS).contains(&it.len()))
            .unwrap_or_default()
    }
}

pub fn busiest_siblings(facts: &Facts, families: &[Vec<DeclId>]) -> FxHashMap<DeclId, DeclId> {
    let mut busiest = FxHashMap::default();
    for family in families {
        let most_used = family.iter().copied().max_by_key(|&it| facts.uses(it).len());
        busiest.extend(family.iter().copied().zip(most_used.into_iter().cycle()).filter(|it| it.0 != it.1));
    }
    busiest
}
