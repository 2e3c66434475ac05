//! MiniZinc's dialect of JSON, as a tree with spans.

use crate::finding::{Edit, Finding};
use crate::source::{FileId, Span};
use crate::syntax::diagnose::INVALID;
use crate::syntax::look_alikes::stray_look_alike;
use crate::syntax::{Symbol, TOO_DEEP};

/// Bounds the recursion.
const MAX_DEPTH: usize = 128;

pub(super) struct Json {
    pub span: Span,
    pub kind: Kind,
}

pub(super) enum Kind {
    /// Reported already.
    Refused,
    Null,
    Bool(bool),
    Int(i32),
    /// An integer beyond 32 bits, as the nearest one within them.
    Clamped(i32),
    Float(f64),
    String(Box<str>),
    List(Box<[Json]>),
    /// `{"set": [...]}`, whose lists are ranges.
    Set(Box<[Json]>),
    Object(Box<[Entry]>),
}

pub(super) struct Entry {
    pub key: Symbol,
    pub key_span: Span,
    pub value: Json,
}

impl Json {
    pub fn get(&self, key: &str) -> Option<&Json> {
        let Kind::Object(entries) = &self.kind else { return None };
        entries.iter().find(|entry| entry.key == key).map(|entry| &entry.value)
    }

    pub fn as_list(&self) -> Option<&[Json]> {
        if let Kind::List(elements) = &self.kind { Some(elements) } else { None }
    }

    pub fn as_str(&self) -> Option<&str> {
        if let Kind::String(text) = &self.kind { Some(text) } else { None }
    }

    /// Whether it is an object with the keys of an enum's member, and no others.
    pub fn is_enum_object(&self) -> bool {
        matches!(&self.kind, Kind::Object(entries)
            if entries.iter().all(|entry| matches!(entry.key.as_str(), "e" | "c" | "i")))
    }

    fn is_number(&self) -> bool {
        matches!(self.kind, Kind::Int(_) | Kind::Clamped(_) | Kind::Float(_))
    }
}

/// None after a fault that leaves the rest of the text in doubt. Well-formed JSON that MiniZinc refuses is
/// reported too, and reading goes on.
pub(super) fn parse(file: FileId, text: &str, findings: &mut Vec<Finding>) -> Option<Json> {
    let mut parser = Parser { file, text, at: 0, findings, plus_signs: Vec::new() };
    let json = parser.value(0)?;
    if parser.peek().is_some() {
        return parser.unexpected("the end of the file");
    }
    parser.report_plus_signs();
    Some(json)
}

struct Parser<'a> {
    file: FileId,
    text: &'a str,
    at: usize,
    findings: &'a mut Vec<Finding>,
    /// Those of exponents. A program writes them throughout a file, so they make one finding.
    plus_signs: Vec<Span>,
}

