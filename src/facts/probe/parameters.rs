//! Assumed values for the sizes that the data has yet to give, and which of them an answer rests on.

use std::ops::BitOrAssign;

use rustc_hash::FxHashMap;

use super::{Dimensions, Members, Probe, Range};
use crate::eval::Value;
use crate::facts::{Facts, Owner};
use crate::int_set::IntSet;
use crate::syntax::{BinaryOp, DeclId, DeclKind, ExprId, ExprKind, Precedence};

/// All missing sizes start out equal, so that two of them are never told apart by chance.
const USUAL: i64 = 12;
const HUGE: i64 = 720_720;

/// The parameters that an answer rests on, as bits for `Parameters::named`.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) struct Reliance {
    named: u64,
    /// On values that cannot be varied, such as an array's.
    pub on_data: bool,
    /// On more assumed values than there are bits.
    pub is_untold: bool,
}

impl Reliance {
    pub fn overlaps(self, other: Reliance) -> bool {
        self.named & other.named != 0
    }
}

impl BitOrAssign for Reliance {
    fn bitor_assign(&mut self, other: Reliance) {
        self.named |= other.named;
        self.on_data |= other.on_data;
        self.is_untold |= other.is_untold;
    }
}

/// Another range for one parameter, or for all. A number takes its upper end.
#[derive(Clone, Copy)]
pub(super) struct Variation {
    of: Option<DeclId>,
    range: (i64, i64),
    /// Whether it overrides a value that is written out.
    overrides: bool,
}

impl Variation {
    /// Moves both ends of all that is missing, to tell which numbers in a message would be assumed ones.
    pub const SHIFTED: Variation = Variation { of: None, range: (3, USUAL - 2), overrides: false };

    pub fn is_huge(self) -> bool {
        self.range.1 == HUGE
    }
}

#[derive(Default)]
pub(super) struct Known {
    pub numbers: FxHashMap<DeclId, (Range, Reliance)>,
    pub sets: FxHashMap<DeclId, (Members, Reliance)>,
    pub domains: FxHashMap<DeclId, (Members, Reliance)>,
    pub dimensions: FxHashMap<DeclId, (Option<Dimensions>, Reliance)>,
}

#[derive(Default)]
pub struct Parameters {
    pub(super) hulls: FxHashMap<DeclId, Range>,
    /// Of the sets in a given array.
    pub(super) unions: FxHashMap<DeclId, IntSet>,
    /// Each with whether it is missing.
    named: Vec<(DeclId, bool)>,
    pub(super) steps_spent: u64,
    pub(super) first_unanalysed: Option<ExprId>,
    variation: Option<Variation>,
    usual: Known,
    varied: Known,
}

impl Parameters {
    pub(super) fn restore(&mut self) {
        self.variation = None;
    }

    pub(super) fn vary(&mut self, variation: Variation) {
        (self.variation, self.varied) = (Some(variation), Known::default());
    }

    fn known(&mut self) -> &mut Known {
        if self.variation.is_some() { &mut self.varied } else { &mut self.usual }
    }
}

impl Probe<'_, '_> {
    /// Works out a fact about a top-level declaration once. `unknown` answers for it meanwhile.
    pub(super) fn remembered<T: Clone>(
        &mut self,
        decl: DeclId,
        table: fn(&mut Known) -> &mut FxHashMap<DeclId, (T, Reliance)>,
        unknown: impl FnOnce() -> T,
        work: impl FnOnce(&mut Self) -> T,
    ) -> T {
        if !matches!(self.ast[decl].kind, DeclKind::Global | DeclKind::Enum | DeclKind::Alias) {
            return work(self);
        }
        if let Some((answer, reliance)) = table(self.parameters.known()).get(&decl) {
            self.reliance |= *reliance;
            return answer.clone();
        }
        table(self.parameters.known()).insert(decl, (unknown(), Reliance::default()));
        let outer = (
            std::mem::take(&mut self.reliance),
            std::mem::take(&mut self.trace),
            std::mem::take(&mut self.pins),
            std::mem::take(&mut self.arguments),
            std::mem::replace(&mut self.steps, super::STEPS / 4),
        );
        let answer = work(self);
        let reliance = self.reliance;
        table(self.parameters.known()).insert(decl, (answer.clone(), reliance));
        (self.reliance, self.trace, self.pins, self.arguments, self.steps) = outer;
        self.reliance |= reliance;
        answer
    }

    /// The value of a top-level parameter that waits for no data.
    pub(super) fn given(&mut self, decl: DeclId) -> Option<Value> {
        let value = self.facts.given(decl)?.clone();
        self.reliance.on_data |= self.ast[decl].kind != DeclKind::Enum;
        Some(value)
    }

