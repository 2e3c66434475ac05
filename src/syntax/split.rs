//! Cuts a text into items at its semicolons, without parsing it.
//!
//! Parsing one item at a time keeps a syntax error inside its item and the parser's tree small.
//! The build script uses this file too, so it depends on nothing.

use std::ops::Range;

/// The text of one item, from its first token to its last.
pub struct Chunk {
    pub range: Range<usize>,
    /// Opening brackets less closing ones.
    pub unclosed: i64,
    /// The deepest nesting of brackets.
    pub depth: i64,
}

#[derive(Default)]
pub struct Split {
    pub chunks: Vec<Chunk>,
    /// Comments that start `%@`, `/*@` or `/** `, which can carry meaning.
    pub marked_comments: Vec<Range<usize>>,
}

pub fn split(text: &str) -> Split {
    let (first_try, unclosed_lets) = scan(text.as_bytes(), &[]);
    if unclosed_lets.is_empty() { first_try } else { scan(text.as_bytes(), &unclosed_lets).0 }
}

/// Also returns where a `let {` is never closed. Given those places, it ends such a `let` at a
/// semicolon that unindented text follows.
fn scan(text: &[u8], unclosed_lets: &[usize]) -> (Split, Vec<usize>) {
    let mut split = Split::default();
    let mut open: Option<Chunk> = None;
    // Each open brace, with its place if it belongs to a `let`.
    let mut braces: Vec<Option<usize>> = Vec::new();
    // The bracket depth at which each interpolated string goes on.
    let mut interpolations: Vec<i64> = Vec::new();
    let (mut at, mut after_let) = (0, false);
    while let Some(&byte) = text.get(at) {
        let start = at;
        if let Some(end) = trivia_end(text, at) {
            if is_marked(&text[at..end]) {
                split.marked_comments.push(at..end);
            }
            at = end;
            continue;
        }
        at += 1;
        let chunk = open.get_or_insert(Chunk { range: start..start, unclosed: 0, depth: 0 });
        let mut ends_item = false;
        match byte {
            b';' => {
                ends_item = match braces.last() {
                    Some(Some(brace)) => {
                        unclosed_lets.binary_search(brace).is_ok() && next_is_unindented(text, at)
                    }
                    _ => true,
                }
            }
            b'"' | b')' if byte == b'"' || interpolations.last() == Some(&chunk.unclosed) => {
                if byte == b')' {
                    interpolations.pop();
                }
                let stop;
                (at, stop) = string_end(text, at);
                match stop {
                    StringStop::Quote => {}
                    StringStop::Interpolation => interpolations.push(chunk.unclosed),
                    StringStop::LineEnd => ends_item = text[start..at].trim_ascii_end().ends_with(b";"),
                }
            }
            b'\'' => {
                let length = text[at..].iter().position(|it| matches!(it, b'\'' | b'\n' | b'\r'));
                at += length.filter(|length| text[at + length] == b'\'').map_or(0, |length| length + 1);
            }
            b'(' | b'[' | b'{' => {
                chunk.unclosed += 1;
                chunk.depth = chunk.depth.max(chunk.unclosed);
                if byte == b'{' {
                    braces.push(after_let.then_some(start));
                }
            }
            b')' | b']' | b'}' => {
                chunk.unclosed -= 1;
                if byte == b'}' {
                    braces.pop();
                }
            }
            0xE2 if let Some(end) = curly_string_end(text, start) => at = end,
            _ if is_word_byte(byte) => at += text[at..].iter().take_while(|&&it| is_word_byte(it)).count(),
            _ => {}
        }
        after_let = &text[start..at] == b"let";
        if byte != b';' || !ends_item {
            chunk.range.end = at;
        }
        if ends_item {
            split.chunks.extend(open.take());
            braces.clear();
            interpolations.clear();
        }
    }
    split.chunks.extend(open);
    (split, braces.into_iter().flatten().collect())
}

#[inline]
pub fn is_word_byte(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || byte == b'_'
}

/// The end of the blank or the comment that starts at `at`, if one does.
pub fn trivia_end(text: &[u8], at: usize) -> Option<usize> {
    let rest = text.get(at..)?;
    let length = match rest {
        [b' ' | b'\t' | b'\n' | b'\r' | b'\x0c', ..] => 1,
        [b'%', ..] => rest.iter().position(|it| matches!(it, b'\n' | b'\r')).unwrap_or(rest.len()),
        // MiniZinc lets the end of the file close a comment.
        [b'/', b'*', inside @ ..] => {
            inside.windows(2).position(|it| it == b"*/").map_or(rest.len(), |it| it + 4)
        }
        _ => return None,
    };
    Some(at + length)
}

/// The start of the first token at or after `at`.
pub fn skip_trivia(text: &[u8], mut at: usize) -> usize {
    while let Some(end) = trivia_end(text, at) {
        at = end;
    }
    at
}

/// A pasted quote's partner is sought only so far, or a line full of lone ones would take quadratic time.
pub const LONGEST_MISQUOTED: usize = 1000;

/// The end of a string in curly quotes that starts here. It is a mistake, but one, whatever it holds.
pub fn curly_string_end(text: &[u8], start: usize) -> Option<usize> {
    let is_curly = |at: usize| matches!(text[at..], [0xE2, 0x80, 0x9C..=0x9E, ..]);
    if !is_curly(start) {
        return None;
    }
    let line =
        (start + 3..text.len()).take(LONGEST_MISQUOTED).take_while(|&at| !matches!(text[at], b'\n' | b'\r'));
    line.filter(|&at| text[at - 1] != b'\\')
        .find_map(|at| if is_curly(at) { Some(at + 3) } else { (text[at] == b'"').then_some(at + 1) })
}

pub fn is_marked(trivia: &[u8]) -> bool {
    match trivia {
        [b'%', b'@', ..] | [b'/', b'*', b'@', ..] => true,
        [b'/', b'*', b'*', next, ..] => !matches!(next, b'*' | b'/'),
        _ => false,
    }
}

fn next_is_unindented(text: &[u8], at: usize) -> bool {
    matches!(text[skip_trivia(text, at) - 1], b'\n' | b'\r')
}

enum StringStop {
    Quote,
    Interpolation,
    LineEnd,
}

fn string_end(text: &[u8], mut at: usize) -> (usize, StringStop) {
    loop {
        match text[at..] {
            [] | [b'\n' | b'\r', ..] => return (at, StringStop::LineEnd),
            [b'"', ..] => return (at + 1, StringStop::Quote),
            [b'\\', b'(', ..] => return (at + 2, StringStop::Interpolation),
            [b'\\', b'\\' | b'"', ..] => at += 2,
            _ => at += 1,
        }
    }
}

/// The end of the string that starts here, interpolations and all, if it is closed on its line.
pub fn closed_string_end(text: &[u8], start: usize) -> Option<usize> {
    let mut at = start + 1;
    loop {
        match string_end(text, at) {
            (end, StringStop::Quote) => return Some(end),
            (end, StringStop::Interpolation) => at = end,
            (_, StringStop::LineEnd) => return None,
        }
    }
}
