use crate::facts::{Context, Facts};
use crate::finding::Finding;
use crate::syntax::{BinaryOp, DeclId, ExprId, ExprKind, FunctionId, FunctionKind};

const RULE: &str = "context/undetermined-function";

pub fn check(facts: &Facts, out: &mut Vec<Finding>) {
    let ast = facts.ast;
    for local in facts.free_locals() {
        let Some(function) = facts.function_around(local.scope).filter(|&it| gives_a_value(facts, it)) else {
            continue;
        };
        // Inside a Boolean, a free variable asks whether any value will do.
        let is_element = || facts.ancestors(local.scope).any(|it| facts.typing.of(it.0).as_array().is_some());
        if facts.nearest_boolean(local.scope).is_some()
            || is_element()
            || !is_loose(facts, local.decl, local.scope)
        {
            continue;
        }
        let message = format!(
            "the arguments of `{}` do not determine `{}`, which is part of its result",
            ast[function].name, ast[local.decl].name
        );
        out.push(
            Finding::warning(RULE, ast[local.decl].span, message)
                .label(
                    ast[function].name_span,
                    "two calls with the same arguments may or may not share one value",
                )
                .help("define it with `=`, or write a predicate that takes the result as an argument"),
        );
    }
}

/// With `no_cse`, a function is a way to make new variables.
fn gives_a_value(facts: &Facts, function: FunctionId) -> bool {
    let written = &facts.ast[function];
    matches!(written.kind, FunctionKind::Returning(_))
        && facts.typing.result_of(function).is_some_and(|result| result.has_var())
        && facts.ast.find_annotation(&written.annotations, "no_cse").is_none()
}

/// Whether the result reads it, and constraints at most bound it or keep it from a value.
fn is_loose(facts: &Facts, local: DeclId, scope: ExprId) -> bool {
    let atom = |usage: ExprId| {
        facts
            .nearest_boolean(usage)
            .filter(|&it| it != usage || facts.is_required_by_let(it) || facts.parent(it) != Some(scope))
    };
    let only_bounds = |atom: ExprId| {
        facts.local_context(atom) == Context::Root
            && facts.binary(atom).is_some_and(|it| it.0.is_ordering() || it.0 == BinaryOp::Ne)
    };
    let uses = facts.uses(local);
    let sides = |wanted: bool| {
        uses.iter()
            .filter_map(|&it| Some((it, facts.ordering(atom(it)?)?)))
            .any(|(it, (low, _))| facts.ast.encloses(low, it) == wanted)
    };
    let is_squeezed = sides(true) && sides(false);
    let domain = facts.roughly(|probe| probe.domain_range(local));
    let has_either_sign = domain.low < 0.0 && domain.high > 0.0 && !sides(true) && !sides(false);
    let says_little = |&usage: &ExprId| {
        atom(usage).is_none_or(only_bounds) || (has_either_sign && hides_sign(facts, usage))
    };
    // A local that is part of another's definition may be constrained through that one.
    let is_in_result = |&usage: &ExprId| matches!(facts.ast[scope].kind, ExprKind::Let { body, .. } if facts.ast.encloses(body, usage));
    let mut unconstrained = uses.iter().filter(|&&usage| atom(usage).is_none()).peekable();
    unconstrained.peek().is_some()
        && unconstrained.all(is_in_result)
        && uses.iter().all(says_little)
        && !is_squeezed
}

/// In `y * y`, `y ^ 2` or `abs(y)`.
fn hides_sign(facts: &Facts, usage: ExprId) -> bool {
    facts.parent(usage).is_some_and(|parent| match facts.binary(parent) {
        Some((BinaryOp::Mul, left, right)) => facts.same(left, right),
        Some((BinaryOp::Pow, _, power)) => facts.literal(power) == Some(2),
        _ => facts.argument_of(parent, "abs").is_some(),
    })
}
