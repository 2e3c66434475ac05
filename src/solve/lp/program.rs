//! A mixed integer program, and conditional constraints as its rows.

use crate::flat::Relation;
use crate::solve::{Status, too_large};

/// `a < b` between floats is solved as `a <= b - MARGIN`.
const MARGIN: f64 = 1e-6;
/// As a share of `b`.
const WIDE_MARGIN: f64 = 1e-3;
/// A conditional row needs bounds. Wider ones would drown its tolerance.
pub const WORKING_BOUND: f64 = 1e6;
/// 2^52. Integers below it, and the sum of two, are exact as floats.
pub const LARGEST_EXACT: f64 = (1u64 << 52) as f64;
const MOST_SWEEPS: usize = 20;

#[derive(Clone, Copy)]
pub struct Column {
    pub low: f64,
    pub high: f64,
    pub is_integer: bool,
}

/// A factor and a position in `Program::columns`.
pub type Term = (f64, usize);

/// `terms <= limit`, or `terms = limit`. No column stands twice.
#[derive(Clone)]
pub struct Row {
    pub terms: Vec<Term>,
    pub is_equation: bool,
    pub limit: f64,
}

/// A 0/1 column, and the value at which a constraint holds.
#[derive(Clone, Copy)]
pub struct Switch {
    pub column: usize,
    pub is_positive: bool,
}

impl Switch {
    pub fn negated(self) -> Switch {
        Switch { is_positive: !self.is_positive, ..self }
    }
}

#[derive(Clone, Default)]
pub struct Program {
    pub columns: Vec<Column>,
    pub rows: Vec<Row>,
    pub wide_margin: bool,
    /// A margin may have cut off solutions.
    pub has_margin: bool,
    /// Some column was cut to `WORKING_BOUND`, which is too narrow to claim anything by.
    pub has_working_bounds: bool,
    /// Of the numbers that went into the rows.
    largest_number: f64,
}

impl Program {
    pub fn new(wide_margin: bool) -> Program {
        Program { wide_margin, ..Program::default() }
    }

    /// For a model of integers: whether no number was rounded, and no solution cut off.
    pub fn is_exact(&self) -> bool {
        self.largest_number < LARGEST_EXACT && !self.has_margin && !self.has_working_bounds
    }

    pub fn note_number(&mut self, number: f64) {
        self.largest_number = self.largest_number.max(number.abs());
    }

    pub fn new_integer(&mut self, low: f64, high: f64) -> usize {
        self.columns.push(Column { low, high, is_integer: true });
        self.columns.len() - 1
    }

    pub fn new_switch(&mut self) -> Switch {
        Switch { column: self.new_integer(0.0, 1.0), is_positive: true }
    }

    pub fn any_of(&mut self, switches: impl IntoIterator<Item = Switch>) {
        let terms: Vec<Term> = switches
            .into_iter()
            .map(|switch| (if switch.is_positive { -1.0 } else { 1.0 }, switch.column))
            .collect();
        let negatives = terms.iter().filter(|term| term.0 > 0.0).count();
        self.add_row(terms, false, negatives as f64 - 1.0);
    }

    /// `condition -> terms relation limit`.
    pub fn require(
        &mut self,
        terms: &[Term],
        relation: Relation,
        limit: f64,
        condition: Option<Switch>,
    ) -> Result<(), Status> {
        self.note_number(limit);
        match (relation, condition) {
            (Relation::Le, None) => self.add_row(terms.to_vec(), false, limit),
            (Relation::Eq, None) => self.add_row(terms.to_vec(), true, limit),
            (Relation::Le, Some(switch)) => self.add_switched_row(terms, limit, switch)?,
            (Relation::Eq, Some(_)) => {
                self.require(terms, Relation::Le, limit, condition)?;
                self.require(&negated(terms), Relation::Le, -limit, condition)?;
            }
            (Relation::Lt, _) => {
                let is_integer =
                    terms.iter().all(|term| term.0.fract() == 0.0 && self.columns[term.1].is_integer);
                self.has_margin |= !is_integer;
                let margin = if self.wide_margin { WIDE_MARGIN * limit.abs().max(1.0) } else { MARGIN };
                let below = if is_integer { limit.ceil() - 1.0 } else { limit - margin };
                self.require(terms, Relation::Le, below, condition)?;
            }
            (Relation::Ne, _) => {
                let (below, above) = (self.new_switch(), self.new_switch());
                self.any_of([below, above].into_iter().chain(condition.map(Switch::negated)));
                self.require(terms, Relation::Lt, limit, Some(below))?;
                self.require(&negated(terms), Relation::Lt, -limit, Some(above))?;
            }
        }
        Ok(())
    }

