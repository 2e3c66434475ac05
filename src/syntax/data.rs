//! A direct scanner for the literals that fill data files, many times faster than the grammar.
//!
//! On anything unusual it gives up, and the grammar reads the item.

use super::diagnose::INVALID;
use super::split::{is_word_byte, skip_trivia};
use super::*;
use crate::finding::Finding;
use crate::source::Span;

/// Literals nest a few levels at most; this only bounds the recursion.
const MAX_DEPTH: usize = 32;

/// A shorter set keeps a node for each member, where rules can see it.
const FEWEST_PACKED_MEMBERS: usize = 8;

/// Reads `name = literal`, the item at `span`. Returns false, with the tree unchanged, on anything else.
pub(super) fn read_assignment(ast: &mut Ast, span: Span, text: &str) -> bool {
    let exprs_before = ast.exprs.len();
    match (Scanner { ast, item: span, text, at: 0 }).assignment() {
        Some(kind) => {
            ast.items.push(Item { span, kind });
            true
        }
        None => {
            ast.exprs.truncate(exprs_before);
            false
        }
    }
}

/// Where the numbers are written in the table at `span`, which keeps no spans of its own.
pub fn table_cells(text: &str, span: Span) -> impl Iterator<Item = Span> {
    let (bytes, mut at) = (&text.as_bytes()[..span.end as usize], span.start as usize);
    std::iter::from_fn(move || {
        at = skip_trivia(bytes, at);
        while matches!(bytes.get(at)?, b'[' | b']' | b'|' | b',') {
            at = skip_trivia(bytes, at + 1);
        }
        let is_in_number = |byte: &&u8| byte.is_ascii_digit() || b".eE+-".contains(byte);
        let start = at;
        at += bytes[at..].iter().take_while(is_in_number).count();
        (start < at).then(|| Span::new(span.file, start..at))
    })
}

/// For `name[index] = value`, the item at `span`, which the grammar would take for a bare constraint.
pub(super) fn element_assignment(text: &str, span: Span) -> Option<Finding> {
    let name = &text[..text.bytes().take_while(|&byte| is_word_byte(byte)).count()];
    let target = text.split_once('=')?.0.trim_end();
    let is_element = target[name.len()..].trim_start().starts_with('[') && target.ends_with(']');
    (is_element && !name.is_empty() && !is_reserved(name)).then(|| {
        let message = format!("data assigns a whole array, and cannot assign one element of `{name}`");
        let help = format!(
            "list every element, as in `{name} = [_, 7, _];`, where `_` leaves a decision variable open"
        );
        Finding::error(INVALID, span, message).help(help)
    })
}

enum Number {
    Int(i64),
    Float(f64),
}

struct Scanner<'a> {
    ast: &'a mut Ast,
    item: Span,
    text: &'a str,
    at: usize,
}

