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

const MINISEARCH: &str = "is MiniSearch, an extension that MiniZinc cannot parse";

/// Whether the error is about that extension, whose models include a library that MiniZinc lacks.
pub fn is_about_minisearch(finding: &Finding) -> bool {
    finding.rule == INVALID && finding.message.ends_with(MINISEARCH)
}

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
        Some(_) if token == "search" && token_at(text) == "solve" => {
            return Finding::error(INVALID, here, format!("`solve search` {MINISEARCH}"));
        }
        // Only a function's body can be MiniSearch. Elsewhere `:=` is a habit from other languages.
        Some(_)
            if token_at(text) == "function" && (token == ":=" || (token == "=" && before.ends_with(':'))) =>
        {
            return Finding::error(INVALID, here, format!("assignment with `:=` {MINISEARCH}"));
        }
        Some('|') if token == "|" && stuck.expects("integer") => {
            return Finding::error(INVALID, here, format!("{expected}found `|`")).help(
                "a 2-d array is written `[| 1, 2 | 3, 4 |]`, with no space in `[|` and one `|` between rows",
            );
        }
        Some(',') if open.is_some_and(|open| open.token == INTERPOLATION) => {
            return Finding::error(INVALID, here, "`\\( )` in a string takes one expression")
                .help("give each value its own, as in `\\(a), \\(b)`");
        }
        Some(_) if let Some(advice) = advice_on_cast(token, &text[at + token.len()..]) => {
            return Finding::error(INVALID, here, format!("`{token}` is a type, and cannot be called"))
                .help(advice);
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
        return Finding::error(INVALID, span, "an expression on its own is not an item")
            .corrective_fix("put `constraint` before it", vec![Edit::new(span.before(), "constraint ")]);
    }
    match open {
        Some(open) if is_closing(token) && !stuck.expects("integer") => finding
            .label(place(open.offset, open.token.len()), format!("this `{}` is still open", open.token)),
        _ => finding,
    }
}

/// For a type that is called as a function, as other languages convert values.
fn advice_on_cast(token: &str, rest: &str) -> Option<&'static str> {
    let advice = match token {
        "int" => "convert a float with `floor`, `round` or `ceil`, and a Boolean with `bool2int`",
        "float" => "convert an integer with `int2float`, or leave it to MiniZinc, which does so where needed",
        "bool" => "compare the value, as in `x != 0`",
        "string" => "convert a value with `show`",
        _ => return None,
    };
    rest.trim_start().starts_with('(').then_some(advice)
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

const INTERPOLATION: &str = "\\(";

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
            (b"\\", _) if in_string => {
                if bytes.get(at + 1) == Some(&b'(') {
                    open.push(Open { offset: at, token: INTERPOLATION, awaits: ")" });
                    in_string = false;
                }
                at += 1;
            }
            (b"\"", _) => in_string = !in_string,
            _ if in_string => {}
            (b")" | b"]" | b"}" | b"endif", _) => {
                in_string = open.pop().is_some_and(|closed| closed.token == INTERPOLATION);
            }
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