    /// `condition -> not (terms relation limit)`.
    pub fn forbid(
        &mut self,
        terms: &[Term],
        relation: Relation,
        limit: f64,
        condition: Switch,
    ) -> Result<(), Status> {
        match relation {
            Relation::Le => self.require(&negated(terms), Relation::Lt, -limit, Some(condition)),
            Relation::Lt => self.require(&negated(terms), Relation::Le, -limit, Some(condition)),
            Relation::Eq => self.require(terms, Relation::Ne, limit, Some(condition)),
            Relation::Ne => self.require(terms, Relation::Eq, limit, Some(condition)),
        }
    }

    /// Gives infinite ends the bounds that the rows so far imply, since a conditional row needs them.
    pub fn derive_bounds(&mut self) {
        for _ in 0..MOST_SWEEPS {
            let mut has_changed = false;
            for row in &self.rows {
                has_changed |= bound_open_ends(&mut self.columns, &row.terms, row.limit);
                if row.is_equation {
                    has_changed |= bound_open_ends(&mut self.columns, &negated(&row.terms), -row.limit);
                }
            }
            if !has_changed {
                break;
            }
        }
    }

    /// Big-M: when the switch is off, the row allows as much as the terms can ever be.
    fn add_switched_row(&mut self, terms: &[Term], limit: f64, switch: Switch) -> Result<(), Status> {
        let Column { low, high, .. } = self.columns[switch.column];
        if low == high {
            let is_on = (low == 1.0) == switch.is_positive;
            return if is_on { self.require(terms, Relation::Le, limit, None) } else { Ok(()) };
        }
        for &(factor, column) in terms {
            let Column { low, high, .. } = &mut self.columns[column];
            self.has_working_bounds |= if factor > 0.0 { high.is_infinite() } else { low.is_infinite() };
            match factor > 0.0 {
                true if high.is_infinite() => *high = low.max(0.0) + WORKING_BOUND,
                false if low.is_infinite() => *low = high.min(0.0) - WORKING_BOUND,
                _ => {}
            }
        }
        let greatest: Vec<f64> = negated(terms).iter().map(|&term| -least(&self.columns, term)).collect();
        self.note_number(greatest.iter().map(|product| product.abs()).sum());
        terms.iter().for_each(|&(factor, _)| self.note_number(factor));
        let excess = greatest.iter().sum::<f64>() - limit;
        if !excess.is_finite() {
            return Err(too_large());
        }
        if excess > 0.0 {
            let (factor, limit) =
                if switch.is_positive { (excess, limit + excess) } else { (-excess, limit) };
            self.add_row([terms, &[(factor, switch.column)]].concat(), false, limit);
        }
        Ok(())
    }

    fn add_row(&mut self, mut terms: Vec<Term>, is_equation: bool, limit: f64) {
        self.note_number(terms.iter().map(|(factor, _)| factor.abs()).sum());
        self.note_number(limit);
        terms.sort_by_key(|term| term.1);
        terms.dedup_by(|later, kept| {
            kept.0 += if later.1 == kept.1 { later.0 } else { 0.0 };
            later.1 == kept.1
        });
        terms.retain(|term| term.0 != 0.0);
        self.rows.push(Row { terms, is_equation, limit });
    }
}

fn negated(terms: &[Term]) -> Vec<Term> {
    terms.iter().map(|&(factor, column)| (-factor, column)).collect()
}

fn least(columns: &[Column], (factor, column): Term) -> f64 {
    factor * if factor > 0.0 { columns[column].low } else { columns[column].high }
}

/// Under `terms <= limit`. Says whether a bound was found.
fn bound_open_ends(columns: &mut [Column], terms: &[Term], limit: f64) -> bool {
    let leasts: Vec<f64> = terms.iter().map(|&term| least(columns, term)).collect();
    let unbounded = leasts.iter().filter(|least| least.is_infinite()).count();
    let slack = limit - leasts.iter().filter(|least| least.is_finite()).sum::<f64>();
    let mut has_changed = false;
    for (&(factor, column), least) in terms.iter().zip(leasts) {
        let most = match (least.is_finite(), unbounded) {
            (true, 0) => slack + least,
            (false, 1) => slack,
            _ => continue,
        };
        // Loose on purpose, so that rounding cuts off nothing.
        let bound = ((most + MARGIN * most.abs()) / factor.abs()).ceil() + 1.0;
        let column = &mut columns[column];
        if factor > 0.0 && column.high.is_infinite() {
            (column.high, has_changed) = (bound.max(column.low), true);
        } else if factor < 0.0 && column.low.is_infinite() {
            (column.low, has_changed) = ((-bound).min(column.high), true);
        }
    }
    has_changed
}
