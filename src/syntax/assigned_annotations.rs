//! `annotation a;` with a later `a = ...;` is another way to write `ann: a;`.

use rustc_hash::FxHashSet;

use super::{Ast, Decl, DeclKind, FunctionKind, ItemKind, Symbol, TypeExpr, TypeKind};
use crate::source::Span;

impl Ast {
    /// Makes a declaration of each such annotation. The assignment may be in any file, so all must have been read.
    pub fn declare_assigned_annotations(&mut self) {
        let assigned = self.items.iter().filter_map(|item| match item.kind {
            ItemKind::Assign { name, .. } => Some(name),
            _ => None,
        });
        let assigned: FxHashSet<Symbol> = assigned.collect();
        for at in 0..self.items.len() {
            let ItemKind::Function(id) = self.items[at].kind else { continue };
            let (function, span) = (&self[id], self.items[at].span);
            let is_atom = function.kind == FunctionKind::Annotation
                && function.parameters.is_empty()
                && function.body.is_none();
            if !is_atom || !assigned.contains(&function.name) {
                continue;
            }
            let (name, name_span, annotations) =
                (function.name, function.name_span, function.annotations.clone());
            let keyword = Span { end: name_span.start, ..span };
            let ty = self.add_type(TypeExpr {
                span: keyword,
                inst: None,
                opt: false,
                kind: TypeKind::Ann,
                unit: None,
            });
            let decl = Decl {
                kind: DeclKind::Global,
                name,
                name_span,
                span,
                ty: Some(ty),
                value: None,
                annotations,
            };
            self.items[at].kind = ItemKind::Decl(self.add_decl(decl));
        }
    }
}
