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
    /// Pairs each number of a tuple or a record with its part of the argument.
    fn for_each_leaf(&self, given: &Measure, visit: &mut impl FnMut(Pattern, Measure)) {
        match self {
            Pattern::Fields(Measure::Fields(fields)) => {
                for (field, it) in fields.iter() {
                    Pattern::Fields(it.clone()).for_each_leaf(&given.field(*field), visit);
                }
            }
            Pattern::Fields(Measure::Number(number)) => visit(Pattern::Number(number.clone()), given.clone()),
            Pattern::Anything | Pattern::Count(_) => {}
            _ => visit(self.clone(), given.clone()),
        }
    }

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
    pub fn new(
        graph: &Graph,
        parameters: &[Parameter],
        arguments: &[Measure],
    ) -> Result<Bindings, Box<Failure>> {
        let mut bindings = Bindings::default();
        let mut leaves = Vec::new();
        for (at, (parameter, argument)) in parameters.iter().zip(arguments).enumerate() {
            parameter
                .pattern
                .for_each_leaf(argument, &mut |pattern, given| leaves.push((at, pattern, given)));
        }
        for (at, pattern, argument) in &leaves {
            if let Some(name) = pattern.variable() {
                // Where the signature states the place, only the unit is shared.
                let states_place = matches!(pattern, Pattern::Number(it) if it.place != Place::Unknown);
                let shared = if states_place { argument.number().anywhere() } else { argument.clone() };
                bindings.share(graph, name, shared, *at)?;
            }
        }
        for (at, pattern, argument) in &leaves {
            if let (Pattern::Number(pattern), Some(given)) = (pattern, argument.number().unit())
                && let Some(pattern) = pattern.unit().filter(|it| it.as_base().is_none())
            {
                bindings.solve(graph, pattern, given, *at);
                bindings.refine(graph, pattern, given);
            }
        }
        for (at, parameter) in parameters.iter().enumerate() {
            let wanted = bindings.apply(&parameter.pattern).number();
            if let Err(conflict) = fit(graph, &arguments[at].number(), &wanted, parameter.is_float) {
                return Err(Box::new(Failure { conflict, argument: at, other: None, wanted }));
            }
        }
        Ok(bindings)
    }

    fn share(
        &mut self,
        graph: &Graph,
        name: Symbol,
        measure: Measure,
        at: usize,
    ) -> Result<(), Box<Failure>> {
        let Some((_, earlier, first)) = self.0.iter_mut().find(|it| it.0 == name) else {
            self.0.push((name, measure, at));
            return Ok(());
        };
        match (&*earlier, &measure) {
            (Measure::Number(a), Measure::Number(b)) => {
                let failure = |conflict| {
                    Box::new(Failure { conflict, argument: at, other: Some(*first), wanted: a.clone() })
                };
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
    fn solve(&mut self, graph: &Graph, pattern: &Unit, given: &Unit, at: usize) -> Option<()> {
        let (known, open) = self.substituted(pattern)?;
        let &[(name, exponent @ (1 | -1))] = &open[..] else { return None };
        // `kg/gram` is a conversion that is due, and no unit for the items.
        let unit = graph.cancelled(&given.widened().over(&known.widened()).ok()?.power(exponent).ok()?);
        self.0.retain(|it| it.0 != name);
        self.0.push((name, Number::difference(unit).anywhere(), at));
        Some(())
    }

    /// Makes the `$cost` of `$cost/$flow` fine enough for the rate to need no dividing.
    fn refine(&mut self, graph: &Graph, pattern: &Unit, given: &Unit) -> Option<()> {
        let (known, _) = self.substituted(pattern).filter(|it| it.1.is_empty())?;
        let (given, known) = (given.widened(), known.widened());
        graph.factor(&given, &known).ok().filter(|factor| !factor.is_integer())?;
        let above = |it: &(Base, i64)| if let (Base::Variable(name), 1) = *it { Some(name) } else { None };
        let name = pattern.powers().iter().find_map(above)?;
        let bound = self.0.iter_mut().find(|it| it.0 == name)?;
        let implied = bound.1.number().unit()?.times(&given.over(&known).ok()?).ok()?;
        let implied = Number::difference(implied).anywhere().number();
        bound.1 = Measure::Number(meet(graph, &bound.1.number(), &implied, Members::Pooled).ok()?);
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
