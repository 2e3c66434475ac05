//! How one array is used, counted so that each use can be held against the rest in constant time.

use rustc_hash::FxHashMap;

use super::company::{self, Company};
use super::reach::{Reach, Reaches};
use crate::facts::Facts;
use crate::syntax::{DeclId, ExprId};

pub struct Use {
    pub name: ExprId,
    pub company: Vec<Company>,
    /// It has a bearing on the solutions.
    pub is_live: bool,
}

impl Use {
    pub fn is_index(&self) -> bool {
        self.company.iter().any(|it| matches!(it, Company::Indexes(..)))
    }

    pub fn is_amount(&self) -> bool {
        self.company.iter().any(|it| matches!(it, Company::AddedTo(_) | Company::Multiplies(_)))
    }
}

#[derive(Clone, Copy)]
pub struct Kept {
    pub first: ExprId,
    pub count: usize,
}

pub struct Habits {
    pub decl: DeclId,
    /// The live ones first.
    pub uses: Vec<Use>,
    pub live: usize,
    pub indices: usize,
    pub first_index: Option<ExprId>,
    pub amounts: usize,
    /// Some element is compared with itself, or is taken from itself.
    pub meets_itself: bool,
    company: FxHashMap<Company, Kept>,
    /// How many live uses keep company that no other use does.
    loners: usize,
}

impl Habits {
    pub fn new(facts: &Facts, reaches: &Reaches, decl: DeclId) -> Habits {
        let describe = |&name: &ExprId| Use {
            name,
            company: company::of(facts, name),
            is_live: reaches.of_use(facts, name) == Reach::Solutions,
        };
        let mut uses: Vec<Use> = facts.uses(decl).iter().map(describe).collect();
        uses.sort_by_key(|it| !it.is_live);
        let mut company = FxHashMap::default();
        for used in &uses {
            for &kept in &used.company {
                company.entry(kept).or_insert(Kept { first: used.name, count: 0 }).count += 1;
            }
        }
        let count = |test: fn(&Use) -> bool| uses.iter().filter(|it| test(it)).count();
        let mut habits = Habits {
            decl,
            live: count(|it| it.is_live),
            indices: count(Use::is_index),
            first_index: uses.iter().find(|it| it.is_index()).map(|it| it.name),
            amounts: count(Use::is_amount),
            meets_itself: uses.iter().any(|it| company::meets_itself(facts, it.name)),
            uses,
            company,
            loners: 0,
        };
        habits.loners = habits.uses.iter().filter(|it| it.is_live && !habits.shares_company(it)).count();
        habits
    }

    pub fn keeps(&self, company: Company) -> Option<Kept> {
        self.company.get(&company).copied()
    }

    /// Whether another use keeps some of the same company.
    pub fn shares_company(&self, used: &Use) -> bool {
        used.company.iter().any(|&it| self.keeps(it).is_some_and(|it| it.count > 1))
    }

    /// Whether it is the only live use that is like no other.
    pub fn is_odd(&self, used: &Use) -> bool {
        self.loners == 1 && !self.shares_company(used)
    }

    pub fn other_use(&self, used: &Use) -> Option<&Use> {
        self.uses.iter().find(|it| it.name != used.name)
    }
}
