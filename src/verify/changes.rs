//! Which items mean the same in both models, by their text and by all that they refer to. Those need
//! no comparing, and that is what decides large instances.

use std::borrow::Cow;

use rustc_hash::{FxHashMap, FxHashSet};

use crate::library;
use crate::model::Model;
use crate::source::Span;
use crate::syntax::{DeclId, DeclKind, ExprId, ExprKind, FunctionKind, Goal, ItemKind, Symbol};
use crate::typing::{Target, Type};

/// An item's text, with what the text alone does not settle: the overloads chosen, and unit conversions.
#[derive(Clone, PartialEq, Eq, Hash)]
struct Fingerprint<'m> {
    text: Cow<'m, str>,
    /// Each with the place of its subexpression in the item.
    meaning: Vec<(usize, Meaning)>,
}

#[derive(Clone, PartialEq, Eq, Hash)]
enum Meaning {
    Overload(usize),
    Factor(i128, i128),
}

/// They choose a propagator, and so are left out of an item's text.
const PROPAGATION_STRENGTHS: [&str; 5] =
    ["domain", "domain_propagation", "bounds", "bounds_propagation", "value_propagation"];

#[derive(Default)]
struct Definition<'m> {
    fingerprints: Vec<Fingerprint<'m>>,
    refers_to: FxHashSet<Symbol>,
}

pub(super) struct Changes {
    /// Top-level names that only one model has, that are defined differently, or that rest on such a name.
    names: FxHashSet<Symbol>,
    /// Those of them whose own items differ.
    redefined: FxHashSet<Symbol>,
    /// For each model, the constraints that the other does not have.
    pub constraints: [Vec<ExprId>; 2],
    /// The first model's constraints that the second has too.
    pub shared: Vec<ExprId>,
    pub has_other_objective: bool,
    pub has_other_output: bool,
    /// Whether the constraints or the variables come in another order, in which MiniZinc flattens them.
    pub is_reordered: bool,
    has_changed_declaration: bool,
}

/// `p_reif` and `p_imp` are parts of what `p` means.
pub(super) fn family(name: Symbol) -> Symbol {
    ["_reif", "_imp"].iter().find_map(|it| name.as_str().strip_suffix(it)).map_or(name, Symbol::new)
}

/// `span` holds the roots. It is None where only the names that they refer to are wanted.
fn describe<'m>(model: &'m Model, span: Option<Span>, roots: &[ExprId], into: &mut Definition<'m>) {
    let (ast, mut meaning, mut left_out) = (&model.ast, Vec::new(), Vec::new());
    for (place, expr) in roots.iter().flat_map(|&root| ast.subtree(root)).enumerate() {
        match (model.typing.target(expr), &ast[expr].kind) {
            (_, ExprKind::Name(name))
                if PROPAGATION_STRENGTHS.contains(&name.as_str()) && is_from_library(model, expr) =>
            {
                left_out.push(ast[expr].span);
            }
            (Target::Library(declaration), _) => {
                meaning.push((place, Meaning::Overload(declaration.position())));
                into.refers_to.extend(library::switch_that_ignores(declaration.name()).map(Symbol::new));
                if declaration.reads_regular_expression() {
                    into.refers_to.insert(all_enums());
                }
            }
            (Target::Decl(decl), _) => _ = into.refers_to.insert(ast[decl].name),
            (Target::EnumCase { enumeration, .. }, _) => _ = into.refers_to.insert(ast[enumeration].name),
            (Target::Function(function), _) => _ = into.refers_to.insert(family(ast[function].name)),
            (_, ExprKind::Call(call)) => _ = into.refers_to.insert(call.name),
            _ => {}
        }
        let factor = model.units.factors.get(&expr);
        meaning.extend(factor.map(|factor| (place, Meaning::Factor(*factor.numer(), *factor.denom()))));
    }
    let text = span.filter(|span| !span.in_library()).map(|span| text_without(model, span, left_out));
    into.fingerprints.push(Fingerprint { text: text.unwrap_or_default(), meaning });
}

pub(super) fn is_from_library(model: &Model, expr: ExprId) -> bool {
    match model.typing.target(expr) {
        Target::Decl(decl) => model.ast[decl].span.in_library(),
        target => matches!(target, Target::Library(_)),
    }
}

