//! Models with floats, as mixed integer programs for microlp.

mod program;
mod translate;

use std::time::Instant;

use microlp::{ComparisonOp, Error, OptimizationDirection, Problem, SolveOptions, SolveOutcome};

use self::program::{Program, WORKING_BOUND};
use super::interrupt::{out_of_time, reason_to_stop};
use super::{Backend, OnSolution, Outcome, Request, Status, too_large};
use crate::flat::{Assigned, Domain, Flat, Goal};

pub struct Microlp;

/// Under a large big-M, microlp's own tolerance would let a Boolean that rounds to 0 switch a constraint off.
const INTEGER_TOLERANCE: f64 = 1e-9;

impl Backend for Microlp {
    fn search(&self, flat: &Flat, request: &Request, on_solution: &mut OnSolution) -> Outcome {
        let mut program = match translate::program(flat, request.wide_margin) {
            Ok(program) => program,
            Err(status) => return status.into(),
        };
        let statistics = [("variables", program.columns.len()), ("constraints", program.rows.len())];
        let statistics = statistics.map(|(name, count)| (name.into(), count.to_string())).into();
        let status = match run(flat, &mut program, request.deadline, on_solution)
            .unwrap_or_else(|status| status)
        {
            Status::Complete if program.has_working_bounds => Status::Unknown(format!(
                "a decision in a conditional constraint has no bounds, so it was sought only within {WORKING_BOUND} of 0"
            )),
            status => status,
        };
        let is_only_margin = program.has_margin && !program.has_open_integer;
        Outcome {
            status,
            assumed_bounds: program.has_margin || program.has_open_integer,
            is_only_margin,
            statistics,
        }
    }
}

fn run(
    flat: &Flat,
    program: &mut Program,
    deadline: Option<Instant>,
    on_solution: &mut OnSolution,
) -> Result<Status, Status> {
    let is_continuous = |at: usize| matches!(flat.variables[at], Domain::Float(low, high) if low < high);
    let has_continuous_projection = flat.projection.iter().any(|var| is_continuous(var.0 as usize));
    while let Some((values, is_optimal)) = optimise(flat, program, deadline)? {
        if on_solution(&values).is_break() {
            return Ok(Status::Stopped);
        }
        if flat.goal != Goal::Satisfy {
            return Ok(if is_optimal { Status::Complete } else { out_of_time() });
        }
        if has_continuous_projection {
            return Err(Status::Unknown("the solutions of a model with floats cannot be listed".into()));
        }
        translate::exclude(program, flat, &values)?;
    }
    Ok(Status::Complete)
}

/// A solution and whether it is optimal, or `None` if there is none.
fn optimise(
    flat: &Flat,
    program: &mut Program,
    deadline: Option<Instant>,
) -> Result<Option<(Vec<Assigned>, bool)>, Status> {
    if let Some(status) = reason_to_stop(deadline) {
        return Err(status);
    }
    let mut problem = Problem::new(OptimizationDirection::Minimize);
    let mut variables = Vec::new();
    for (at, column) in program.columns.iter().enumerate() {
        let cost = match flat.goal {
            Goal::Minimize(var) if var.0 as usize == at => 1.0,
            Goal::Maximize(var) if var.0 as usize == at => -1.0,
            _ => 0.0,
        };
        let (low, high) = (column.low, column.high);
        variables.push(if column.is_integer && low < high {
            if [low, high].iter().any(|end| end.is_finite() && end.abs() > i32::MAX.into()) {
                return Err(too_large());
            }
            program.has_open_integer |= low.is_infinite() || high.is_infinite();
            problem.add_integer_var(cost, (low as i32, high as i32))
        } else {
            problem.add_var(cost, (low, high))
        });
    }
    for row in &program.rows {
        // The solver's tolerance is absolute, and would swallow a row of tiny factors.
        let scale = row.terms.iter().map(|term| term.0.abs()).reduce(f64::max).map_or(1.0, |it| it.min(1.0));
        let terms: Vec<_> =
            row.terms.iter().map(|&(factor, column)| (variables[column], factor / scale)).collect();
        problem.add_constraint(
            terms,
            if row.is_equation { ComparisonOp::Eq } else { ComparisonOp::Le },
            row.limit / scale,
        );
    }
    let mut options = SolveOptions::default();
    options.time_limit = deadline.map(|deadline| deadline.saturating_duration_since(Instant::now()));
    options.int_tol = INTEGER_TOLERANCE;
    let outcome: SolveOutcome = match problem.solve_with(options) {
        Ok(outcome) => outcome,
        Err(Error::Infeasible) => return Ok(None),
        Err(Error::Unbounded) => return Err(Status::Unknown("the objective is unbounded".into())),
        Err(error) => return Err(Status::Unknown(format!("the linear solver failed: {error}"))),
    };
    let solution = outcome.solution().ok_or_else(out_of_time)?;
    let values = flat.variables.iter().zip(variables).map(|(domain, variable)| match *domain {
        // Adding 0 turns -0.0 into 0.0.
        Domain::Float(low, high) => Assigned::Float(solution.var_value(variable).max(low).min(high) + 0.0),
        _ => Assigned::Int(solution.var_value(variable).round() as i64),
    });
    Ok(Some((values.collect(), outcome.is_optimal())))
}
