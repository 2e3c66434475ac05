use std::collections::hash_map::Entry;

use rustc_hash::FxHashMap;

use crate::facts::{Facts, Renaming};
use crate::finding::{Finding, Severity};
use crate::syntax::{BinaryOp, ExprId};

const RULE: &str = "logic/duplicate-constraint";

/// More repeats than this come from a program, and get one note.
const MOST_SLIPS: usize = 3;

/// A part of more nodes is compared only if another is as large, or nested chains would be read once for each level.
const SMALL: usize = 30;

pub fn check(facts: &Facts, out: &mut Vec<Finding>) {
    let ast = facts.ast;
    let mut found = repeats(facts, facts.required());
    found.extend(facts.junctions().flat_map(|it| repeats(facts, it.1)));
    let is_one_operation = |[first, again]: [ExprId; 2]| {
        facts.parent(again).and_then(|it| facts.repeated_operands(it)) == Some([first, again])
    };
    found.retain(|&it| !is_one_operation(it) && !facts.typing.draws_at_random(ast, it[0]));
    let (severity, shown) =
        if found.len() > MOST_SLIPS { (Severity::Note, 1) } else { (Severity::Warning, MOST_SLIPS) };
    let others =
        if severity == Severity::Note { format!(", like {} others", found.len() - 1) } else { String::new() };
    for &[first, again] in found.iter().take(shown) {
        let severity = if is_bound(facts, again) { Severity::Note } else { severity };
        out.push(
            Finding::new(
                RULE,
                severity,
                ast[again].span,
                format!("`{}` is stated twice{others}", facts.source.quote(again)),
            )
            .label(ast[first].span, "first stated here")
            .help("remove the copy, or edit it if it was meant to be another constraint"),
        );
    }
}

fn repeats(facts: &Facts, parts: Vec<ExprId>) -> Vec<[ExprId; 2]> {
    let mut seen: FxHashMap<u64, ExprId> = FxHashMap::default();
    let mut found = Vec::new();
    let size = |part: ExprId| facts.ast.subtree(part).len();
    let mut sizes: Vec<usize> = parts.iter().map(|&it| size(it)).collect();
    sizes.sort_unstable();
    let has_equal = |size: usize| sizes.get(sizes.partition_point(|&it| it < size) + 1) == Some(&size);
    let may_repeat = |part: ExprId| size(part) <= SMALL || has_equal(size(part));
    for part in parts.into_iter().filter(|&it| facts.typing.of(it).var && may_repeat(it)) {
        match seen.entry(facts.fingerprint(part, &Renaming::default())) {
            Entry::Occupied(first) => found.push([*first.get(), part]),
            Entry::Vacant(free) => _ = free.insert(part),
        }
    }
    found
}

/// `x != 0` and `x <= 9` are often restated beside each formula that needs them.
fn is_bound(facts: &Facts, part: ExprId) -> bool {
    facts.binary(part).is_some_and(|(op, left, right)| {
        op != BinaryOp::Eq && facts.typing.decl(left).is_some() && facts.literal(right).is_some()
    })
}
