use crate::facts::{Facts, Probe, Range};
use crate::finding::Finding;
use crate::syntax::ExprId;

const RULE: &str = "index/unreachable-position";

pub fn check(facts: &Facts, out: &mut Vec<Finding>) {
    for call in facts.compounds() {
        let Some(callee) = facts.library_callee(call).filter(|it| it.is_global()) else { continue };
        out.extend(callee.parameter_groups("visits").iter().find_map(|group| {
            let arguments = facts.typing.arguments(facts.ast, call);
            let [values, positions] =
                [group.first()?, group.last()?].map(|&at| arguments.get(at).copied().flatten());
            unreachable(facts, call, values?, positions?)
        }));
    }
}

fn unreachable(facts: &Facts, call: ExprId, values: ExprId, positions: ExprId) -> Option<Finding> {
    let missed = |probe: &mut Probe| {
        let (&(first, last), held) = (probe.dimensions(positions)?.first()?, probe.possible_elements(values));
        [first, last].into_iter().find(|&it| first <= last && !held.contains(it))
    };
    let witness = facts.witness(call, &|probe| Range::from(missed(probe).is_some()))?;
    let [holder, indexed] = [values, positions].map(|it| facts.source.quote(it));
    let position = facts.for_any_size(&witness, missed).map_or_else(
        || format!("the first or the last index of `{indexed}`"),
        |position| format!("{position}, an index of `{indexed}`"),
    );
    let message = format!(
        "some element of `{holder}` must be {position}, but its domain lacks that{}",
        facts.circumstances(&witness)
    );
    Some(
        Finding::warning(RULE, facts.ast[call].span, message).help("declare the elements over the index set"),
    )
}
