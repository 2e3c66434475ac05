//! What keeps our "same" from being MiniZinc's, or from being worth anything.

use std::collections::BTreeMap;

use super::changes::{Changes, family};
use super::conformance::{Checker, overloads_library};
use super::shared::common_declarations;
use super::{Method, Verdict};
use crate::facts::Facts;
use crate::library::{self, Declaration, Sort};
use crate::model::Model;
use crate::syntax::{BinaryOp, DeclId, ExprId, ExprKind, Function, FunctionKind, Symbol};
use crate::typing::{Target, Type};

/// Whether the changed items reach a construct that is not shown to mean the same to MiniZinc.
pub(super) fn about_change(models: &[Model; 2], changes: &Changes) -> Option<Verdict> {
    let reason = models.iter().zip(&changes.constraints).find_map(|(model, constraints)| {
        let objective = model.ast.goal().objective().filter(|_| changes.has_other_objective);
        let declarations = model.ast.top_level_decls().filter(|&decl| changes.has(model.ast[decl].name));
        Checker::new(model).doubt(constraints.iter().copied().chain(objective), declarations)
    });
    reason.map(Verdict::Doubted)
}

fn about_whole(models: &[Model; 2]) -> Option<String> {
    models.iter().find_map(|model| {
        let ast = &model.ast;
        let variables = ast.top_level_decls().filter(|&decl| model.typing.of_decl(decl).has_var());
        Checker::new(model).doubt(ast.constraints().chain(ast.goal().objective()), variables)
    })
}

/// For a "same" that a method has reached. The first two methods hold however the shared constraints are read.
pub(super) fn about_same(models: &[Model; 2], changes: &Changes, method: Method) -> Option<Verdict> {
    let uses_shared = matches!(method, Method::Miter | Method::Enumeration);
    let doubt =
        || uses_shared.then(|| about_whole(models)).flatten().or_else(|| dependence_on_inference(models));
    unseen_change(models, changes).or_else(|| doubt().map(Verdict::Doubted))
}

/// All that can be doubted without a verdict.
pub(super) fn in_text(models: &[Model; 2], changes: &Changes) -> Option<Verdict> {
    let unseen = || unseen_change(models, changes).filter(|verdict| matches!(verdict, Verdict::Doubted(_)));
    about_change(models, changes).or_else(unseen)
}

/// A search over floats forgives small errors, so it proves nothing.
pub(super) fn about_floats(models: &[Model; 2], changes: &Changes, method: Method) -> Option<Verdict> {
    let rests_on_tolerance = match method {
        Method::Normalising => false,
        Method::ChangedConstraints => changes.reaches_floats(models),
        Method::Miter | Method::Enumeration => models.iter().any(has_float_variables),
    };
    let reason = "no difference was found, but floats are compared only to within a tolerance";
    rests_on_tolerance.then(|| Verdict::Unknown(reason.into()))
}

fn has_float_variables(model: &Model) -> bool {
    model.ast.expr_ids().map(|expr| model.typing.of(expr)).any(|ty| ty.has_var() && ty.has_float())
}

/// Words to end the objection with, where MiniZinc may reject the witness for an unchanged constraint.
pub(super) fn about_difference(models: &[Model; 2]) -> Option<String> {
    about_whole(models).map(|reason| format!(", although {reason}"))
}

/// A change that MiniZinc would heed, and that the comparison does not get to see.
pub(super) fn unseen_change(models: &[Model; 2], changes: &Changes) -> Option<Verdict> {
    let doubt = hook(models, changes)
        .or_else(|| overload_of_library(models, changes))
        .or_else(|| library_parameter(models, changes))
        .or_else(|| constraining_annotation(models, changes))
        .or_else(|| changes.is_reordered.then(|| dependence_on_inference(models))?);
    doubt.map(Verdict::Doubted).or_else(|| nothing_compared(models, changes).map(Verdict::Unknown))
}

/// MiniZinc resolves the calls inside its library among the model's functions too.
fn overload_of_library(models: &[Model; 2], changes: &Changes) -> Option<String> {
    let captures =
        |function: &&Function| changes.is_redefined(family(function.name)) && overloads_library(function);
    let name = functions(models).find(captures)?.name;
    Some(format!("`{name}` has changed, and MiniZinc's library may call it in place of its own"))
}

/// Such as `mzn_absent_zero`. The switches that leave out redundant constraints are followed.
fn library_parameter(models: &[Model; 2], changes: &Changes) -> Option<String> {
    let changed = models.iter().find_map(|model| {
        let mut parameters = model
            .ast
            .top_level_decls()
            .filter(|&decl| model.typing.value(decl).is_some())
            .map(|decl| &model.ast[decl]);
        parameters.find(|decl| {
            decl.span.in_library()
                && decl.value.is_none()
                && changes.has(decl.name)
                && !decl.name.as_str().starts_with("mzn_ignore_")
        })
    })?;
    Some(format!("`{}` has changed, which changes how MiniZinc's library works", changed.name))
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
        return Some("the models have no decision variable in common, so there is nothing to compare".into());
    }
    let changed = functions(models).find(|it| changes.has(family(it.name)))?;
    Some(format!("`{}` has changed, and there is no decision variable to try it on", changed.name))
}

