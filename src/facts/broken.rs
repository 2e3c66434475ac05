//! What an error of the front end keeps from being evaluated: its item, and all that needs that item.

use rustc_hash::{FxHashMap, FxHashSet};

use super::{Facts, Owner};
use crate::finding::Severity;
use crate::source::Span;
use crate::syntax::{BinaryOp, DeclKind, ExprId, ExprKind, ItemKind, Symbol};

#[derive(Default)]
pub(super) struct Broken {
    has_errors: bool,
    owners: FxHashMap<Owner, Owner>,
    constraints: FxHashSet<ExprId>,
}

impl Broken {
    pub fn new(facts: &Facts<'_>) -> Broken {
        let ast = facts.ast;
        let errors = facts.model.findings.iter().filter(|finding| finding.severity == Severity::Error);
        let mut errors: Vec<Span> = errors.map(|finding| finding.span.before()).collect();
        if errors.is_empty() {
            return Broken::default();
        }
        errors.sort();
        let has_error = |item: Span| {
            errors
                .get(errors.partition_point(|&error| error < item.before()))
                .is_some_and(|&error| item.contains(error))
        };
        // By name, since a second declaration or an overload may take the place of a sound one.
        let mut names: FxHashSet<Symbol> = FxHashSet::default();
        let mut constraints = FxHashSet::default();
        for item in ast.items.iter().filter(|item| has_error(item.span)) {
            match item.kind {
                ItemKind::Decl(decl) => _ = names.insert(ast[decl].name),
                ItemKind::Assign { name, .. } => _ = names.insert(name),
                ItemKind::Function(function) => _ = names.insert(ast[function].name),
                ItemKind::Constraint(constraint) => _ = constraints.insert(constraint),
                _ => {}
            }
        }
        let decls = ast.top_level_decls();
        let decls =
            decls.filter(|&decl| names.contains(&ast[decl].name) || facts.typing.of_decl(decl).has_error());
        let functions = ast.function_ids().filter(|&function| names.contains(&ast[function].name));
        let untyped = ast.expr_ids().filter(|&expr| is_untyped(facts, expr)).map(|expr| facts.owner(expr));
        let roots = decls.map(Owner::Decl).chain(functions.map(Owner::Body)).chain(untyped);
        Broken { has_errors: true, owners: facts.dependencies().dependents(roots), constraints }
    }

    /// Whether the expression has an error, or needs something that has one.
    pub fn reaches(&self, facts: &Facts<'_>, expr: ExprId) -> bool {
        let is_broken = |part: ExprId| {
            is_untyped(facts, part) || facts.dependency(part).is_some_and(|needed| self.has(needed))
        };
        self.has_errors && (self.constraints.contains(&expr) || facts.ast.subtree(expr).any(is_broken))
    }

    pub fn has(&self, owner: Owner) -> bool {
        self.owners.contains_key(&owner)
    }
}

/// An undeclared name is reported once, so its other uses are told by their type.
fn is_untyped(facts: &Facts<'_>, expr: ExprId) -> bool {
    let (ast, typing) = (facts.ast, facts.typing);
    // Aliases and the constructors in an enum's definition have no type even when all is well.
    let is_constructor = || {
        matches!(facts.owner(expr), Owner::Decl(decl) if ast[decl].kind == DeclKind::Enum)
            && facts
                .parent(expr)
                .is_none_or(|parent| matches!(ast[parent].kind, ExprKind::Binary(BinaryOp::Concat, ..)))
    };
    match ast[expr].kind {
        ExprKind::Error => true,
        _ if !typing.of(expr).has_error() => false,
        ExprKind::Name(_) => typing.decl(expr).is_none_or(|decl| ast[decl].kind != DeclKind::Alias),
        ExprKind::Call(_) => !is_constructor(),
        _ => false,
    }
}
