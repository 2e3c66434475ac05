//! Exact changes to the rows that keep the integer solutions and tighten the relaxation.

use num_integer::Integer;

use super::exact::{ExactRow, Infeasible};
use crate::solve::interval::Interval;
use crate::solve::lp::program::LARGEST_EXACT;

const SWEEPS: usize = 3;

pub fn tighten(rows: &mut [ExactRow], bounds: &mut [Interval]) -> Result<(), Infeasible> {
    for _ in 0..SWEEPS {
        rows.iter().try_for_each(|row| row.propagate(bounds))?;
    }
    rows.iter_mut().try_for_each(|row| {
        shrink_factors(row, bounds);
        divide_by_common_factor(row)
    })
}

/// Makes a big-M no larger than it needs to be: `x <= 10000 * y` becomes `x <= 360 * y` if `x` is at most 360.
fn shrink_factors(row: &mut ExactRow, bounds: &[Interval]) {
    let is_useful = |excess: &i128| !row.is_equation && (1..LARGEST_EXACT as i128).contains(excess);
    let Some(excess) = row.slack(-1, bounds).filter(is_useful) else { return };
    for (factor, column) in row.terms.iter_mut().filter(|(factor, _)| factor.abs() > excess) {
        // One step from this end meets the row, whatever the other columns are.
        let end = if *factor > 0 { bounds[*column].high } else { bounds[*column].low };
        let shrunk = factor.signum() * excess;
        row.limit -= (*factor - shrunk) * end;
        *factor = shrunk;
    }
}

fn divide_by_common_factor(row: &mut ExactRow) -> Result<(), Infeasible> {
    let divisor = row.terms.iter().fold(0, |divisor: i128, (factor, _)| divisor.gcd(factor)).max(1);
    let (limit, remainder) = row.limit.div_mod_floor(&divisor);
    row.terms.iter_mut().for_each(|(factor, _)| *factor /= divisor);
    row.limit = limit;
    if row.is_equation && remainder != 0 { Err(Infeasible) } else { Ok(()) }
}

/// A number that divides the difference between any two values of the column, as 40 does for `80 * a + 120 * b`.
pub fn stride(rows: &[ExactRow], bounds: &[Interval], column: usize) -> i128 {
    let mut strides: Vec<i128> = bounds.iter().map(|range| (range.low < range.high).into()).collect();
    for row in (0..SWEEPS).flat_map(|_| rows).filter(|row| row.is_equation) {
        let steps: Vec<i128> = row.terms.iter().map(|&(factor, column)| factor * strides[column]).collect();
        let mut after = vec![0; steps.len() + 1];
        (0..steps.len()).rev().for_each(|at| after[at] = steps[at].gcd(&after[at + 1]));
        let mut before = 0;
        for (at, &(factor, column)) in row.terms.iter().enumerate() {
            let others = after[at + 1].gcd(&before);
            let stride = others / others.gcd(&factor);
            if strides[column] != 0 && stride < LARGEST_EXACT as i128 {
                strides[column] = strides[column].max(stride);
            }
            before = before.gcd(&steps[at]);
        }
    }
    strides[column].max(1)
}
