//! Bounds that the constraints imply, found before any are assumed.

use super::interval::{Interval, UNBOUNDED, divide_down};
use crate::flat::{Constraint, Domain, Flat, Function, Global, Literal, Operand, Relation, Var, When};

/// Constraints on a variable wider than this are visited until nothing changes. The rest are left to the solver.
const WIDE: i128 = 1 << 24;
/// Bounds can creep for ever, as under `x < y /\ y < x`.
const MOST_SWEEPS: usize = 60;

/// An interval for each variable that holds its value in every solution, or `None` if there is no solution.
/// With `given`, only the solutions count in which that variable lies in that interval.
pub fn derive(flat: &Flat, given: Option<(Var, Interval)>) -> Option<Vec<Interval>> {
    let declared = flat.variables.iter().map(|domain| match domain {
        Domain::Bool => Interval::new(0, 1),
        Domain::Int(set) => Interval::of_set(set),
        Domain::Float(..) => Interval::ALL,
    });
    let mut bounds = Bounds { of: declared.collect(), has_changed: false, has_met_wide: false };
    given.map_or(Some(()), |(var, range)| bounds.narrow(var, range))?;
    let mut open: Vec<&Constraint> = flat.constraints.iter().collect();
    for _ in 0..MOST_SWEEPS {
        let mut still_open = Vec::new();
        for constraint in open {
            bounds.has_met_wide = false;
            bounds.apply(constraint)?;
            if bounds.has_met_wide
                || matches!(constraint, Constraint::Clause(literals) if literals.len() <= 2)
            {
                still_open.push(constraint);
            }
        }
        if !std::mem::take(&mut bounds.has_changed) || bounds.of.iter().all(|range| range.width() <= WIDE) {
            break;
        }
        // Turning round lets bounds run both ways along a chain of definitions.
        still_open.reverse();
        open = still_open;
    }
    Some(bounds.of)
}

/// Its methods give `None` once a variable has no value left.
struct Bounds {
    of: Vec<Interval>,
    has_changed: bool,
    has_met_wide: bool,
}

impl Bounds {
    fn var(&mut self, var: Var) -> Interval {
        let range = self.of[var.0 as usize];
        self.has_met_wide |= range.width() > WIDE;
        range
    }

    fn operand(&mut self, operand: Operand) -> Interval {
        match operand {
            Operand::Const(value) => Interval::point(value.into()),
            Operand::Var(var) => self.var(var),
        }
    }

    fn narrow(&mut self, var: Var, range: Interval) -> Option<()> {
        let old = self.var(var);
        let new = old.intersection(range);
        self.has_changed |= new != old;
        self.of[var.0 as usize] = new;
        (!new.is_empty()).then_some(())
    }

    fn narrow_operand(&mut self, operand: Operand, range: Interval) -> Option<()> {
        if let Operand::Var(var) = operand { self.narrow(var, range) } else { Some(()) }
    }

    fn truth(&self, literal: Literal) -> Option<bool> {
        let range = self.of[literal.var.0 as usize];
        (range.low == range.high).then_some((range.low == 1) == literal.is_positive)
    }

    /// Whether the constraint must hold, or must fail.
    fn required(&self, when: When) -> Option<bool> {
        match when {
            When::Always => Some(true),
            When::If(literal) => self.truth(literal).filter(|&is_true| is_true),
            When::Iff(literal) => self.truth(literal),
        }
    }

    fn apply(&mut self, constraint: &Constraint) -> Option<()> {
        match constraint {
            Constraint::Clause(literals) => {
                let mut open = literals.iter().filter(|&&literal| self.truth(literal) != Some(false));
                if let (only, None) = (open.next()?, open.next()) {
                    self.narrow(only.var, Interval::point(only.is_positive.into()))?;
                }
            }
            Constraint::Linear { terms, relation, constant, when } => {
                self.has_met_wide = terms.iter().any(|term| self.of[term.1.0 as usize].width() > WIDE);
                let constant = i128::from(*constant);
                match (relation, self.required(*when)) {
                    (Relation::Le, Some(true)) => self.at_most(terms, 1, constant)?,
                    (Relation::Le, Some(false)) => self.at_most(terms, -1, -constant - 1)?,
                    (Relation::Eq, Some(true)) | (Relation::Ne, Some(false)) => {
                        self.at_most(terms, 1, constant)?;
                        self.at_most(terms, -1, -constant)?;
                    }
                    _ => {}
                }
            }
            Constraint::Member { var, set, when } => {
                let range = self.var(*var).to_set();
                match self.required(*when) {
                    Some(true) => self.narrow(*var, Interval::of_set(set))?,
                    Some(false) if self.var(*var).is_finite() => {
                        self.narrow(*var, Interval::of_set(&range.difference(set)))?;
                    }
                    _ => {}
                }
            }
            Constraint::Defines { result, function } => self.define(*result, function)?,
            Constraint::Call { name, arguments } if name == "mznlint_table" => {
                if let Some(Global::Table { columns, rows }) = Global::from_call(name, arguments) {
                    for (at, &column) in columns.iter().enumerate() {
                        let values = rows.chunks(columns.len()).map(|row| Interval::point(row[at].into()));
                        self.narrow_operand(column, values.reduce(Interval::hull)?)?;
                    }
                }
            }
            Constraint::Call { .. } | Constraint::FloatLinear { .. } => {}
        }
        Some(())
    }

