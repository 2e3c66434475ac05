use rustc_hash::FxHashSet;

use crate::facts::{Facts, Owner};
use crate::finding::Finding;
use crate::source::Span;
use crate::syntax::{BinaryOp, ExprId, ExprKind, UnaryOp};

const RULE: &str = "perf/costly-operator";

const NOT_LINEAR: &str = "is not linear, and propagates weakly";
const BRANCHES: &str = "propagates nothing until all but one of its parts are decided";

pub fn check(facts: &Facts, out: &mut Vec<Finding>) {
    let mut reported = FxHashSet::default();
    let mut starts: Vec<Span> = facts.ast.items.iter().map(|it| it.span.before()).collect();
    starts.sort_unstable();
    let item_of = |expr: ExprId| starts.partition_point(|&it| it <= facts.ast[expr].span);
    for expr in facts.ast.expr_ids() {
        let Some((op, cost)) = cost(facts, expr) else { continue };
        if facts.owner(expr) == Owner::Output || !reported.insert((op, item_of(expr))) {
            continue;
        }
        let span = facts.source.operator_span(expr).unwrap_or(facts.ast[expr].span);
        out.push(
            Finding::note(RULE, span, format!("`{op}` on decision variables {cost}"))
                .help("if solving is slow, try a linear form, a global or a `table` here"),
        );
    }
}

fn cost(facts: &Facts, expr: ExprId) -> Option<(&'static str, &'static str)> {
    let is_decided = |it: ExprId| facts.typing.of(it).var;
    // Connectives over plain Boolean decisions are clauses, which every solver takes as they are.
    let is_constraint = |it: ExprId| {
        is_decided(it)
            && match &facts.ast[it].kind {
                ExprKind::Binary(op, ..) => !op.is_logical() || *op == BinaryOp::And,
                ExprKind::Name(_)
                | ExprKind::Access { .. }
                | ExprKind::Field { .. }
                | ExprKind::Unary(..) => false,
                _ => true,
            }
    };
    if let ExprKind::Unary(UnaryOp::Not, operand) = facts.ast[expr].kind {
        return is_constraint(operand).then_some(("not", "turns a constraint into a test"));
    }
    let (op, left, right) = facts.binary(expr)?;
    let cost = match op {
        BinaryOp::Pow | BinaryOp::Div | BinaryOp::Mod if is_decided(expr) => NOT_LINEAR,
        BinaryOp::Slash if is_decided(right) => NOT_LINEAR,
        BinaryOp::Or | BinaryOp::Xor | BinaryOp::Implies | BinaryOp::ImpliedBy
            if is_decided(left) && is_decided(right) && (is_constraint(left) || is_constraint(right)) =>
        {
            BRANCHES
        }
        _ => return None,
    };
    Some((op.spelling(), cost))
}
