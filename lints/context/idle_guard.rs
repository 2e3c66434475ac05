use crate::facts::Facts;
use crate::finding::Finding;
use crate::syntax::{ExprId, ExprKind};

const RULE: &str = "context/idle-guard";

pub fn check(facts: &Facts, out: &mut Vec<Finding>) {
    let ast = facts.ast;
    for failure in facts.failures() {
        let Some(guard) = failure.idle_guard.filter(|&guard| !facts.is_in_output(guard)) else { continue };
        let message = format!(
            "a `where` on a decision variable does not keep `{}` from being undefined{}",
            facts.source.quote(failure.operation),
            facts.circumstances(&failure.witness)
        );
        // The guard shows that the modeller expects these values.
        out.push(
            Finding::warning(RULE, ast[failure.operation].span, message)
                .labels(facts.consequences(failure.operation, &failure.witness))
                .label(ast[guard].span, "this guards the body only, not the next generator's set")
                .help("go through a fixed set, and test the decision variable in the body"),
        );
    }
    for call in facts.compounds().filter(|&it| always_stops(facts, it) && facts.is_live(it)) {
        let guards: Vec<_> = facts.guards(call).into_iter().filter(|&it| !facts.is_conjunct(it)).collect();
        let is_of_parameter = |it: ExprId| {
            facts.mentions(it).any(|it| !facts.is_top_level(it) && facts.typing.of_decl(it).has_var())
        };
        if let Some(guard) = guards.first().filter(|_| {
            guards.iter().all(|it| facts.typing.of(it.condition).var && !is_of_parameter(it.condition))
        }) {
            out.push(
                Finding::warning(
                    RULE,
                    ast[call].span,
                    "this stops MiniZinc whatever the decision variables are",
                )
                .label(
                    ast[guard.condition].span,
                    "both outcomes of a test on a decision variable are compiled",
                )
                .help("write `false` to forbid the case"),
            );
        }
    }
}

fn always_stops(facts: &Facts, call: ExprId) -> bool {
    let ExprKind::Call(it) = &facts.ast[call].kind else { return false };
    let is_false = |it: &ExprId| matches!(facts.ast[*it].kind, ExprKind::Bool(false));
    (it.name == "abort" || (it.name == "assert" && it.arguments.first().is_some_and(is_false)))
        && facts.library_callee(call).is_some()
}
