use rustc_hash::FxHashMap;

use super::evidence;
use crate::facts::{Facts, Slip};
use crate::finding::Finding;
use crate::syntax::DeclId;

const RULE: &str = "index/transposed";

pub fn check(facts: &Facts, out: &mut Vec<Finding>) {
    let mut counts = FxHashMap::<Option<DeclId>, usize>::default();
    for slip in facts.index_slips().iter().filter(|slip| matches!(slip, Slip::Transposed { .. })) {
        *counts.entry(facts.base(slip.place())).or_default() += 1;
    }
    for slip in facts.index_slips() {
        let &Slip::Transposed { access, indices, dimensions } = slip else { continue };
        let [a, b] = indices.map(|it| facts.source.quote(it));
        let message =
            format!("`{a}` and `{b}` are probably transposed: each ranges over the other's index set");
        let mut finding = Finding::warning(RULE, facts.ast[access].span, message);
        for (index, at) in indices.into_iter().zip(dimensions) {
            finding = evidence::dimension(facts, evidence::index_set(facts, finding, index), access, at);
        }
        // Where several accesses agree with each other, it may be the declaration that is transposed.
        out.push(match counts[&facts.base(access)] {
            1 => finding.corrective_fix("swap the indices", facts.source.swap(indices[0], indices[1])),
            _ => finding.help("swap the indices in each such access, or the index sets in the declaration"),
        });
    }
}
