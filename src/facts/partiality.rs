//! Which expressions can be undefined, at which values, and which Boolean that makes false.

use smallvec::SmallVec;

use super::guards::Guard;
use super::{Facts, Probe, Range, Witness};
use crate::syntax::{BinaryOp, DeclId, DeclKind, ExprId, ExprKind, LetItem, TypeKind};
use crate::typing::{Scalar, Target};

/// One way for an operation to be undefined.
#[derive(Clone, Copy)]
pub enum Partiality {
    /// `at` counts dimensions from 0. The index may be a slice's set.
    Index {
        array: ExprId,
        at: usize,
        index: ExprId,
    },
    Divisor(ExprId),
    /// The position `value + step` must lie in the enum.
    Position {
        enumeration: DeclId,
        value: ExprId,
        step: i64,
    },
    /// Of `min` or `max`.
    Emptiness(ExprId),
    /// Of a square root, or with `is_strict` of a logarithm.
    Sign {
        argument: ExprId,
        is_strict: bool,
    },
    /// An argument must lie in its parameter's domain.
    Argument {
        parameter: DeclId,
        argument: ExprId,
    },
}

pub struct Failure {
    pub operation: ExprId,
    pub partiality: Partiality,
    pub witness: Witness,
    /// A `where` on a decision that was meant to prevent it.
    pub idle_guard: Option<ExprId>,
}

impl Partiality {
    /// Whether it is undefined.
    pub fn fails(self, probe: &mut Probe) -> Range {
        match self {
            Partiality::Index { array, at, index } => probe.is_outside(array, at, index),
            Partiality::Divisor(divisor) => probe.number(divisor).apply(BinaryOp::Eq, Range::FALSE),
            Partiality::Position { enumeration, value, step } => {
                let position = probe.number(value).apply(BinaryOp::Add, step.into());
                let members = probe.members_of_decl(enumeration);
                probe.note_side(position, Range::around(&members.possible));
                members.holds(position).not()
            }
            Partiality::Emptiness(collection) => probe.is_empty(collection),
            Partiality::Sign { argument, is_strict } => probe
                .number(argument)
                .apply(if is_strict { BinaryOp::Le } else { BinaryOp::Lt }, Range::FALSE),
            Partiality::Argument { parameter, argument } => {
                let value = probe.number(argument);
                probe.admits(parameter, value).not()
            }
        }
    }
}

