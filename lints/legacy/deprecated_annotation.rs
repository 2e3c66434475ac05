use crate::facts::Facts;
use crate::finding::{Edit, Finding};
use crate::syntax::ExprKind;
use crate::typing::Target;

const RULE: &str = "legacy/deprecated-annotation";

pub fn check(facts: &Facts, out: &mut Vec<Finding>) {
    let ast = facts.ast;
    for expr in ast.expr_ids() {
        let span = ast[expr].span;
        if let Target::Library(declaration) = facts.typing.target(expr)
            && let ExprKind::Name(name) = ast[expr].kind
            && !span.in_library()
            && let Some((since, modern)) = facts.model.upgrader().deprecation(declaration)
        {
            let finding =
                Finding::note(RULE, span, format!("`{name}` is called `{modern}` since MiniZinc {since}"));
            out.push(finding.equivalent_fix(format!("write `{modern}`"), vec![Edit::new(span, modern)]));
        }
    }
}
