//! The evaluator's state, and the Boolean contexts of the relational semantics.

use std::fmt::Display;
use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::builtins::sees_bounds;
use super::calls::Callee;
use super::enums::Layout;
use super::generics::Instantiation;
use super::hooks::{Globals, Hooks};
use super::limits::{Limits, Meter};
use super::memo::Memo;
use super::sections::Sections;
use super::shapes::Shape;
use super::stop::{Outcome, Stop, undefined};
use super::value::Value;
use crate::int_set::IntSet;
use crate::library;
use crate::model::Model;
use crate::source::Span;
use crate::syntax::{Ast, DeclId, ExprId, FunctionId, Symbol};
use crate::terms::{Lit, Terms, Var};
use crate::typing::{Type, Typing};

/// A tree with its types: the model, or one function of the library.
#[derive(Clone, Copy)]
pub(super) struct Unit<'m> {
    pub ast: &'m Ast,
    pub typing: &'m Typing,
    /// Where its declarations' values start in `Machine::values`.
    pub base: usize,
}

impl<'m> Unit<'m> {
    pub fn of(model: &'m Model) -> Unit<'m> {
        Unit { ast: &model.ast, typing: &model.typing, base: 0 }
    }

    pub fn is_model(self) -> bool {
        self.base == 0
    }
}

pub struct Machine<'m> {
    pub model: &'m Model,
    pub terms: Terms,
    pub globals: Globals,
    pub(super) hooks: Hooks,
    /// Floats that differ by less than this share of their size are equal. It is 0 unless a solver chose them.
    pub float_tolerance: f64,
    /// Whether `given` holds a whole solution.
    pub has_solution: bool,
    /// Values for top-level decisions, in place of new variables.
    pub given: FxHashMap<DeclId, Value>,
    /// The first undefined value that made a whole constraint false.
    pub first_failure: Option<Stop>,
    /// While this is Some, a top-level declaration that has failed is not evaluated again for each that needs it.
    pub failed_declarations: Option<FxHashMap<DeclId, Stop>>,
    /// The declaration or the constraint at which the requirements first could not hold.
    pub failed_at: Option<Span>,
    /// What `trace` has printed, for standard error.
    pub traced: String,
    /// What the model has printed for the solution.
    pub(super) printed: Sections,
    pub(super) unit: Unit<'m>,
    /// There are no closures, so a binding just replaces the last one of its declaration, until its scope ends.
    pub(super) values: Vec<Option<Value>>,
    pub(super) hidden: Vec<(usize, Option<Value>)>,
    /// Whether the nearest Boolean around the expression at hand must hold.
    pub(super) is_root: bool,
    /// Whether the function at hand was called at the root.
    pub(super) is_root_body: bool,
    /// What the Booleans being evaluated need for their partial parts to be defined, outermost first.
    pub(super) definedness: Vec<Lit>,
    pub(super) callees: Vec<Option<Callee<'m>>>,
    pub(super) overloads: FxHashMap<Symbol, Vec<FunctionId>>,
    /// Those that the model names.
    pub(super) library_parameters: Vec<DeclId>,
    pub(super) layouts: FxHashMap<Symbol, Rc<Layout>>,
    pub(super) open_globals: FxHashSet<DeclId>,
    pub(super) open_layouts: FxHashSet<Symbol>,
    /// While this is Some, a decision's declaration is not required, but listed here as a condition.
    pub(super) deferred: Option<Vec<Lit>>,
    /// While this is Some, missing data is made up, and listed here.
    pub(super) invented: Option<Vec<(DeclId, Value)>>,
    /// `lb`, `ub` and a generator over a variable set see what a decision could be, not what it is. For a
    /// model that has them, a given value pins a variable, and the domain that it had is kept here.
    pub(super) declared_domains: Option<FxHashMap<Var, IntSet>>,
    /// The shape and type of a `_` in the declaration at hand.
    pub(super) anonymous: Option<(Shape, Type)>,
    /// Of the innermost call of one of the model's functions.
    pub(super) instantiation: Instantiation,
    /// The locals marked `output`, in the order in which they were made.
    pub local_outputs: Vec<(DeclId, Value)>,
    pub(super) call_depth: usize,
    pub(super) random: fastrand::Rng,
    pub(super) seed: u64,
    pub(super) meter: Meter,
    /// The item that has taken the most memory, with its megabytes.
    pub(super) largest_item: Option<(u64, Span)>,
    pub(super) memo: Memo,
    /// By the place in `values` of the generator's name that is bound next.
    pub(super) early_tests: FxHashMap<usize, Rc<[ExprId]>>,
    /// The model's `p_reif` forms, by the name `p`.
    pub(super) reified_forms: FxHashMap<Symbol, Vec<FunctionId>>,
}