    /// `sign * terms <= limit`.
    fn at_most(&mut self, terms: &[(i64, Var)], sign: i128, limit: i128) -> Option<()> {
        let least = |bounds: &Bounds, (coefficient, var): (i64, Var)| {
            let (coefficient, range) = (sign * i128::from(coefficient), bounds.of[var.0 as usize]);
            let end = if coefficient > 0 { range.low } else { range.high };
            (end.abs() != UNBOUNDED).then(|| coefficient * end)
        };
        let (mut slack, mut unbounded) = (limit, 0);
        for &term in terms {
            match least(self, term).map(|least| slack.checked_sub(least)) {
                Some(Some(rest)) if rest.unsigned_abs() < 1 << 126 => slack = rest,
                Some(_) => return Some(()),
                None => unbounded += 1,
            }
        }
        for &term in terms {
            let most = match (least(self, term), unbounded) {
                (Some(least), 0) => slack + least,
                (None, 1) => slack,
                _ => continue,
            };
            let coefficient = sign * i128::from(term.0);
            let end = divide_down(most, coefficient.abs());
            let (low, high) = if coefficient > 0 { (-UNBOUNDED, end) } else { (-end, UNBOUNDED) };
            self.narrow(term.1, Interval::new(low, high))?;
        }
        Some(())
    }

    fn define(&mut self, result: Var, function: &Function) -> Option<()> {
        let image = self.image(function)?;
        self.narrow(result, image)?;
        let range = self.var(result);
        match function {
            Function::Times(a, b) if a == b => self.narrow_operand(*a, range.bases(2)),
            Function::Times(a, b) => [(*a, *b), (*b, *a)].into_iter().try_for_each(|(factor, other)| {
                let other = self.operand(other);
                let is_free = other.contains(0) && range.contains(0);
                self.narrow_operand(factor, if is_free { Interval::ALL } else { range.divided_by(other) })
            }),
            Function::Div(a, b) => {
                let divisor = self.operand(*b);
                self.narrow_operand(*a, range.times(divisor).minus(Interval::ALL.remainder(divisor)))
            }
            Function::Pow(base, exponent) => match self.operand(*exponent).low {
                least @ 1.. => self.narrow_operand(*base, range.bases(least)),
                _ => Some(()),
            },
            Function::Abs(var) => self.narrow(*var, Interval::new(-range.high, range.high)),
            Function::Min(operands) => {
                operands.iter().try_for_each(|&x| self.narrow_operand(x, Interval::new(range.low, UNBOUNDED)))
            }
            Function::Max(operands) => operands
                .iter()
                .try_for_each(|&x| self.narrow_operand(x, Interval::new(-UNBOUNDED, range.high))),
            Function::Mod(..) | Function::Element { .. } => Some(()),
        }
    }

    fn image(&mut self, function: &Function) -> Option<Interval> {
        let mut fold = |operands: &[Operand], pick: fn(i128, i128) -> i128| {
            let ranges = operands.iter().map(|&operand| self.operand(operand));
            ranges.reduce(|a, b| Interval::new(pick(a.low, b.low), pick(a.high, b.high)))
        };
        Some(match function {
            Function::Min(operands) => fold(operands, i128::min)?,
            Function::Max(operands) => fold(operands, i128::max)?,
            Function::Times(a, b) if a == b => self.operand(*a).power(Interval::point(2)),
            Function::Times(a, b) => self.operand(*a).times(self.operand(*b)),
            Function::Div(a, b) => self.operand(*a).divided_by(self.operand(*b)),
            Function::Mod(a, b) => self.operand(*a).remainder(self.operand(*b)),
            Function::Pow(a, b) => self.operand(*a).power(self.operand(*b)),
            Function::Abs(var) => self.var(*var).abs(),
            Function::Element { array, .. } => {
                array.iter().map(|&x| self.operand(x)).reduce(Interval::hull)?
            }
        })
    }
}
