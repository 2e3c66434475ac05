use rustc_hash::FxHashSet;

use crate::facts::{Facts, Owner};
use crate::finding::{Edit, Finding};
use crate::syntax::{ExprId, ExprKind, Precedence};

const RULE: &str = "perf/variable-condition";

pub fn check(facts: &Facts, out: &mut Vec<Finding>) {
    let can_write = !facts.defines_any(&["->", "/\\"]);
    let aggregated: FxHashSet<ExprId> = facts.filtered_aggregates().map(|it| it.argument).collect();
    let is_decided = |&it: &ExprId| facts.typing.of(it).var && facts.owner(it) != Owner::Output;
    for expr in facts.ast.expr_ids() {
        match &facts.ast[expr].kind {
            ExprKind::If(it) if facts.fixed_term_or_zero(expr).is_none() => {
                let Some(test) = it.branches.iter().map(|it| it.0).find(is_decided) else { continue };
                let message = "a decision variable chooses the branch, so the solver gets all of them";
                let finding = Finding::note(RULE, facts.ast[test].span, message);
                out.push(match as_connective(facts, expr).filter(|_| can_write) {
                    Some((op, edit)) => finding.equivalent_fix(format!("write it with `{op}`"), vec![edit]),
                    None => finding.help("an array access or a `table` may say the same more cheaply"),
                });
            }
            ExprKind::Comprehension(it) if !aggregated.contains(&expr) => {
                let tests = it.generators.iter().filter_map(|it| it.condition).filter(is_decided);
                out.extend(tests.map(|test| {
                    let message =
                        "this `where` depends on a decision variable, so it removes no element before solving";
                    Finding::note(RULE, facts.ast[test].span, message)
                        .help("give the elements that fail the test a neutral value instead")
                }));
            }
            _ => {}
        }
    }
}

fn as_connective(facts: &Facts, expr: ExprId) -> Option<(&'static str, Edit)> {
    let [test, then, otherwise] = facts.two_way_choice(expr)?;
    let ExprKind::Bool(holds) = facts.ast[otherwise].kind else { return None };
    if !facts.is_condition(test) || !facts.is_condition(then) || !facts.is_bare(expr) {
        return None;
    }
    let (op, precedence) =
        if holds { ("->", Precedence::Implication) } else { ("/\\", Precedence::Conjunction) };
    // Brackets around any connective, since few readers know which binds tighter.
    let [test, then] = [test, then].map(|it| facts.source.operand(it, Precedence::Conjunction));
    Some((op, facts.replacement(expr, format!("{test} {op} {then}"), precedence)))
}