impl<'m> Machine<'m> {
    pub fn new(model: &'m Model, terms: Terms, limits: Limits) -> Machine<'m> {
        let mut overloads: FxHashMap<Symbol, Vec<FunctionId>> = FxHashMap::default();
        model.ast.function_ids().for_each(|it| overloads.entry(model.ast[it].name).or_default().push(it));
        let reified_forms = overloads
            .iter()
            .filter_map(|(name, forms)| {
                Some((Symbol::new(name.as_str().strip_suffix("_reif")?), forms.clone()))
            })
            .collect();
        Machine {
            model,
            terms,
            globals: Globals::default(),
            hooks: Hooks::default(),
            float_tolerance: 0.0,
            given: FxHashMap::default(),
            first_failure: None,
            failed_declarations: None,
            traced: String::new(),
            printed: Sections::default(),
            unit: Unit::of(model),
            // One more, so that only the model's own tree has the base 0.
            values: vec![None; model.ast.decl_ids().len() + 1],
            hidden: Vec::new(),
            is_root: true,
            is_root_body: true,
            has_solution: false,
            definedness: Vec::new(),
            callees: vec![None; library::COUNT],
            overloads,
            library_parameters: model
                .ast
                .top_level_decls()
                .filter(|&it| model.ast[it].span.in_library())
                .collect(),
            layouts: FxHashMap::default(),
            open_globals: FxHashSet::default(),
            open_layouts: FxHashSet::default(),
            instantiation: Instantiation::new(),
            local_outputs: Vec::new(),
            call_depth: 0,
            declared_domains: None,
            anonymous: None,
            failed_at: None,
            deferred: None,
            invented: None,
            random: fastrand::Rng::with_seed(0),
            seed: 0,
            meter: Meter::new(limits),
            largest_item: None,
            memo: Memo::default(),
            early_tests: FxHashMap::default(),
            reified_forms,
        }
    }

    /// A machine with no terms, that has this one's parameters worked out already.
    pub fn with_same_data(&self, limits: Limits) -> Machine<'m> {
        let mut machine = Machine::new(self.model, Terms::default(), limits);
        for decl in self.model.ast.top_level_decls().filter(|&it| !self.model.typing.of_decl(it).has_var()) {
            machine.values[decl.index()] =
                self.values[decl.index()].clone().filter(|it| !matches!(it, Value::Annotation(_)));
        }
        machine.layouts = self.layouts.clone();
        machine.set_seed(self.seed);
        machine.declared_domains = sees_bounds(self.model).then(FxHashMap::default);
        machine
    }

    /// For `uniform` and its kin.
    pub fn set_seed(&mut self, seed: u64) {
        (self.seed, self.random) = (seed, fastrand::Rng::with_seed(seed));
    }

    /// Takes a top-level declaration's value as worked out elsewhere, without checking it.
    pub fn preset(&mut self, decl: DeclId, value: Value) {
        self.values[decl.index()] = Some(value);
    }

    /// For printing, once the given values have been checked.
    pub fn take_given_as_fixed(&mut self) {
        self.declared_domains = None;
        for (decl, value) in &self.given {
            self.values[decl.index()] = Some(value.clone());
        }
    }

