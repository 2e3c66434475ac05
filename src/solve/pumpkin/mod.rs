//! Integers and Booleans, by Pumpkin's clause learning with our own propagators and search.

mod encode;
mod filters;
mod narrowing;
mod search;
mod view;
mod watchdog;

use std::rc::Rc;

use pumpkin_conflict_resolvers::resolvers::ResolutionResolver;
use pumpkin_core::Solver;
use pumpkin_core::options::SolverOptions;
use pumpkin_core::propagation::ReadDomains;
use pumpkin_core::results::{SatisfactionResult, SolutionReference};

use self::encode::{Encoder, Image};
use self::narrowing::qualify;
use self::search::Search;
use self::watchdog::Watchdog;
use super::{OnSolution, Outcome, Request, Status, too_large};
use crate::flat::{Assigned, Flat, Goal, Var};

/// A search that can be paused, and told of another solver's solutions.
pub struct Pumpkin<'a> {
    flat: &'a Flat,
    encoder: Encoder,
    watchdog: Rc<Watchdog>,
    /// `None` if posting the model ended the search.
    search: Option<Search>,
    ending: Option<Status>,
    /// The objective of the last solution.
    best: Option<i128>,
    /// Some solution lies outside the working bounds, so nothing can be claimed from a search within them.
    has_missed_solution: bool,
}

impl<'a> Pumpkin<'a> {
    pub fn new(flat: &'a Flat, request: &Request) -> Pumpkin<'a> {
        let watchdog = Rc::new(Watchdog::new(request.deadline));
        let solver = Solver::with_options(SolverOptions {
            restart_options: search::restart_options(),
            learning_options: search::learning_options(flat, request),
            memory_preallocated: 0,
            ..SolverOptions::default()
        });
        let mut encoder = Encoder::new(solver, watchdog.clone());
        let ending = encoder.post_model(flat, request).err();
        let search = ending.is_none().then(|| Search::new(flat, request, &encoder, watchdog.clone()));
        Pumpkin { flat, encoder, watchdog, search, ending, best: None, has_missed_solution: false }
    }

    /// `None` if the search is not over after about so many steps of propagation.
    pub fn run(&mut self, steps: u64, on_solution: &mut OnSolution) -> Option<Outcome> {
        self.watchdog.start_turn(steps);
        let mut resolver = ResolutionResolver::default();
        while let (None, Some(search)) = (&self.ending, &mut self.search) {
            let Encoder { solver, images, .. } = &mut self.encoder;
            let result = match solver.satisfy(search, &mut &*self.watchdog, &mut resolver) {
                SatisfactionResult::Satisfiable(found) => {
                    Ok(images.iter().map(|&image| value(image, &found.solution())).collect::<Vec<_>>())
                }
                SatisfactionResult::Unsatisfiable(..) => Err(Status::Complete),
                SatisfactionResult::Unknown(..) => Err(self.watchdog.verdict()?),
            };
            self.ending = match self.watchdog.verdict().map_or(result, Err) {
                Ok(values) => {
                    self.best = objective(self.flat, &values);
                    match on_solution(&values).is_break() {
                        true => Some(Status::Stopped),
                        false => self.encoder.clause(search.take_exclusion()).err(),
                    }
                }
                Err(status) => Some(status),
            };
        }
        let outcome = qualify(self.ending.clone()?, self.flat, &self.encoder.narrowed, self.best);
        let is_void =
            outcome.status == Status::Complete && outcome.assumed_bounds && self.has_missed_solution;
        Some(if is_void { too_large().into() } else { outcome })
    }

    /// Rules out another solver's solution, with all that are equal to it or no better.
    pub fn exclude(&mut self, solution: &[Assigned]) {
        if self.ending.is_some() {
            return;
        }
        let (encoder, at) = (&self.encoder, |var| integer(solution, var));
        self.has_missed_solution |=
            encoder.narrowed.iter().any(|narrowed| !narrowed.kept.contains(at(narrowed.var)));
        self.best = objective(self.flat, solution);
        let clause = match self.flat.goal {
            Goal::Minimize(var) => vec![encoder.var(var).at_most(at(var) - 1)],
            Goal::Maximize(var) => vec![encoder.var(var).at_least(at(var) + 1)],
            Goal::Satisfy => {
                self.flat.projection.iter().map(|&var| !encoder.var(var).equals(at(var))).collect()
            }
        };
        self.ending = self.encoder.clause(clause).err();
    }

    pub fn statistics(&self) -> Vec<(&'static str, u64)> {
        let Some(search) = &self.search else { return Vec::new() };
        vec![
            ("variables", self.encoder.solver.get_solution_reference().get_domains().count() as u64),
            ("propagators", self.encoder.propagators as u64),
            ("nodes", search.nodes),
            ("failures", search.schedule.conflicts),
            ("restarts", search.schedule.restarts),
        ]
    }
}

fn objective(flat: &Flat, solution: &[Assigned]) -> Option<i128> {
    match flat.goal {
        Goal::Minimize(var) | Goal::Maximize(var) => Some(integer(solution, var)),
        Goal::Satisfy => None,
    }
}

fn integer(solution: &[Assigned], var: Var) -> i128 {
    match solution[var.0 as usize] {
        Assigned::Int(value) => value.into(),
        Assigned::Float(value) => value as i128,
    }
}

fn value(image: Image, solution: &SolutionReference) -> Assigned {
    Assigned::Int(match image {
        Image::View(view) => view.low(solution) as i64,
        Image::Predicate(predicate) => (solution.evaluate_predicate(predicate) == Some(true)).into(),
    })
}
