//! Linear models of integers: branch and bound alone, and in turn with Pumpkin.

use std::ops::ControlFlow;

use fastrand::Rng;

use super::{answer, brute_force, key, linear, mixed_model, run, seeds, with_integers};
use crate::flat::{Constraint, Flat, Goal, Relation, Var, When};
use crate::int_set::{INFINITY, MINUS_INFINITY};
use crate::solve::lp::{BranchAndBound, Budget, Progress};
use crate::solve::portfolio::Portfolio;
use crate::solve::{Backend, Request, Status, find_one};

const ANY: (i64, i64) = (MINUS_INFINITY, INFINITY);

fn model(ranges: &[(i64, i64)], goal: Goal, constraints: Vec<Constraint>) -> Flat {
    Flat { goal, constraints, ..with_integers(ranges) }
}

fn at_most(terms: &[(i64, u32)], constant: i64) -> Constraint {
    linear(terms, Relation::Le, constant, When::Always)
}

fn equation(terms: &[(i64, u32)], constant: i64) -> Constraint {
    linear(terms, Relation::Eq, constant, When::Always)
}

/// The key of the best solution, or of any one, if there is one. `None` if there is no answer.
fn branch_and_bound(flat: &Flat) -> Option<Option<Vec<i64>>> {
    let mut search = match BranchAndBound::new(flat) {
        Ok(search) => search,
        Err(status) => return (status == Status::Complete).then_some(None),
    };
    let (mut budget, mut best) = (Budget::new(100_000_000, None), None);
    loop {
        match search.advance(&mut budget) {
            Progress::Solution(solution) => {
                assert!(flat.is_solved_by(&solution), "{flat}");
                let previous = best.replace(key(flat, &solution));
                if flat.goal == Goal::Satisfy {
                    return Some(best);
                }
                assert!(previous.is_none() || best < previous, "each solution improves:\n{flat}");
                search.require_better_than(&solution);
            }
            Progress::Complete(_) => return Some(best),
            Progress::OutOfBudget | Progress::GaveUp => return None,
        }
    }
}

#[test]
fn branch_and_bound_agrees_with_brute_force_on_all_that_it_takes() {
    let mut answered = 0;
    for seed in seeds(300) {
        let flat = mixed_model(seed, [0, 0, 1 << 31, 1 << 53][seed as usize % 4]);
        let Some((found, expected)) =
            branch_and_bound(&flat).and_then(|found| Some((found, brute_force(&flat)?)))
        else {
            continue;
        };
        assert!(found.map_or(expected.is_empty(), |key| expected.contains(&key)), "seed {seed}:\n{flat}");
        answered += 1;
    }
    assert!(answered > 50, "{answered}");
}

#[test]
fn the_shortest_turns_lose_no_solution_and_repeat_none() {
    let mut shared = 0;
    for seed in seeds(300) {
        let flat = mixed_model(seed, 0);
        let Some(expected) = brute_force(&flat) else { continue };
        let mut keys = Vec::new();
        let outcome = Portfolio { first_turn: 1 }.search(&flat, &Request::default(), &mut |solution| {
            keys.push(key(&flat, solution));
            ControlFlow::Continue(())
        });
        if flat.goal != Goal::Satisfy {
            assert!(keys.is_sorted_by(|earlier, later| earlier > later), "seed {seed}:\n{flat}");
            keys = Vec::from_iter(keys.pop());
        }
        keys.sort();
        assert_eq!((outcome.status, keys), (Status::Complete, expected), "seed {seed}:\n{flat}");
        shared += usize::from(outcome.statistics.iter().any(|(name, _)| name == "mipNodes"));
    }
    assert!(shared > 30, "{shared}");
}

