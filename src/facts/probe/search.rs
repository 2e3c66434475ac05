//! Looks for values of the generators and decisions around an expression at which a goal holds.

use std::cmp::Ordering;
use std::iter;

use smallvec::SmallVec;

use super::restrictions::Doubt;
use super::{Demand, Pin, Probe, Range, STEPS, Trace};
use crate::facts::guards::Guard;
use crate::int_set::IntSet;
use crate::syntax::{DeclId, ExprId};

/// Going through the data may take this many steps for one question.
const STEPS_ON_DATA: u32 = 40_000;
/// How far in from each end of a domain values are tried, where no data makes the middle special.
const NEAR_END: usize = 2;
/// What missing data hides at these many values, it hides at the others too.
const MOST_DEAD_ENDS: u32 = 2;

pub type Goal<'g> = &'g dyn Fn(&mut Probe) -> Range;

#[derive(Clone, Copy)]
pub(super) enum Condition {
    Guard(Guard),
    HasTurn(DeclId, ExprId),
}

pub(super) struct Search<'g> {
    pub site: ExprId,
    pub goal: Goal<'g>,
    pub conditions: &'g [Condition],
    pub doubt: Doubt,
}

pub(super) struct Found {
    pub pins: Vec<Pin>,
    /// A bit for each pin that the goal reads.
    pub causes: u64,
    pub side: Option<Ordering>,
}

/// Whether a value misses its bounds on one side for some sizes, and on the other side for others.
pub(super) fn changes_sides(one: Option<Ordering>, other: Option<Ordering>) -> bool {
    one.is_some() && other.is_some() && one != other
}

impl Probe<'_, '_> {
    pub(super) fn run(&mut self, search: &Search) -> Option<Found> {
        self.steps = if self.reliance.on_data { STEPS_ON_DATA } else { STEPS };
        self.dead_ends = 0;
        self.descend(search)
    }

    /// A finding stands unless some data, which the model's assertions allow, reaches the site without it.
    pub(super) fn survives_other_data(&mut self, search: &Search, found: &Found) -> bool {
        if self.reliance.is_untold || !self.meets_assertions() {
            return false;
        }
        let opposite = Search { goal: &|probe| (search.goal)(probe).not(), ..*search };
        self.variations(false).into_iter().all(|variation| {
            self.parameters.vary(variation);
            if let Some(other) = self.run(search) {
                return !changes_sides(found.side, other.side) || !self.meets_assertions();
            }
            if (search.goal)(self) == Range::FALSE {
                return !self.meets_assertions();
            }
            // With huge sizes, a dead end may only mean that a loop was too long to follow.
            let is_open = self.dead_ends > 0 && !variation.is_huge();
            !self.meets_assertions() || (!is_open && self.run(&opposite).is_none())
        })
    }

    pub(super) fn traced(&mut self, work: impl FnOnce(&mut Self) -> Range) -> (Option<bool>, Trace) {
        self.trace = Trace::default();
        (work(self).truth(), std::mem::take(&mut self.trace))
    }

