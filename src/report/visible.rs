//! Keeps a model's text from acting on the terminal or the log that shows it.

use std::borrow::Cow;

/// `text` on one line, with control characters written as escapes.
pub fn visible(text: &str) -> Cow<'_, str> {
    if !text.chars().any(is_control) {
        return Cow::Borrowed(text);
    }
    let mut shown = String::with_capacity(text.len());
    text.chars().for_each(|character| push_visible(&mut shown, character));
    Cow::Owned(shown)
}

pub(super) fn push_visible(shown: &mut String, character: char) {
    if is_control(character) {
        shown.extend(character.escape_default());
    } else {
        shown.push(character);
    }
}

/// With those that break a line, reorder one or hide in one, and the two that XML forbids.
fn is_control(character: char) -> bool {
    character.is_control()
        || matches!(character, '\u{61C}' | '\u{200B}' | '\u{200E}' | '\u{200F}' | '\u{2028}'..='\u{202E}')
        || matches!(character, '\u{2066}'..='\u{2069}' | '\u{FEFF}' | '\u{FFFE}' | '\u{FFFF}')
}
