//! Matches a call's arguments against the units of a signature, changing nothing.

use super::agreement::{Conflict, Members, fit, meet};
use super::algebra::{Base, Unit};
use super::graph::Graph;
use super::measure::{Amount, Measure, Number, Place};
use crate::syntax::Symbol;

/// What a signature says of one parameter or of the result.
#[derive(Clone)]
pub enum Pattern {
    Anything,
    /// `$T`, which carries the whole measure through, coordinates and fields included.
    Carried(Symbol),
    /// A unit that may hold variables. Its place is `Unknown` where it may be a coordinate or not.
    Number(Number),
    /// `@$$E`, with the enums that it may count in this call.
    Count(Vec<Symbol>),
    /// A tuple or a record with units on its fields.
    Fields(Measure),
}

pub struct Parameter {
    pub pattern: Pattern,
    pub is_float: bool,
}

/// What the variables stand for, each with the argument that first said so.
#[derive(Default)]
pub struct Bindings(Vec<(Symbol, Measure, usize)>);

pub struct Failure {
    pub conflict: Conflict,
    pub argument: usize,
    /// The earlier argument that it disagrees with, if it is not the signature itself.
    pub other: Option<usize>,
    pub wanted: Number,
}

impl Pattern {
    /// The variable that is the whole unit.
    fn variable(&self) -> Option<Symbol> {
        match self {
            Pattern::Carried(name) => Some(*name),
            Pattern::Number(number) if let Some(Base::Variable(name)) = number.unit()?.as_base() => {
                Some(name)
            }
            _ => None,
        }
    }
}

impl Bindings {
    pub fn new(graph: &Graph, parameters: &[Parameter], arguments: &[Measure]) -> Result<Bindings, Failure> {
        let mut bindings = Bindings::default();
        let pairs = || parameters.iter().zip(arguments).enumerate();
        for (at, (parameter, argument)) in pairs() {
            if let Some(name) = parameter.pattern.variable() {
                // Where the signature states the place, only the unit is shared.
                let states_place =
                    matches!(&parameter.pattern, Pattern::Number(it) if it.place != Place::Unknown);
                let shared = if states_place {
                    Measure::Number(Number { place: Place::Unknown, ..argument.number() })
                } else {
                    argument.clone()
                };
                bindings.share(graph, name, shared, at)?;
            }
        }
        for (at, (parameter, argument)) in pairs() {
            if let (Pattern::Number(pattern), Some(given)) = (&parameter.pattern, argument.number().unit()) {
                bindings.solve(pattern, given, at);
            }
        }
        for (at, (parameter, argument)) in pairs() {
            let wanted = bindings.apply(&parameter.pattern).number();
            if let Err(conflict) = fit(graph, &argument.number(), &wanted, parameter.is_float) {
                return Err(Failure { conflict, argument: at, other: None, wanted });
            }
        }
        Ok(bindings)
    }

    fn share(&mut self, graph: &Graph, name: Symbol, measure: Measure, at: usize) -> Result<(), Failure> {
        let Some((_, earlier, first)) = self.0.iter_mut().find(|it| it.0 == name) else {
            self.0.push((name, measure, at));
            return Ok(());
        };
        match (&*earlier, &measure) {
            (Measure::Number(a), Measure::Number(b)) => {
                let failure =
                    |conflict| Failure { conflict, argument: at, other: Some(*first), wanted: a.clone() };
                let common = meet(graph, a, b, Members::Pooled).map_err(failure)?;
                *first = if a.unit().is_some() { *first } else { at };
                *earlier = Measure::Number(common);
            }
            (Measure::Number(_), Measure::Fields(_)) => *earlier = measure,
            _ => {}
        }
        Ok(())
    }

    fn get(&self, name: Symbol) -> Option<&Measure> {
        self.0.iter().find(|it| it.0 == name).map(|it| &it.1)
    }

    fn unit_of(&self, name: Symbol) -> Option<Unit> {
        self.get(name)?.number().unit().cloned()
    }

    /// The unit with its known variables put in, and the others.
    fn substituted(&self, unit: &Unit) -> Option<(Unit, Vec<(Symbol, i64)>)> {
        let (mut known, mut open) = (Unit::from_powers(unit.scale, []), Vec::new());
        for &(base, exponent) in unit.powers() {
            let value = match base {
                Base::Variable(name) => self.unit_of(name).unwrap_or_else(|| {
                    open.push((name, exponent));
                    Unit::one()
                }),
                other => Unit::of(other),
            };
            known = known.times(&value.power(exponent).ok()?).ok()?;
        }
        Some((known, open))
    }

    /// Binds the one open variable of a pattern such as `$weight/$item`.
    fn solve(&mut self, pattern: &Number, given: &Unit, at: usize) -> Option<()> {
        let (known, open) = self.substituted(pattern.unit().filter(|it| it.as_base().is_none())?)?;
        let &[(name, exponent @ (1 | -1))] = &open[..] else { return None };
        let unit = given.widened().over(&known.widened()).ok()?.power(exponent).ok()?;
        self.0.retain(|it| it.0 != name);
        self.0.push((
            name,
            Measure::Number(Number { amount: Amount::Known(unit), place: Place::Unknown }),
            at,
        ));
        Some(())
    }

    pub fn apply(&self, pattern: &Pattern) -> Measure {
        match pattern {
            Pattern::Anything => Measure::UNKNOWN,
            Pattern::Fields(fields) => fields.map(&|it| self.apply(&Pattern::Number(it.clone())).number()),
            Pattern::Count(enums) => Measure::Number(Number::tally(enums.clone())),
            Pattern::Carried(name) => self.get(*name).cloned().unwrap_or(Measure::LITERAL),
            Pattern::Number(number) => Measure::Number(match pattern.variable().map(|name| self.get(name)) {
                Some(bound) => {
                    let bound = bound.map_or(Number::UNKNOWN, Measure::number);
                    Number {
                        place: if number.place == Place::Unknown { bound.place } else { number.place },
                        ..bound
                    }
                }
                None => match number.unit().and_then(|unit| self.substituted(unit)) {
                    Some((unit, open)) if open.is_empty() => {
                        Number { amount: Amount::Known(unit), ..*number }
                    }
                    _ => Number { amount: Amount::Unknown, ..*number },
                },
            }),
        }
    }
}
