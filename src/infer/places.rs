//! Clues to whether each declaration is a coordinate or a difference.

use rustc_hash::FxHashMap;

use super::signature::{self, Place, Place::*};
use super::terms::{self, MOST_PARTS, carriers, operator, sole_carrier};
use crate::facts::{Facts, Owner};
use crate::source::Span;
use crate::syntax::{BinaryOp, DeclId, ExprId, Symbol};
use crate::typing::Scalar;

/// So many clues of one kind and place are kept for a declaration: one to leave out, and two to count.
const MOST_ALIKE: usize = 3;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Ground {
    Annotated,
    /// Passed to this function of the library.
    Passed(Symbol),
    /// `s[i] + d[i] <= s[j]`.
    Spaced,
    /// `s + d <= e`, where only `s` has the domain of `e`.
    SharesDomain,
    /// `s + d <= e`, where only `d` is fixed.
    Shifted,
    /// `s..s + d`.
    Spans,
    /// `d = e - s`.
    Subtracted,
    /// `s[i] <= s[j]`.
    Ordered,
    Summed,
    Searched,
    Constant,
    /// Equated with a list of numbers, which is data in all but name.
    Given,
    /// Compared with a declaration that has strong clues of its own.
    Compared,
    Named,
}

#[derive(Clone, Copy)]
pub struct Clue {
    pub place: Place,
    pub ground: Ground,
    /// What it is about, unless that is an expression.
    pub subject: Option<DeclId>,
    pub span: Span,
}

impl Clue {
    /// Positive for a coordinate.
    pub fn weight(&self) -> i32 {
        let size = match self.ground {
            Ground::Annotated => 12,
            Ground::Spaced => 3,
            Ground::Passed(_)
            | Ground::SharesDomain
            | Ground::Spans
            | Ground::Subtracted
            | Ground::Constant
            | Ground::Given => 2,
            _ => 1,
        };
        if self.place == Coordinate { size } else { -size }
    }

    pub fn in_words(&self, facts: &Facts) -> String {
        let subject = self.subject.map_or("this".into(), |it| format!("`{}`", facts.ast[it].name));
        let place = self.place.in_words();
        match self.ground {
            Ground::Annotated => format!("{subject} is annotated as {place}"),
            Ground::Passed(callee) => format!("{subject} is passed to `{callee}` as {place}"),
            Ground::Subtracted => format!("{subject} is a difference"),
            Ground::Ordered => format!("{subject} is put in order, as points are"),
            Ground::Summed => format!("{subject} is added up, as lengths are"),
            Ground::Searched => format!("{subject} is what the search decides"),
            Ground::Constant => "this is a constant".into(),
            Ground::Given => format!("{subject} is given its values here"),
            Ground::Compared => format!("{subject} is compared with {place}"),
            Ground::Named => format!("{subject} is named like {place}"),
            Ground::Spaced | Ground::SharesDomain | Ground::Shifted | Ground::Spans => {
                format!("{subject} is used as {place} here")
            }
        }
    }
}

/// A place where two declarations are added, or are passed as a point and its length.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Partnership {
    pub span: Span,
    pub is_call: bool,
}

#[derive(Default)]
pub struct Places {
    clues: FxHashMap<DeclId, Vec<Clue>>,
    /// The lesser declaration comes first.
    partners: FxHashMap<[DeclId; 2], Vec<Partnership>>,
    /// What each declaration is compared with, and where.
    peers: FxHashMap<DeclId, Vec<(DeclId, Span)>>,
}

impl Places {
    pub fn new(facts: &Facts) -> Places {
        let mut places = Places::default();
        for expr in facts.ast.expr_ids().filter(|&it| facts.owner(it) != Owner::Output) {
            match operator(facts, expr) {
                Some((op, left, right)) if op == BinaryOp::Eq || op.is_ordering() => {
                    places.comparison(facts, expr, left, right)
                }
                Some((op, low, high)) if op.is_range() => places.range(facts, expr, low, high),
                None if facts.library_callee(expr).is_some() => places.call(facts, expr),
                _ => {}
            }
        }
        facts.ast.decl_ids().for_each(|decl| places.declaration(facts, decl));
        places
    }

    pub fn clues(&self, decl: DeclId) -> &[Clue] {
        self.clues.get(&decl).map_or(&[], Vec::as_slice)
    }

    pub fn peers(&self, decl: DeclId) -> &[(DeclId, Span)] {
        self.peers.get(&decl).map_or(&[], Vec::as_slice)
    }

    pub fn partnerships(&self, a: DeclId, b: DeclId) -> &[Partnership] {
        self.partners.get(&[a.min(b), a.max(b)]).map_or(&[], Vec::as_slice)
    }

    fn add(&mut self, decl: DeclId, place: Place, ground: Ground, span: Span) {
        let clues = self.clues.entry(decl).or_default();
        if clues.iter().filter(|it| (it.place, it.ground) == (place, ground)).count() < MOST_ALIKE {
            clues.push(Clue { place, ground, subject: Some(decl), span });
        }
    }

    fn pair(&mut self, a: DeclId, b: DeclId, partnership: Partnership) {
        let known = self.partners.entry([a.min(b), a.max(b)]).or_default();
        if known.len() < MOST_ALIKE {
            known.push(partnership);
        }
    }

    fn declaration(&mut self, facts: &Facts, decl: DeclId) {
        let ast = facts.ast;
        if facts.ast.unit_of(decl).is_some() {
            let place = if ast.has_coordinate_unit(decl) { Coordinate } else { Difference };
            self.add(decl, place, Ground::Annotated, ast[decl].name_span);
        }
        let Some(mut value) = facts.typing.value(decl) else { return };
        while let [inner] = terms::alternatives(facts, value)[..] {
            value = inner;
        }
        if let Some([added, taken]) = sides(facts, value).filter(|it| it[0].len() + it[1].len() > 1) {
            self.balance(facts, [[vec![decl], taken].concat(), added], value);
        }
    }

