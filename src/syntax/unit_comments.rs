//! The comment spelling of units, which stock MiniZinc compiles: `%@ kg` and `/*@ kg */`.
//!
//! Each comment is parsed by the grammar and attached where the native spelling would be.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::reader::Reader;
use super::split::skip_trivia;
use super::*;
use crate::finding::Finding;
use crate::source::{FileId, Span};

pub(super) const MALFORMED: &str = "unit/malformed";

/// Where a file's nodes begin in the arenas.
#[derive(Clone, Copy)]
pub(super) struct Marks {
    exprs: u32,
    decls: u32,
    types: u32,
    functions: u32,
}

impl Marks {
    pub fn at(ast: &Ast) -> Marks {
        let [exprs, decls, types, functions] =
            [ast.exprs.len(), ast.decls.len(), ast.types.len(), ast.functions.len()].map(|it| it as u32);
        Marks { exprs, decls, types, functions }
    }
}

#[derive(Clone, Copy)]
enum Target {
    Expr(ExprId),
    Type(TypeId),
}

/// What a comment can follow or precede, by offset.
#[derive(Default)]
struct Anchors {
    operand_ends: FxHashMap<u32, Target>,
    /// The ends of declarations and of their names, sorted.
    declaration_ends: Vec<(u32, TypeId)>,
    index_starts: FxHashMap<u32, (TypeId, usize)>,
}

pub(super) fn attach(
    ast: &mut Ast,
    marks: Marks,
    file: FileId,
    text: &str,
    comments: &[Range<usize>],
    findings: &mut Vec<Finding>,
) {
    // `%@author` and the like are other tools' business.
    let is_ours = |comment: &&Range<usize>| {
        text[comment.start..].split_once('@').is_some_and(|it| it.1.starts_with([' ', '\t']))
    };
    let mut comments = comments.iter().filter(is_ours).peekable();
    if comments.peek().is_some() {
        let anchors = Anchors::new(ast, marks, text.as_bytes());
        let mut attacher = Attacher { ast, anchors, file, text, findings };
        comments.for_each(|comment| attacher.attach(comment.clone()));
    }
}

impl Anchors {
    fn new(ast: &Ast, marks: Marks, text: &[u8]) -> Anchors {
        let mut anchors = Anchors::default();
        for expr in (marks.exprs..ast.exprs.len() as u32).map(ExprId) {
            if matches!(ast[expr].kind, ExprKind::Blank) {
                continue;
            }
            let (mut end, outer_end) = (ast[expr].span.end, ast.outer_span(expr).end);
            if ast.precedence(expr) == Precedence::Atom {
                anchors.operand_ends.insert(end, Target::Expr(expr));
            }
            // A unit may follow any of its closing brackets.
            while end < outer_end {
                end = skip_trivia(text, end as usize) as u32 + 1;
                if text.get(end as usize - 1) == Some(&b')') {
                    anchors.operand_ends.insert(end, Target::Expr(expr));
                }
            }
        }
        for ty in (marks.types..ast.types.len() as u32).map(TypeId) {
            anchors.operand_ends.insert(ast[ty].span.end, Target::Type(ty));
            if let TypeKind::Array { indices, .. } = &ast[ty].kind {
                let starts =
                    indices.iter().enumerate().map(|(at, index)| (ast[index.ty].span.start, (ty, at)));
                anchors.index_starts.extend(starts);
            }
        }
        for decl in &ast.decls[marks.decls as usize..] {
            let ends = decl.ty.map(|ty| [(decl.name_span.end, ty), (decl.span.end, ty)]);
            anchors.declaration_ends.extend(ends.into_iter().flatten());
        }
        for function in &ast.functions[marks.functions as usize..] {
            if let FunctionKind::Returning(ty) = function.kind {
                anchors.declaration_ends.push((function.name_span.end, ty));
                anchors.declaration_ends.extend(function.body.map(|body| (ast.outer_span(body).end, ty)));
            }
        }
        anchors.declaration_ends.sort_by_key(|it| it.0);
        anchors
    }
}

struct Attacher<'a> {
    ast: &'a mut Ast,
    anchors: Anchors,
    file: FileId,
    text: &'a str,
    findings: &'a mut Vec<Finding>,
}

