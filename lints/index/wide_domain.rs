use rustc_hash::FxHashSet;

use crate::facts::{Context, Facts, Failure, Partiality, Range};
use crate::finding::{Edit, Finding, Severity};
use crate::syntax::{DeclId, ExprId};

const RULE: &str = "index/wide-domain";

/// The decision that is the index, and its domain, where that is at fault. A domain with just one value below
/// the array has it on purpose, for "none", and then it is the access that lacks a guard.
pub fn too_wide(facts: &Facts, failure: &Failure) -> Option<(DeclId, ExprId)> {
    let Partiality::Index { array, at, index } = failure.partiality else { return None };
    let [(decl, read_at, value)] = failure.witness.decisions[..] else { return None };
    let domain = facts.ast.domain_of(decl)?;
    let &(first, _) = facts.at(&failure.witness, |it| it.dimensions(array))?.get(at)?;
    let is_none_value = value == first - 1 || facts.is_compared_with(decl, Range::from(value));
    (read_at == index && !is_none_value && failure.idle_guard.is_none() && failure.witness.calls.is_empty())
        .then_some((decl, domain))
}

pub fn check(facts: &Facts, out: &mut Vec<Finding>) {
    let mut reported: FxHashSet<DeclId> = FxHashSet::default();
    for failure in facts.failures() {
        let Partiality::Index { array, at, .. } = failure.partiality else { continue };
        let Some((decl, domain)) = too_wide(facts, failure) else { continue };
        if facts.holds_index_slip(failure.operation) || !reported.insert(decl) {
            continue;
        }
        let (witness, source) = (&failure.witness, facts.source);
        let message = format!(
            "the domain of `{}` is wider than `{}`, which it indexes: the access is undefined{}",
            facts.ast[decl].name,
            source.quote(array),
            facts.circumstances(witness)
        );
        // At the root the access just narrows the domain, which modellers rely on.
        let is_relied_on = witness.context == Context::Root && !facts.typing.of(failure.operation).is_bool();
        let severity = if is_relied_on || facts.is_alternative(failure.operation) {
            Severity::Note
        } else {
            witness.severity()
        };
        let mut finding = Finding::new(RULE, severity, facts.ast[domain].span, message)
            .labels(facts.consequences(failure.operation, witness));
        let written = facts.dimension(array, at).and_then(|it| it.set).map(|it| source.text(it));
        finding = match written
            .filter(|_| severity == Severity::Warning)
            .filter(|it| !it.is_empty() && facts.typing.decl(array).is_some_and(|it| facts.is_top_level(it)))
        {
            Some(set) => finding.corrective_fix(
                format!("declare it over `{set}`"),
                vec![Edit::new(facts.ast[domain].span, set)],
            ),
            None => finding.help("declare it over the array's index set, or guard the access"),
        };
        out.push(finding);
    }
}
