use crate::facts::Facts;
use crate::finding::{Edit, Finding};
use crate::syntax::{BinaryOp, DeclId, ExprId, ExprKind, Precedence, TypeKind};
use crate::typing::{Scalar, Target};

const RULE: &str = "index/enum-position";

pub fn check(facts: &Facts, out: &mut Vec<Finding>) {
    let is_enum = |it: ExprId| matches!(facts.typing.of(it).element().as_scalar(), Some(Scalar::Enum(_)));
    let is_number = |it: ExprId| matches!(facts.typing.of(it).as_scalar(), Some(Scalar::Int | Scalar::Float));
    for (_, op, left, right) in facts.binaries() {
        for (side, other) in [(left, right), (right, left)].into_iter().filter(|it| is_enum(it.0)) {
            let is_compared = op.is_comparison() && is_number(other);
            if is_compared || matches!(op.precedence(), Precedence::Sum | Precedence::Product) {
                let member = || member_for_number(facts, side, other).filter(|_| is_compared);
                out.extend(looks_like_number(facts, side).or_else(member));
            }
        }
    }
    for (_, terms) in facts.calls_of("sum").filter(|it| is_enum(it.1)) {
        out.extend(looks_like_number(facts, facts.comprehension(terms).map_or(terms, |it| it.body)));
    }
}

/// `guests[r] = Empty`, where `guests` is declared as a number and never meets that enum otherwise.
fn member_for_number(facts: &Facts, member: ExprId, number: ExprId) -> Option<Finding> {
    let ast = facts.ast;
    let Target::EnumCase { enumeration, .. } = facts.typing.target(member) else { return None };
    let decl = facts.base(number).filter(|&it| ast[it].generator_source().is_none())?;
    let TypeKind::Domain(domain) = ast.written_element(decl)?.kind else { return None };
    if stands_for(facts, decl, domain, enumeration) || meets_other_members(facts, decl, member) {
        return None;
    }
    let position =
        facts.position_of_member(member).map_or("its position".into(), |it| format!("its position, {it}"));
    let message =
        format!("`{}` is a number, so `{}` counts as {position}", ast[decl].name, facts.source.quote(member));
    Some(
        Finding::warning(RULE, ast[member].span, message)
            .label(ast[decl].name_span, format!("not a `{}`", ast[enumeration].name))
            .help("write the number that is meant, or declare it over the enum"),
    )
}

/// A number that is compared with several members uses the enum as a list of named constants.
fn meets_other_members(facts: &Facts, number: DeclId, member: ExprId) -> bool {
    facts.is_much_used(number)
        || facts.comparisons_of(number).any(|comparison| {
            facts.enum_of(comparison.other) == facts.enum_of(member) && !facts.same(comparison.other, member)
        })
}

/// Whether a domain of integers is the enum's positions.
fn stands_for(facts: &Facts, decl: DeclId, domain: ExprId, enumeration: DeclId) -> bool {
    let definition = facts.typing.decl(domain).and_then(|it| facts.typing.value(it));
    let is_member = |it: ExprId| matches!(facts.typing.target(it), Target::EnumCase { .. });
    [domain]
        .into_iter()
        .chain(definition)
        .any(|it| facts.mentions(it).any(|it| it == enumeration) || facts.ast.subtree(it).any(is_member))
        || facts.roughly(|probe| probe.domain(decl).possible == probe.members_of_decl(enumeration).possible)
}

/// A value of an enum whose members carry numbers other than their positions.
fn looks_like_number(facts: &Facts, value: ExprId) -> Option<Finding> {
    let ast = facts.ast;
    let is_to_enum =
        |(parent, _): (ExprId, ExprId)| facts.library_callee(parent).is_some_and(|it| it.name() == "to_enum");
    let enumeration = facts
        .enum_of(value)
        .filter(|_| !facts.is_in_index(value) && !facts.ancestors(value).any(is_to_enum))?;
    let definition = facts.typing.value(enumeration)?;
    let (quote, name) = (facts.source.quote(value), ast[enumeration].name);
    let finding = |first: String| {
        let message = format!("`{quote}` counts as its position in `{name}`, so {first}");
        Finding::warning(RULE, ast[value].span, message).label(ast[definition].span, "the members")
    };
    match &ast[definition].kind {
        ExprKind::Call(call)
            if let [set] = call.arguments[..]
                && call.name != "anon_enum"
                && call.name != "_" =>
        {
            let over = facts.exactly(|probe| probe.members(set).exact().cloned())??;
            let (position, number) = (1..).zip(over.iter()).take(64).find(|it| it.0 != it.1)?;
            let is_over_integers = facts.typing.of(set).member_type().as_scalar() == Some(Scalar::Int);
            let edit = Edit::new(ast[value].span, format!("{}^-1({})", call.name, facts.source.text(value)));
            let finding = finding(format!("`{}({number})` is {position}", call.name));
            is_over_integers.then(|| match facts.typing.of(value).as_array() {
                Some(_) => finding.help(format!("`{}^-1` gives the number back", call.name)),
                None => finding.corrective_fix("take the number that it was made from", vec![edit]),
            })
        }
        ExprKind::Set(members)
            if !facts
                .parent(value)
                .and_then(|it| facts.binary(it))
                .is_some_and(|it| is_about_positions(facts, it)) =>
        {
            let digits = |&member: &ExprId| {
                ast.head_name(member)?
                    .as_str()
                    .trim_matches(|it: char| !it.is_ascii_digit())
                    .parse::<i64>()
                    .ok()
            };
            let numbers: Vec<i64> = members.iter().map(digits).collect::<Option<_>>()?;
            // Members that count up by one are only numbered.
            let at = numbers
                .windows(2)
                .position(|it| it[1] != it[0].saturating_add(1))
                .filter(|_| numbers.is_sorted())?
                + 1;
            let finding = finding(format!("`{}` is {}", facts.source.quote(members[at]), at + 1));
            Some(finding.help("look the number up in an array over the enum"))
        }
        _ => None,
    }
}

/// A step such as `e + 1`, a distance between members, and a comparison with a variable are about positions.
fn is_about_positions(facts: &Facts, (op, left, right): (BinaryOp, ExprId, ExprId)) -> bool {
    let has_literal = [left, right].into_iter().any(|side| facts.literal(side).is_some());
    match op {
        BinaryOp::Add | BinaryOp::Sub if facts.literal(right) == Some(1) => true,
        // `card(E) * day + member` numbers the pairs.
        BinaryOp::Add => facts
            .ast
            .subtree(left)
            .chain(facts.ast.subtree(right))
            .any(|part| facts.argument_of(part, "card").is_some()),
        BinaryOp::Sub => facts.enum_of(left) == facts.enum_of(right),
        _ => op.is_comparison() && !has_literal,
    }
}
