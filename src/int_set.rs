//! Sets of integers, as sorted ranges.

use std::sync::Arc;

use serde::{Deserialize, Serialize};
use smallvec::SmallVec;

/// The ends of `i64` stand for the infinities.
pub const INFINITY: i64 = i64::MAX;
pub const MINUS_INFINITY: i64 = i64::MIN;

/// The ranges are inclusive, ascending and apart, so equal sets are equal values.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct IntSet(Ranges);

/// Most sets are one range, and those need no allocation.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
enum Ranges {
    #[default]
    None,
    One([(i64, i64); 1]),
    Several(Arc<[(i64, i64)]>),
}

type Buffer = SmallVec<[(i64, i64); 8]>;

impl IntSet {
    fn of_sorted(ranges: &[(i64, i64)]) -> IntSet {
        IntSet(match *ranges {
            [] => Ranges::None,
            [only] => Ranges::One([only]),
            _ => Ranges::Several(ranges.into()),
        })
    }

    #[inline]
    pub fn range(low: i64, high: i64) -> IntSet {
        IntSet(if low <= high { Ranges::One([(low, high)]) } else { Ranges::None })
    }

    pub fn all() -> IntSet {
        IntSet::range(MINUS_INFINITY, INFINITY)
    }

    /// From ranges in any order, which may overlap or be empty.
    pub fn from_ranges(ranges: impl IntoIterator<Item = (i64, i64)>) -> IntSet {
        let mut ranges: Buffer = ranges.into_iter().filter(|range| range.0 <= range.1).collect();
        ranges.sort_unstable();
        ranges.dedup_by(|later, kept| {
            let touches = later.0 <= kept.1.saturating_add(1);
            kept.1 = if touches { kept.1.max(later.1) } else { kept.1 };
            touches
        });
        IntSet::of_sorted(&ranges)
    }

    #[inline]
    pub fn ranges(&self) -> &[(i64, i64)] {
        match &self.0 {
            Ranges::None => &[],
            Ranges::One(only) => only,
            Ranges::Several(ranges) => ranges,
        }
    }

    pub fn is_empty(&self) -> bool {
        self.ranges().is_empty()
    }

    /// The least and the greatest member.
    #[inline]
    pub fn bounds(&self) -> Option<(i64, i64)> {
        Some((self.ranges().first()?.0, self.ranges().last()?.1))
    }

    pub fn is_finite(&self) -> bool {
        self.bounds().is_none_or(|(low, high)| low != MINUS_INFINITY && high != INFINITY)
    }

    /// Saturates on an infinite set.
    pub fn len(&self) -> u64 {
        self.ranges()
            .iter()
            .fold(0, |count, range| count.saturating_add(range.1.abs_diff(range.0)).saturating_add(1))
    }

    pub fn contains(&self, value: i64) -> bool {
        self.ranges()
            .get(self.ranges().partition_point(|range| range.1 < value))
            .is_some_and(|range| range.0 <= value)
    }

    pub fn iter(&self) -> impl DoubleEndedIterator<Item = i64> {
        self.ranges().iter().flat_map(|&(low, high)| low..=high)
    }

    /// Counted from 0.
    pub fn member_at(&self, mut position: u64) -> Option<i64> {
        for &(low, high) in self.ranges() {
            if position <= high.abs_diff(low) {
                return low.checked_add_unsigned(position);
            }
            position -= high.abs_diff(low) + 1;
        }
        None
    }

    /// Counted from 0.
    pub fn position_of(&self, member: i64) -> Option<u64> {
        let earlier = self.ranges().iter().take_while(|range| range.0 <= member);
        let through: u64 = earlier.map(|&(low, high)| high.min(member).abs_diff(low) + 1).sum();
        self.contains(member).then(|| through - 1)
    }

    pub fn union(&self, other: &IntSet) -> IntSet {
        IntSet::from_ranges(self.ranges().iter().chain(other.ranges().iter()).copied())
    }

    pub fn intersection(&self, other: &IntSet) -> IntSet {
        let (mut common, mut a, mut b) = (Buffer::new(), self.ranges(), other.ranges());
        while let ([one, rest_a @ ..], [two, rest_b @ ..]) = (a, b) {
            common.extend(Some((one.0.max(two.0), one.1.min(two.1))).filter(|range| range.0 <= range.1));
            if one.1 < two.1 { a = rest_a } else { b = rest_b }
        }
        IntSet::of_sorted(&common)
    }

    pub fn complement(&self) -> IntSet {
        let starts = [Some(MINUS_INFINITY)]
            .into_iter()
            .chain(self.ranges().iter().map(|range| range.1.checked_add(1)));
        let ends = self.ranges().iter().map(|range| range.0.checked_sub(1)).chain([Some(INFINITY)]);
        IntSet::of_sorted(&starts.zip(ends).filter_map(|(start, end)| start.zip(end)).collect::<Buffer>())
    }

    pub fn difference(&self, other: &IntSet) -> IntSet {
        self.intersection(&other.complement())
    }

    pub fn is_subset(&self, other: &IntSet) -> bool {
        self.ranges().iter().all(|&(low, high)| {
            other
                .ranges()
                .get(other.ranges().partition_point(|range| range.1 < low))
                .is_some_and(|range| range.0 <= low && high <= range.1)
        })
    }
}

impl FromIterator<i64> for IntSet {
    fn from_iter<I: IntoIterator<Item = i64>>(values: I) -> IntSet {
        IntSet::from_ranges(values.into_iter().map(|value| (value, value)))
    }
}
