//! Bounds and index sets, with or without data, and values at which a condition holds.
//!
//! A probe evaluates over intervals. Generators and decisions span their domains until a search pins them.
//! A size that the data has yet to give gets an assumed value, and what is found must survive other assumed values.
//! Whatever the data does give comes from the evaluator. `docs/analysis.md` has the method and its limits.

mod arrays;
mod exclusion;
mod loops;
mod numbers;
mod parameters;
mod range;
mod restrictions;
mod search;
mod sets;
mod witness;
mod wording;

use std::cell::RefMut;
use std::cmp::Ordering;

use smallvec::SmallVec;

pub use arrays::{Dimensions, size, spell_dimensions};
pub(super) use parameters::Parameters;
use parameters::Reliance;
pub use range::Range;
pub use sets::Members;
pub use witness::{Sureness, Witness};

use super::Facts;
use crate::int_set::IntSet;
use crate::syntax::{Ast, DeclId, DeclKind, ExprId};
use crate::typing::{Target, Typing};

/// One question may take this many steps. Past them, all is unknown, which no rule reports.
const STEPS: u32 = 6_000;
/// For all questions together, besides 20 for each expression.
const STEPS_FOR_MODEL: u64 = 1_000_000;
/// Calls are looked through until this many arguments are bound.
const MOST_ARGUMENTS: usize = 64;

/// A generator's name, a decision, or one element of an array of decisions.
#[derive(Clone, Copy, PartialEq, Eq)]
struct Leaf {
    decl: DeclId,
    element: usize,
}

#[derive(Clone, Copy)]
struct Pin {
    leaf: Leaf,
    /// The name or the access that first asked for it.
    read_at: ExprId,
    value: i64,
}

/// The leaf that a search should pin next.
struct Demand {
    leaf: Leaf,
    read_at: ExprId,
    domain: IntSet,
    /// Numbers that it is compared with.
    hints: SmallVec<[i64; 2]>,
}

/// What an evaluation met on its way.
#[derive(Default)]
struct Trace {
    demand: Option<Demand>,
    /// A bit for each of the first pins that was read.
    pins_read: u64,
    met_undefined: bool,
    /// On which side of its bounds the value lay that was last found outside them.
    side: Option<Ordering>,
}

pub struct Probe<'f, 'm> {
    facts: &'f Facts<'m>,
    ast: &'m Ast,
    typing: &'m Typing,
    parameters: RefMut<'f, Parameters>,
    pins: Vec<Pin>,
    /// The arguments of the calls that are being looked through.
    arguments: Vec<(DeclId, ExprId)>,
    /// Takes one expression to have this value.
    supposed: Option<(ExprId, i64)>,
    trace: Trace,
    reliance: Reliance,
    steps: u32,
    /// How often a search needed a value that it could neither tell nor pin.
    dead_ends: u32,
}

impl<'m> Facts<'m> {
    fn probe(&self) -> Probe<'_, 'm> {
        let mut parameters = self.parameters.borrow_mut();
        parameters.restore();
        Probe {
            facts: self,
            ast: self.ast,
            typing: self.typing,
            parameters,
            pins: Vec::new(),
            arguments: Vec::new(),
            supposed: None,
            trace: Trace::default(),
            reliance: Reliance::default(),
            steps: STEPS,
            dead_ends: 0,
        }
    }

    /// The answer, if it needs no assumed value.
    pub fn exactly<T>(&self, question: impl FnOnce(&mut Probe) -> T) -> Option<T> {
        let mut probe = self.probe();
        let answer = question(&mut probe);
        probe.assumptions().next().is_none().then_some(answer)
    }

    /// The place at which the steps for the whole model ran out, if they did.
    pub fn first_unanalysed(&self) -> Option<ExprId> {
        self.parameters.try_borrow().ok()?.first_unanalysed
    }

    /// The answer for one choice of assumed values. It suits a first sifting, and is no evidence.
    pub fn roughly<T>(&self, question: impl FnOnce(&mut Probe) -> T) -> T {
        question(&mut self.probe())
    }
}

impl Probe<'_, '_> {
    fn step(&mut self) -> Option<()> {
        self.parameters.steps_spent += 1;
        self.steps = if self.is_spent() { 0 } else { self.steps }.checked_sub(1)?;
        Some(())
    }

    /// Keeps a model with very many open questions from taking very long.
    fn is_spent(&self) -> bool {
        self.parameters.steps_spent > STEPS_FOR_MODEL + 20 * self.ast.expr_ids().len() as u64
    }

    fn pinned(&mut self, leaf: Leaf) -> Option<Range> {
        let at = self.pins.iter().rposition(|it| it.leaf == leaf)?;
        self.trace.pins_read |= 1u64.checked_shl(at as u32).unwrap_or(0);
        Some(self.pins[at].value.into())
    }

    fn demand(&mut self, leaf: Leaf, read_at: ExprId, domain: &IntSet) {
        if self.trace.demand.is_none() && !domain.is_empty() {
            self.trace.demand =
                Some(Demand { leaf, read_at, domain: domain.clone(), hints: SmallVec::new() });
        }
    }

    /// Records on which side a value misses its bounds. If other sizes put it on the other side, some size
    /// in between probably fits, and the condition only restricts the data.
    pub fn note_side(&mut self, value: Range, bounds: Range) {
        self.trace.side = match (value.high < bounds.low, value.low > bounds.high) {
            (true, _) => Some(Ordering::Less),
            (_, true) => Some(Ordering::Greater),
            _ => None,
        };
    }

    /// For a bound on what cannot be pinned.
    fn without_demands<T>(&mut self, work: impl FnOnce(&mut Self) -> T) -> T {
        let earlier = self.trace.demand.take();
        let result = work(self);
        self.trace.demand = earlier;
        result
    }

    /// The argument that is passed for a parameter, or the value that a declaration is given.
    fn definition(&self, decl: DeclId) -> Option<ExprId> {
        match self.ast[decl].kind {
            DeclKind::Parameter => self.arguments.iter().find(|it| it.0 == decl).map(|it| it.1),
            _ => self.typing.value(decl),
        }
    }

    fn pass_arguments(&mut self, call: ExprId) {
        let Some((_, function)) = self.typing.callee(self.ast, call) else { return };
        let passed = function.parameters.iter().zip(self.typing.arguments(self.ast, call));
        self.arguments
            .extend(passed.filter_map(|(&it, argument)| Some((it, argument.or(self.ast[it].value)?))));
    }

    /// Asks about the body of one of the model's functions, unless it is being looked through already.
    fn inside_call<T>(&mut self, call: ExprId, ask: impl FnOnce(&mut Self, ExprId) -> T) -> Option<T> {
        let Target::Function(function) = self.typing.target(call) else { return None };
        let (function, outer) = (&self.ast[function], self.arguments.len());
        let body = function.body.filter(|_| outer < MOST_ARGUMENTS)?;
        if self.arguments.iter().any(|it| function.parameters.contains(&it.0))
            || function.parameters.is_empty()
        {
            return None;
        }
        self.pass_arguments(call);
        let answer = ask(self, body);
        self.arguments.truncate(outer);
        Some(answer)
    }
}
