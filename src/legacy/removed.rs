//! Uses of the library's `removed` declarations.

use super::{Rewrite, Upgrader, Version};
use crate::finding::{Edit, Finding};
use crate::library::{Declaration, Sort};
use crate::source::Span;
use crate::syntax::{ExprId, Precedence};

const HAS_ADD_TO_OUTPUT: Version = Version::two_point(1);

impl Upgrader<'_> {
    pub(super) fn removed(self, expr: ExprId, declaration: Declaration) -> Option<Finding> {
        let [rule, modern] = declaration.trait_texts("removed")?;
        let (span, name) = (self.ast[expr].span, self.ast.head_name(expr)?);
        let what = if name == declaration.name() { "" } else { "this form of " };
        let finding = Finding::error(rule, span, format!("MiniZinc no longer has {what}`{name}`"));
        if declaration.sort() == Sort::Atom {
            return Some(self.output_mark(expr, modern, finding));
        }
        if !modern.contains('(') {
            let edits = vec![Edit::new(span, modern)];
            // The `bbs(5)` of `credit(100, bbs(5))` goes with the whole.
            return (!self.survey().nested_forms.contains(&expr))
                .then(|| finding.equivalent_fix(format!("write `{modern}`"), edits));
        }
        let place = |text: String, precedence| {
            let stands_alone = self.ast.is_bracketed(expr)
                || (self.ast.annotations(expr).is_empty() && self.survey().whole_constraints.contains(&expr));
            Edit::new(
                span,
                if precedence == Precedence::Atom || stands_alone { text } else { format!("({text})") },
            )
        };
        Some(Rewrite::offer(self.rewrite(expr, declaration, modern, place), modern, finding))
    }

    /// An output item decides what is printed, with or without such marks.
    fn output_mark(self, mark: ExprId, modern: &str, finding: Finding) -> Finding {
        let ast = self.ast;
        let is_needed = self.target >= HAS_ADD_TO_OUTPUT
            && !self.survey().has_output
            && self.survey().top_level_annotations.contains(&mark);
        match self.with_colons(ast.outer_span(mark)) {
            Some(whole) if !is_needed => finding.equivalent_fix("remove it", vec![Edit::new(whole, "")]),
            _ if self.target < HAS_ADD_TO_OUTPUT => finding.help("remove it"),
            _ => finding.equivalent_fix(format!("write `{modern}`"), vec![Edit::new(ast[mark].span, modern)]),
        }
    }

    /// An annotation with its `::` and the blanks before that, if they share a line.
    fn with_colons(self, annotation: Span) -> Option<Span> {
        let before = &self.sources.file(annotation.file).text()[..annotation.start as usize];
        let kept = before.trim_end_matches([' ', '\t']).strip_suffix("::")?.trim_end_matches([' ', '\t']);
        Some(Span::new(annotation.file, kept.len()..annotation.end as usize))
    }
}
