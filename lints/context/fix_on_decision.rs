use crate::facts::{Context, Facts};
use crate::finding::{Finding, Severity};
use crate::syntax::{BinaryOp, DeclId, ExprId};

const RULE: &str = "context/fix-on-decision";

pub fn check(facts: &Facts, out: &mut Vec<Finding>) {
    let ast = facts.ast;
    for (call, argument) in
        facts.calls_of("fix").filter(|it| facts.typing.of(it.1).has_var() && facts.is_live(it.0))
    {
        let asks_first = |condition: ExprId| {
            ast.subtree(condition).any(|it| {
                facts
                    .library_callee(it)
                    .is_some_and(|it| ["is_fixed", "lb", "ub", "dom", "dom_size"].contains(&it.name()))
            })
        };
        let Some(decision) = facts.decision_behind(argument) else { continue };
        if facts.guards(call).iter().any(|it| asks_first(it.condition))
            || facts.roughly(|it| it.number(argument).as_point().is_some())
        {
            continue;
        }
        let (severity, effect) = match is_set_by_constraint(facts, decision) {
            true => (Severity::Note, "this works only if the constraint that sets it is compiled first"),
            false => (Severity::Warning, "MiniZinc stops here"),
        };
        let message = format!("`{}` has no value before solving: {effect}", facts.source.quote(argument));
        out.push(
            Finding::new(RULE, severity, ast[call].span, message)
                .label(ast[decision].name_span, "a decision variable")
                .help("`fix` is for output; constraints take the decision variable itself"),
        );
    }
}

fn is_set_by_constraint(facts: &Facts, decision: DeclId) -> bool {
    facts.comparisons_of(decision).any(|it| {
        it.op == BinaryOp::Eq
            && !facts.typing.of(it.other).has_var()
            && facts.context(it.whole) == Context::Root
    })
}
