//! Finds the use of an array that a sibling would fit better, by adding up independent signs.

use std::cmp::Reverse;

use rustc_hash::{FxHashMap, FxHashSet};

use super::bridges::{Bridges, Side};
use super::company::{self, Company};
use super::echoes::{self, Echo};
use super::habits::{Habits, Use};
use super::reach::{Reach, Reaches};
use super::signs::Sign;
use super::ties::Ties;
use super::{terms, words};
use crate::facts::{Facts, Owner};
use crate::syntax::{BinaryOp, DeclId, DeclKind, ExprId};

/// The signs of a slip must weigh this much together.
const PROBABLE: i32 = 4;
/// A statement of more expressions says little about one name in it.
const LARGEST_NEIGHBOURHOOD: usize = 60;

pub struct Suspect {
    /// The use.
    pub name: ExprId,
    pub written: DeclId,
    pub meant: DeclId,
    /// The weightiest first.
    pub signs: Vec<Sign>,
}

impl Suspect {
    fn weight(&self) -> i32 {
        self.signs.iter().map(Sign::weight).sum()
    }
}

struct Search<'a> {
    facts: &'a Facts<'a>,
    reaches: &'a Reaches,
    ties: Ties,
    bridges: Bridges,
    echoes: FxHashMap<ExprId, Echo>,
}

pub fn find(facts: &Facts, reaches: &Reaches, families: &[Vec<DeclId>]) -> Vec<Suspect> {
    if families.is_empty() {
        return Vec::new();
    }
    let ties = Ties::new(facts);
    let members = facts.ast.top_level_decls().filter(|&it| reaches.of(it) > Reach::Nothing);
    let bridges = Bridges::new(&ties, members.filter_map(|it| Some((ties.of_decl(it)?, it))));
    let search = Search { facts, reaches, ties, bridges, echoes: echoes::find(facts) };
    let mut suspects = Vec::new();
    for family in families {
        let family: Vec<Habits> = family.iter().map(|&it| Habits::new(facts, reaches, it)).collect();
        // An operand that is compared with itself has a rule of its own.
        for array in family.iter().filter(|it| !it.meets_itself) {
            for used in array.uses.iter().filter(|it| it.is_live) {
                suspects.extend(search.judge(used, array, &family));
            }
        }
    }
    search.one_for_each_slip(suspects)
}

