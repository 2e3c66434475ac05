//! Names the element of a data array at which the front end found an error.

use std::borrow::Cow;

use super::Facts;
use crate::eval::Machine;
use crate::finding::{Finding, Severity};
use crate::source::Span;
use crate::syntax::{DeclId, ExprId, ExprKind, Numbers, table_cells};
use crate::typing::{Kind, Scalar, Type};

impl<'m> Facts<'m> {
    /// The model's findings, where each error in an array of the data names its element.
    pub fn front_end_findings(&self) -> Cow<'m, [Finding]> {
        let (ast, mut findings) = (self.ast, Cow::Borrowed(&self.model.findings[..]));
        let is_data_error =
            |finding: &Finding| finding.severity == Severity::Error && self.is_in_data(finding.span);
        if !findings.iter().any(is_data_error) {
            return findings;
        }
        let mut machine = self.machine();
        for decl in ast.top_level_decls().filter(|&decl| self.typing.of_decl(decl).as_array().is_some()) {
            let Some(value) = self.data_value(decl) else { continue };
            let is_inside =
                |finding: &&mut Finding| is_data_error(finding) && ast[value].span.contains(finding.span);
            for finding in findings.to_mut().iter_mut().filter(is_inside) {
                if let Some((name, span)) = self.element_at_fault(&mut machine, decl, value, finding.span) {
                    finding.message = format!("at `{name}`: {}", finding.message);
                    if !span.contains(finding.span) {
                        *finding = finding.clone().label(span, format!("this is `{name}`"));
                    }
                }
            }
        }
        findings
    }

    /// The element that holds the error, or for an error on the whole array the first one of a wrong type.
    fn element_at_fault(
        &self,
        machine: &mut Machine<'m>,
        decl: DeclId,
        value: ExprId,
        error: Span,
    ) -> Option<(String, Span)> {
        let (ast, wanted) = (self.ast, self.typing.of_decl(decl).element());
        let literal = self.reshaping(value).map_or(value, |(_, elements)| elements);
        let is_on_whole = error == ast[value].span;
        let (shape, (position, span)) = match &ast[literal].kind {
            ExprKind::Array(array) if array.indices.iter().all(|indices| indices.is_empty()) => {
                let position = match is_on_whole {
                    true => array
                        .elements
                        .iter()
                        .position(|&element| !is_alike(self.typing.of(element), wanted))?,
                    false => array.elements.partition_point(|&element| ast[element].span.end < error.end),
                };
                let span = ast[*array.elements.get(position)?].span;
                (is_on_whole || span.contains(error)).then_some((&array.shape, (position, span)))?
            }
            ExprKind::Table(table)
                if is_on_whole
                    && matches!(table.numbers, Numbers::Floats(_))
                    && wanted.as_scalar() == Some(Scalar::Int) =>
            {
                let text = self.model.sources.file(error.file).text();
                let is_float = |(_, cell): &(usize, Span)| text[cell.range()].contains(['.', 'e', 'E']);
                (&table.shape, table_cells(text, ast[literal].span).enumerate().find(is_float)?)
            }
            _ => return None,
        };
        Some((self.name_of_element(machine, decl, shape, position)?, span))
    }
}

/// False only where the element surely does not fit: this picks among elements, and finds no error by itself.
fn is_alike(given: &Type, wanted: &Type) -> bool {
    let scalars_fit = |given: Scalar, wanted: Scalar| match (given, wanted) {
        (Scalar::Bottom, _) | (Scalar::Bool | Scalar::Int | Scalar::Enum(_), Scalar::Int | Scalar::Float) => {
            true
        }
        _ => given == wanted,
    };
    (wanted.opt || !given.opt)
        && match (&given.kind, &wanted.kind) {
            (&Kind::Scalar(given), &Kind::Scalar(wanted)) | (&Kind::Set(given), &Kind::Set(wanted)) => {
                scalars_fit(given, wanted)
            }
            (Kind::Record(_), Kind::Record(_)) | (Kind::Tuple(_), Kind::Tuple(_)) => {
                let (given, wanted) = (given.field_types(), wanted.field_types());
                given.len() == wanted.len()
                    && given.iter().zip(wanted).all(|(given, wanted)| is_alike(given, wanted))
            }
            _ => true,
        }
}
