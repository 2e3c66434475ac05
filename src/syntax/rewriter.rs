//! Quotes the source and builds edits on it, with brackets where they are needed.

use std::borrow::Cow;

use super::split::is_marked;
use super::*;
use crate::finding::Edit;
use crate::source::{FileId, Sources, Span};

/// Longer text is cut in messages.
const LONGEST_QUOTE: usize = 40;

#[derive(Clone, Copy)]
pub struct Rewriter<'a> {
    ast: &'a Ast,
    sources: &'a Sources,
}

impl<'a> Rewriter<'a> {
    pub fn new(ast: &'a Ast, sources: &'a Sources) -> Rewriter<'a> {
        Rewriter { ast, sources }
    }

    /// The expression as it is written, without brackets around it.
    pub fn text(self, expr: ExprId) -> &'a str {
        let span = self.ast[expr].span;
        if span.in_library() { "" } else { self.sources.text(span) }
    }

    /// The expression on one short line, for a message.
    pub fn quote(self, expr: ExprId) -> String {
        let mut quote = String::new();
        for character in self.text(expr).chars() {
            if quote.len() >= LONGEST_QUOTE {
                return quote + "...";
            }
            if !character.is_whitespace() {
                quote.push(character);
            } else if !quote.ends_with(' ') {
                quote.push(' ');
            }
        }
        quote
    }

    /// The text, fit to stand beside an operator of that precedence.
    pub fn operand(self, expr: ExprId, beside: Precedence) -> Cow<'a, str> {
        let text = self.text(expr);
        if self.ast.precedence(expr) > beside { Cow::Borrowed(text) } else { Cow::Owned(format!("({text})")) }
    }

    /// The text, with its later lines shifted left as far as its start moves to reach that of `place`.
    pub fn moved_to(self, expr: ExprId, place: Span) -> String {
        let file = self.sources.file(place.file);
        let [from, to] = [self.ast[expr].span, place].map(|it| file.position(it.start as usize));
        let indent = |line: &str| line.len() - line.trim_start_matches([' ', '\t']).len();
        let lines = self.text(expr).split_inclusive('\n');
        let leftmost =
            lines.clone().skip(1).filter(|it| !it.trim().is_empty()).map(|it| indent(it) + 1).min();
        let room = leftmost.unwrap_or(0).min(from.column as usize).saturating_sub(to.column as usize);
        let shift = if from.line > to.line { room } else { 0 };
        lines.map(|line| &line[indent(line).min(shift)..]).collect()
    }

    /// Where the operator of `a + b` stands. None for `'+'(a, b)`.
    pub fn operator_span(self, binary: ExprId) -> Option<Span> {
        let ExprKind::Binary(op, left, right) = self.ast[binary].kind else { return None };
        let between = self.ast.outer_span(left).after().to(self.ast.outer_span(right).before());
        if between.in_library() || between.start > between.end {
            return None;
        }
        let text = self.sources.text(between);
        let start = skip_trivia(text.as_bytes(), 0);
        let spelt =
            |length: &usize| text.get(start..start + length).and_then(BinaryOp::from_spelling) == Some(op);
        let length = (1..="intersect".len()).rev().find(spelt)?;
        Some(Span::new(between.file, between.start as usize + start..between.start as usize + start + length))
    }

    /// Exchanges two arguments, each with its brackets and units.
    pub fn swap(self, a: ExprId, b: ExprId) -> Vec<Edit> {
        let [a, b] = [a, b].map(|it| self.ast.tagged_span(it));
        vec![Edit::new(a, self.sources.text(b)), Edit::new(b, self.sources.text(a))]
    }

    /// The new operator must bind as tightly as the old one.
    pub fn replace_operator(self, binary: ExprId, op: BinaryOp) -> Option<Edit> {
        let span = self.operator_span(binary)?;
        let text = self.sources.file(span.file).text().as_bytes();
        let is_word = op.spelling().ends_with(|it: char| it.is_ascii_alphabetic());
        let gap = |beside: usize| if is_word && !text[beside].is_ascii_whitespace() { " " } else { "" };
        Some(Edit::new(
            span,
            format!("{}{}{}", gap(span.start as usize - 1), op.spelling(), gap(span.end as usize)),
        ))
    }

    /// Where a new item can go ahead of this one, without parting it from its doc comment.
    pub fn before_item(self, item: Span) -> Span {
        let text = &self.sources.file(item.file).text()[..item.start as usize];
        let mut end = text.len();
        for comment in comments(text).into_iter().rev() {
            if !text[comment.end..end].trim().is_empty() {
                break;
            }
            if text[comment.clone()].starts_with("/**") && is_marked(text[comment.clone()].as_bytes()) {
                return Span::new(item.file, comment.start..comment.start);
            }
            end = comment.start;
        }
        item.before()
    }

    /// Inserts an include before the first item of a file.
    pub fn inclusion(self, name: &str, file: FileId) -> Option<Edit> {
        let is_in_comment = |item: &Item| {
            matches!(
                item.kind,
                ItemKind::Unit(UnitItem { in_comment: true, .. }) | ItemKind::UsualUnits { in_comment: true }
            )
        };
        let first = self
            .ast
            .items
            .iter()
            .find(|it| it.span.file == file && !it.span.in_library() && !is_in_comment(it))?;
        Some(Edit::new(
            self.before_item(first.span),
            format!("include \"{name}\";{}", self.sources.file(file).line_end()),
        ))
    }
}
