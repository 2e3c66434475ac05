//! Names in messages: what a misspelt one was meant to be, and lists of them.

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

/// The candidate that a typo could have made `name` of. Case counts only to break a tie.
pub fn meant_by<'a>(name: &str, candidates: impl Iterator<Item = &'a str>) -> Option<&'a str> {
    // A distance takes the product of two lengths, and nobody types a longer name.
    const LONGEST: usize = 100;
    if name.len() > LONGEST {
        return None;
    }
    let allowed = (name.len() / 3).min(3);
    let lower = name.to_lowercase();
    let close = candidates.filter(|it| it.len().abs_diff(name.len()) <= allowed);
    let scored = close.map(|it| (strsim::osa_distance(&lower, &it.to_lowercase()), it));
    let within = scored.filter(|&(distance, _)| distance <= allowed);
    within
        .min_by_key(|&(distance, other)| (distance, strsim::osa_distance(name, other)))
        .map(|(_, other)| other)
}

/// Whether `name` is one typo away from `meant` and from no other candidate, so that a fix may write `meant`.
pub fn is_clearly<'a>(name: &str, meant: &str, mut candidates: impl Iterator<Item = &'a str>) -> bool {
    // Short names, and names such as `cost1` and `cost2`, are one letter apart on purpose.
    const SHORTEST: usize = 4;
    let without_digits = |text: &str| text.replace(|letter: char| letter.is_ascii_digit(), "");
    let is_close = |other: &str| {
        other.len().abs_diff(name.len()) <= 1 && is_slip_for(&name.to_lowercase(), &other.to_lowercase())
    };
    name.len().max(meant.len()) >= SHORTEST
        && is_close(meant)
        && without_digits(name) != without_digits(meant)
        && candidates.all(|other| other == meant || !is_close(other))
}

/// As "field `a`", or "fields `a`, `b` and `c`". A long list ends in a count.
pub fn listed<'a>(noun: &str, names: impl Iterator<Item = &'a str>) -> String {
    const MOST_SHOWN: usize = 4;
    let mut parts: Vec<String> = names.map(|name| format!("`{name}`")).collect();
    if parts.len() > MOST_SHOWN {
        let others = parts.drain(MOST_SHOWN - 1..).count();
        parts.push(format!("{others} more"));
    }
    match parts.split_last() {
        Some((last, first)) if !first.is_empty() => format!("{noun}s {} and {last}", first.join(", ")),
        _ => format!("{noun} {}", parts.concat()),
    }
}
