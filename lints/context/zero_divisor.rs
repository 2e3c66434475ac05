use crate::facts::{Facts, Partiality};
use crate::finding::Finding;
use crate::syntax::BinaryOp;

const RULE: &str = "context/zero-divisor";
const HELP: &str = "say what holds for 0 with `if` or `default`, or leave 0 out of the domain";

pub fn check(facts: &Facts, out: &mut Vec<Finding>) {
    for failure in facts.failures().iter().filter(|it| it.idle_guard.is_none()) {
        let Partiality::Divisor(divisor) = failure.partiality else { continue };
        let quote = facts.source.quote(divisor);
        let finding = facts.failure_finding(
            RULE,
            failure,
            format!(
                "the divisor `{quote}` can be 0{}",
                facts.circumstances_besides(&failure.witness, divisor)
            ),
        );
        out.push(finding.help(HELP));
    }
    for (size, set) in facts.calls_of("card").filter(|it| facts.is_live(it.0)) {
        let divides = |it: &_| matches!(facts.binary(*it), Some((BinaryOp::Div | BinaryOp::Mod | BinaryOp::Slash, _, by)) if by == size);
        if let Some(division) = facts.parent(size).filter(divides)
            && facts.set_that_may_be_empty(set, division).is_some()
        {
            let message = format!("the divisor `{}` is 0 for the empty set", facts.source.quote(size));
            out.push(Finding::warning(RULE, facts.ast[division].span, message).help(HELP));
        }
    }
}
