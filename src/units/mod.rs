//! Unit types: their algebra and their checker. `docs/units.md` states the rules.

mod agreement;
pub mod algebra;
mod arithmetic;
mod calls;
pub mod catalog;
mod checker;
mod conversion_messages;
mod conversions;
mod declarations;
mod expressions;
mod functions;
mod graph;
mod indices;
mod loose;
mod measure;
mod messages;
#[cfg(test)]
mod properties;
mod query;
mod scaling;
mod signatures;
mod suggestions;
mod written;

use rustc_hash::{FxHashMap, FxHashSet};

use crate::finding::{Edit, Finding};
use crate::source::Sources;
use crate::syntax::{Ast, ExprId};
use crate::typing::Typing;
pub use query::{Measured, unit_in_words};

#[derive(Default)]
pub struct Units {
    /// Insertions that write out each conversion, in the order of the text.
    pub conversions: Vec<Edit>,
    /// The same conversions, as what each expression's value is multiplied by.
    pub factors: FxHashMap<ExprId, algebra::Factor>,
    /// Those of them that are ranges, and convert by their ends.
    pub ranges: FxHashSet<ExprId>,
}

/// A model with no annotation has nothing to contradict, and is not looked at.
pub fn check(ast: &Ast, typing: &Typing, sources: &Sources, findings: &mut Vec<Finding>) -> Units {
    let marks = ast.unit_marks();
    if marks.is_empty() {
        return Units::default();
    }
    let catalog = catalog::Catalog::new(ast, findings);
    let mut checker = checker::Checker::new(ast, typing, sources, &catalog);
    let pass = checker.run();
    findings.extend(pass.findings);
    let scaling = scaling::Scaling::new(ast, typing, sources, &pass.conversions);
    // Stock MiniZinc compiles a model whose units are all in comments, and it converts nothing.
    if marks.iter().all(|mark| mark.in_comment || mark.span.in_library()) {
        for conversion in &pass.conversions {
            let edits =
                checker.unit_of_factor(conversion).map(|unit| scaling.annotated_edits(conversion, &unit));
            findings.push(checker.unwritten_conversion(conversion, edits));
        }
        return Units::default();
    }
    let mut factors = FxHashMap::default();
    for conversion in &pass.conversions {
        let factor = factors.entry(conversion.expr).or_insert(algebra::Factor::from_integer(1));
        match algebra::multiply(*factor, conversion.factor) {
            Ok(product) => *factor = product,
            Err(_) => findings.push(conversion_messages::overflow_together(conversion)),
        }
    }
    let ranges = pass.conversions.iter().filter(|it| it.shape == conversions::Shape::Range).map(|it| it.expr);
    Units { conversions: scaling.edits(&pass.conversions), factors, ranges: ranges.collect() }
}
