//! What was inferred for each top-level declaration.

use rustc_hash::{FxHashMap, FxHashSet};

use super::Inference;
use super::leaning::Scales;
use super::naming::{self, Namer, NewUnit};
use super::places::{Clue, Ground};
use super::signature::Place;
use super::solve::{self, Class};
use crate::facts::Facts;
use crate::syntax::{DeclId, UnitKind};
use crate::units::algebra::Base;

pub struct Summary {
    /// The top-level declarations that have a unit, in order.
    pub quantities: Vec<Inferred>,
    pub new_units: Vec<NewUnit>,
}

pub struct Inferred {
    pub decl: DeclId,
    /// Without `coord`.
    pub unit: String,
    /// None where its unit has both points and lengths, and its uses do not say which it is.
    pub place: Option<Place>,
    pub is_annotated: bool,
    /// The weight of the clues to its place.
    pub(super) certainty: i32,
    /// The same for all declarations that are tied.
    pub(super) class: Base,
    /// The positions in `new_units` of those that its unit is made of.
    pub(super) needs: Vec<usize>,
}

impl Inferred {
    /// As it is written after `@`.
    pub fn annotation(&self) -> String {
        if self.place == Some(Place::Coordinate) {
            format!("coord({})", self.unit)
        } else {
            self.unit.clone()
        }
    }
}

impl Inference {
    pub fn summary(&self, facts: &Facts) -> Summary {
        let classes = solve::classes(facts, |members| self.has_points(members));
        // A declaration that is tied to nothing has a unit of its own, which tells nobody anything.
        let telling = classes.iter().filter_map(|it| {
            it.unit.as_ref().filter(|unit| it.members.len() > 1 || unit.as_base() != Some(it.unknown))
        });
        let needed: FxHashSet<Base> = telling.flat_map(|it| it.powers()).map(|it| it.0).collect();
        let (mut namer, mut names, mut positions) =
            (Namer::new(facts), FxHashMap::default(), FxHashMap::default());
        let mut summary = Summary { quantities: Vec::new(), new_units: Vec::new() };
        for class in classes.iter().filter(|it| needed.contains(&it.unknown) && it.unit.is_some()) {
            let unit = namer.name(facts, class);
            positions.insert(class.unknown, summary.new_units.len());
            summary.new_units.push(unit.clone());
            names.insert(class.unknown, unit);
        }
        for class in &classes {
            let unit = class.unit.as_ref().filter(|it| !it.is_one());
            let spelt = unit.and_then(|it| naming::spelling(it, &names));
            let needs = unit.iter().flat_map(|it| it.powers()).filter_map(|it| positions.get(&it.0).copied());
            summary.quantities.extend(self.members(facts, class, spelt, needs.collect()));
        }
        summary.quantities.sort_by_key(|it| facts.ast[it.decl].name_span);
        summary
    }

    fn members(
        &self,
        facts: &Facts,
        class: &Class,
        unit: Option<String>,
        needs: Vec<usize>,
    ) -> Vec<Inferred> {
        let has_points = self.has_points(&class.members);
        let member = |&decl: &DeclId| {
            let written = facts.ast.unit_of(decl).filter(|it| !it.span.in_library());
            let (place, certainty) = match written {
                Some(_) if facts.ast.has_coordinate_unit(decl) => (Some(Place::Coordinate), i32::MAX),
                None if has_points => self.place(facts, decl),
                _ => (Some(Place::Difference), i32::MAX),
            };
            let written = written.map(|tag| match facts.ast[tag.unit].kind {
                UnitKind::Coordinate(inner) => inner,
                _ => tag.unit,
            });
            let is_annotated = written.is_some();
            let unit =
                written.map(|it| facts.model.sources.text(facts.ast[it].span).into()).or(unit.clone())?;
            Some(Inferred {
                decl,
                unit,
                place,
                is_annotated,
                certainty,
                class: class.unknown,
                needs: needs.clone(),
            })
        };
        class.members.iter().filter(|&&it| !facts.ast[it].span.in_library()).filter_map(member).collect()
    }

    /// Weak clues tell points from lengths, but only a strong one shows that there are points at all.
    fn has_points(&self, members: &[DeclId]) -> bool {
        let is_strong =
            |it: &Clue| matches!(it.ground, Ground::Annotated | Ground::Passed(_) | Ground::Spaced);
        members
            .iter()
            .flat_map(|&it| self.places.clues(it))
            .any(|it| it.place == Place::Coordinate && is_strong(it))
    }

    fn place(&self, facts: &Facts, decl: DeclId) -> (Option<Place>, i32) {
        let leaning = Scales::of_decl(facts, &self.places, decl);
        let place = match (leaning.weight().signum(), leaning.weight_without_names().signum()) {
            (1, 1) => Some(Place::Coordinate),
            (-1, -1) => Some(Place::Difference),
            _ => None,
        };
        (place, leaning.weight().abs())
    }
}