    fn descend(&mut self, search: &Search) -> Option<Found> {
        self.step()?;
        let (reached, goal) = self.traced(|it| (search.goal)(it));
        if reached == Some(false) {
            return None;
        }
        let facts = self.facts;
        let is_decision = |it: &(usize, &Pin)| facts.typing.of_decl(it.1.leaf.decl).has_var() && it.0 < 64;
        let decisions: u64 = self.pins.iter().enumerate().filter(is_decision).map(|it| 1 << it.0).sum();
        let mut next: Option<Option<Demand>> = reached.is_none().then_some(goal.demand);
        for &condition in search.conditions {
            let (is_var, (holds, trace)) = match condition {
                Condition::HasTurn(name, source) => (false, self.traced(|it| it.has_turn(name, source))),
                Condition::Guard(Guard { condition, holds }) => {
                    let is_var = facts.typing.of(condition).var;
                    let is_pinned = |decl: DeclId| self.pins.iter().any(|it| it.leaf.decl == decl);
                    let is_leading = |decl: DeclId| is_pinned(decl) || self.definition(decl).is_some();
                    if is_var
                        && (decisions == 0 && facts.ast.subtree(condition).len() > 32
                            || !facts.mentions(condition).any(is_leading))
                    {
                        continue;
                    }
                    (
                        is_var,
                        self.traced(
                            |it| if holds { it.number(condition) } else { it.number(condition).not() },
                        ),
                    )
                }
            };
            let matters = trace.pins_read & if is_var { decisions } else { u64::MAX } != 0;
            let is_blind = matches!(condition, Condition::Guard(it) if holds.is_none() && trace.pins_read == 0
                && (self.hides_a_pin(it, is_var) || (!is_var && self.tests_data_of(it, search.site))));
            // Which turns there are can depend on the data at an outer name.
            let is_open_loop = matches!(condition, Condition::HasTurn(..))
                && trace.demand.is_some()
                && self.reliance.on_data;
            match holds {
                Some(false) => return None,
                None if (matters || is_blind || is_open_loop) && !trace.met_undefined => {
                    next = next.or(Some(trace.demand))
                }
                _ => {}
            }
        }
        let Some(demand) = next else {
            let is_allowed = self.steps > 0 && !self.is_ruled_out(search, goal.pins_read);
            return is_allowed.then(|| Found {
                pins: self.pins.clone(),
                causes: goal.pins_read,
                side: goal.side,
            });
        };
        self.dead_ends += u32::from(demand.is_none());
        let Demand { leaf, read_at, domain, hints } = demand.filter(|_| self.pins.len() < 64)?;
        let is_generator = !facts.typing.of_decl(leaf.decl).has_var();
        let width = if is_generator && self.reliance.on_data { usize::MAX } else { NEAR_END };
        for value in candidates(&domain, &hints, width) {
            self.pins.push(Pin { leaf, read_at, value });
            let found = self.descend(search);
            self.pins.pop();
            if found.is_some() || self.steps == 0 || self.dead_ends >= MOST_DEAD_ENDS {
                return found;
            }
        }
        None
    }

    /// Whether a guard that could not be evaluated names something that is pinned.
    fn hides_a_pin(&self, guard: Guard, is_var: bool) -> bool {
        self.facts.mentions(guard.condition).any(|decl| {
            self.pins.iter().any(|it| it.leaf.decl == decl)
                && (!is_var || self.typing.of_decl(decl).has_var())
        })
    }

    /// Whether a guard reads an array of parameters that the site reads too.
    fn tests_data_of(&self, guard: Guard, site: ExprId) -> bool {
        let mut arrays =
            self.facts.mentions(guard.condition).filter(|&it| self.typing.of_decl(it).as_array().is_some());
        arrays.any(|array| self.facts.uses(array).iter().any(|&it| self.ast.encloses(site, it)))
    }
}

/// The ends first, where slips show, then zero and what the value is compared with, then inwards.
fn candidates(domain: &IntSet, hints: &[i64], width: usize) -> impl Iterator<Item = i64> {
    let mut first: SmallVec<[i64; 8]> = SmallVec::new();
    let near_hints = hints.iter().flat_map(|&it| [it, it.saturating_add(1), it.saturating_sub(1)]);
    for value in
        domain.iter().next_back().into_iter().chain(domain.iter().next()).chain([0]).chain(near_hints)
    {
        if domain.contains(value) && !first.contains(&value) {
            first.push(value);
        }
    }
    let inwards = domain.iter().rev().zip(domain.iter()).take(width).take_while(|(high, low)| high >= low);
    let inwards = inwards.flat_map(|(high, low)| iter::once(high).chain((high != low).then_some(low)));
    first.clone().into_iter().chain(inwards.filter(move |it| !first.contains(it)))
}
