//! Models with floats.

use std::array::from_fn;

use fastrand::Rng;

use super::random::call;
use super::{answer, brute_force, mixed_model, run, seeds};
use crate::flat::{Assigned, Constraint, Domain, Flat, Goal, Literal, Relation, Var, When};
use crate::int_set::{INFINITY, IntSet};
use crate::solve::fractions::IntegerForm;
use crate::solve::{Request, Status, too_large};

const ANY: Domain = Domain::Float(f64::NEG_INFINITY, f64::INFINITY);

fn linear(terms: &[(f64, u32)], relation: Relation, constant: f64, when: When) -> Constraint {
    let terms = terms.iter().map(|&(factor, var)| (factor, Var(var))).collect();
    Constraint::FloatLinear { terms, relation, constant, when }
}

fn model(variables: &[Domain], goal: Goal, constraints: &[Constraint]) -> Flat {
    let projection = (0..variables.len() as u32).map(Var).collect();
    Flat {
        variables: variables.to_vec(),
        constraints: constraints.to_vec(),
        goal,
        projection,
        ..Flat::default()
    }
}

#[track_caller]
fn assert_optimum(flat: &Flat, expected: f64) {
    let (found, outcome) = run(flat, &Request::default());
    assert_eq!(outcome.status, Status::Complete);
    assert!(
        matches!(found.last().unwrap()[0], Assigned::Float(best) if (best - expected).abs() < 1e-5),
        "{found:?}"
    );
}

#[test]
fn integer_constraints_keep_their_solutions_beside_a_float() {
    for seed in seeds(150) {
        let mut flat = mixed_model(seed, 0);
        let Some(expected) = brute_force(&flat).filter(|keys| keys.len() <= 8) else { continue };
        flat.variables.push(ANY);
        match answer(&flat, &Request::default()) {
            Err(Status::Refused(_)) => {}
            found => assert_eq!(found, Ok(expected), "seed {seed}:\n{flat}"),
        }
    }
}

#[test]
fn a_linear_program_is_solved() {
    let constraints = [
        linear(&[(1.0, 0), (-2.0, 1)], Relation::Le, 0.5, When::Always),
        linear(&[(1.0, 0), (2.0, 1)], Relation::Le, 3.0, When::Always),
    ];
    assert_optimum(&model(&[ANY, ANY], Goal::Maximize(Var(0)), &constraints), 1.75);
}

#[test]
fn a_reified_constraint_needs_bounds_which_may_be_derived() {
    let is_low = When::Iff(Literal { var: Var(1), is_positive: true });
    let mut constraints = vec![
        linear(&[(1.0, 0)], Relation::Le, 2.5, is_low),
        linear(&[(1.0, 1)], Relation::Le, 0.5, When::Always),
    ];
    let flat = |constraints: &[_]| model(&[ANY, Domain::Bool], Goal::Minimize(Var(0)), constraints);
    assert!(matches!(run(&flat(&constraints), &Request::default()).1.status, Status::Unknown(_)));
    constraints.extend([1.0, -1.0].map(|sign| linear(&[(sign, 0)], Relation::Le, 100.0, When::Always)));
    assert_optimum(&flat(&constraints), 2.5);
}

#[test]
fn a_continuum_of_solutions_is_not_listed() {
    let (found, outcome) = run(&model(&[Domain::Float(0.0, 1.0)], Goal::Satisfy, &[]), &Request::default());
    assert!(found.len() == 1 && matches!(outcome.status, Status::Unknown(_)));
}

#[test]
fn a_product_of_floats_is_refused_by_name() {
    let flat = model(&[ANY], Goal::Satisfy, &[call("float_times", vec![])]);
    assert!(
        matches!(answer(&flat, &Request::default()), Err(Status::Refused(what)) if what.contains("float_times"))
    );
}

/// The least objective, which is the last variable, or `None` if there is no solution.
fn minimum(flat: &Flat) -> Result<Option<f64>, Status> {
    let (found, outcome) = run(flat, &Request::default());
    let best = found.last().map(|solution| match solution[solution.len() - 1] {
        Assigned::Float(best) => best,
        Assigned::Int(best) => best as f64,
    });
    if outcome.status == Status::Complete { Ok(best) } else { Err(outcome.status) }
}

/// `a * x + b * y + c * n <= limit`, for floats `x` and `y` and an integer `n`, all in `0..=SIDE`.
type SmallRow = [i64; 4];
const SIDE: i64 = 4;

/// By trying each corner for each `n`, in exact arithmetic.
fn least_cost(rows: &[SmallRow], costs: [i64; 3]) -> Option<f64> {
    let lines = [rows, &[[1, 0, 0, SIDE], [-1, 0, 0, 0], [0, 1, 0, SIDE], [0, -1, 0, 0]]].concat();
    let mut corners = Vec::new();
    for n in 0..=SIDE {
        let lines: Vec<[i64; 3]> = lines.iter().map(|[a, b, c, limit]| [*a, *b, limit - c * n]).collect();
        for ([a, b, p], [c, d, q]) in lines.iter().flat_map(|one| lines.iter().map(move |other| (one, other)))
        {
            let (x, y, determinant) = (p * d - b * q, a * q - p * c, a * d - b * c);
            if determinant > 0 && lines.iter().all(|[a, b, limit]| a * x + b * y <= limit * determinant) {
                corners
                    .push((costs[0] * x + costs[1] * y) as f64 / determinant as f64 + (costs[2] * n) as f64);
            }
        }
    }
    corners.into_iter().reduce(f64::min)
}

