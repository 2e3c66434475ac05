//! Where MiniZinc 2.10 departs from its own meaning of options.
//!
//! `a < b` holds when a side is absent, so its negation does not. But where MiniZinc pushes a negation inwards it
//! writes `a >= b`, which holds then too. It does worse with optional Booleans: `not (p \/ q)` loses its `not`,
//! and `p != q` holds if both are absent. We keep to the documented meaning, and say where that may matter.

use std::collections::BTreeSet;

use crate::model::Model;
use crate::syntax::{BinaryOp, ExprId, ExprKind, UnaryOp};
use crate::typing::Scalar;

pub const MISREAD_OPTION: &str = "an optional decision stands under a negation or in a `!=` of Booleans, which \
    MiniZinc 2.10 may misread, as it reads `not (a < b)` as `a >= b` even where a side is absent";

/// The operators on optional decisions that MiniZinc may read otherwise. A premise counts as negated.
pub fn misread_options(model: &Model) -> Vec<ExprId> {
    let (ast, typing) = (&model.ast, &model.typing);
    let (mut found, mut misread_if_negated) = (Vec::new(), BTreeSet::new());
    for expr in ast.expr_ids().filter(|&it| typing.of(it).var) {
        let ExprKind::Binary(op, left, right) = ast[expr].kind else { continue };
        let sides = [left, right].map(|it| typing.of(it).element());
        let are_optional_booleans =
            sides.iter().all(|it| it.opt) && sides.iter().any(|it| it.as_scalar() == Some(Scalar::Bool));
        let is_order = matches!(op, BinaryOp::Lt | BinaryOp::Le | BinaryOp::Gt | BinaryOp::Ge);
        if op == BinaryOp::Ne && are_optional_booleans {
            found.push(expr);
        } else if (op == BinaryOp::Eq && are_optional_booleans)
            || ((is_order || op.is_logical()) && sides.iter().any(|it| it.opt))
        {
            misread_if_negated.insert(expr);
        }
    }
    for expr in ast.expr_ids() {
        let negated = match &ast[expr].kind {
            &(ExprKind::Unary(UnaryOp::Not, negated)
            | ExprKind::Binary(BinaryOp::Implies, negated, _)
            | ExprKind::Binary(BinaryOp::ImpliedBy, _, negated)) => Some(negated),
            ExprKind::Call(call) if call.name == "clause" => call.arguments.get(1).copied(),
            _ => None,
        };
        if let Some(negated) = negated {
            // Inner expressions come first, so those inside one stand together. Each is taken once.
            let first = ast.subtree(negated).next().unwrap_or(negated);
            found.extend(misread_if_negated.extract_if(first..=negated, |_| true));
        }
    }
    found
}
