//! Names the field in which two record types differ, where printing both types would bury it.

use super::checker::Checker;
use super::{Kind, Type};
use crate::finding::{Edit, Finding};
use crate::spelling;
use crate::syntax::{ExprId, ExprKind, Symbol, quoted_if_needed};

struct FieldDifference {
    unexpected: Vec<Symbol>,
    missing: Vec<Symbol>,
}

/// The outermost records, at the same place in both types, whose fields have other names.
fn field_difference(given: &Type, wanted: &Type) -> Option<FieldDifference> {
    let (given, wanted) = (given.element(), wanted.element());
    if let (Kind::Record(given), Kind::Record(wanted)) = (&given.kind, &wanted.kind) {
        let only_in = |these: &[(Symbol, Type)], others: &[(Symbol, Type)]| -> Vec<Symbol> {
            let names = these.iter().map(|&(name, _)| name);
            names.filter(|name| others.binary_search_by_key(name, |&(other, _)| other).is_err()).collect()
        };
        let (unexpected, missing) = (only_in(given, wanted), only_in(wanted, given));
        if !unexpected.is_empty() || !missing.is_empty() {
            return Some(FieldDifference { unexpected, missing });
        }
    }
    let mut pairs = given.field_types().into_iter().zip(wanted.field_types());
    pairs.find_map(|(given, wanted)| field_difference(given, wanted))
}

impl Checker<'_> {
    /// The error for `expr`, if a record in it has other fields than `wanted` asks for.
    pub fn wrong_field(
        &self,
        rule: &'static str,
        expr: ExprId,
        given: &Type,
        wanted: &Type,
    ) -> Option<Finding> {
        let FieldDifference { unexpected, missing } = field_difference(given, wanted)?;
        let whole = self.ast[expr].span;
        let Some(&name) = unexpected.first() else {
            let fields = spelling::listed("field", missing.iter().map(|name| name.as_str()));
            return Some(Finding::error(rule, whole, format!("this record lacks the {fields}")));
        };
        let records = self.ast.subtree(expr).filter_map(|part| match &self.ast[part].kind {
            ExprKind::Record(fields) => Some(fields),
            _ => None,
        });
        let written: Vec<_> =
            records.flatten().filter(|field| field.name == name).map(|field| field.name_span).collect();
        let span = written.first().copied().unwrap_or(whole);
        let problem = format!("the expected record type has no field `{name}`");
        let candidates = missing.iter().map(|name| name.as_str());
        let Some(near) = spelling::meant_by(name.as_str(), candidates.clone()) else {
            let finding = Finding::error(rule, span, problem);
            return Some(match missing.is_empty() {
                true => finding,
                false => {
                    finding.help(format!("the record lacks the {}", spelling::listed("field", candidates)))
                }
            });
        };
        let finding = Finding::error(rule, span, format!("{problem}; did you mean `{near}`?"));
        // JSON writes its keys in quotes, which the span includes.
        let is_plain = written.iter().all(|&span| self.sources.text(span) == name.as_str());
        if written.is_empty() || !is_plain || !spelling::is_clearly(name.as_str(), near, candidates) {
            return Some(finding);
        }
        let edits = written.into_iter().map(|span| Edit::new(span, quoted_if_needed(near)));
        Some(finding.corrective_fix(format!("write `{near}`"), edits.collect()))
    }
}
