use crate::facts::{Context, Facts};
use crate::finding::Finding;
use crate::syntax::{DeclId, ExprId};

const RULE: &str = "context/unbounded-reflection";

pub fn check(facts: &Facts, out: &mut Vec<Finding>) {
    let ast = facts.ast;
    for (call, argument) in facts.reflections() {
        let Some(decision) = facts.decision_behind(argument).filter(|&it| is_unbounded(facts, it)) else {
            continue;
        };
        let asks_first = |condition: ExprId| {
            ast.subtree(condition).any(|it| facts.argument_of(it, "has_bounds").is_some())
        };
        let is_only_tested = facts.nearest_boolean(call).is_some_and(|it| !facts.typing.of(it).var);
        if is_only_tested
            || facts.base(argument).is_none()
            || facts.guards(call).iter().any(|it| asks_first(it.condition))
        {
            continue;
        }
        let message = format!(
            "`{}` is infinite, since `{}` has no bounds",
            facts.source.quote(call),
            ast[decision].name
        );
        out.push(
            Finding::warning(RULE, ast[call].span, message)
                .label(ast[decision].span, "declared with no domain")
                .help("give the decision variable a domain"),
        );
    }
}

fn is_unbounded(facts: &Facts, decision: DeclId) -> bool {
    let bounds = || facts.comparisons_of(decision).filter(|it| facts.context(it.whole) == Context::Root);
    facts.ast.is_plain_number(decision)
        && !facts.is_much_used(decision)
        && facts.is_free_decision(decision)
        && bounds().all(|it| it.op.is_ordering())
        && bounds().filter(|it| !facts.typing.of(it.other).has_var()).count() < 2
}
