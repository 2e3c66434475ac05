use crate::facts::{Context, Facts};
use crate::finding::Finding;

const RULE: &str = "context/free-local";

pub fn check(facts: &Facts, out: &mut Vec<Finding>) {
    let ast = facts.ast;
    for local in facts.free_locals() {
        let name = ast[local.decl].name;
        let is_wrong = |context: Context| context.is_negated();
        let Some(turn) =
            facts.turning_point(local.scope, &is_wrong).filter(|it| !facts.may_keep_direction(it.place))
        else {
            continue;
        };
        let (span, message) = match turn.place == local.scope {
            true => {
                (ast[local.decl].span, format!("`{name}` has no definition, in a {} context", turn.context))
            }
            false => {
                let call = facts.source.quote(turn.place);
                (
                    ast[turn.place].span,
                    format!(
                        "`{call}` is in a {} context, but its local `{name}` has no definition",
                        turn.context
                    ),
                )
            }
        };
        let finding = Finding::warning(RULE, span, message)
            .label(ast[local.decl].name_span, "MiniZinc cannot negate a constraint on a free local variable");
        if !out.iter().any(|it| it.span == span) {
            out.push(finding.help("define the variable with `=`, or declare it at the top level"));
        }
    }
}
