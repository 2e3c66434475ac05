use crate::facts::Facts;
use crate::finding::Finding;
use crate::legacy::Rewrite;
use crate::library;

const RULE: &str = "legacy/deprecated-call";

pub fn check(facts: &Facts, out: &mut Vec<Finding>) {
    let upgrader = facts.model.upgrader();
    for call in facts.library_calls() {
        let Some(declaration) = facts.library_callee(call) else { continue };
        let Some((since, modern)) = upgrader.deprecation(declaration) else { continue };
        let name = declaration.name();
        let has_current_overload = library::named(name).any(|other| upgrader.deprecation(other).is_none());
        let what = if has_current_overload { "this overload of " } else { "" };
        let message = format!("{what}`{name}` is deprecated since MiniZinc {since}");
        let place = |text, precedence| facts.replacement(call, text, precedence);
        let rewrite = upgrader.rewrite(call, declaration, modern, place);
        out.push(Rewrite::offer(rewrite, modern, Finding::note(RULE, facts.ast[call].span, message)));
    }
}
