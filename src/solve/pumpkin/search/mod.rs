//! The decisions of the search.

mod activity;
mod phase;
mod schedule;

use std::rc::Rc;

use pumpkin_core::branching::{Brancher, BrancherEvent, SelectionContext};
use pumpkin_core::options::{LearningOptions, RestartOptions};
use pumpkin_core::predicates::Predicate;
use pumpkin_core::results::SolutionReference;
use pumpkin_core::variables::DomainId;

use self::activity::Activity;
use self::phase::{Phase, ValueChoice};
use self::schedule::Schedule;
use super::encode::Encoder;
use super::view::{State, View};
use super::watchdog::Watchdog;
use crate::flat::{Flat, Goal, Var};
use crate::solve::Request;

/// A variable with no bounds is first tried within this distance of 0, where propagation settles quickly.
const MODEST: i128 = 1 << 15;
/// A guess is given up after so many conflicts.
const PATIENCE: u64 = 200;
/// After so many solutions in a row that came easily, the objective is guessed to improve by ever more.
const EASY_SOLUTIONS: u32 = 8;
/// In each of Pumpkin's two lower tiers of learned clauses.
const CLAUSES_KEPT_IN_ENUMERATION: usize = 2000;

/// Pumpkin then offers a restart after every conflict, and `Schedule` chooses among the offers.
pub fn restart_options() -> RestartOptions {
    RestartOptions {
        base_interval: 1,
        min_num_conflicts_before_first_restart: 0,
        lbd_coef: 0.0,
        num_assigned_coef: f64::INFINITY,
        num_assigned_window: 1,
        ..RestartOptions::default()
    }
}

/// Each solution of an enumeration is sought from the root, past every clause kept, so it pays to keep few.
pub fn learning_options(flat: &Flat, request: &Request) -> LearningOptions {
    if !request.is_enumerating(flat.goal) {
        return LearningOptions::default();
    }
    LearningOptions {
        max_num_high_lbd_nogoods: CLAUSES_KEPT_IN_ENUMERATION,
        max_num_mid_lbd_nogoods: CLAUSES_KEPT_IN_ENUMERATION,
        ..LearningOptions::default()
    }
}

/// Everything before it is decided.
#[derive(Clone, Copy, Debug, Default)]
struct Cursor {
    guess: usize,
    phase: usize,
    variable: usize,
}

#[derive(Debug)]
pub struct Search {
    pub schedule: Schedule,
    pub nodes: u64,
    watchdog: Rc<Watchdog>,
    /// The annotations, the projection, and last all of Pumpkin's variables.
    phases: Vec<Phase>,
    projection: Vec<View>,
    /// To be minimised.
    objective: Option<View>,
    /// Decided before all else. As decisions they exclude nothing: a wrong one is refuted like any other.
    guesses: Vec<Predicate>,
    has_given_up_guesses: bool,
    easy_solutions: u32,
    cursor: Cursor,
    decisions: Vec<(Predicate, Cursor)>,
    activity: Activity,
    /// These three are by Pumpkin's variable.
    is_projected: Vec<bool>,
    conflicts: Vec<u32>,
    /// The value in the best solution, or else the last that the variable had.
    saved: Vec<Option<i32>>,
    has_best: bool,
    exclusion: Vec<Predicate>,
}

impl Search {
    pub fn new(flat: &Flat, request: &Request, encoder: &Encoder, watchdog: Rc<Watchdog>) -> Search {
        let views = |vars: &[Var]| vars.iter().map(|&var| encoder.var(var)).collect::<Vec<_>>();
        let objective = match flat.goal {
            Goal::Satisfy => None,
            Goal::Minimize(var) => Some(encoder.var(var)),
            Goal::Maximize(var) => Some(encoder.var(var).negated()),
        };
        let annotations = flat.search.iter().filter(|_| !request.free_search);
        let mut phases: Vec<Phase> = annotations
            .map(|phase| {
                Phase::annotated(views(&phase.variables), &phase.variable_choice, &phase.value_choice)
            })
            .collect();
        let schedule = Schedule::new(!phases.is_empty(), request.is_enumerating(flat.goal), flat.restart);

        let projection = views(&flat.projection);
        let all: Vec<View> = encoder.solver.get_solution_reference().get_domains().map(View::of).collect();
        let count = all.len() + 1;
        for mut variables in [projection.clone(), all] {
            variables.retain(|view| objective.is_none_or(|objective| objective.domain != view.domain));
            phases.push(Phase::in_order(variables, ValueChoice::Modest));
        }
        phases.extend(objective.map(|objective| Phase::in_order(vec![objective], ValueChoice::Min)));
        let mut is_projected = vec![false; count];
        projection.iter().for_each(|view| is_projected[view.domain.id() as usize] = true);
        let wide = encoder.narrowed.iter().map(|narrowed| encoder.var(narrowed.var));
        let hints = flat.warm_start.iter().map(|&(var, value)| encoder.var(var).equals(value.into()));
        let modest = wide.flat_map(|view| [view.at_least(-MODEST), view.at_most(MODEST)]);
        Search {
            schedule,
            nodes: 0,
            watchdog,
            phases,
            projection,
            objective,
            guesses: hints.chain(modest).collect(),
            has_given_up_guesses: false,
            easy_solutions: 0,
            cursor: Cursor::default(),
            decisions: Vec::new(),
            activity: Activity::new(),
            is_projected,
            conflicts: vec![0; count],
            saved: vec![None; count],
            has_best: false,
            exclusion: Vec::new(),
        }
    }

    /// A clause that rules out the last solution, with all that are equal to it or no better.
    pub fn take_exclusion(&mut self) -> Vec<Predicate> {
        std::mem::take(&mut self.exclusion)
    }

