//! Which items mean the same in both models, by their text and by all that they refer to. Those need
//! no comparing, and that is what decides large instances.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::library;
use crate::model::Model;
use crate::source::Span;
use crate::syntax::{DeclId, ExprId, ExprKind, FunctionKind, Goal, ItemKind, Symbol};
use crate::typing::Target;

/// An item's text, with what the text alone does not settle: the overloads chosen, and unit conversions.
#[derive(Clone, PartialEq, Eq, Hash)]
struct Fingerprint<'m> {
    text: &'m str,
    meaning: Vec<(usize, i128, i128)>,
}

#[derive(Default)]
struct Definition<'m> {
    fingerprints: Vec<Fingerprint<'m>>,
    refers_to: FxHashSet<Symbol>,
}

pub(super) struct Changes {
    /// Top-level names that only one model has, that are defined differently, or that rest on such a name.
    names: FxHashSet<Symbol>,
    /// For each model, the constraints that the other does not have.
    pub constraints: [Vec<ExprId>; 2],
    /// The first model's constraints that the second has too.
    pub shared: Vec<ExprId>,
    pub has_other_objective: bool,
    has_changed_declaration: bool,
}

/// `p_reif` and `p_imp` are parts of what `p` means.
pub(super) fn family(name: Symbol) -> Symbol {
    ["_reif", "_imp"].iter().find_map(|it| name.as_str().strip_suffix(it)).map_or(name, Symbol::new)
}

fn describe<'m>(model: &'m Model, text: &'m str, roots: &[ExprId], into: &mut Definition<'m>) {
    let (ast, mut meaning) = (&model.ast, Vec::new());
    for expr in roots.iter().flat_map(|&root| ast.subtree(root)) {
        match (model.typing.target(expr), &ast[expr].kind) {
            (Target::Library(declaration), _) => {
                meaning.push((declaration.position(), 0, 0));
                into.refers_to.extend(library::switch_that_ignores(declaration.name()).map(Symbol::new));
            }
            (Target::Decl(decl), _) => _ = into.refers_to.insert(ast[decl].name),
            (Target::EnumCase { enumeration, .. }, _) => _ = into.refers_to.insert(ast[enumeration].name),
            (Target::Function(function), _) => _ = into.refers_to.insert(family(ast[function].name)),
            (_, ExprKind::Call(call)) => _ = into.refers_to.insert(call.name),
            _ => {}
        }
        meaning.extend(model.units.factors.get(&expr).map(|it| (meaning.len(), *it.numer(), *it.denom())));
    }
    into.fingerprints.push(Fingerprint { text, meaning });
}

fn text_of(model: &Model, span: Span) -> &str {
    if span.in_library() { "" } else { model.sources.text(span) }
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
        describe(model, text_of(model, item.span), &roots, found.entry(name).or_default());
    }
    found
}

fn changed_names(models: &[Model; 2]) -> FxHashSet<Symbol> {
    let [before, after] = models.each_ref().map(definitions);
    let differs = |name: &&Symbol| {
        before.get(name).map(|it| &it.fingerprints) != after.get(name).map(|it| &it.fingerprints)
    };
    let mut pending: Vec<Symbol> = before.keys().chain(after.keys()).filter(differs).copied().collect();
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
    changed
}

impl Changes {
    pub fn between(models: &[Model; 2]) -> Changes {
        let names = changed_names(models);
        // None for an expression that rests on a changed name.
        let fingerprint = |side: usize, expr: ExprId| {
            let (model, mut it) = (&models[side], Definition::default());
            describe(model, text_of(model, model.ast[expr].span), &[expr], &mut it);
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
        Changes {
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

    /// The names that the changed items are or use, directly or through definitions.
    pub fn reach(&self, models: &[Model; 2]) -> FxHashSet<Symbol> {
        let mut reached = FxHashSet::default();
        for (model, constraints) in models.iter().zip(&self.constraints) {
            let objective = model.ast.goal().objective().filter(|_| self.has_other_objective);
            let (mut roots, definitions) = (Definition::default(), definitions(model));
            describe(
                model,
                "",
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