/// Rows that pass through or just beside a point, with factors of up to so many digits. With the least cost.
fn badly_scaled_model(seed: u64, digits: u32) -> (Flat, Option<i64>) {
    const COUNT: u32 = 4;
    const VALUES: i64 = 5;
    let mut rng = Rng::with_seed(seed);
    let factors = |rng: &mut Rng| -> Vec<(i64, u32)> {
        let factor = |rng: &mut Rng| rng.i64(-9..=9) * 10i64.pow(rng.u32(..digits)) + rng.i64(-1..=1);
        (0..COUNT).map(|var| (factor(rng), var)).filter(|&(factor, _)| factor != 0).collect()
    };
    let point = |number: i64| (0..COUNT).map(|at| number / VALUES.pow(at) % VALUES - 1).collect::<Vec<_>>();
    let sum = |terms: &[(i64, u32)], point: &[i64]| -> i64 {
        terms.iter().map(|&(factor, var)| factor * point[var as usize]).sum()
    };
    let centre = point(rng.i64(0..VALUES.pow(COUNT)));
    let mut rows = Vec::new();
    for _ in 0..rng.usize(1..=4) {
        let terms = factors(&mut rng);
        let limit = sum(&terms, &centre) + rng.i64(-1..=1);
        rows.push((terms, limit, rng.u8(..6) == 0));
    }
    let costs = factors(&mut rng);
    let is_solution =
        |point: &Vec<i64>| {
            rows.iter().all(|(terms, limit, is_equation)| {
                if *is_equation { sum(terms, point) == *limit } else { sum(terms, point) <= *limit }
            })
        };
    let least = (0..VALUES.pow(COUNT)).map(point).filter(is_solution).map(|point| sum(&costs, &point)).min();
    let constraints = (rows.iter())
        .map(
            |(terms, limit, is_equation)| {
                if *is_equation { equation(terms, *limit) } else { at_most(terms, *limit) }
            },
        )
        .chain([equation(&[&costs[..], &[(-1, COUNT)]].concat(), 0)]);
    let ranges = [&[(-1, VALUES - 2); COUNT as usize][..], &[ANY]].concat();
    (model(&ranges, Goal::Minimize(Var(COUNT)), constraints.collect()), least)
}

#[test]
fn badly_scaled_integers_have_the_optimum_of_brute_force() {
    for seed in seeds(300) {
        let (flat, least) = badly_scaled_model(seed, [1, 7, 13][seed as usize % 3]);
        let best = least.map(|cost| vec![cost]);
        assert_eq!(branch_and_bound(&flat), Some(best.clone()), "seed {seed}:\n{flat}");
        assert_eq!(answer(&flat, &Request::default()), Ok(Vec::from_iter(best)), "seed {seed}:\n{flat}");
    }
}

/// Goods move between four depots, each of which must end up this much emptier. The last variable is the cost.
fn transport(surpluses: [i64; 4], most: i64) -> Flat {
    let routes: Vec<(usize, usize)> =
        (0..4).flat_map(|from| (0..4).map(move |to| (from, to))).filter(|(from, to)| from != to).collect();
    let balances = surpluses.iter().enumerate().map(|(depot, &surplus)| {
        let terms =
            routes.iter().map(|&(from, to)| i64::from(from == depot) - i64::from(to == depot)).zip(0..);
        equation(&terms.filter(|&(factor, _)| factor != 0).collect::<Vec<_>>(), surplus)
    });
    let costs: Vec<_> =
        routes.iter().map(|&(from, to)| 10 + from.abs_diff(to) as i64).chain([-1]).zip(0..).collect();
    let ranges = [&[(0, most); 12][..], &[ANY]].concat();
    model(&ranges, Goal::Minimize(Var(12)), balances.chain([equation(&costs, 0)]).collect())
}

#[test]
fn a_transport_problem_is_finished() {
    let flat = transport([700, 500, -400, -800], 5000);
    assert_eq!(answer(&flat, &Request::default()), Ok(vec![vec![10 * 1200 + 700 + 1200 + 800]]));
}

#[test]
fn a_surplus_that_no_depot_takes_is_refuted_with_no_bound_assumed() {
    let outcome = find_one(&transport([700, 500, -400, -799], 5000), Request::default()).unwrap_err();
    assert_eq!((outcome.status, outcome.assumed_bounds), (Status::Complete, false));
    assert_eq!(branch_and_bound(&transport([700, 500, -400, -799], INFINITY)), Some(None));
}

#[test]
fn an_optimum_beyond_the_working_bounds_is_found() {
    let rows =
        vec![at_most(&[(-1, 0), (-1, 1)], -9000), equation(&[(2_000_000, 0), (3_000_000, 1), (-1, 2)], 0)];
    let flat = model(&[(0, INFINITY), (0, INFINITY), ANY], Goal::Minimize(Var(2)), rows);
    assert_eq!(answer(&flat, &Request::default()), Ok(vec![vec![18_000_000_000]]));
}

#[test]
fn an_objective_is_unbounded_only_with_a_ray_and_a_solution() {
    let status = |rows: Vec<Constraint>| {
        let flat = model(&[(0, INFINITY), (0, INFINITY), (0, 9)], Goal::Maximize(Var(0)), rows);
        let (found, outcome) = run(&flat, &Request::default());
        (outcome.status, found.is_empty(), find_one(&flat, Request::default()).is_ok())
    };
    let line = equation(&[(3, 0), (-2, 1)], 1);
    assert_eq!(status(vec![line.clone()]), (Status::Unbounded, true, true));
    assert_eq!(status(vec![line, equation(&[(2, 2)], 7)]), (Status::Complete, true, false));
    let wedge = vec![at_most(&[(1, 0), (-1, 1)], 0), at_most(&[(-999, 0), (1000, 1)], 5)];
    assert_eq!(status(wedge), (Status::Complete, false, true));
}
