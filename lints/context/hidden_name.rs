use rustc_hash::FxHashMap;

use crate::facts::Facts;
use crate::finding::{Finding, Severity};
use crate::syntax::{DeclId, DeclKind, ExprId, ExprKind, LetItem, Symbol};

const RULE: &str = "context/hidden-name";

pub fn check(facts: &Facts, out: &mut Vec<Finding>) {
    let ast = facts.ast;
    let globals: FxHashMap<Symbol, DeclId> = ast.top_level_decls().map(|it| (ast[it].name, it)).collect();
    for scope in facts.compounds() {
        let mut visit = |inner: DeclId| {
            let parameters = facts.function_around(scope).map_or(&[][..], |it| &ast[it].parameters);
            // A function is written without regard to the names of the model that calls it.
            let global = globals.get(&ast[inner].name).filter(|_| facts.function_around(scope).is_none());
            let outer = parameters.iter().find(|&&it| ast[it].name == ast[inner].name).or(global);
            out.extend(outer.and_then(|&outer| hiding(facts, scope, inner, outer)));
        };
        match &ast[scope].kind {
            ExprKind::Comprehension(it) => {
                it.generators.iter().flat_map(|it| &it.names).for_each(|&it| visit(it))
            }
            ExprKind::Let { items, .. } => {
                items.iter().for_each(|it| {
                    if let &LetItem::Decl(decl) = it {
                        visit(decl)
                    }
                });
            }
            _ => {}
        }
    }
}

fn hiding(facts: &Facts, scope: ExprId, inner: DeclId, outer: DeclId) -> Option<Finding> {
    let (ast, typing) = (facts.ast, facts.typing);
    // With another type, the outer one could not have been meant.
    if !facts.is_live(scope)
        || typing.of_decl(inner).without_enums().kind != typing.of_decl(outer).without_enums().kind
    {
        return None;
    }
    let is_defined_decision = typing.of_decl(outer).has_var() && typing.value(outer).is_some();
    let is_idle = !is_defined_decision && !facts.uses(outer).iter().any(|&it| facts.is_live(it));
    let is_redeclared = ast[inner].kind == DeclKind::Local
        && facts.is_free_decision(inner)
        && typing.of_decl(outer).has_var();
    let is_own_bound =
        ast[inner].generator_source().is_some_and(|it| facts.mentions(it).any(|it| it == outer));
    // A generator that is nothing but an index is what it seems.
    let is_mere_index =
        ast[inner].kind != DeclKind::Local && facts.uses(inner).iter().all(|&it| facts.is_in_index(it));
    let (severity, effect) = match () {
        _ if is_idle && !is_mere_index => (Severity::Warning, ", which no constraint then uses"),
        _ if is_redeclared => (Severity::Note, ", so what is said here does not constrain that one"),
        _ if is_own_bound && !is_mere_index => (Severity::Note, ", which is its own bound"),
        _ => return None,
    };
    let message = format!("this `{0}` shadows the outer `{0}`{effect}", ast[inner].name);
    Some(
        Finding::new(RULE, severity, ast[inner].name_span, message)
            .label(ast[outer].name_span, "the outer one")
            .help("give each a name of its own"),
    )
}
