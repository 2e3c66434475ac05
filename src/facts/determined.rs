//! Which parameters have a value as things stand, with no more data and no solution.

use rustc_hash::{FxHashMap, FxHashSet};

use super::{Facts, Owner};
use crate::source::has_extension;
use crate::syntax::{DeclId, DeclKind, ExprId, ExprKind};
use crate::typing::Target;

pub(super) struct Determined {
    /// Declarations and functions that need missing data or a decision.
    waiting: FxHashSet<Owner>,
    fixed_constraints: Vec<ExprId>,
}

impl Determined {
    fn new(facts: &Facts<'_>) -> Determined {
        let (ast, typing) = (facts.ast, facts.typing);
        let lacks_value = |&decl: &DeclId| {
            ast[decl].kind != DeclKind::Alias
                && (typing.of_decl(decl).has_var() || typing.value(decl).is_none())
        };
        let mut pending: Vec<Owner> = ast.top_level_decls().filter(lacks_value).map(Owner::Decl).collect();
        let mut users: FxHashMap<Owner, Vec<Owner>> = FxHashMap::default();
        for expr in ast.expr_ids() {
            let owner @ (Owner::Decl(_) | Owner::Body(_)) = facts.owner(expr) else { continue };
            if let Some(needed) = facts.dependency(expr) {
                users.entry(needed).or_default().push(owner);
            }
        }
        let mut waiting = FxHashSet::default();
        while let Some(owner) = pending.pop() {
            if waiting.insert(owner) {
                pending.extend(users.remove(&owner).into_iter().flatten());
            }
        }
        let fixed_constraints = ast.constraints().filter(|&it| !typing.of(it).var).take(64).collect();
        Determined { waiting, fixed_constraints }
    }
}

impl Facts<'_> {
    fn determined(&self) -> &Determined {
        self.determined.get_or_init(|| Determined::new(self))
    }

    fn dependency(&self, expr: ExprId) -> Option<Owner> {
        match self.typing.target(expr) {
            Target::Decl(decl) | Target::EnumCase { enumeration: decl, .. } => {
                self.is_top_level(decl).then_some(Owner::Decl(decl))
            }
            Target::Function(function) => Some(Owner::Body(function)),
            _ => None,
        }
    }

    pub fn is_top_level(&self, decl: DeclId) -> bool {
        matches!(self.ast[decl].kind, DeclKind::Global | DeclKind::Enum | DeclKind::Alias)
    }

    pub(super) fn is_determined(&self, decl: DeclId) -> bool {
        matches!(self.ast[decl].kind, DeclKind::Global | DeclKind::Enum)
            && self.typing.value(decl).is_some()
            && !self.typing.of_decl(decl).has_var()
            && !self.determined().waiting.contains(&Owner::Decl(decl))
    }

    /// Whether a whole constraint needs nothing that is waiting.
    pub fn is_closed(&self, constraint: ExprId) -> bool {
        self.ast
            .subtree(constraint)
            .all(|it| self.dependency(it).is_none_or(|it| !self.determined().waiting.contains(&it)))
    }

    /// The first constraints that hold no decision: assertions, mostly.
    pub(super) fn fixed_constraints(&self) -> &[ExprId] {
        &self.determined().fixed_constraints
    }

    /// The condition of an `assert`, and any other constraint itself.
    pub(super) fn asserted_condition(&self, constraint: ExprId) -> ExprId {
        match &self.ast[constraint].kind {
            ExprKind::Call(call) if call.name == "assert" => {
                call.arguments.first().copied().unwrap_or(constraint)
            }
            _ => constraint,
        }
    }

    /// JSON's lists have no indices, and take the declared ones.
    pub fn is_json(&self, expr: ExprId) -> bool {
        let span = self.ast[expr].span;
        !span.in_library() && has_extension(self.model.sources.file(span.file).path(), "json")
    }
}
