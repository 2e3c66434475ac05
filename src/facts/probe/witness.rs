//! The questions that rules ask of a probe, and the values that answer them.

use std::iter;

use smallvec::SmallVec;

use super::parameters::Variation;
use super::restrictions::Doubt;
use super::search::{Condition, Goal, Search, changes_sides};
use super::{Pin, Probe, Range, STEPS};
use crate::facts::guards::Guard;
use crate::facts::{Context, Facts};
use crate::finding::Severity;
use crate::syntax::{DeclId, ExprId};
use crate::typing::Target;

const MOST_CALL_PATHS: usize = 6;
const LONGEST_CALL_PATH: usize = 3;

/// Values at which an expression is reached, and the goal holds.
#[derive(Clone)]
pub struct Witness {
    pub(super) site: ExprId,
    pub(super) pins: Vec<Pin>,
    /// A bit for each pin that the goal reads.
    pub(super) causes: u64,
    /// Those that lead to the expression, innermost first.
    pub calls: Vec<ExprId>,
    /// The same values for other assumed sizes, unless those do not reach the expression.
    pub(super) shifted_pins: Option<Vec<Pin>>,
    /// Of the expression, under those calls.
    pub context: Context,
    /// The decisions whose values make the goal hold, each with a place that reads it, and that value.
    pub decisions: Vec<(DeclId, ExprId, i64)>,
    /// Other constraints, or a condition on other variables, may rule these values out.
    pub may_be_excluded: bool,
}

