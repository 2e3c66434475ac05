//! What a fix asks about the model as a whole, gathered once so that many fixes take linear time.

use rustc_hash::FxHashSet;

use crate::syntax::{Ast, ExprId, ItemKind};
use crate::typing::{OldForm, Typing};

#[derive(Default)]
pub struct Survey {
    /// Positions among the items.
    pub(super) includes: Vec<usize>,
    pub(super) function_names: FxHashSet<&'static str>,
    pub(super) whole_constraints: FxHashSet<ExprId>,
    pub(super) top_level_annotations: FxHashSet<ExprId>,
    /// Removed forms that stand inside another.
    pub(super) nested_forms: FxHashSet<ExprId>,
    pub(super) has_output: bool,
}

impl Survey {
    pub(super) fn of(ast: &Ast, typing: &Typing) -> Survey {
        let mut survey = Survey {
            function_names: ast.function_ids().map(|it| ast[it].name.as_str()).collect(),
            top_level_annotations: ast
                .top_level_decls()
                .flat_map(|it| &ast[it].annotations)
                .copied()
                .collect(),
            nested_forms: nested_forms(ast, typing),
            ..Survey::default()
        };
        for (at, item) in ast.items.iter().enumerate() {
            match item.kind {
                ItemKind::Include { .. } => survey.includes.push(at),
                ItemKind::Constraint(expr) => _ = survey.whole_constraints.insert(expr),
                ItemKind::Output { .. } => survey.has_output = true,
                _ => {}
            }
        }
        survey
    }
}

fn nested_forms(ast: &Ast, typing: &Typing) -> FxHashSet<ExprId> {
    let removed = |form: &OldForm| if let OldForm::Removed(expr, _) = *form { Some(expr) } else { None };
    let mut forms: Vec<ExprId> = typing.old_forms().iter().filter_map(removed).collect();
    forms.sort();
    forms.dedup();
    // An expression comes straight after its parts, so backwards each outermost form precedes those in it.
    let (mut outermost, mut nested) = (None, FxHashSet::default());
    for form in forms.into_iter().rev() {
        match outermost {
            Some(outer) if ast.encloses(outer, form) => _ = nested.insert(form),
            _ => outermost = Some(form),
        }
    }
    nested
}
