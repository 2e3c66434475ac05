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
        Mismatch::Stated { array, sizes, ref shapes } => {
            let message = contrast(facts, shapes, "this array", "the table that the call describes");
            Finding::warning(RULE, facts.ast[array].span, message)
                .label(facts.ast[sizes[shapes.dimension]].span, "stated here")
                .help(
                    "MiniZinc stops here: the table needs a row for each state and a column for each symbol",
                )
        }
        Mismatch::Length { call, counts, is_short, ref witness } => {
            let problem = match counts {
                Some([wanted, actual]) => {
                    format!("these index sets need {wanted} elements, but there are {actual}")
                }
                None if is_short => "there are too few elements for these index sets".into(),
                None => "there are too many elements for these index sets".into(),
            };
            Finding::warning(RULE, facts.ast[call].span, problem + &facts.circumstances(witness))
        }
    }));
}

/// How the actual index sets differ from the wanted ones, in no number that is only assumed.
fn contrast(facts: &Facts, shapes: &Shapes, actual: &str, wanted: &str) -> String {
    let at = shapes.dimension;
    let place = if shapes.wanted.len() > 1 { format!(" in dimension {}", at + 1) } else { String::new() };
    let difference = match shapes.starts {
        _ if !shapes.is_assumed => {
            let [own, other] =
                [&shapes.actual, &shapes.wanted].map(|dimensions| spell_dimensions(dimensions));
            format!("{actual} is indexed by {own}, but {wanted} by {other}")
        }
        Some([other, own]) => format!("{actual} starts at {own}{place}, but {wanted} at {other}"),
        None if shapes.actual[at].0 != shapes.wanted[at].0 => {
            format!("{actual} and {wanted} start at different indices{place}")
        }
        None if shapes.actual[at].1 < shapes.wanted[at].1 => {
            format!("{actual} is shorter{place} than {wanted}")
        }
        None => format!("{actual} is longer{place} than {wanted}"),
    };
    difference + &facts.circumstances(&shapes.witness)
}

fn definition(facts: &Facts, target: &str, ty: TypeId, value: ExprId, shapes: &Shapes) -> Finding {
    let (ast, span) = (facts.ast, facts.ast[value].span);
    let message = contrast(facts, shapes, "this array", target);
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
    let message = contrast(
        facts,
        shapes,
        &format!("`{}`", facts.source.quote(argument)),
        &format!("the parameter `{name}`"),
    );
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
    let [one, other] = arrays.map(|array| format!("`{}`", facts.source.quote(array)));
    let message = contrast(facts, shapes, &other, &one);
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