    fn move_past(&mut self, solution: &SolutionReference) -> Vec<Predicate> {
        let was_easy = self.schedule.conflicts_since_progress() < PATIENCE && !self.has_given_up_guesses;
        self.schedule.note_solution();
        let Some(objective) = self.objective else { return self.blocking_clause(solution) };
        let best = objective.low(solution);
        self.has_best = true;
        for domain in solution.get_domains() {
            self.saved[domain.id() as usize] = Some(solution.low(domain));
        }
        self.easy_solutions = if was_easy { self.easy_solutions + 1 } else { 0 };
        self.has_given_up_guesses = false;
        let stride = self.easy_solutions.checked_sub(EASY_SOLUTIONS).map(|doublings| 2 << doublings.min(62));
        // Past the objective's bound, the guess is false and so is passed over; a shorter one follows.
        let strides =
            std::iter::successors(stride, |stride: &i128| Some(stride / 2).filter(|&half| half > 1));
        self.guesses = strides.map(|stride| objective.at_most(best - stride)).collect();
        vec![objective.at_most(best - 1)]
    }

    /// The decisions that fixed the projection make a shorter clause, if they were all about the projection.
    fn blocking_clause(&self, solution: &SolutionReference) -> Vec<Predicate> {
        let fixing = self.decisions.iter().take_while(|(_, cursor)| cursor.phase + 1 < self.phases.len());
        if fixing.clone().all(|(decision, _)| self.is_projected[decision.get_domain().id() as usize]) {
            return fixing.map(|&(decision, _)| !decision).collect();
        }
        self.projection.iter().map(|view| !view.equals(view.low(solution))).collect()
    }

    fn next_guess(&mut self, context: &SelectionContext) -> Option<Predicate> {
        while !self.has_given_up_guesses {
            let guess = *self.guesses.get(self.cursor.guess)?;
            if !context.is_predicate_assigned(guess) {
                return Some(guess);
            }
            self.cursor.guess += 1;
        }
        None
    }

    fn next_by_activity(&mut self, context: &SelectionContext) -> Option<Predicate> {
        let predicate = self.activity.most_active(context, self.decisions.len())?;
        let value = predicate.get_right_hand_side();
        let holds = match self.saved[predicate.get_domain().id() as usize] {
            Some(saved) if predicate.is_equality_predicate() => saved == value,
            Some(saved) => saved >= value,
            None => predicate.is_equality_predicate(),
        };
        Some(if holds { predicate } else { !predicate })
    }

    fn next_in_order(&mut self, context: &mut SelectionContext) -> Option<Predicate> {
        let cursor = &mut self.cursor;
        let phase = loop {
            let phase = self.phases.get(cursor.phase)?;
            match phase.variables.get(cursor.variable) {
                Some(view) if view.fixed(context).is_none() => break phase,
                Some(_) => cursor.variable += 1,
                None => (cursor.phase, cursor.variable) = (cursor.phase + 1, 0),
            }
        };
        let view = phase.choose_variable(cursor.variable, &self.conflicts, context);
        let is_objective = self.objective.is_some_and(|objective| objective.domain == view.domain);
        match self.saved[view.domain.id() as usize] {
            Some(saved) if self.schedule.is_free && !is_objective && context.contains(view.domain, saved) => {
                Some(view.equals(view.value_at(saved)))
            }
            _ => Some(phase.choose_value(view, context)),
        }
    }
}

impl Brancher for Search {
    fn next_decision(&mut self, context: &mut SelectionContext) -> Option<Predicate> {
        let decision = self
            .next_guess(context)
            .or_else(|| if self.schedule.is_free { self.next_by_activity(context) } else { None })
            .or_else(|| self.next_in_order(context))?;
        self.nodes += 1;
        self.watchdog.note_decision();
        self.decisions.push((decision, self.cursor));
        Some(decision)
    }

    fn on_solution(&mut self, solution: SolutionReference) {
        self.exclusion = self.move_past(&solution);
    }

    fn on_conflict(&mut self) {
        self.schedule.conflicts += 1;
        self.activity.decay();
    }

    fn on_appearance_in_conflict_predicate(&mut self, predicate: Predicate) {
        self.activity.bump(predicate);
        let conflicts = &mut self.conflicts[predicate.get_domain().id() as usize];
        *conflicts = conflicts.saturating_add(1);
    }

    fn on_unassign_integer(&mut self, domain: DomainId, value: i32) {
        if !self.has_best {
            self.saved[domain.id() as usize] = Some(value);
        }
    }

    fn synchronise(&mut self, context: &mut SelectionContext) {
        while let Some((_, cursor)) = self.decisions.pop_if(|last| !context.is_predicate_assigned(last.0)) {
            self.cursor = cursor;
        }
        if self.decisions.is_empty() {
            self.cursor.guess = 0;
        }
        self.activity.backtrack_to(self.decisions.len());
    }

    fn is_restart_pointless(&mut self) -> bool {
        let is_guessing = !self.guesses.is_empty() && !self.has_given_up_guesses;
        if is_guessing && self.schedule.conflicts_since_progress() >= PATIENCE {
            self.has_given_up_guesses = true;
            return false;
        }
        !self.schedule.is_restart_due()
    }

    fn subscribe_to_events(&self) -> Vec<BrancherEvent> {
        use BrancherEvent::{
            AppearanceInConflictPredicate, Conflict, Solution, Synchronise, UnassignInteger,
        };
        vec![AppearanceInConflictPredicate, Conflict, Solution, Synchronise, UnassignInteger]
    }
}
