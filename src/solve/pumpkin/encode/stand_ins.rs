//! What an optional task's start equals if the task is present, as under `alternative`.
//!
//! The start itself keeps its widest bounds until the task is present. Its stand-in's bounds move all the
//! time, so they can show early that the task does not fit. They serve as the bounds "if present".

use rustc_hash::FxHashMap;

use crate::flat::{Constraint, Flat, Literal, Relation, Var, When};

/// How many implications, and how many equations, are followed from one task.
const MOST_FOLLOWED: usize = 32;

/// A variable plus a constant.
type Shifted = (Var, i128);

pub struct StandIns {
    /// From clauses of two literals.
    implied: FxHashMap<Literal, Vec<Literal>>,
    /// What a variable equals, and on what condition.
    equals: FxHashMap<Var, Vec<(Option<Literal>, Shifted)>>,
    /// By variable: the linear constraints that it stands in.
    uses: Vec<u32>,
}

impl StandIns {
    pub fn find(flat: &Flat) -> StandIns {
        let uses = vec![0; flat.variables.len()];
        let mut found = StandIns { implied: FxHashMap::default(), equals: FxHashMap::default(), uses };
        flat.constraints.iter().for_each(|constraint| found.note(constraint));
        found
    }

    fn note(&mut self, constraint: &Constraint) {
        match constraint {
            Constraint::Clause(literals) if literals.len() == 2 => {
                for (one, other) in [(literals[0], literals[1]), (literals[1], literals[0])] {
                    self.implied
                        .entry(Literal { is_positive: !one.is_positive, ..one })
                        .or_default()
                        .push(other);
                }
            }
            Constraint::Linear { terms, relation, constant, when } => {
                terms.iter().for_each(|term| self.uses[term.1.0 as usize] += 1);
                if let (Relation::Eq, &[(1, a), (-1, b)] | &[(-1, b), (1, a)]) = (relation, &terms[..]) {
                    let condition = if let When::If(it) | When::Iff(it) = *when { Some(it) } else { None };
                    self.equals.entry(a).or_default().push((condition, (b, i128::from(*constant))));
                    self.equals.entry(b).or_default().push((condition, (a, -i128::from(*constant))));
                }
            }
            _ => {}
        }
    }

    /// Of several, the one in the most constraints, whose bounds are likely to be the tightest.
    pub fn of(&self, start: Var, present: Var) -> Shifted {
        let holding = reachable(Literal { var: present, is_positive: true }, |literal| {
            self.implied.get(&literal).into_iter().flatten().copied()
        });
        let holding = &holding;
        let equal = reachable((start, 0), |(var, offset): Shifted| {
            let equations = self.equals.get(&var).into_iter().flatten();
            equations
                .filter(move |(condition, _)| condition.is_none_or(|literal| holding.contains(&literal)))
                .map(move |&(_, (other, shift))| (other, offset + shift))
        });
        equal.into_iter().max_by_key(|(var, _)| self.uses[var.0 as usize]).unwrap_or((start, 0))
    }
}

/// The nearest `MOST_FOLLOWED`, with `from` itself.
fn reachable<T: Copy + PartialEq, I: Iterator<Item = T>>(from: T, next: impl Fn(T) -> I) -> Vec<T> {
    let (mut reached, mut at) = (vec![from], 0);
    while let Some(&item) = reached.get(at) {
        for neighbour in next(item) {
            if reached.len() < MOST_FOLLOWED && !reached.contains(&neighbour) {
                reached.push(neighbour);
            }
        }
        at += 1;
    }
    reached
}
