//! The rows in integer arithmetic. Only what follows from them here may rule out a solution.
//!
//! Any sum of rows is implied by them, if no inequality is multiplied by a negative number. So the simplex
//! method's multipliers can be rounded at will: bad ones make a useless sum, and never a false one.

use crate::solve::interval::{Interval, UNBOUNDED, divide_down};
use crate::solve::lp::program::{LARGEST_EXACT, Row};
use crate::solve::lp::scaling::largest;

/// The size of the largest coefficient in a sum. It leaves room in 128 bits to multiply by a bound.
const PRECISION: f64 = (1u128 << 70) as f64;
/// Divisible by 1 to 16. Multipliers are often fractions of it, and then terms cancel exactly.
const COMMON_DENOMINATOR: f64 = 720_720.0;
/// What is assumed of a column with no bound, if rounding has left a trace of it in a sum.
pub const WORKING_BOUND: i128 = 1 << 32;

/// `terms <= limit`, or `terms = limit`.
pub struct ExactRow {
    pub terms: Vec<(i128, usize)>,
    pub is_equation: bool,
    pub limit: i128,
}

/// No integer point within the bounds meets the row.
pub struct Infeasible;

impl ExactRow {
    /// The row's numbers are integers.
    pub fn new(row: &Row) -> ExactRow {
        let terms = row.terms.iter().map(|&(factor, column)| (factor as i128, column)).collect();
        ExactRow { terms, is_equation: row.is_equation, limit: row.limit as i128 }
    }

    pub fn to_floats(&self) -> Row {
        let terms = self.terms.iter().map(|&(factor, column)| (factor as f64, column)).collect();
        Row { terms, is_equation: self.is_equation, limit: self.limit as f64 }
    }

    /// Narrows the bounds to what the row allows.
    pub fn propagate(&self, bounds: &mut [Interval]) -> Result<(), Infeasible> {
        self.propagate_side(1, bounds)?;
        if self.is_equation { self.propagate_side(-1, bounds) } else { Ok(()) }
    }

    fn propagate_side(&self, sign: i128, bounds: &mut [Interval]) -> Result<(), Infeasible> {
        let Some(slack) = self.slack(sign, bounds) else { return Ok(()) };
        if slack < 0 {
            return Err(Infeasible);
        }
        for &(factor, column) in &self.terms {
            let range = &mut bounds[column];
            if factor.abs().saturating_mul(range.width()) <= slack {
                continue;
            }
            let width = divide_down(slack, factor.abs());
            if width > LARGEST_EXACT as i128 {
                continue;
            }
            *range = range.intersection(match sign * factor > 0 {
                true => Interval::new(range.low, range.low + width),
                false => Interval::new(range.high - width, range.high),
            });
        }
        Ok(())
    }

    /// How far `sign * terms` can be below `sign * limit`. `None` if without end, or on an overflow.
    pub fn slack(&self, sign: i128, bounds: &[Interval]) -> Option<i128> {
        self.terms.iter().try_fold(sign * self.limit, |slack, &(factor, column)| {
            slack.checked_sub((sign * factor).checked_mul(cheapest_end(sign * factor, bounds[column])?)?)
        })
    }
}

fn cheapest_end(factor: i128, range: Interval) -> Option<i128> {
    Some(if factor > 0 { range.low } else { range.high }).filter(|end| end.abs() != UNBOUNDED)
}

/// An inequality that the rows imply, if the `assumed` columns are within `WORKING_BOUND` of 0.
pub struct Combination {
    pub row: ExactRow,
    pub assumed: Vec<usize>,
}

/// Sums the rows, each times about its multiplier. `None` on an overflow.
pub fn combine(rows: &[ExactRow], multipliers: &[f64], bounds: &[Interval]) -> Option<Combination> {
    let used: Vec<(&ExactRow, f64)> = (rows.iter().zip(multipliers.iter().copied()))
        .filter(|&(row, multiplier)| multiplier > 0.0 || (multiplier < 0.0 && row.is_equation))
        .collect();
    let scale = integer_scale(&used);
    let (mut factors, mut sizes, mut limit) = (vec![0i128; bounds.len()], vec![0i128; bounds.len()], 0i128);
    for (row, multiplier) in used {
        let multiplier = (multiplier * scale).round() as i128;
        limit = limit.checked_add(multiplier.checked_mul(row.limit)?)?;
        for &(factor, column) in &row.terms {
            let product = multiplier.checked_mul(factor)?;
            sizes[column] = sizes[column].checked_add(product.checked_abs()?)?;
            factors[column] += product;
        }
    }
    let (mut terms, mut assumed) = (Vec::new(), Vec::new());
    for (column, factor) in factors.into_iter().enumerate().filter(|&(_, factor)| factor != 0) {
        let is_rounding_error = factor.abs() <= sizes[column] >> 36;
        if is_rounding_error && cheapest_end(factor, bounds[column]).is_none() {
            limit = limit.checked_add(factor.abs().checked_mul(WORKING_BOUND)?)?;
            assumed.push(column);
        } else {
            terms.push((factor, column));
        }
    }
    Some(Combination { row: ExactRow { terms, is_equation: false, limit }, assumed })
}

/// A positive number that makes the multipliers integers, or else so large that rounding them matters little.
fn integer_scale(used: &[(&ExactRow, f64)]) -> f64 {
    let is_whole =
        |number: f64| (number - number.round()).abs() < 1e-12 * number.abs() && number.abs() < 1e10;
    if used.iter().all(|(_, multiplier)| is_whole(multiplier * COMMON_DENOMINATOR)) {
        return COMMON_DENOMINATOR;
    }
    let sizes = used.iter().map(|(row, multiplier)| {
        multiplier * row.terms.iter().map(|(factor, _)| factor.abs()).max().unwrap_or(1) as f64
    });
    PRECISION / largest(sizes)
}
