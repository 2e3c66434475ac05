//! The words of a name. They break ties and name units, and are never the only evidence.

use super::signature::Place;

const POINT_WORDS: &[&str] = &[
    "start", "begin", "origin", "arrival", "arrive", "release", "end", "finish", "first", "position", "pos",
    "coord", "coor", "left", "top", "s", "x", "y", "xs", "ys", "o",
];
const LENGTH_WORDS: &[&str] = &[
    "duration",
    "dur",
    "length",
    "len",
    "width",
    "wid",
    "height",
    "size",
    "span",
    "processing",
    "d",
    "w",
    "h",
    "dx",
    "dy",
];

/// In lower case and in the singular: `maxStart_times2` has `max`, `start` and `time`.
pub fn words(name: &str) -> Vec<String> {
    let (mut found, mut previous) = (Vec::<String>::new(), '_');
    for letter in name.chars() {
        if letter.is_ascii_alphabetic() {
            let starts_word =
                !previous.is_ascii_alphabetic() || (previous.is_lowercase() && letter.is_uppercase());
            match found.last_mut().filter(|_| !starts_word) {
                Some(word) => word.push(letter.to_ascii_lowercase()),
                None => found.push(letter.to_ascii_lowercase().into()),
            }
        }
        previous = letter;
    }
    for word in found.iter_mut().filter(|it| it.len() > 3 && it.ends_with('s')) {
        if !["ss", "us", "is", "ies"].iter().any(|ending| word.ends_with(ending)) {
            word.pop();
        }
    }
    found
}

/// The place that a name suggests. A whole word outranks a letter.
pub fn suggested_place(name: &str) -> Option<Place> {
    let words = words(name);
    let longest = |list: &[&str]| {
        let fits = |known: &&&str| {
            words.iter().any(|word| word == **known || (known.len() > 4 && word.contains(**known)))
        };
        list.iter().filter(fits).map(|it| it.len().min(3)).max()
    };
    match longest(POINT_WORDS).cmp(&longest(LENGTH_WORDS)) {
        std::cmp::Ordering::Greater => Some(Place::Coordinate),
        std::cmp::Ordering::Less => Some(Place::Difference),
        std::cmp::Ordering::Equal => None,
    }
}

/// Whether `other` has a word of `name` that `rival` lacks, as `cellheight` has of `height` against `width`.
pub fn sides_with(other: &str, name: &str, rival: &str) -> bool {
    let (theirs, rivals) = (words(other), words(rival));
    let is_shared =
        |word: &String| theirs.iter().any(|it| it == word || (word.len() > 3 && it.contains(word.as_str())));
    let tells = |word: &&String| word.len() > 1 || ["x", "y", "z"].contains(&word.as_str());
    words(name).iter().filter(tells).filter(|it| !rivals.contains(it)).any(is_shared)
}
