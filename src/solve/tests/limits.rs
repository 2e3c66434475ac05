//! Numbers with no bounds or past 32 bits, and the other ways in which a search can end without an answer.

use std::time::Instant;

use super::random::call;
use super::{answer, int, linear, run, with_integers};
use crate::flat::{Constraint, Flat, Function, Goal, Operand, Relation, Var, When};
use crate::int_set::{INFINITY, MINUS_INFINITY};
use crate::solve::{Request, Status, too_large};

const ANY: (i64, i64) = (MINUS_INFINITY, INFINITY);

fn model(ranges: &[(i64, i64)], goal: Goal, constraints: &[Constraint]) -> Flat {
    Flat { goal, constraints: constraints.to_vec(), ..with_integers(ranges) }
}

fn at_most(terms: &[(i64, u32)], constant: i64) -> Constraint {
    linear(terms, Relation::Le, constant, When::Always)
}

fn equation(terms: &[(i64, u32)], constant: i64) -> Constraint {
    linear(terms, Relation::Eq, constant, When::Always)
}

fn product(a: u32, b: u32, result: u32) -> Constraint {
    Constraint::Defines {
        result: Var(result),
        function: Function::Times(Operand::Var(Var(a)), Operand::Var(Var(b))),
    }
}

fn first() -> Request {
    Request { solutions: Some(1), ..Request::default() }
}

#[test]
fn a_term_past_32_bits_does_not_overflow() {
    let flat =
        model(&[(0, 3000), (0, 5)], Goal::Maximize(Var(0)), &[at_most(&[(-1_000_000, 0), (-1, 1)], -3)]);
    assert_eq!(answer(&flat, &Request::default()), Ok(vec![vec![-3000]]));
}

#[test]
fn bounds_are_derived_along_a_chain() {
    let chain =
        [at_most(&[(-1, 0)], 0), at_most(&[(1, 0), (-1, 1)], -1), product(1, 1, 2), at_most(&[(1, 2)], 4)];
    let flat = model(&[ANY; 3], Goal::Satisfy, &[&chain[..], &[at_most(&[(-1, 1)], 5)]].concat());
    assert_eq!(answer(&flat, &Request::default()), Ok(vec![vec![0, 1, 1], vec![0, 2, 4], vec![1, 2, 4]]));
}

#[test]
fn bounds_that_cannot_be_derived_are_reported_as_assumed() {
    let flat =
        model(&[ANY; 2], Goal::Satisfy, &[equation(&[(1, 0), (1, 1)], 10), equation(&[(1, 0), (-1, 1)], 2)]);
    let (found, outcome) = run(&flat, &Request::default());
    assert_eq!(found.iter().map(|values| int(values, Var(0))).collect::<Vec<_>>(), [6]);
    assert_eq!((outcome.status, outcome.assumed_bounds), (Status::Complete, true));
}

#[test]
fn assumed_bounds_reach_nearly_to_32_bits() {
    let flat = model(&[ANY; 3], Goal::Satisfy, &[equation(&[(1, 0), (1, 1), (1, 2)], 6_000_000_000)]);
    assert_eq!(run(&flat, &first()).0.len(), 1);
}

#[test]
fn a_domain_that_does_not_fit_is_never_searched_completely() {
    let wide = (0, 1 << 40);
    let flat = model(&[wide; 3], Goal::Maximize(Var(2)), &[product(0, 1, 2)]);
    let (found, outcome) = run(&flat, &Request::default());
    assert!(!found.is_empty());
    assert_eq!(outcome.status, too_large());
}

#[test]
fn an_unbounded_objective_with_no_ray_has_no_optimum() {
    let flat = model(&[(0, INFINITY); 2], Goal::Maximize(Var(1)), &[product(0, 0, 1)]);
    let (found, outcome) = run(&flat, &Request::default());
    assert!(found.len() < 100, "the objective climbs in growing steps");
    assert!(matches!(outcome.status, Status::Unknown(reason) if reason.contains("unbounded")));
}

#[test]
fn the_best_objective_can_prove_that_no_bound_was_too_tight() {
    let ends_by_makespan = [at_most(&[(1, 1), (-1, 0)], -3), at_most(&[(1, 2), (-1, 1)], -4)];
    let flat = model(&[ANY, (0, INFINITY), (0, 1 << 40)], Goal::Minimize(Var(0)), &ends_by_makespan);
    assert_eq!(answer(&flat, &Request::default()), Ok(vec![vec![7]]));
}

#[test]
fn a_deadline_that_has_passed_gives_unknown() {
    let request = Request { deadline: Some(Instant::now()), ..Request::default() };
    assert!(matches!(answer(&with_integers(&[(1, 3)]), &request), Err(Status::Unknown(_))));
}

#[test]
fn an_unknown_predicate_is_refused_by_name() {
    let flat = model(&[(1, 3)], Goal::Satisfy, &[call("my_circuit", vec![])]);
    assert!(matches!(answer(&flat, &first()), Err(Status::Refused(what)) if what.contains("my_circuit")));
}
