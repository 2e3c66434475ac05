//! The graph of what must share a unit. Sums, comparisons and signatures tie nodes, and products relate them.

use rustc_hash::FxHashMap;

use super::signature;
use super::terms::{self, operator};
use crate::facts::{Facts, Owner};
use crate::syntax::{BinaryOp, DeclId, ExprId, ExprKind, FunctionId, NodeMap, Symbol, TypeKind};
use crate::typing::{Kind, Scalar, Target};

pub type Node = usize;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Amount {
    /// A literal, a truth value or a count. It fits any unit, and leaves a product's unit alone.
    Scalar,
    Unknown,
    Of(Node),
}

/// `result` is `left * right`, or `left / right`.
pub struct Product {
    pub result: Node,
    pub left: Option<Node>,
    pub right: Node,
    pub divides: bool,
}

/// A declaration is a node, and so is each use of it, so that one use can be thought away.
pub struct Ties {
    pub nodes: usize,
    pub edges: Vec<[Node; 2]>,
    pub products: Vec<Product>,
    /// Nodes whose values index an array.
    pub indices: Vec<Node>,
    /// Nodes that are passed for a variable of a signature, such as `$time`.
    pub roles: Vec<(Node, Symbol)>,
    decls: NodeMap<DeclId, Amount>,
    exprs: NodeMap<ExprId, Amount>,
    results: FxHashMap<FunctionId, Node>,
}

impl Ties {
    pub fn new(facts: &Facts) -> Ties {
        let ast = facts.ast;
        let mut ties = Ties {
            nodes: 0,
            edges: Vec::new(),
            products: Vec::new(),
            indices: Vec::new(),
            roles: Vec::new(),
            decls: NodeMap::decls(ast, Amount::Scalar),
            exprs: NodeMap::exprs(ast, Amount::Scalar),
            results: FxHashMap::default(),
        };
        for decl in ast.decl_ids().filter(|&it| has_unit(facts, it)) {
            ties.decls[decl] = Amount::Of(ties.node());
        }
        ties.results = ast.function_ids().map(|it| (it, ties.node())).collect();
        for expr in ast.expr_ids().filter(|&it| facts.owner(it) != Owner::None) {
            ties.exprs[expr] = ties.measure(facts, expr);
        }
        for decl in ast.decl_ids() {
            let over_array =
                ast[decl].generator_source().filter(|&it| facts.typing.of(it).as_array().is_some());
            for source in
                [facts.typing.value(decl), facts.ast.domain_of(decl), over_array].into_iter().flatten()
            {
                ties.tie(ties.decls[decl], ties.exprs[source]);
            }
        }
        for function in ast.function_ids() {
            if let Some(body) = ast[function].body {
                ties.tie(Amount::Of(ties.results[&function]), ties.exprs[body]);
            }
        }
        ties.tie_indices(facts);
        ties
    }

    pub fn of_decl(&self, decl: DeclId) -> Option<Node> {
        self.decls[decl].node()
    }

    pub fn of(&self, expr: ExprId) -> Option<Node> {
        self.exprs[expr].node()
    }

    fn node(&mut self) -> Node {
        self.nodes += 1;
        self.nodes - 1
    }

    fn tie(&mut self, a: Amount, b: Amount) -> Amount {
        match (a, b) {
            (Amount::Of(one), Amount::Of(other)) => {
                self.edges.push([one, other]);
                a
            }
            (Amount::Of(_), _) | (_, Amount::Scalar) => a,
            _ => b,
        }
    }

    fn tie_all(&mut self, exprs: impl IntoIterator<Item = ExprId>) -> Amount {
        exprs.into_iter().fold(Amount::Scalar, |common, it| self.tie(common, self.exprs[it]))
    }

    /// What indexes an array is counted as its index set is.
    fn tie_indices(&mut self, facts: &Facts) {
        let ast = facts.ast;
        for expr in ast.expr_ids() {
            let ExprKind::Access { array, indices } = &ast[expr].kind else { continue };
            let written = facts.typing.decl(*array).and_then(|it| ast[it].ty).map(|it| &ast[it].kind);
            let sets = if let Some(TypeKind::Array { indices, .. }) = written { &indices[..] } else { &[] };
            for (at, &index) in indices.iter().enumerate() {
                self.indices.extend(self.of(index));
                if let Some(&TypeKind::Domain(set)) = sets.get(at).map(|it| &ast[it.ty].kind) {
                    self.tie_all([index, set]);
                }
            }
        }
    }

