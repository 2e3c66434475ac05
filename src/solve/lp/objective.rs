//! The objective as a cost for each column.

use super::program::{Column, Program};
use crate::flat::Goal;

/// Costs to minimise. A flat model's objective is one variable, which hides the real costs from scaling and from
/// the simplex method, so it is replaced by the sum that defines it, and so are its subtotals.
pub fn costs(program: &Program, goal: Goal, is_replaceable: impl Fn(&Column) -> bool) -> Vec<f64> {
    let mut costs = vec![0.0; program.columns.len()];
    let (objective, sign) = match goal {
        Goal::Satisfy => return costs,
        Goal::Minimize(var) => (var.0 as usize, 1.0),
        Goal::Maximize(var) => (var.0 as usize, -1.0),
    };
    costs[objective] = sign;
    let mut rows_of = vec![Vec::new(); costs.len()];
    for (at, row) in program.rows.iter().enumerate() {
        row.terms.iter().for_each(|&(factor, column)| rows_of[column].push((factor, at)));
    }
    let mut is_used = vec![false; program.rows.len()];
    let mut pending = vec![objective];
    while let Some(column) = pending.pop() {
        let mut unused = rows_of[column].iter().filter(|&&(_, row)| !is_used[row]);
        let is_subtotal = unused.clone().nth(1).is_none();
        if !is_replaceable(&program.columns[column]) || (column != objective && !is_subtotal) {
            continue;
        }
        let Some(&(own_factor, row)) = unused.find(|&&(_, row)| program.rows[row].is_equation) else {
            continue;
        };
        is_used[row] = true;
        let multiplier = std::mem::take(&mut costs[column]) / own_factor;
        for &(factor, other) in program.rows[row].terms.iter().filter(|&&(_, other)| other != column) {
            costs[other] = subtract(costs[other], multiplier * factor);
            pending.extend((other != objective).then_some(other));
        }
    }
    costs
}

/// Exactly 0 where all that is left is rounding error.
pub fn subtract(minuend: f64, subtrahend: f64) -> f64 {
    let difference = minuend - subtrahend;
    if difference.abs() < 1e-13 * minuend.abs() { 0.0 } else { difference }
}