impl Parser<'_> {
    fn rest(&self) -> &[u8] {
        &self.text.as_bytes()[self.at..]
    }

    fn span_from(&self, start: usize) -> Span {
        Span::new(self.file, start..self.at)
    }

    /// The first byte of the next token.
    fn peek(&mut self) -> Option<u8> {
        self.skip(|byte| matches!(byte, b' ' | b'\t' | b'\r' | b'\n'));
        self.rest().first().copied()
    }

    fn skip(&mut self, is_skipped: impl Fn(u8) -> bool) -> usize {
        let count = self.rest().iter().take_while(|&&byte| is_skipped(byte)).count();
        self.at += count;
        count
    }

    /// Takes the text if it comes next, with no space before it.
    fn eat(&mut self, text: &str) -> bool {
        let is_next = self.rest().starts_with(text.as_bytes());
        self.at += if is_next { text.len() } else { 0 };
        is_next
    }

    fn eat_token(&mut self, token: &str) -> bool {
        self.peek().is_some() && self.eat(token)
    }

    fn fail<T>(&mut self, finding: Finding) -> Option<T> {
        self.findings.push(finding);
        None
    }

    fn refuse(&mut self, span: Span, message: &str, help: &str) -> Kind {
        self.findings.push(Finding::error(INVALID, span, message).help(help));
        Kind::Refused
    }

    fn unexpected<T>(&mut self, expected: &str) -> Option<T> {
        let rest = &self.text[self.at..];
        if let Some(stray) = stray_look_alike(rest, Span::new(self.file, self.at..self.text.len())) {
            return self.fail(stray);
        }
        let found = &rest[..rest.chars().next().map_or(0, char::len_utf8)];
        let cause = match rest.as_bytes() {
            _ if self.text.trim().is_empty() => "the file is empty".into(),
            [] => format!("expected {expected}, but the file ends here"),
            [b'/', b'/' | b'*', ..] | [b'%' | b'#', ..] => "JSON has no comments".into(),
            [b'`', b'`', b'`', ..] => "remove the Markdown fence around it".into(),
            [b'\'', ..] => "JSON puts a string in double quotes".into(),
            _ if ["NaN", "Inf"].iter().any(|word| rest.starts_with(word)) => {
                "JSON has only finite numbers".into()
            }
            _ if ["True", "False", "None"].iter().any(|word| rest.starts_with(word)) => {
                "JSON writes `true`, `false` and `null`".into()
            }
            _ => format!("expected {expected}, but found `{found}`"),
        };
        let span = Span::new(self.file, self.at..self.at + found.len());
        self.fail(Finding::error(INVALID, span, format!("MiniZinc cannot read this JSON: {cause}")))
    }

    fn value(&mut self, depth: usize) -> Option<Json> {
        let (first, start) = (self.peek(), self.at);
        let kind = match first {
            Some(b'[' | b'{') if depth >= MAX_DEPTH => {
                let message = format!("this JSON nests more than {MAX_DEPTH} deep, so it is not checked");
                return self.fail(Finding::error(TOO_DEEP, Span::new(self.file, start..start + 1), message));
            }
            Some(b'-' | b'0'..=b'9') => self.number()?,
            Some(b'"') => Kind::String(self.string()?.into()),
            _ if self.eat("[") => self.list(depth)?,
            _ if self.eat("{") => self.object(start, depth)?,
            _ if self.eat("true") => Kind::Bool(true),
            _ if self.eat("false") => Kind::Bool(false),
            _ if self.eat("null") => Kind::Null,
            _ => return self.unexpected("a value"),
        };
        Some(Json { span: self.span_from(start), kind })
    }

    /// MiniZinc allows `007`, `1.` and `-.5`.
    fn number(&mut self) -> Option<Kind> {
        let (start, is_negative) = (self.at, self.eat("-"));
        let mut digits = self.skip(|byte| byte.is_ascii_digit());
        let whole_end = self.at;
        if self.eat(".") {
            digits += self.skip(|byte| byte.is_ascii_digit());
        }
        if digits > 0 && (self.eat("e") || self.eat("E")) {
            if !self.eat("-") && self.eat("+") {
                self.plus_signs.push(self.span_from(self.at - 1));
            }
            digits = self.skip(|byte| byte.is_ascii_digit());
        }
        if digits == 0 {
            return self.unexpected("a digit");
        }
        let written = &self.text[start..self.at];
        Some(if self.at == whole_end {
            written.parse().map_or(Kind::Clamped(if is_negative { i32::MIN } else { i32::MAX }), Kind::Int)
        } else if let Some(value) = written.parse().ok().filter(|value: &f64| value.is_finite()) {
            Kind::Float(value)
        } else {
            self.refuse(
                self.span_from(start),
                "this number is too large for a float",
                "floats end near 1.8e308",
            )
        })
    }

    fn report_plus_signs(&mut self) {
        let Some(&first) = self.plus_signs.first() else { return };
        let mut message = "MiniZinc cannot read a `+` in the exponent of a JSON number".to_owned();
        if self.plus_signs.len() > 1 {
            message += &format!(", and this file has {} of them", self.plus_signs.len());
        }
        let edits = self.plus_signs.iter().map(|&sign| Edit::new(sign, "")).collect();
        self.findings.push(Finding::error(INVALID, first, message).corrective_fix("remove the `+`", edits));
    }

    /// MiniZinc allows control characters, and keeps the backslash of an escape that it does not know.
    fn string(&mut self) -> Option<String> {
        let (opening, mut string) = (Span::new(self.file, self.at..self.at + 1), String::new());
        self.at += 1;
        loop {
            let start = self.at;
            self.skip(|byte| byte != b'"' && byte != b'\\');
            string.push_str(&self.text[start..self.at]);
            if self.eat("\"") {
                return Some(string);
            }
            if !self.eat("\\") {
                return self.fail(Finding::error(INVALID, opening, "this string is not closed"));
            }
            let escapes = [("n", '\n'), ("t", '\t'), ("\"", '"'), ("\\", '\\'), ("/", '/')];
            string.push(match escapes.into_iter().find(|(letter, _)| self.eat(letter)) {
                Some((_, character)) => character,
                None if self.eat("u") => self.code_point()?,
                None => '\\',
            });
        }
    }

    /// The `\u` has been read.
    fn code_point(&mut self) -> Option<char> {
        let mut units = vec![self.code_unit()?];
        if (0xD800..0xDC00).contains(&units[0]) {
            if !self.eat("\\u") {
                return self.unexpected("the second `\\u` of a surrogate pair");
            }
            units.push(self.code_unit()?);
        }
        char::decode_utf16(units).next().map(|decoded| decoded.unwrap_or(char::REPLACEMENT_CHARACTER))
    }

    fn code_unit(&mut self) -> Option<u16> {
        let digits = self.text.get(self.at..self.at + 4);
        let Some(unit) = digits.and_then(|digits| u16::from_str_radix(digits, 16).ok()) else {
            return self.unexpected("four hexadecimal digits after `\\u`");
        };
        self.at += 4;
        Some(unit)
    }

    /// The `[` has been read. To MiniZinc, the commas of a list are mere spacing.
    fn list(&mut self, depth: usize) -> Option<Kind> {
        let mut elements = Vec::new();
        while !self.eat_token("]") {
            if matches!(self.peek(), None | Some(b'}' | b':')) {
                return self.unexpected("`,` or `]`");
            }
            if !self.eat(",") {
                elements.push(self.value(depth + 1)?);
            }
        }
        Some(Kind::List(elements.into()))
    }

    /// The `{` at `start` has been read.
    fn object(&mut self, start: usize, depth: usize) -> Option<Kind> {
        if self.eat_token("}") {
            let help = match depth {
                0 => "give at least one key, or leave the file out",
                _ => "leave it out; an empty set is written `{\"set\": []}`",
            };
            return Some(self.refuse(
                self.span_from(start),
                "MiniZinc cannot read an empty JSON object",
                help,
            ));
        }
        let mut entries = vec![self.entry(depth)?];
        while self.eat_token(",") {
            let comma = self.span_from(self.at - 1);
            if self.peek() == Some(b'}') {
                let finding = Finding::error(INVALID, comma, "a comma cannot end a JSON object");
                self.findings.push(finding.corrective_fix("remove it", vec![Edit::new(comma, "")]));
                break;
            }
            entries.push(self.entry(depth)?);
        }
        if !self.eat_token("}") {
            return self.unexpected("`,` or `}`");
        }
        let is_set = depth > 0 && entries.iter().any(|entry| entry.key == "set");
        Some(if is_set { self.set(self.span_from(start), entries) } else { Kind::Object(entries.into()) })
    }

    fn entry(&mut self, depth: usize) -> Option<Entry> {
        if self.peek() != Some(b'"') {
            return self.unexpected("a key in double quotes");
        }
        let start = self.at;
        let (key, key_span) = (Symbol::new(&self.string()?), self.span_from(start));
        if !self.eat_token(":") {
            return self.unexpected("`:`");
        }
        Some(Entry { key, key_span, value: self.value(depth + 1)? })
    }

    /// MiniZinc checks a set even under a key that it ignores.
    fn set(&mut self, span: Span, entries: Vec<Entry>) -> Kind {
        const FORM: &str = "a set is written `{\"set\": [1, 2, [5, 9]]}` or `{\"set\": [\"A\", \"B\"]}`";
        let Ok([Entry { value: Json { kind: Kind::List(members), .. }, .. }]) =
            <[Entry; 1]>::try_from(entries)
        else {
            return self.refuse(
                span,
                "an object with the key `set` must hold one list and nothing else",
                FORM,
            );
        };
        let form = |member: &Json| (member.as_str().is_some(), member.is_enum_object());
        let problem = |member: &Json| match &member.kind {
            Kind::List(ends) if ends.len() != 2 || !ends.iter().all(Json::is_number) => {
                Some("a range in a JSON set must be two numbers")
            }
            Kind::Null | Kind::Set(_) | Kind::Object(_) if !member.is_enum_object() => {
                Some("this cannot be a member of a set")
            }
            _ => (form(member) != form(&members[0]))
                .then_some("the members of a JSON set must all be written alike"),
        };
        match members.iter().find_map(|member| Some((member.span, problem(member)?))) {
            Some((span, message)) => self.refuse(span, message, FORM),
            None => Kind::Set(members),
        }
    }
}
