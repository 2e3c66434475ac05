use crate::facts::{Context, Facts, Owner};
use crate::finding::Finding;
use crate::syntax::{ExprId, Goal};

const RULE: &str = "logic/free-objective";

pub fn check(facts: &Facts, out: &mut Vec<Finding>) {
    out.extend(free_objective(facts));
}

fn free_objective(facts: &Facts) -> Option<Finding> {
    let (ast, goal) = (facts.ast, facts.ast.goal());
    let objective = goal.objective().filter(|_| facts.is_whole_model())?;
    let decl = facts.typing.decl(objective).filter(|&it| facts.is_free_decision(it))?;
    let is_minimised = matches!(goal, Goal::Minimize(_));
    let uses: Vec<ExprId> = facts
        .uses(decl)
        .iter()
        .copied()
        .filter(|&it| facts.is_live(it) && facts.owner(it) != Owner::Objective)
        .collect();
    // A bound that the solver moves away from.
    let is_slack = |&usage: &ExprId| {
        let comparison = facts.parent(usage).filter(|&it| facts.context(it) == Context::Root);
        comparison
            .and_then(|it| facts.ordering(it))
            .is_some_and(|(low, high)| usage == if is_minimised { low } else { high })
    };
    let has_other_decisions = facts.top_level_decisions().any(|it| it != decl);
    (has_other_decisions && uses.iter().all(is_slack)).then_some(())?;
    let (name, side) = (ast[decl].name, if is_minimised { "below" } else { "above" });
    let finding = |message: String| Finding::warning(RULE, ast[objective].span, message);
    Some(match uses.first().and_then(|&it| facts.parent(it)) {
        None => finding(format!("no constraint ties the objective `{name}` to the other decision variables"))
            .label(ast[decl].name_span, "it just takes the best value of its domain")
            .help("define it with `=`"),
        Some(bound) => finding(format!("nothing bounds the objective `{name}` from {side}"))
            .label(ast[bound].span, "this bounds it from the other side")
            .help("turn the comparison around, or optimise in the other direction"),
    })
}
