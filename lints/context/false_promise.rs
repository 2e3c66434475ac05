use crate::facts::{Context, Facts, Owner};
use crate::finding::{Finding, Severity};
use crate::syntax::{BinaryOp, DeclKind, ExprId, FunctionId};

const RULE: &str = "context/false-promise";

pub fn check(facts: &Facts, out: &mut Vec<Finding>) {
    let ast = facts.ast;
    for function in ast.function_ids().filter(|&it| facts.promises_total(it)) {
        let Some((cause, why, severity)) = partial_part(facts, function) else { continue };
        let Some(promise) = ast.find_annotation(&ast[function].annotations, "promise_total") else {
            continue;
        };
        let conditional =
            facts.typing.callers(function).iter().find(|&&call| {
                facts.context(call) != Context::Root && !facts.is_switched_off_at(ast[call].span)
            });
        let message = format!("`{}` promises to be total, but {why}", ast[function].name);
        let severity = if conditional.is_some() { severity } else { Severity::Note };
        let mut finding = Finding::new(RULE, severity, ast[promise].span, message)
            .label(ast[cause].span, "this moves to the root");
        if let Some(&call) = conditional {
            finding = finding.label(ast[call].span, "so it must hold even where this call does not matter");
        }
        out.push(finding.help("remove `:: promise_total`"));
    }
}

fn partial_part(facts: &Facts, function: FunctionId) -> Option<(ExprId, String, Severity)> {
    let is_inside =
        |it: ExprId| facts.owner(it) == Owner::Body(function) && facts.local_context(it) == Context::Root;
    if let Some((constraint, witness)) = facts.broken_requirement(function) {
        return Some((
            constraint,
            format!("its local constraint can fail{}", facts.circumstances(&witness)),
            witness.severity(),
        ));
    }
    if let Some(failure) = facts.failures().iter().find(|it| is_inside(it.operation)) {
        return Some((
            failure.operation,
            format!("part of it can be undefined{}", facts.circumstances(&failure.witness)),
            failure.witness.severity(),
        ));
    }
    let product = facts.requirements(function).into_iter().find(|&it| needs_a_multiple(facts, it))?;
    Some((product, "not every argument is such a product".into(), Severity::Warning))
}

/// `x = y * y` or `x = 2 * y`, of an integer argument `x` and a free local `y`.
fn needs_a_multiple(facts: &Facts, constraint: ExprId) -> bool {
    let Some((BinaryOp::Eq, left, right)) = facts.binary(constraint) else { return false };
    let is_kind =
        |it: ExprId, kind: DeclKind| facts.typing.decl(it).is_some_and(|it| facts.ast[it].kind == kind);
    let is_free = |it: ExprId| {
        is_kind(it, DeclKind::Local) && facts.typing.decl(it).is_some_and(|it| facts.is_free_decision(it))
    };
    [(left, right), (right, left)].into_iter().any(|(argument, product)| {
        let Some((op @ (BinaryOp::Mul | BinaryOp::Pow), a, b)) = facts.binary(product) else { return false };
        let is_integer = facts.typing.of(product).as_scalar().is_some_and(|it| it.is_discrete());
        let is_scaled = |free: ExprId, by: ExprId| is_free(free) && (facts.same(free, by) || !is_free(by));
        is_kind(argument, DeclKind::Parameter)
            && is_integer
            && (is_scaled(a, b) || (op == BinaryOp::Mul && is_scaled(b, a)))
    })
}
