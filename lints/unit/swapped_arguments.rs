use crate::facts::Facts;
use crate::finding::Finding;
use crate::infer::{Flip, Swap};

const RULE: &str = "unit/swapped-arguments";

pub fn check(facts: &Facts, out: &mut Vec<Finding>) {
    for Flip { call, swaps } in facts.inference().into_iter().flat_map(|it| &it.flips) {
        let Some(callee) = facts.ast.head_name(*call) else { continue };
        let pair = |Swap { parameters: [a, b], .. }: &Swap| format!("`{a}` and `{b}`");
        let pairs = swaps.iter().map(pair).collect::<Vec<_>>().join(", and the ");
        let edits = swaps.iter().flat_map(|it| facts.source.swap(it.arguments[0], it.arguments[1]));
        let message = format!("the {pairs} arguments of `{callee}` look swapped");
        let finding = Finding::warning(RULE, facts.ast[*call].span, message)
            .labels(swaps.iter().flat_map(|swap| swap.evidence.clone()));
        out.push(match swaps.iter().all(|swap| swap.is_corroborated) {
            true => finding.corrective_fix("swap them", edits.collect()),
            false => finding.help("swap them, unless the start times really are the fixed ones"),
        });
    }
}
