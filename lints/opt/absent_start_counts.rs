use rustc_hash::FxHashMap;

use crate::facts::Facts;
use crate::finding::Finding;
use crate::syntax::{BinaryOp, DeclId, ExprId};

const RULE: &str = "opt/absent-start-counts";

pub fn check(facts: &Facts, out: &mut Vec<Finding>) {
    let mut starts = None;
    for (sum, op, left, right) in facts.binaries() {
        let (start, length) = if facts.typing.of(left).opt { (left, right) } else { (right, left) };
        if op != BinaryOp::Add || !facts.typing.of(start).var || facts.typing.of(length).opt {
            continue;
        }
        let Some(origin) = facts.absence(start) else { continue };
        // An element that is absent only through an optional index is no task that does not run.
        let base = facts.base(start);
        if base.is_some_and(|decl| !facts.typing.of_decl(decl).has_opt()) {
            continue;
        }
        let scheduled =
            base.and_then(|it| starts.get_or_insert_with(|| start_times(facts)).get(&it).copied());
        let parent = facts.parent(sum);
        let later = parent.and_then(|it| facts.ordering(it)).filter(|it| it.0 == sum).map(|it| it.1);
        let is_latest =
            parent.and_then(|it| facts.parent(it)).is_some_and(|it| facts.argument_of(it, "max").is_some());
        // An optional amount may well count as 0. It takes a sign of scheduling to say otherwise.
        let ends_a_task = later.is_some_and(|it| facts.typing.of(it).var) || is_latest;
        if scheduled.is_none() && !ends_a_task {
            continue;
        }
        let [start_text, length_text] = [start, length].map(|it| facts.source.quote(it));
        let message = format!(
            "when `{start_text}` is absent, this sum is `{length_text}`: the absent task still counts"
        );
        let mut finding =
            Finding::warning(RULE, facts.ast[sum].span, message).labels(facts.origin_labels(&origin));
        if let Some(argument) = scheduled {
            finding = finding.label(facts.ast[argument].span, "it is a start time here");
        }
        let takes_option = is_latest || parent.is_some_and(|it| facts.ordering(it).is_some());
        out.push(match facts.source.replace_operator(sum, BinaryOp::WeakAdd).filter(|_| takes_option) {
            Some(edit) => finding.corrective_fix("add with `~+`, which is absent too", vec![edit]),
            None => finding.help("add with `~+`, which is absent too, and compare with `~=`"),
        });
    }
}

/// The optional decisions that are passed where the library wants a coordinate.
fn start_times(facts: &Facts) -> FxHashMap<DeclId, ExprId> {
    let mut starts = FxHashMap::default();
    for call in facts.library_calls() {
        for (position, argument) in facts.typing.arguments(facts.ast, call).into_iter().enumerate() {
            if let Some(argument) = argument.filter(|&it| facts.typing.of(it).has_opt())
                && facts.library_callee(call).is_some_and(|it| it.takes_coordinate(position))
            {
                starts.extend(facts.base(argument).map(|base| (base, argument)));
            }
        }
    }
    starts
}
