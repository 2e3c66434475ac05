//! Small random models with options, partial functions and negation, and their solutions by brute force.

#![allow(clippy::unwrap_used)]

use std::collections::BTreeSet;
use std::ops::ControlFlow;
use std::sync::Arc;

use fastrand::Rng;

use super::can_hold;
use crate::eval::{Limits, Machine, Value};
use crate::int_set::IntSet;
use crate::lower::{Instance, Options};
use crate::model::{Inputs, Model};
use crate::solve::{self, Request, Status};
use crate::source::SourceFile;
use crate::syntax::DeclId;
use crate::terms::Terms;

const DECLARATIONS: &str = "
    var -1..1: x; var 0..2: y; var opt 1..2: o; var opt bool: q; var set of 1..2: s;
    function var int: narrow(var int: n) = let { var 0..1: kept = n; constraint n != y } in kept + 1;
";

/// `B`, `I` and `O` stand for a condition, an integer and an optional integer. Each list starts with its leaves.
const CONDITIONS: (usize, &[&str]) = (
    4,
    &[
        "x < y",
        "occurs(o)",
        "y in s",
        "q default false",
        "I <= I",
        "I = I",
        "I != I",
        "O = O",
        "O != O",
        "O ~= O",
        "O < O",
        "not B",
        "not B",
        "B /\\ B",
        "B \\/ B",
        "B -> B",
        "B <-> B",
        "B xor B",
        "absent(O)",
        "if B then B else B endif",
        "forall(i in s)(i != I)",
        "exists(i in 1..2 where B)(i = I)",
        "I in s",
        "[B, B][I]",
        "q \\/ B",
        "let { var 0..1: t = I } in t = x",
    ],
);
const INTEGERS: (usize, &[&str]) = (
    5,
    &[
        "x",
        "y",
        "1",
        "2",
        "card(s)",
        "I + I",
        "I - I",
        "I * I",
        "I div I",
        "I mod I",
        "abs(I)",
        "min(I, I)",
        "[2, I, 0][I]",
        "narrow(I)",
        "deopt(O)",
        "O default I",
        "if B then I else I endif",
        "bool2int(B)",
        "sum(i in s)(i * I)",
        "sum([O, O])",
        "sum(i in 1..2 where B)(I)",
    ],
);
const OPTIONS: (usize, &[&str]) =
    (1, &["o", "O ~+ I", "O ~* O", "O ~- O", "if B then O else <> endif", "[I, I][O]", "max([O, O])"]);

fn expand(kind: char, depth: u32, random: &mut Rng) -> String {
    let (leaves, forms) = match kind {
        'B' => CONDITIONS,
        'I' => INTEGERS,
        'O' => OPTIONS,
        other => return other.into(),
    };
    let form = forms[random.usize(..if depth == 0 { leaves } else { forms.len() })];
    format!("({})", form.chars().map(|it| expand(it, depth.saturating_sub(1), random)).collect::<String>())
}

pub fn condition(random: &mut Rng) -> String {
    expand('B', 3, random)
}

pub fn inputs(conditions: &[&str]) -> Inputs {
    let constraints: String = conditions.iter().map(|it| format!("constraint {it};\n")).collect();
    let file = SourceFile::new("random.mzn".into(), format!("{DECLARATIONS}{constraints}"));
    Inputs {
        model: Arc::new(file),
        data: Vec::new(),
        completeness: Default::default(),
        include_dirs: Vec::new(),
        overlay: Default::default(),
        solver_library: None,
        target_version: Default::default(),
    }
}

fn decisions(model: &Model) -> Vec<DeclId> {
    model.ast.top_level_decls().collect()
}

/// Every assignment that the evaluator accepts. No solver takes part.
pub fn brute_force(model: &Model) -> BTreeSet<String> {
    assert_eq!(model.findings, []);
    let domains: [Vec<Value>; 5] = [
        (-1..=1).map(Value::Int).collect(),
        (0..=2).map(Value::Int).collect(),
        vec![Value::Absent, Value::Int(1), Value::Int(2)],
        vec![Value::Absent, Value::Bool(false), Value::Bool(true)],
        [(1, 0), (1, 1), (2, 2), (1, 2)].map(|it| Value::Set(IntSet::range(it.0, it.1))).into(),
    ];
    let assignments = domains.iter().fold(vec![Vec::new()], |starts, domain| {
        let longer = |start: &Vec<Value>, value: &Value| [&start[..], std::slice::from_ref(value)].concat();
        starts.iter().flat_map(|start| domain.iter().map(move |value| longer(start, value))).collect()
    });
    let holds = |assignment: &&Vec<Value>| {
        let mut machine = Machine::new(model, Terms::default(), Limits::default());
        machine.given = decisions(model).into_iter().zip(assignment.iter().cloned()).collect();
        machine.require_all().unwrap();
        can_hold(&machine.terms, Limits::default()).unwrap()
    };
    assignments.iter().filter(holds).map(|it| format!("{it:?}")).collect()
}

fn solved(model: &Model) -> BTreeSet<String> {
    let mut instance = Instance::new(model, Options::default()).unwrap();
    let mut found = BTreeSet::new();
    if !instance.machine.terms.has_failed {
        let values: Vec<Value> =
            decisions(model).iter().map(|&it| instance.machine.global(it).unwrap()).collect();
        let outcome = solve::solve(&instance.flat, &Request::default(), &mut |solution| {
            found.insert(format!(
                "{:?}",
                values.iter().map(|it| instance.resolve(it, solution)).collect::<Vec<_>>()
            ));
            ControlFlow::Continue(())
        });
        assert!(matches!(outcome.status, Status::Complete));
    }
    found
}

#[test]
fn the_backend_finds_what_brute_force_finds() {
    let mut sizes = BTreeSet::new();
    for seed in 0..300 {
        let condition = condition(&mut Rng::with_seed(seed));
        let model = Model::load(&inputs(&[&condition]));
        let expected = brute_force(&model);
        let found = solved(&model);
        assert!(found == expected, "{condition}: {:?}", found.symmetric_difference(&expected).next());
        sizes.insert(expected.len());
    }
    assert!(sizes.len() > 20, "the models hardly differ");
}
