//! Characters that word processors and PDFs put in place of those that were typed.

use super::split::{LONGEST_MISQUOTED, closed_string_end, curly_string_end, trivia_end};
use crate::finding::{Edit, Finding};
use crate::source::Span;

pub(super) const STRAY_CHARACTER: &str = "syntax/stray-character";

/// The characters, what to call them, and what was meant.
const LOOK_ALIKES: &[(&str, &str, &str)] = &[
    ("“”„", "a curly quote", "\""),
    ("‘’", "a curly apostrophe", "'"),
    ("\u{a0}\u{2007}\u{202f}", "a no-break space", " "),
    ("\u{2002}\u{2003}\u{2004}\u{2005}\u{2006}\u{2008}\u{2009}\u{200a}\u{3000}", "a special space", " "),
    ("\u{200b}\u{200c}\u{200d}\u{2060}\u{feff}\u{ad}", "an invisible character", ""),
    ("‐‑‒–—−", "a typographic dash", "-"),
    ("×∗", "a multiplication sign", "*"),
    ("…", "an ellipsis", ".."),
    ("ﬀ", "a ligature", "ff"),
    ("ﬁ", "a ligature", "fi"),
    ("ﬂ", "a ligature", "fl"),
    ("ﬃ", "a ligature", "ffi"),
    ("ﬄ", "a ligature", "ffl"),
    ("；", "a full-width semicolon", ";"),
    ("：", "a full-width colon", ":"),
    ("，", "a full-width comma", ","),
    ("（", "a full-width bracket", "("),
    ("）", "a full-width bracket", ")"),
];

fn look_alike(character: char) -> Option<(&'static str, &'static str)> {
    LOOK_ALIKES.iter().find(|it| it.0.contains(character)).map(|it| (it.1, it.2))
}

/// Words to end the message of a syntax error in a file of settings, if a look-alike stands on its line.
pub fn look_alike_in(line: &str) -> String {
    let advice = |character: char| {
        let (name, plain) = look_alike(character)?;
        Some(format!(" (this line has {name}, U+{:04X}; {})", u32::from(character), remedy(plain)))
    };
    line.chars().find_map(advice).unwrap_or_default()
}

fn remedy(plain: &str) -> String {
    match plain {
        "" => "remove it".to_owned(),
        " " => "write a plain space".to_owned(),
        _ => format!("write `{plain}`"),
    }
}

/// The finding for a look-alike at the start of `text`, which lies at `span` and runs to the end of its item.
/// The fix mends the later ones too, since pasted text seldom has just one.
pub(super) fn stray_look_alike(text: &str, span: Span) -> Option<Finding> {
    let first = text.chars().next()?;
    let (name, plain) = look_alike(first)?;
    let place = |at: usize, it: char| {
        Span::new(span.file, span.start as usize + at..span.start as usize + at + it.len_utf8())
    };
    let mend = |at: usize| {
        let character = text[at..].chars().next()?;
        Some(Edit::new(place(at, character), look_alike(character)?.1))
    };
    let edits: Vec<Edit> = outside_strings(text).into_iter().filter_map(mend).collect();
    let message = format!("MiniZinc cannot read {name} (U+{:04X})", u32::from(first));
    Some(Finding::error(STRAY_CHARACTER, place(0, first), message).corrective_fix(remedy(plain), edits))
}

/// Where the characters beyond ASCII stand that are in no comment, string or quoted name, or delimit one.
fn outside_strings(text: &str) -> Vec<usize> {
    let (bytes, mut found, mut at) = (text.as_bytes(), Vec::new(), 0);
    while let Some(character) = text[at..].chars().next() {
        found.extend((!character.is_ascii()).then_some(at));
        let after = at + character.len_utf8();
        let closed_by = |ends: &[char], within: usize| {
            let mut later = text[after..].char_indices().take(within);
            let (offset, end) =
                later.find(|it| ends.contains(&it.1) && !text[..after + it.0].ends_with('\\'))?;
            Some(after + offset + end.len_utf8())
        };
        let end = match character {
            '"' => closed_string_end(bytes, at).or_else(|| closed_by(&['\n', '\r'], usize::MAX)),
            '\'' | '‘' => closed_by(&['\'', '’', '\n', '\r'], LONGEST_MISQUOTED),
            _ => curly_string_end(bytes, at),
        };
        let closing = end.and_then(|end| text[..end].char_indices().next_back());
        found.extend(closing.filter(|it| !it.1.is_ascii()).map(|it| it.0));
        at = end.or_else(|| trivia_end(bytes, at)).unwrap_or(after);
    }
    found
}
