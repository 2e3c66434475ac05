use crate::facts::{Facts, Probe, Range};
use crate::finding::{Edit, Finding};
use crate::syntax::{DeclId, ExprId, ExprKind};

const RULE: &str = "index/value-as-position";

pub fn check(facts: &Facts, out: &mut Vec<Finding>) {
    out.extend(facts.ast.decl_ids().filter_map(|name| misuse(facts, name)));
}

fn misuse(facts: &Facts, name: DeclId) -> Option<Finding> {
    let ast = facts.ast;
    let source = ast[name].generator_source()?;
    let values = facts
        .typing
        .decl(source)
        .filter(|_| facts.typing.of(source).as_array().is_some_and(|it| it.indices.len() == 1))?;
    let mistaken = |&usage: &ExprId| {
        let access = facts.parent(usage)?;
        let ExprKind::Access { array, indices } = &ast[access].kind else { return None };
        let (is_own, array) = (facts.typing.decl(*array) == Some(values), *array);
        let is_mistaken = |probe: &mut Probe| {
            let dimensions =
                probe.dimensions(array).filter(|own| Some(own) == probe.dimensions(source).as_ref())?;
            let last = dimensions.first()?.1 as f64;
            // Values that are declared as positions, such as successors, are meant so, also with a 0 for "none".
            let is_declared_so = probe.domain_range(values).high == last;
            let held = Range::around(&probe.members(source).possible);
            let leaves_it = facts.typing.of(source).has_var() && held.is_finite() && held.high > last;
            Some(!is_declared_so && (is_own || leaves_it))
        };
        // Another array may have the same size only by assumption.
        let answer = || if is_own { facts.roughly(is_mistaken) } else { facts.exactly(is_mistaken)? };
        let is_guarded = || {
            facts.guards(access).iter().any(|guard| {
                facts.mentions(guard.condition).any(|decl| decl == name) && !facts.is_conjunct(*guard)
            })
        };
        (**indices == [usage] && answer()? && (is_own || !is_guarded())).then_some(access)
    };
    let access = facts.uses(name).iter().find_map(mistaken)?;
    let (text, name) = (facts.source.text(source), ast[name].name);
    let message = format!("`{name}` runs over the values of `{text}`, but is used as a position");
    Some(
        Finding::warning(RULE, ast[source].span, message)
            .label(ast[access].span, "used as a position here")
            .corrective_fix(
                "go through its positions",
                vec![Edit::new(ast[source].span, format!("index_set({text})"))],
            ),
    )
}
