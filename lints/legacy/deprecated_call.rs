use crate::facts::Facts;
use crate::finding::Finding;
use crate::legacy::Rewrite;

const RULE: &str = "legacy/deprecated-call";

pub fn check(facts: &Facts, out: &mut Vec<Finding>) {
    let upgrader = facts.model.upgrader();
    for call in facts.library_calls() {
        let Some(declaration) = facts.library_callee(call) else { continue };
        let Some((since, modern)) = upgrader.deprecation(declaration) else { continue };
        let message = format!("this form of `{}` is deprecated since MiniZinc {since}", declaration.name());
        let place = |text, precedence| facts.replacement(call, text, precedence);
        let rewrite = upgrader.rewrite(call, declaration, modern, place);
        out.push(Rewrite::offer(rewrite, modern, Finding::warning(RULE, facts.ast[call].span, message)));
    }
}
