//! A flat model, posted to Pumpkin.

mod functions;
mod globals;
mod linear;
mod stand_ins;
mod variables;

use std::cell::LazyCell;
use std::rc::Rc;

use pumpkin_core::Solver;
use pumpkin_core::predicates::Predicate;
use pumpkin_core::proof::InferenceCode;
use pumpkin_core::propagation::ReadDomains;

pub use variables::Image;

use super::filters::{Adapter, Filter};
use super::narrowing::Narrowed;
use super::view::{LIMIT, View, always};
use super::watchdog::Watchdog;
use crate::flat::{Constraint, Flat, Global, Literal, Operand, Var, When};
use crate::int_set::IntSet;
use crate::solve::interval::Interval;
use crate::solve::{Request, Status, refuse_call, too_large};

/// An error is the answer, known without a search. `Complete` says that no solution is left, and ends the
/// posting before Pumpkin can panic on an empty domain or on a variable made after a conflict.
pub type Posted<T = ()> = Result<T, Status>;

/// A gap of up to so many values is removed from a domain one by one, and a longer one is jumped by a clause.
const SHORT_GAP: i64 = 16;

pub struct Encoder {
    pub solver: Solver,
    /// By variable of the flat model.
    pub images: Vec<Image>,
    pub narrowed: Vec<Narrowed>,
    pub propagators: usize,
    code: InferenceCode,
    watchdog: Rc<Watchdog>,
}

impl Encoder {
    pub fn new(mut solver: Solver, watchdog: Rc<Watchdog>) -> Encoder {
        let code = InferenceCode::unknown_label(solver.new_constraint_tag());
        Encoder { solver, images: Vec::new(), narrowed: Vec::new(), propagators: 0, code, watchdog }
    }

    pub fn post_model(&mut self, flat: &Flat, request: &Request) -> Posted {
        self.declare_variables(flat)?;
        let stand_ins = LazyCell::new(|| stand_ins::StandIns::find(flat));
        for constraint in &flat.constraints {
            if !self.watchdog.allows_step() {
                break;
            }
            match constraint {
                Constraint::Clause(literals) => {
                    self.clause(literals.iter().map(|&literal| self.literal(literal)).collect::<Vec<_>>())?;
                }
                Constraint::Linear { terms, relation, constant, when } => {
                    let terms: Vec<_> =
                        terms.iter().map(|&(factor, var)| (factor.into(), self.var(var))).collect();
                    let (holds_if, fails_if) = self.conditions(*when);
                    self.linear(&terms, *relation, (*constant).into(), holds_if)?;
                    self.negated_linear(&terms, *relation, (*constant).into(), fails_if)?;
                }
                Constraint::Member { var, set, when } => {
                    let (holds_if, fails_if) = self.conditions(*when);
                    self.member(self.var(*var), set, holds_if)?;
                    self.member(self.var(*var), &set.complement(), fails_if)?;
                }
                Constraint::Defines { result, function } => self.define(self.var(*result), function)?,
                Constraint::Call { name, arguments } => {
                    let global = Global::from_call(name, arguments).ok_or_else(|| refuse_call(name))?;
                    self.global(&global, request.disjunctive, &stand_ins)?;
                }
                Constraint::FloatLinear { .. } => return Err(refuse_call("float_lin_le")),
            }
        }
        self.watchdog.verdict().map_or(Ok(()), Err)
    }

    pub fn var(&self, var: Var) -> View {
        match self.images[var.0 as usize] {
            Image::View(view) => view,
            Image::Predicate(_) => unreachable!("a Boolean that is used as a number has a view"),
        }
    }

    fn operand(&self, operand: Operand) -> View {
        match operand {
            Operand::Const(value) => View::constant(value.into()),
            Operand::Var(var) => self.var(var),
        }
    }

    fn operands(&self, operands: &[Operand]) -> Vec<View> {
        operands.iter().map(|&operand| self.operand(operand)).collect()
    }

    fn literal(&self, literal: Literal) -> Predicate {
        let is_true = match self.images[literal.var.0 as usize] {
            Image::View(view) => view.at_least(1),
            Image::Predicate(predicate) => predicate,
        };
        if literal.is_positive { is_true } else { !is_true }
    }

    /// When a constraint must hold, and when it must fail.
    fn conditions(&self, when: When) -> (Predicate, Predicate) {
        match when {
            When::Always => (always(), !always()),
            When::If(literal) => (self.literal(literal), !always()),
            When::Iff(literal) => (self.literal(literal), !self.literal(literal)),
        }
    }

    fn range(&self, view: View) -> Interval {
        view.range(&self.solver.get_solution_reference())
    }

    fn truth(&self, predicate: Predicate) -> Option<bool> {
        self.solver.get_solution_reference().evaluate_predicate(predicate)
    }

    /// A range far from 0 is shifted into Pumpkin's 32 bits.
    fn new_variable(&mut self, range: Interval) -> Posted<View> {
        if range.is_empty() {
            return Err(Status::Complete);
        }
        if range.width() > 2 * LIMIT {
            return Err(too_large());
        }
        if range.width() == 0 {
            return Ok(View::constant(range.low));
        }
        let offset = if range.magnitude() <= LIMIT { 0 } else { range.low + range.width() / 2 };
        let domain =
            self.solver.new_bounded_integer((range.low - offset) as i32, (range.high - offset) as i32);
        Ok(View::of(domain).plus(offset))
    }

    fn new_boolean(&mut self) -> Predicate {
        View::of(self.solver.new_bounded_integer(0, 1)).at_least(1)
    }

    pub fn clause(&mut self, predicates: impl IntoIterator<Item = Predicate>) -> Posted {
        let mut open = Vec::new();
        for predicate in predicates {
            match self.truth(predicate) {
                Some(true) => return Ok(()),
                Some(false) => {}
                None => open.push(predicate),
            }
        }
        match open[..] {
            [] => return Err(Status::Complete),
            [one, other] if one == !other => {}
            _ => self.solver.add_clause(open, self.code.tag()),
        }
        Ok(())
    }

    fn add(&mut self, filter: impl Filter) {
        self.propagators += 1;
        self.solver.add_propagator(Adapter::new(filter, self.code.clone(), self.watchdog.clone()));
    }

    /// `condition -> view in set`.
    fn member(&mut self, view: View, set: &IntSet, condition: Predicate) -> Posted {
        if self.truth(condition) == Some(false) {
            return Ok(());
        }
        let possible = set.intersection(&self.range(view).to_set());
        let Some((low, high)) = possible.bounds() else { return self.clause([!condition]) };
        self.clause([!condition, view.at_least(low.into())])?;
        self.clause([!condition, view.at_most(high.into())])?;
        for pair in possible.ranges().windows(2) {
            let (before, after) = (pair[0].1, pair[1].0);
            if after.saturating_sub(before) > SHORT_GAP {
                self.clause([!condition, view.at_most(before.into()), view.at_least(after.into())])?;
            } else {
                (before + 1..after)
                    .try_for_each(|gone| self.clause([!condition, !view.equals(gone.into())]))?;
            }
        }
        Ok(())
    }
}
