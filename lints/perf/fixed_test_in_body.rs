use crate::facts::Facts;
use crate::finding::{Edit, Finding};
use crate::syntax::{BinaryOp, Comprehension, ExprId, ExprKind, Precedence};
use crate::typing::Target;

const RULE: &str = "perf/fixed-test-in-body";

pub fn check(facts: &Facts, out: &mut Vec<Finding>) {
    let can_join = !facts.defines_any(&["/\\"]);
    for name in ["forall", "exists", "sum"] {
        for (_, it) in facts.loops(name).filter(|it| facts.is_short(it.1.body)) {
            let Some((test, rest)) = split(facts, name, it.body) else { continue };
            if facts.typing.of(test).var
                || !facts.is_condition(test)
                || !facts.typing.of(rest).var
                || facts.typing.of(rest).opt
                || !facts.varies_in(test, it)
            {
                continue;
            }
            let message = format!("this test is fixed, so it can keep elements out of the `{name}`");
            let finding = Finding::note(RULE, facts.ast[test].span, message);
            out.push(match rewrite(facts, it, test, rest).filter(|_| can_join) {
                Some(edits) => finding.equivalent_fix("move it into a `where`", edits),
                None => finding.help("move it into a `where`"),
            });
        }
    }
}

/// The test without which the body is the call's neutral element, and the rest of the body.
fn split(facts: &Facts, name: &str, body: ExprId) -> Option<(ExprId, ExprId)> {
    if let Some([test, then, otherwise]) = facts.two_way_choice(body) {
        let is_neutral = matches!(
            (name, &facts.ast[otherwise].kind),
            ("forall", ExprKind::Bool(true)) | ("exists", ExprKind::Bool(false)) | ("sum", ExprKind::Int(0))
        );
        return is_neutral.then_some((test, then));
    }
    match (name, facts.binary(body)?) {
        ("forall", (BinaryOp::Implies, test, rest) | (BinaryOp::ImpliedBy, rest, test))
        | ("exists", (BinaryOp::And, test, rest)) => Some((test, rest)),
        _ => None,
    }
}

fn rewrite(facts: &Facts, it: &Comprehension, test: ExprId, rest: ExprId) -> Option<Vec<Edit>> {
    let (ast, last) = (facts.ast, it.generators.last()?);
    let (body, kept) = (ast[it.body].span, ast[rest].span);
    // MiniZinc applies a `where` as early as it can, which could skip a generator that is undefined.
    // It could also reach a test that aborts, on a turn for which a later generator is empty.
    let is_innermost = facts.mentions(test).any(|it| last.names.last() == Some(&it));
    let may_abort = |it: ExprId| {
        matches!(facts.typing.target(it), Target::Function(_))
            || ast.head_name(it).is_some_and(|it| it == "assert" || it == "abort")
    };
    if !it.generators.iter().skip(1).all(|it| facts.is_total(it.source))
        || (it.generators.len() > 1 && !is_innermost && ast.subtree(test).any(may_abort))
        || !ast.annotations(it.body).is_empty()
        || !facts.is_bare_text(body.before().to(kept.before()))
        || !facts.is_bare_text(kept.after().to(body.after()))
    {
        return None;
    }
    let conjunct = |it: ExprId| facts.source.operand(it, Precedence::Disjunction);
    let filter = match last.condition {
        Some(old) if ast.annotations(old).is_empty() => {
            Edit::new(ast.outer_span(old), format!("{} /\\ {}", conjunct(old), conjunct(test)))
        }
        None if ast.annotations(last.source).is_empty() => {
            Edit::new(ast.tagged_span(last.source).after(), format!(" where {}", facts.source.text(test)))
        }
        _ => return None,
    };
    Some(vec![filter, Edit::new(body, facts.source.moved_to(rest, body))])
}
