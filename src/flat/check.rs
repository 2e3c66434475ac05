//! Whether an assignment solves a flat model. It shares no reasoning with the solvers that it checks.

use super::{Assigned, Constraint, Domain, Flat, Function, Global, Literal, Operand, Relation, Var, When};

/// A solver's floats meet their constraints only to about this share of their size.
pub const FLOAT_TOLERANCE: f64 = 1e-6;

impl Flat {
    /// A call of an unknown predicate never holds.
    pub fn is_solved_by(&self, values: &[Assigned]) -> bool {
        values.len() == self.variables.len()
            && self.variables.iter().zip(values).all(|(domain, &value)| admits(domain, value))
            && self.constraints.iter().all(|constraint| Values(values).satisfy(constraint) == Some(true))
    }
}

fn admits(domain: &Domain, value: Assigned) -> bool {
    match (domain, value) {
        (Domain::Bool, Assigned::Int(value)) => value == 0 || value == 1,
        (Domain::Int(set), Assigned::Int(value)) => set.contains(value),
        (Domain::Float(low, high), Assigned::Float(value)) => (*low..=*high).contains(&value),
        _ => false,
    }
}

/// Its methods give `None` on an overflow, an undefined value, or a float where an integer must stand.
struct Values<'a>(&'a [Assigned]);

impl Values<'_> {
    fn int(&self, var: Var) -> Option<i128> {
        if let Assigned::Int(value) = self.0[var.0 as usize] { Some(value.into()) } else { None }
    }

    fn float(&self, var: Var) -> f64 {
        match self.0[var.0 as usize] {
            Assigned::Int(value) => value as f64,
            Assigned::Float(value) => value,
        }
    }

    fn operand(&self, operand: Operand) -> Option<i128> {
        match operand {
            Operand::Const(value) => Some(value.into()),
            Operand::Var(var) => self.int(var),
        }
    }

    fn operands(&self, operands: &[Operand]) -> Option<Vec<i128>> {
        operands.iter().map(|&operand| self.operand(operand)).collect()
    }

    fn is_true(&self, literal: Literal) -> bool {
        self.int(literal.var) == Some(literal.is_positive.into())
    }

    /// Within the tolerance, a float constraint can both hold and fail.
    fn agree(&self, when: When, holds: bool, fails: bool) -> bool {
        match when {
            When::Always => holds,
            When::If(literal) | When::Iff(literal) if self.is_true(literal) => holds,
            When::If(_) => true,
            When::Iff(_) => fails,
        }
    }

    fn satisfy(&self, constraint: &Constraint) -> Option<bool> {
        Some(match constraint {
            Constraint::Clause(literals) => literals.iter().any(|&literal| self.is_true(literal)),
            Constraint::Linear { terms, relation, constant, when } => {
                let mut excess = -i128::from(*constant);
                for &(coefficient, var) in terms {
                    excess = excess.checked_add(i128::from(coefficient) * self.int(var)?)?;
                }
                let holds = match relation {
                    Relation::Le => excess <= 0,
                    Relation::Lt => excess < 0,
                    Relation::Eq => excess == 0,
                    Relation::Ne => excess != 0,
                };
                self.agree(*when, holds, !holds)
            }
            Constraint::FloatLinear { terms, relation, constant, when } => {
                let products = terms.iter().map(|&(coefficient, var)| coefficient * self.float(var));
                let leeway = FLOAT_TOLERANCE * products.clone().map(f64::abs).fold(1.0, f64::max);
                let excess = products.sum::<f64>() - constant;
                let (holds, fails) = match relation {
                    Relation::Le => (excess <= leeway, excess > 0.0),
                    Relation::Lt => (excess < 0.0, excess >= -leeway),
                    Relation::Eq => (excess.abs() <= leeway, excess != 0.0),
                    Relation::Ne => (excess != 0.0, excess.abs() <= leeway),
                };
                self.agree(*when, holds, fails)
            }
            Constraint::Member { var, set, when } => {
                let holds = set.contains(self.int(*var)?.try_into().ok()?);
                self.agree(*when, holds, !holds)
            }
            Constraint::Defines { result, function } => self.int(*result)? == self.apply(function)?,
            Constraint::Call { name, arguments } => {
                self.satisfy_global(&Global::from_call(name, arguments)?)?
            }
        })
    }

    fn apply(&self, function: &Function) -> Option<i128> {
        match function {
            Function::Times(a, b) => Some(self.operand(*a)? * self.operand(*b)?),
            Function::Div(a, b) => self.operand(*a)?.checked_div(self.operand(*b)?),
            Function::Mod(a, b) => self.operand(*a)?.checked_rem(self.operand(*b)?),
            Function::Pow(base, exponent) => {
                let exponent = self.operand(*exponent)?;
                // Past 128, only 0, 1 and -1 have a power, and only the parity counts.
                self.operand(*base)?.checked_pow(exponent.min(128 + exponent % 2).try_into().ok()?)
            }
            Function::Abs(var) => Some(self.int(*var)?.abs()),
            Function::Min(operands) => self.operands(operands)?.into_iter().min(),
            Function::Max(operands) => self.operands(operands)?.into_iter().max(),
            Function::Element { index, first, array } => {
                self.operand(*array.get(usize::try_from(self.int(*index)? - i128::from(*first)).ok()?)?)
            }
        }
    }

    fn satisfy_global(&self, global: &Global) -> Option<bool> {
        Some(match global {
            Global::AllDifferent(operands) => {
                let mut values = self.operands(operands)?;
                values.sort_unstable();
                values.is_sorted_by(|a, b| a < b)
            }
            Global::Cumulative { starts, durations, demands, capacity } => {
                peak(&self.operands(starts)?, self.operands(durations)?, self.operands(demands)?)
                    <= self.operand(*capacity)?
            }
            Global::Disjunctive { starts, durations, present } => {
                peak(
                    &self.operands(starts)?,
                    durations.iter().map(|&it| it.into()).collect(),
                    self.operands(present)?,
                ) <= 1
            }
            Global::Table { columns, rows } => {
                let values = self.operands(columns)?;
                rows.chunks(values.len()).any(|row| row.iter().zip(&values).all(|(&a, &b)| b == a.into()))
            }
        })
    }
}

/// The greatest demand at any one time.
fn peak(starts: &[i128], durations: Vec<i128>, demands: Vec<i128>) -> i128 {
    let mut changes = Vec::new();
    for ((&start, duration), demand) in starts.iter().zip(durations).zip(demands) {
        if duration > 0 && demand > 0 {
            changes.extend([(start, demand), (start + duration, -demand)]);
        }
    }
    changes.sort_unstable();
    changes.iter().fold((0, 0), |(load, peak), change| (load + change.1, peak.max(load + change.1))).1
}
