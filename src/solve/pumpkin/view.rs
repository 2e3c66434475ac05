//! Integers as Pumpkin sees them. Its own arithmetic has 32 bits and overflows silently, so it is given
//! only the bounds of plain variables, and all sums and products are ours, in 128 bits.

use pumpkin_core::branching::SelectionContext;
use pumpkin_core::predicates::{Predicate, PredicateType};
use pumpkin_core::propagation::{ExplanationContext, ReadDomains};
use pumpkin_core::results::SolutionReference;
use pumpkin_core::variables::DomainId;

use crate::solve::interval::{Interval, divide_down, divide_up};

/// No variable of Pumpkin's has a value beyond this, so it can step past a bound without overflow.
pub const LIMIT: i128 = i32::MAX as i128 - 2;

pub fn always() -> Predicate {
    Predicate::trivially_true()
}

pub fn never() -> Predicate {
    Predicate::trivially_false()
}

fn known(is_true: bool) -> Predicate {
    if is_true { always() } else { never() }
}

/// The bounds of Pumpkin's variables at some point of the search.
pub trait State {
    fn low(&self, domain: DomainId) -> i32;
    fn high(&self, domain: DomainId) -> i32;
}

impl State for SolutionReference<'_> {
    fn low(&self, domain: DomainId) -> i32 {
        self.lower_bound(&domain)
    }

    fn high(&self, domain: DomainId) -> i32 {
        self.upper_bound(&domain)
    }
}

impl State for SelectionContext<'_> {
    fn low(&self, domain: DomainId) -> i32 {
        self.lower_bound(domain)
    }

    fn high(&self, domain: DomainId) -> i32 {
        self.upper_bound(domain)
    }
}

/// As they were just before the inference that is being explained.
impl State for ExplanationContext<'_> {
    fn low(&self, domain: DomainId) -> i32 {
        self.lower_bound_at_trail_position(&domain, self.get_trail_position())
    }

    fn high(&self, domain: DomainId) -> i32 {
        self.upper_bound_at_trail_position(&domain, self.get_trail_position())
    }
}

/// `scale * domain + offset`. The scale fits 64 bits, and is 0 for a constant.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct View {
    pub domain: DomainId,
    pub scale: i128,
    pub offset: i128,
}

impl View {
    pub fn of(domain: DomainId) -> View {
        View { domain, scale: 1, offset: 0 }
    }

    pub fn constant(value: i128) -> View {
        View { domain: always().get_domain(), scale: 0, offset: value }
    }

    pub fn as_constant(&self) -> Option<i128> {
        (self.scale == 0).then_some(self.offset)
    }

    pub fn plus(self, amount: i128) -> View {
        View { offset: self.offset + amount, ..self }
    }

    pub fn negated(self) -> View {
        View { scale: -self.scale, offset: -self.offset, ..self }
    }

    pub fn value_at(&self, raw: i32) -> i128 {
        self.scale * raw as i128 + self.offset
    }

    pub fn low(&self, state: &impl State) -> i128 {
        self.value_at(if self.scale > 0 { state.low(self.domain) } else { state.high(self.domain) })
    }

    pub fn high(&self, state: &impl State) -> i128 {
        self.value_at(if self.scale > 0 { state.high(self.domain) } else { state.low(self.domain) })
    }

    pub fn range(&self, state: &impl State) -> Interval {
        Interval::new(self.low(state), self.high(state))
    }

    pub fn fixed(&self, state: &impl State) -> Option<i128> {
        let raw = state.low(self.domain);
        if raw == state.high(self.domain) { Some(self.value_at(raw)) } else { None }
    }

    pub fn at_least(&self, value: i128) -> Predicate {
        if self.scale == 0 {
            return known(self.offset >= value);
        }
        let least = divide_up(value - self.offset, self.scale.abs());
        if least <= -LIMIT || least > LIMIT {
            known(least < 0)
        } else if self.scale > 0 {
            Predicate::new(self.domain, PredicateType::LowerBound, least as i32)
        } else {
            Predicate::new(self.domain, PredicateType::UpperBound, -least as i32)
        }
    }

    pub fn at_most(&self, value: i128) -> Predicate {
        self.negated().at_least(-value)
    }

    pub fn equals(&self, value: i128) -> Predicate {
        if self.scale == 0 {
            return known(self.offset == value);
        }
        let raw = divide_down(value - self.offset, self.scale.abs()) * self.scale.signum();
        if raw.abs() > LIMIT || self.value_at(raw as i32) != value {
            return never();
        }
        Predicate::new(self.domain, PredicateType::Equal, raw as i32)
    }

    /// The two bounds, as a reason.
    pub fn bounds(&self, state: &impl State) -> [Predicate; 2] {
        [self.at_least(self.low(state)), self.at_most(self.high(state))]
    }
}
