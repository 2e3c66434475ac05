use super::refusals::{Cause, Refusal, refusals};
use super::set_for_array::{SET_FOR_ARRAY, with_brackets};
use crate::eval::Violation;
use crate::facts::Facts;
use crate::finding::{Edit, Finding};
use crate::syntax::{ExprId, ExprKind, IndexType, TypeKind};

const RULE: &str = "data/wrong-shape";

pub fn check(facts: &Facts, out: &mut Vec<Finding>) {
    for refusal in refusals(facts, Cause::Shape) {
        let mut finding = refusal.finding(facts, RULE, "declared here");
        if refusal.failure.stop.elements().is_empty() {
            finding.message = format!("in `{}`, {}", facts.ast[refusal.decl].name, finding.message);
        }
        let whole = facts.data_value(refusal.decl).filter(|&value| facts.ast[value].span == finding.span);
        out.push(match whole {
            Some(value) if matches!(facts.ast[value].kind, ExprKind::Set(_)) => {
                with_brackets(facts, value, finding.help(SET_FOR_ARRAY))
            }
            Some(value) if let Some(edits) = reindexing(facts, &refusal, value) => {
                finding.corrective_fix("give it the declared index sets", edits)
            }
            _ => finding,
        });
    }
}

/// Wraps a literal that has the right lengths in `array1d` or its kin.
fn reindexing(facts: &Facts, refusal: &Refusal, value: ExprId) -> Option<Vec<Edit>> {
    let ast = facts.ast;
    let TypeKind::Array { indices, .. } = &ast[ast[refusal.decl].ty?].kind else { return None };
    if refusal.failure.stop.violation() != Some(Violation::IndexSets) || facts.is_json(value) {
        return None;
    }
    let set = |index: &IndexType| match ast[index.ty].kind {
        TypeKind::Domain(set) => Some(facts.source.text(set)),
        _ => None,
    };
    let sets: Vec<_> = indices.iter().map(set).collect::<Option<_>>()?;
    let (opening, span) = (format!("array{}d({}, ", sets.len(), sets.join(", ")), ast[value].span);
    Some(vec![Edit::new(span.before(), opening), Edit::new(span.after(), ")")])
}
