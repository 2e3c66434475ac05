//! Holds an assignment against both models with the evaluator. Nothing else declares a difference.

use std::sync::Arc;

use super::{Settings, Side, Witness, unknown};
use crate::eval::{Machine, Outcome, Style, Value};
use crate::model::Model;
use crate::solutions::{TOLERANCES, as_data, can_hold};
use crate::source::Span;
use crate::syntax::{DeclId, Goal};
use crate::terms::{Lit, Terms};
use crate::typing::Type;

/// All that is forgiven where integers have float coefficients, as in `1.1 * 3 <= 3.3`.
const ROUNDING: f64 = 1e-14;

pub(super) struct Judge<'m> {
    models: &'m [Model; 2],
    /// Each with its parameters worked out.
    machines: [Machine<'m>; 2],
    pub decisions: Vec<[DeclId; 2]>,
    computes_floats: bool,
    settings: Settings,
}

pub(super) enum Ruling {
    BothAccept,
    BothReject,
    Differ(Box<Witness>),
}

impl<'m> Judge<'m> {
    pub fn new(
        models: &'m [Model; 2],
        decisions: Vec<[DeclId; 2]>,
        settings: Settings,
    ) -> Outcome<Judge<'m>> {
        let mut machines =
            models.each_ref().map(|model| Machine::new(model, Terms::default(), settings.limits));
        machines.iter_mut().try_for_each(Machine::declare_parameters)?;
        let is_computed = |ty: &Type| ty.var && ty.has_float();
        let computes_floats =
            models.iter().any(|model| model.ast.expr_ids().any(|it| is_computed(model.typing.of(it))));
        Ok(Judge { models, machines, decisions, computes_floats, settings })
    }

    /// Then values are only compared to within a tolerance, which proves nothing.
    pub fn has_floats(&self) -> bool {
        self.decisions.iter().any(|it| self.models[0].typing.of_decl(it[0]).has_float())
    }

    /// The model with the assignment, and whether it accepts it.
    fn replay(&self, side: usize, assignment: &[Value]) -> Outcome<(Machine<'m>, bool)> {
        let (first, later) = match self.has_floats() {
            true => TOLERANCES,
            false => (0.0, if self.computes_floats { &[ROUNDING][..] } else { &[] }),
        };
        later.iter().try_fold(self.replay_within(first, side, assignment)?, |earlier, &tolerance| {
            if earlier.1 { Ok(earlier) } else { self.replay_within(tolerance, side, assignment) }
        })
    }

    fn replay_within(
        &self,
        tolerance: f64,
        side: usize,
        assignment: &[Value],
    ) -> Outcome<(Machine<'m>, bool)> {
        let mut machine = self.machines[side].with_same_data(self.settings.limits);
        for (pair, value) in self.decisions.iter().zip(assignment) {
            machine.forget(pair[side]);
            machine.given.insert(pair[side], value.clone());
        }
        machine.float_tolerance = tolerance;
        machine.require_all()?;
        if !machine.terms.has_failed
            && let Err(stop) = machine.objective()
        {
            machine.terms.has_failed = stop.is_undefined().then_some(true).ok_or(stop)?;
        }
        if !machine.terms.calls.is_empty() {
            return unknown(format!("`{}` has no body to check a solution with", machine.terms.calls[0].0));
        }
        let accepts = can_hold(&machine.terms, self.settings.limits)?;
        Ok((machine, accepts))
    }

    /// What one model's output items print for a solution.
    pub fn printed(&self, side: usize, assignment: &[Value]) -> Outcome<String> {
        let (mut machine, _) = self.replay(side, assignment)?;
        machine.take_given_as_fixed();
        machine.has_solution = true;
        machine.output()
    }

    /// The assignment has a value for each of `decisions`.
    pub fn rule_on(&self, assignment: &[Value]) -> Outcome<Ruling> {
        let ((before, before_accepts), (after, after_accepts)) =
            (self.replay(0, assignment)?, self.replay(1, assignment)?);
        let mut machines = [before, after];
        let (accepted_by, objection, place) = match (before_accepts, after_accepts) {
            (false, false) => return Ok(Ruling::BothReject),
            (true, true) => match self.objectives_differ(&mut machines)? {
                Some(objection) => (
                    Side::Before,
                    objection,
                    self.models[1].ast.goal().objective().map(|it| self.models[1].ast[it].span),
                ),
                None => return Ok(Ruling::BothAccept),
            },
            _ => {
                let accepted_by = if before_accepts { Side::Before } else { Side::After };
                let place = machines[accepted_by.other().index()].failed_at;
                (
                    accepted_by,
                    if place.is_some() {
                        "this rejects it"
                    } else {
                        "no values of its own variables complete it"
                    }
                    .into(),
                    place,
                )
            }
        };
        let (own, other) = (&self.models[accepted_by.index()], &self.models[accepted_by.other().index()]);
        let entry = |(pair, value): (&[DeclId; 2], &Value)| {
            let decl = pair[accepted_by.index()];
            (own.ast[decl].name.as_str(), value.clone(), own.typing.of_decl(decl).clone())
        };
        let solution = as_data(
            &mut machines[accepted_by.index()],
            &self.decisions.iter().zip(assignment).map(entry).collect::<Vec<_>>(),
        )?;
        let place = place
            .filter(|it: &Span| !it.in_library())
            .map(|it| (Arc::clone(other.sources.file(it.file)), it));
        Ok(Ruling::Differ(Box::new(Witness { accepted_by, solution, instance: None, objection, place })))
    }

    fn objectives_differ(&self, machines: &mut [Machine<'m>; 2]) -> Outcome<Option<String>> {
        let aim = |goal: Goal| match goal {
            Goal::Satisfy => "has no objective",
            Goal::Minimize(_) => "minimises",
            Goal::Maximize(_) => "maximises",
        };
        let [before, after] = self.models.each_ref().map(|it| aim(it.ast.goal()));
        if before != after {
            return Ok(Some(format!("it {after}, where the first {before}")));
        }
        let [Some(a), Some(b)] = [machines[0].objective()?, machines[1].objective()?] else {
            return Ok(None);
        };
        let (a, b) = (machines[0].settled(&a), machines[1].settled(&b));
        if !a.is_fixed() || !b.is_fixed() {
            return unknown("an objective depends on a decision variable that only one model has");
        }
        let machine = &mut machines[0];
        let [shown_a, shown_b] =
            [machine.show(&a, &Type::ERROR, Style::Plain)?, machine.show(&b, &Type::ERROR, Style::Plain)?];
        Ok((machine.equal(&a, &b)? != Lit::TRUE)
            .then(|| format!("its objective is {shown_b} there, not {shown_a}")))
    }
}
