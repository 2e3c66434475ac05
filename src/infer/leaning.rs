//! Weighs the clues to an expression's place, through definitions and the parameters of predicates.

use super::places::{Clue, Ground, Places};
use super::signature::Place::{Coordinate, Difference};
use super::terms::{self, MOST_PARTS};
use super::words;
use crate::facts::Facts;
use crate::source::Span;
use crate::syntax::{DeclId, ExprId, ExprKind};

/// So many expressions are looked at for one question.
const MOST_STEPS: usize = 96;
/// A compared declaration passes its place on from this weight.
const STRONG: i32 = 2;

#[derive(Default)]
pub struct Leaning {
    pub clues: Vec<Clue>,
    /// The decisions that the value rests on. None if it is fixed, whatever its type says.
    pub decisions: Vec<DeclId>,
}

impl Leaning {
    /// Positive for a coordinate. Each kind of clue counts once, and a call twice.
    pub fn weight(&self) -> i32 {
        self.clues.iter().map(Clue::weight).sum()
    }

    pub fn weight_without_names(&self) -> i32 {
        self.clues.iter().filter(|it| it.ground != Ground::Named).map(Clue::weight).sum()
    }

    fn add(&mut self, clue: Clue) {
        let is_call = |it: &Clue| matches!(it.ground, Ground::Passed(_));
        let is_alike = |it: &&Clue| {
            it.place == clue.place && (it.ground == clue.ground || (is_call(it) && is_call(&clue)))
        };
        let alike: Vec<Span> = self.clues.iter().filter(is_alike).map(|it| it.span).collect();
        if alike.len() <= usize::from(is_call(&clue)) && !alike.contains(&clue.span) {
            self.clues.push(clue);
        }
    }
}

pub struct Scales<'a> {
    facts: &'a Facts<'a>,
    places: &'a Places,
    /// Calls that are no evidence: the one in question, and those found to be wrong.
    doubted: &'a [Span],
    visited: Vec<DeclId>,
    steps: usize,
}

impl<'a> Scales<'a> {
    pub fn of_argument(
        facts: &'a Facts<'a>,
        places: &'a Places,
        doubted: &'a [Span],
        argument: ExprId,
    ) -> Leaning {
        let mut leaning = Leaning::default();
        Scales { facts, places, doubted, visited: Vec::new(), steps: 0 }.expr(argument, &mut leaning);
        if let Some(constant) = constant(facts, argument) {
            // No task lasts 0, but many start there.
            let place =
                if matches!(facts.ast[constant].kind, ExprKind::Int(0)) { Coordinate } else { Difference };
            let span = facts.ast[argument].span;
            leaning.add(Clue { place, ground: Ground::Constant, subject: None, span });
        }
        leaning
    }

    pub fn of_decl(facts: &'a Facts<'a>, places: &'a Places, decl: DeclId) -> Leaning {
        let mut leaning = Leaning::default();
        Scales { facts, places, doubted: &[], visited: Vec::new(), steps: 0 }.decl(decl, &mut leaning);
        leaning
    }

    fn expr(&mut self, expr: ExprId, into: &mut Leaning) {
        let facts = self.facts;
        self.steps += 1;
        if self.steps > MOST_STEPS {
            return into.decisions.extend(facts.base(expr).filter(|_| facts.typing.of(expr).has_var()));
        }
        if let Some(decl) = facts.typing.decl(expr) {
            return self.decl(decl, into);
        }
        let parts = terms::alternatives(facts, expr);
        match terms::signed_terms(facts, expr) {
            _ if !parts.is_empty() => parts.into_iter().for_each(|part| self.expr(part, into)),
            Some([added, taken]) if added != [expr] => self.sum(expr, &added, &taken, into),
            _ => {
                let names =
                    facts.ast.subtree(expr).rev().take(MOST_STEPS).filter_map(|it| facts.typing.decl(it));
                into.decisions.extend(names.filter(|&it| facts.typing.of_decl(it).has_var()));
            }
        }
    }

    /// A sum is a point if one of its terms is, unless a point is taken from it too.
    fn sum(&mut self, sum: ExprId, added: &[ExprId], taken: &[ExprId], into: &mut Leaning) {
        let mut likeliest_point = |terms: &[ExprId]| {
            let weigh = |&term: &ExprId| {
                let mut leaning = Leaning::default();
                self.expr(term, &mut leaning);
                into.decisions.extend(&leaning.decisions);
                leaning
            };
            terms.iter().map(weigh).max_by_key(|it| (it.weight(), it.decisions.len())).unwrap_or_default()
        };
        let (added, taken) = (likeliest_point(added), likeliest_point(taken));
        let takes_point = taken.weight() > 0 || (taken.weight() == 0 && !taken.decisions.is_empty());
        if takes_point && !added.decisions.is_empty() {
            let span = self.facts.ast[sum].span;
            into.add(Clue { place: Difference, ground: Ground::Subtracted, subject: None, span });
        } else if !takes_point {
            added.clues.into_iter().for_each(|clue| into.add(clue));
        }
    }

    fn decl(&mut self, decl: DeclId, into: &mut Leaning) {
        let (ast, typing) = (self.facts.ast, self.facts.typing);
        if self.visited.contains(&decl) {
            return;
        }
        self.visited.push(decl);
        self.own_clues(decl).for_each(|clue| into.add(clue));
        let subject = Some(decl);
        for &(peer, span) in self.places.peers(decl) {
            let weight: i32 = self.own_clues(peer).map(|it| it.weight()).sum();
            if weight.abs() >= STRONG {
                let place = if weight > 0 { Coordinate } else { Difference };
                into.add(Clue { place, ground: Ground::Compared, subject, span });
            }
        }
        let over_array = ast[decl].generator_source().filter(|&it| typing.of(it).as_array().is_some());
        if let Some(place) = words::suggested_place(ast[decl].name.as_str())
            && ast[decl].generator_source().is_none()
        {
            into.add(Clue { place, ground: Ground::Named, subject, span: ast[decl].name_span });
        }
        let mut sources: Vec<ExprId> = typing.value(decl).into_iter().chain(over_array).collect();
        sources.extend(typing.arguments_for(ast, decl).into_iter().take(MOST_PARTS));
        if sources.is_empty() && typing.of_decl(decl).has_var() {
            into.decisions.push(decl);
        }
        sources.into_iter().for_each(|source| self.expr(source, into));
    }

    fn own_clues(&self, decl: DeclId) -> impl Iterator<Item = Clue> + use<'a> {
        let doubted = self.doubted;
        self.places
            .clues(decl)
            .iter()
            .copied()
            .filter(move |it| !doubted.iter().any(|call| call.contains(it.span)))
    }
}

/// The literal that all of an array's elements are, as the lengths of unit tasks are.
fn constant(facts: &Facts, argument: ExprId) -> Option<ExprId> {
    let (mut pending, mut first) = (vec![argument], None);
    for _ in 0..MOST_STEPS {
        let Some(expr) = pending.pop() else { return first.filter(|&it| it != argument) };
        let parts = terms::alternatives(facts, expr);
        if parts.is_empty()
            && !(terms::is_literal(facts, expr) && facts.same(expr, *first.get_or_insert(expr)))
        {
            return None;
        }
        pending.extend(parts);
    }
    None
}
