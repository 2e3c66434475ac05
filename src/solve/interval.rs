//! Interval arithmetic. Each result holds every value that the operation can take.

use crate::int_set::{INFINITY, IntSet, MINUS_INFINITY};

/// Stands for infinity. It is so far past 64 bits that dividing it by any finite bound leaves it past them.
pub const UNBOUNDED: i128 = i128::MAX;

/// A finite end lies strictly between the ends of `i64`, so that the product of two cannot overflow.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Interval {
    pub low: i128,
    pub high: i128,
}

impl Interval {
    pub const ALL: Interval = Interval { low: -UNBOUNDED, high: UNBOUNDED };

    /// Loosens an end that does not fit.
    pub fn new(low: i128, high: i128) -> Interval {
        let (least, greatest) = (MINUS_INFINITY as i128 + 1, INFINITY as i128 - 1);
        Interval {
            low: if low < least { -UNBOUNDED } else { low.min(greatest) },
            high: if high > greatest { UNBOUNDED } else { high.max(least) },
        }
    }

    pub fn point(value: i128) -> Interval {
        Interval::new(value, value)
    }

    pub fn of_set(set: &IntSet) -> Interval {
        let (low, high) = set.bounds().unwrap_or((1, 0));
        Interval::new(low.into(), high.into())
    }

    pub fn to_set(self) -> IntSet {
        let narrow = |end: i128| end.clamp(MINUS_INFINITY.into(), INFINITY.into()) as i64;
        IntSet::range(narrow(self.low), narrow(self.high))
    }

    pub fn is_empty(self) -> bool {
        self.low > self.high
    }

    pub fn is_finite(self) -> bool {
        self.low != -UNBOUNDED && self.high != UNBOUNDED
    }

    pub fn contains(self, value: i128) -> bool {
        self.low <= value && value <= self.high
    }

    pub fn width(self) -> i128 {
        self.high.saturating_sub(self.low)
    }

    pub fn magnitude(self) -> i128 {
        self.high.max(-self.low)
    }

    pub fn intersection(self, other: Interval) -> Interval {
        Interval { low: self.low.max(other.low), high: self.high.min(other.high) }
    }

    pub fn hull(self, other: Interval) -> Interval {
        Interval { low: self.low.min(other.low), high: self.high.max(other.high) }
    }

    pub fn minus(self, other: Interval) -> Interval {
        Interval::new(self.low.saturating_sub(other.high), self.high.saturating_sub(other.low))
    }

    pub fn abs(self) -> Interval {
        Interval::new(self.low.max(-self.high).max(0), self.magnitude())
    }

    pub fn times(self, other: Interval) -> Interval {
        self.corners(other, i128::saturating_mul)
    }

    /// Rounds towards 0, and leaves out the divisor 0.
    pub fn divided_by(self, divisor: Interval) -> Interval {
        [Interval::new(-UNBOUNDED, -1), Interval::new(1, UNBOUNDED)]
            .into_iter()
            .map(|sign| divisor.intersection(sign))
            .filter(|part| !part.is_empty())
            .map(|part| self.corners(part, |a, b| a / b))
            .reduce(Interval::hull)
            .unwrap_or(Interval::point(0))
    }

    pub fn remainder(self, divisor: Interval) -> Interval {
        let most = (divisor.magnitude() - 1).max(0);
        Interval::new(-most, most).intersection(self.hull(Interval::point(0)))
    }

    /// Leaves out negative exponents. It is exact on two points.
    pub fn power(self, exponent: Interval) -> Interval {
        let (least, most) = (exponent.low.max(0), exponent.high.max(0));
        if least == most {
            let base = if least % 2 == 0 { self.abs() } else { self };
            return Interval::new(power(base.low, least), power(base.high, least));
        }
        let high = power(self.magnitude().max(1), most);
        Interval::new(
            if self.low > 0 {
                power(self.low, least)
            } else if self.low == 0 {
                0
            } else {
                -high
            },
            high,
        )
    }

    /// The bases whose power can lie in this interval, for an exponent of at least `exponent`, itself above 0.
    pub fn bases(self, exponent: i128) -> Interval {
        if !self.is_finite() {
            return Interval::ALL;
        }
        let most = num_integer::Roots::nth_root(&self.magnitude().max(0), exponent.min(128) as u32);
        Interval::new(-most, most)
    }

    fn corners(self, other: Interval, operation: fn(i128, i128) -> i128) -> Interval {
        let (a, b) = (operation(self.low, other.low), operation(self.low, other.high));
        let (c, d) = (operation(self.high, other.low), operation(self.high, other.high));
        Interval::new(a.min(b).min(c).min(d), a.max(b).max(c).max(d))
    }
}

fn power(base: i128, exponent: i128) -> i128 {
    base.saturating_pow(exponent.min(128 + exponent % 2) as u32)
}

/// The divisor is above 0.
pub fn divide_down(dividend: i128, divisor: i128) -> i128 {
    if divisor == 1 { dividend } else { dividend.div_euclid(divisor) }
}

/// The divisor is above 0.
pub fn divide_up(dividend: i128, divisor: i128) -> i128 {
    -divide_down(-dividend, divisor)
}
