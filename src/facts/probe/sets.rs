//! The members of a set, and of a declared domain.

use super::{Leaf, Probe, Range};
use crate::eval::Value;
use crate::int_set::IntSet;
use crate::syntax::{BinaryOp, Call, DeclId, DeclKind, ExprId, ExprKind, Numbers, TypeId, TypeKind, deeper};
use crate::typing::{Kind, Scalar, Target};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Certainty {
    Exact,
    /// A decision may take any subset.
    Chosen,
    Unknown,
}

#[derive(Clone)]
pub struct Members {
    /// Nothing else is a member.
    pub possible: IntSet,
    certainty: Certainty,
}

impl From<IntSet> for Members {
    fn from(possible: IntSet) -> Members {
        Members { possible, certainty: Certainty::Exact }
    }
}

impl Members {
    fn among(possible: IntSet) -> Members {
        Members { possible, certainty: Certainty::Unknown }
    }

    fn unknown() -> Members {
        Members::among(IntSet::all())
    }

    pub fn exact(&self) -> Option<&IntSet> {
        (self.certainty == Certainty::Exact).then_some(&self.possible)
    }

    pub(super) fn can_each_occur(&self) -> bool {
        self.certainty != Certainty::Unknown && self.possible.is_finite()
    }

    pub fn holds(&self, value: Range) -> Range {
        let is_possible = value.is_in(&self.possible);
        if self.exact().is_some() { is_possible } else { is_possible.min(Range::MAYBE) }
    }

    pub fn size(&self) -> Range {
        let most = self.possible.len() as f64;
        Range::new(if self.exact().is_some() { most } else { 0.0 }, most)
    }

    fn combine(&self, op: BinaryOp, other: &Members) -> Members {
        let possible = match op {
            BinaryOp::Intersect => self.possible.intersection(&other.possible),
            BinaryOp::Diff => other.exact().map_or(self.possible.clone(), |it| self.possible.difference(it)),
            _ => self.possible.union(&other.possible),
        };
        if self.exact().and(other.exact()).is_some() { possible.into() } else { Members::among(possible) }
    }
}

impl Probe<'_, '_> {
    /// Of a set, or the elements of an array.
    pub fn members(&mut self, expr: ExprId) -> Members {
        let ty = self.typing.of(expr);
        let found = match ty.kind {
            _ if ty.has_opt() || self.step().is_none() => None,
            Kind::Set(Scalar::Float) => None,
            Kind::Set(_) => deeper(|| self.set(expr)),
            Kind::Array(_) if ty.element().as_scalar().is_some_and(Scalar::is_discrete) => self.listed(expr),
            _ => None,
        };
        found.unwrap_or_else(Members::unknown)
    }

    /// The values that an array's elements can take between them.
    pub fn possible_elements(&mut self, array: ExprId) -> IntSet {
        self.without_demands(|probe| probe.members(array).possible)
    }

    fn listed(&mut self, collection: ExprId) -> Option<Members> {
        let (mut ranges, mut is_exact) = (Vec::new(), true);
        let mut add = |value: Range| {
            is_exact &= value.as_int().is_some();
            ranges.extend_from_slice(value.integers().ranges());
        };
        if self.each_element(collection, &mut add).is_none() {
            return Some(Members::among(self.element(collection, None, collection).integers()));
        }
        let possible = IntSet::from_ranges(ranges);
        Some(if is_exact { possible.into() } else { Members::among(possible) })
    }

    fn set(&mut self, expr: ExprId) -> Option<Members> {
        let ast = self.ast;
        match (&ast[expr].kind, self.typing.target(expr)) {
            (ExprKind::Name(_), Target::Decl(decl)) => Some(self.members_of_decl(decl)),
            (_, Target::Function(_)) => self.inside_call(expr, Self::members),
            (&ExprKind::Binary(op, low, high), _) if op.is_range() => {
                let inward = |is_open: bool, by: i64| Range::from(if is_open { by } else { 0 });
                let after = inward(matches!(op, BinaryOp::RangeAfter | BinaryOp::RangeBetween), 1);
                let before = inward(matches!(op, BinaryOp::RangeBefore | BinaryOp::RangeBetween), -1);
                let low = self.number(low).apply(BinaryOp::Add, after);
                let high = self.number(high).apply(BinaryOp::Add, before);
                let possible = Range { low: low.low, high: high.high }.integers();
                Some(if low.as_int().and(high.as_int()).is_some() {
                    possible.into()
                } else {
                    Members::among(possible)
                })
            }
            (&ExprKind::Binary(op @ (BinaryOp::Union | BinaryOp::Intersect | BinaryOp::Diff), a, b), _) => {
                Some(self.members(a).combine(op, &self.members(b)))
            }
            (ExprKind::Set(_) | ExprKind::Comprehension(_), _) => self.listed(expr),
            (ExprKind::IntSet(set), _) => Some(set.as_ref().clone().into()),
            (ExprKind::Table(table), _) if let Numbers::Ints(members) = &table.numbers => {
                Some(members.iter().copied().collect::<IntSet>().into())
            }
            (ExprKind::Access { array, indices }, _) => {
                let (decl, position) = (self.underlying(*array)?, self.position(*array, indices)?);
                match (position, self.given(decl)) {
                    (Some(at), Some(Value::Array(given))) => {
                        Some(given.elements.get(at)?.int_set().ok()?.clone().into())
                    }
                    (None, Some(Value::Array(given))) if given.elements.len() < self.steps as usize => {
                        self.steps -= given.elements.len() as u32 / 4;
                        let sets = given.elements.iter().filter_map(|it| it.int_set().ok());
                        let union = || IntSet::from_ranges(sets.flat_map(IntSet::ranges).copied());
                        Some(Members::among(self.parameters.unions.entry(decl).or_insert_with(union).clone()))
                    }
                    _ => Some(self.universe(decl)),
                }
            }
            (ExprKind::If(it), _) => self.taken_branch(it).map(|it| self.members(it)),
            (ExprKind::Let { items, body }, _) => self.is_plain_let(items).then(|| self.members(*body)),
            (ExprKind::Call(call), Target::Library(_)) => self.library_set(call),
            _ => None,
        }
    }

