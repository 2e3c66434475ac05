//! MiniZinc works out a defined tuple again when it prints it. By then a variable set is fixed and is
//! its own upper bound, so an array over it would lose its absent elements.

use rustc_hash::FxHashSet;

use super::lowering::Lowering;
use super::pairs::holds_option;
use super::{Lowered, refuse};
use crate::syntax::{DeclKind, ExprId, ExprKind, ItemKind};
use crate::typing::Target;

impl Lowering<'_> {
    /// Refuses an optional array over a variable set that the output reads through a declaration.
    pub fn check_printed(&self) -> Lowered<()> {
        let (ast, typing) = (self.ast, self.typing);
        // Each expression comes with whether it lies in the definition of an optional declaration.
        let mut pending: Vec<(ExprId, bool)> = Vec::new();
        for item in &ast.items {
            match item.kind {
                ItemKind::Output { value, .. } => pending.push((value, false)),
                ItemKind::Decl(decl) if holds_option(typing.of_decl(decl)) => {
                    let has = |name| ast.find_annotation(&ast[decl].annotations, name).is_some();
                    let is_printed = has("output") || has("add_to_output");
                    pending.extend(typing.value(decl).filter(|_| is_printed).map(|it| (it, true)));
                }
                _ => {}
            }
        }
        let mut seen = FxHashSet::default();
        while let Some((root, is_definition)) = pending.pop() {
            if !seen.insert((root, is_definition)) {
                continue;
            }
            for expr in ast.subtree(root) {
                match typing.target(expr) {
                    Target::Decl(decl)
                        if ast[decl].kind == DeclKind::Global && holds_option(typing.of_decl(decl)) =>
                    {
                        pending.extend(typing.value(decl).map(|it| (it, true)));
                    }
                    Target::Function(function) => {
                        pending.extend(ast[function].body.map(|it| (it, is_definition)))
                    }
                    _ => {}
                }
                if let ExprKind::Comprehension(it) = &ast[expr].kind
                    && is_definition
                    && !it.is_set
                    && it.generators.iter().map(|it| typing.of(it.source)).any(|it| it.var && it.is_set())
                {
                    return refuse(ast[expr].span, "an array over a variable set that the output prints");
                }
            }
        }
        Ok(())
    }
}