impl Facts<'_> {
    pub(super) fn partialities(&self, expr: ExprId) -> SmallVec<[Partiality; 2]> {
        let (ast, typing) = (self.ast, self.typing);
        match (&ast[expr].kind, typing.target(expr)) {
            _ if typing.of(expr).has_error() => SmallVec::new(),
            (ExprKind::Access { array, indices }, _) => indices
                .iter()
                .enumerate()
                .map(|(at, &index)| Partiality::Index { array: *array, at, index })
                .collect(),
            (ExprKind::Call(_), Target::Function(function)) => {
                let passed = ast[function].parameters.iter().zip(typing.arguments(ast, expr));
                let has_domain =
                    |it: DeclId| ast[it].ty.is_some_and(|ty| matches!(ast[ty].kind, TypeKind::Domain(_)));
                let narrow = passed.filter(|it| has_domain(*it.0));
                narrow
                    .filter_map(|(&parameter, it)| Some(Partiality::Argument { parameter, argument: it? }))
                    .collect()
            }
            (ExprKind::Call(call), Target::Library(_)) => {
                self.library_partiality(expr, call.name.as_str(), &call.arguments).into_iter().collect()
            }
            _ => match self.binary(expr) {
                Some((BinaryOp::Div | BinaryOp::Mod | BinaryOp::Slash, _, divisor)) => {
                    [Partiality::Divisor(divisor)].into_iter().collect()
                }
                _ => SmallVec::new(),
            },
        }
    }

    fn library_partiality(&self, call: ExprId, name: &str, arguments: &[ExprId]) -> Option<Partiality> {
        let position = |value: ExprId, step: i64| {
            Some(Partiality::Position { enumeration: self.enum_of(call)?, value, step })
        };
        match (name, arguments) {
            ("to_enum", &[_, value]) => position(value, 0),
            ("enum_next", &[.., value]) => position(value, 1),
            ("enum_prev", &[.., value]) => position(value, -1),
            ("min" | "max" | "arg_min" | "arg_max", &[collection])
                if !self.typing.of(collection).has_opt() =>
            {
                Some(Partiality::Emptiness(collection))
            }
            ("sqrt", &[argument]) => Some(Partiality::Sign { argument, is_strict: false }),
            ("ln" | "log" | "log2" | "log10", &[.., argument]) => {
                Some(Partiality::Sign { argument, is_strict: true })
            }
            _ => None,
        }
    }

    /// Whether the operation can be undefined though its operands are defined. It errs towards "it can".
    pub fn may_be_undefined_itself(&self, expr: ExprId) -> bool {
        let has_domain = |item: &LetItem| match *item {
            LetItem::Decl(local) => self.ast[local].value.is_some() && self.ast.domain_of(local).is_some(),
            LetItem::Constraint(_) => true,
        };
        let is_excluded = |partiality: Partiality| {
            let is_known = |probe: &mut Probe| match partiality {
                Partiality::Index { array, .. } => probe.dimensions(array).is_some(),
                _ => true,
            };
            self.exactly(|probe| is_known(probe) && partiality.fails(probe) == Range::FALSE) == Some(true)
        };
        match (&self.ast[expr].kind, self.typing.target(expr)) {
            (ExprKind::Let { items, .. }, _) => items.iter().any(has_domain),
            (ExprKind::Call(call), Target::Library(callee))
                if !callee.has_body() || !self.typing.of(expr).is_bool() =>
            {
                let takes_option = call.arguments.iter().any(|&argument| self.typing.of(argument).has_opt());
                (takes_option && ["deopt", "min", "max", "arg_min", "arg_max"].contains(&callee.name()))
                    || !self.partialities(expr).into_iter().all(is_excluded)
            }
            (ExprKind::Access { .. }, _) if self.is_total(expr) => false,
            _ => !self.partialities(expr).into_iter().all(is_excluded),
        }
    }

    /// The same for all its parts up to the Booleans in it. A call of one of the model's functions can be.
    pub fn may_be_undefined(&self, expr: ExprId) -> bool {
        let mut pending = vec![expr];
        while let Some(part) = pending.pop() {
            if part == expr || !self.typing.of(part).is_bool() {
                if matches!(self.typing.target(part), Target::Function(_))
                    || self.may_be_undefined_itself(part)
                {
                    return true;
                }
                self.ast.for_each_child(part, &mut |child| pending.push(child));
            }
        }
        false
    }

    /// The declaration of the enum that the expression's values belong to.
    pub fn enum_of(&self, expr: ExprId) -> Option<DeclId> {
        let Scalar::Enum(name) = self.typing.of(expr).element().as_scalar()? else { return None };
        let declared = self.ast.top_level_decls().filter(|&it| self.ast[it].kind == DeclKind::Enum);
        self.enums.get_or_init(|| declared.map(|it| (self.ast[it].name, it)).collect()).get(&name).copied()
    }

    /// Each operation that is undefined at some values that reach it, in the order of reading.
    pub fn failures(&self) -> &[Failure] {
        self.failures.get_or_init(|| {
            let mut found: Vec<Failure> = Vec::new();
            for operation in self.compounds() {
                let mut ways = self.partialities(operation).into_iter();
                found.extend(ways.find_map(|it| self.failure(operation, it)));
            }
            found
        })
    }

    fn failure(&self, operation: ExprId, partiality: Partiality) -> Option<Failure> {
        let goal = |probe: &mut Probe| partiality.fails(probe);
        let (witness, idle_guard) = match self.witness(operation, &goal) {
            Some(witness) => (witness, None),
            None => {
                let idle = self.filter_before(operation)?;
                let counts = |it: Guard| !self.ast.encloses(idle, it.condition);
                (self.witness_under(operation, &goal, &counts)?, Some(idle))
            }
        };
        (!self.is_meant_to_fail(operation)).then_some(Failure { operation, partiality, witness, idle_guard })
    }

    /// A `where` on a decision, ahead of the generator whose set holds this. MiniZinc moves it into the body.
    fn filter_before(&self, expr: ExprId) -> Option<ExprId> {
        self.ancestors(expr).find_map(|(parent, child)| {
            let generators = &self.comprehension(parent)?.generators;
            let at = generators.iter().position(|it| it.source == child && !it.is_abbreviation)?;
            generators[..at].iter().filter_map(|it| it.condition).find(|&it| self.typing.of(it).var)
        })
    }

    /// By `default`, or by `:: maybe_partial`.
    pub(super) fn is_meant_to_fail(&self, expr: ExprId) -> bool {
        let is_marked =
            |it: ExprId| self.ast.find_annotation(self.ast.annotations(it), "maybe_partial").is_some();
        is_marked(expr)
            || self.ancestors(expr).any(|(parent, child)| {
                is_marked(parent) || matches!(self.ast[parent].kind, ExprKind::Binary(BinaryOp::Default, left, _) if left == child)
            })
    }
}
