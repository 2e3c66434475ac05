//! `verify` against brute force, on pairs of small random models.

use fastrand::Rng;

use super::{Purpose, Settings, Side, Verdict, compare};
use crate::eval::Limits;
use crate::model::Model;
use crate::solutions::random::{brute_force, condition, inputs};
use crate::solve::Engine;

#[test]
fn verdicts_agree_with_brute_force() {
    let settings =
        Settings { limits: Limits::default(), engine: Engine::InProcess, purpose: Purpose::Comparison };
    let (mut same, mut different) = (0, 0);
    for seed in 0..150 {
        let random = &mut Rng::with_seed(seed);
        let [shared, a, b] = [(); 3].map(|()| condition(random));
        let edited = match seed % 5 {
            0 => format!("({a} /\\ {b}) \\/ ({a} /\\ not {b})"),
            1 => format!("{a} /\\ ({b} \\/ {shared})"),
            2 => format!("{a} \\/ {b}"),
            3 => a.replacen(" < ", " <= ", 1).replacen(" ~= ", " = ", 1),
            _ => b,
        };
        let [before, after] = [inputs(&[&shared, &a]), inputs(&[&shared, &edited])];
        let [old, new] = [&before, &after].map(|it| brute_force(&Model::load(it)));
        match compare(&before, &after, settings) {
            Verdict::Same { .. } if old == new => same += 1,
            Verdict::Differs(it) if it.accepted_by == Side::Before && !old.is_subset(&new) => different += 1,
            Verdict::Differs(it) if it.accepted_by == Side::After && !new.is_subset(&old) => different += 1,
            Verdict::Unchanged if old == new => {}
            Verdict::Doubted(_) => {}
            verdict => panic!("{verdict}\n{shared}\n{a}\n{edited}"),
        }
    }
    assert!(same > 20 && different > 20, "{same} same, {different} different");
}
