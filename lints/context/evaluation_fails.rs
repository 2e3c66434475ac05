use rustc_hash::FxHashSet;

use crate::eval::Reason;
use crate::facts::Facts;
use crate::finding::Finding;
use crate::source::Span;

const RULE: &str = "context/evaluation-fails";

pub fn check(facts: &Facts, out: &mut Vec<Finding>) {
    let mut stops = facts.evaluation_stops().iter().filter(|it| it.1.reason() == Reason::Error).peekable();
    if stops.peek().is_none() {
        return;
    }
    // Other rules say more about these places.
    let mut told: FxHashSet<Span> = facts.failures().iter().map(|it| facts.ast[it.operation].span).collect();
    let is_mismatch = |span: Span| {
        let decl = facts.ast.decl_ids().map(|it| &facts.ast[it]).find(|it| it.name_span == span);
        let span = decl.map_or(span, |it| it.span);
        let mut places = facts.mismatches().iter().flat_map(|it| it.places(facts.ast));
        places.any(|it| span.contains(it) || it.contains(span))
    };
    for found in stops
        .map(|(item, stop)| stop.finding(*item))
        .filter(|it| told.insert(it.span) && !is_mismatch(it.span))
    {
        out.push(Finding::warning(RULE, found.span, found.message).label(found.span, "MiniZinc stops here"));
    }
}
