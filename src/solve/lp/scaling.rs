//! Scale factors that bring a program's numbers near 1, since a simplex method's tolerances are absolute.
//! Each is a power of two, so that scaling rounds nothing.

use super::program::{Column, Program};

const SWEEPS: usize = 20;

/// The likely size of each column's values, by geometric scaling against the rows' limits. A column that is not
/// scalable has the size 1.
pub fn column_sizes(program: &Program, is_scalable: impl Fn(&Column) -> bool) -> Vec<f64> {
    let mut exponents = vec![0.0; program.columns.len()];
    for _ in 0..SWEEPS {
        let mut estimates = vec![Mean::default(); exponents.len()];
        for row in &program.rows {
            let terms = row.terms.iter().map(|&(factor, column)| (factor.abs().log2(), column));
            let mut size = Mean::default();
            terms.clone().for_each(|(factor, column)| size.add(factor + exponents[column]));
            size.add(row.limit.abs().log2());
            terms.for_each(|(factor, column)| estimates[column].add(size.value() - factor));
        }
        for ((exponent, estimate), column) in exponents.iter_mut().zip(estimates).zip(&program.columns) {
            let largest = column.low.abs().max(column.high.abs());
            if is_scalable(column) && largest > 0.0 {
                *exponent = estimate.value().min(largest.log2());
            }
        }
    }
    exponents.into_iter().map(|exponent| power_of_two_near(exponent.exp2())).collect()
}

/// 1 for 0, and for what is not finite.
pub fn power_of_two_near(size: f64) -> f64 {
    if size.is_normal() { size.abs().log2().round().clamp(-500.0, 500.0).exp2() } else { 1.0 }
}

pub fn largest(numbers: impl IntoIterator<Item = f64>) -> f64 {
    numbers.into_iter().map(f64::abs).fold(0.0, f64::max)
}

/// Of the finite numbers added, or else 0.
#[derive(Clone, Copy, Default)]
struct Mean {
    sum: f64,
    count: u32,
}

impl Mean {
    fn add(&mut self, number: f64) {
        if number.is_finite() {
            self.sum += number;
            self.count += 1;
        }
    }

    fn value(self) -> f64 {
        self.sum / f64::from(self.count.max(1))
    }
}
