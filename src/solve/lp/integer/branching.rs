//! Which column to branch on, by pseudocosts: how much its branches have worsened the objective so far.

use crate::solve::interval::Interval;

const INTEGER_TOLERANCE: f64 = 1e-6;

/// One side of a split, to learn from once its relaxation is solved.
#[derive(Clone, Copy)]
pub struct Branch {
    pub column: usize,
    pub is_up: bool,
    /// From the parent's value to the new bound.
    pub distance: f64,
}

#[derive(Clone, Copy, Default)]
struct Pseudocost {
    total: f64,
    count: f64,
}

/// By column, down and then up.
pub struct Pseudocosts(Vec<[Pseudocost; 2]>);

impl Pseudocosts {
    pub fn new(columns: usize) -> Pseudocosts {
        Pseudocosts(vec![Default::default(); columns])
    }

    pub fn record(&mut self, branch: Branch, loss: f64) {
        let pseudocost = &mut self.0[branch.column][usize::from(branch.is_up)];
        pseudocost.total += loss.max(0.0) / branch.distance.max(INTEGER_TOLERANCE);
        pseudocost.count += 1.0;
    }

    /// `None` if all values are integers. A column that was never tried goes first, and narrow ones before wide.
    pub fn choose(&self, values: &[f64], bounds: &[Interval]) -> Option<usize> {
        let score = |column: usize| {
            let fraction = values[column] - values[column].floor();
            let loss = |Pseudocost { total, count }, distance: f64| match count > 0.0 {
                true => (total / count).max(1e-6) * distance,
                false => 1e30 * distance / bounds[column].width().min(1 << 30) as f64,
            };
            let [down, up] = self.0[column];
            loss(down, fraction) * loss(up, 1.0 - fraction)
        };
        (0..values.len())
            .filter(|&column| (values[column] - values[column].round()).abs() > INTEGER_TOLERANCE)
            .map(|column| (score(column), column))
            .max_by(|(score, _), (other, _)| score.total_cmp(other))
            .map(|(_, column)| column)
    }
}