    pub fn forget(&mut self, decl: DeclId) {
        self.values[decl.index()] = None;
    }

    /// Called for each turn of a loop and each call.
    #[inline]
    pub(super) fn step(&mut self) -> Outcome<()> {
        super::allowance::spend_step(self.call_depth)?;
        self.meter.charge(1)
    }

    /// Maps the items, at a step each. For loops that evaluate no expression, such as over a set's members.
    pub(super) fn metered<T, U>(
        &mut self,
        items: impl IntoIterator<Item = T>,
        mut change: impl FnMut(&mut Self, T) -> Outcome<U>,
    ) -> Outcome<Vec<U>> {
        items.into_iter().map(|item| self.meter.charge(1).and_then(|()| change(self, item))).collect()
    }

    /// For the result of a call or an operator, which can be twice the size of what it was given.
    pub(super) fn paid_for(&mut self, value: Value) -> Outcome<Value> {
        let size = match &value {
            Value::Array(array) => array.elements.len(),
            Value::String(text) => text.len(),
            Value::Set(set) => set.ranges().len(),
            _ => return Ok(value),
        };
        super::allowance::spend(size as u64 / 4)?;
        self.meter.charge(size / 4).map(|()| value)
    }

    pub(super) fn bind(&mut self, decl: DeclId, value: Value) {
        let slot = self.unit.base + decl.index();
        let earlier = self.values[slot].replace(value);
        self.hidden.push((slot, earlier));
    }

    /// Undoes the bindings that `work` makes.
    pub(super) fn scoped<T>(&mut self, work: impl FnOnce(&mut Self) -> T) -> T {
        let (mark, unit) = (self.hidden.len(), self.unit);
        let result = work(self);
        while self.hidden.len() > mark
            && let Some((slot, earlier)) = self.hidden.pop()
        {
            self.values[slot] = earlier;
        }
        self.unit = unit;
        result
    }

    /// Makes the nearest Boolean false unless the condition holds. `why` is for when it never does.
    pub(super) fn demand(&mut self, condition: Lit, why: impl Display) -> Outcome<()> {
        match self.terms.truth(condition) {
            Some(true) => {}
            Some(false) => return undefined(why.to_string()),
            None if self.is_root => self.terms.require(condition),
            None => self.definedness.push(condition),
        }
        Ok(())
    }

    /// Evaluates apart from the Boolean around it. Gives the condition that the value is defined, and
    /// the value unless it never is.
    pub(super) fn isolated<T>(
        &mut self,
        work: impl FnOnce(&mut Self) -> Outcome<T>,
    ) -> Outcome<(Lit, Option<T>)> {
        let (was_root, mark) = (std::mem::replace(&mut self.is_root, false), self.definedness.len());
        let outcome = work(self);
        self.is_root = was_root;
        let is_defined = if mark == self.definedness.len() {
            Lit::TRUE
        } else {
            self.terms.and(self.definedness.drain(mark..))
        };
        match outcome {
            Ok(value) => Ok((is_defined, Some(value))),
            Err(stop) if stop.is_undefined() => Ok((Lit::FALSE, None)),
            Err(stop) => Err(stop),
        }
    }

    /// Evaluates something whose value matters only where the guard holds.
    pub(super) fn guarded<T>(
        &mut self,
        guard: Lit,
        work: impl FnOnce(&mut Self) -> Outcome<T>,
    ) -> Outcome<Option<T>> {
        if guard == Lit::TRUE {
            return work(self).map(Some);
        }
        let (is_defined, value) = self.isolated(work)?;
        let needed = self.terms.implies(guard, is_defined);
        self.demand(needed, "this is undefined").map(|()| value)
    }

    /// Evaluates as a top-level item is, whatever lies around.
    pub(super) fn at_root<T>(&mut self, work: impl FnOnce(&mut Self) -> T) -> T {
        let was_root = std::mem::replace(&mut self.is_root, true);
        let result = work(self);
        self.is_root = was_root;
        result
    }
}
