//! The index sets and the elements of an array expression.

use smallvec::{SmallVec, smallvec};

use super::numbers::range_of;
use super::{Leaf, Probe, Range};
use crate::eval::Value;
use crate::int_set::IntSet;
use crate::syntax::{
    ArrayLiteral, BinaryOp, Call, Comprehension, DeclId, DeclKind, ExprId, ExprKind, TypeId, TypeKind, deeper,
};
use crate::typing::Target;

/// The first and the last index of each dimension.
pub type Dimensions = SmallVec<[(i64, i64); 2]>;

pub fn spell_dimensions(dimensions: &[(i64, i64)]) -> String {
    dimensions.iter().map(|(first, last)| format!("{first}..{last}")).collect::<Vec<_>>().join(", ")
}

pub fn size((first, last): (i64, i64)) -> i64 {
    last.saturating_sub(first).saturating_add(1).max(0)
}

fn count(dimensions: &[(i64, i64)]) -> i64 {
    dimensions.iter().fold(1, |count, &it| count.saturating_mul(size(it)))
}

fn from_one(lengths: &[usize]) -> Dimensions {
    lengths.iter().map(|&it| (1, it as i64)).collect()
}

impl Probe<'_, '_> {
    /// None unless they are known exactly.
    pub fn dimensions(&mut self, array: ExprId) -> Option<Dimensions> {
        self.typing.of(array).as_array()?;
        self.step()?;
        // An element of an array of arrays keeps no dimension of the outer array, and its own are not known.
        deeper(|| self.laid_out(array)).filter(|dimensions| !dimensions.is_empty())
    }

    fn laid_out(&mut self, array: ExprId) -> Option<Dimensions> {
        let ast = self.ast;
        match (&ast[array].kind, self.typing.target(array)) {
            (ExprKind::Name(_), Target::Decl(decl)) => self.dimensions_of_decl(decl),
            (_, Target::Function(_)) => self.inside_call(array, Self::dimensions)?,
            (ExprKind::Table(table), _) => Some(from_one(&table.shape)),
            (ExprKind::Array(literal), _) => self.literal_dimensions(literal),
            (ExprKind::Comprehension(it), _) => self.comprehension_dimensions(it),
            (&ExprKind::Binary(BinaryOp::Concat, left, right), _) => {
                Some(smallvec![(1, self.length(left).apply(BinaryOp::Add, self.length(right)).as_int()?)])
            }
            (ExprKind::Access { array, indices }, _) => {
                let whole = self.dimensions(*array)?;
                let typing = self.typing;
                let kept = indices.iter().zip(whole).filter(|it| typing.of(*it.0).as_scalar().is_none());
                kept.map(|(&index, whole)| self.slice(index, whole)).collect()
            }
            (ExprKind::If(it), _) => self.taken_branch(it).and_then(|it| self.dimensions(it)),
            (&ExprKind::Let { body, .. }, _) => self.dimensions(body),
            (ExprKind::Call(call), Target::Library(_)) => self.library_dimensions(call, array),
            _ => None,
        }
    }

    pub fn dimensions_of_decl(&mut self, decl: DeclId) -> Option<Dimensions> {
        self.remembered(decl, |it| &mut it.dimensions, || None, |it| it.named_dimensions(decl))
    }

    pub fn index_set(&mut self, set: ExprId) -> Option<(i64, i64)> {
        contiguous(self.members(set).exact()?)
    }

    /// The part of a dimension that a slice takes.
    pub fn slice(&mut self, index: ExprId, whole: (i64, i64)) -> Option<(i64, i64)> {
        match self.ast[index].kind {
            ExprKind::OpenRange { op: BinaryOp::Range, low, high } => {
                let mut end =
                    |end: Option<ExprId>, usual: i64| end.map_or(Some(usual), |it| self.number(it).as_int());
                end(low, whole.0).zip(end(high, whole.1))
            }
            _ => self.index_set(index),
        }
    }

    fn literal_dimensions(&mut self, literal: &ArrayLiteral) -> Option<Dimensions> {
        if literal.indices.iter().all(|it| it.is_empty()) {
            return Some(from_one(&literal.shape)).filter(|it| !it.is_empty());
        }
        let ([length], [indices]) = (&literal.shape[..], &literal.indices[..]) else { return None };
        let first = indices.iter().take(2).map(|&it| self.number(it).as_int()).collect::<Option<Vec<_>>>()?;
        // Indices that are all written out may come in any order.
        (first.len() == 1).then(|| smallvec![(first[0], first[0] + *length as i64 - 1)])
    }

