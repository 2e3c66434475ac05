use crate::facts::{Facts, Owner};
use crate::finding::{Edit, Finding};
use crate::syntax::{BinaryOp, ExprId, Precedence};
use crate::typing::Origin;

const RULE: &str = "opt/unguarded-deopt";

pub fn check(facts: &Facts, out: &mut Vec<Finding>) {
    // The calls in one comparison share a guard, and so a finding.
    let mut reported = None;
    for (call, value) in facts.calls_of("deopt") {
        let Some(origin) = unguarded(facts, call, value).filter(|it| facts.optional_parameter(it).is_none())
        else {
            continue;
        };
        let condition = facts.ancestors(call).map(|it| it.0).find(|&it| facts.typing.of(it).is_bool());
        if condition.is_some() && std::mem::replace(&mut reported, condition) == condition {
            continue;
        }
        let effect = match facts.owner(call) {
            Owner::Output => "printing a solution then fails",
            _ => "a decision variable then counts as 0, and a fixed value makes its condition false",
        };
        let message = format!(
            "`{}` can be absent here, where `deopt` has no meaning: {effect}",
            facts.source.quote(value)
        );
        let finding =
            Finding::warning(RULE, facts.ast[call].span, message).labels(facts.origin_labels(&origin));
        out.push(match condition.and_then(|it| guard(facts, it)) {
            Some(edits) => finding.corrective_fix("demand it only where the values occur", edits),
            None => finding.help("test `occurs` first, or give a value with `default`"),
        });
    }
}

fn unguarded(facts: &Facts, call: ExprId, value: ExprId) -> Option<Origin> {
    // `occurs(x) <-> deopt(x) > 0` and `deopt(x) default 0` both reckon with absence.
    let is_deliberate = facts.ancestors(call).any(|(parent, child)| match facts.binary(parent) {
        Some((BinaryOp::Default, left, _)) => left == child,
        Some((BinaryOp::Iff, left, right)) => {
            facts.speaks_of_presence(if left == child { right } else { left }, facts.base(value))
        }
        _ => false,
    });
    facts.absence(value).filter(|_| !is_deliberate)
}

fn guard(facts: &Facts, condition: ExprId) -> Option<Vec<Edit>> {
    let (ast, mut tests) = (facts.ast, Vec::new());
    for inner in ast.subtree(condition) {
        if let Some(value) =
            facts.argument_of(inner, "deopt").filter(|&it| unguarded(facts, inner, it).is_some())
        {
            let is_local = facts.mentions(value).any(|it| ast[condition].span.contains(ast[it].name_span));
            (facts.typing.of(value).opt && !is_local).then_some(())?;
            let test = format!("occurs({})", facts.source.text(value));
            if !tests.contains(&test) {
                tests.push(test);
            }
        }
    }
    let text =
        format!("{} -> {}", tests.join(" /\\ "), facts.source.operand(condition, Precedence::Implication));
    facts.is_asserted(condition).then(|| vec![facts.replacement(condition, text, Precedence::Implication)])
}
