//! The signs that one array stands where another was meant: what each weighs, and how it is shown.

use super::company::Company;
use super::echoes::Echo;
use super::reach::Reach;
use super::suspects::Suspect;
use super::terms;
use crate::facts::Facts;
use crate::finding::Label;
use crate::syntax::{DeclId, ExprId};

#[derive(Clone, Copy)]
pub enum Sign {
    /// Only this use gives the array, which otherwise has the unit of `usual`, the unit of `met`.
    Joins {
        met: DeclId,
        usual: DeclId,
        other_use: Option<ExprId>,
        is_supported: bool,
    },
    /// The sibling has the unit that is asked for here.
    SameUnit {
        met: Option<DeclId>,
    },
    /// The sibling keeps this company elsewhere, and the array does not.
    Habit {
        company: Company,
        at: ExprId,
        count: usize,
    },
    Repeated {
        twin: ExprId,
        may_be_meant: bool,
    },
    BreaksEcho {
        echo: Echo,
        is_firm: bool,
    },
    /// The array's values are an index only here.
    LoneIndex,
    /// The array's values are an amount only here, and an index elsewhere.
    LoneAmount {
        index: ExprId,
    },
    /// The sibling is given, and nothing reads it.
    Unused,
    /// The sibling has no bearing on the solutions.
    Underused {
        reach: Reach,
        is_given: bool,
    },
    /// Beside an unused sibling, this use is one of just two, or is the only one that is like no other.
    DoubleDuty {
        other: ExprId,
    },
    NamedAlike {
        ally: DeclId,
    },
    NamedOtherwise,
}

impl Sign {
    pub fn weight(&self) -> i32 {
        match *self {
            Sign::Repeated { may_be_meant: false, .. } | Sign::BreaksEcho { is_firm: true, .. } => 4,
            Sign::Joins { is_supported: true, .. } | Sign::LoneAmount { .. } | Sign::Unused => 3,
            Sign::Joins { .. } | Sign::SameUnit { .. } | Sign::Repeated { .. } | Sign::BreaksEcho { .. } => 2,
            Sign::Underused { is_given: true, .. } => 2,
            Sign::Habit { count, .. } => 1 + i32::from(count > 1),
            Sign::LoneIndex | Sign::Underused { .. } | Sign::DoubleDuty { .. } | Sign::NamedAlike { .. } => 1,
            Sign::NamedOtherwise => -1,
        }
    }

    pub fn labels(&self, facts: &Facts, suspect: &Suspect) -> Vec<Label> {
        let ast = facts.ast;
        let name = |decl: DeclId| ast[decl].name;
        let (written, meant) = (name(suspect.written), name(suspect.meant));
        let at =
            |expr: ExprId, message: String| Label { span: ast[terms::element(facts, expr)].span, message };
        let at_sibling = |message: String| Label { span: ast[suspect.meant].name_span, message };
        let label = match *self {
            Sign::Joins { met, usual, other_use, .. } => {
                let here = at(suspect.name, format!("only here is `{written}` used like `{}`", name(met)));
                let elsewhere =
                    other_use.map(|it| at(it, format!("elsewhere it is used like `{}`", name(usual))));
                return [here].into_iter().chain(elsewhere).collect();
            }
            Sign::SameUnit { met: Some(met) } => {
                at_sibling(format!("`{meant}` is used like `{}` elsewhere", name(met)))
            }
            Sign::SameUnit { met: None } => {
                at_sibling(format!("`{meant}` holds the kind of value that is needed"))
            }
            Sign::Habit { company, at: other, .. } => {
                at(other, format!("here it is `{meant}` that {}", company.in_words(facts)))
            }
            Sign::Repeated { twin, .. } => at(twin, "the same appears here already".into()),
            Sign::BreaksEcho { echo, .. } => {
                let counterpart = facts.source.quote(echo.counterpart);
                at(
                    echo.counterpart,
                    format!("the rest of this statement is repeated with `{meant}` for `{counterpart}`"),
                )
            }
            Sign::LoneIndex => at(suspect.name, format!("only here is `{written}` an index")),
            Sign::LoneAmount { index } => {
                at(index, format!("elsewhere `{written}` is an index, not an amount"))
            }
            Sign::Unused => at_sibling(format!("`{meant}` is given, and no solution depends on it")),
            Sign::Underused { reach: Reach::Bounds, .. } => {
                at_sibling(format!("`{meant}` is used only for bounds or search"))
            }
            Sign::Underused { .. } => at_sibling(format!("no constraint depends on `{meant}`")),
            Sign::DoubleDuty { other } => at(other, format!("`{written}` is used here too")),
            Sign::NamedAlike { ally } => {
                Label { span: ast[ally].name_span, message: format!("this is named like `{meant}`") }
            }
            Sign::NamedOtherwise => return Vec::new(),
        };
        vec![label]
    }
}
