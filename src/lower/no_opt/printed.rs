//! Keeps clear of two ways in which MiniZinc prints a defined array of tuples wrongly.

use rustc_hash::{FxHashMap, FxHashSet};

use super::builtins::{Lifting, lifting};
use super::lowering::Lowering;
use crate::finding::Edit;
use crate::model::Model;
use crate::source::Span;
use crate::syntax::{DeclId, DeclKind, ExprId, ExprKind, Symbol};
use crate::typing::{Target, Type};

/// When it prints, MiniZinc takes a local tuple for the top-level declaration of the same name. So each
/// such local of the lowered model is renamed.
pub fn rename_namesakes(lowered: &Model, prefix: &str) -> Vec<Edit> {
    let Model { ast, typing, .. } = lowered;
    let has_tuple = |decl: DeclId| typing.of_decl(decl).contains(&Type::is_struct);
    let defined = ast
        .top_level_decls()
        .filter(|&it| typing.value(it).is_some() && typing.of_decl(it).has_var() && has_tuple(it));
    let names: FxHashMap<Symbol, String> =
        defined.zip(1..).map(|(decl, number)| (ast[decl].name, format!("{prefix}local_{number}"))).collect();
    let rename = |decl: DeclId, span: Span| {
        let is_local =
            matches!(ast[decl].kind, DeclKind::Local | DeclKind::Abbreviation | DeclKind::Generator { .. });
        let name = names.get(&ast[decl].name).filter(|_| is_local && span.file == lowered.main_file())?;
        Some(Edit::new(span, name))
    };
    let uses = ast.expr_ids().filter_map(|expr| rename(typing.decl(expr)?, ast[expr].span));
    uses.chain(ast.decl_ids().filter_map(|decl| rename(decl, ast[decl].name_span))).collect()
}

impl Lowering<'_> {
    /// MiniZinc works out a definition again when it prints it, unless it has a `let`. By then a variable
    /// set is fixed and is its own upper bound, so an array over it would lose its absent elements.
    pub fn keep_from_recomputing(&self, definition: ExprId, edits: &mut Vec<Edit>) {
        if self.lists_variable_set(definition) {
            let span = self.ast.outer_span(definition);
            edits.push(Edit::new(span.before(), format!("let {{ int: {}solved = 0 }} in (", self.prefix)));
            edits.push(Edit::new(span.after(), ")"));
        }
    }

    /// Whether it makes an array over a variable set, and does not fold it. One that a function makes
    /// loses its absent elements in the original too.
    fn lists_variable_set(&self, definition: ExprId) -> bool {
        let (ast, typing, mut folded) = (self.ast, self.typing, FxHashSet::default());
        // From the outside in.
        ast.subtree(definition).rev().any(|expr| match (&ast[expr].kind, typing.target(expr)) {
            (ExprKind::Call(call), Target::Library(_)) if matches!(lifting(call), Some(Lifting::Fold)) => {
                folded.extend(call.arguments.iter().copied());
                false
            }
            (ExprKind::Comprehension(it), _) if !it.is_set && !folded.contains(&expr) => it
                .generators
                .iter()
                .map(|generator| typing.of(generator.source))
                .any(|ty| ty.var && ty.is_set()),
            _ => false,
        })
    }
}
