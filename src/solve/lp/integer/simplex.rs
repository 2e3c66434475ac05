//! The dual simplex method with bounded variables, on a dense tableau. It works in floats, so all that it says is
//! advice. It is here because microlp does not give the multipliers from which `exact` makes a proof.

use super::Budget;
use crate::solve::interval::{Interval, UNBOUNDED};
use crate::solve::lp::objective::subtract;
use crate::solve::lp::program::{Program, Term};
use crate::solve::lp::scaling::{column_sizes, largest, power_of_two_near};

/// These four are in scaled units.
const PRIMAL_TOLERANCE: f64 = 1e-9;
const DUAL_TOLERANCE: f64 = 1e-11;
const SMALLEST_PIVOT: f64 = 1e-10;
/// Where a variable waits whose cost pushes it towards an infinite bound.
const FAR: f64 = 1e8;
/// For each row and column. Past it, the method is taken to be cycling.
const MOST_PIVOTS: usize = 20;
/// For each row. Rounding errors build up, so the tableau is then made anew.
const PIVOTS_BETWEEN_RESETS: usize = 200;

pub enum Relaxation {
    Optimal,
    /// With a multiplier for each row, under which their sum should be impossible.
    Infeasible(Vec<f64>),
    Unbounded,
    Stalled,
    OutOfBudget,
}

/// The variables are the program's columns, and after them the sum of each row.
pub struct Simplex {
    rows: Vec<Vec<Term>>,
    costs: Vec<f64>,
    /// These four are by variable. A true value is the scaled one times the scale.
    scales: Vec<f64>,
    lows: Vec<f64>,
    highs: Vec<f64>,
    values: Vec<f64>,
    /// Each row gives a basic variable as a sum over the nonbasic ones.
    tableau: Vec<Vec<f64>>,
    basic: Vec<usize>,
    /// The squared length of each row of the tableau, where it is known.
    norms: Vec<Option<f64>>,
    nonbasic: Vec<usize>,
    reduced_costs: Vec<f64>,
    pivots_since_reset: usize,
}

impl Simplex {
    pub fn new(program: &Program, costs: &[f64]) -> Simplex {
        let mut scales = column_sizes(program, |_| true);
        let mut costs: Vec<f64> = costs.iter().zip(&scales).map(|(cost, scale)| cost * scale).collect();
        let cost_scale = power_of_two_near(largest(costs.iter().copied()));
        costs.iter_mut().for_each(|cost| *cost /= cost_scale);
        let (mut lows, mut highs) = (vec![0.0; costs.len()], vec![0.0; costs.len()]);
        let mut rows = Vec::new();
        for row in &program.rows {
            let terms = row.terms.iter().map(|&(factor, column)| (factor * scales[column], column));
            let scale = power_of_two_near(largest(terms.clone().map(|(factor, _)| factor)));
            rows.push(terms.map(|(factor, column)| (factor / scale, column)).collect());
            scales.push(scale);
            lows.push(if row.is_equation { row.limit / scale } else { f64::NEG_INFINITY });
            highs.push(row.limit / scale);
        }
        let mut simplex = Simplex {
            values: vec![0.0; scales.len()],
            rows,
            costs,
            scales,
            lows,
            highs,
            tableau: Vec::new(),
            basic: Vec::new(),
            norms: Vec::new(),
            nonbasic: Vec::new(),
            reduced_costs: Vec::new(),
            pivots_since_reset: 0,
        };
        simplex.reset();
        simplex
    }

    /// Goes back to the basis of the rows' sums, which has no rounding errors.
    pub fn reset(&mut self) {
        let width = self.costs.len();
        self.tableau = vec![vec![0.0; width]; self.rows.len()];
        for (entries, row) in self.tableau.iter_mut().zip(&self.rows) {
            row.iter().for_each(|&(factor, column)| entries[column] = factor);
        }
        self.basic = (width..self.scales.len()).collect();
        self.norms = vec![None; self.rows.len()];
        self.nonbasic = (0..width).collect();
        self.reduced_costs.clone_from(&self.costs);
        self.pivots_since_reset = 0;
    }