impl Attacher<'_> {
    fn attach(&mut self, comment: Range<usize>) {
        let span = Span::new(self.file, comment.clone());
        let whole = &self.text[comment.clone()];
        let (start, content) = match whole.strip_prefix("%@") {
            Some(rest) => (comment.start + 2, rest.split('%').next().unwrap_or(rest)),
            None => (comment.start + 3, whole[3..].trim_end_matches("*/")),
        };
        let words: Vec<&str> = content.split_whitespace().collect();
        let outcome = match words[..] {
            [name, "of"] => self.name_index(Symbol::new(name), span),
            ["include", "\"units.mzn\";" | "\"units.mzn\""] => {
                self.ast.items.push(Item { span, kind: ItemKind::UsualUnits { in_comment: true } });
                Ok(())
            }
            ["unit", _, ..] => self.read_items(content, start),
            _ => self.tag(content, start, span),
        };
        if let Err(message) = outcome {
            self.findings.push(Finding::error(MALFORMED, span, message));
        }
    }

    fn name_index(&mut self, name: Symbol, span: Span) -> Result<(), &'static str> {
        let next = skip_trivia(self.text.as_bytes(), span.end as usize) as u32;
        let &(array, at) =
            self.anchors.index_starts.get(&next).ok_or("this name must be written before an index set")?;
        if let TypeKind::Array { indices, .. } = &mut self.ast[array].kind {
            indices[at].unit_name = Some(UnitName { name, span, in_comment: true });
        }
        Ok(())
    }

    fn read_items(&mut self, content: &str, start: usize) -> Result<(), &'static str> {
        const NOT_UNIT_ITEMS: &str = "expected unit items, such as `unit type mass; unit mass: kg;`";
        let is_unit_item = |item: &str| item.split_whitespace().next().is_none_or(|word| word == "unit");
        let nodes =
            parser::parse(content).filter(|_| content.split(';').all(is_unit_item)).ok_or(NOT_UNIT_ITEMS)?;
        let first = self.ast.items.len();
        Reader::new(self.ast, self.file, content, start as isize, self.findings).read(&nodes);
        for mut item in self.ast.items.split_off(first) {
            let ItemKind::Unit(unit) = &mut item.kind else { return Err(NOT_UNIT_ITEMS) };
            unit.in_comment = true;
            self.ast.items.push(item);
        }
        Ok(())
    }

    fn tag(&mut self, content: &str, start: usize, span: Span) -> Result<(), &'static str> {
        const WRAPPER: &str = "unit type d =";
        const NOT_A_UNIT: &str = "expected a unit, such as `kg` or `km/hour`";
        let item = format!("{WRAPPER}{content}");
        let nodes = parser::parse(&item).filter(|_| !content.contains(';')).ok_or(NOT_A_UNIT)?;
        Reader::new(self.ast, self.file, &item, start as isize - WRAPPER.len() as isize, self.findings)
            .read(&nodes);
        let Some(ItemKind::Unit(UnitItem { definition: Some(unit), .. })) =
            self.ast.items.pop().map(|it| it.kind)
        else {
            return Err(NOT_A_UNIT);
        };
        let tag = UnitTag { unit, span, in_comment: true };
        match self.target(span).ok_or("this unit has no declaration or operand before it on its line")? {
            Target::Expr(expr) => {
                self.ast.unit_tags.entry(expr).or_default().push(tag);
                self.anchors.operand_ends.insert(span.end, Target::Expr(expr));
            }
            Target::Type(ty) => {
                let ty = self.ast.innermost_type(ty);
                if self.ast[ty].unit.replace(tag).is_some() {
                    return Err("this declaration already has a unit");
                }
            }
        }
        Ok(())
    }

    fn target(&self, comment: Span) -> Option<Target> {
        let before = &self.text[..comment.start as usize];
        let is_block = self.text[comment.range()].starts_with('/');
        if is_block && let Some(&target) = self.anchors.operand_ends.get(&(before.trim_end().len() as u32)) {
            return Some(target);
        }
        let ends = &self.anchors.declaration_ends;
        let &(end, ty) = ends[..ends.partition_point(|it| it.0 <= comment.start)].last()?;
        (!before[end as usize..].contains(['\n', '\r'])).then_some(Target::Type(ty))
    }
}
