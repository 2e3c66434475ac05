use super::evidence;
use crate::facts::{Facts, Slip};
use crate::finding::Finding;

const RULE: &str = "index/transposed";

pub fn check(facts: &Facts, out: &mut Vec<Finding>) {
    for slip in facts.index_slips() {
        let &Slip::Transposed { access, indices, dimensions } = slip else { continue };
        let [a, b] = indices.map(|it| facts.source.quote(it));
        let message =
            format!("`{a}` and `{b}` are probably transposed: each ranges over the other's index set");
        let mut finding = Finding::warning(RULE, facts.ast[access].span, message);
        for (index, at) in indices.into_iter().zip(dimensions) {
            finding = evidence::dimension(facts, evidence::index_set(facts, finding, index), access, at);
        }
        out.push(finding.corrective_fix("swap the indices", facts.source.swap(indices[0], indices[1])));
    }
}
