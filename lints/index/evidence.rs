//! Labels that the rules of this group share.

use crate::facts::Facts;
use crate::finding::Finding;
use crate::syntax::{ExprId, ExprKind};

/// Labels the set that an index runs over.
pub fn index_set(facts: &Facts, finding: Finding, index: ExprId) -> Finding {
    let Some(set) = facts.index_extent(index).and_then(|it| it.set) else { return finding };
    finding.label(facts.ast[set].span, format!("`{}` comes from this set", facts.source.quote(index)))
}

/// Labels the set that a dimension of the accessed array is declared with.
pub fn dimension(facts: &Facts, finding: Finding, access: ExprId, at: usize) -> Finding {
    let ExprKind::Access { array, .. } = facts.ast[access].kind else { return finding };
    let Some(set) = facts.dimension(array, at).and_then(|it| it.set) else { return finding };
    finding.label(facts.ast[set].span, format!("index {} of `{}`", at + 1, facts.source.quote(array)))
}
