use crate::facts::{Facts, Owner, Probe, Renaming, Sureness};
use crate::finding::Finding;
use crate::syntax::{BinaryOp, DeclId, ExprId, ExprKind};

const RULE: &str = "logic/empty-range";

pub fn check(facts: &Facts, out: &mut Vec<Finding>) {
    let ast = facts.ast;
    let first = out.len();
    for (range, _, low, high) in facts.binaries().filter(|it| it.1 == BinaryOp::Range) {
        if !runs_backwards(facts, low, high) || !is_meant_to_have_members(facts, range, low, high) {
            continue;
        }
        let message = format!("`{}` is empty: a range never counts down", facts.source.quote(range));
        let finding = Finding::warning(RULE, ast[range].span, message);
        out.push(match is_next_to(facts, low, high) {
            true => finding.help("check both ends"),
            false => finding.corrective_fix("exchange the ends", facts.source.swap(low, high)),
        });
    }
    if out.len() == first {
        out.extend(ast.top_level_decls().filter_map(|it| empty_domain(facts, it)));
    }
}

fn runs_backwards(facts: &Facts, low: ExprId, high: ExprId) -> bool {
    let is_backwards = |probe: &mut Probe| probe.number(low).apply(BinaryOp::Gt, probe.number(high));
    let is_symbolic = facts.ast.subtree(low).len() > 1 && gap(facts, low, high).is_some_and(|it| it > 0);
    is_symbolic || facts.always(&is_backwards) == Some(Sureness::ForAnyData)
}

fn gap(facts: &Facts, low: ExprId, high: ExprId) -> Option<i64> {
    facts.difference(low, high, &Renaming::default()).filter(|it| it.terms.is_empty()).map(|it| it.constant)
}

fn is_next_to(facts: &Facts, low: ExprId, high: ExprId) -> bool {
    gap(facts, low, high) == Some(1)
}

/// `1..0` is how the empty set is written, and data may hold any set.
fn is_meant_to_have_members(facts: &Facts, range: ExprId, low: ExprId, high: ExprId) -> bool {
    let is_idiom = facts.mentions(range).next().is_none() && is_next_to(facts, low, high);
    let is_data = match facts.owner(range) {
        Owner::Decl(decl) => {
            facts.typing.value(decl).is_some_and(|it| facts.ast.encloses(it, range))
                && facts.ast[decl].value.is_none()
        }
        _ => false,
    };
    let is_listed = facts.parent(range).is_some_and(|it| matches!(facts.ast[it].kind, ExprKind::Array(_)));
    let measures_data = facts.mentions(range).any(|it| facts.typing.of_decl(it).as_scalar().is_none());
    !is_idiom && !is_data && !is_listed && !measures_data
}

/// Whatever made it empty, a decision must have a value.
fn empty_domain(facts: &Facts, decl: DeclId) -> Option<Finding> {
    let (ast, ty) = (facts.ast, facts.typing.of_decl(decl));
    (ty.element().var && !ty.has_opt() && ty.element().as_scalar().is_some()).then_some(())?;
    let domain = ast.domain_of(decl)?;
    let is_empty = |probe: &mut Probe| {
        probe.members(domain).possible.is_empty()
            && (ty.as_array().is_none()
                || probe.dimensions_of_decl(decl).is_some_and(|it| it.iter().all(|it| it.0 <= it.1)))
    };
    let message = format!("the domain of `{}` is empty, so the model has no solution", ast[decl].name);
    facts.exactly(is_empty)?.then(|| Finding::warning(RULE, ast[domain].span, message))
}
