//! Whether a Boolean must hold, and whether its being true can only help, only harm, or do either.

use std::fmt;

use rustc_hash::{FxHashMap, FxHashSet};

use super::{Facts, Owner};
use crate::syntax::{
    BinaryOp, ExprId, ExprKind, FunctionId, Goal, If, LetItem, NodeMap, Precedence, UnaryOp,
};
use crate::typing::Target;

/// A longer `if` is taken to test a decision, since reading its tests for each branch would be quadratic.
const MOST_TESTS: usize = 256;

/// What is no Boolean has the context of the nearest Boolean around it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Context {
    Root,
    Positive,
    Negative,
    Mixed,
}

impl Context {
    /// Of an expression that has this context in a body, when the call has the other.
    pub fn within(self, call: Context) -> Context {
        match (call, self) {
            (Context::Root, context) | (context, Context::Root | Context::Positive) => context,
            (Context::Mixed, _) | (_, Context::Mixed) => Context::Mixed,
            (Context::Positive, Context::Negative) => Context::Negative,
            (Context::Negative, Context::Negative) => Context::Positive,
        }
    }

    fn join(self, other: Context) -> Context {
        match (self, other) {
            _ if self == other => self,
            (Context::Root, Context::Positive) | (Context::Positive, Context::Root) => Context::Positive,
            _ => Context::Mixed,
        }
    }

    /// Negative or mixed: the constraint can gain by the expression's being false.
    pub fn is_negated(self) -> bool {
        matches!(self, Context::Negative | Context::Mixed)
    }
}

impl fmt::Display for Context {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(match self {
            Context::Root => "root",
            Context::Positive => "positive",
            Context::Negative => "negative",
            Context::Mixed => "mixed",
        })
    }
}

/// The expression or the call whose place gives something inside it a context.
pub struct Turn {
    pub place: ExprId,
    pub context: Context,
}

pub(super) struct Contexts {
    local: NodeMap<ExprId, Context>,
    /// Of the functions that a constraint, a declaration or the objective reaches.
    bodies: FxHashMap<FunctionId, Context>,
}

impl Contexts {
    fn new(facts: &Facts<'_>) -> Contexts {
        let ast = facts.ast;
        let mut local = NodeMap::exprs(ast, Context::Root);
        for value in ast.top_level_decls().filter_map(|it| facts.typing.value(it)) {
            if facts.is_logical(value) {
                local[value] = Context::Mixed;
            }
        }
        for parent in facts.compounds().rev() {
            let around = local[parent];
            ast.for_each_child(parent, &mut |child| {
                local[child] = facts.context_step(parent, child).within(around)
            });
        }
        let mut contexts = Contexts { local, bodies: FxHashMap::default() };
        contexts.follow_calls(facts);
        contexts
    }

    fn follow_calls(&mut self, facts: &Facts<'_>) {
        let mut calls: FxHashMap<Option<FunctionId>, Vec<(ExprId, FunctionId)>> = FxHashMap::default();
        for callee in facts.ast.function_ids() {
            for &call in facts.typing.callers(callee) {
                match facts.owner(call) {
                    Owner::Output | Owner::None => {}
                    _ => calls.entry(facts.function_around(call)).or_default().push((call, callee)),
                }
            }
        }
        let mut pending = vec![None];
        while let Some(caller) = pending.pop() {
            let around = caller.map_or(Context::Root, |it| self.bodies[&it]);
            for &(call, callee) in calls.get(&caller).into_iter().flatten() {
                let passed = match facts.promises_total(callee) {
                    true => Context::Root,
                    false => self.local[call].within(around),
                };
                let joined = self.bodies.get(&callee).map_or(passed, |it| it.join(passed));
                if self.bodies.insert(callee, joined) != Some(joined) {
                    pending.push(Some(callee));
                }
            }
        }
    }
}

