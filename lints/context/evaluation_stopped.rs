use crate::eval::Reason;
use crate::facts::Facts;
use crate::finding::Finding;

const RULE: &str = "context/evaluation-stopped";

pub fn check(facts: &Facts, out: &mut Vec<Finding>) {
    let helps = [
        (
            Reason::OutOfTime,
            "the rules go on without its value; if it should be quick, look for endless recursion",
        ),
        (Reason::Unsupported, "the rules go on without its value"),
    ];
    for (reason, help) in helps {
        let mut stopped =
            facts.evaluation_failures().iter().filter(|failure| failure.stop.reason() == reason);
        let Some(first) = stopped.next() else { continue };
        let mut message = format!("this was not evaluated, because {}", first.stop.message());
        match stopped.count() {
            0 => {}
            1 => message += "; nor was 1 more item",
            more => message += &format!("; nor were {more} more items"),
        }
        out.push(Finding::note(RULE, first.item, message).help(help));
    }
    if let unassumed @ &[first, ..] = facts.unassumed_constraints() {
        let message = format!(
            "the other rules do not take this constraint on missing data into account, nor the {} after it",
            unassumed.len() - 1
        );
        out.push(
            Finding::note(RULE, facts.ast[first].span, message).help("with data, each of them is evaluated"),
        );
    }
}
