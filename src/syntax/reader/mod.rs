//! Turns the grammar's nodes into our tree, with no recursion.
//!
//! Each finished node leaves a part on a stack, and its parent is built from those parts.

mod calls;
mod expressions;
mod items;
mod literals;
mod types;

use super::diagnose::INVALID;
use super::node::{Node, Sort};
use super::*;
use crate::finding::Finding;
use crate::source::{FileId, Span};

/// Most items never have more parts waiting.
const USUAL_DEPTH: usize = 16;

struct Part {
    piece: Piece,
    span: Span,
}

enum Piece {
    Token(&'static str),
    /// Becomes an expression only if its parent wants one.
    Name(Symbol),
    Expr(ExprId),
    Type(TypeId),
    Decl(DeclId),
    Unit(UnitId),
    /// A rule that only its parent can make sense of.
    Group(&'static str, Vec<Part>),
}

impl Part {
    fn token(&self) -> &'static str {
        if let Piece::Token(token) = self.piece { token } else { "" }
    }

    fn group(&self, wanted: &str) -> Option<&[Part]> {
        match &self.piece {
            Piece::Group(rule, parts) if *rule == wanted => Some(parts),
            _ => None,
        }
    }

    fn name(&self) -> Option<(Symbol, Span)> {
        if let Piece::Name(name) = self.piece { Some((name, self.span)) } else { None }
    }

    fn type_id(&self) -> Option<TypeId> {
        if let Piece::Type(ty) = self.piece { Some(ty) } else { None }
    }

    fn is_value(&self) -> bool {
        matches!(self.piece, Piece::Name(_) | Piece::Expr(_))
    }
}

pub(super) struct Reader<'a> {
    ast: &'a mut Ast,
    file: FileId,
    text: &'a str,
    /// Where `text` starts in the file.
    base: isize,
    findings: &'a mut Vec<Finding>,
    /// The first expression made inside the node that is being built.
    first: ExprId,
}

impl<'a> Reader<'a> {
    pub fn new(
        ast: &'a mut Ast,
        file: FileId,
        text: &'a str,
        base: isize,
        findings: &'a mut Vec<Finding>,
    ) -> Self {
        Reader { ast, file, text, base, findings, first: ExprId(0) }
    }

    pub fn read(mut self, nodes: &[Node]) {
        let mut parts: Vec<Part> = Vec::with_capacity(USUAL_DEPTH);
        // For each node that has no parent yet: where its parts and its expressions begin.
        let mut orphans: Vec<(usize, ExprId)> = Vec::with_capacity(USUAL_DEPTH);
        for node in nodes {
            if node.children == 0 {
                orphans.push((parts.len(), self.ast.next_expr()));
            } else {
                orphans.truncate(orphans.len() + 1 - node.children as usize);
            }
            let from;
            (from, self.first) = orphans[orphans.len() - 1];
            let part = self.finish(node, &mut parts, from);
            parts.truncate(from);
            parts.extend(part);
        }
    }

    fn finish(&mut self, node: &Node, stack: &mut Vec<Part>, from: usize) -> Option<Part> {
        let (kind, is_item) = (node.kind, node.sort == Sort::Item);
        let bytes = node.start as usize..node.end as usize;
        let shifted = |offset: usize| offset.saturating_add_signed(self.base);
        let span = Span::new(self.file, shifted(bytes.start)..shifted(bytes.end));
        let parts = &stack[from..];
        let piece = match kind {
            _ if node.sort == Sort::Token => Piece::Token(kind),
            _ if parts.is_empty()
                && let Some(leaf) = self.leaf(kind, &self.text[bytes], span) =>
            {
                leaf
            }
            _ if let Some(expr) = self.expression(kind, parts, span) => Piece::Expr(expr),
            _ if let Some(piece) = self.type_or_unit(kind, parts, span) => piece,
            "declaration" | "parameter" if !is_item => Piece::Decl(self.declaration(
                if kind == "parameter" { DeclKind::Parameter } else { DeclKind::Local },
                parts,
                span,
            )),
            _ if is_item => {
                let item = self.item(kind, parts, span)?;
                self.ast.items.push(Item { span, kind: item });
                return None;
            }
            _ => Piece::Group(kind, stack.split_off(from)),
        };
        Some(Part { piece, span })
    }

    fn add(&mut self, kind: ExprKind, span: Span) -> ExprId {
        self.ast.add_expr(Expr { kind, span, first: self.first })
    }

    fn add_leaf(&mut self, kind: ExprKind, span: Span) -> ExprId {
        self.ast.add_leaf(kind, span)
    }

    fn value(&mut self, part: &Part) -> ExprId {
        match part.piece {
            Piece::Expr(expr) => expr,
            Piece::Name(name) => self.add_leaf(ExprKind::Name(name), part.span),
            _ => self.add_leaf(ExprKind::Error, part.span),
        }
    }

    /// The parts that are expressions.
    fn values(&mut self, parts: &[Part]) -> Vec<ExprId> {
        parts.iter().filter(|part| part.is_value()).map(|part| self.value(part)).collect()
    }

    fn annotations(&mut self, parts: &[Part]) -> Box<[ExprId]> {
        parts.iter().filter_map(|part| part.group("annotation")?.first()).map(|it| self.value(it)).collect()
    }

    fn report(&mut self, span: Span, message: impl Into<String>) -> ExprKind {
        self.findings.push(Finding::error(INVALID, span, message));
        ExprKind::Error
    }
}