impl Witness {
    pub fn severity(&self) -> Severity {
        if self.may_be_excluded { Severity::Note } else { Severity::Warning }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Sureness {
    /// With the numbers that the model and its data now have.
    AsGiven,
    ForAnyData,
}

impl Facts<'_> {
    /// The guards around the site are honoured, and so is what other constraints say of single decisions.
    pub fn witness(&self, site: ExprId, goal: Goal) -> Option<Witness> {
        self.witness_under(site, goal, &|_| true)
    }

    /// As `witness`, with only the guards that pass the test.
    pub(in crate::facts) fn witness_under(
        &self,
        site: ExprId,
        goal: Goal,
        counts: &dyn Fn(Guard) -> bool,
    ) -> Option<Witness> {
        self.call_paths(site).into_iter().find_map(|calls| {
            let mut probe = self.probe();
            calls.iter().for_each(|&call| probe.pass_arguments(call));
            if probe.is_spent() {
                probe.parameters.first_unanalysed.get_or_insert(site);
                return None;
            }
            if goal(&mut probe) == Range::FALSE {
                return None;
            }
            let conditions = self.conditions(site, &calls, counts);
            let search = Search { site, goal, conditions: &conditions, doubt: Doubt::RulesOut };
            let found = probe.run(&search)?;
            let is_assumed = probe.assumptions().next().is_some();
            (probe.survives_other_data(&search, &found) && !probe.is_spent()).then_some(())?;
            probe.parameters.vary(Variation::SHIFTED);
            let shifted_pins = if is_assumed {
                probe.run(&search).map(|found| found.pins)
            } else {
                Some(found.pins.clone())
            };
            probe.parameters.restore();

            let is_cause = |it: &(usize, &Pin)| {
                found.causes >> it.0.min(63) & 1 == 1 && self.typing.of_decl(it.1.leaf.decl).has_var()
            };
            let decisions = found.pins.iter().enumerate().filter(is_cause);
            let decisions: Vec<_> = decisions.map(|(_, it)| (it.leaf.decl, it.read_at, it.value)).collect();
            let is_on_others = |condition: &Condition| {
                matches!(*condition, Condition::Guard(it) if self.typing.of(it.condition).var
                    && !self.is_conjunct(it)
                    && !self.mentions(it.condition).any(|decl| decisions.iter().any(|it| it.0 == decl))
                    && decisions.iter().any(|decision| self.may_speak_of(it.condition, decision.0)))
            };
            Some(Witness {
                site,
                may_be_excluded: conditions.iter().any(is_on_others)
                    || probe.may_be_excluded(&search, &found),
                context: (self.reaching(site, &calls).skip(1))
                    .fold(self.local_context(site), |it, call| it.within(self.local_context(call))),
                pins: found.pins,
                causes: found.causes,
                calls,
                shifted_pins,
                decisions,
            })
        })
    }

    /// Whether the goal holds for all that the generators and the decisions' domains allow.
    pub fn always(&self, goal: Goal) -> Option<Sureness> {
        let mut probe = self.probe();
        let (holds, usual) = probe.traced(goal);
        if holds != Some(true) || probe.reliance.is_untold {
            return None;
        }
        let reliance = probe.reliance;
        let mut survives = |overrides: bool| {
            probe.reliance = reliance;
            probe.variations(overrides).into_iter().all(|variation| {
                probe.parameters.vary(variation);
                probe.steps = STEPS;
                let (holds, trace) = probe.traced(goal);
                holds == Some(true) && !changes_sides(usual.side, trace.side)
            })
        };
        survives(false).then_some(())?;
        let is_general = !reliance.on_data && survives(true) && !probe.reliance.on_data;
        Some(if is_general { Sureness::ForAnyData } else { Sureness::AsGiven })
    }

    /// Asks a question at a witness's values.
    pub fn at<T>(&self, witness: &Witness, question: impl FnOnce(&mut Probe) -> T) -> T {
        let mut probe = self.probe();
        witness.calls.iter().for_each(|&call| probe.pass_arguments(call));
        probe.pins.clone_from(&witness.pins);
        question(&mut probe)
    }

    /// Asks a question at a witness's values for other assumed sizes.
    pub(super) fn at_shifted<T>(
        &self,
        witness: &Witness,
        question: impl FnOnce(&mut Probe) -> T,
    ) -> Option<T> {
        let pins = witness.shifted_pins.as_ref()?;
        Some(self.at(witness, |probe| {
            probe.pins.clone_from(pins);
            probe.parameters.vary(Variation::SHIFTED);
            question(probe)
        }))
    }

    /// The answer at a witness's values, unless it changes with the assumed sizes. A message shows no other.
    pub fn for_any_size<T: PartialEq>(
        &self,
        witness: &Witness,
        question: impl Fn(&mut Probe) -> Option<T>,
    ) -> Option<T> {
        let answer = self.at(witness, &question)?;
        (self.at_shifted(witness, &question)?? == answer).then_some(answer)
    }

    /// Chains of calls from an item down to the site's function. Outside a function, the one chain is empty.
    fn call_paths(&self, site: ExprId) -> SmallVec<[Vec<ExprId>; 1]> {
        let (mut paths, mut pending) =
            (SmallVec::new(), SmallVec::<[Vec<ExprId>; 1]>::from_buf([Vec::new()]));
        while let Some(path) = pending.pop().filter(|_| paths.len() < MOST_CALL_PATHS) {
            let function = self.function_around(path.last().copied().unwrap_or(site));
            let is_new = |call: &&ExprId| {
                self.function_around(**call).is_none_or(|caller| {
                    iter::once(&site).chain(&path).all(|&it| self.function_around(it) != Some(caller))
                })
            };
            let callers = function
                .filter(|_| path.len() < LONGEST_CALL_PATH)
                .map_or(&[][..], |it| self.typing.callers(it));
            let before = pending.len();
            pending.extend(
                callers
                    .iter()
                    .take(MOST_CALL_PATHS)
                    .filter(is_new)
                    .rev()
                    .map(|&it| [&path[..], &[it]].concat()),
            );
            if pending.len() == before {
                paths.push(path);
            }
        }
        paths
    }

    /// The site and its calls, up to a function that promises to be total, whose body moves to the root.
    fn reaching(&self, site: ExprId, calls: &[ExprId]) -> impl Iterator<Item = ExprId> {
        let is_partial = |call: &ExprId| !matches!(self.typing.target(*call), Target::Function(it) if self.promises_total(it));
        iter::once(site).chain(calls.iter().copied().take_while(is_partial))
    }

    /// Whether a definition or another constraint could tie a condition's decisions to this one.
    fn may_speak_of(&self, condition: ExprId, decision: DeclId) -> bool {
        let item = |it: ExprId| self.ancestors(it).last().map_or(it, |it| it.0);
        let others: Vec<ExprId> =
            self.uses(decision).iter().take(64).filter(|&&it| self.is_live(it)).map(|&it| item(it)).collect();
        let is_shared = |usage: &ExprId| {
            others
                .iter()
                .any(|&other| self.ast.encloses(other, *usage) && !self.ast.encloses(other, condition))
        };
        let mut tested = self.mentions(condition).filter(|&it| self.typing.of_decl(it).has_var());
        tested.any(|it| !self.is_free_decision(it) || self.uses(it).iter().any(is_shared))
            || others.iter().any(|&it| {
                !self.ast.encloses(it, condition)
                    && self.mentions(it).any(|it| it != decision && self.typing.of_decl(it).has_var())
            })
    }

    fn conditions(&self, site: ExprId, calls: &[ExprId], counts: &dyn Fn(Guard) -> bool) -> Vec<Condition> {
        let mut conditions = Vec::new();
        let guarded = self.reaching(site, calls).count();
        for (depth, &place) in iter::once(&site).chain(calls).enumerate() {
            let applies = |it: &Guard| counts(*it) && (depth < guarded || !self.typing.of(it.condition).var);
            conditions.extend(self.guards(place).into_iter().filter(applies).map(Condition::Guard));
            let generators = self.generators_around(place).into_iter();
            conditions.extend(
                generators
                    .filter_map(|it| Some(Condition::HasTurn(it.0, self.ast[it.0].generator_source()?))),
            );
        }
        conditions
    }

    /// Whether it is one more thing that must hold, and not something that the site waits for.
    pub fn is_conjunct(&self, guard: Guard) -> bool {
        guard.holds && self.local_context(guard.condition) == Context::Root
    }
}
