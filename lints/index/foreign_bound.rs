use crate::facts::{Facts, Probe};
use crate::finding::{Finding, Severity};
use crate::syntax::{DeclId, ExprId, ExprKind};

const RULE: &str = "index/foreign-bound";
const HELP: &str = "go through the array's own index set, or assert how the two sizes relate";

pub fn check(facts: &Facts, out: &mut Vec<Finding>) {
    out.extend(
        facts
            .ast
            .decl_ids()
            .filter_map(|name| another_length(facts, name).or_else(|| foreign_bound(facts, name))),
    );
}

fn foreign_bound(facts: &Facts, name: DeclId) -> Option<Finding> {
    let ast = facts.ast;
    let (access, at) = facts.unsuited_access(name)?;
    let (source, &ExprKind::Access { array, .. }) = (ast[name].generator_source()?, &ast[access].kind) else {
        return None;
    };
    let whole = facts.parent(source)?;
    let is_explained =
        facts.holds_index_slip(whole) || facts.failures().iter().any(|it| ast.encloses(whole, it.operation));
    let ends = |probe: &mut Probe| {
        Some((probe.members(source).exact()?.bounds()?.1, probe.dimensions(array)?.get(at)?.1))
    };
    // Where a size is missing, the loop only restricts the data. A named set may be a subset on purpose.
    let (own, last) =
        facts.exactly(ends)?.filter(|(own, last)| own != last && facts.typing.decl(source).is_none())?;
    let [set, array] = [source, array].map(|it| facts.source.quote(it));
    // A bound that measures another array was surely meant to measure this one.
    let measures_another = facts.mentions(source).any(|it| facts.typing.of_decl(it).as_array().is_some());
    let severity = if measures_another { Severity::Warning } else { Severity::Note };
    let message = format!(
        "`{set}` ends at {own}, but `{}` only indexes `{array}`, which ends at {last}",
        ast[name].name
    );
    let finding =
        Finding::new(RULE, severity, ast[source].span, message).label(ast[access].span, "the access");
    (!is_explained).then(|| finding.help(HELP))
}

/// `index_set(a)` or `1..length(a)`, for a name that indexes only arrays that are longer than `a`.
fn another_length(facts: &Facts, name: DeclId) -> Option<Finding> {
    let ast = facts.ast;
    let source = ast[name].generator_source()?;
    let measured = facts
        .argument_of(source, "index_set")
        .or_else(|| facts.argument_of(facts.binary(source)?.2, "length"))?;
    let longer = |&usage: &ExprId| {
        let ExprKind::Access { array, indices } = &ast[facts.parent(usage)?].kind else { return None };
        let ends = |probe: &mut Probe| {
            Some((probe.dimensions(measured)?.first()?.1, probe.dimensions(*array)?.first()?.1))
        };
        facts.exactly(ends)?.filter(|it| **indices == [usage] && it.0 < it.1).map(|it| (*array, it))
    };
    let &(array, (own, last)) = facts.uses(name).iter().map(longer).collect::<Option<Vec<_>>>()?.first()?;
    let [set, quoted] = [source, array].map(|it| facts.source.quote(it));
    let message = format!(
        "`{set}` ends at {own}, but `{}` only indexes `{quoted}`, which ends at {last}",
        ast[name].name
    );
    Some(
        Finding::warning(RULE, ast[source].span, message)
            .label(ast[array].span, "its last elements are skipped")
            .help(HELP),
    )
}
