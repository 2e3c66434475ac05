//! Sorts the evaluator's failures on data among the rules, and places them in the data.

use crate::eval::Violation;
use crate::facts::{EvaluationFailure, Facts};
use crate::finding::Finding;
use crate::syntax::DeclId;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Cause {
    Domain,
    Shape,
    Assertion,
    Other,
}

pub(super) struct Refusal<'f> {
    pub failure: &'f EvaluationFailure,
    /// The declaration, with a value in the data, that the failure is laid to.
    pub decl: DeclId,
    /// Whether the failure is in that very value, and not in what the model makes of it.
    pub is_direct: bool,
}

pub(super) fn refusals<'f>(facts: &'f Facts, cause: Cause) -> impl Iterator<Item = Refusal<'f>> {
    let refused = facts.evaluation_failures().iter().filter(|failure| failure.is_refusal());
    let all = refused.filter_map(|failure| {
        Some(Refusal { failure, decl: failure.data?, is_direct: failure.stop.declaration() == failure.data })
    });
    all.filter(move |refusal| refusal.cause(facts) == cause)
}

impl Refusal<'_> {
    fn cause(&self, facts: &Facts) -> Cause {
        let stop = &self.failure.stop;
        // A declaration's own domains and index sets may fail too, and they are in the model.
        let is_in_value =
            !stop.elements().is_empty() || facts.is_in_data(stop.finding(self.failure.item).span);
        match stop.violation() {
            Some(Violation::Assertion) => Cause::Assertion,
            Some(Violation::Domain) if self.is_direct => Cause::Domain,
            Some(Violation::Length | Violation::IndexSets) if self.is_direct && is_in_value => Cause::Shape,
            _ => Cause::Other,
        }
    }

    /// An error at the element that is at fault. `caption` is for the place in the model where MiniZinc stops.
    pub fn finding(&self, facts: &Facts, rule: &'static str, caption: &str) -> Finding {
        let stop = &self.failure.stop;
        let stopped = stop.clone().hardened().finding(self.failure.item);
        let element = stop.elements().iter().find_map(|element| facts.place_in_data(element));
        let value = facts.data_value(self.decl).map(|value| facts.ast[value].span);
        let own = Some(stopped.span).filter(|&span| facts.is_in_data(span));
        let finding =
            Finding::error(rule, element.or(own).or(value).unwrap_or(stopped.span), stopped.message);
        match own {
            Some(_) => finding.label(self.failure.item, "declared here"),
            None => finding.label(stopped.span, caption),
        }
    }
}