fn text_without(model: &Model, whole: Span, mut parts: Vec<Span>) -> Cow<'_, str> {
    let mut text = Cow::Borrowed(model.sources.text(whole));
    parts.retain(|&part| whole.contains(part));
    parts.sort_by_key(|part| part.start);
    parts.dedup();
    for part in parts.into_iter().rev() {
        text.to_mut()
            .replace_range((part.start - whole.start) as usize..(part.end - whole.start) as usize, "");
    }
    text
}

/// What a regular expression refers to, since it may name any member. No identifier has this name.
fn all_enums() -> Symbol {
    Symbol::new("'")
}

fn definitions(model: &Model) -> FxHashMap<Symbol, Definition<'_>> {
    let (ast, mut found): (_, FxHashMap<Symbol, Definition<'_>>) = (&model.ast, FxHashMap::default());
    for item in &ast.items {
        let mut roots = Vec::new();
        let add_parts = |decl: DeclId, roots: &mut Vec<ExprId>| {
            ast.for_each_in_decl(decl, &mut |part| roots.push(part));
            roots.extend(&ast[decl].annotations);
        };
        let name = match item.kind {
            // A synonym of an annotation is read in only where the model names it.
            ItemKind::Decl(decl) if item.span.in_library() && *model.typing.of_decl(decl) == Type::ANN => {
                continue;
            }
            ItemKind::Decl(decl) => {
                add_parts(decl, &mut roots);
                ast[decl].name
            }
            ItemKind::Assign { name, value, .. } => {
                roots.push(value);
                name
            }
            ItemKind::Function(id) => {
                ast[id].parameters.iter().for_each(|&it| add_parts(it, &mut roots));
                if let FunctionKind::Returning(ty) = ast[id].kind {
                    ast.for_each_in_type(ty, &mut |part| roots.push(part));
                }
                roots.extend(ast[id].body);
                family(ast[id].name)
            }
            _ => continue,
        };
        describe(model, Some(item.span), &roots, found.entry(name).or_default());
    }
    let enums = ast.top_level_decls().filter(|&decl| ast[decl].kind == DeclKind::Enum);
    found.entry(all_enums()).or_default().refers_to.extend(enums.map(|decl| ast[decl].name));
    found
}

/// The names whose own items differ, and those with all that rest on them.
fn changed_names(models: &[Model; 2]) -> [FxHashSet<Symbol>; 2] {
    let [before, after] = models.each_ref().map(definitions);
    let differs = |name: &&Symbol| {
        before.get(name).map(|it| &it.fingerprints) != after.get(name).map(|it| &it.fingerprints)
    };
    let mut pending: Vec<Symbol> = before.keys().chain(after.keys()).filter(differs).copied().collect();
    let redefined = pending.iter().copied().collect();
    let mut users: FxHashMap<Symbol, Vec<Symbol>> = FxHashMap::default();
    for (&user, definition) in before.iter().chain(&after) {
        definition.refers_to.iter().for_each(|&used| users.entry(used).or_default().push(user));
    }
    let mut changed = FxHashSet::default();
    while let Some(name) = pending.pop() {
        if changed.insert(name) {
            pending.extend(users.get(&name).into_iter().flatten());
        }
    }
    [redefined, changed]
}

