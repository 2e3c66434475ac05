use crate::facts::Facts;
use crate::finding::{Edit, Finding};
use crate::syntax::{BinaryOp, DeclKind, ExprId, ExprKind};
use crate::typing::Scalar;

const RULE: &str = "opt/never-absent";

pub fn check(facts: &Facts, out: &mut Vec<Finding>) {
    for (name, answer) in [("occurs", true), ("absent", false)] {
        for (call, value) in facts.calls_of(name).filter(|it| is_never_absent(facts, it.1)) {
            let message =
                format!("`{}` is never absent, so this is always {answer}", facts.source.quote(value));
            out.push(with_cause(facts, Finding::warning(RULE, facts.ast[call].span, message), value));
        }
    }
    // `default` also stands in for an undefined value, which a plain name never is.
    for (whole, _, value, _) in facts.binaries().filter(|it| it.1 == BinaryOp::Default) {
        if matches!(facts.ast[value].kind, ExprKind::Name(_)) && is_never_absent(facts, value) {
            let span = facts.ast[whole].span;
            let message =
                format!("`{}` is never absent, so this default is never used", facts.source.quote(value));
            let mut finding = with_cause(facts, Finding::warning(RULE, span, message), value);
            if facts.typing.of(whole) == facts.typing.of(value) {
                finding = finding
                    .equivalent_fix("remove the default", vec![Edit::new(span, facts.source.text(value))]);
            }
            out.push(finding);
        }
    }
}

fn is_never_absent(facts: &Facts, value: ExprId) -> bool {
    let ty = facts.typing.of(value);
    // An optional parameter is there for callers, present or future, that need it.
    let is_open = facts
        .mentions(value)
        .any(|it| facts.ast[it].kind == DeclKind::Parameter && facts.typing.of_decl(it).has_opt());
    let is_known = !ty.has_error() && ty.element().as_scalar() != Some(Scalar::Generic);
    is_known && !is_open && facts.typing.origins(facts.ast, value).is_empty()
}

fn with_cause(facts: &Facts, finding: Finding, value: ExprId) -> Finding {
    let Some(decl) = facts.base(value) else { return finding };
    let why = if facts.typing.of_decl(decl).has_opt() {
        "its definition always occurs"
    } else {
        "declared without `opt`"
    };
    finding.label(facts.ast[decl].name_span, why)
}
