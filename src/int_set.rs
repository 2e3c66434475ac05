//! Sets of integers, as sorted ranges.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

/// The ends of `i64` stand for the infinities.
pub const INFINITY: i64 = i64::MAX;
pub const MINUS_INFINITY: i64 = i64::MIN;

/// The ranges are inclusive, ascending and apart, so equal sets are equal values.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct IntSet(Arc<[(i64, i64)]>);

impl IntSet {
    pub fn range(low: i64, high: i64) -> IntSet {
        if low <= high { IntSet(Arc::new([(low, high)])) } else { IntSet::default() }
    }

    pub fn all() -> IntSet {
        IntSet::range(MINUS_INFINITY, INFINITY)
    }

    /// From ranges in any order, which may overlap or be empty.
    pub fn from_ranges(ranges: impl IntoIterator<Item = (i64, i64)>) -> IntSet {
        let mut ranges: Vec<(i64, i64)> = ranges.into_iter().filter(|range| range.0 <= range.1).collect();
        ranges.sort_unstable();
        ranges.dedup_by(|later, kept| {
            let touches = later.0 <= kept.1.saturating_add(1);
            kept.1 = if touches { kept.1.max(later.1) } else { kept.1 };
            touches
        });
        IntSet(ranges.into())
    }

    pub fn ranges(&self) -> &[(i64, i64)] {
        &self.0
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// The least and the greatest member.
    pub fn bounds(&self) -> Option<(i64, i64)> {
        Some((self.0.first()?.0, self.0.last()?.1))
    }

    pub fn is_finite(&self) -> bool {
        self.bounds().is_none_or(|(low, high)| low != MINUS_INFINITY && high != INFINITY)
    }

    /// Saturates on an infinite set.
    pub fn len(&self) -> u64 {
        self.0
            .iter()
            .fold(0, |count, range| count.saturating_add(range.1.abs_diff(range.0)).saturating_add(1))
    }

    pub fn contains(&self, value: i64) -> bool {
        self.0.get(self.0.partition_point(|range| range.1 < value)).is_some_and(|range| range.0 <= value)
    }

    pub fn iter(&self) -> impl DoubleEndedIterator<Item = i64> {
        self.0.iter().flat_map(|&(low, high)| low..=high)
    }

    pub fn union(&self, other: &IntSet) -> IntSet {
        IntSet::from_ranges(self.0.iter().chain(other.0.iter()).copied())
    }

    pub fn intersection(&self, other: &IntSet) -> IntSet {
        let (mut common, mut a, mut b) = (Vec::new(), &self.0[..], &other.0[..]);
        while let ([one, rest_a @ ..], [two, rest_b @ ..]) = (a, b) {
            common.extend(Some((one.0.max(two.0), one.1.min(two.1))).filter(|range| range.0 <= range.1));
            if one.1 < two.1 { a = rest_a } else { b = rest_b }
        }
        IntSet(common.into())
    }

    pub fn complement(&self) -> IntSet {
        let starts =
            [Some(MINUS_INFINITY)].into_iter().chain(self.0.iter().map(|range| range.1.checked_add(1)));
        let ends = self.0.iter().map(|range| range.0.checked_sub(1)).chain([Some(INFINITY)]);
        IntSet(starts.zip(ends).filter_map(|(start, end)| start.zip(end)).collect())
    }

    pub fn difference(&self, other: &IntSet) -> IntSet {
        self.intersection(&other.complement())
    }

    pub fn is_subset(&self, other: &IntSet) -> bool {
        self.0.iter().all(|&(low, high)| {
            other
                .0
                .get(other.0.partition_point(|range| range.1 < low))
                .is_some_and(|range| range.0 <= low && high <= range.1)
        })
    }
}

impl FromIterator<i64> for IntSet {
    fn from_iter<I: IntoIterator<Item = i64>>(values: I) -> IntSet {
        IntSet::from_ranges(values.into_iter().map(|value| (value, value)))
    }
}
