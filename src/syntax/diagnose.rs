//! Says what is wrong with an item that does not parse.

use super::look_alikes::{STRAY_CHARACTER, stray_look_alike};
use super::parser::{Stuck, parse};
use super::split::{closed_string_end, is_word_byte, skip_trivia};
use super::{BinaryOp, is_reserved};
use crate::finding::{Edit, Finding};
use crate::source::Span;

pub(super) const INVALID: &str = "syntax/invalid";

/// What other languages write, with MiniZinc's word for it.
const FOREIGN: &[(&str, &str)] = &[
    ("&&", "/\\"),
    ("and", "/\\"),
    ("||", "\\/"),
    ("or", "\\/"),
    ("<>", "!="),
    ("!", "not"),
    ("minimise", "minimize"),
    ("maximise", "maximize"),
    ("elif", "elseif"),
];

/// `text` is the item at `span`.
pub(super) fn diagnose(text: &str, span: Span, stuck: &Stuck) -> Finding {
    let place = |start: usize, length: usize| {
        Span::new(span.file, span.start as usize + start..span.start as usize + start + length)
    };
    let at = skip_trivia(text.as_bytes(), stuck.offset);
    let token = token_at(text.get(at..).unwrap_or_default());
    let here = place(at, token.len());
    let before = text.get(..at).unwrap_or(text);
    let open = innermost_open(before);
    let expected = expectation(stuck, before, open, token).map(|it| format!("expected {it}, but "));
    let expected = expected.unwrap_or_default();
    let finding = match token.chars().next() {
        None => {
            let last = text.chars().next_back().map_or(0, char::len_utf8);
            Finding::error(INVALID, place(text.len() - last, last), format!("{expected}the item ends here"))
        }
        Some(_) if let Some(stray) = stray_look_alike(&text[at..], place(at, text.len() - at)) => {
            return stray;
        }
        Some(_) if matches!(token, "//" | "#") => {
            return Finding::error(INVALID, here, format!("a comment starts with `%`, not with `{token}`"));
        }
        Some('"') if token.len() == 1 => {
            let line = text[at..].split(['\n', '\r']).next().unwrap_or_default();
            let curly = line.rfind(['“', '”']).map(|it| at + it);
            let stray = curly.and_then(|it| stray_look_alike(&text[it..], place(it, text.len() - it)));
            return stray
                .unwrap_or_else(|| Finding::error(INVALID, here, "this string is not closed on its line"));
        }
        Some(first) if first.is_control() || (!first.is_ascii() && !is_known(token)) => {
            let message = format!("MiniZinc cannot read the character U+{:04X}", u32::from(first));
            return Finding::error(STRAY_CHARACTER, here, message);
        }
        Some(_) if is_reserved(token) && stuck.expects("identifier") && !stuck.expects("integer") => {
            return Finding::error(INVALID, here, format!("`{token}` is a keyword, and cannot be a name"));
        }
        Some(_) => Finding::error(INVALID, here, format!("{expected}found `{token}`")),
    };
    if let Some((_, ours)) = FOREIGN.iter().find(|it| it.0 == token && stuck.expects(it.1)) {
        let text = if token == "!" { "not " } else { ours };
        return Finding::error(INVALID, here, format!("MiniZinc writes `{ours}` for `{token}`"))
            .corrective_fix(format!("write `{ours}`"), vec![Edit::new(here, text)]);
    }
    if token.is_empty() && open.is_none() && is_bare_condition(text) {
        return Finding::error(INVALID, span, "an expression cannot stand alone as an item")
            .corrective_fix("put `constraint` before it", vec![Edit::new(span.before(), "constraint ")]);
    }
    match open {
        Some(open) if is_closing(token) && !stuck.expects("integer") => finding
            .label(place(open.offset, open.token.len()), format!("this `{}` is still open", open.token)),
        _ => finding,
    }
}

/// A lone name is more likely a declaration that was cut short.
fn is_bare_condition(text: &str) -> bool {
    token_at(text) != text && parse(&format!("constraint {text}")).is_some()
}