    fn comparison(&mut self, facts: &Facts, expr: ExprId, left: ExprId, right: ExprId) {
        if !terms::is_number(facts.typing.of(left)) {
            return;
        }
        if let Some(given) = facts.typing.decl(left).filter(|_| terms::is_written_out(facts, right)) {
            self.add(given, Difference, Ground::Given, facts.ast[expr].span);
        }
        let (Some(left), Some(right)) = (sides(facts, left), sides(facts, right)) else { return };
        let span = facts.ast[expr].span;
        for (alone, other) in [(&left, &right), (&right, &left)] {
            if let ([length], [], [end], [start]) = (&*alone[0], &*alone[1], &*other[0], &*other[1])
                && [end, start].iter().all(|&&it| facts.typing.of_decl(it).has_var())
            {
                self.add(*length, Difference, Ground::Subtracted, span);
            }
        }
        let balanced = [[&*left[0], &*right[1]].concat(), [&*right[0], &*left[1]].concat()];
        match (&*balanced[0], &*balanced[1]) {
            (&[a], &[b]) if a == b && facts.ordering(expr).is_some() => {
                self.add(a, Coordinate, Ground::Ordered, span)
            }
            (&[a], &[b]) => {
                for (one, other) in [(a, b), (b, a)] {
                    let peers = self.peers.entry(one).or_default();
                    if one != other && peers.len() < MOST_PARTS {
                        peers.push((other, span));
                    }
                }
            }
            _ => self.balance(facts, balanced, expr),
        }
    }

    /// Where one term stands against several, it is a point just if one of them is.
    fn balance(&mut self, facts: &Facts, sides: [Vec<DeclId>; 2], statement: ExprId) {
        let span = facts.ast[statement].span;
        let ((&[end], sum) | (sum, &[end])) = (&*sides[0], &*sides[1]) else { return };
        if sum.len() < 2 {
            return;
        }
        for (at, &a) in sum.iter().enumerate() {
            sum[..at].iter().for_each(|&b| self.pair(a, b, Partnership { span, is_call: false }));
        }
        let only = |test: &dyn Fn(DeclId) -> bool| {
            let mut passing = sum.iter().copied().filter(|&it| test(it));
            passing.next().filter(|_| passing.next().is_none())
        };
        let is_decision = |it: DeclId| facts.typing.of_decl(it).has_var();
        let shares_domain = |it: DeclId| {
            facts
                .ast
                .domain_of(it)
                .zip(facts.ast.domain_of(end))
                .is_some_and(|(a, b)| facts.ast.subtree(a).len() <= 4 * MOST_PARTS && facts.same(a, b))
        };
        // A running total is equated with its last value too, so only an ordering is sure to space points.
        let recurring =
            if facts.ordering(statement).is_some() { Ground::Spaced } else { Ground::SharesDomain };
        let found = (only(&|it| it == end).map(|it| (it, recurring)))
            .or_else(|| only(&is_decision).map(|it| (it, Ground::Shifted)))
            .or_else(|| only(&shares_domain).map(|it| (it, Ground::SharesDomain)));
        let Some((start, ground)) = found else { return };
        for &term in sum {
            self.add(term, if term == start { Coordinate } else { Difference }, ground, span);
        }
        if end != start && is_decision(end) {
            self.add(end, Coordinate, ground, span);
        }
    }

    fn range(&mut self, facts: &Facts, range: ExprId, low: ExprId, high: ExprId) {
        let Some(start) = sole_carrier(facts, low) else { return };
        let Some([added, _]) = sides(facts, high).filter(|it| it[0].len() > 1 && it[0].contains(&start))
        else {
            return;
        };
        let span = facts.ast[range].span;
        self.add(start, Coordinate, Ground::Spans, span);
        for length in added.into_iter().filter(|&it| it != start) {
            self.add(length, Difference, Ground::Spans, span);
            self.pair(start, length, Partnership { span, is_call: false });
        }
    }

    fn call(&mut self, facts: &Facts, call: ExprId) {
        let Some(callee) = facts.ast.head_name(call) else { return };
        let slots = signature::slots(facts, call);
        let is_search = facts.typing.of(call).as_scalar() == Some(Scalar::Ann);
        let has_points = slots.iter().any(|it| it.place == Some(Coordinate));
        let partnership = Partnership { span: facts.ast[call].span, is_call: true };
        for slot in &slots {
            let ty = facts.typing.of(slot.argument);
            let (place, ground) = match slot.place {
                Some(place) if has_points => (place, Ground::Passed(callee)),
                Some(Difference) if ty.as_array().is_some() => (Difference, Ground::Summed),
                None if is_search && ty.has_var() => (Coordinate, Ground::Searched),
                _ => continue,
            };
            let span = facts.ast[slot.argument].span;
            let lengths = slots.iter().filter(|it| slot.is_point_of(it));
            let lengths: Vec<DeclId> = lengths.flat_map(|it| carriers(facts, it.argument)).collect();
            for decl in carriers(facts, slot.argument) {
                self.add(decl, place, ground, span);
                lengths.iter().for_each(|&length| self.pair(decl, length, partnership));
            }
        }
    }
}

/// The added and the subtracted declarations, if the sum has no other terms.
fn sides(facts: &Facts, sum: ExprId) -> Option<[Vec<DeclId>; 2]> {
    let [added, taken] = terms::signed_terms(facts, sum)?
        .map(|side| side.into_iter().map(|it| sole_carrier(facts, it)).collect::<Option<Vec<_>>>());
    Some([added?, taken?])
}
