use crate::facts::{Context, Facts};
use crate::finding::Finding;
use crate::syntax::{BinaryOp, ExprId};

const RULE: &str = "context/failing-guard";

pub fn check(facts: &Facts, out: &mut Vec<Finding>) {
    for (whole, _, left, right) in facts.binaries().filter(|it| it.1 == BinaryOp::And) {
        if facts.typing.of(whole).var || facts.parent(whole).is_some_and(|it| facts.typing.of(it).var) {
            out.extend([left, right].into_iter().filter_map(|test| failing(facts, whole, test)));
        }
    }
}

fn failing(facts: &Facts, conjunction: ExprId, test: ExprId) -> Option<Finding> {
    let ast = facts.ast;
    let is_guard = facts.binary(test).map_or(facts.base(test).is_some(), |it| it.0 != BinaryOp::And)
        && !facts.typing.of(test).var
        && facts.is_asserted(conjunction)
        && facts.mentions(test).any(|it| ast[it].generator_source().is_some());
    let witness = is_guard.then(|| facts.witness(test, &|probe| probe.number(test).not()))??;
    if !facts.is_live(test) || witness.calls.iter().any(|&it| facts.local_context(it) != Context::Root) {
        return None;
    }
    let message = format!(
        "`/\\` requires `{}`, which is false{}",
        facts.source.quote(test),
        facts.circumstances(&witness)
    );
    let finding = Finding::warning(RULE, ast[test].span, message)
        .label(ast[conjunction].span, "so the model has no solution");
    // `->` binds more loosely, so it takes in the rest of the chain.
    let leads = facts.binary(conjunction).is_some_and(|it| it.1 == test);
    Some(match facts.source.replace_operator(conjunction, BinaryOp::Implies).filter(|_| leads) {
        Some(edit) => finding.corrective_fix("make it a condition, with `->`", vec![edit]),
        None => finding.help("move it into a `where`, or join it with `->`"),
    })
}