    fn comprehension_dimensions(&mut self, it: &Comprehension) -> Option<Dimensions> {
        let Some(index) = it.index else { return Some(smallvec![(1, self.turns(it)?)]) };
        let parts =
            if let ExprKind::Tuple(parts) = &self.ast[index].kind { &parts[..] } else { &[index][..] };
        let source = |&part: &ExprId| self.ast[self.typing.decl(part)?].generator_source();
        let sources: Vec<ExprId> = parts.iter().map(source).collect::<Option<_>>()?;
        let is_whole =
            it.generators.iter().all(|it| it.condition.is_none() && self.typing.of(it.source).is_set());
        is_whole.then(|| sources.into_iter().map(|it| self.index_set(it)).collect())?
    }

    fn library_dimensions(&mut self, call: &Call, result: ExprId) -> Option<Dimensions> {
        match (call.name.as_str(), &call.arguments[..]) {
            ("array1d" | "sort", &[inner]) => Some(smallvec![(1, self.length(inner).as_int()?)]),
            ("set2array", &[set]) => Some(smallvec![(1, self.members(set).size().as_int()?)]),
            ("row", &[matrix, _]) => Some(smallvec![*self.dimensions(matrix)?.get(1)?]),
            ("col", &[matrix, _]) => Some(smallvec![*self.dimensions(matrix)?.first()?]),
            ("arrayXd", &[like, _]) => self.dimensions(like),
            _ => {
                let (sets, _) = self.facts.reshaping(result)?;
                sets.iter().map(|&it| self.index_set(it)).collect()
            }
        }
    }

    /// For each dimension of an array's type, its index set, if one is written and known.
    pub fn written_dimensions(&mut self, ty: TypeId) -> SmallVec<[Option<(i64, i64)>; 2]> {
        let TypeKind::Array { indices, .. } = &self.ast[ty].kind else { return SmallVec::new() };
        indices.iter().map(|it| self.type_members(it.ty).exact().and_then(contiguous)).collect()
    }

    fn named_dimensions(&mut self, decl: DeclId) -> Option<Dimensions> {
        let ast = self.ast;
        let written = ast[decl].ty.map(|it| self.written_dimensions(it)).unwrap_or_default();
        if let Some(all) = written.iter().copied().collect::<Option<Dimensions>>().filter(|it| !it.is_empty())
        {
            return Some(all);
        }
        if let Some(definition) = self.definition(decl) {
            self.reliance.on_data |= ast[decl].kind == DeclKind::Global && ast[decl].value.is_none();
            let written = if self.facts.is_json(definition) { None } else { self.dimensions(definition) };
            return match written {
                None => Some(self.given(decl)?.as_array().ok()?.dimensions.iter().copied().collect()),
                found => found,
            };
        }
        let TypeKind::Array { indices, .. } = &ast[ast[decl].ty?].kind else { return None };
        let (first, last) = self.assumed_range(decl, true)?;
        if indices.is_empty() {
            return Some(smallvec![(1, size((first, last)))]);
        }
        let is_open = |ty: TypeId| matches!(ast[ty].kind, TypeKind::Int | TypeKind::Variable(_));
        let dimensions =
            indices.iter().zip(written).map(|(index, it)| it.or(is_open(index.ty).then_some((first, last))));
        dimensions
            .collect::<Option<_>>()
            .filter(|_| self.typing.of_decl(decl).as_array().is_some_and(|it| !it.has_any_dimensions()))
    }

    pub fn length(&mut self, array: ExprId) -> Range {
        self.dimensions(array).map_or(Range::new(0.0, f64::INFINITY), |it| count(&it).into())
    }

    /// Whether an index, or a slice's set, leaves one of an array's dimensions.
    pub fn is_outside(&mut self, array: ExprId, at: usize, index: ExprId) -> Range {
        let Some(&(first, last)) = self.dimensions(array).as_ref().and_then(|it| it.get(at)) else {
            return Range::FALSE;
        };
        if self.typing.of(index).as_scalar().is_none() {
            return self
                .slice(index, (first, last))
                .map_or(Range::MAYBE, |(from, to)| (from <= to && (from < first || to > last)).into());
        }
        let (value, bounds) = (self.number(index), Range::new(first as f64, last as f64));
        self.note_side(value, bounds);
        value.is_within(bounds).not()
    }

