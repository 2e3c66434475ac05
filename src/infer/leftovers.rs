//! Declarations that no constraint depends on.

use super::{Inference, Reach};
use crate::facts::Facts;
use crate::syntax::DeclId;

impl Inference {
    /// Empty where some use may not have been read.
    pub fn leftovers(&self, facts: &Facts) -> Vec<(DeclId, Reach)> {
        let own = |&decl: &DeclId| self.reaches.is_whole_model && !facts.ast[decl].span.in_library();
        let reaches = facts.ast.top_level_decls().filter(own).map(|decl| (decl, self.reaches.of(decl)));
        reaches.filter(|&(_, reach)| reach < Reach::Solutions).collect()
    }
}
