use crate::facts::{Facts, Owner};
use crate::finding::{Edit, Finding};
use crate::source::Span;
use crate::syntax::{BinaryOp, DeclId, ExprId, Precedence, TypeKind};

const RULE: &str = "perf/fixed-variable";

pub fn check(facts: &Facts, out: &mut Vec<Finding>) {
    for decl in facts.top_level_decisions() {
        let is_fixed = |&it: &ExprId| !facts.typing.of(it).has_var() && !facts.typing.of(it).has_error();
        let value = match facts.ast[decl].value {
            Some(value) => Some(value).filter(is_fixed),
            None => equated_value(facts, decl),
        };
        let Some(value) = value else { continue };
        let message =
            format!("`{}` is declared as a decision variable, but its value is fixed", facts.ast[decl].name);
        let finding = Finding::note(RULE, facts.ast[decl].name_span, message)
            .label(facts.ast[value].span, "this is known before solving");
        out.push(match without_var(facts, decl) {
            Some(edit) => finding.equivalent_fix("make it a parameter", vec![edit]),
            None => finding.help("declare it as a parameter with this value"),
        });
    }
}

/// The value in a constraint `x = 3`, or in `forall(i in S)(x[i] = i)` over all of `x`.
fn equated_value(facts: &Facts, decl: DeclId) -> Option<ExprId> {
    let is_unconditional = |expr: ExprId| {
        facts.owner(expr) == Owner::Constraint
            && facts.ancestors(expr).all(|it| matches!(facts.binary(it.0), Some((BinaryOp::And, ..))))
    };
    let covering_loop = |whole: ExprId, target: ExprId| {
        let comprehension = facts.parent(whole)?;
        facts.whole_array(target, &facts.plain_bindings(facts.comprehension(comprehension)?)?)?;
        facts.parent(comprehension)
    };
    let mut fixed = facts.equations(decl).filter(|it| !facts.typing.of(it.value).has_var());
    let found = fixed.find(|it| match facts.typing.decl(it.target) {
        Some(_) => is_unconditional(it.whole),
        None => covering_loop(it.whole, it.target).is_some_and(is_unconditional),
    });
    found.map(|it| it.value)
}

/// Exact only if no other expression becomes fixed with it, which could choose another overload.
fn without_var(facts: &Facts, decl: DeclId) -> Option<Edit> {
    let (ast, declared) = (facts.ast, &facts.ast[decl]);
    let ty = &ast[declared.ty?];
    let stays_a_decision = |&name: &ExprId| {
        let other = facts.parent(name).and_then(|it| facts.binary(it)).filter(|(op, ..)| {
            op.is_comparison() || op.precedence() == Precedence::Sum || *op == BinaryOp::Mul
        });
        let has_free_decision = |side: ExprId| {
            facts
                .base(side)
                .is_some_and(|it| facts.typing.of_decl(it).has_var() && facts.typing.value(it).is_none())
        };
        other.is_some_and(|(_, left, right)| {
            [left, right].into_iter().any(|it| facts.typing.of(it).var && has_free_decision(it))
        })
    };
    let is_exact = matches!(ty.kind, TypeKind::Int)
        && !ty.opt
        && declared.annotations.is_empty()
        && facts.is_total(declared.value?)
        && !facts.uses(decl).is_empty()
        && facts.uses(decl).iter().all(stays_a_decision);
    let text = facts.model.sources.text(ty.span);
    let length = text.len() - text.strip_prefix("var")?.trim_start().len();
    is_exact.then(|| Edit::new(Span { end: ty.span.start + length as u32, ..ty.span }, ""))
}