/// MiniZinc calls these where the model does not. We put no `p_imp` in the place of `p`.
fn hook(models: &[Model; 2], changes: &Changes) -> Option<String> {
    let is_hook = |function: &Function| match function.name.as_str() {
        "set2iter" | "mzn_reverse_map_var" => true,
        name => {
            let is_builtin = |it: Declaration| it.sort() == Sort::Function && it.has_trait("primitive");
            let may_be_builtin = function.kind == FunctionKind::Predicate || name.starts_with("mzn_");
            name.starts_with("fzn_") || (may_be_builtin && library::named(name).any(is_builtin))
        }
    };
    let changed = functions(models).find(|it| changes.has(family(it.name)) && is_hook(it)).map(|it| it.name);
    let half_reified = || {
        let is_form = |name: &Symbol| {
            let Some(whole) = name.as_str().strip_suffix("_imp") else { return false };
            library::named(whole).next().is_some() || functions(models).any(|it| it.name == whole)
        };
        let forms: Vec<Symbol> = functions(models).map(|it| it.name).filter(is_form).collect();
        let reach = (!forms.is_empty()).then(|| changes.reach(models))?;
        let is_library = |it: Symbol| library::named(family(it).as_str()).next().is_some();
        forms.into_iter().find(|&it| reach.contains(&family(it)) || (is_library(it) && !changes.is_empty()))
    };
    let name = changed.or_else(half_reified)?;
    Some(format!("the change may matter to `{name}`, which MiniZinc calls of its own accord"))
}

/// Annotations are not compared, but MiniZinc evaluates them, and what they need to be defined must then hold.
fn constraining_annotation(models: &[Model; 2], changes: &Changes) -> Option<String> {
    let [before, after] = models.each_ref().map(|model| constraints_in_annotations(model, changes));
    let mut all = before.iter().chain(&after);
    let (changed, _) = all.find(|&(text, &uses_change)| {
        uses_change || !before.contains_key(text) || !after.contains_key(text)
    })?;
    Some(format!("an annotation has changed that can rule out solutions, with `{changed}`"))
}

/// For a difference, whose witness such an annotation may rule out in both models.
pub(super) fn about_annotations(models: &[Model; 2], changes: &Changes) -> Option<Verdict> {
    let (text, _) = models.iter().find_map(|model| constraints_in_annotations(model, changes).pop_first())?;
    Some(Verdict::Doubted(format!(
        "the models seem to differ, but an annotation can rule out solutions, with `{text}`"
    )))
}

/// The parts of annotations that can constrain, and the calls of the functions that hold such a part. Each comes
/// with whether it uses a name that has changed.
fn constraints_in_annotations(model: &Model, changes: &Changes) -> BTreeMap<String, bool> {
    let (ast, typing, facts) = (&model.ast, &model.typing, Facts::new(model));
    let is_annotation = |expr: ExprId| typing.of(expr).element().kind == Type::ANN.kind;
    let constrains = |&part: &ExprId| match (&ast[part].kind, typing.target(part)) {
        (_, Target::Function(_)) => typing.of(part).has_var() && !is_annotation(part),
        (ExprKind::Access { indices, .. }, _) if !indices.iter().any(|&index| typing.of(index).has_var()) => {
            false
        }
        (ExprKind::Let { .. }, _) => {
            facts.may_be_undefined_itself(part) && ast.subtree(part).any(|inner| typing.of(inner).has_var())
        }
        (ExprKind::Binary(BinaryOp::Div | BinaryOp::Mod | BinaryOp::Slash, _, divisor), _)
            if !typing.of(*divisor).var =>
        {
            false
        }
        _ => typing.of(part).has_var() && facts.may_be_undefined_itself(part),
    };
    let uses_change = |expr: ExprId| {
        ast.subtree(expr).any(|part| ast.head_name(part).is_some_and(|name| changes.has(family(name))))
    };
    let mut found = BTreeMap::new();
    for annotation in
        ast.expr_ids().filter(|&expr| is_annotation(expr) && !facts.parent(expr).is_some_and(is_annotation))
    {
        for part in ast.subtree(annotation).filter(constrains) {
            let calls = facts.function_around(part).map_or(&[][..], |function| typing.callers(function));
            let text =
                |expr: ExprId| facts.source.text(expr).split_whitespace().collect::<Vec<_>>().join(" ");
            found.extend(calls.iter().chain([&part]).map(|&expr| (text(expr), uses_change(expr))));
        }
    }
    found
}

fn dependence_on_inference(models: &[Model; 2]) -> Option<String> {
    models.iter().find_map(|model| Checker::new(model).dependence_on_inference())
}
