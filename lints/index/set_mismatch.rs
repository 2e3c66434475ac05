use crate::facts::{Facts, Mismatch, Shapes, spell_dimensions};
use crate::finding::{Edit, Finding};
use crate::syntax::{ExprId, ExprKind, Symbol, TypeId, TypeKind};

const RULE: &str = "index/set-mismatch";

pub fn check(facts: &Facts, out: &mut Vec<Finding>) {
    out.extend(facts.mismatches().iter().map(|mismatch| match *mismatch {
        Mismatch::Definition { name, is_result, ty, value, ref shapes } => {
            let target = if is_result { format!("the result of `{name}`") } else { format!("`{name}`") };
            definition(facts, &target, ty, value, shapes)
        }
        Mismatch::Argument { name, ty, argument, is_in_every_call, ref shapes } => {
            passed(facts, name, ty, argument, is_in_every_call, shapes)
        }
        Mismatch::Pair { whole, arrays, ref shapes } => pair(facts, whole, arrays, shapes),
        Mismatch::Length { call, wanted, actual, ref witness } => {
            let circumstances = facts.circumstances(witness);
            let message =
                format!("these index sets need {wanted} elements, but there are {actual}{circumstances}");
            Finding::warning(RULE, facts.ast[call].span, message)
        }
    }));
}

/// The wanted index sets, the actual ones, and the circumstances.
fn spelt(facts: &Facts, shapes: &Shapes) -> (String, String, String) {
    (spell_dimensions(&shapes.wanted), spell_dimensions(&shapes.actual), facts.circumstances(&shapes.witness))
}

fn definition(facts: &Facts, target: &str, ty: TypeId, value: ExprId, shapes: &Shapes) -> Finding {
    let (ast, span) = (facts.ast, facts.ast[value].span);
    let (wanted, actual, circumstances) = spelt(facts, shapes);
    let message =
        format!("this array runs over {actual}, but {target} is declared over {wanted}{circumstances}");
    let finding = Finding::warning(RULE, span, message).label(ast[ty].span, "declared here");
    let set = |ty: TypeId| {
        if let TypeKind::Domain(set) = ast[ty].kind { Some(facts.source.text(set)) } else { None }
    };
    match &ast[ty].kind {
        TypeKind::Array { indices, .. }
            if shapes.are_of_one_size()
                && let Some(sets) = indices.iter().map(|it| set(it.ty)).collect::<Option<Vec<_>>>() =>
        {
            let opening = format!("array{}d({}, ", sets.len(), sets.join(", "));
            let edits = vec![Edit::new(span.before(), opening), Edit::new(span.after(), ")")];
            finding.corrective_fix("give it the declared index sets", edits)
        }
        _ => finding.help("MiniZinc stops here: the index sets must be equal"),
    }
}

/// Where no call fits, it is the parameter that is wrong.
fn passed(
    facts: &Facts,
    name: Symbol,
    ty: TypeId,
    argument: ExprId,
    is_always: bool,
    shapes: &Shapes,
) -> Finding {
    let ((wanted, actual, circumstances), quote) = (spelt(facts, shapes), facts.source.quote(argument));
    let message =
        format!("`{name}` is declared over {wanted}, but `{quote}` runs over {actual}{circumstances}");
    let (declared, passed) = (facts.ast[ty].span, facts.ast[argument].span);
    let finding = match is_always {
        true => Finding::warning(RULE, declared, message).label(passed, "it is passed here"),
        false => Finding::warning(RULE, passed, message).label(declared, "declared here"),
    };
    let count = shapes.wanted.len();
    let index_set =
        if count == 1 { "`index_set`".into() } else { format!("`index_set_1of{count}` and so on") };
    finding.help(format!(
        "declare the parameter `array[{}]`, and go through its {index_set}",
        vec!["int"; count].join(", ")
    ))
}

fn pair(facts: &Facts, whole: ExprId, arrays: [ExprId; 2], shapes: &Shapes) -> Finding {
    let ((wanted, actual, circumstances), [one, other]) =
        (spelt(facts, shapes), arrays.map(|it| facts.source.quote(it)));
    let message = format!("`{one}` runs over {wanted}, but `{other}` over {actual}{circumstances}");
    let is_list = |it: ExprId| matches!(facts.ast[it].kind, ExprKind::Array(_) | ExprKind::Comprehension(_));
    let help = match shapes.are_of_one_size() {
        true if arrays.into_iter().any(is_list) => {
            "a list starts at 1: write `[i: ... | i in S]`, or `array1d(S, ...)`"
        }
        true => "the index sets must be equal: `array1d(x)` makes one start at 1",
        false => "the index sets must be equal",
    };
    Finding::warning(RULE, facts.ast[whole].span, message).help(help)
}
