//! Where each expression stands: in which other, and in which item.

use rustc_hash::FxHashMap;

use super::Facts;
use crate::finding::Edit;
use crate::syntax::{
    BinaryOp, DeclId, ExprId, ExprKind, FunctionId, ItemKind, LetItem, NodeMap, Precedence, Symbol,
};
use crate::typing::Target;

/// A walk towards the item stops here, so that asking it of every node of a long chain stays linear.
const FARTHEST_ANCESTOR: usize = 256;
pub(super) const MOST_USES: usize = 200;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Owner {
    /// An annotation, or a function's signature.
    None,
    Constraint,
    Objective,
    Output,
    /// The domains and the value of a top-level declaration.
    Decl(DeclId),
    Body(FunctionId),
}

pub(super) struct Structure {
    parents: NodeMap<ExprId, Option<ExprId>>,
    owners: NodeMap<ExprId, Owner>,
    uses: NodeMap<DeclId, Vec<ExprId>>,
    library_calls: FxHashMap<Symbol, Vec<ExprId>>,
    compounds: Vec<ExprId>,
}

impl Structure {
    fn new(facts: &Facts<'_>) -> Structure {
        let (ast, typing) = (facts.ast, facts.typing);
        let mut it = Structure {
            parents: NodeMap::exprs(ast, None),
            owners: NodeMap::exprs(ast, Owner::None),
            uses: NodeMap::decls(ast, Vec::new()),
            library_calls: FxHashMap::default(),
            compounds: ast.expr_ids().filter(|&it| is_compound(&ast[it].kind)).collect(),
        };
        for item in &ast.items {
            let (root, owner) = match item.kind {
                ItemKind::Constraint(constraint) => (Some(constraint), Owner::Constraint),
                ItemKind::Solve { goal, .. } => (goal.objective(), Owner::Objective),
                ItemKind::Output { value, .. } => (Some(value), Owner::Output),
                ItemKind::Function(function) => (ast[function].body, Owner::Body(function)),
                ItemKind::Decl(decl) => {
                    ast.for_each_in_decl(decl, &mut |part| it.owners[part] = Owner::Decl(decl));
                    (typing.value(decl), Owner::Decl(decl))
                }
                _ => continue,
            };
            root.into_iter().for_each(|root| it.owners[root] = owner);
        }
        for &expr in it.compounds.iter().rev() {
            let owner = it.owners[expr];
            ast.for_each_child(expr, &mut |child| {
                (it.parents[child], it.owners[child]) = (Some(expr), owner)
            });
        }
        for expr in ast.expr_ids() {
            match (&ast[expr].kind, typing.target(expr)) {
                (_, Target::Decl(decl)) => it.uses[decl].push(expr),
                (ExprKind::Call(call), Target::Library(_)) => {
                    it.library_calls.entry(call.name).or_default().push(expr)
                }
                _ => {}
            }
        }
        it
    }
}

fn is_compound(kind: &ExprKind) -> bool {
    use ExprKind::*;
    !matches!(
        kind,
        Error
            | Blank
            | Bool(_)
            | Int(_)
            | Float(_)
            | String(_)
            | Infinity
            | Absent
            | Anonymous
            | Name(_)
            | Table(_)
    )
}

