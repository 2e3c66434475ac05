//! The fixed conjuncts of a `where`, tested as soon as their generators are bound.
//!
//! MiniZinc does so too, and models rely on it: in `i in 1..9, j in 1..size[i] where i in index_set(size)`, the
//! second generator is never evaluated outside the array.

use std::rc::Rc;

use super::machine::{Machine, Unit};
use super::stop::Outcome;
use super::value::Value;
use crate::syntax::{BinaryOp, DeclId, ExprId, Generator};

impl Machine<'_> {
    /// Whether no values of the unbound names can pass. Those are `names`, of `generator`, and all of `rest`.
    pub(super) fn fails_early(
        &mut self,
        generator: &Generator,
        names: &[DeclId],
        rest: &[Generator],
    ) -> Outcome<bool> {
        let unit = self.unit;
        let Some(next) = names.first() else { return Ok(false) };
        let tests = self.early_tests.entry(unit.base + next.index());
        let tests = tests.or_insert_with(|| ready_conjuncts(unit, generator, names, rest));
        if tests.is_empty() {
            return Ok(false);
        }
        for &test in Rc::clone(tests).iter() {
            match self.eval(test) {
                Ok(Value::Bool(false)) => return Ok(true),
                Err(stop) if stop.is_limit() => return Err(stop),
                // An error counts only if the conjunct is reached in its own place.
                _ => {}
            }
        }
        Ok(false)
    }
}

fn ready_conjuncts(
    unit: Unit<'_>,
    generator: &Generator,
    names: &[DeclId],
    rest: &[Generator],
) -> Rc<[ExprId]> {
    let Unit { ast, typing, .. } = unit;
    let is_unbound = |decl: DeclId| names.contains(&decl) || rest.iter().any(|it| it.names.contains(&decl));
    let is_ready = |&conjunct: &ExprId| {
        !typing.of(conjunct).var
            && !typing.draws_at_random(ast, conjunct)
            && !ast.subtree(conjunct).filter_map(|it| typing.decl(it)).any(is_unbound)
    };
    let conditions = [generator].into_iter().chain(rest).filter_map(|it| it.condition);
    conditions.flat_map(|it| ast.operands(it, BinaryOp::And)).filter(is_ready).collect()
}
