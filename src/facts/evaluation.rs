//! What the evaluator makes of the parameters and assertions that wait for nothing.

use rustc_hash::FxHashMap;

use super::Facts;
use crate::eval::{Limits, Machine, Reason, Stop, Style, Value, with_allowance};
use crate::source::Span;
use crate::syntax::{DeclId, ExprId};
use crate::terms::Terms;
use crate::typing::{Scalar, Target};

/// The evaluator's steps for the parameters, and again for the assertions, besides two for each byte of input.
const ALLOWANCE: u64 = 200_000;

/// Why a declaration or a constraint has no value, though it has all that it needs.
pub struct EvaluationFailure {
    /// The declaration's name, or the constraint.
    pub item: Span,
    pub stop: Stop,
    /// The nearest declaration that it needs, or is, whose value the data gives.
    pub data: Option<DeclId>,
}

impl EvaluationFailure {
    /// Whether MiniZinc fails here too.
    pub fn is_refusal(&self) -> bool {
        self.stop.reason() == Reason::Error || self.stop.violation().is_some()
    }
}

#[derive(Default)]
pub(super) struct Evaluation {
    pub values: FxHashMap<DeclId, Value>,
    pub members: FxHashMap<ExprId, i64>,
    /// For each array whose data has an error, the ends of each declared index set, or None for `int`.
    pub index_sets: FxHashMap<DeclId, Vec<Option<(i64, i64)>>>,
    pub failures: Vec<EvaluationFailure>,
}

impl<'m> Facts<'m> {
    pub(super) fn machine(&self) -> Machine<'m> {
        Machine::new(self.model, Terms::default(), Limits::default())
    }

    pub(super) fn allowance(&self) -> u64 {
        let bytes: usize = self.model.sources.iter().map(|(_, file)| file.text().len()).sum();
        ALLOWANCE + 2 * bytes as u64
    }

    fn on_allowance<T>(&self, work: impl FnOnce() -> T) -> T {
        with_allowance(&mut self.allowance(), work)
    }

    fn evaluation(&self) -> &Evaluation {
        self.evaluation.get_or_init(|| Evaluation::new(self))
    }

    pub fn given(&self, decl: DeclId) -> Option<&Value> {
        self.is_determined(decl).then(|| self.evaluation().values.get(&decl))?
    }

    pub fn position_of_member(&self, member: ExprId) -> Option<i64> {
        let Target::EnumCase { case, .. } = self.typing.target(member) else { return None };
        self.evaluation().members.get(&case).copied()
    }

    /// As `demand[Bolt, 3]`, for the element at `position` in a literal that has an error. `lengths` are the literal's.
    pub(super) fn name_of_element(
        &self,
        machine: &mut Machine<'m>,
        decl: DeclId,
        lengths: &[usize],
        mut position: usize,
    ) -> Option<String> {
        let (sets, mut indices) = (self.evaluation().index_sets.get(&decl)?, Vec::new());
        for (dimension, ends) in sets.iter().enumerate().rev() {
            let length = match *ends {
                _ if lengths.len() == sets.len() => lengths[dimension],
                ends => ends.and_then(|(first, last)| usize::try_from(last.checked_sub(first)?).ok())? + 1,
            };
            let index =
                ends.map_or(1, |(first, _)| first).checked_add(position.checked_rem(length)? as i64)?;
            indices.insert(
                0,
                self.on_allowance(|| machine.show_index(index, self.typing.of_decl(decl), dimension)),
            );
            position /= length;
        }
        Some(format!("{}[{}]", self.ast[decl].name, indices.join(", ")))
    }

    /// In the order of the text.
    pub fn evaluation_failures(&self) -> &[EvaluationFailure] {
        &self.evaluation().failures
    }

    /// Whether a rule on indices or partial functions says more about the place where the evaluator stopped.
    pub fn is_reported_otherwise(&self, failure: &EvaluationFailure) -> bool {
        let (ast, span) = (self.ast, failure.stop.finding(failure.item).span);
        let decl = ast.decl_ids().map(|decl| &ast[decl]).find(|decl| decl.name_span == span);
        let whole = decl.map_or(span, |decl| decl.span);
        let mut mismatches = self.mismatches().iter().flat_map(|mismatch| mismatch.places(ast));
        self.failures().iter().any(|partial| ast[partial.operation].span == span)
            || mismatches.any(|place| whole.contains(place) || place.contains(whole))
    }

    /// A value of the expression's type, as the modeller would write it.
    pub fn spell(&self, expr: ExprId, value: i64) -> String {
        let ty = self.typing.of(expr).element();
        match ty.as_scalar() {
            Some(Scalar::Bool) => (value != 0).to_string(),
            Some(Scalar::Enum(_)) => self
                .on_allowance(|| self.machine().show(&Value::Int(value), ty, Style::Plain))
                .unwrap_or_else(|_| value.to_string()),
            _ => value.to_string(),
        }
    }
}
