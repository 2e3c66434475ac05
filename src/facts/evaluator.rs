//! Runs the evaluator over the parameters, the assertions and the data, within a budget.

use std::cell::OnceCell;

use rustc_hash::FxHashMap;

use super::assertions::Assertions;
use super::broken::Broken;
use super::evaluation::Evaluation;
use super::{EvaluationFailure, Facts, Owner};
use crate::eval::{Machine, Outcome, with_allowance};
use crate::syntax::{BinaryOp, DeclId, DeclKind, ExprId, ExprKind, IndexType, TypeKind};
use crate::typing::Target;

/// What an item may still spend when earlier ones have used the allowance up.
const LEAST_ALLOWANCE: u64 = 1000;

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
    pub fn new(facts: &Facts<'_>) -> Evaluation {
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
        evaluator.variables();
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
        let mut assertions = Assertions::new(facts);
        let variables = ast.top_level_decls().filter(|&decl| facts.typing.of_decl(decl).has_var());
        let definitions = variables
            .filter(|&decl| !self.broken.has(Owner::Decl(decl)))
            .filter_map(|decl| facts.typing.value(decl));
        let sound = ast.constraints().filter(|&constraint| !self.broken.reaches(facts, constraint));
        let roots: Vec<ExprId> =
            sound.chain(definitions.filter(|&value| !facts.is_in_data(ast[value].span))).collect();
        for root in roots {
            if assertions.add(facts, root) {
                // One failed assertion must not hide the next one in the same item.
                for conjunct in ast.operands(root, BinaryOp::And) {
                    self.check_constraint(conjunct, |machine| {
                        machine.check_assertions(conjunct, &assertions.parts)
                    });
                }
            } else if facts.owner(root) == Owner::Constraint
                && !facts.typing.of(root).var
                && facts.is_closed(root)
            {
                self.check_constraint(root, |machine| machine.value_of(root).map(drop));
            }
        }
    }

    fn check_constraint(&mut self, constraint: ExprId, check: impl FnOnce(&mut Machine<'m>) -> Outcome<()>) {
        let facts = self.facts;
        // A parameter that fails is reported by itself, and not for each constraint that needs it.
        if let Some(stop) = self.run(check).err().filter(|stop| stop.declaration().is_none()) {
            let data = self.data_behind(constraint);
            self.found.failures.push(EvaluationFailure { item: facts.ast[constraint].span, stop, data });
        }
    }

    /// Data decides the domains and index sets of decision variables, and may give them values too.
    fn variables(&mut self) {
        let (facts, ast) = (self.facts, self.facts.ast);
        for decl in ast.top_level_decls().filter(|&decl| ast[decl].kind == DeclKind::Global) {
            let Some(ty) = ast[decl].ty.filter(|_| facts.typing.of_decl(decl).has_var()) else { continue };
            let (mut is_closed, mut data) = (!self.broken.has(Owner::Decl(decl)), None);
            ast.for_each_in_type(ty, &mut |set| {
                is_closed &= facts.is_closed(set);
                data = data.or_else(|| self.data_behind(set));
            });
            if is_closed && facts.data_value(decl).is_some_and(|value| facts.is_closed(value)) {
                _ = self.run(|machine| machine.global(decl));
            } else if is_closed && data.is_some() {
                let stop = self
                    .run(|machine| machine.check_type(decl))
                    .err()
                    .filter(|stop| stop.declaration().is_none());
                self.found.failures.extend(stop.map(|stop| EvaluationFailure {
                    item: ast[decl].name_span,
                    stop,
                    data,
                }));
            }
        }
    }

    fn data_behind(&self, expr: ExprId) -> Option<DeclId> {
        self.facts.ast.subtree(expr).find_map(|part| self.data_source(self.facts.dependency(part)?))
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
