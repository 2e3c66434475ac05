//! The solvers against brute force, and what the other tests share.

mod floats;
mod gecode;
mod limits;
mod linear;
mod random;
mod searches;

use std::collections::BTreeSet;
use std::ops::ControlFlow;

use self::random::{Generator, Kind};
use super::{Disjunctive, Outcome, Request, Status, solve};
use crate::flat::{Assigned, Constraint, Domain, Flat, Goal, Relation, Var, When};
use crate::int_set::IntSet;

/// For a longer run, set `SOLVER_TEST_SCALE` to a factor.
fn seeds(usual: u64) -> std::ops::Range<u64> {
    0..usual * std::env::var("SOLVER_TEST_SCALE").map_or(1, |scale| scale.parse().unwrap())
}

fn with_integers(ranges: &[(i64, i64)]) -> Flat {
    let variables = ranges.iter().map(|&(low, high)| Domain::Int(IntSet::range(low, high))).collect();
    Flat { variables, projection: (0..ranges.len() as u32).map(Var).collect(), ..Flat::default() }
}

fn linear(terms: &[(i64, u32)], relation: Relation, constant: i64, when: When) -> Constraint {
    let terms = terms.iter().map(|&(factor, var)| (factor, Var(var))).collect();
    Constraint::Linear { terms, relation, constant, when }
}

fn values_of(domain: &Domain) -> Vec<i64> {
    match domain {
        Domain::Bool => vec![0, 1],
        Domain::Int(set) => set.iter().collect(),
        Domain::Float(..) => unreachable!(),
    }
}

fn int(values: &[Assigned], var: Var) -> i64 {
    let Assigned::Int(value) = values[var.0 as usize] else { panic!("{var} is a float") };
    value
}

/// What tells solutions apart: the projection, or the objective as one to be minimised.
fn key(flat: &Flat, values: &[Assigned]) -> Vec<i64> {
    match flat.goal {
        Goal::Satisfy => flat.projection.iter().map(|&var| int(values, var)).collect(),
        Goal::Minimize(var) => vec![int(values, var)],
        Goal::Maximize(var) => vec![-int(values, var)],
    }
}

fn run(flat: &Flat, request: &Request) -> (Vec<Vec<Assigned>>, Outcome) {
    let mut found = Vec::new();
    let outcome = solve(flat, request, &mut |values| {
        found.push(values.to_vec());
        ControlFlow::Continue(())
    });
    (found, outcome)
}

/// The keys of all solutions in order, or the key of the best.
fn answer(flat: &Flat, request: &Request) -> Result<Vec<Vec<i64>>, Status> {
    let (found, outcome) = run(flat, request);
    let mut keys: Vec<_> = found.iter().map(|values| key(flat, values)).collect();
    if flat.goal != Goal::Satisfy {
        assert!(keys.is_sorted_by(|a, b| a > b), "each solution improves:\n{flat}");
        keys = keys.pop().into_iter().collect();
    }
    keys.sort();
    if outcome.status == Status::Complete && !outcome.assumed_bounds { Ok(keys) } else { Err(outcome.status) }
}

/// `None` if it would take too long.
fn brute_force(flat: &Flat) -> Option<Vec<Vec<i64>>> {
    let domains: Vec<Vec<i64>> = flat.variables.iter().map(values_of).collect();
    let count =
        domains.iter().try_fold(1, |count, domain| Some(count * domain.len()).filter(|&it| it <= 20_000))?;
    let mut keys = BTreeSet::new();
    for mut number in 0..count {
        let digit = |domain: &Vec<i64>| {
            let value = domain[number % domain.len()];
            number /= domain.len();
            Assigned::Int(value)
        };
        let values: Vec<Assigned> = domains.iter().map(digit).collect();
        if flat.is_solved_by(&values) {
            keys.insert(key(flat, &values));
        }
    }
    Some(keys.into_iter().take(if flat.goal == Goal::Satisfy { usize::MAX } else { 1 }).collect())
}

fn request_for(seed: u64) -> Request {
    let disjunctive =
        if seed.is_multiple_of(2) { Disjunctive::Propagator } else { Disjunctive::Decomposition };
    Request { disjunctive, free_search: seed.is_multiple_of(3), ..Request::default() }
}

fn mixed_model(seed: u64, centre: i64) -> Flat {
    let mut generator = Generator::new(seed, centre, 3, 2);
    for _ in 0..generator.rng.usize(2..=4) {
        let kind = generator.rng.choice(Kind::ALL).filter(|_| generator.rng.u8(..3) > 0);
        generator.add(kind.unwrap_or(Kind::Linear));
    }
    generator.finish()
}

fn assert_agrees_with_brute_force(flat: &Flat, seed: u64) {
    if let Some(expected) = brute_force(flat) {
        assert_eq!(answer(flat, &request_for(seed)), Ok(expected), "seed {seed}:\n{flat}");
    }
}

#[test]
fn each_kind_of_constraint_has_the_solutions_of_brute_force() {
    for kind in Kind::ALL {
        for seed in seeds(40) {
            let mut generator = Generator::new(seed, 0, 3, 2);
            generator.add(kind);
            assert_agrees_with_brute_force(&generator.finish(), seed);
        }
    }
}

#[test]
fn mixed_constraints_have_the_solutions_of_brute_force() {
    seeds(300).for_each(|seed| assert_agrees_with_brute_force(&mixed_model(seed, 0), seed));
}

#[test]
fn values_near_and_past_32_bits_give_no_wrong_answer() {
    for centre in [i32::MAX.into(), i32::MIN.into(), i64::from(i32::MAX) - 6, 46_340, 1 << 40] {
        for seed in seeds(80) {
            let flat = mixed_model(seed, centre);
            match answer(&flat, &request_for(seed)) {
                Ok(keys) => assert!(brute_force(&flat).is_none_or(|all| all == keys), "seed {seed}:\n{flat}"),
                Err(status) => assert_eq!(status, super::too_large(), "seed {seed}:\n{flat}"),
            }
        }
    }
}
