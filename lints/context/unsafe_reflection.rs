use crate::facts::{BoundDependence, Facts};
use crate::finding::{Finding, Severity};

const RULE: &str = "context/unsafe-reflection";

pub fn check(facts: &Facts, out: &mut Vec<Finding>) {
    for BoundDependence { call, decision, place, effect } in facts.bound_dependences() {
        // Whoever writes a decomposition has thought about what its bounds allow.
        let severity = if facts.function_around(call).is_some() { Severity::Note } else { Severity::Warning };
        let message = format!(
            "`{}` is whatever MiniZinc has inferred about `{}` by then, and {effect}",
            facts.source.quote(call),
            facts.ast[decision].name
        );
        out.push(
            Finding::new(RULE, severity, facts.ast[call].span, message)
                .label(facts.ast[place].span, "a tighter bound changes this")
                .help("use the parameter that the domain is declared with"),
        );
    }
}