impl Facts<'_> {
    fn structure(&self) -> &Structure {
        self.structure.get_or_init(|| Structure::new(self))
    }

    /// All but names and literals, which are most of a large data file. In the order of reading, inner ones first.
    pub fn compounds(&self) -> impl DoubleEndedIterator<Item = ExprId> {
        self.structure().compounds.iter().copied()
    }

    pub fn parent(&self, expr: ExprId) -> Option<ExprId> {
        self.structure().parents[expr]
    }

    /// Each enclosing expression, nearest first, with its child that leads to `expr`.
    pub fn ancestors(&self, expr: ExprId) -> impl Iterator<Item = (ExprId, ExprId)> {
        let up = |child: ExprId| Some((self.parent(child)?, child));
        std::iter::successors(up(expr), move |&(parent, _)| up(parent)).take(FARTHEST_ANCESTOR)
    }

    /// Puts text of that precedence in place of an expression, in brackets if its neighbours need them.
    pub fn replacement(&self, expr: ExprId, text: String, precedence: Precedence) -> Edit {
        let is_safe =
            match self.parent(expr).map(|parent| (&self.ast[parent].kind, self.ast.precedence(parent))) {
                _ if self.ast.is_bracketed(expr) => true,
                _ if !self.ast.annotations(expr).is_empty() || !self.ast.unit_tags(expr).is_empty() => {
                    precedence == Precedence::Atom
                }
                Some((ExprKind::Binary(BinaryOp::And, ..), _)) => precedence >= Precedence::Conjunction,
                Some((ExprKind::Access { array: operand, .. } | ExprKind::Field { of: operand, .. }, _)) => {
                    *operand != expr || precedence == Precedence::Atom
                }
                Some((_, around)) => around == Precedence::Atom || precedence > around,
                None => true,
            };
        Edit::new(self.ast[expr].span, if is_safe { text } else { format!("({text})") })
    }

    /// The generators' names that can be used here, innermost first, each with its comprehension.
    pub fn generators_around(&self, expr: ExprId) -> Vec<(DeclId, ExprId)> {
        let mut found: Vec<(DeclId, ExprId)> = Vec::new();
        for (parent, child) in self.ancestors(expr) {
            let Some(it) = self.comprehension(parent) else { continue };
            let reached = |at: usize| {
                it.generators[at].source == child
                    || (at > 0 && it.generators[at - 1].condition == Some(child))
            };
            let visible =
                &it.generators[..(0..it.generators.len()).position(reached).unwrap_or(it.generators.len())];
            for &name in visible.iter().flat_map(|it| &it.names).rev() {
                if self.ast[name].name != "_"
                    && !found.iter().any(|it| self.ast[it.0].name == self.ast[name].name)
                {
                    found.push((name, parent));
                }
            }
        }
        found
    }

    pub fn owner(&self, expr: ExprId) -> Owner {
        self.structure().owners[expr]
    }

    /// The names that refer to a declaration, in the order of reading.
    pub fn uses(&self, decl: DeclId) -> &[ExprId] {
        &self.structure().uses[decl]
    }

    /// So much is taken to settle whatever a rule could ask, since to go through it at each use takes quadratic time.
    pub fn is_much_used(&self, decl: DeclId) -> bool {
        self.uses(decl).len() > MOST_USES
    }

    pub fn library_calls(&self) -> impl Iterator<Item = ExprId> {
        self.structure().library_calls.values().flatten().copied()
    }

    /// Each call of one of the library's functions with one argument, and that argument.
    pub fn calls_of(&self, name: &str) -> impl Iterator<Item = (ExprId, ExprId)> {
        let calls = self.structure().library_calls.get(&Symbol::new(name)).into_iter().flatten();
        calls.filter_map(move |&call| Some((call, self.argument_of(call, name)?)))
    }

    /// Whether the expression must hold wherever it is reached: only conjunctions, `forall` and fixed
    /// conditions stand between it and its constraint, or its predicate's body.
    pub fn is_asserted(&self, expr: ExprId) -> bool {
        let mut top = expr;
        for (parent, child) in self.ancestors(expr) {
            let passes = match &self.ast[parent].kind {
                ExprKind::Binary(BinaryOp::And, ..) => true,
                ExprKind::Let { items, body } => {
                    *body == child
                        || items.iter().any(|it| matches!(*it, LetItem::Constraint(it) if it == child))
                }
                ExprKind::If(it) => {
                    it.branches.iter().all(|&(test, _)| test != child && !self.typing.of(test).var)
                }
                ExprKind::Comprehension(it) => {
                    it.body == child && self.typing.filter_of(self.ast, parent).is_none()
                }
                ExprKind::Array(_) => true,
                _ => self.asserts_its_argument(parent),
            };
            if !passes {
                return false;
            }
            top = parent;
        }
        self.parent(top).is_none()
            && self.typing.of(top).is_bool()
            && matches!(self.owner(top), Owner::Constraint | Owner::Body(_))
    }

    pub(super) fn asserts_its_argument(&self, call: ExprId) -> bool {
        ["forall", "redundant_constraint", "implied_constraint", "symmetry_breaking_constraint"]
            .iter()
            .any(|name| self.argument_of(call, name).is_some())
    }
}
