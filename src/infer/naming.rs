//! Readable names for inferred units, from the library's signatures and the model's own words.

use rustc_hash::{FxHashMap, FxHashSet};

use super::solve::Class;
use super::words::words;
use crate::facts::Facts;
use crate::syntax::{is_reserved, quoted_if_needed};
use crate::units::algebra::{Base, Unit};

/// Words that say which value is meant, and not what kind.
const QUALIFIERS: &[&str] = &[
    "min",
    "max",
    "minimum",
    "maximum",
    "total",
    "tot",
    "sum",
    "num",
    "nb",
    "lb",
    "ub",
    "lower",
    "upper",
    "bound",
    "limit",
    "obj",
    "objective",
    "of",
    "per",
    "for",
    "in",
    "to",
    "the",
    "unit",
    "coord",
];

const MOST_READ: usize = 32;

/// A dimension that the model does not declare yet, with its one unit.
#[derive(Clone, PartialEq, Eq)]
pub struct NewUnit {
    pub dimension: String,
    pub name: String,
}

pub struct Namer {
    taken: FxHashSet<String>,
    /// How often each word has been used as a name.
    repeats: FxHashMap<String, usize>,
}

impl Namer {
    pub fn new(facts: &Facts) -> Namer {
        // Enums and sets are units too.
        let sets = facts.ast.top_level_decls().filter(|&it| facts.typing.of_decl(it).is_set());
        let taken = facts.ast.unit_names().chain(sets.map(|it| facts.ast[it].name));
        Namer { taken: taken.map(|it| it.to_string()).collect(), repeats: FxHashMap::default() }
    }

    pub fn name(&mut self, facts: &Facts, class: &Class) -> NewUnit {
        let candidates = candidates(facts, class);
        let free = candidates.iter().find(|it| self.is_free(it));
        let word = free.or(candidates.first()).map_or("amount", String::as_str);
        let mut dimension = word.to_owned();
        while !self.is_free(&dimension) {
            let repeats = self.repeats.entry(word.into()).or_insert(1);
            *repeats += 1;
            dimension = format!("{word}{repeats}");
        }
        let name = format!("{dimension}_unit");
        self.taken.extend([dimension.clone(), name.clone()]);
        NewUnit { dimension, name }
    }

    fn is_free(&self, word: &str) -> bool {
        !is_reserved(word) && !self.taken.contains(word) && !self.taken.contains(&format!("{word}_unit"))
    }
}

/// The best first: a word that members share, the library's word for them, and then any of their words.
fn candidates(facts: &Facts, class: &Class) -> Vec<String> {
    let mut counts = FxHashMap::<String, (usize, usize)>::default();
    // The last word of a name tends to be its kind, as in `setup_time`.
    let all = class.members.iter().flat_map(|&it| words(facts.ast[it].name.as_str()).into_iter().rev());
    for (order, word) in all.filter(|it| !QUALIFIERS.contains(&it.as_str())).enumerate() {
        counts.entry(word).or_insert((0, order)).0 += 1;
    }
    let mut own: Vec<(String, (usize, usize))> = counts.into_iter().collect();
    let names: Vec<String> =
        class.members.iter().take(MOST_READ).map(|&it| facts.ast[it].name.as_str().to_lowercase()).collect();
    for (word, (count, _)) in own.iter_mut().filter(|it| it.0.len() > 3) {
        // `width` is a word of `cellwidth` too.
        *count = names.iter().filter(|it| it.contains(word.as_str())).count().max(*count);
    }
    own.sort_by_key(|(word, (count, order))| (word.len() < 3, usize::MAX - count, *order));
    let shared = own
        .iter()
        .take_while(|(word, (count, _))| word.len() > 2 && 2 * count > class.members.len().max(2))
        .count();
    let mut roles: Vec<&str> =
        class.roles.iter().map(|it| it.as_str().trim_start_matches('$')).filter(|it| *it != "u").collect();
    roles.sort_by_key(|it| it.len() < 3);
    let mut found: Vec<String> = own.into_iter().map(|it| it.0).collect();
    found.splice(shared..shared, roles.first().map(|it| it.to_string()));
    found
}

/// As it is written after `@`. None if one of its unknowns has no name.
pub fn spelling(unit: &Unit, names: &FxHashMap<Base, NewUnit>) -> Option<String> {
    let (mut above, mut below) = (Vec::new(), Vec::new());
    for &(base, exponent) in unit.powers() {
        let name = match base {
            Base::Basic(name) => quoted_if_needed(name.as_str()).into_owned(),
            _ => names.get(&base)?.name.clone(),
        };
        let power = if exponent.abs() == 1 { name } else { format!("{name}^{}", exponent.abs()) };
        if exponent > 0 { above.push(power) } else { below.push(power) }
    }
    above.sort();
    below.sort();
    below.insert(0, if above.is_empty() { "1".into() } else { above.join("*") });
    Some(below.join("/"))
}
