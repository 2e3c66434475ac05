use crate::facts::Facts;
use crate::finding::Finding;
use crate::syntax::ExprKind;

const RULE: &str = "logic/lone-element";

pub fn check(facts: &Facts, out: &mut Vec<Finding>) {
    for (call, array) in facts.all_differents() {
        let is_lone = matches!(&facts.ast[array].kind, ExprKind::Array(it) if it.elements.len() == 1);
        if is_lone && !facts.generators_around(call).is_empty() {
            out.push(
                Finding::warning(
                    RULE,
                    facts.ast[call].span,
                    "`all_different` gets one element in each iteration, so it always holds",
                )
                .help("move the loop inside, as in `all_different([x[i] | i in S])`"),
            );
        }
    }
}