    pub fn value(&self, column: usize) -> f64 {
        self.values[column] * self.scales[column]
    }

    /// Starts from the last basis.
    pub fn solve(&mut self, bounds: &[Interval], budget: &mut Budget) -> Relaxation {
        if self.pivots_since_reset > PIVOTS_BETWEEN_RESETS * self.rows.len() {
            self.reset();
        }
        let float = |end: i128| if end.abs() == UNBOUNDED { f64::INFINITY * end as f64 } else { end as f64 };
        for (column, range) in bounds.iter().enumerate() {
            self.lows[column] = float(range.low) / self.scales[column];
            self.highs[column] = float(range.high) / self.scales[column];
        }
        let was_far = self.place_variables(budget);
        match self.iterate(budget) {
            // Values that came in from afar have lost their last digits.
            Relaxation::Optimal | Relaxation::Infeasible(_) if was_far => {
                let is_far = self.place_variables(budget);
                match self.iterate(budget) {
                    Relaxation::Optimal if is_far => Relaxation::Unbounded,
                    relaxation => relaxation,
                }
            }
            relaxation => relaxation,
        }
    }

    /// The multipliers under which the rows' sum keeps a basic column from going further against `direction`.
    pub fn multipliers_bounding(&self, column: usize, direction: f64) -> Option<Vec<f64>> {
        self.basic.iter().position(|&basic| basic == column).map(|row| self.multipliers(row, direction))
    }

    fn iterate(&mut self, budget: &mut Budget) -> Relaxation {
        for _ in 0..MOST_PIVOTS * (self.scales.len() + 1) {
            let Some((row, target)) = self.leaving_row(budget) else { return Relaxation::Optimal };
            let direction = (target - self.values[self.basic[row]]).signum();
            let Some(position) = self.entering_position(row, direction) else {
                return Relaxation::Infeasible(self.multipliers(row, -direction));
            };
            self.pivot(row, position, target, budget);
            if budget.is_spent() {
                return Relaxation::OutOfBudget;
            }
        }
        Relaxation::Stalled
    }

    /// Puts each nonbasic variable at the bound that its cost favours. Says whether one of those is infinite.
    fn place_variables(&mut self, budget: &mut Budget) -> bool {
        let mut is_far = false;
        let mut nonzero = Vec::new();
        for (position, &variable) in self.nonbasic.iter().enumerate() {
            let (low, high, cost) = (self.lows[variable], self.highs[variable], self.reduced_costs[position]);
            let is_low = if cost == 0.0 { self.values[variable] < high } else { cost > 0.0 };
            let (favoured, other) = if is_low { (low, high) } else { (high, low) };
            let start = if other.is_finite() { other } else { 0.0 };
            self.values[variable] = if favoured.is_finite() {
                favoured
            } else if cost.abs() <= 100.0 * DUAL_TOLERANCE {
                self.reduced_costs[position] = 0.0;
                start
            } else {
                is_far = true;
                start + FAR.copysign(favoured)
            };
            nonzero.extend(Some((position, self.values[variable])).filter(|&(_, value)| value != 0.0));
        }
        for (entries, &variable) in self.tableau.iter().zip(&self.basic) {
            self.values[variable] = nonzero.iter().map(|&(position, value)| entries[position] * value).sum();
        }
        budget.charge(self.basic.len() * nonzero.len());
        is_far
    }

