//! The common type of expressions that must be alike.

use super::checker::{Checker, MISMATCH};
use super::coercion::{MixedEnums, join};
use super::{Kind, Type};
use crate::finding::Finding;
use crate::syntax::{ExprId, ExprKind};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Siblings {
    Elements,
    Branches,
    Members,
    Indices,
}

impl Siblings {
    fn singular(self) -> &'static str {
        match self {
            Siblings::Elements => "element",
            Siblings::Branches => "branch",
            Siblings::Members => "member",
            Siblings::Indices => "index",
        }
    }

    fn join(self, a: &Type, b: &Type) -> Option<Type> {
        let as_list = |ty: &Type| match ty.kind {
            Kind::Set(member) if !ty.var && !ty.opt => Type::list(Type::scalar(member)),
            _ => ty.clone(),
        };
        join(a, b, MixedEnums::BecomeInt).or_else(|| match self {
            Siblings::Branches => join(&as_list(a), &as_list(b), MixedEnums::BecomeInt),
            _ => None,
        })
    }
}

impl Checker<'_> {
    pub fn common_type(&mut self, exprs: &[ExprId], siblings: Siblings) -> Type {
        let what = siblings.singular();
        let allows_anonymous = matches!(siblings, Siblings::Elements | Siblings::Branches);
        let (mut common, mut anonymous) = (Type::BOTTOM, None);
        for &expr in exprs {
            if allows_anonymous && matches!(self.ast[expr].kind, ExprKind::Anonymous) {
                self.out.types[expr] = Type::BOTTOM.with_var(true);
                anonymous.get_or_insert(expr);
                continue;
            }
            let ty = self.expr(expr);
            common = siblings.join(&common, &ty).unwrap_or_else(|| {
                let message = format!("this {what} is `{ty}`, but those before it are `{common}`");
                let finding = match self.wrong_field(MISMATCH, expr, &ty, &common) {
                    // The misspelling may as well be in the first one.
                    Some(named) => Finding { fixes: Vec::new(), ..named },
                    None => Finding::error(MISMATCH, self.ast[expr].span, message),
                };
                self.report(finding.label(self.ast[exprs[0]].span, format!("the first {what}")));
                Type::ERROR
            });
        }
        let Some(anonymous) = anonymous else { return common };
        let message = if common.kind == Type::BOTTOM.kind {
            format!("`_` takes its type from another {what}, and none has one")
        } else if common.is_struct() || !common.can_be_var() {
            format!("`_` is a decision variable, which cannot have the type `{common}`")
        } else {
            return common.with_var(true);
        };
        self.error(MISMATCH, self.ast[anonymous].span, message)
    }
}
