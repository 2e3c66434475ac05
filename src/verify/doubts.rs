//! What keeps our "same" from being MiniZinc's, or from being worth anything.

use super::Method;
use super::changes::{Changes, family};
use super::shared::common_declarations;
use crate::eval::{MISREAD_OPTION, misread_options, sees_bounds};
use crate::facts::Facts;
use crate::model::Model;
use crate::syntax::{DeclId, ExprId, ExprKind, Function, FunctionId, ItemKind, LetItem, Symbol};
use crate::typing::Type;

/// For a "same" that a method has reached.
pub(super) fn about_same(models: &[Model; 2], changes: &Changes, method: Method) -> Option<String> {
    if rests_on_misread_option(models, changes, method) {
        return Some(MISREAD_OPTION.into());
    }
    unseen_change(models, changes).or_else(|| dependence_on_bounds(models, changes))
}

/// A change that MiniZinc would heed, and that the comparison does not get to see.
pub(super) fn unseen_change(models: &[Model; 2], changes: &Changes) -> Option<String> {
    nothing_compared(models, changes)
        .or_else(|| hook(models, changes))
        .or_else(|| constraining_annotation(models, changes))
}

fn functions(models: &[Model; 2]) -> impl Iterator<Item = &Function> {
    models.iter().flat_map(|model| model.ast.function_ids().map(|it| &model.ast[it]))
}

fn nothing_compared(models: &[Model; 2], changes: &Changes) -> Option<String> {
    let decides = |side: usize, decl: DeclId| models[side].typing.of_decl(decl).has_var();
    if common_declarations(models).iter().any(|pair| (0..2).any(|side| decides(side, pair[side]))) {
        return None;
    }
    if (0..2).any(|side| models[side].ast.top_level_decls().any(|it| decides(side, it))) {
        return Some("the models have no decision in common, so there is nothing to compare".into());
    }
    let changed = functions(models).find(|it| changes.has(family(it.name)))?;
    Some(format!("`{}` has changed, and there is no decision to try it on", changed.name))
}

/// MiniZinc calls these where the model does not. We put no `p_imp` in the place of `p`.
fn hook(models: &[Model; 2], changes: &Changes) -> Option<String> {
    let is_hook = |name: &str| name == "set2iter" || ["fzn_", "mzn_"].iter().any(|it| name.starts_with(it));
    let names = || functions(models).map(|it| it.name);
    let changed = names().find(|&it| is_hook(it.as_str()) && changes.has(family(it)));
    let half_reified = || {
        let forms: Vec<Symbol> = names().filter(|it| it.as_str().ends_with("_imp")).collect();
        let reach = (!forms.is_empty()).then(|| changes.reach(models))?;
        forms.into_iter().find(|&it| reach.contains(&family(it)))
    };
    let name = changed.or_else(half_reified)?;
    Some(format!("the change may matter to `{name}`, which MiniZinc calls of its own accord"))
}

/// Annotations are not compared, though the body of one can hold a constraint.
fn constraining_annotation(models: &[Model; 2], changes: &Changes) -> Option<String> {
    let [before, after] = models.each_ref().map(|model| {
        let (ast, typing) = (&model.ast, &model.typing);
        let is_constraint = |it: &LetItem| matches!(it, LetItem::Constraint(_));
        let constrains = |it: ExprId| matches!(&ast[it].kind, ExprKind::Let { items, .. } if items.iter().any(is_constraint));
        let is_such = |&function: &FunctionId| {
            typing.result_of(function).is_some_and(|it| it.element().kind == Type::ANN.kind)
                && ast[function].body.is_some_and(|body| ast.subtree(body).any(constrains))
        };
        let uses = ast.function_ids().filter(is_such).flat_map(|function| {
            typing.callers(function).iter().map(move |&call| (ast[function].name, model.sources.text(ast[call].span)))
        });
        uses.collect::<Vec<_>>()
    });
    let mut uses = before.iter().chain(&after);
    let (name, _) = uses.find(|it| before != after || changes.has(it.0))?;
    Some(format!("the annotation `{name}` holds a constraint, and its use has changed"))
}

/// Two constraints with the same solutions can let MiniZinc infer different bounds.
fn dependence_on_bounds(models: &[Model; 2], changes: &Changes) -> Option<String> {
    models.iter().filter(|it| sees_bounds(it)).find_map(|model| {
        let (facts, reach) = (Facts::new(model), changes.reach(models));
        let found = facts.bound_dependences().find(|it| reach.contains(&model.ast[it.decision].name))?;
        Some(format!(
            "the solutions depend on which bound MiniZinc gives for `{}`",
            facts.source.quote(found.call)
        ))
    })
}

/// The first two methods hold however the shared constraints are read.
fn rests_on_misread_option(models: &[Model; 2], changes: &Changes, method: Method) -> bool {
    let is_shared = |side: usize, place: ExprId| {
        let ast = &models[side].ast;
        ast.items.iter().any(|item| {
            matches!(item.kind, ItemKind::Constraint(value)
                if ast.encloses(value, place) && !changes.constraints[side].contains(&value))
        })
    };
    let uses_shared = matches!(method, Method::Miter | Method::Enumeration);
    (0..2)
        .any(|side| misread_options(&models[side]).into_iter().any(|it| uses_shared || !is_shared(side, it)))
}
