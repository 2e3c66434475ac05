//! Whether an objective can improve without end. It can if the model has a solution and a ray: a direction that
//! improves the objective, and in which any solution can be moved as far as one likes.

use std::ops::ControlFlow;

use super::interval::UNBOUNDED;
use super::lp::{BranchAndBound, Budget, Microlp, Progress};
use super::{Backend, Request, bounds};
use crate::flat::{Assigned, Constraint, Domain, Flat, Function, Goal, Operand, Relation, Var, When};
use crate::int_set::{INFINITY, IntSet, MINUS_INFINITY};

/// For the search for a ray of integers.
const WORK: u64 = 20_000_000;
/// A ray of floats may miss a constraint by rounding only. The solver's tolerance would add up along it.
const ROUNDING: f64 = 1e-13;

/// `false` also where none was found.
pub fn has_improving_ray(flat: &Flat, request: &Request) -> bool {
    let Some(rays) = rays(flat) else { return false };
    if !flat.has_floats() {
        let mut budget = Budget::new(WORK, request.deadline);
        let progress = BranchAndBound::new(&rays).map(|mut search| search.advance(&mut budget));
        return matches!(progress, Ok(Progress::Solution(_)));
    }
    let mut is_found = false;
    Microlp.search(&rays, request, &mut |ray| {
        is_found = rays.constraints.iter().all(|constraint| is_met_closely(constraint, ray));
        ControlFlow::Break(())
    });
    is_found
}

/// Whether a variable can fall, and rise, without end.
#[derive(Clone, Copy, Default, PartialEq)]
struct OpenEnds {
    below: bool,
    above: bool,
}

/// A model whose solutions are improving rays. `None` if there plainly is none.
fn rays(flat: &Flat) -> Option<Flat> {
    let (objective, sign) = match flat.goal {
        Goal::Satisfy => return None,
        Goal::Minimize(var) => (var, 1),
        Goal::Maximize(var) => (var, -1),
    };
    let can_improve = |ends: OpenEnds| if sign > 0 { ends.below } else { ends.above };
    if !can_improve(declared_ends(&flat.variables[objective.0 as usize])) {
        return None;
    }
    let ends = open_ends(flat).filter(|ends| can_improve(ends[objective.0 as usize]))?;
    // Beside floats, integers may move by fractions too: some multiple of the ray is whole.
    let has_floats = flat.has_floats();
    let domain = |&OpenEnds { below, above }: &OpenEnds| match has_floats {
        true => Domain::Float(
            if below { f64::NEG_INFINITY } else { 0.0 },
            if above { f64::INFINITY } else { 0.0 },
        ),
        false => Domain::Int(IntSet::range(
            if below { MINUS_INFINITY } else { 0 },
            if above { INFINITY } else { 0 },
        )),
    };
    let can_move = |var: Var| ends[var.0 as usize] != OpenEnds::default();
    let mut constraints: Vec<Constraint> = flat
        .constraints
        .iter()
        .filter_map(|constraint| along_ray(constraint, has_floats, can_move))
        .collect();
    constraints.push(match has_floats {
        true => float_row(vec![(sign as f64, objective)], Relation::Le, -1.0),
        false => integer_row(vec![(sign, objective)], Relation::Le, -1),
    });
    Some(Flat { variables: ends.iter().map(domain).collect(), constraints, ..Flat::default() })
}

fn declared_ends(domain: &Domain) -> OpenEnds {
    match domain {
        Domain::Bool => OpenEnds::default(),
        Domain::Int(set) => set.bounds().map_or_else(OpenEnds::default, |(low, high)| OpenEnds {
            below: low == MINUS_INFINITY,
            above: high == INFINITY,
        }),
        Domain::Float(low, high) => OpenEnds { below: low.is_infinite(), above: high.is_infinite() },
    }
}

/// A variable of a constraint that is not linear stays where it is.
fn open_ends(flat: &Flat) -> Option<Vec<OpenEnds>> {
    let mut ends: Vec<OpenEnds> = flat.variables.iter().map(declared_ends).collect();
    for constraint in &flat.constraints {
        let fixed = match constraint {
            Constraint::Member { var, .. } => vec![*var],
            Constraint::Defines { result, function } => [vec![*result], arguments(function)].concat(),
            Constraint::Call { .. } => return None,
            Constraint::Clause(_) | Constraint::Linear { .. } | Constraint::FloatLinear { .. } => continue,
        };
        fixed.into_iter().for_each(|var| ends[var.0 as usize] = OpenEnds::default());
    }
    for (end, range) in ends.iter_mut().zip(bounds::derive(flat, None)?) {
        end.below &= range.low == -UNBOUNDED;
        end.above &= range.high == UNBOUNDED;
    }
    Some(ends)
}

fn arguments(function: &Function) -> Vec<Var> {
    let operands = match function {
        Function::Times(a, b) | Function::Div(a, b) | Function::Mod(a, b) | Function::Pow(a, b) => {
            vec![*a, *b]
        }
        Function::Abs(var) => vec![Operand::Var(*var)],
        Function::Min(operands) | Function::Max(operands) => operands.clone(),
        Function::Element { index, array, .. } => [&[Operand::Var(*index)], &array[..]].concat(),
    };
    operands
        .into_iter()
        .filter_map(|operand| if let Operand::Var(var) = operand { Some(var) } else { None })
        .collect()
}

/// What a linear constraint asks of a ray: that its sum does not rise, or does not change.
fn along_ray(
    constraint: &Constraint,
    has_floats: bool,
    can_move: impl Fn(Var) -> bool,
) -> Option<Constraint> {
    let kept = |relation: Relation, when: When| match (relation, when) {
        (Relation::Le | Relation::Lt, When::Always | When::If(_)) => Relation::Le,
        _ => Relation::Eq,
    };
    match constraint {
        Constraint::Linear { terms, relation, when, .. } if terms.iter().any(|&(_, var)| can_move(var)) => {
            let (terms, relation) =
                (terms.iter().copied().filter(|&(_, var)| can_move(var)), kept(*relation, *when));
            Some(match has_floats {
                true => float_row(terms.map(|(factor, var)| (factor as f64, var)).collect(), relation, 0.0),
                false => integer_row(terms.collect(), relation, 0),
            })
        }
        Constraint::FloatLinear { terms, relation, when, .. }
            if terms.iter().any(|&(_, var)| can_move(var)) =>
        {
            let terms = terms.iter().copied().filter(|&(_, var)| can_move(var));
            Some(float_row(terms.collect(), kept(*relation, *when), 0.0))
        }
        _ => None,
    }
}

fn integer_row(terms: Vec<(i64, Var)>, relation: Relation, constant: i64) -> Constraint {
    Constraint::Linear { terms, relation, constant, when: When::Always }
}

fn float_row(terms: Vec<(f64, Var)>, relation: Relation, constant: f64) -> Constraint {
    Constraint::FloatLinear { terms, relation, constant, when: When::Always }
}

fn is_met_closely(constraint: &Constraint, ray: &[Assigned]) -> bool {
    let Constraint::FloatLinear { terms, relation, constant, .. } = constraint else { return false };
    let products = terms.iter().map(|&(factor, var)| match ray[var.0 as usize] {
        Assigned::Int(value) => factor * value as f64,
        Assigned::Float(value) => factor * value,
    });
    let excess = products.clone().sum::<f64>() - constant;
    let leeway = ROUNDING * products.map(f64::abs).sum::<f64>();
    excess <= leeway && (*relation == Relation::Le || -excess <= leeway)
}
