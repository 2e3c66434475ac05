use crate::facts::{Context, Facts};
use crate::finding::Finding;
use crate::syntax::ExprKind;

const RULE: &str = "perf/reified-global";

pub fn check(facts: &Facts, out: &mut Vec<Finding>) {
    for expr in facts.library_calls() {
        let ExprKind::Call(call) = &facts.ast[expr].kind else { continue };
        if facts.library_callee(expr).is_some_and(|it| it.is_global())
            && facts.typing.of(expr).var
            && facts.is_condition(expr)
            && facts.is_live(expr)
            && facts.context(expr) != Context::Root
        {
            let message = format!("`{}` need not hold here, so solvers get its decomposition", call.name);
            out.push(
                Finding::note(RULE, call.name_span, message)
                    .help("if solving is slow, state it outright, on decision variables that take a neutral value when it is off"),
            );
        }
    }
}
