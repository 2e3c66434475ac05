use rustc_hash::FxHashSet;

use crate::facts::{Context, Facts, Failure, Partiality, Probe, Renaming, Witness};
use crate::finding::{Finding, Severity};
use crate::syntax::{BinaryOp, DeclId, ExprId};

const RULE: &str = "index/out-of-range";

pub fn check(facts: &Facts, out: &mut Vec<Finding>) {
    let mut told: FxHashSet<(Option<u64>, Result<DeclId, u64>)> = FxHashSet::default();
    for failure in facts.failures().iter().filter(|it| it.idle_guard.is_none()) {
        let Partiality::Index { array, at, index } = failure.partiality else { continue };
        if super::wide_domain::too_wide(facts, failure).is_some() || facts.holds_index_slip(failure.operation)
        {
            continue;
        }
        // An index that is itself undefined has a finding of its own.
        if facts
            .failures()
            .iter()
            .any(|other| other.operation == index && matches!(other.partiality, Partiality::Position { .. }))
        {
            continue;
        }
        let [of_array, of_index] = [array, index].map(|it| facts.fingerprint(it, &Renaming::default()));
        let cause = failure.witness.decisions.first().map(|it| it.0).ok_or(of_index);
        // One note on a variable's domain is enough, however many arrays it indexes.
        let severity = severity(facts, failure);
        if !told.insert(((severity == Severity::Warning || cause.is_err()).then_some(of_array), cause)) {
            continue;
        }
        let witness = &failure.witness;
        let Some(message) = message(facts, witness, array, at, index) else { continue };
        let has_mod =
            facts.ast.subtree(index).any(|it| facts.binary(it).is_some_and(|it| it.0 == BinaryOp::Mod));
        let help = match witness.decisions.is_empty() {
            _ if has_mod => {
                "`a mod n` can be 0, and negative if `a` is; `(a mod n + n) mod n + 1` lies in `1..n`"
            }
            true => "narrow the generator, or leave that iteration out with `where`",
            false => "guard the access with `->` or `if`, or narrow the domain",
        };
        out.push(
            Finding::new(RULE, severity, facts.ast[failure.operation].span, message)
                .labels(facts.consequences(failure.operation, witness))
                .help(help),
        );
    }
}

fn message(facts: &Facts, witness: &Witness, array: ExprId, at: usize, index: ExprId) -> Option<String> {
    let bounds = |probe: &mut Probe| probe.dimensions(array)?.get(at).copied();
    let (first, _) = facts.at(witness, bounds)?;
    let is_below = facts.at(witness, |probe| probe.number(index).high < first as f64);
    let end = facts.for_any_size(witness, |probe| {
        bounds(probe).map(|(first, last)| if is_below { first } else { last })
    });
    let value = facts.for_any_size(witness, |probe| probe.number(index).as_int());
    let has_one_dimension = facts.typing.of(array).as_array().is_some_and(|array| array.indices.len() == 1);
    let dimension = if has_one_dimension { String::new() } else { format!("dimension {} of ", at + 1) };
    let (quote, indexed) = (facts.source.quote(index), format!("{dimension}`{}`", facts.source.quote(array)));
    let verb = if witness.decisions.is_empty() { "is" } else { "can be" };
    let when = facts.circumstances_besides(witness, index);
    let limit = end.map(|end| format!("{} at {end}", if is_below { "starts" } else { "ends" }));
    Some(match (value, limit) {
        _ if facts.typing.of(index).is_set() => {
            format!("the slice `{quote}` reaches outside {indexed}{when}")
        }
        (Some(_), Some(limit)) if facts.mentions(index).next().is_none() => {
            format!("the index is {quote}, and {indexed} {limit}")
        }
        (Some(value), Some(limit)) => {
            let verb = if facts
                .typing
                .decl(index)
                .is_some_and(|decl| facts.ast[decl].generator_source().is_some())
            {
                "reaches"
            } else {
                verb
            };
            format!("the index `{quote}` {verb} {value}{when}, and {indexed} {limit}")
        }
        _ => {
            let place = if is_below { "before the start" } else { "past the end" };
            format!("the index `{quote}` {verb} {place} of {indexed}{}", facts.circumstances(witness))
        }
    })
}

fn severity(facts: &Facts, Failure { operation, witness, partiality, .. }: &Failure) -> Severity {
    // Among alternatives, an element that does not exist just drops out.
    let drops_out = facts.is_alternative(*operation) || is_one_of_the_neighbours(facts, *operation);
    // `x[p + q]` or `x[p + 1]` at the root is the short way to say that the sum is a position.
    let is_sum = matches!(partiality, &Partiality::Index { index, .. } if matches!(facts.binary(index), Some((BinaryOp::Add | BinaryOp::Sub, ..)))
        && !facts.ast.subtree(index).any(|part| matches!(facts.binary(part), Some((BinaryOp::Mod, ..)))));
    let restricts = witness.decisions.len() + usize::from(is_sum) > 1 && witness.context == Context::Root;
    if drops_out || restricts { Severity::Note } else { witness.severity() }
}

/// `m[i + 1] = 1 \/ m[i - 1] = 1` asks for any neighbour that exists.
fn is_one_of_the_neighbours(facts: &Facts, access: ExprId) -> bool {
    let Some(own) =
        facts.nearest_boolean(access).filter(|&own| facts.local_context(own) == Context::Positive)
    else {
        return false;
    };
    let parents = facts.ancestors(own).map(|(parent, _)| parent);
    let whole = parents.take_while(|&parent| matches!(facts.binary(parent), Some((BinaryOp::Or, ..)))).last();
    whole.is_some_and(|whole| {
        facts.failures().iter().any(|other| {
            facts.ast.encloses(whole, other.operation)
                && !facts.ast.encloses(own, other.operation)
                && facts.base(other.operation) == facts.base(access)
        })
    })
}
