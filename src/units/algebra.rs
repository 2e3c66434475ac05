//! Units as products of powers. Nothing here knows how two basic units convert.

use num_rational::Ratio;
use num_traits::{CheckedMul, One, checked_pow};

use crate::syntax::Symbol;

pub type Factor = Ratio<i128>;

/// Far beyond physics, and small enough that no power takes long to refuse.
pub const MAX_EXPONENT: i64 = 1000;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Base {
    /// A declared unit that is no product of others.
    Basic(Symbol),
    /// How many of an enum, or of a named set.
    Count(Symbol),
    /// How many of one member. Two are equal when their index expressions are.
    Fine { of: Symbol, index: Symbol },
    /// `$u` or `$$E`.
    Variable(Symbol),
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Unit {
    /// Not 1 only for a multiple of a complex unit, such as `1000 @ (watt * sec)`.
    pub scale: Factor,
    /// Sorted, with no zero exponent.
    powers: Vec<(Base, i64)>,
}

/// An exponent or a factor outgrew its limit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Overflow;

pub fn raise(factor: Factor, exponent: i64) -> Result<Factor, Overflow> {
    if factor.is_one() {
        return Ok(factor);
    }
    let base = if exponent < 0 { factor.recip() } else { factor };
    checked_pow(base, exponent.unsigned_abs() as usize).ok_or(Overflow)
}

pub fn multiply(a: Factor, b: Factor) -> Result<Factor, Overflow> {
    // Nearly every scale is 1, and a product of ratios costs three divisions of 128 bits.
    if a.is_one() || b.is_one() {
        return Ok(if a.is_one() { b } else { a });
    }
    a.checked_mul(&b).ok_or(Overflow)
}

impl Unit {
    pub fn one() -> Unit {
        Unit { scale: Factor::one(), powers: Vec::new() }
    }

    pub fn of(base: Base) -> Unit {
        Unit { scale: Factor::one(), powers: vec![(base, 1)] }
    }

    pub fn from_powers(scale: Factor, powers: impl IntoIterator<Item = (Base, i64)>) -> Unit {
        let mut powers: Vec<(Base, i64)> = powers.into_iter().collect();
        powers.sort_by_key(|power| power.0);
        powers.dedup_by(|later, kept| {
            let is_repeat = later.0 == kept.0;
            kept.1 += if is_repeat { later.1 } else { 0 };
            is_repeat
        });
        powers.retain(|power| power.1 != 0);
        Unit { scale, powers }
    }

    pub fn powers(&self) -> &[(Base, i64)] {
        &self.powers
    }

    pub fn has(&self, test: impl Fn(Base) -> bool) -> bool {
        self.powers.iter().any(|power| test(power.0))
    }

    pub fn exponent(&self, base: Base) -> i64 {
        self.powers.iter().find(|power| power.0 == base).map_or(0, |power| power.1)
    }

    pub fn is_one(&self) -> bool {
        self.powers.is_empty() && self.scale.is_one()
    }

    /// The base, if the unit is just that.
    pub fn as_base(&self) -> Option<Base> {
        if let [(base, 1)] = self.powers[..] { self.scale.is_one().then_some(base) } else { None }
    }

    pub fn times(&self, other: &Unit) -> Result<Unit, Overflow> {
        Unit::from_powers(
            multiply(self.scale, other.scale)?,
            self.powers.iter().chain(&other.powers).copied(),
        )
        .bounded()
    }

    pub fn over(&self, other: &Unit) -> Result<Unit, Overflow> {
        self.times(&other.power(-1)?)
    }

    pub fn power(&self, exponent: i64) -> Result<Unit, Overflow> {
        if self.is_one() {
            return Ok(Unit::one());
        }
        let exponent =
            Some(exponent).filter(|it| (-MAX_EXPONENT..=MAX_EXPONENT).contains(it)).ok_or(Overflow)?;
        Unit::from_powers(
            raise(self.scale, exponent)?,
            self.powers.iter().map(|&(base, it)| (base, it * exponent)),
        )
        .bounded()
    }

    /// None where an exponent is odd.
    pub fn square_root(&self) -> Option<Unit> {
        let is_square = self.scale.is_one() && self.powers.iter().all(|power| power.1 % 2 == 0);
        is_square.then(|| Unit::from_powers(self.scale, self.powers.iter().map(|&(base, it)| (base, it / 2))))
    }

    pub fn map(&self, change: impl Fn(Base) -> Base) -> Unit {
        Unit::from_powers(self.scale, self.powers.iter().map(|&(base, it)| (change(base), it)))
    }

    /// Each fine count that passes the test, given its enum and index, becomes a count of the enum.
    pub fn widened_where(&self, test: impl Fn(Symbol, Symbol) -> bool) -> Unit {
        self.map(|base| match base {
            Base::Fine { of, index } if test(of, index) => Base::Count(of),
            other => other,
        })
    }

    pub fn widened(&self) -> Unit {
        self.widened_where(|_, _| true)
    }

    /// Widens the fine counts of each enum that `other` counts as a whole.
    pub fn widened_for(&self, other: &Unit) -> Unit {
        self.widened_where(|of, _| other.exponent(Base::Count(of)) != 0)
    }

    fn bounded(self) -> Result<Unit, Overflow> {
        if self.powers.iter().all(|power| power.1.abs() <= MAX_EXPONENT) { Ok(self) } else { Err(Overflow) }
    }
}
