//! Seeded tests of the algebra's laws, on random conversion graphs.

use fastrand::Rng;

use super::algebra::{Base, Factor, Unit};
use super::graph::{EdgeError, Graph};
use crate::syntax::Symbol;

const DIMENSIONS: usize = 3;
const UNITS: usize = 6;

fn name(dimension: usize, unit: usize) -> Symbol {
    Symbol::new(&format!("d{dimension}u{unit}"))
}

fn basic(text: &str) -> Unit {
    Unit::of(Base::Basic(Symbol::new(text)))
}

/// Each unit but the first of a dimension is a multiple of an earlier one. The last dimension is a chain, as time is.
fn random_graph(rng: &mut Rng) -> Graph {
    let mut graph = Graph::default();
    for dimension in 0..DIMENSIONS {
        for unit in 1..UNITS {
            let finer = if dimension == DIMENSIONS - 1 { unit - 1 } else { rng.usize(..unit) };
            graph
                .add_edge(name(dimension, unit), Factor::from_integer(rng.i128(2..7)), name(dimension, finer))
                .unwrap();
        }
    }
    graph
}

fn for_random_units(law: impl Fn(&Graph, [Unit; 3])) {
    for seed in 0..500 {
        let mut rng = Rng::with_seed(seed);
        let graph = random_graph(&mut rng);
        let exponents = [rng.i64(0..3), rng.i64(0..2), rng.i64(-2..2)];
        let mut unit = || {
            let powers =
                exponents.iter().enumerate().map(|(at, &it)| (Base::Basic(name(at, rng.usize(..UNITS))), it));
            Unit::from_powers(Factor::from_integer(1), powers.collect::<Vec<_>>())
        };
        law(&graph, [unit(), unit(), unit()]);
    }
}

#[test]
fn meet_is_commutative_associative_and_idempotent() {
    for_random_units(|graph, [a, b, c]| {
        let meet = |a: &Unit, b: &Unit| graph.meet(a, b).unwrap();
        assert_eq!(meet(&a, &b), meet(&b, &a));
        assert_eq!(meet(&meet(&a, &b), &c), meet(&a, &meet(&b, &c)));
        assert_eq!(meet(&a, &meet(&a, &b)), meet(&a, &b));
    });
}

#[test]
fn downcasts_are_whole_and_compose() {
    for_random_units(|graph, [a, b, c]| {
        let finer = graph.meet(&a, &b).unwrap();
        let finest = graph.meet(&finer, &c).unwrap();
        let [first, second, both] = [(&a, &finer), (&finer, &finest), (&a, &finest)]
            .map(|(from, to)| graph.factor(from, to).unwrap());
        assert!(first.is_integer() && second.is_integer());
        assert_eq!(first * second, both);
    });
}

#[test]
fn a_unit_times_its_inverse_is_one() {
    for_random_units(|_, [a, b, _]| {
        assert!(a.times(&a.power(-1).unwrap()).unwrap().is_one());
        assert_eq!(a.times(&b).unwrap().over(&b).unwrap(), a);
    });
}

#[test]
fn km_and_mile_meet_in_cm_even_with_a_second_path() {
    let mut graph = Graph::default();
    let mut edge = |coarse: &str, factor: i128, fine: &str| {
        graph.add_edge(Symbol::new(coarse), factor.into(), Symbol::new(fine))
    };
    for (coarse, factor, fine) in [
        ("cm", 10, "mm"),
        ("m", 100, "cm"),
        ("km", 1000, "m"),
        ("mile", 160934, "cm"),
        ("km", 1_000_000, "mm"),
    ] {
        edge(coarse, factor, fine).unwrap();
    }
    assert_eq!(edge("m", 999, "mm"), Err(EdgeError::Disagrees(1000.into())));
    assert_eq!(graph.meet(&basic("km"), &basic("mile")), Ok(basic("cm")));
    assert_eq!(graph.factor(&basic("mile"), &basic("mm")), Ok(1_609_340.into()));
}
