use crate::facts::{Context, Facts};
use crate::finding::Finding;

const RULE: &str = "context/not-reifiable";

pub fn check(facts: &Facts, out: &mut Vec<Finding>) {
    let ast = facts.ast;
    for call in facts.compounds() {
        let Some(callee) = facts.library_callee(call).filter(|_| facts.typing.of(call).has_var()) else {
            continue;
        };
        let is_wrong = |context: Context| match context {
            Context::Root => false,
            Context::Positive => callee.has_trait("not_reifiable"),
            _ => callee.has_trait("not_reifiable") || callee.has_trait("has_free_locals"),
        };
        let Some(turn) =
            is_wrong(facts.context(call)).then(|| facts.turning_point(call, &is_wrong)).flatten()
        else {
            continue;
        };
        let message = format!("MiniZinc cannot compile `{}` in a {} context", callee.name(), turn.context);
        out.push(
            Finding::warning(RULE, ast[turn.place].span, message)
                .label(ast[call].span, "this works only in the root context")
                .help("post it on copies of the variables, and make their equality conditional"),
        );
    }
}