    /// Where an access lands, row by row, if that is one place. None if it is out of range.
    pub(super) fn position(&mut self, array: ExprId, indices: &[ExprId]) -> Option<Option<usize>> {
        let Some(dimensions) = self.dimensions(array) else { return Some(None) };
        let mut position = Some(0usize);
        for (&index, (first, last)) in indices.iter().zip(dimensions) {
            let index = self.number(index);
            if index.high < first as f64 || index.low > last as f64 {
                self.trace.met_undefined = true;
                return None;
            }
            let row = position.and_then(|it| it.checked_mul(size((first, last)) as usize));
            position = row.zip(index.as_int()).and_then(|(row, at)| row.checked_add((at - first) as usize));
        }
        Some(position)
    }

    /// The declaration that holds an array's elements, through arguments and reshaping.
    pub(super) fn underlying(&mut self, mut array: ExprId) -> Option<DeclId> {
        loop {
            self.step()?;
            array = match self.typing.decl(array) {
                Some(decl) if self.ast[decl].kind == DeclKind::Parameter => match self.definition(decl) {
                    Some(argument) => argument,
                    None => return Some(decl),
                },
                Some(decl) => return Some(decl),
                None => self.facts.reshaping(array)?.1,
            };
        }
    }

    /// One element, or with no position any of them.
    pub(super) fn element(&mut self, array: ExprId, position: Option<usize>, read_at: ExprId) -> Range {
        let ast = self.ast;
        if self.step().is_none() || self.facts.model.units.factors.contains_key(&array) {
            return Range::ANY;
        }
        match (&ast[array].kind, self.typing.decl(array), position) {
            (_, Some(decl), _) => deeper(|| self.named_element(decl, position, read_at)),
            (ExprKind::Array(it), _, Some(at)) if it.indices.iter().all(|it| it.is_empty()) => {
                it.elements.get(at).map_or(Range::ANY, |&it| self.number(it))
            }
            (ExprKind::Array(it), ..) if it.elements.len() < self.steps as usize => {
                self.without_demands(|probe| {
                    it.elements.iter().map(|&it| probe.number(it)).reduce(Range::hull).unwrap_or(Range::ANY)
                })
            }
            (ExprKind::Comprehension(it), ..) => self.without_demands(|probe| probe.number(it.body)),
            (&ExprKind::Binary(BinaryOp::Concat, left, right), ..) => {
                deeper(|| self.element(left, None, read_at).hull(self.element(right, None, read_at)))
            }
            (&ExprKind::Access { array, .. }, ..) => self.element(array, None, read_at),
            _ => self.facts.reshaping(array).map_or(Range::ANY, |it| self.element(it.1, position, read_at)),
        }
    }

    fn named_element(&mut self, decl: DeclId, position: Option<usize>, read_at: ExprId) -> Range {
        let ty = self.typing.of_decl(decl);
        if let Some(Value::Array(given)) = self.given(decl) {
            let hull = || given.elements.iter().map(range_of).reduce(Range::hull).unwrap_or(Range::ANY);
            return match position {
                Some(at) => given.elements.get(at).map_or(Range::ANY, range_of),
                None => *self.parameters.hulls.entry(decl).or_insert_with(hull),
            };
        }
        match (self.definition(decl), position) {
            _ if ty.has_opt() => Range::ANY,
            (Some(definition), _) => {
                self.note_data(decl, definition);
                let value = self.element(definition, position, read_at);
                self.within_domain(decl, value)
            }
            (None, Some(element)) if ty.has_var() => {
                let leaf = Leaf { decl, element };
                self.pinned(leaf).unwrap_or_else(|| self.decision(leaf, read_at))
            }
            (None, _) => self.domain_range(decl),
        }
    }

    /// The indices of an element, from its position.
    pub(super) fn indices_at(&mut self, decl: DeclId, position: usize) -> Option<Vec<i64>> {
        let (mut rest, mut indices) = (position as i64, Vec::new());
        for &dimension in self.named_dimensions(decl)?.iter().rev() {
            indices.insert(0, dimension.0 + rest.checked_rem(size(dimension))?);
            rest /= size(dimension);
        }
        Some(indices)
    }
}

fn contiguous(set: &IntSet) -> Option<(i64, i64)> {
    match *set.ranges() {
        [] => Some((1, 0)),
        [only] if set.is_finite() => Some(only),
        _ => None,
    }
}
