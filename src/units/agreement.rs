//! When two numbers agree, and in which unit. These functions change nothing, so a call can be tried
//! with its arguments swapped.

use num_traits::One;

use super::algebra::{Base, Factor, Unit};
use super::graph::{Graph, NoConversion};
use super::measure::{Amount, Number, Place};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Conflict {
    Unrelated,
    Overflow,
    /// An integer would have to be divided.
    Upcast,
    /// A plain declaration meets a second unit.
    SecondUnit,
    DifferentMembers,
    /// A coordinate and a difference.
    Place,
}

impl From<NoConversion> for Conflict {
    fn from(problem: NoConversion) -> Conflict {
        match problem {
            NoConversion::Unrelated => Conflict::Unrelated,
            NoConversion::Overflow => Conflict::Overflow,
        }
    }
}

/// What becomes of amounts of two different members of an enum.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Members {
    /// Added up or listed, they are amounts of the enum.
    Pooled,
    Compared,
}

fn meet_amounts(graph: &Graph, a: &Amount, b: &Amount, members: Members) -> Result<Amount, Conflict> {
    use Amount::*;
    Ok(match (a, b) {
        (Known(one) | Taken(one, _), Known(other) | Taken(other, _)) => {
            let (mut one, mut other) = (one.widened_for(other), other.widened_for(one));
            let fine = |unit: &Unit| {
                unit.powers()
                    .iter()
                    .filter(|it| matches!(it.0, Base::Fine { .. }))
                    .copied()
                    .collect::<Vec<_>>()
            };
            if fine(&one) != fine(&other) {
                let differs = |own: &Unit, other: &Unit| {
                    own.widened_where(|of, index| other.exponent(Base::Fine { of, index }) == 0)
                };
                (one, other) = (differs(&one, &other), differs(&other, &one));
                if members == Members::Compared && graph.factor(&one, &other).is_ok() {
                    return Err(Conflict::DifferentMembers);
                }
            }
            let meet = graph.meet(&one, &other)?;
            match (a, b) {
                (Taken(..), _) | (_, Taken(..)) if !graph.factor(&one, &other)?.is_one() => {
                    return Err(Conflict::SecondUnit);
                }
                (Taken(_, class), Taken(..)) => Taken(meet, *class),
                _ => Known(meet),
            }
        }
        (Tally(enums), known @ (Known(unit) | Taken(unit, _)))
        | (known @ (Known(unit) | Taken(unit, _)), Tally(enums)) => {
            let counts_one = |it: &Unit| matches!(it.as_base(), Some(Base::Count(of)) if enums.contains(&of));
            (unit.is_one() || counts_one(&unit.widened()))
                .then(|| known.clone())
                .ok_or(Conflict::Unrelated)?
        }
        (known @ (Known(_) | Taken(..)), _) | (_, known @ (Known(_) | Taken(..))) => known.clone(),
        (Tally(one), Tally(other)) if one != other => Literal,
        (Unknown, _) | (_, Unknown) => Unknown,
        (plain @ Plain(_), _) | (_, plain @ Plain(_)) => plain.clone(),
        (Literal, other) | (other, _) => other.clone(),
    })
}

fn meet_places(a: Place, b: Place) -> Result<Place, Conflict> {
    use Place::*;
    match (a, b) {
        (Coordinate, Difference) | (Difference, Coordinate) => Err(Conflict::Place),
        (known @ (Coordinate | Difference), _) | (_, known @ (Coordinate | Difference)) => Ok(known),
        (Unknown, _) | (_, Unknown) => Ok(Unknown),
        (Literal, other) | (other, _) => Ok(other),
    }
}

pub fn meet(graph: &Graph, a: &Number, b: &Number, members: Members) -> Result<Number, Conflict> {
    Ok(Number {
        amount: meet_amounts(graph, &a.amount, &b.amount, members)?,
        place: meet_places(a.place, b.place)?,
    })
}

/// The factor that brings `given` to `wanted`. Only a float may be divided.
pub fn fit(graph: &Graph, given: &Number, wanted: &Number, is_float: bool) -> Result<Factor, Conflict> {
    meet_amounts(graph, &given.amount, &wanted.amount, Members::Pooled)?;
    meet_places(given.place, wanted.place)?;
    let (Some(from), Some(to)) = (given.unit(), wanted.unit()) else { return Ok(Factor::one()) };
    let factor = graph.factor(&from.widened(), &to.widened())?;
    if is_float || factor.is_integer() { Ok(factor) } else { Err(Conflict::Upcast) }
}

/// The place of `a + b`. None for two coordinates.
pub fn sum_place(a: Place, b: Place) -> Option<Place> {
    use Place::*;
    match (a, b) {
        (Coordinate, Coordinate) => None,
        (Coordinate, _) | (_, Coordinate) => Some(Coordinate),
        (Literal, other) | (other, Literal) | (Difference, other) | (other, Difference) => Some(other),
        _ => Some(Unknown),
    }
}

/// The place of `a - b`. None for a coordinate taken from a difference.
pub fn difference_place(a: Place, b: Place) -> Option<Place> {
    use Place::*;
    match (a, b) {
        (Difference, Coordinate) => None,
        (_, Coordinate) | (Difference, _) => Some(Difference),
        (Literal, Literal) => Some(Literal),
        // The number may be a point, as in `24 - length`.
        (Literal, _) => Some(Unknown),
        (other, Difference | Literal) => Some(other),
        _ => Some(Unknown),
    }
}