#[test]
fn the_units_of_rows_columns_and_objective_do_not_change_the_optimum() {
    let (mut answered, seeds) = (0, seeds(400));
    for seed in seeds.clone() {
        let mut rng = Rng::with_seed(seed);
        let rows: Vec<SmallRow> = (0..rng.usize(1..=4)).map(|_| from_fn(|_| rng.i64(-6..=6))).collect();
        let costs = from_fn(|_| rng.i64(-6..=6));
        let mut unit = || 10f64.powi(rng.i32(-9..=9));
        let (sizes, cost_unit) = ([unit(), unit(), 1.0], unit());
        let terms = |factors: &[i64], unit: f64| -> Vec<(f64, u32)> {
            let factors = factors.iter().zip(sizes).map(|(&factor, size)| factor as f64 * unit / size);
            factors.zip(0..).filter(|&(factor, _)| factor != 0.0).collect()
        };
        let total = [terms(&costs, cost_unit), vec![(-1.0, 3)]].concat();
        let mut constraints = vec![linear(&total, Relation::Eq, 0.0, When::Always)];
        for row in &rows {
            let unit = unit();
            constraints.push(linear(&terms(row, unit), Relation::Le, row[3] as f64 * unit, When::Always));
        }
        let [x, y, _] = sizes.map(|size| Domain::Float(0.0, SIDE as f64 * size));
        let flat =
            model(&[x, y, Domain::Int(IntSet::range(0, SIDE)), ANY], Goal::Minimize(Var(3)), &constraints);
        let Ok(found) = minimum(&flat) else { continue };
        let (found, expected) = (found.map(|best| best / cost_unit), least_cost(&rows, costs));
        let is_right =
            found.zip(expected).map_or(found == expected, |(found, least)| (found - least).abs() < 1e-5);
        assert!(is_right, "seed {seed}: {found:?} for {expected:?}\n{flat}");
        answered += 1;
    }
    assert!(answered * 100 >= seeds.end * 98, "{answered}");
}

#[test]
fn a_small_cost_counts_beside_a_large_one() {
    for seed in seeds(200) {
        let mut rng = Rng::with_seed(seed);
        // The dear variable stays at 0, so the optimum is all in the two cheap ones.
        let (dear, cheap) = (10f64.powi(rng.i32(0..=9)), 10f64.powi(rng.i32(-9..=0)));
        let gains = [rng.u8(1..=9), rng.u8(1..=9)].map(|gain| -f64::from(gain) * cheap);
        let constraints = [
            linear(&[(1.0, 0), (1.0, 1), (-1.0, 2)], Relation::Le, 1.0, When::Always),
            linear(
                &[(gains[0], 0), (gains[1], 1), (10.0 * dear, 2), (-1.0, 3)],
                Relation::Eq,
                0.0,
                When::Always,
            ),
        ];
        let variables = [vec![Domain::Float(0.0, 2.0); 3], vec![ANY]].concat();
        let flat = model(&variables, Goal::Minimize(Var(3)), &constraints);
        match minimum(&flat) {
            Ok(best) => {
                assert!((best.unwrap() / gains[0].min(gains[1]) - 1.0).abs() < 1e-6, "{best:?}\n{flat}")
            }
            Err(status) => assert!(dear / cheap > 1e9, "{status:?}\n{flat}"),
        }
    }
}

#[test]
fn decimal_factors_on_integers_have_the_optimum_of_brute_force() {
    for seed in seeds(100) {
        let mut rng = Rng::with_seed(seed);
        let [a, b, limit, c, d] = from_fn(|_| rng.i64(1..=30) * if rng.bool() { 1 } else { -1 });
        let tenths = |number: i64| number as f64 * 0.1;
        let constraints = [
            linear(&[(tenths(a), 0), (tenths(b), 1)], Relation::Le, tenths(limit), When::Always),
            linear(&[(tenths(c), 0), (d as f64 / 3.0, 1), (-1.0, 2)], Relation::Eq, 0.0, When::Always),
        ];
        let digit = Domain::Int(IntSet::range(0, 9));
        let flat = model(
            &[digit.clone(), digit, Domain::Float(-20.0, f64::INFINITY)],
            Goal::Minimize(Var(2)),
            &constraints,
        );
        assert!(IntegerForm::of(&flat).is_some(), "{flat}");
        let points =
            (0..100).map(|number| (number / 10, number % 10)).filter(|(x, y)| a * x + b * y <= limit);
        let thirtieths = points.map(|(x, y)| 3 * c * x + 10 * d * y).filter(|&cost| cost >= -600).min();
        assert_eq!(minimum(&flat), Ok(thirtieths.map(|cost| cost as f64 / 30.0)), "seed {seed}:\n{flat}");
    }
}

#[test]
fn a_thin_wedge_is_not_taken_for_a_ray() {
    let constraints = [
        linear(&[(1.0, 0), (-1.0, 1)], Relation::Le, 0.0, When::Always),
        linear(&[(-0.999_999_99, 0), (1.0, 1)], Relation::Le, 1.0, When::Always),
    ];
    let (_, outcome) = run(&model(&[ANY, ANY], Goal::Maximize(Var(0)), &constraints), &Request::default());
    assert_ne!(outcome.status, Status::Unbounded);
}

#[test]
fn an_integer_past_32_bits_beside_a_float_is_no_proof_of_anything() {
    let constraints = [linear(&[(-1.0, 0), (-1.0, 1), (1.0, 2)], Relation::Le, -1e11, When::Always)];
    let count = Domain::Int(IntSet::range(0, INFINITY));
    let flat = model(&[count.clone(), count, Domain::Float(0.0, 1.0)], Goal::Minimize(Var(2)), &constraints);
    assert_eq!(minimum(&flat), Err(too_large()));
}
