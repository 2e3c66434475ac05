use crate::facts::{Context, Facts, Probe, Range};
use crate::finding::Finding;
use crate::syntax::{BinaryOp, ExprId};

const RULE: &str = "logic/too-few-values";

pub fn check(facts: &Facts, out: &mut Vec<Finding>) {
    for (call, array) in facts.all_differents() {
        if facts.context(call) != Context::Root || !facts.is_live(call) {
            continue;
        }
        let is_short = |probe: &mut Probe| {
            let [places, values] = counts(probe, array);
            places.apply(BinaryOp::Gt, values)
        };
        let Some(witness) = facts.witness(call, &is_short) else { continue };
        let numbers =
            |probe: &mut Probe| Some(counts(probe, array)).map(|[places, values]| (places.low, values.high));
        let problem = match facts.for_any_size(&witness, numbers) {
            Some((places, values)) => {
                format!("{places} variables cannot all differ with only {values} values")
            }
            None => "these variables cannot all differ, since there are fewer values than variables".into(),
        };
        let message = problem + &facts.circumstances(&witness);
        out.push(
            Finding::warning(RULE, facts.ast[call].span, message)
                .help("widen the domain, or constrain fewer variables"),
        );
    }
}

fn counts(probe: &mut Probe, array: ExprId) -> [Range; 2] {
    [probe.length(array), Range::point(probe.possible_elements(array).len() as f64)]
}