impl Scanner<'_> {
    fn assignment(&mut self) -> Option<ItemKind> {
        let name = Symbol::new(self.word().filter(|word| !is_reserved(word))?);
        let name_span = self.span_from(0);
        self.eat("=").then_some(())?;
        let value = self.value(0)?;
        (self.next_token() == self.text.len()).then_some(ItemKind::Assign { name, name_span, value })
    }

    fn next_token(&self) -> usize {
        skip_trivia(self.text.as_bytes(), self.at)
    }

    /// Inlined, the comparison is of a constant byte or two.
    #[inline(always)]
    fn eat(&mut self, token: &str) -> bool {
        let start = self.next_token();
        let found = self.text.as_bytes()[start..].starts_with(token.as_bytes());
        if found {
            self.at = start + token.len();
        }
        found
    }

    fn span_from(&self, start: usize) -> Span {
        let base = self.item.start as usize;
        Span::new(self.item.file, base + start..base + self.at)
    }

    fn word(&mut self) -> Option<&str> {
        let rest =
            self.text.get(self.at..).filter(|rest| rest.starts_with(|it: char| it.is_ascii_alphabetic()))?;
        let length = rest.bytes().take_while(|&it| is_word_byte(it)).count();
        self.at += length;
        Some(&rest[..length])
    }

    fn number(&mut self) -> Option<Number> {
        let (bytes, start) = (self.text.as_bytes(), self.next_token());
        let digits_end = |from: usize| {
            let count = bytes.get(from..)?.iter().take_while(|it| it.is_ascii_digit()).count();
            (count > 0).then_some(from + count)
        };
        let whole_end = digits_end(start + usize::from(bytes.get(start) == Some(&b'-')))?;
        let mut end = whole_end;
        if bytes.get(end) == Some(&b'.') {
            end = digits_end(end + 1).unwrap_or(end);
        }
        if matches!(bytes.get(end), Some(b'e' | b'E')) {
            end = digits_end(end + 1 + usize::from(matches!(bytes.get(end + 1), Some(b'+' | b'-'))))?;
        }
        let text = &self.text[start..end];
        let number = if end == whole_end {
            Number::Int(text.parse().ok()?)
        } else {
            Number::Float(lexical::float(text)?)
        };
        self.at = end;
        Some(number)
    }

    fn value(&mut self, depth: usize) -> Option<ExprId> {
        let (start, first) = (self.next_token(), self.ast.next_expr());
        let low = self.operand(depth)?;
        if !self.eat("..") {
            return Some(low);
        }
        // `..<` is one token.
        (!self.text[self.at..].starts_with('<')).then_some(())?;
        let kind = ExprKind::Binary(BinaryOp::Range, low, self.operand(depth)?);
        Some(self.ast.add_expr(Expr { kind, span: self.span_from(start), first }))
    }

    fn operand(&mut self, depth: usize) -> Option<ExprId> {
        let (start, first) = (self.next_token(), self.ast.next_expr());
        self.at = start;
        let kind = match self.number() {
            _ if depth > MAX_DEPTH => return None,
            Some(Number::Int(value)) => ExprKind::Int(value),
            Some(Number::Float(value)) => ExprKind::Float(value),
            None if self.eat("<>") => ExprKind::Absent,
            None if self.eat("{") => self.set(depth)?,
            None if self.eat("[") => self.array(depth)?,
            None if self.eat("\"") => {
                let rest = &self.text[self.at..];
                let length = rest.find(['"', '\\', '\n', '\r']).filter(|&it| rest[it..].starts_with('"'))?;
                self.at += length + 1;
                ExprKind::String(rest[..length].into())
            }
            None => self.name_or_call(start, depth)?,
        };
        Some(self.ast.add_expr(Expr { kind, span: self.span_from(start), first }))
    }

    fn name_or_call(&mut self, start: usize, depth: usize) -> Option<ExprKind> {
        let name = match self.word()? {
            word @ ("true" | "false") => return Some(ExprKind::Bool(word == "true")),
            word if is_reserved(word) => return None,
            word => Symbol::new(word),
        };
        let name_span = self.span_from(start);
        if !self.eat("(") {
            return Some(ExprKind::Name(name));
        }
        let (arguments, named) = (self.values_until(")", depth)?, Box::default());
        Some(ExprKind::Call(Box::new(Call { name, name_span, style: CallStyle::Plain, arguments, named })))
    }

    fn values_until(&mut self, closing: &str, depth: usize) -> Option<Box<[ExprId]>> {
        let mut values = Vec::new();
        while !self.eat(closing) {
            values.push(self.value(depth + 1)?);
            if !self.eat(",") {
                return self.eat(closing).then(|| values.into());
            }
        }
        Some(values.into())
    }

    fn int(&mut self) -> Option<i64> {
        let start = self.at;
        let Number::Int(value) = self.number()? else {
            self.at = start;
            return None;
        };
        Some(value)
    }

    /// The `{` has been read.
    fn set(&mut self, depth: usize) -> Option<ExprKind> {
        let (start, mut members) = (self.at, Vec::new());
        while let Some(member) = self.int() {
            members.push(member);
            if !self.eat(",") {
                break;
            }
        }
        if depth > 0 && members.len() >= FEWEST_PACKED_MEMBERS && self.eat("}") {
            return Some(ExprKind::IntSet(Box::new(members.into_iter().collect())));
        }
        self.at = start;
        self.values_until("}", depth).map(ExprKind::Set)
    }

    /// Tries the compact forms first, which a stray cell of another kind soon ends.
    fn array(&mut self, depth: usize) -> Option<ExprKind> {
        let start = self.at;
        if let Some((shape, cells)) = self.cells(Self::int).filter(|it| !it.1.is_empty()) {
            return Some(ExprKind::Table(Box::new(Table { shape, numbers: Numbers::Ints(cells) })));
        }
        self.at = start;
        let float = |it: &mut Self| match it.number()? {
            Number::Int(value) => Some(value as f64),
            Number::Float(value) => Some(value),
        };
        if let Some((shape, cells)) = self.cells(float).filter(|it| !it.1.is_empty()) {
            return Some(ExprKind::Table(Box::new(Table { shape, numbers: Numbers::Floats(cells) })));
        }
        self.at = start;
        let (shape, cells) = self.cells(|it| it.value(depth + 1))?;
        Some(ExprKind::Array(Box::new(ArrayLiteral {
            shape,
            indices: Box::default(),
            elements: cells.into(),
        })))
    }

    /// The shape and cells of a 1-d or 2-d literal, whose `[` has been read.
    fn cells<T>(&mut self, mut cell: impl FnMut(&mut Self) -> Option<T>) -> Option<(Box<[usize]>, Vec<T>)> {
        let has_rows = self.text[self.at..].starts_with('|');
        self.at += usize::from(has_rows);
        let closing = if has_rows { "|]" } else { "]" };
        let (mut cells, mut rows, mut width) = (Vec::new(), 0, None);
        if !has_rows && self.eat(closing) {
            return Some(([0].into(), cells));
        }
        loop {
            cells.push(cell(self)?);
            let has_comma = self.eat(",");
            let is_last = self.eat(closing);
            if is_last || (has_rows && self.eat("|")) {
                rows += 1;
                let width = *width.get_or_insert(cells.len());
                (cells.len() == rows * width).then_some(())?;
                if is_last || self.eat(closing) {
                    return Some((if has_rows { [rows, width].into() } else { [width].into() }, cells));
                }
            } else if !has_comma {
                return None;
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use std::sync::Arc;

    use super::*;
    use crate::source::{FileId, SourceFile, Sources};

    /// A text that is equal for equal values, whether numbers lie in a table or in nodes of their own.
    fn describe(ast: &Ast, expr: ExprId) -> String {
        let all = |exprs: &[ExprId]| exprs.iter().map(|&it| describe(ast, it)).collect::<Vec<_>>();
        let value = match &ast[expr].kind {
            _ if let Some(number) = number(ast, expr) => number.to_string(),
            ExprKind::Table(table) => match &table.numbers {
                Numbers::Ints(cells) => {
                    format!("{:?} {:?}", table.shape, cells.iter().map(|&it| it as f64).collect::<Vec<_>>())
                }
                Numbers::Floats(cells) => format!("{:?} {cells:?}", table.shape),
            },
            ExprKind::Array(array) => {
                match array.elements.iter().map(|&it| number(ast, it)).collect::<Option<Vec<_>>>() {
                    Some(cells) => format!("{:?} {cells:?}", array.shape),
                    None => format!("{:?} {:?}", array.shape, all(&array.elements)),
                }
            }
            ExprKind::Set(members) => format!("set {:?}", all(members)),
            ExprKind::Call(call) => format!("{} {:?} {:?}", call.name, call.name_span, all(&call.arguments)),
            &ExprKind::Binary(op, left, right) => format!("{op:?} {:?}", all(&[left, right])),
            ExprKind::Name(name) => name.to_string(),
            ExprKind::String(text) => format!("{text:?}"),
            ExprKind::Bool(value) => value.to_string(),
            ExprKind::Absent => "<>".into(),
            _ => panic!("the scanner makes no such node"),
        };
        format!("{value} at {:?}", ast[expr].span.range())
    }

    fn number(ast: &Ast, expr: ExprId) -> Option<f64> {
        match ast[expr].kind {
            ExprKind::Int(value) => Some(value as f64),
            ExprKind::Float(value) => Some(value),
            ExprKind::Unary(UnaryOp::Minus, operand) => number(ast, operand).map(|it| -it),
            _ => None,
        }
    }

    fn assigned(ast: &Ast) -> Option<String> {
        let ItemKind::Assign { name, name_span, value } = ast.items.first()?.kind else { return None };
        Some(format!("{name} {name_span:?} {}", describe(ast, value)))
    }

    /// Whether the scanner reads the value. If so, the grammar must read it alike.
    #[track_caller]
    fn is_scanned_alike(value: &str) -> bool {
        let text = format!("x = {value}");
        let file = Sources::default().add(Arc::new(SourceFile::new("data.dzn".into(), text.clone())));
        let (mut scanned, mut parsed, mut findings) = (Ast::default(), Ast::default(), Vec::new());
        if !read_assignment(&mut scanned, Span::new(file, 0..text.len()), &text) {
            assert!(scanned.exprs.is_empty(), "{text}");
            return false;
        }
        read_file(&mut parsed, file, &text, Role::Model, &mut findings);
        assert_eq!(findings, [], "{text}");
        assert_eq!(assigned(&scanned), assigned(&parsed), "{text}");
        true
    }

    #[test]
    fn usual_data_is_scanned() {
        let values = [
            "-12",
            "1.5e-3",
            "\"a % b\"",
            "<>",
            "-3..n",
            "{1, 2,}",
            "[]",
            "[1, /* two */ -2.5]",
            "[| 1, 2, | 3, 4 | |]",
            "[| a | true |]",
            "[{}, 1..2, <>]",
            "array2d(1..2, Day, [1, 2])",
        ];
        for value in values {
            assert!(is_scanned_alike(value), "{value}");
        }
    }

    #[test]
    fn only_a_long_inner_set_of_integers_is_packed() {
        let packed = |value: &str| {
            let (text, mut ast) = (format!("x = {value}"), Ast::default());
            assert!(read_assignment(&mut ast, Span::new(FileId::FIRST, 0..text.len()), &text));
            ast.exprs.iter().find_map(|it| {
                if let ExprKind::IntSet(set) = &it.kind { Some(set.ranges().to_vec()) } else { None }
            })
        };
        assert_eq!(packed("[{9, -1, 2, 3, 4, 5, 3, 7,}]"), Some(vec![(-1, -1), (2, 5), (7, 7), (9, 9)]));
        for other in ["{1,2,3,4,5,6,7,8}", "[{1,2}]", "[{1,2,3,4,5,6,7,8,0.5}]", "[{1,2,3,4,5,6,7,8,n}]"] {
            assert_eq!(packed(other), None, "{other}");
        }
    }

    #[test]
    fn whatever_is_scanned_the_grammar_reads_alike() {
        let tokens =
            ["1", "-2", ".5", "e3", "a", "case", " ", ",", "..", "|", "[", "]", "(", ")", "<>", "\"s\""];
        for a in tokens {
            for b in tokens {
                for c in tokens {
                    for (open, close) in
                        [("", ""), ("[", "]"), ("[|", "|]"), ("[|1,", "|]"), ("{", "}"), ("f(", ")")]
                    {
                        is_scanned_alike(format!("{open}{a}{b}{c}{close}").trim_end());
                    }
                }
            }
        }
    }
}
