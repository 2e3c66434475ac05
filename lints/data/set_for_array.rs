use crate::facts::Facts;
use crate::finding::{Edit, Finding};
use crate::source::Span;
use crate::syntax::{ExprId, ExprKind};

const RULE: &str = "data/set-for-array";

pub(super) const SET_FOR_ARRAY: &str =
    "a set is sorted and has no repeats; an array is written in square brackets";

pub fn check(facts: &Facts, out: &mut Vec<Finding>) {
    let ast = facts.ast;
    for decl in ast.top_level_decls().filter(|&decl| facts.typing.of_decl(decl).as_array().is_some()) {
        let Some(value) = facts.data_value(decl) else { continue };
        let ExprKind::Set(members) = &ast[value].kind else { continue };
        let number = |&member: &ExprId| match ast[member].kind {
            ExprKind::Float(value) => Some(value),
            _ => facts.literal_position(member).map(|position| position as f64),
        };
        let Some(numbers) = members.iter().map(number).collect::<Option<Vec<f64>>>() else { continue };
        let span = ast[value].span;
        if !numbers.is_sorted_by(|one, next| one < next) && !facts.is_in_refused_data(span) {
            let message = format!(
                "`{}` is an array, but this is a set, so it does not get these values in this order",
                ast[decl].name
            );
            let finding = Finding::warning(RULE, span, message).label(ast[decl].name_span, "declared here");
            out.push(with_brackets(facts, value, finding.help(SET_FOR_ARRAY)));
        }
    }
}

/// Adds the fix that makes an array of a set literal.
pub(super) fn with_brackets(facts: &Facts, set: ExprId, finding: Finding) -> Finding {
    let span = facts.ast[set].span;
    let edits = vec![
        Edit::new(Span { end: span.start + 1, ..span }, "["),
        Edit::new(Span { start: span.end - 1, ..span }, "]"),
    ];
    if facts.is_json(set) { finding } else { finding.corrective_fix("write square brackets", edits) }
}
