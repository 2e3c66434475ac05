//! A program, scaled and handed to microlp.

use std::time::Instant;

use microlp::{ComparisonOp, Error, OptimizationDirection, Problem, SolveOptions};

use super::program::{Column, LARGEST_EXACT, Program};
use super::scaling::{column_sizes, largest, power_of_two_near};
use crate::solve::interrupt::{out_of_time, reason_to_stop};
use crate::solve::{Status, too_large};

/// Under a large big-M, microlp's own tolerance would let a Boolean that rounds to 0 switch a constraint off.
const INTEGER_TOLERANCE: f64 = 1e-9;
/// Past this limit of a row, its rounding errors come near microlp's tolerance, which is 10^-7.
const LARGEST_LIMIT: f64 = 1e7;
const LARGEST_COST: f64 = 1e12;

pub struct Point {
    /// By column.
    pub values: Vec<f64>,
    pub is_optimal: bool,
}

/// `None` if there is no solution. An integer with no bound gets that of 32 bits.
pub fn minimise(
    program: &Program,
    costs: &[f64],
    deadline: Option<Instant>,
) -> Result<Option<Point>, Status> {
    if let Some(status) = reason_to_stop(deadline) {
        return Err(status);
    }
    // microlp balances the matrix itself, but takes its tolerances in our units. So what is small is scaled up.
    let mut scales = column_sizes(program, |column| !column.is_integer);
    scales.iter_mut().for_each(|scale| *scale = scale.min(1.0));
    let mut problem = Problem::new(OptimizationDirection::Minimize);
    let mut variables = Vec::new();
    for ((column, cost), scale) in
        program.columns.iter().zip(scaled_costs(program, costs, &scales)).zip(&scales)
    {
        variables.push(add_column(&mut problem, column, cost, *scale)?);
    }
    for row in &program.rows {
        let terms = row.terms.iter().map(|&(factor, column)| (variables[column], factor * scales[column]));
        let size = largest(terms.clone().map(|(_, factor)| factor)).min(1.0);
        let scale = power_of_two_near(size.max(row.limit.abs() / LARGEST_LIMIT));
        problem.add_constraint(
            terms.map(|(variable, factor)| (variable, factor / scale)).collect::<Vec<_>>(),
            if row.is_equation { ComparisonOp::Eq } else { ComparisonOp::Le },
            row.limit / scale,
        );
    }
    let mut options = SolveOptions::default();
    options.time_limit = deadline.map(|deadline| deadline.saturating_duration_since(Instant::now()));
    options.int_tol = INTEGER_TOLERANCE;
    let outcome = match problem.solve_with(options) {
        Ok(outcome) => outcome,
        Err(Error::Infeasible) => return Ok(None),
        // Where it is sure, a ray has shown it before the search.
        Err(Error::Unbounded) => return Err(Status::Unknown("the objective may be unbounded".into())),
        Err(error) => return Err(Status::Unknown(format!("the linear solver failed: {error}"))),
    };
    let solution = outcome.solution().ok_or_else(out_of_time)?;
    let values =
        variables.into_iter().zip(scales).map(|(variable, scale)| solution.var_value(variable) * scale);
    Ok(Some(Point { values: values.collect(), is_optimal: outcome.is_optimal() }))
}

/// The smallest is about 1, so that none is taken for 0.
fn scaled_costs(program: &Program, costs: &[f64], scales: &[f64]) -> Vec<f64> {
    let costs = (program.columns.iter().zip(costs).zip(scales))
        .map(|((column, cost), scale)| if column.low < column.high { cost * scale } else { 0.0 });
    let smallest = costs.clone().map(f64::abs).filter(|&cost| cost > 0.0).fold(f64::INFINITY, f64::min);
    let scale = power_of_two_near(smallest.max(largest(costs.clone()) / LARGEST_COST));
    costs.map(|cost| cost / scale).collect()
}

fn add_column(
    problem: &mut Problem,
    column: &Column,
    cost: f64,
    scale: f64,
) -> Result<microlp::Variable, Status> {
    let (low, high) = (column.low / scale, column.high / scale);
    if column.is_integer && low < high {
        if [low, high].iter().any(|end| end.is_finite() && end.abs() > i32::MAX.into()) {
            return Err(too_large());
        }
        return Ok(problem.add_integer_var(cost, (low as i32, high as i32)));
    }
    let variable = problem.add_var(cost, (low, high));
    // microlp reads so large a bound as none, but keeps it as a row.
    for (sign, limit) in [(-1.0, -low), (1.0, high)] {
        if limit.is_finite() && limit >= LARGEST_EXACT {
            problem.add_constraint([(variable, sign)], ComparisonOp::Le, limit);
        }
    }
    Ok(variable)
}