impl Search<'_> {
    fn judge(&self, used: &Use, array: &Habits, family: &[Habits]) -> Option<Suspect> {
        let misfits = self.misfits(used, array);
        let suspects = family.iter().filter(|it| it.decl != array.decl).filter_map(|sibling| {
            let mut signs = [misfits.clone(), self.fits(used, array, sibling)].concat();
            if signs.iter().map(Sign::weight).sum::<i32>() + 1 < PROBABLE {
                return None;
            }
            signs.extend(self.naming(used, array.decl, sibling.decl));
            signs.sort_by_key(|it| Reverse(it.weight()));
            Some(Suspect { name: used.name, written: array.decl, meant: sibling.decl, signs })
        });
        let suspects =
            suspects.filter(|it| it.weight() >= PROBABLE && !self.is_vouched_for(used, array.decl));
        // An unused sibling explains two things at once, whichever other would fit.
        suspects
            .min_by_key(|it| (!it.signs.iter().any(|it| matches!(it, Sign::Unused)), Reverse(it.weight())))
    }

    /// The signs that the array does not belong here, whatever does.
    fn misfits(&self, used: &Use, array: &Habits) -> Vec<Sign> {
        let is_decision = self.is_decision(array.decl);
        let mut signs = Vec::new();
        if let Some(twin) = company::repetition(self.facts, used.name) {
            let product = self.facts.parent(twin).and_then(|it| self.facts.binary(it));
            let is_lookup = self.facts.parent(twin).and_then(|it| self.facts.element_read(it)).is_some();
            let may_be_meant = is_decision || is_lookup || product.is_some_and(|it| it.0 == BinaryOp::Mul);
            signs.push(Sign::Repeated { twin, may_be_meant });
        }
        // A decision is there to link quantities, so its uses are expected to differ.
        if is_decision {
            return signs;
        }
        if let Some([here, elsewhere]) = self.sides(used, array.decl)
            && elsewhere.support() > 1
            && let Some(met) = here.members().next()
            && let Some(usual) = elsewhere.members().find(|&it| it != array.decl)
        {
            let other_use = array.other_use(used).map(|it| it.name);
            signs.push(Sign::Joins { met, usual, other_use, is_supported: here.support() > 1 });
        }
        match (used.is_index(), array.first_index) {
            (true, _) if array.indices == 1 && array.uses.len() > 1 => signs.push(Sign::LoneIndex),
            (false, Some(index)) if used.is_amount() && array.amounts == 1 => {
                signs.push(Sign::LoneAmount { index })
            }
            _ => {}
        }
        signs
    }

    /// The signs that the sibling belongs here.
    fn fits(&self, used: &Use, array: &Habits, sibling: &Habits) -> Vec<Sign> {
        let mut signs = Vec::new();
        let is_decision = self.is_decision(array.decl);
        if let Some(&echo) = self.echoes.get(&used.name).filter(|it| it.expected == sibling.decl) {
            signs.push(Sign::BreaksEcho { echo, is_firm: !is_decision || echo.support > 1 });
        }
        // An array that is used only here was surely meant to be used here.
        if array.uses.len() < 2 {
            return signs;
        }
        signs.extend(self.idleness(used, array, sibling.decl));
        let stands_beside = used.company.iter().any(|it| it.companion() == Some(sibling.decl));
        if is_decision || stands_beside {
            return signs;
        }
        if let Some([here, _]) = self.sides(used, array.decl)
            && self.ties.of_decl(sibling.decl).is_some_and(|it| here.holds(it))
        {
            signs.push(Sign::SameUnit { met: here.members().find(|&it| it != sibling.decl) });
        }
        let is_beside_itself = used.company.contains(&Company::Multiplies(array.decl));
        if is_beside_itself || !array.shares_company(used) {
            let habits = used.company.iter().filter_map(|&it| Some((it, sibling.keeps(it)?)));
            let habit = habits.max_by_key(|it| it.1.count);
            signs.extend(habit.map(|(company, kept)| Sign::Habit {
                company,
                at: kept.first,
                count: kept.count,
            }));
        }
        signs
    }

    fn idleness(&self, used: &Use, array: &Habits, sibling: DeclId) -> Vec<Sign> {
        let (facts, reach) = (self.facts, self.reaches.of(sibling));
        if !self.reaches.is_whole_model || reach == Reach::Solutions {
            return Vec::new();
        }
        let is_given = facts.ast[sibling].value.is_none_or(|it| terms::is_written_out(facts, it));
        if !is_given || array.live < 2 || self.is_decision(sibling) {
            return vec![Sign::Underused { reach, is_given: false }];
        }
        let other = array.other_use(used).filter(|_| array.live == 2 || array.is_odd(used));
        let idle = if reach == Reach::Nothing { Sign::Unused } else { Sign::Underused { reach, is_given } };
        [idle].into_iter().chain(other.map(|it| Sign::DoubleDuty { other: it.name })).collect()
    }

    /// Whether the names around the use side with one of the two arrays.
    fn naming(&self, used: &Use, written: DeclId, meant: DeclId) -> Option<Sign> {
        let name = |decl: DeclId| self.facts.ast[decl].name.as_str();
        let mut around = self.neighbours(used);
        around.retain(|&it| it != written && it != meant);
        let ally = |one, rival| {
            around.iter().copied().find(|&it| words::sides_with(name(it), name(one), name(rival)))
        };
        match (ally(meant, written), ally(written, meant)) {
            (Some(ally), None) => Some(Sign::NamedAlike { ally }),
            (None, Some(_)) => Some(Sign::NamedOtherwise),
            _ => None,
        }
    }

    /// The checker has compared the array's written unit with another, and agrees.
    fn is_vouched_for(&self, used: &Use, array: DeclId) -> bool {
        let is_annotated = |decl: DeclId| self.facts.ast.unit_of(decl).is_some();
        is_annotated(array) && self.neighbours(used).into_iter().any(|it| it != array && is_annotated(it))
    }

    /// The top-level declarations in the statement around a use.
    fn neighbours(&self, used: &Use) -> Vec<DeclId> {
        let facts = self.facts;
        let mut around: Vec<DeclId> = used.company.iter().filter_map(|it| it.companion()).collect();
        let statement = facts.ancestors(used.name).map(|it| it.0).find(|&it| facts.typing.of(it).is_bool());
        match (
            statement.filter(|&it| facts.ast.subtree(it).len() < LARGEST_NEIGHBOURHOOD),
            facts.owner(used.name),
        ) {
            (Some(statement), _) => around.extend(facts.mentions(statement)),
            (None, Owner::Decl(decl)) => around.push(decl),
            _ => {}
        }
        around.retain(|&it| facts.ast[it].kind == DeclKind::Global);
        around
    }

    fn sides(&self, used: &Use, array: DeclId) -> Option<[Side<'_>; 2]> {
        self.bridges.sides(self.ties.of(used.name)?, self.ties.of_decl(array)?)
    }

    fn is_decision(&self, decl: DeclId) -> bool {
        self.facts.typing.of_decl(decl).has_var()
    }

    /// A tie-break: the objective and a whole array are written with more care, and so are kindred names.
    fn looks_deliberate(&self, suspect: &Suspect) -> bool {
        let facts = self.facts;
        let name = |decl: DeclId| facts.ast[decl].name.as_str();
        let mut companions = company::of(facts, suspect.name).into_iter().filter_map(Company::companion);
        facts.owner(suspect.name) == Owner::Objective
            || terms::element(facts, suspect.name) == suspect.name
            || companions
                .any(|it| it != suspect.written && words::sides_with(name(it), name(suspect.written), ""))
    }

    /// A slip makes its neighbours look odd too, so only the likeliest of those that are related stays.
    fn one_for_each_slip(&self, mut suspects: Vec<Suspect>) -> Vec<Suspect> {
        suspects.sort_by_key(|it| {
            // Among equals: siblings tend to be used in the order in which they are declared.
            let start = i64::from(self.facts.ast[it.name].span.start);
            let order = if it.meant < it.written { start } else { -start };
            (Reverse(it.weight()), self.looks_deliberate(it), order)
        });
        let (mut arrays, mut classes) = (FxHashSet::default(), FxHashSet::default());
        suspects.retain(|it| {
            let class = self.ties.of(it.name).map(|node| self.bridges.component(node));
            let rests_on_class =
                it.signs.iter().any(|it| matches!(it, Sign::Joins { .. } | Sign::SameUnit { .. }));
            let is_new = !(arrays.contains(&it.written)
                || arrays.contains(&it.meant)
                || (rests_on_class && classes.contains(&class)));
            if is_new {
                arrays.extend([it.written, it.meant]);
                classes.insert(class);
            }
            is_new
        });
        suspects
    }
}
