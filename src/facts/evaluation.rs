//! What the evaluator makes of the parameters and assertions that wait for nothing.

use std::cell::{LazyCell, OnceCell};

use rustc_hash::FxHashMap;

use super::broken::Broken;
use super::{Facts, Owner};
use crate::eval::{ConstraintParts, Limits, Machine, Outcome, Reason, Stop, Style, Value, with_allowance};
use crate::source::Span;
use crate::syntax::{BinaryOp, DeclId, DeclKind, ExprId, ExprKind, IndexType, TypeKind};
use crate::terms::Terms;
use crate::typing::{Scalar, Target};

/// The evaluator's steps for the parameters, and again for the assertions, besides two for each byte of input.
const ALLOWANCE: u64 = 200_000;
/// What an item may still spend when earlier ones have used the allowance up.
const LEAST_ALLOWANCE: u64 = 1000;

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
    values: FxHashMap<DeclId, Value>,
    members: FxHashMap<ExprId, i64>,
    /// For each array whose data has an error, the ends of each declared index set, or None for `int`.
    index_sets: FxHashMap<DeclId, Vec<Option<(i64, i64)>>>,
    failures: Vec<EvaluationFailure>,
}

struct Evaluator<'f, 'm> {
    facts: &'f Facts<'m>,
    broken: Broken,
    /// Many models have nothing to evaluate.
    machine: Option<Machine<'m>>,
    steps_left: u64,
    /// For what needs data, the nearest declaration that the data gives.
    data_sources: OnceCell<FxHashMap<Owner, Owner>>,
    found: Evaluation,
}

impl Evaluation {
    fn new(facts: &Facts<'_>) -> Evaluation {
        let mut evaluator = Evaluator {
            facts,
            broken: Broken::new(facts),
            machine: None,
            steps_left: facts.allowance(),
            data_sources: OnceCell::new(),
            found: Evaluation::default(),
        };
        evaluator.parameters();
        evaluator.members();
        evaluator.index_sets_of_broken_data();
        evaluator.steps_left = facts.allowance();
        evaluator.constraints();
        evaluator.assigned_variables();
        evaluator.failed_declarations();
        evaluator.found
    }
}

