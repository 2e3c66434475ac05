use crate::facts::Facts;
use crate::finding::{Finding, Severity};
use crate::syntax::{ExprId, ExprKind, TypeKind};
use crate::typing::{Cause, Origin};

const RULE: &str = "opt/hidden-position";
const HELP: &str = "range over a fixed set, and state which element is meant with a condition";

pub fn check(facts: &Facts, out: &mut Vec<Finding>) {
    for expr in facts.compounds() {
        if let ExprKind::Access { array, indices } = &facts.ast[expr].kind
            && let Some(origin) = unindexed_hidden_option(facts, *array)
            && !indices.iter().all(|&index| visits_every_position(facts, index))
        {
            let message =
                "this position counts the elements that the filter leaves out, and may be one of them";
            out.push(
                Finding::warning(RULE, facts.ast[expr].span, message)
                    .labels(facts.origin_labels(&origin))
                    .help(HELP),
            );
        }
    }
    for call in facts.library_calls() {
        let Some(callee) = facts.library_callee(call) else { continue };
        for (position, argument) in facts.typing.arguments(facts.ast, call).into_iter().enumerate() {
            // Beside a parallel array, keeping each element's place is the very point.
            if let Some(origin) = argument.and_then(|it| unindexed_hidden_option(facts, it))
                && callee.parameter_has_trait(position, "by_position")
                && !callee.parameter_groups("parallel").iter().any(|group| group.contains(&position))
            {
                let is_generator_value =
                    !facts.typing.of(call).is_bool() && is_filtered_by_where(facts, &origin);
                let severity = if is_generator_value { Severity::Note } else { Severity::Warning };
                let message = format!(
                    "`{}` goes by position, and the elements that the filter leaves out keep theirs",
                    callee.name()
                );
                out.push(
                    Finding::new(RULE, severity, facts.ast[call].span, message)
                        .labels(facts.origin_labels(&origin))
                        .help(HELP),
                );
            }
        }
    }
}

/// Whoever gives the array indices of its own, in the comprehension or in a declaration, means them.
fn unindexed_hidden_option(facts: &Facts, array: ExprId) -> Option<Origin> {
    let ast = facts.ast;
    let origin = facts.typing.of(array).as_array().and_then(|_| facts.hidden_option(array))?;
    let Cause::Filtered { comprehension, .. } = origin.cause else { return None };
    let names_index_set = origin.via.iter().filter_map(|&decl| ast[decl].ty).any(|ty| match &ast[ty].kind {
        TypeKind::Array { indices, .. } => {
            indices.iter().any(|it| matches!(ast[it.ty].kind, TypeKind::Domain(set) if !matches!(ast[set].kind, ExprKind::Anonymous)))
        }
        _ => false,
    });
    let is_reshaping = |it: ExprId| {
        facts.reshaping(it).is_some() || facts.ast.head_name(it).is_some_and(|it| it == "arrayXd")
    };
    let is_reshaped = facts.parent(comprehension).is_some_and(is_reshaping);
    (!names_index_set && !is_reshaped && facts.comprehension(comprehension)?.index.is_none())
        .then_some(origin)
}

fn visits_every_position(facts: &Facts, index: ExprId) -> bool {
    facts.typing.decl(index).is_some_and(|it| facts.ast[it].generator_source().is_some())
}

/// With one fixed generator, a position is that generator's own count, which is often what is wanted.
fn is_filtered_by_where(facts: &Facts, origin: &Origin) -> bool {
    matches!(origin.cause, Cause::Filtered { comprehension, filter }
        if facts.typing.of(filter).is_bool() && facts.comprehension(comprehension).is_some_and(|it| it.generators.len() == 1))
}