    fn measure(&mut self, facts: &Facts, expr: ExprId) -> Amount {
        let amount = match (&facts.ast[expr].kind, facts.typing.target(expr)) {
            (_, Target::Decl(decl)) if self.decls[decl] != Amount::Scalar => {
                let own = Amount::Of(self.node());
                self.tie(own, self.decls[decl])
            }
            (_, Target::Function(function)) => {
                let arguments = facts.typing.arguments(facts.ast, expr);
                for (&parameter, argument) in facts.ast[function].parameters.iter().zip(arguments) {
                    self.tie(self.decls[parameter], argument.map_or(Amount::Scalar, |it| self.exprs[it]));
                }
                Amount::Of(self.results[&function])
            }
            (ExprKind::Call(_), _) => self.call(facts, expr),
            (ExprKind::Binary(BinaryOp::Concat, ..) | ExprKind::Array(_), _)
                if may_mix_units(facts, expr) =>
            {
                Amount::Unknown
            }
            (ExprKind::Binary(..), _) => self.binary(facts, expr),
            (ExprKind::Array(array), _) => self.tie_all(array.elements.iter().copied()),
            (ExprKind::Set(members), _) => self.tie_all(members.iter().copied()),
            (ExprKind::If(it), _) => self.tie_all(it.branches.iter().map(|it| it.1).chain(it.otherwise)),
            (ExprKind::Comprehension(it), _) => self.exprs[it.body],
            (
                &ExprKind::Access { array: inner, .. }
                | &ExprKind::Let { body: inner, .. }
                | &ExprKind::Unary(_, inner),
                _,
            ) => self.exprs[inner],
            (ExprKind::Field { .. }, _) => Amount::Unknown,
            _ => Amount::Scalar,
        };
        if facts.typing.of(expr).element().is_bool() { Amount::Scalar } else { amount }
    }

    fn binary(&mut self, facts: &Facts, expr: ExprId) -> Amount {
        let Some((op, left, right)) = operator(facts, expr) else { return Amount::Unknown };
        let divides = matches!(op, BinaryOp::Div | BinaryOp::Slash);
        match (self.exprs[left], self.exprs[right]) {
            (Amount::Scalar, _) if op == BinaryOp::Pow => Amount::Scalar,
            _ if op == BinaryOp::Pow => Amount::Unknown,
            _ if op != BinaryOp::Mul && !divides => self.tie_all([left, right]),
            (Amount::Unknown, _) | (_, Amount::Unknown) => Amount::Unknown,
            (other, Amount::Scalar) => other,
            (Amount::Scalar, other) if !divides => other,
            (left, Amount::Of(right)) => {
                let result = self.node();
                self.products.push(Product { result, left: left.node(), right, divides });
                Amount::Of(result)
            }
        }
    }

    fn call(&mut self, facts: &Facts, call: ExprId) -> Amount {
        let slots = signature::slots(facts, call);
        let mut bound: Vec<(Symbol, Amount)> = Vec::new();
        for slot in &slots {
            let (Some(variable), amount) = (slot.variable, self.exprs[slot.argument]) else { continue };
            match bound.iter_mut().find(|it| it.0 == variable) {
                Some(known) => known.1 = self.tie(known.1, amount),
                None => bound.push((variable, amount)),
            }
            self.roles.extend(amount.node().filter(|_| slot.place.is_some()).map(|it| (it, variable)));
        }
        let counts = ["card", "length"].iter().any(|name| facts.argument_of(call, name).is_some())
            || slots.iter().all(|it| self.exprs[it.argument] == Amount::Scalar);
        let (result, _) = signature::result(facts, call);
        match bound.iter().find(|it| Some(it.0) == result) {
            Some(&(_, amount)) => amount,
            None if counts => Amount::Scalar,
            None => Amount::Unknown,
        }
    }
}

impl Amount {
    fn node(self) -> Option<Node> {
        if let Amount::Of(node) = self { Some(node) } else { None }
    }
}

/// Numbers and sets of them have units, but a number in `0..1` is a truth value.
fn has_unit(facts: &Facts, decl: DeclId) -> bool {
    let is = |expr: ExprId, value: i64| matches!(facts.ast[expr].kind, ExprKind::Int(it) if it == value);
    let bounds = facts.ast.domain_of(decl).and_then(|it| facts.binary(it));
    let ty = facts.typing.of_decl(decl);
    (terms::is_number(ty) || matches!(ty.element().kind, Kind::Set(Scalar::Int | Scalar::Float)))
        && !bounds.is_some_and(|(_, low, high)| is(low, 0) && is(high, 1))
}

/// Whether the array is a row of a table, a list to search, or the like.
fn may_mix_units(facts: &Facts, array: ExprId) -> bool {
    let is_concatenation = |it: ExprId| matches!(facts.binary(it), Some((BinaryOp::Concat, ..)));
    let mut consumers = facts.ancestors(array).map(|it| it.0).take(terms::MOST_PARTS);
    consumers.find(|&it| !is_concatenation(it)).is_some_and(|it| {
        facts.typing.of(it).as_scalar() == Some(Scalar::Ann)
            || facts.library_callee(it).is_some_and(|it| it.has_trait("mixed_units"))
    })
}
