//! A `_` beside optional values becomes a variable with a name, which can be a pair.

use rustc_hash::FxHashMap;

use super::Preparation;
use crate::finding::Edit;
use crate::lower::no_opt::pairs::{holds_option, original_text};
use crate::lower::no_opt::{Lowered, optional_places};
use crate::lower::output_variables;
use crate::model::Model;
use crate::syntax::{Ast, BinaryOp, DeclId, DeclKind, ExprId, ExprKind, FunctionId, ItemKind};
use crate::typing::Target;

impl Preparation<'_> {
    /// `_` has the type of the elements or branches beside it, whatever its declaration allows. It is
    /// declared at the top level where it can be, since MiniZinc refuses a free local under `not`.
    pub(super) fn declare_anonymous(&mut self, model: &Model) -> Lowered<Vec<Edit>> {
        let Model { ast, typing, sources, .. } = model;
        let (mut places, domains, mut edits) = (optional_places(model), declared_domains(model), Vec::new());
        let takes_option = |function: &FunctionId| {
            ast[*function].parameters.iter().any(|&it| holds_option(typing.of_decl(it)))
        };
        places.extend(
            ast.function_ids().filter(takes_option).flat_map(|it| typing.callers(it)).map(|&it| ast[it].span),
        );
        let loops: Vec<ExprId> =
            ast.expr_ids().filter(|&it| matches!(ast[it].kind, ExprKind::Comprehension(_))).collect();
        for (parent, anonymous) in anonymous_variables(ast) {
            let span = ast[anonymous].span;
            let Some(item) = ast.items.iter().find(|item| item.span.contains(span)) else { continue };
            if !places.iter().any(|&place| item.span.contains(place)) {
                continue;
            }
            let (element, owner) = (typing.of(parent).element(), domains.get(&parent));
            let ty = match owner {
                Some(&(_, domain)) => {
                    let kind = if element.opt {
                        "opt "
                    } else if element.is_set() {
                        "set of "
                    } else {
                        ""
                    };
                    format!("var {kind}{}", sources.text(ast.outer_span(domain)))
                }
                None => original_text(element),
            };
            let name = self.fresh_name("free");
            let is_local = matches!(item.kind, ItemKind::Function(_))
                || owner.is_some_and(|&(decl, _)| ast[decl].kind != DeclKind::Global)
                || loops.iter().any(|&it| ast.encloses(it, anonymous));
            if is_local {
                edits.push(Edit::new(span, format!("(let {{ {ty}: {name} }} in {name})")));
            } else {
                let line_end = sources.file(span.file).line_end();
                edits.push(Edit::new(item.span.before(), format!("{ty}: {name} :: no_output;{line_end}")));
                edits.push(Edit::new(span, name));
            }
        }
        // MiniZinc prints a declaration for the `_` in it.
        for decl in output_variables(model) {
            let has = |name| ast.find_annotation(&ast[decl].annotations, name).is_some();
            let is_edited = |value: ExprId| edits.iter().any(|edit| ast[value].span.contains(edit.span));
            if ast[decl].value.is_some_and(is_edited) && !has("output") && !has("add_to_output") {
                edits.push(Edit::new(ast[decl].name_span.after(), " :: output"));
            }
        }
        Ok(edits)
    }
}

/// Each `_` that is a variable, after the array or the `if` that holds it.
fn anonymous_variables(ast: &Ast) -> Vec<(ExprId, ExprId)> {
    let mut found = Vec::new();
    for parent in ast.expr_ids().filter(|&it| matches!(ast[it].kind, ExprKind::Array(_) | ExprKind::If(_))) {
        ast.for_each_child(parent, &mut |child| {
            found.extend(matches!(ast[child].kind, ExprKind::Anonymous).then_some((parent, child)));
        });
    }
    found
}

/// For each part of a definition, its declaration and the domain there. Decompositions need the bounds.
fn declared_domains(model: &Model) -> FxHashMap<ExprId, (DeclId, ExprId)> {
    let Model { ast, typing, .. } = model;
    let mut domains = FxHashMap::default();
    // An array whose type names its index has a domain for each element.
    let is_uniform = |domain: &ExprId| {
        ast.subtree(*domain).filter_map(|it| typing.decl(it)).all(|it| ast[it].generator_source().is_none())
    };
    for decl in ast.decl_ids() {
        let Some(domain) = ast.domain_of(decl).filter(is_uniform) else { continue };
        let mut pending: Vec<ExprId> = typing.value(decl).or(ast[decl].value).into_iter().collect();
        while let Some(part) = pending.pop() {
            if typing.of(part).element().kind == typing.of_decl(decl).element().kind {
                domains.insert(part, (decl, domain));
            }
            match (&ast[part].kind, typing.target(part)) {
                (&ExprKind::Binary(BinaryOp::Concat, left, right), _) => pending.extend([left, right]),
                (ExprKind::Call(call), Target::Library(_)) if is_reshaping(call.name.as_str()) => {
                    pending.extend(call.arguments.last());
                }
                _ => {}
            }
        }
    }
    domains
}

fn is_reshaping(name: &str) -> bool {
    matches!(name, "array1d" | "array2d" | "array3d" | "array4d" | "array5d" | "array6d" | "arrayXd")
}
