//! A shortcut past tree-sitter for items in the usual forms, which is several times faster.
//!
//! It gives exactly the nodes that the grammar gives, as debug builds assert for every item. It reports
//! nothing: on a mistake or a rare form it gives up, and the grammar reads the item.

mod expressions;
mod items;
#[cfg(test)]
mod tests;
mod tokens;
mod types;

use super::node::{Node, Sort, is_punctuation};
use tokens::{Class, Token};

/// The nodes of a text that is one item, without its semicolon.
pub(super) fn parse(text: &str) -> Option<Vec<Node>> {
    let nodes = Vec::with_capacity(text.len() / 4 + 8);
    let mut parser = Parser { text, next: tokens::after(text, 0), last_end: 0, nodes, orphans: 0 };
    parser.item()?;
    parser.nodes.last_mut()?.sort = Sort::Item;
    (parser.next.class == Class::End).then_some(parser.nodes)
}

struct Parser<'a> {
    text: &'a str,
    next: Token,
    last_end: usize,
    nodes: Vec<Node>,
    /// How many nodes have no parent yet.
    orphans: u32,
}

/// Where a rule begins.
#[derive(Clone, Copy)]
struct Mark {
    start: usize,
    orphans: u32,
}

impl Parser<'_> {
    fn mark(&self) -> Mark {
        Mark { start: self.next.start, orphans: self.orphans }
    }

    /// Makes all since the mark the children of a rule.
    fn close(&mut self, mark: Mark, kind: &'static str) -> Option<()> {
        self.push(mark, kind, Sort::Rule);
        Some(())
    }

    fn push(&mut self, mark: Mark, kind: &'static str, sort: Sort) {
        let (start, end) = (mark.start as u32, self.last_end as u32);
        self.nodes.push(Node { kind, sort, children: self.orphans - mark.orphans, start, end });
        self.orphans = mark.orphans + 1;
    }

    fn take(&mut self) {
        let (mark, token) = (self.mark(), self.next);
        (self.last_end, self.next) = (token.end, tokens::after(self.text, token.end));
        match token.class {
            Class::Leaf => self.push(mark, token.kind, Sort::Rule),
            _ if is_punctuation(token.kind) => {}
            _ => self.push(mark, token.kind, Sort::Token),
        }
    }

    /// Whether a word or a sign comes next.
    fn sees(&self, spelling: &str) -> bool {
        self.next.is(spelling)
    }

    fn sees_second(&self, spelling: &str) -> bool {
        tokens::after(self.text, self.next.end).is(spelling)
    }

    fn sees_leaf(&self, rule: &str) -> bool {
        self.next.class == Class::Leaf && self.next.kind == rule
    }

    fn sees_name(&self) -> bool {
        self.sees_leaf("identifier") || self.sees_leaf("quoted_identifier")
    }

    fn take_if(&mut self, fits: bool) -> bool {
        if fits {
            self.take();
        }
        fits
    }

    fn eat(&mut self, spelling: &str) -> bool {
        self.take_if(self.sees(spelling))
    }

    fn eat_leaf(&mut self, rule: &str) -> bool {
        self.take_if(self.sees_leaf(rule))
    }

    fn expect(&mut self, spelling: &str) -> Option<()> {
        self.eat(spelling).then_some(())
    }

    fn name(&mut self) -> Option<()> {
        self.take_if(self.sees_name()).then_some(())
    }

    /// One or more, up to and with `closing`. The last may have a comma too.
    fn separated(&mut self, closing: &str, mut each: impl FnMut(&mut Self) -> Option<()>) -> Option<()> {
        each(self)?;
        self.further(closing, each)
    }

    /// The same, after the first.
    fn further(&mut self, closing: &str, mut each: impl FnMut(&mut Self) -> Option<()>) -> Option<()> {
        while self.eat(",") && !self.sees(closing) {
            each(self)?;
        }
        self.expect(closing)
    }

    /// Any number, in round brackets.
    fn bracketed(&mut self, rule: &'static str, each: impl FnMut(&mut Self) -> Option<()>) -> Option<()> {
        let mark = self.mark();
        self.expect("(")?;
        if !self.eat(")") {
            self.separated(")", each)?;
        }
        self.close(mark, rule)
    }
}