    fn library_set(&mut self, call: &Call) -> Option<Members> {
        let &[argument] = &call.arguments[..] else { return None };
        let at = match call.name.as_str().strip_prefix("index_set") {
            Some("") => 0,
            Some(rest) => rest.get(1..2)?.parse::<usize>().ok()?.checked_sub(1)?,
            None if call.name == "ub" => return Some(Members::among(self.members(argument).possible)),
            None => return (call.name == "array2set").then(|| self.members(argument)),
        };
        let &(first, last) = self.dimensions(argument)?.get(at)?;
        Some(IntSet::range(first, last).into())
    }

    fn universe(&mut self, decl: DeclId) -> Members {
        let domain = self.domain(decl);
        let is_free = self.typing.of_decl(decl).has_var() && self.definition(decl).is_none();
        match is_free && domain.can_each_occur() {
            true => Members { certainty: Certainty::Chosen, ..domain },
            false => Members::among(domain.possible),
        }
    }

    pub fn members_of_decl(&mut self, decl: DeclId) -> Members {
        self.remembered(decl, |it| &mut it.sets, Members::unknown, |it| it.named_set(decl))
    }

    /// Whether a value lies in a declaration's domain.
    pub fn admits(&mut self, decl: DeclId, value: Range) -> Range {
        let bounds = self.domain_range(decl);
        self.note_side(value, bounds);
        match self.typing.of_decl(decl).element().as_scalar() {
            Some(Scalar::Float) => value.is_within(bounds),
            _ => self.domain(decl).holds(value),
        }
    }

    fn named_set(&mut self, decl: DeclId) -> Members {
        let (written, is_fixed) = (&self.ast[decl], !self.typing.of_decl(decl).has_var());
        match (written.kind, self.definition(decl)) {
            (DeclKind::Alias, _) => self.domain(decl),
            (DeclKind::Generator { .. }, _) => Members::unknown(),
            (DeclKind::Enum, Some(definition)) => {
                self.reliance.on_data |= written.value.is_none();
                match &self.ast[definition].kind {
                    ExprKind::Set(members) => IntSet::range(1, members.len() as i64).into(),
                    _ => self.given_set(decl).unwrap_or_else(Members::unknown),
                }
            }
            (_, Some(definition)) => {
                self.reliance.on_data |= written.kind == DeclKind::Global && written.value.is_none();
                let members = self.members(definition);
                match members.exact() {
                    Some(_) => members,
                    None if let Some(given) = self.given_set(decl) => given,
                    None => Members::among(members.possible.intersection(&self.domain(decl).possible)),
                }
            }
            (_, None) if is_fixed && !self.domain(decl).possible.is_finite() => {
                self.assumed_set(decl, true).map_or_else(Members::unknown, Members::from)
            }
            (_, None) => self.universe(decl),
        }
    }

    fn given_set(&mut self, decl: DeclId) -> Option<Members> {
        Some(self.given(decl)?.int_set().ok()?.clone().into())
    }

    /// What is written for the declaration, its elements or its members.
    pub fn domain(&mut self, decl: DeclId) -> Members {
        let Some(ty) = self.ast[decl].ty else { return Members::unknown() };
        let written = |it: &mut Self| it.type_members(it.ast.innermost_type(ty));
        self.remembered(decl, |it| &mut it.domains, Members::unknown, written)
    }

    pub(in crate::facts) fn type_members(&mut self, ty: TypeId) -> Members {
        match self.ast[ty].kind {
            TypeKind::Domain(domain) => match self.typing.decl(domain) {
                Some(alias) if self.ast[alias].kind == DeclKind::Alias => self.domain(alias),
                _ => self.members(domain),
            },
            _ => Members::unknown(),
        }
    }

    pub(super) fn set_relation(&mut self, op: BinaryOp, left: ExprId, right: ExprId) -> Option<Range> {
        if !self.typing.of(left).is_set() || !self.typing.of(right).is_set() {
            return None;
        }
        let (left, right) = (self.members(left), self.members(right));
        let (left, right) = left.exact().zip(right.exact())?;
        Some(Range::from(match op {
            BinaryOp::Eq => left == right,
            BinaryOp::Ne => left != right,
            BinaryOp::Subset => left.is_subset(right),
            BinaryOp::Superset => right.is_subset(left),
            _ => return None,
        }))
    }

    /// Whether a generator has a turn. One that is pinned has had it.
    pub(super) fn has_turn(&mut self, name: DeclId, source: ExprId) -> Range {
        match self.pins.iter().any(|it| it.leaf == Leaf { decl: name, element: 0 }) {
            true => Range::TRUE,
            false if self.typing.of(source).is_set() => {
                let members = self.members(source);
                match members.possible.is_empty() {
                    false if !members.can_each_occur() => Range::MAYBE,
                    is_empty => (!is_empty).into(),
                }
            }
            false => Range::TRUE,
        }
    }
}
