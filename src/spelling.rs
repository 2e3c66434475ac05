//! Guesses what a misspelt name was meant to be.

/// For a short list, in which something is surely meant. Also compares with each name's last part, since people leave out a rule's group.
pub fn nearest<'a>(given: &str, names: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let likeness = |name: &str| {
        let bare = name.rsplit('/').next().unwrap_or(name);
        strsim::normalized_damerau_levenshtein(given, name)
            .max(strsim::normalized_damerau_levenshtein(given, bare))
    };
    names.into_iter().max_by(|a, b| likeness(a).total_cmp(&likeness(b)))
}

/// One letter is missing, extra or wrong, or two are swapped, at most.
pub fn is_slip_for(given: &str, name: &str) -> bool {
    strsim::damerau_levenshtein(given, name) <= 1
}

/// The candidate that a typo could have made `name` of. The first wins among equals.
pub fn meant_by<'a>(name: &str, candidates: impl Iterator<Item = &'a str>) -> Option<&'a str> {
    // A distance takes the product of two lengths, and nobody types a longer name.
    const LONGEST: usize = 100;
    if name.len() > LONGEST {
        return None;
    }
    let allowed = name.len() / 3;
    let lower = name.to_lowercase();
    let close = candidates.filter(|it| it.len().abs_diff(name.len()) <= allowed);
    let scored = close.map(|it| (strsim::osa_distance(&lower, &it.to_lowercase()), it));
    scored.filter(|it| it.0 <= allowed).min_by_key(|it| it.0).map(|it| it.1)
}
