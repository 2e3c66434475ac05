//! Models with floats that are models of integers but for their factors, such as prices in cents.
//!
//! Multiplied out, they get both exact searches, which know that an objective moves in steps.

use std::ops::ControlFlow;

use super::interrupt::reason_to_stop;
use super::lp::{BranchAndBound, Microlp};
use super::portfolio::Portfolio;
use super::{Backend, OnSolution, Outcome, Request, Status};
use crate::flat::{Assigned, Constraint, Domain, Flat, Goal, Relation, Var, When};
use crate::int_set::{INFINITY, IntSet};

/// With larger ones, any float would pass for a fraction.
const LARGEST_DENOMINATOR: f64 = 1e5;
const LARGEST_NUMERATOR: f64 = 1e11;
/// The relative error of a factor that was computed, as in `0.1 * 3`.
const ROUNDING: f64 = 1e-14;
/// The longest chain of floats that are defined by later ones.
const MOST_SWEEPS: usize = 20;

pub struct IntegerForm {
    /// Each float is replaced by its numerator.
    integers: Flat,
    denominators: Vec<f64>,
}

impl IntegerForm {
    /// For an optimisation in which equations define every float, and no float constraint is strict or conditional.
    pub fn of(flat: &Flat) -> Option<IntegerForm> {
        if flat.goal == Goal::Satisfy || !flat.has_floats() {
            return None;
        }
        let denominators = denominators(flat)?;
        let variables =
            flat.variables.iter().zip(&denominators).map(|(domain, &denominator)| match *domain {
                Domain::Float(low, high) => numerators_between(low * denominator, high * denominator),
                _ => Some(domain.clone()),
            });
        let constraints = flat.constraints.iter().map(|constraint| multiplied_out(constraint, &denominators));
        let integers = Flat {
            variables: variables.collect::<Option<_>>()?,
            constraints: constraints.collect::<Option<_>>()?,
            goal: flat.goal,
            projection: flat.projection.clone(),
            ..Flat::default()
        };
        // What is too large for a dense tableau is better left to microlp.
        let is_taken = matches!(BranchAndBound::new(&integers), Ok(_) | Err(Status::Complete));
        is_taken.then_some(IntegerForm { integers, denominators })
    }

    fn with_floats(&self, flat: &Flat, numerators: &[Assigned]) -> Vec<Assigned> {
        let values = flat.variables.iter().zip(numerators).zip(&self.denominators);
        values
            .map(|((domain, &value), denominator)| match *domain {
                Domain::Float(low, high) => Assigned::Float((number(value) / denominator).max(low).min(high)),
                _ => value,
            })
            .collect()
    }
}

impl Backend for IntegerForm {
    fn search(&self, flat: &Flat, request: &Request, on_solution: &mut OnSolution) -> Outcome {
        let mut best = f64::INFINITY;
        let mut if_better = |solution: &[Assigned]| {
            let cost = match flat.goal {
                Goal::Minimize(var) => number(solution[var.0 as usize]),
                Goal::Maximize(var) => -number(solution[var.0 as usize]),
                Goal::Satisfy => 0.0,
            };
            if cost >= best {
                return ControlFlow::Continue(());
            }
            best = cost;
            on_solution(solution)
        };
        let outcome = Portfolio::default().search(&self.integers, request, &mut |numerators| {
            if_better(&self.with_floats(flat, numerators))
        });
        match outcome.status {
            Status::Unknown(_) if reason_to_stop(request.deadline).is_none() => {
                Microlp.search(flat, request, &mut if_better)
            }
            _ => outcome,
        }
    }
}

fn number(value: Assigned) -> f64 {
    match value {
        Assigned::Int(value) => value as f64,
        Assigned::Float(value) => value,
    }
}

/// For each variable, a number whose product with it is always an integer.
fn denominators(flat: &Flat) -> Option<Vec<f64>> {
    let mut known: Vec<Option<f64>> =
        flat.variables.iter().map(|domain| (!matches!(domain, Domain::Float(..))).then_some(1.0)).collect();
    for _ in 0..MOST_SWEEPS {
        let mut has_changed = false;
        for constraint in &flat.constraints {
            let Constraint::FloatLinear { terms, relation: Relation::Eq, constant, when: When::Always } =
                constraint
            else {
                continue;
            };
            let mut unknown = terms.iter().filter(|(_, var)| known[var.0 as usize].is_none());
            if let (Some(&(own_factor, defined)), None) = (unknown.next(), unknown.next()) {
                let others = terms.iter().filter_map(|(factor, var)| Some(factor / known[var.0 as usize]?));
                let denominator =
                    common_denominator(others.chain([*constant]).map(|factor| factor / own_factor));
                known[defined.0 as usize] = Some(denominator?);
                has_changed = true;
            }
        }
        if !has_changed {
            break;
        }
    }
    known.into_iter().collect()
}

fn multiplied_out(constraint: &Constraint, denominators: &[f64]) -> Option<Constraint> {
    let Constraint::FloatLinear { terms, relation, constant, when } = constraint else {
        return Some(constraint.clone());
    };
    if *when != When::Always || !matches!(relation, Relation::Le | Relation::Eq) {
        return None;
    }
    let terms = terms.iter().map(|&(factor, var)| (factor / denominators[var.0 as usize], var));
    let multiplier = common_denominator(terms.clone().map(|(factor, _)| factor).chain([*constant]))?;
    let whole = |number: f64| Some(number * multiplier).filter(|product| product.abs() < LARGEST_NUMERATOR);
    let terms: Option<Vec<(i64, Var)>> = (terms.filter(|&(factor, _)| factor != 0.0))
        .map(|(factor, var)| Some((whole(factor)?.round() as i64, var)))
        .collect();
    let constant = whole(*constant)?.round() as i64;
    Some(Constraint::Linear { terms: terms?, relation: *relation, constant, when: When::Always })
}

fn numerators_between(low: f64, high: f64) -> Option<Domain> {
    let leeway = |end: f64| (ROUNDING * end.abs()).min(0.25);
    let (low, high) = (low - leeway(low), high + leeway(high));
    // The casts take infinities to the ends of `i64`, which stand for them.
    let numerators = IntSet::range(low.ceil() as i64, high.floor() as i64);
    let fits = |end: f64| end.is_infinite() || end.abs() < INFINITY as f64;
    (fits(low) && fits(high) && !numerators.is_empty()).then_some(Domain::Int(numerators))
}

fn common_denominator(mut numbers: impl Iterator<Item = f64>) -> Option<f64> {
    numbers.try_fold(1.0, |common, number| {
        Some(common * denominator((number * common).abs())?).filter(|&common| common <= LARGEST_DENOMINATOR)
    })
}

/// By continued fractions.
fn denominator(number: f64) -> Option<f64> {
    let (mut previous, mut denominator, mut rest) = (0.0, 1.0, number);
    while denominator <= LARGEST_DENOMINATOR {
        let numerator = number * denominator;
        if (numerator - numerator.round()).abs() <= ROUNDING * numerator {
            return Some(denominator);
        }
        rest = 1.0 / rest.fract();
        (previous, denominator) = (denominator, rest.floor() * denominator + previous);
    }
    None
}
