use rustc_hash::FxHashSet;

use crate::facts::{Context, Facts, Failure, Partiality, Renaming};
use crate::finding::{Finding, Severity};
use crate::syntax::{BinaryOp, DeclId};

const RULE: &str = "index/out-of-range";

pub fn check(facts: &Facts, out: &mut Vec<Finding>) {
    let mut told: FxHashSet<(u64, Result<DeclId, u64>)> = FxHashSet::default();
    for failure in facts.failures().iter().filter(|it| it.idle_guard.is_none()) {
        let Partiality::Index { array, at, index } = failure.partiality else { continue };
        if super::wide_domain::too_wide(facts, failure).is_some() || facts.holds_index_slip(failure.operation)
        {
            continue;
        }
        let [of_array, of_index] = [array, index].map(|it| facts.fingerprint(it, &Renaming::default()));
        let cause = failure.witness.decisions.first().map(|it| it.0).ok_or(of_index);
        if !told.insert((of_array, cause)) {
            continue;
        }
        let (witness, source) = (&failure.witness, facts.source);
        let (value, dimensions) = facts.at(witness, |it| (it.number(index).as_int(), it.dimensions(array)));
        let Some((first, last)) = dimensions.and_then(|it| it.get(at).copied()) else { continue };
        // A name's value is among the circumstances.
        let verb = match value.filter(|_| facts.ast.subtree(index).len() > 1 && facts.base(index).is_none()) {
            Some(value) => format!("is {value}, outside"),
            None => "is outside".into(),
        };
        let message = format!(
            "the index `{}` {verb} the {first}..{last} of `{}`{}",
            source.quote(index),
            source.quote(array),
            facts.circumstances(witness)
        );
        let has_mod =
            facts.ast.subtree(index).any(|it| facts.binary(it).is_some_and(|it| it.0 == BinaryOp::Mod));
        let help = match witness.decisions.is_empty() {
            _ if has_mod => {
                "`a mod n` can be 0, and negative if `a` is; `(a mod n + n) mod n + 1` lies in `1..n`"
            }
            true => "narrow the generator, or leave that turn out with `where`",
            false => "guard the access with `->` or `if`, or narrow the domain",
        };
        out.push(
            Finding::new(RULE, severity(facts, failure), facts.ast[failure.operation].span, message)
                .labels(facts.consequences(failure.operation, witness))
                .help(help),
        );
    }
}

fn severity(facts: &Facts, Failure { operation, witness, .. }: &Failure) -> Severity {
    let is_idiom = match witness.decisions.len() {
        // Among alternatives, a neighbour that does not exist just drops out.
        0 => facts.is_alternative(*operation),
        1 => witness.may_be_guarded,
        // `x[p + q]` at the root is the short way to say that `p + q` is a position.
        _ => witness.may_be_guarded || witness.context == Context::Root,
    };
    if is_idiom { Severity::Note } else { Severity::Warning }
}
