//! Branch and bound for models of integers. Linear relaxations in floats guide it, but each solution is checked,
//! and each node is pruned, in integer arithmetic. No answer rests on a tolerance.

mod branching;
mod budget;
mod exact;
mod nodes;
mod presolve;
mod simplex;

use std::collections::BTreeSet;

pub use self::budget::Budget;

use self::branching::{Branch, Pseudocosts};
use self::exact::{ExactRow, Infeasible, WORKING_BOUND};
use self::nodes::{Node, OpenNodes};
use self::simplex::{Relaxation, Simplex};
use super::program::{Column, LARGEST_EXACT};
use super::{objective, translate};
use crate::flat::{Assigned, Constraint, Flat, Goal, Var};
use crate::solve::interval::{Interval, UNBOUNDED};
use crate::solve::{Outcome, Status, bounds};

/// Rows times columns: 32 MB of floats.
const LARGEST_TABLEAU: usize = 1 << 22;
/// The cost of a term in integer arithmetic, in the units of `Budget`.
const WORK_PER_TERM: usize = 20;
/// After so many nodes on which the relaxation was of no use, the numbers are beyond floats.
const MOST_FAILURES: u32 = 1000;

pub enum Progress {
    /// Better than all before it. The search goes on when it has been passed to `require_better_than`.
    Solution(Vec<Assigned>),
    /// There is no solution, or no better one.
    Complete(Outcome),
    OutOfBudget,
    GaveUp,
}

pub struct BranchAndBound<'a> {
    flat: &'a Flat,
    rows: Vec<ExactRow>,
    /// They hold for every solution that is still wanted.
    root: Vec<Interval>,
    objective: Option<Objective>,
    simplex: Simplex,
    pseudocosts: Pseudocosts,
    open: OpenNodes,
    /// The columns whose working bounds helped to prune a node.
    assumed: BTreeSet<usize>,
    work_per_node: usize,
    failures: u32,
    pub nodes: u64,
}

#[derive(Clone, Copy)]
struct Objective {
    var: Var,
    /// 1 to minimise, and -1 to maximise.
    sign: f64,
    stride: i128,
}

