//! Forms that MiniZinc once had: errors for those that it now rejects, and the edits that bring any of
//! them up to date. Typing has given each its old meaning, so that the edits can be verified.

mod clashes;
mod includes;
mod removed;
mod search;
mod survey;
mod template;
mod version;

use std::sync::OnceLock;

use crate::finding::Finding;
use crate::library::Declaration;
use crate::source::Sources;
use crate::syntax::{Ast, Rewriter};
use crate::typing::{OldForm, Typing};
pub use clashes::LIBRARY_CLASH;
pub use includes::removed_include;
pub use survey::Survey;
pub use template::Rewrite;
pub use version::Version;

/// Writes old forms of one model in a way that the target version understands.
#[derive(Clone, Copy)]
pub struct Upgrader<'a> {
    pub ast: &'a Ast,
    pub typing: &'a Typing,
    pub sources: &'a Sources,
    pub target: Version,
    /// Filled when a fix first needs it.
    pub survey: &'a OnceLock<Survey>,
}

impl<'a> Upgrader<'a> {
    /// Reports what MiniZinc 2.10 rejects.
    pub fn check(self, findings: &mut Vec<Finding>) {
        findings.extend(self.typing.old_forms().iter().filter_map(|form| match *form {
            OldForm::Removed(expr, declaration) => self.removed(expr, declaration),
            OldForm::StringSearch(call) => self.string_search(call),
            OldForm::Clash(name) => self.clash(name),
        }));
    }

    /// Since when the declaration is deprecated, and what to write, if the target version has that.
    pub fn deprecation(self, declaration: Declaration) -> Option<(Version, &'static str)> {
        let [since, modern] = declaration.trait_texts("deprecated")?;
        Some((since.parse().ok().filter(|&since| since <= self.target)?, modern))
    }

    fn survey(self) -> &'a Survey {
        self.survey.get_or_init(|| Survey::of(self.ast, self.typing))
    }

    fn source(self) -> Rewriter<'a> {
        Rewriter::new(self.ast, self.sources)
    }

    /// Whether the model has a function of that name, which could capture a call that a fix writes.
    pub fn defines(self, name: &str) -> bool {
        self.survey().function_names.contains(name)
    }
}

/// Whether the text between two expressions holds a comment.
pub fn has_comment(gap: &str) -> bool {
    gap.contains('%') || gap.contains("/*")
}