impl Facts<'_> {
    fn contexts(&self) -> &Contexts {
        self.contexts.get_or_init(|| Contexts::new(self))
    }

    /// Over all the calls that lead to it.
    pub fn context(&self, expr: ExprId) -> Context {
        let call = self.function_around(expr).and_then(|it| self.contexts().bodies.get(&it));
        self.local_context(expr).within(call.copied().unwrap_or(Context::Root))
    }

    /// As if its function, if it is in one, were called at the root.
    pub fn local_context(&self, expr: ExprId) -> Context {
        self.contexts().local[expr]
    }

    /// Whether a constraint, a declaration or the objective holds the expression, or calls what does.
    pub fn is_live(&self, expr: ExprId) -> bool {
        match self.owner(expr) {
            Owner::Output | Owner::None => false,
            Owner::Body(function) => self.contexts().bodies.contains_key(&function),
            Owner::Decl(decl) => {
                self.ast.find_annotation(&self.ast[decl].annotations, "output_only").is_none()
            }
            Owner::Constraint | Owner::Objective => true,
        }
    }

    /// Whether only the output reaches the expression. Variables are fixed there, so a filter removes elements.
    pub fn is_in_output(&self, expr: ExprId) -> bool {
        let (mut pending, mut seen, mut is_printed) = (vec![expr], FxHashSet::default(), false);
        while let Some(place) = pending.pop() {
            match self.owner(place) {
                Owner::Body(function) if seen.insert(function) => {
                    pending.extend(self.typing.callers(function))
                }
                Owner::Body(_) => {}
                Owner::None => return false,
                _ if self.is_live(place) => return false,
                _ => is_printed = true,
            }
        }
        is_printed
    }

    pub fn function_around(&self, expr: ExprId) -> Option<FunctionId> {
        if let Owner::Body(function) = self.owner(expr) { Some(function) } else { None }
    }

    pub fn promises_total(&self, function: FunctionId) -> bool {
        self.ast.find_annotation(&self.ast[function].annotations, "promise_total").is_some()
    }

    /// The Boolean that is false where the expression is undefined, which may be the expression itself.
    pub fn nearest_boolean(&self, expr: ExprId) -> Option<ExprId> {
        let around = self.ancestors(expr).map(|it| it.0);
        [expr].into_iter().chain(around).find(|&it| self.typing.of(it).is_bool())
    }

    /// Follows the calls that lead to an expression, for a chain that gives it a wrong context.
    pub fn turning_point(&self, expr: ExprId, is_wrong: &dyn Fn(Context) -> bool) -> Option<Turn> {
        let mut seen: FxHashSet<(FunctionId, Context)> = FxHashSet::default();
        let mut pending = vec![(expr, Turn { place: expr, context: self.local_context(expr) })];
        while let Some((at, turn)) = pending.pop() {
            match self.function_around(at).filter(|&it| !self.promises_total(it)) {
                _ if self.is_switched_off_at(self.ast[at].span) || self.has_settled_condition(at) => {}
                None if is_wrong(turn.context) && self.is_live(at) => return Some(turn),
                Some(function) if seen.insert((function, turn.context)) => {
                    pending.extend(self.typing.callers(function).iter().rev().map(|&call| {
                        let context = turn.context.within(self.local_context(call));
                        (
                            call,
                            Turn { place: if is_wrong(turn.context) { turn.place } else { call }, context },
                        )
                    }));
                }
                _ => {}
            }
        }
        None
    }

    /// Whether a condition around the expression may be fixed while the model is compiled, by its variables'
    /// domains or by another constraint. MiniZinc then drops the connective, and with it the context.
    fn has_settled_condition(&self, expr: ExprId) -> bool {
        let is_set = |condition: ExprId| {
            let uses =
                self.typing.decl(condition).into_iter().flat_map(|decl| self.uses(decl)).take(MOST_TESTS);
            uses.copied().any(|usage| {
                let statement = self.parent(usage).filter(|&parent| match self.binary(parent) {
                    Some((op, left, right)) => {
                        op == BinaryOp::Eq && !(self.typing.of(left).var && self.typing.of(right).var)
                    }
                    None => matches!(self.ast[parent].kind, ExprKind::Unary(..)),
                });
                usage != condition && self.is_asserted(statement.unwrap_or(usage))
            })
        };
        let equivalents = self.ancestors(expr).filter_map(|(parent, child)| match self.binary(parent)? {
            (BinaryOp::Iff | BinaryOp::Eq, left, right) => Some(if child == left { right } else { left }),
            _ => None,
        });
        // The data decides between the root and its negation.
        let is_fixed_test = |&other: &ExprId| {
            self.typing.of(other).is_bool()
                && self.mentions(other).next().is_some()
                && !self.typing.of(other).var
        };
        let equivalents: Vec<ExprId> = equivalents.collect();
        if equivalents.iter().any(is_fixed_test) {
            return true;
        }
        let guards = self.guards(expr).into_iter().filter(|&guard| !self.is_conjunct(guard));
        let conditions = guards.map(|guard| guard.condition).chain(equivalents);
        conditions
            .filter(|&condition| self.typing.of(condition).var && self.typing.of(condition).is_bool())
            .any(|condition| {
                is_set(condition) || self.roughly(|probe| probe.number(condition).truth().is_some())
            })
    }

    /// Whether the context is mixed only as an argument of one of the model's functions, which MiniZinc may look
    /// through, or as a term of a count that can only gain by being larger.
    pub fn may_keep_direction(&self, expr: ExprId) -> bool {
        let steps = self.ancestors(expr);
        let mut mixing =
            steps.filter(|&(parent, child)| self.context_step(parent, child) == Context::Mixed).peekable();
        let adds = |&(outer, inner): &(ExprId, ExprId)| {
            matches!(self.binary(outer), Some((BinaryOp::Add, ..)))
                || ["sum", "count", "bool2int"].iter().any(|name| self.argument_of(outer, name).is_some())
                || self.comprehension(outer).is_some_and(|list| list.body == inner && !list.is_set)
        };
        let is_transparent = |(parent, child): (ExprId, ExprId)| match self
            .ancestors(child)
            .find(|step| !adds(step))
        {
            _ if !adds(&(parent, child)) => matches!(self.typing.target(parent), Target::Function(_)),
            Some((user, total)) => self.ordering(user).is_some_and(|(_, greater)| greater == total),
            None => self.owner(parent) == Owner::Objective && matches!(self.ast.goal(), Goal::Maximize(_)),
        };
        mixing.peek().is_some() && mixing.all(is_transparent)
    }

    /// Whether the nearest Boolean is one of several alternatives, or one of the things that a sum counts.
    pub fn is_alternative(&self, expr: ExprId) -> bool {
        let Some(boolean) = self.nearest_boolean(expr) else { return false };
        let is_call = |it: ExprId, name: &str| self.argument_of(it, name).is_some();
        let passes = |it: &ExprId| {
            !is_call(*it, "forall")
                && self.binary(*it).is_none_or(|it| it.0.precedence() > Precedence::Implication)
        };
        let mut around = self.ancestors(boolean).map(|it| it.0).take_while(passes);
        around.any(|it| ["exists", "sum", "count"].iter().any(|name| is_call(it, name)))
    }

    fn is_test_of(&self, conditional: &If, child: ExprId) -> bool {
        let start = |it: ExprId| self.ast[it].span.start;
        let at = conditional.branches.partition_point(|it| start(it.0) < start(child));
        conditional.branches.get(at).is_some_and(|it| it.0 == child)
    }

    /// A Boolean, or an array of them.
    fn is_logical(&self, expr: ExprId) -> bool {
        self.typing.of(expr).element().is_bool()
    }

    /// The child's context, if its parent is at the root.
    pub(super) fn context_step(&self, parent: ExprId, child: ExprId) -> Context {
        let is_var = |expr: ExprId| self.typing.of(expr).has_var();
        let is_logical = self.is_logical(child);
        let unless_fixed = |is_open: bool| if is_open { Context::Positive } else { Context::Root };
        match &self.ast[parent].kind {
            ExprKind::If(it) if self.is_test_of(it, child) => Context::Mixed,
            ExprKind::If(it) => {
                let is_long = it.branches.len() > MOST_TESTS;
                match is_var(parent) && (is_long || it.branches.iter().any(|it| is_var(it.0))) {
                    true if is_logical => Context::Mixed,
                    is_open => unless_fixed(is_open),
                }
            }
            ExprKind::Comprehension(it) if it.body == child => {
                unless_fixed(self.typing.filter_of(self.ast, parent).is_some())
            }
            ExprKind::Binary(BinaryOp::Default, left, _) if *left == child => Context::Mixed,
            _ if !is_logical => Context::Root,
            ExprKind::Unary(UnaryOp::Not, _) => Context::Negative,
            ExprKind::Array(_) if self.is_logical(parent) => Context::Root,
            ExprKind::Access { array, .. } if *array == child => Context::Positive,
            ExprKind::Let { items, body } => {
                let is_required = |it: &LetItem| matches!(*it, LetItem::Constraint(it) if it == child);
                if *body == child || items.iter().any(is_required) { Context::Root } else { Context::Mixed }
            }
            ExprKind::Binary(..) if let Some((op, left, right)) = self.binary(parent) => {
                let other = if child == left { right } else { left };
                match op {
                    BinaryOp::And | BinaryOp::Concat => Context::Root,
                    BinaryOp::Implies if child == left => Context::Negative,
                    BinaryOp::ImpliedBy if child == right => Context::Negative,
                    BinaryOp::Or | BinaryOp::Implies | BinaryOp::ImpliedBy => {
                        unless_fixed(is_var(other) || !is_var(child))
                    }
                    BinaryOp::Eq | BinaryOp::Iff if let ExprKind::Bool(holds) = self.ast[other].kind => {
                        if holds {
                            Context::Root
                        } else {
                            Context::Negative
                        }
                    }
                    _ => Context::Mixed,
                }
            }
            ExprKind::Call(call) if self.library_callee(parent).is_some() => match call.name.as_str() {
                _ if self.asserts_its_argument(parent) => Context::Root,
                "exists" => Context::Positive,
                "clause" if call.arguments.first() == Some(&child) => Context::Positive,
                "clause" => Context::Negative,
                "assert" | "trace" | "array1d" | "array2d" if call.arguments.last() == Some(&child) => {
                    Context::Root
                }
                _ => Context::Mixed,
            },
            _ => Context::Mixed,
        }
    }
}