impl Changes {
    pub fn between(models: &[Model; 2]) -> Changes {
        let [redefined, names] = changed_names(models);
        // None for an expression that rests on a changed name.
        let fingerprint = |side: usize, expr: ExprId| {
            let (model, mut it) = (&models[side], Definition::default());
            describe(model, Some(model.ast[expr].span), &[expr], &mut it);
            it.fingerprints.pop().filter(|_| it.refers_to.is_disjoint(&names))
        };
        let described = [0, 1].map(|side| {
            models[side].ast.constraints().map(|it| (it, fingerprint(side, it))).collect::<Vec<_>>()
        });
        let known = described
            .each_ref()
            .map(|all| all.iter().filter_map(|it| it.1.as_ref()).collect::<FxHashSet<_>>());
        let parted = |side: usize, is_shared: bool| {
            let kept = described[side]
                .iter()
                .filter(|it| it.1.as_ref().is_some_and(|it| known[1 - side].contains(it)) == is_shared);
            kept.map(|it| it.0).collect::<Vec<ExprId>>()
        };
        let has_other_objective = match models.each_ref().map(|it| it.ast.goal()) {
            [Goal::Satisfy, Goal::Satisfy] => false,
            [Goal::Minimize(a), Goal::Minimize(b)] | [Goal::Maximize(a), Goal::Maximize(b)] => {
                fingerprint(0, a).is_none_or(|it| Some(it) != fingerprint(1, b))
            }
            _ => true,
        };
        let has_changed_declaration =
            models.iter().any(|it| it.ast.top_level_decls().any(|decl| names.contains(&it.ast[decl].name)));
        let [first_output, second_output] = [0, 1].map(|side| {
            let printed = models[side].ast.items.iter().filter_map(|item| match item.kind {
                ItemKind::Output { value, .. } => Some(fingerprint(side, value)),
                _ => None,
            });
            printed.collect::<Option<Vec<_>>>()
        });
        let [first_order, second_order] = [0, 1].map(|side| {
            let (ast, typing) = (&models[side].ast, &models[side].typing);
            let variables = ast.top_level_decls().filter(|&decl| typing.of_decl(decl).has_var());
            let constraints: Vec<_> = described[side].iter().map(|(_, fingerprint)| fingerprint).collect();
            (variables.map(|decl| ast[decl].name).collect::<Vec<_>>(), constraints)
        });
        Changes {
            is_reordered: first_order != second_order,
            has_other_output: first_output.is_none() || first_output != second_output,
            redefined,
            constraints: [parted(0, false), parted(1, false)],
            shared: parted(0, true),
            has_other_objective,
            has_changed_declaration,
            names,
        }
    }

    pub fn has(&self, name: Symbol) -> bool {
        self.names.contains(&name)
    }

    pub fn is_redefined(&self, name: Symbol) -> bool {
        self.redefined.contains(&name)
    }

    pub fn has_redefinitions(&self) -> bool {
        !self.redefined.is_empty()
    }

    /// Whether the changed items, or the definitions that they use, compute with float variables.
    pub fn reaches_floats(&self, models: &[Model; 2]) -> bool {
        let reach = self.reach(models);
        models.iter().zip(&self.constraints).any(|(model, constraints)| {
            let ast = &model.ast;
            let objective = ast.goal().objective().filter(|_| self.has_other_objective);
            let values = ast
                .top_level_decls()
                .filter(|&decl| reach.contains(&ast[decl].name))
                .filter_map(|decl| model.typing.value(decl));
            let bodies = ast
                .function_ids()
                .filter(|&id| reach.contains(&family(ast[id].name)))
                .filter_map(|id| ast[id].body);
            let roots = constraints.iter().copied().chain(objective).chain(values).chain(bodies);
            let is_float = |ty: &Type| ty.has_var() && ty.has_float();
            roots.flat_map(|root| ast.subtree(root)).any(|expr| is_float(model.typing.of(expr)))
                || ast
                    .top_level_decls()
                    .any(|decl| self.has(ast[decl].name) && is_float(model.typing.of_decl(decl)))
        })
    }

    /// The names that the changed items are or use, directly or through definitions.
    pub fn reach(&self, models: &[Model; 2]) -> FxHashSet<Symbol> {
        let mut reached = FxHashSet::default();
        for (model, constraints) in models.iter().zip(&self.constraints) {
            let objective = model.ast.goal().objective().filter(|_| self.has_other_objective);
            let (mut roots, definitions) = (Definition::default(), definitions(model));
            describe(
                model,
                None,
                &constraints.iter().copied().chain(objective).collect::<Vec<_>>(),
                &mut roots,
            );
            let (mut pending, mut seen): (Vec<Symbol>, FxHashSet<Symbol>) =
                (roots.refers_to.union(&self.names).copied().collect(), FxHashSet::default());
            while let Some(name) = pending.pop() {
                if seen.insert(name) {
                    pending.extend(definitions.get(&name).into_iter().flat_map(|it| &it.refers_to));
                }
            }
            reached.extend(seen);
        }
        reached
    }

    pub fn is_empty(&self) -> bool {
        self.constraints.iter().all(Vec::is_empty)
            && !self.has_other_objective
            && !self.has_changed_declaration
    }
}