    /// Notes that the answer rests on this parameter, and gives the range that is assumed for it, if any.
    pub(super) fn assumed_range(&mut self, decl: DeclId, is_missing: bool) -> Option<(i64, i64)> {
        let named = &mut self.parameters.named;
        match named.iter().position(|it| it.0 == decl) {
            Some(at) => self.reliance.named |= 1 << at,
            None if named.len() < 64 => {
                self.reliance.named |= 1 << named.len();
                named.push((decl, is_missing));
            }
            None if is_missing => self.reliance.is_untold = true,
            None => self.reliance.on_data = true,
        }
        let applies = |it: &Variation| it.of.is_none_or(|it| it == decl) && (is_missing || it.overrides);
        let varied = self.parameters.variation.filter(applies).map(|variation| variation.range);
        let (low, high) = varied.or(is_missing.then_some((1, USUAL)))?;
        Some((if self.ast[decl].kind == DeclKind::Enum { 1 } else { low }, high))
    }

    /// An assumed value for a number. One from a narrow domain, such as `1..n: first`, starts out in its middle.
    pub(super) fn assumed_number(&mut self, decl: DeclId, is_missing: bool) -> Option<Range> {
        let (_, value) = self.assumed_range(decl, is_missing)?;
        let is_usual = value == USUAL || value == Variation::SHIFTED.range.1;
        let value = if is_missing && is_usual && self.facts.is_offset(decl) { value / 4 } else { value };
        Some(match self.domain(decl).possible.bounds() {
            Some((low, high)) if value == USUAL && high <= USUAL && low > i64::MIN => {
                low.midpoint(high).into()
            }
            Some((low, high)) => value.clamp(low, high).into(),
            None => Range::ANY,
        })
    }

    pub(super) fn assumed_set(&mut self, decl: DeclId, is_missing: bool) -> Option<IntSet> {
        self.assumed_range(decl, is_missing).map(|(low, high)| IntSet::range(low, high))
    }

    fn relied_on(&self) -> impl Iterator<Item = (DeclId, bool)> {
        let named = self.parameters.named.iter().enumerate();
        named.filter(|it| self.reliance.named >> it.0 & 1 == 1).map(|it| *it.1)
    }

    pub(super) fn assumptions(&self) -> impl Iterator<Item = DeclId> {
        self.relied_on().filter(|it| it.1).map(|it| it.0)
    }

    /// Other data to try an answer on. `overrides` also changes the numbers that are written out.
    pub(super) fn variations(&self, overrides: bool) -> Vec<Variation> {
        let mut found = Vec::new();
        for (decl, _) in self.relied_on().filter(|it| it.1 || overrides) {
            let ranges: &[(i64, i64)] = match self.typing.of_decl(decl).as_scalar() {
                Some(_) if self.facts.is_size(decl) || self.facts.is_offset(decl) => {
                    &[(1, 2), (1, 13), (1, HUGE)]
                }
                Some(_) => &[(1, 0), (1, 1), (1, 13), (1, HUGE), (1, -HUGE)],
                None if self.ast[decl].kind == DeclKind::Enum => &[(1, 2), (1, 13), (1, HUGE)],
                None => &[(1, 2), (1, HUGE), (0, USUAL - 1), (3, 5), (-HUGE, HUGE)],
            };
            found.extend(ranges.iter().map(|&range| Variation { of: Some(decl), range, overrides }));
        }
        if self.reliance.named.count_ones() > 1 && !found.is_empty() {
            found.extend([2, HUGE].map(|high| Variation { of: None, range: (1, high), overrides }));
        }
        found
    }
}

impl Facts<'_> {
    /// Whether a number starts a loop or shortens one, as `k` does in `k..n` and `1..n - k`, and sizes no array.
    /// It starts out small, or such a loop would have next to no iterations.
    fn is_offset(&self, decl: DeclId) -> bool {
        let shortens_a_loop = |&usage: &ExprId| {
            let mut is_subtracted = false;
            self.ancestors(usage).find_map(|(parent, child)| match self.binary(parent) {
                Some((op, low, _)) if op.is_range() => Some((child == low) != is_subtracted),
                Some((op @ (BinaryOp::Add | BinaryOp::Sub), _, right)) => {
                    is_subtracted ^= op == BinaryOp::Sub && child == right;
                    None
                }
                _ => Some(false),
            }) == Some(true)
        };
        let uses = || self.uses(decl).iter().take(64);
        let is_declared_with = |&usage: &ExprId| matches!(self.owner(usage), Owner::Decl(_));
        !uses().any(is_declared_with) && uses().any(shortens_a_loop)
    }

    /// Whether a number is part of the upper end of a range.
    fn is_size(&self, decl: DeclId) -> bool {
        self.uses(decl).iter().take(64).any(|&usage| {
            let is_arithmetic =
                |it: ExprId| matches!(self.ast.precedence(it), Precedence::Sum | Precedence::Product);
            self.ancestors(usage).find(|it| !is_arithmetic(it.0)).is_some_and(|(parent, child)| {
                matches!(self.ast[parent].kind, ExprKind::Binary(op, _, high) if op.is_range() && high == child)
            })
        })
    }
}
