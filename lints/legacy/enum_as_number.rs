use crate::facts::Facts;
use crate::finding::{Edit, Finding};
use crate::legacy::Version;
use crate::syntax::{DeclKind, ExprId, ExprKind, Precedence, UnaryOp};
use crate::typing::{Scalar, Target};

const RULE: &str = "legacy/enum-as-number";
const SINCE: Version = Version::two_point(9);

pub fn check(facts: &Facts, out: &mut Vec<Finding>) {
    let ast = facts.ast;
    if facts.model.target_version < SINCE || !ast.top_level_decls().any(|it| ast[it].kind == DeclKind::Enum) {
        return;
    }
    let values = ast.decl_ids().filter(|&it| ast.is_plain_number(it)).filter_map(|it| ast[it].value);
    let operands = ast.expr_ids().filter(|&it| enum_of(facts, it).is_some() && is_taken_as_number(facts, it));
    for whole in values.chain(operands) {
        // The comprehension of `sum(i in S)(e)` has no text of its own.
        let value = facts.comprehension(whole).map_or(whole, |it| it.body);
        let span = ast[value].span;
        let Some(name) = enum_of(facts, value).filter(|_| !span.in_library()) else { continue };
        let subject = match facts.typing.of(value).as_array() {
            Some(_) => format!("an array of `{name}` is used as numbers"),
            None => format!("a member of `{name}` is used as a number"),
        };
        let message = format!("{subject}, which is deprecated since MiniZinc {SINCE}");
        let edit = Edit::new(span, format!("enum2int({})", facts.source.text(value)));
        let finding = Finding::note(RULE, span, message);
        out.push(match facts.parent(whole).filter(|&call| may_keep_the_enum(facts, call)) {
            Some(_) => finding.help("convert it with `enum2int`, or declare the parameter over the enum"),
            None => finding.equivalent_fix("convert it with `enum2int`", vec![edit]),
        });
    }
}

/// MiniZinc passes a member to one of the model's functions as it is, and `show` then prints its name.
fn may_keep_the_enum(facts: &Facts, call: ExprId) -> bool {
    let Target::Function(function) = facts.typing.target(call) else { return false };
    let mut parts = facts.ast[function].body.into_iter().flat_map(|body| facts.ast.subtree(body));
    facts.is_in_output(call)
        || parts.any(|part| {
            facts.typing.of(part).element().as_scalar() == Some(Scalar::String)
                && facts.mentions(part).next().is_some()
        })
}

fn enum_of(facts: &Facts, expr: ExprId) -> Option<&'static str> {
    match facts.typing.of(expr).element().as_scalar()? {
        Scalar::Enum(name) => Some(name.as_str()),
        _ => None,
    }
}

fn is_taken_as_number(facts: &Facts, expr: ExprId) -> bool {
    let (ast, typing) = (facts.ast, facts.typing);
    let Some(parent) = facts.parent(expr) else { return false };
    match &ast[parent].kind {
        ExprKind::Unary(op, _) => *op == UnaryOp::Minus,
        ExprKind::Binary(..) => facts.binary(parent).is_some_and(|(op, ..)| {
            matches!(op.precedence(), Precedence::Sum | Precedence::Product | Precedence::Power)
        }),
        ExprKind::Access { array, indices } => typing.of(*array).as_array().is_some_and(|array| {
            indices.iter().zip(&array.indices).any(|(&index, &wanted)| index == expr && wanted == Scalar::Int)
        }),
        // The call that replaces a deprecated one may take the enum.
        ExprKind::Call(_)
            if facts
                .library_callee(parent)
                .is_some_and(|callee| facts.model.upgrader().deprecation(callee).is_some()) =>
        {
            false
        }
        ExprKind::Call(_) if typing.of(parent).as_scalar() != Some(Scalar::Ann) => {
            typing.callee(ast, parent).is_some_and(|(home, function)| {
                let mut pairs = typing.arguments(ast, parent).into_iter().zip(&function.parameters);
                pairs.any(|(argument, &parameter)| argument == Some(expr) && home.is_plain_number(parameter))
            })
        }
        _ => false,
    }
}
