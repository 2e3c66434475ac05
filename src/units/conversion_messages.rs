//! What the checker says of a conversion that it cannot make.

use num_traits::One;

use super::algebra::Unit;
use super::calls::Site;
use super::catalog::{INVALID_DEFINITION, spell};
use super::checker::Checker;
use super::conversions::Conversion;
use super::messages::MISMATCH;
use crate::finding::{Edit, Finding};
use crate::syntax::ExprId;

const UNWRITTEN_CONVERSION: &str = "unit/unwritten-conversion";

impl Checker<'_> {
    pub fn report_inconvertible(&mut self, expr: ExprId, from: &Unit, to: &Unit) {
        let [from, to] = [from, to].map(|it| self.catalog.show(it));
        let message = format!(
            "this needs converting from `{from}` to `{to}`, which cannot be done inside `{}`",
            self.typing.of(expr)
        );
        self.pass.findings.push(
            Finding::error(MISMATCH, self.ast[expr].span, message)
                .help("convert each part, and build a new value from them"),
        );
    }

    pub fn report_conversion_in_body(&mut self, site: &Site<'_>, conversion: &Conversion) {
        let [from, to] = [&conversion.from, &conversion.to].map(|it| self.catalog.show(it));
        let message = format!(
            "this call needs `{from}` converted to `{to}` inside `{}`, whose parameters have no units",
            site.function.name
        );
        let finding = Finding::error(MISMATCH, self.ast[site.expr].span, message)
            .label(conversion.span, "the conversion is needed here");
        self.pass.findings.push(
            finding
                .help("give the parameters a unit, or a shared `@$u`, and the arguments will be converted"),
        );
    }

    pub fn report_factor_overflow(&mut self, expr: ExprId, from: &Unit, to: &Unit) {
        let [from, to] = [from, to].map(|it| self.catalog.show(it));
        let message = format!("the factor from `{from}` to `{to}` overflows 64 bits");
        self.pass.findings.push(Finding::error(INVALID_DEFINITION, self.ast[expr].span, message));
    }

    pub fn report_unclear_number(&mut self, number: ExprId, beside: ExprId, unit: &Unit) {
        let [actual, likely] = [unit, &self.catalog.graph.cancelled(unit)].map(|it| self.catalog.show(it));
        let message = format!("this number has no unit, and would be read in `{actual}`, not in `{likely}`");
        let finding = Finding::error(MISMATCH, self.ast[number].span, message)
            .label(self.ast[beside].span, format!("`{actual}`"));
        self.pass.findings.push(finding.help("write its unit on it, and it will be converted"));
    }

    /// The comment to put on a factor. None if its unit has no spelling.
    pub fn unit_of_factor(&self, conversion: &Conversion) -> Option<String> {
        // A bare number stays bare, and takes the new unit of its siblings.
        if self.bare_operands.contains(&conversion.expr) {
            return Some(String::new());
        }
        let ratio = conversion.to.over(&conversion.from).ok()?;
        if ratio.scale.is_one() {
            return Some(format!(" /*@ {} */", spell(&ratio)));
        }
        let named = |unit: &Unit| {
            Some(self.catalog.show(unit)).filter(|shown| unit.scale.is_one() || *shown != spell(unit))
        };
        Some(format!(" /*@ {}/({}) */", named(&conversion.to)?, named(&conversion.from)?))
    }

    pub fn unwritten_conversion(&mut self, conversion: &Conversion, edits: Option<Vec<Edit>>) -> Finding {
        let [from, to] = [&conversion.from, &conversion.to].map(|it| self.catalog.show(it));
        let message =
            format!("this is in `{from}` where `{to}` is needed, and MiniZinc cannot see units in comments");
        let finding = Finding::error(UNWRITTEN_CONVERSION, self.ast[conversion.expr].span, message);
        let finding = self.with_sources(finding, conversion.expr);
        match edits {
            Some(edits) => finding.corrective_fix(format!("multiply by {}", conversion.factor), edits),
            None => finding.help("declare a unit that both sides are whole multiples of"),
        }
    }
}

pub(super) fn overflow_together(last: &Conversion) -> Finding {
    Finding::error(
        INVALID_DEFINITION,
        last.span,
        "the factors of these conversions together overflow 64 bits",
    )
}