fn is_closing(token: &str) -> bool {
    matches!(token, "" | ";" | ")" | "]" | "}" | "endif")
}

fn is_known(token: &str) -> bool {
    BinaryOp::from_spelling(token).is_some() || token == "¬" || token.chars().all(char::is_alphabetic)
}

fn expectation(stuck: &Stuck, before: &str, open: Option<Open>, found: &str) -> Option<String> {
    const MOST_TELLING_FIRST: &[(&str, &str)] = &[
        ("satisfy", "`satisfy`, `minimize` or `maximize`"),
        ("solve", "the start of an item"),
        ("bool", "a type"),
        ("with_unit", "an expression"),
        ("identifier", "a name"),
        ("string", "a string"),
    ];
    // After an operand the parser's table allows every closing word, whatever is open.
    if stuck.expects("*") && !stuck.expects("integer") {
        let closing = open.map_or_else(|| after_outermost_operand(before), |it| it.awaits);
        return Some(match closing {
            ":" | "satisfy" => format!("`{closing}`"),
            _ if open.is_some() && is_closing(found) => format!("`{closing}`"),
            ")" | "]" | "|]" | "}" => format!("an operator, `,` or `{closing}`"),
            _ => format!("an operator or `{closing}`"),
        });
    }
    let wanted = MOST_TELLING_FIRST.iter().find(|it| stuck.expects(it.0)).map(|it| it.1);
    let word = || ["of", ":", "in", "{", "[", ";", "("].into_iter().find(|it| stuck.expects(it));
    wanted.map(str::to_owned).or_else(|| word().map(|it| format!("`{it}`")))
}

/// What follows an operand outside all brackets, in the item that starts with `before`.
fn after_outermost_operand(before: &str) -> &'static str {
    match token_at(before) {
        "solve" if !before.contains("imize") => "satisfy",
        "constraint" | "output" | "solve" => ";",
        _ if before.contains(['=', ':']) => ";",
        _ => ":",
    }
}

/// Roughly the token that starts `rest`, for showing.
fn token_at(rest: &str) -> &str {
    let run = |belongs: fn(u8) -> bool| rest.bytes().take_while(|&it| belongs(it)).count();
    let length = match rest.chars().next() {
        None => 0,
        Some('"') => closed_string_end(rest.as_bytes(), 0).unwrap_or(1),
        Some(first) if first.is_ascii_alphanumeric() || first == '_' => run(is_word_byte),
        Some('<' | '>' | '=' | '!' | '&' | '|' | '/' | '\\' | '.' | ':') => {
            run(|it| b"<>=!&|/\\.:-".contains(&it)).min(3)
        }
        Some(first) => first.len_utf8(),
    };
    &rest[..length]
}

/// A bracket or an `if` that has not been closed yet.
#[derive(Clone, Copy)]
struct Open {
    offset: usize,
    token: &'static str,
    awaits: &'static str,
}

fn innermost_open(text: &str) -> Option<Open> {
    const PAIRS: [(&str, &str); 4] = [("(", ")"), ("[", "]"), ("{", "}"), ("if", "then")];
    let (bytes, mut open, mut at, mut in_string) = (text.as_bytes(), Vec::<Open>::new(), 0, false);
    while at < bytes.len() {
        let length = bytes[at..].iter().take_while(|&&it| is_word_byte(it)).count().max(1);
        match (&bytes[at..at + length], open.last_mut()) {
            (b"\\", _) if in_string => at += 1,
            (b"\"", _) => in_string = !in_string,
            _ if in_string => {}
            (b")" | b"]" | b"}" | b"endif", _) => drop(open.pop()),
            (b"|", Some(last)) if last.token == "[" && last.offset + 1 == at => last.awaits = "|]",
            (b"then", Some(last)) => last.awaits = "endif",
            (b"elseif", Some(last)) => last.awaits = "then",
            (found, _) => {
                let pair = PAIRS.iter().find(|it| it.0.as_bytes() == found);
                open.extend(pair.map(|&(token, awaits)| Open { offset: at, token, awaits }));
            }
        }
        at = if in_string { at + length } else { skip_trivia(bytes, at + length) };
    }
    open.pop()
}
