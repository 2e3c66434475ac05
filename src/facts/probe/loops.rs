//! Going through comprehensions and arrays, turn by turn where they are small.

use super::{Leaf, Pin, Probe, Range};
use crate::syntax::{BinaryOp, Comprehension, DeclId, ExprId, ExprKind, Generator, deeper};

/// A longer loop is bounded as a whole.
const MOST_TURNS: i64 = 150;
const MOST_TURNS_ON_ASSUMED_SIZES: i64 = 14;

impl Probe<'_, '_> {
    /// Calls `turn` where the `where` clauses hold. None if the turns cannot all be told.
    fn each_turn(
        &mut self,
        generators: &[Generator],
        names: &[DeclId],
        turn: &mut dyn FnMut(&mut Self),
    ) -> Option<()> {
        self.step()?;
        let Some((generator, later)) = generators.split_first() else {
            turn(self);
            return Some(());
        };
        let Some((&decl, others)) = names.split_first().filter(|_| !generator.is_abbreviation) else {
            let holds = generator.condition.map_or(Range::TRUE, |it| self.number(it));
            let names = later.first().map_or(&[][..], |it| &it.names);
            return if holds.truth()? { deeper(|| self.each_turn(later, names, turn)) } else { Some(()) };
        };
        let members = self.typing.of(generator.source).is_set().then(|| self.members(generator.source))?;
        for value in members.exact().filter(|it| it.len() <= MOST_TURNS as u64)?.iter() {
            self.pins.push(Pin { leaf: Leaf { decl, element: 0 }, read_at: generator.source, value });
            let done = deeper(|| self.each_turn(generators, others, turn));
            self.pins.pop();
            done?;
        }
        Some(())
    }

    fn is_worth_listing(&self, turns: f64) -> bool {
        turns <= MOST_TURNS_ON_ASSUMED_SIZES as f64
            || (turns <= MOST_TURNS as f64 && self.assumptions().next().is_none())
    }

    fn through(&mut self, it: &Comprehension, turn: &mut dyn FnMut(&mut Self)) -> Option<()> {
        // A turn's own pins are gone when the search reads which were used.
        let outer = 1u64.checked_shl(self.pins.len() as u32).map_or(u64::MAX, |it| it - 1);
        let done = self.each_turn(&it.generators, &it.generators.first()?.names, turn);
        self.trace.pins_read &= outer;
        done
    }

    /// The product of the generators' sizes, and whether a fixed `where` may leave some out.
    fn most_turns(&mut self, it: &Comprehension) -> (Range, bool) {
        let mut most = Range::TRUE;
        for generator in it.generators.iter().filter(|it| !it.is_abbreviation) {
            let ty = self.typing.of(generator.source);
            let size = match ty.is_set() {
                true if ty.var => Range::new(0.0, f64::INFINITY),
                true => self.members(generator.source).size(),
                false => self.length(generator.source),
            };
            most = generator.names.iter().fold(most, |most, _| most.apply(BinaryOp::Mul, size));
        }
        (most, it.generators.iter().filter_map(|it| it.condition).any(|it| !self.typing.of(it).var))
    }

    /// The length of a comprehension. A `where` on a decision takes nothing from it.
    pub(super) fn turns(&mut self, it: &Comprehension) -> Option<i64> {
        let (most, is_filtered) = self.without_demands(|probe| probe.most_turns(it));
        if !is_filtered && let Some(count) = most.as_int() {
            return Some(count);
        }
        if it.generators.iter().filter_map(|it| it.condition).any(|it| self.typing.of(it).var) {
            return None;
        }
        self.is_worth_listing(most.low).then_some(())?;
        let mut count = 0;
        self.through(it, &mut |_| count += 1).map(|()| count)
    }

    /// None unless it is known which elements there are.
    pub(super) fn each_element(&mut self, array: ExprId, visit: &mut dyn FnMut(Range)) -> Option<()> {
        match &self.ast[array].kind {
            _ if self.typing.of(array).has_opt() => None,
            ExprKind::Comprehension(it) => {
                let turns = self.without_demands(|probe| probe.most_turns(it)).0.low;
                self.is_worth_listing(turns).then_some(())?;
                self.through(it, &mut |probe| visit(probe.number(it.body)))
            }
            ExprKind::Set(members) if members.len() < self.steps as usize => {
                self.steps -= members.len() as u32;
                members.iter().for_each(|&it| visit(self.number(it)));
                Some(())
            }
            _ => {
                let length = self.length(array).as_int().filter(|&it| self.is_worth_listing(it as f64))?;
                (0..length as usize).for_each(|at| visit(self.element(array, Some(at), array)));
                Some(())
            }
        }
    }

    pub(super) fn fold(
        &mut self,
        array: ExprId,
        start: Range,
        join: fn(Range, Range) -> Range,
    ) -> Option<Range> {
        let mut result = start;
        self.each_element(array, &mut |element| result = join(result, element))?;
        Some(result)
    }

    pub(super) fn total(&mut self, array: ExprId) -> Option<Range> {
        let had_demand = self.trace.demand.is_some();
        self.fold(array, Range::FALSE, |sum, term| sum.apply(BinaryOp::Add, term)).or_else(|| {
            let is_generator = |decl: DeclId| self.ast[decl].generator_source().is_some();
            self.trace.demand.take_if(|it| !had_demand && !is_generator(it.leaf.decl));
            self.without_demands(|probe| {
                let count = match probe.facts.comprehension(array) {
                    Some(it) => probe.most_turns(it).0.hull(Range::FALSE),
                    None if probe.typing.of(array).has_opt() => return None,
                    None => probe.length(array),
                };
                Some(count.apply(BinaryOp::Mul, probe.element(array, None, array)))
            })
        })
    }

    pub(super) fn extremum(&mut self, array: ExprId, join: fn(Range, Range) -> Range) -> Range {
        let mut result: Option<Range> = None;
        let done =
            self.each_element(array, &mut |it| result = Some(result.map_or(it, |result| join(result, it))));
        done.and(result).unwrap_or_else(|| self.element(array, None, array))
    }

    /// Whether a set or an array has nothing in it.
    pub fn is_empty(&mut self, collection: ExprId) -> Range {
        let size = match self.facts.comprehension(collection) {
            Some(it) => self.turns(it).map_or(Range::MAYBE, Range::from),
            None if self.typing.of(collection).is_set() => self.members(collection).size(),
            None => self.length(collection),
        };
        size.apply(BinaryOp::Eq, Range::FALSE)
    }
}
