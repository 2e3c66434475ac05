use rustc_hash::FxHashSet;

use crate::facts::Facts;
use crate::finding::Finding;
use crate::syntax::{DeclKind, ExprId, ItemKind};
use crate::typing::Target;

const RULE: &str = "perf/unsearched-variable";

pub fn check(facts: &Facts, out: &mut Vec<Finding>) {
    let ast = facts.ast;
    let search = ast.items.iter().find_map(|item| match &item.kind {
        ItemKind::Solve { annotations, .. } => Some(&annotations[..]),
        _ => None,
    });
    let Some(annotations @ [first, ..]) = search.filter(|_| facts.is_whole_model()) else { return };
    let searched = reached_from(facts, annotations);
    let (named, left_out): (Vec<_>, Vec<_>) =
        facts.top_level_decisions().partition(|&it| searched.contains(&Target::Decl(it)));
    if named.is_empty() {
        return;
    }
    let objective = ast.goal().objective().and_then(|it| facts.typing.decl(it));
    for decl in left_out.into_iter().filter(|&it| Some(it) != objective) {
        if facts.typing.value(decl).is_none() && facts.equations(decl).next().is_none() {
            let message = format!("the search leaves out `{}`, and no equality defines it", ast[decl].name);
            out.push(
                Finding::note(RULE, ast[decl].name_span, message)
                    .label(ast[*first].span, "the search is given here")
                    .help("add it to the search, unless the searched decision variables fix it"),
            );
        }
    }
}

/// All that the expressions name, through definitions and the model's functions.
fn reached_from(facts: &Facts, roots: &[ExprId]) -> FxHashSet<Target> {
    let (mut reached, mut pending) = (FxHashSet::default(), roots.to_vec());
    while let Some(root) = pending.pop() {
        let targets = facts.ast.subtree(root).map(|it| facts.typing.target(it));
        pending.extend(targets.filter(|&it| reached.insert(it)).filter_map(|target| match target {
            Target::Decl(decl) if facts.ast[decl].kind == DeclKind::Global => facts.typing.value(decl),
            Target::Function(function) => facts.ast[function].body,
            _ => None,
        }));
    }
    reached
}