impl<'m> Evaluator<'_, 'm> {
    fn run<T>(&mut self, work: impl FnOnce(&mut Machine<'m>) -> Outcome<T>) -> Outcome<T> {
        let machine = self.machine.get_or_insert_with(|| {
            let mut machine = self.facts.machine();
            machine.failed_declarations = Some(FxHashMap::default());
            machine
        });
        self.steps_left = self.steps_left.max(LEAST_ALLOWANCE);
        with_allowance(&mut self.steps_left, || work(machine))
    }

    fn parameters(&mut self) {
        let (facts, ast) = (self.facts, self.facts.ast);
        let is_plain = |decl: DeclId| {
            ast[decl].ty.is_some_and(|ty| matches!(ast[ty].kind, TypeKind::Int))
                && facts.typing.value(decl).is_some_and(|value| matches!(ast[value].kind, ExprKind::Int(_)))
        };
        let is_due = |&decl: &DeclId| {
            !is_plain(decl) && facts.is_determined(decl) && !self.broken.has(Owner::Decl(decl))
        };
        let mut due: Vec<DeclId> = ast.top_level_decls().filter(is_due).collect();
        // The data comes first, so that a costly definition in the model does not leave it unchecked.
        due.sort_by_cached_key(|&decl| facts.data_value(decl).is_none());
        for decl in due {
            if let Ok(value) = self.run(|machine| machine.global(decl)) {
                self.found.values.insert(decl, value);
            }
        }
    }

    fn members(&mut self) {
        let facts = self.facts;
        for expr in facts.ast.expr_ids().filter(|&expr| matches!(facts.ast[expr].kind, ExprKind::Name(_))) {
            if let Target::EnumCase { enumeration, case } = facts.typing.target(expr)
                && self.found.values.contains_key(&enumeration)
                && !self.found.members.contains_key(&case)
                && let Ok(position) = self.run(|machine| machine.value_of(expr)?.int())
            {
                self.found.members.insert(case, position);
            }
        }
    }

    fn index_sets_of_broken_data(&mut self) {
        let (facts, ast) = (self.facts, self.facts.ast);
        for decl in ast.top_level_decls() {
            if self.broken.has(Owner::Decl(decl))
                && facts.data_value(decl).is_some()
                && let Some(TypeKind::Array { indices, .. }) = ast[decl].ty.map(|ty| &ast[ty].kind)
            {
                let ends = |index: &IndexType| match ast[index.ty].kind {
                    TypeKind::Domain(set) if facts.is_closed(set) && !self.broken.reaches(facts, set) => {
                        self.run(|machine| machine.value_of(set)).ok()?.int_set().ok()?.bounds().map(Some)
                    }
                    TypeKind::Int => Some(None),
                    _ => None,
                };
                let ends: Option<Vec<_>> = indices.iter().map(ends).collect();
                self.found.index_sets.extend(ends.map(|ends| (decl, ends)));
            }
        }
    }

    fn constraints(&mut self) {
        let (facts, ast) = (self.facts, self.facts.ast);
        let is_assertion = |expr: ExprId| matches!(&ast[expr].kind, ExprKind::Call(call) if call.name == "assert" || call.name == "abort");
        let assertions: Vec<ExprId> = facts.compounds().filter(|&expr| is_assertion(expr)).collect();
        let asserting_functions = LazyCell::new(|| {
            facts.dependencies().dependents(assertions.iter().map(|&call| facts.owner(call)))
        });
        let asserts = |expr: ExprId| match facts.dependency(expr) {
            Some(function @ Owner::Body(_)) => asserting_functions.contains_key(&function),
            _ => is_assertion(expr),
        };
        for constraint in ast.constraints() {
            if self.broken.reaches(facts, constraint) {
                continue;
            }
            if !assertions.is_empty() && ast.subtree(constraint).any(asserts) {
                // One failed assertion must not hide the next one in the same item.
                let parts = self.parts_of(constraint, asserts);
                for conjunct in ast.operands(constraint, BinaryOp::And) {
                    self.check_constraint(conjunct, |machine| machine.check_assertions(conjunct, &parts));
                }
            } else if !facts.typing.of(constraint).var && facts.is_closed(constraint) {
                self.check_constraint(constraint, |machine| machine.value_of(constraint).map(drop));
            }
        }
    }

    fn check_constraint(&mut self, constraint: ExprId, check: impl FnOnce(&mut Machine<'m>) -> Outcome<()>) {
        let facts = self.facts;
        // A parameter that fails is reported by itself, and not for each constraint that needs it.
        if let Some(stop) = self.run(check).err().filter(|stop| stop.declaration().is_none()) {
            let data =
                facts.ast.subtree(constraint).find_map(|expr| self.data_source(facts.dependency(expr)?));
            self.found.failures.push(EvaluationFailure { item: facts.ast[constraint].span, stop, data });
        }
    }

    fn parts_of(&self, constraint: ExprId, asserts: impl Fn(ExprId) -> bool) -> ConstraintParts {
        let (facts, mut parts) = (self.facts, ConstraintParts::default());
        // Inner expressions come first.
        for expr in facts.ast.subtree(constraint) {
            let mut is_unknown = facts.is_waiting(expr) || facts.typing.of(expr).has_var();
            let mut is_asserting = asserts(expr);
            facts.ast.for_each_child(expr, &mut |child| {
                is_unknown |= parts.unknown.contains(&child);
                is_asserting |= parts.asserting.contains(&child);
            });
            parts.unknown.extend(is_unknown.then_some(expr));
            parts.asserting.extend(is_asserting.then_some(expr));
        }
        parts
    }

    /// Data may give values to decision variables, which must fit their declarations too.
    fn assigned_variables(&mut self) {
        let (facts, ast) = (self.facts, self.facts.ast);
        for decl in ast.top_level_decls().filter(|&decl| ast[decl].kind == DeclKind::Global) {
            let Some(value) = facts.data_value(decl).filter(|_| facts.typing.of_decl(decl).has_var()) else {
                continue;
            };
            let mut is_due = facts.is_closed(value) && !self.broken.has(Owner::Decl(decl));
            ast.for_each_in_decl(decl, &mut |domain| is_due &= facts.is_closed(domain));
            if is_due {
                _ = self.run(|machine| machine.global(decl));
            }
        }
    }

    fn failed_declarations(&mut self) {
        let ast = self.facts.ast;
        let Some(mut failed) = self.machine.take().and_then(|machine| machine.failed_declarations) else {
            return;
        };
        for decl in ast.top_level_decls().filter(|&decl| !ast[decl].span.in_library()) {
            if let Some(stop) = failed.remove(&decl).filter(|stop| stop.declaration() == Some(decl)) {
                // MiniZinc takes the data even if what it only prints has no value.
                let is_compiled = ast.find_annotation(&ast[decl].annotations, "output_only").is_none();
                let data = self.data_source(Owner::Decl(decl)).filter(|_| is_compiled);
                self.found.failures.push(EvaluationFailure { item: ast[decl].name_span, stop, data });
            }
        }
        self.found.failures.sort_by_key(|failure| failure.item);
    }

    fn data_source(&self, owner: Owner) -> Option<DeclId> {
        let facts = self.facts;
        let sources = self.data_sources.get_or_init(|| {
            let given = facts.ast.top_level_decls().filter(|&decl| facts.data_value(decl).is_some());
            facts.dependencies().dependents(given.map(Owner::Decl))
        });
        if let Owner::Decl(decl) = *sources.get(&owner)? { Some(decl) } else { None }
    }
}

impl<'m> Facts<'m> {
    fn machine(&self) -> Machine<'m> {
        Machine::new(self.model, Terms::default(), Limits::default())
    }

    fn allowance(&self) -> u64 {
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
        decl: DeclId,
        lengths: &[usize],
        mut position: usize,
    ) -> Option<String> {
        let (sets, mut indices) = (self.evaluation().index_sets.get(&decl)?, Vec::new());
        let mut machine = self.machine();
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