    /// By steepest edge, with the bound that the row's variable has passed.
    fn leaving_row(&mut self, budget: &mut Budget) -> Option<(usize, f64)> {
        let (mut best, mut best_score) = (None, 0.0);
        for (row, &variable) in self.basic.iter().enumerate() {
            let value = self.values[variable];
            let target = value.max(self.lows[variable]).min(self.highs[variable]);
            // All values are integers in the end, so a whole unit must never pass for an error.
            let tolerance = PRIMAL_TOLERANCE.min(0.01 / self.scales[variable]) + 1e-14 * value.abs();
            if (value - target).abs() > tolerance {
                let norm = *self.norms[row].get_or_insert_with(|| {
                    budget.charge(self.nonbasic.len());
                    self.tableau[row].iter().map(|entry| entry * entry).sum()
                });
                let score = (value - target).powi(2) / (1.0 + norm);
                if score > best_score {
                    (best, best_score) = (Some((row, target)), score);
                }
            }
        }
        best
    }

    /// Harris's ratio test: the largest pivot among those that move the row's variable at nearly the least cost.
    fn entering_position(&self, row: usize, direction: f64) -> Option<usize> {
        let mut candidates = Vec::new();
        let mut longest_step = f64::INFINITY;
        for (position, &entry) in self.tableau[row].iter().enumerate() {
            if entry.abs() < SMALLEST_PIVOT {
                continue;
            }
            let (variable, way) = (self.nonbasic[position], direction * entry.signum());
            let end = if way > 0.0 { self.highs[variable] } else { self.lows[variable] };
            let cost = self.reduced_costs[position] * way;
            if self.values[variable] != end && cost > -100.0 * DUAL_TOLERANCE {
                longest_step = longest_step.min((cost.max(0.0) + DUAL_TOLERANCE) / entry.abs());
                candidates.push((position, entry.abs(), cost));
            }
        }
        candidates
            .into_iter()
            .filter(|&(_, size, cost)| cost / size <= longest_step)
            .max_by(|(_, size, _), (_, other_size, _)| size.total_cmp(other_size))
            .map(|(position, ..)| position)
    }

    /// Swaps the row's variable, which stops at `target`, with the nonbasic one at `position`.
    fn pivot(&mut self, row: usize, position: usize, target: f64, budget: &mut Budget) {
        let (leaving, entering) = (self.basic[row], self.nonbasic[position]);
        let pivot = std::mem::replace(&mut self.tableau[row][position], -1.0);
        let step = (target - self.values[leaving]) / pivot;
        let mut pivot_row = Vec::new();
        for (at, entry) in self.tableau[row].iter_mut().enumerate().filter(|(_, entry)| **entry != 0.0) {
            *entry /= -pivot;
            pivot_row.push((at, *entry));
        }
        let substitute = |entries: &mut [f64]| {
            let factor = std::mem::take(&mut entries[position]);
            for &(at, entry) in &pivot_row {
                entries[at] = subtract(entries[at], -factor * entry);
            }
        };
        for (other, entries) in self.tableau.iter_mut().enumerate() {
            if other != row && entries[position] != 0.0 {
                self.values[self.basic[other]] += entries[position] * step;
                substitute(entries);
                self.norms[other] = None;
                budget.charge(pivot_row.len());
            }
        }
        substitute(&mut self.reduced_costs);
        self.values[entering] += step;
        self.values[leaving] = target;
        (self.basic[row], self.nonbasic[position], self.norms[row]) = (entering, leaving, None);
        self.pivots_since_reset += 1;
        budget.charge(4 * self.scales.len() + 100);
    }

    /// How a row of the tableau is made from the program's rows, times `sign`.
    fn multipliers(&self, row: usize, sign: f64) -> Vec<f64> {
        let mut multipliers = vec![0.0; self.rows.len()];
        let entries =
            self.nonbasic.iter().zip(&self.tableau[row]).map(|(&variable, entry)| (variable, -entry));
        for (variable, entry) in entries.chain([(self.basic[row], 1.0)]) {
            if let Some(at) = variable.checked_sub(self.costs.len()) {
                multipliers[at] = sign * entry * self.scales[self.basic[row]] / self.scales[variable];
            }
        }
        multipliers
    }
}
