//! The search of a model with floats, and what it may claim.

use std::time::Instant;

use super::program::{Column, Program, WORKING_BOUND};
use super::scaled::{Point, minimise};
use super::{objective, translate};
use crate::flat::{Assigned, Domain, Flat, Goal};
use crate::solve::interrupt::out_of_time;
use crate::solve::{Backend, OnSolution, Outcome, Request, Status, too_large};

pub struct Microlp;

/// An integer this large may have been held back by microlp's 32 bits.
const NEAR_INTEGER_LIMIT: f64 = (1 << 30) as f64;

impl Backend for Microlp {
    fn search(&self, flat: &Flat, request: &Request, on_solution: &mut OnSolution) -> Outcome {
        let mut program = match translate::program(flat, request.wide_margin) {
            Ok(program) => program,
            Err(status) => return status.into(),
        };
        let statistics = [("variables", program.columns.len()), ("constraints", program.rows.len())];
        let statistics = statistics.map(|(name, count)| (name.into(), count.to_string())).into();
        let has_open_integer = program.columns.iter().any(is_open_integer);
        let status = match run(flat, &mut program, request.deadline, on_solution)
            .unwrap_or_else(|status| status)
        {
            Status::Complete if program.has_working_bounds => Status::Unknown(format!(
                "a decision in a conditional constraint has no bounds, so it was sought only within {WORKING_BOUND} of 0"
            )),
            Status::Complete if has_open_integer => {
                check_integer_limit(flat, &program, request.deadline).err().unwrap_or(Status::Complete)
            }
            status => status,
        };
        Outcome {
            status,
            assumed_bounds: program.has_margin || has_open_integer,
            is_only_margin: program.has_margin && !has_open_integer,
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
    while let Some(point) = minimise(program, &costs(program, flat.goal), deadline)? {
        let values = assignment(flat, &point);
        if on_solution(&values).is_break() {
            return Ok(Status::Stopped);
        }
        if flat.goal != Goal::Satisfy {
            return Ok(if point.is_optimal { Status::Complete } else { out_of_time() });
        }
        if has_continuous_projection {
            return Err(Status::Unknown("the solutions of a model with floats cannot be listed".into()));
        }
        translate::exclude(program, flat, &values)?;
    }
    Ok(Status::Complete)
}

/// An integer keeps its cost, from which microlp learns that the objective moves in steps.
fn costs(program: &Program, goal: Goal) -> Vec<f64> {
    objective::costs(program, goal, |column| !column.is_integer)
}

fn assignment(flat: &Flat, point: &Point) -> Vec<Assigned> {
    let values = flat.variables.iter().zip(&point.values).map(|(domain, value)| match *domain {
        // Adding 0 turns -0.0 into 0.0.
        Domain::Float(low, high) => Assigned::Float(value.max(low).min(high) + 0.0),
        _ => Assigned::Int(value.round() as i64),
    });
    values.collect()
}

fn is_open_integer(column: &Column) -> bool {
    column.is_integer && (column.low.is_infinite() || column.high.is_infinite())
}

/// Fails if the relaxation, which has no such limit, takes an integer to where 32 bits would stop it.
fn check_integer_limit(flat: &Flat, program: &Program, deadline: Option<Instant>) -> Result<(), Status> {
    let mut relaxation = program.clone();
    relaxation.columns.iter_mut().for_each(|column| column.is_integer = false);
    let Some(point) = minimise(&relaxation, &costs(program, flat.goal), deadline)? else {
        return Ok(());
    };
    let mut values = program.columns.iter().zip(point.values);
    match values.any(|(column, value)| is_open_integer(column) && value.abs() > NEAR_INTEGER_LIMIT) {
        true => Err(too_large()),
        false => Ok(()),
    }
}
