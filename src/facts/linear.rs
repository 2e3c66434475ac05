//! Sums of symbols, such as `2 * n - 1`, for reasoning about bounds with no data.

use crate::syntax::{BinaryOp, DeclId};

/// A fixed integer that is not known, or whose name matters more than its value.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Atom {
    Parameter(DeclId),
    /// An end of a set or an enum.
    Least(DeclId),
    Greatest(DeclId),
    /// An end of an array's index set that is declared `int`.
    First(DeclId, usize),
    Last(DeclId, usize),
    Opaque(BinaryOp, Linear, Linear),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct AtomId(pub(super) usize);

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Linear {
    pub constant: i64,
    /// Sorted, with no zero coefficient.
    terms: Vec<(AtomId, i64)>,
}

impl Linear {
    pub fn constant(constant: i64) -> Linear {
        Linear { constant, terms: Vec::new() }
    }

    pub fn of(atom: AtomId) -> Linear {
        Linear { constant: 0, terms: vec![(atom, 1)] }
    }

    pub fn terms(&self) -> &[(AtomId, i64)] {
        &self.terms
    }

    pub fn as_constant(&self) -> Option<i64> {
        self.terms.is_empty().then_some(self.constant)
    }

    /// None on overflow, and for a sum too long to be a bound that anyone wrote.
    pub fn plus(&self, other: &Linear, factor: i64) -> Option<Linear> {
        const MOST_TERMS: usize = 32;
        let mut terms = self.terms.clone();
        for &(atom, coefficient) in &other.terms {
            let added = coefficient.checked_mul(factor)?;
            match terms.binary_search_by_key(&atom, |term| term.0) {
                Ok(at) => terms[at].1 = terms[at].1.checked_add(added)?,
                Err(at) => terms.insert(at, (atom, added)),
            }
        }
        terms.retain(|term| term.1 != 0);
        let constant = self.constant.checked_add(other.constant.checked_mul(factor)?)?;
        (terms.len() <= MOST_TERMS).then_some(Linear { constant, terms })
    }

    pub fn shifted(&self, by: i64) -> Option<Linear> {
        self.plus(&Linear::constant(by), 1)
    }

    pub fn scaled(&self, factor: i64) -> Option<Linear> {
        Linear::default().plus(self, factor)
    }
}
