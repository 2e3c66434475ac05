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
use super::interrupt::out_of_time;
use super::{Backend, OnSolution, Outcome, Request, Status};
use crate::flat::{Assigned, Flat, Goal};

pub struct Pumpkin;

impl Backend for Pumpkin {
    fn search(&self, flat: &Flat, request: &Request, on_solution: &mut OnSolution) -> Outcome {
        let watchdog = Rc::new(Watchdog::new(request.deadline));
        let solver = Solver::with_options(SolverOptions {
            restart_options: search::restart_options(),
            learning_options: search::learning_options(flat, request),
            memory_preallocated: 0,
            ..SolverOptions::default()
        });
        let mut encoder = Encoder::new(solver, watchdog.clone());
        if let Err(status) = encoder.post_model(flat, request) {
            return qualify(status, flat, &encoder.narrowed, None);
        }
        let mut search = Search::new(flat, request, &encoder);
        let mut best = None;
        let status = run(&mut encoder, &mut search, &watchdog, &mut |values| {
            if let Goal::Minimize(var) | Goal::Maximize(var) = flat.goal
                && let Assigned::Int(value) = values[var.0 as usize]
            {
                best = Some(value.into());
            }
            on_solution(values)
        });
        let statistics = [
            ("variables", encoder.solver.get_solution_reference().get_domains().count() as u64),
            ("propagators", encoder.propagators as u64),
            ("nodes", search.nodes),
            ("failures", search.schedule.conflicts),
            ("restarts", search.schedule.restarts),
        ];
        let statistics = statistics.map(|(name, count)| (name.into(), count.to_string())).into();
        Outcome { statistics, ..qualify(status, flat, &encoder.narrowed, best) }
    }
}

fn run(
    encoder: &mut Encoder,
    search: &mut Search,
    mut watchdog: &Watchdog,
    on_solution: &mut OnSolution,
) -> Status {
    let mut resolver = ResolutionResolver::default();
    loop {
        let result = match encoder.solver.satisfy(search, &mut watchdog, &mut resolver) {
            SatisfactionResult::Satisfiable(found) => {
                Ok(encoder.images.iter().map(|&image| value(image, &found.solution())).collect())
            }
            SatisfactionResult::Unsatisfiable(..) => Err(Status::Complete),
            SatisfactionResult::Unknown(..) => Err(out_of_time()),
        };
        let values: Vec<Assigned> = match watchdog.verdict().map_or(result, Err) {
            Ok(values) => values,
            Err(status) => return status,
        };
        if on_solution(&values).is_break() {
            return Status::Stopped;
        }
        if let Err(status) = encoder.clause(search.take_exclusion()) {
            return status;
        }
    }
}

fn value(image: Image, solution: &SolutionReference) -> Assigned {
    Assigned::Int(match image {
        Image::View(view) => view.low(solution) as i64,
        Image::Predicate(predicate) => (solution.evaluate_predicate(predicate) == Some(true)).into(),
    })
}
