use rustc_hash::FxHashSet;

use crate::facts::Facts;
use crate::finding::Finding;
use crate::syntax::{Comprehension, ExprId, Precedence};

const RULE: &str = "style/copied-array";

/// The library's functions of one array that pay no heed to its index sets.
const AGGREGATES: [&str; 8] =
    ["sum", "product", "min", "max", "forall", "exists", "all_different", "alldifferent"];

pub fn check(facts: &Facts, out: &mut Vec<Finding>) {
    let mut report = |expr: ExprId, array: &str, text: String| {
        let message = format!("this runs over all of `{array}`, element by element");
        let title = format!("write `{text}`");
        let edit = facts.replacement(expr, text, Precedence::Atom);
        out.push(Finding::note(RULE, facts.ast[expr].span, message).equivalent_fix(title, vec![edit]));
    };
    let mut aggregates = FxHashSet::default();
    for name in AGGREGATES.into_iter().filter(|name| !facts.defines_any(&[name])) {
        for (call, it) in facts.loops(name).filter(|it| facts.is_bare(it.0)) {
            // Some of these take optional values in one dimension only.
            if let Some((array, _)) =
                copied(facts, it).filter(|found| found.1 == 1 || !facts.typing.of(it.body).opt)
            {
                aggregates.insert(call);
                report(call, array, format!("{name}({array})"));
            }
        }
    }
    if facts.defines_any(&["array1d"]) {
        return;
    }
    for expr in facts.ast.expr_ids() {
        if let Some(it) = facts.comprehension(expr).filter(|it| it.index.is_none())
            && facts.source.text(expr).starts_with('[')
            && facts.is_bare(expr)
            && let Some((array, 2..)) = copied(facts, it)
            && !facts.parent(expr).is_some_and(|it| aggregates.contains(&it))
        {
            report(expr, array, format!("array1d({array})"));
        }
    }
}

/// The array's name, and how many dimensions it has.
fn copied<'m>(facts: &Facts<'m>, it: &Comprehension) -> Option<(&'m str, usize)> {
    let names = facts.plain_bindings(it)?;
    Some((facts.source.text(facts.whole_array(it.body, &names)?), names.len()))
}