impl<'a> BranchAndBound<'a> {
    /// Refuses a model that has a global constraint, is too large, or has no exact linear form.
    /// `Complete` says that presolving has left no solution.
    pub fn new(flat: &'a Flat) -> Result<BranchAndBound<'a>, Status> {
        let refusal = || Status::Refused("branch and bound does not take this model".into());
        let fits = |rows: usize, columns: usize| rows.saturating_mul(columns) <= LARGEST_TABLEAU;
        let has_global =
            flat.constraints.iter().any(|constraint| matches!(constraint, Constraint::Call { .. }));
        if has_global || flat.has_floats() || !fits(flat.constraints.len(), flat.variables.len()) {
            return Err(refusal());
        }
        let mut program = translate::program(flat, false)?;
        if !program.is_exact() || !fits(program.rows.len(), program.columns.len()) {
            return Err(refusal());
        }
        let mut rows: Vec<ExactRow> = program.rows.iter().map(ExactRow::new).collect();
        let mut root: Vec<Interval> =
            program.columns.iter().map(exact_range).collect::<Option<_>>().ok_or_else(refusal)?;
        presolve::tighten(&mut rows, &mut root).map_err(|Infeasible| Status::Complete)?;
        program.rows = rows.iter().map(ExactRow::to_floats).collect();
        let objective =
            |var: Var, sign| Objective { var, sign, stride: presolve::stride(&rows, &root, var.0 as usize) };
        let (objective, costs) = match flat.goal {
            Goal::Minimize(var) => {
                (Some(objective(var, 1.0)), objective::costs(&program, flat.goal, |_| true))
            }
            Goal::Maximize(var) => {
                (Some(objective(var, -1.0)), objective::costs(&program, flat.goal, |_| true))
            }
            Goal::Satisfy => (None, arbitrary_costs(&program.columns)),
        };
        let mut open = OpenNodes::default();
        open.push(Node::default());
        Ok(BranchAndBound {
            flat,
            objective,
            simplex: Simplex::new(&program, &costs),
            pseudocosts: Pseudocosts::new(root.len()),
            open,
            assumed: BTreeSet::new(),
            work_per_node: WORK_PER_TERM
                * rows.iter().fold(root.len() + 50, |sum, row| sum + row.terms.len()),
            failures: 0,
            nodes: 0,
            rows,
            root,
        })
    }

    pub fn advance(&mut self, budget: &mut Budget) -> Progress {
        while !budget.is_spent() {
            if self.failures > MOST_FAILURES || self.open.is_full(self.root.len()) {
                return Progress::GaveUp;
            }
            let Some(node) = self.open.pop() else {
                let assumed_bounds =
                    self.assumed.iter().any(|&column| self.root[column].magnitude() > WORKING_BOUND);
                return Progress::Complete(Outcome { assumed_bounds, ..Status::Complete.into() });
            };
            self.nodes += 1;
            budget.charge(self.work_per_node);
            if let Ok(Some(progress)) = self.visit(node, budget) {
                return progress;
            }
        }
        Progress::OutOfBudget
    }

    /// Takes a solution from any solver.
    pub fn require_better_than(&mut self, solution: &[Assigned]) {
        let Some(Objective { var, sign, stride }) = self.objective else { return };
        let Assigned::Int(best) = solution[var.0 as usize] else { return };
        let better = match sign > 0.0 {
            true => Interval::new(-UNBOUNDED, i128::from(best) - stride),
            false => Interval::new(i128::from(best) + stride, UNBOUNDED),
        };
        self.root[var.0 as usize] = self.root[var.0 as usize].intersection(better);
        if self.root.iter().all(|range| range.is_finite()) {
            return;
        }
        match bounds::derive(self.flat, Some((var, better))) {
            Some(derived) => {
                self.root.iter_mut().zip(derived).for_each(|(old, new)| *old = old.intersection(new))
            }
            None => (self.open, self.assumed) = Default::default(),
        }
    }

    /// Prunes the node, or puts back nodes that hold all its solutions.
    fn visit(&mut self, mut node: Node, budget: &mut Budget) -> Result<Option<Progress>, Infeasible> {
        let mut bounds = self.propagated_bounds(&node)?;
        let mut relaxation = self.simplex.solve(&bounds, budget);
        if let Some((branch, estimate)) = node.branch.take().zip(self.estimate()) {
            self.pseudocosts.record(branch, estimate - node.estimate);
        }
        if self.has_failed(&relaxation, &mut bounds)? {
            self.simplex.reset();
            relaxation = self.simplex.solve(&bounds, budget);
            self.failures += u32::from(self.has_failed(&relaxation, &mut bounds)?);
        }
        let values: Vec<f64> = (bounds.iter().enumerate())
            .map(|(column, range)| self.simplex.value(column).max(range.low as f64).min(range.high as f64))
            .collect();
        let progress = match relaxation {
            Relaxation::OutOfBudget => Some(Progress::OutOfBudget),
            Relaxation::Unbounded => Some(Progress::GaveUp),
            _ if values.iter().any(|value| value.abs() >= LARGEST_EXACT) => Some(Progress::GaveUp),
            _ => None,
        };
        let fractional = self.pseudocosts.choose(&values, &bounds);
        let solution = || fractional.is_none().then(|| self.rounded_solution(&values)).flatten();
        if let Some(progress) = progress.or_else(|| solution().map(Progress::Solution)) {
            self.open.push_next(node);
            return Ok(Some(progress));
        }
        // With no fractional column, rounding errors hide the fault. A single point that is no solution is pruned.
        let column = fractional.or_else(|| fallback_column(&values, &bounds)).ok_or(Infeasible)?;
        self.failures += u32::from(values[column].fract() == 0.0);
        self.fix_by_reduced_costs(&mut bounds)?;
        self.split(&node, bounds, column, values[column]);
        Ok(None)
    }

    fn propagated_bounds(&self, node: &Node) -> Result<Vec<Interval>, Infeasible> {
        let mut bounds = self.root.clone();
        node.bounds.iter().for_each(|&(column, range)| bounds[column] = bounds[column].intersection(range));
        if bounds.iter().any(|range| range.is_empty()) {
            return Err(Infeasible);
        }
        self.rows.iter().try_for_each(|row| row.propagate(&mut bounds))?;
        Ok(bounds)
    }

    /// Whether the simplex method stalled, or claimed an infeasibility that its multipliers do not prove.
    fn has_failed(&mut self, relaxation: &Relaxation, bounds: &mut [Interval]) -> Result<bool, Infeasible> {
        let Relaxation::Infeasible(multipliers) = relaxation else {
            return Ok(matches!(relaxation, Relaxation::Stalled));
        };
        if let Some(sum) = exact::combine(&self.rows, multipliers, bounds) {
            self.assumed.extend(sum.assumed);
            sum.row.propagate(bounds)?;
        }
        Ok(true)
    }

    /// A column can move only so far before the objective is no better than the best.
    fn fix_by_reduced_costs(&self, bounds: &mut [Interval]) -> Result<(), Infeasible> {
        self.objective
            .and_then(|Objective { var, sign, .. }| self.simplex.multipliers_bounding(var.0 as usize, sign))
            .and_then(|multipliers| exact::combine(&self.rows, &multipliers, bounds))
            .filter(|sum| sum.assumed.is_empty())
            .map_or(Ok(()), |sum| sum.row.propagate(bounds))
    }

    fn estimate(&self) -> Option<f64> {
        self.objective.map(|Objective { var, sign, .. }| sign * self.simplex.value(var.0 as usize))
    }

    /// The values are within the bounds, so a solution is better than the best.
    fn rounded_solution(&self, values: &[f64]) -> Option<Vec<Assigned>> {
        let rounded =
            values[..self.flat.variables.len()].iter().map(|value| Assigned::Int(value.round() as i64));
        Some(rounded.collect::<Vec<_>>()).filter(|solution| self.flat.is_solved_by(solution))
    }

    /// Dives into the side that is nearer to the value.
    fn split(&mut self, parent: &Node, mut bounds: Vec<Interval>, column: usize, value: f64) {
        let range = bounds[column];
        let below = (value.floor() as i128).min(range.high - 1).max(range.low);
        let estimate = self.estimate().unwrap_or(parent.estimate + 1.0);
        let mut child = |is_up: bool| {
            bounds[column] =
                if is_up { Interval { low: below + 1, ..range } } else { Interval { high: below, ..range } };
            let narrowed = bounds.iter().copied().enumerate().filter(|&(at, range)| range != self.root[at]);
            let distance = ((below + i128::from(is_up)) as f64 - value).abs();
            let branch = Some(Branch { column, is_up, distance });
            Node { bounds: narrowed.collect(), estimate, branch, dive: parent.dive + 1 }
        };
        let is_up_nearer = value - below as f64 >= 0.5;
        let (near, far) = (child(is_up_nearer), child(!is_up_nearer));
        self.open.push(far);
        // Among wide integers, a dive can go on without end.
        if near.dive > 2 * self.root.len() { self.open.push(near) } else { self.open.push_next(near) }
    }
}

/// An end that a float may have rounded is dropped. `None` if the whole range lies out there.
fn exact_range(&Column { low, high, .. }: &Column) -> Option<Interval> {
    let end =
        |end: f64| if end.abs() < LARGEST_EXACT { end as i128 } else { end.signum() as i128 * UNBOUNDED };
    (low < LARGEST_EXACT && high > -LARGEST_EXACT).then(|| Interval::new(end(low), end(high)))
}

/// With no costs, all pivots would look alike, and the simplex method could cycle. Each pulls towards a bound.
fn arbitrary_costs(columns: &[Column]) -> Vec<f64> {
    let mut rng = fastrand::Rng::with_seed(0);
    let direction = |column: &Column| match (column.low > -LARGEST_EXACT, column.high < LARGEST_EXACT) {
        (true, _) => 1.0,
        (false, true) => -1.0,
        (false, false) => 0.0,
    };
    columns.iter().map(|column| direction(column) * (1.0 + rng.f64())).collect()
}

/// The narrowest that is not fixed. One that is off an integer by however little goes first, as under a big-M.
fn fallback_column(values: &[f64], bounds: &[Interval]) -> Option<usize> {
    (0..bounds.len())
        .filter(|&column| bounds[column].width() > 0)
        .min_by_key(|&column| (values[column].fract() == 0.0, bounds[column].width()))
}
