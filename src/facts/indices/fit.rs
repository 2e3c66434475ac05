//! How well an index suits a dimension, by their extents and by what the rest of the model does.

use rustc_hash::FxHashMap;

use crate::facts::Facts;
use crate::facts::extents::{Extent, Support};
use crate::facts::linear::Linear;
use crate::syntax::{BinaryOp, DeclId, DeclKind, ExprId, ExprKind};

/// Worst first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Fit {
    /// It runs over an unrelated set, or past the end.
    Foreign,
    /// It runs over another set, whose numbers happen to lie inside.
    Doubtful,
    /// Their ends are built from the same sizes, but in different ways.
    Loose,
    Unknown,
    /// It lies inside or is off by a constant, or the model pairs the two sets elsewhere too.
    Related,
    Exact,
}

/// What tells index sets apart: the sizes that the upper end is built from, or else that end.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) enum Domain {
    Sized(Support),
    UpTo(i64),
}

pub(super) struct Access<'m> {
    pub expr: ExprId,
    pub array: DeclId,
    pub indices: &'m [ExprId],
}

/// An index, with its upper end and its dimension's.
type Pairing = (ExprId, [Linear; 2]);

#[derive(Default)]
pub struct IndexUses {
    /// By the domains of the index and the dimension.
    pairs: FxHashMap<(Domain, Domain), Vec<Pairing>>,
    by_slot: FxHashMap<(DeclId, usize), Vec<ExprId>>,
}

impl<'m> Facts<'m> {
    /// Each access of a declared array.
    pub(super) fn accesses(&self) -> impl Iterator<Item = Access<'m>> {
        self.compounds().filter_map(|expr| self.access(expr))
    }

    pub(super) fn access(&self, expr: ExprId) -> Option<Access<'m>> {
        let ExprKind::Access { array, indices } = &self.ast[expr].kind else { return None };
        Some(Access {
            expr,
            array: self.typing.decl(*array).filter(|_| !self.typing.of(expr).has_error())?,
            indices,
        })
    }

    fn index_uses(&self) -> &IndexUses {
        self.index_uses.get_or_init(|| {
            let mut uses = IndexUses::default();
            for access in self.accesses() {
                for (at, &index) in access.indices.iter().enumerate() {
                    uses.by_slot.entry((access.array, at)).or_default().push(index);
                    let ranging = self.index_extent(index).filter(|it| it.as_point().is_none());
                    if let Some((index_set, dimension)) =
                        ranging.zip(self.dimension_of_decl(access.array, at))
                    {
                        uses.pairs
                            .entry((self.domain(&index_set), self.domain(&dimension)))
                            .or_default()
                            .push((index, [index_set.high, dimension.high]));
                    }
                }
            }
            uses
        })
    }

    /// All that is used as this index of the array.
    pub(in crate::facts) fn indices_in_slot(&self, array: DeclId, at: usize) -> &[ExprId] {
        self.index_uses().by_slot.get(&(array, at)).map_or(&[], Vec::as_slice)
    }

    /// As an index, a parameter declared `1..n: first` is one of `1..n`.
    pub fn index_extent(&self, index: ExprId) -> Option<Extent> {
        let parameter = self
            .typing
            .decl(index)
            .filter(|&it| self.ast[it].kind == DeclKind::Global && !self.typing.of(index).is_set());
        parameter.and_then(|it| self.written_domain(it)).or_else(|| self.extent(index))
    }

    pub(super) fn domain(&self, extent: &Extent) -> Domain {
        let support = self.support(&extent.high);
        if support.is_empty() { Domain::UpTo(extent.high.constant) } else { Domain::Sized(support) }
    }

    /// `apart_from` is the access under suspicion, which is no precedent for itself.
    pub(super) fn fit(&self, index: Option<&Extent>, array: DeclId, at: usize, apart_from: ExprId) -> Fit {
        let Some((index, dimension)) = index.zip(self.dimension_of_decl(array, at)) else {
            return Fit::Unknown;
        };
        let fit = self.fit_by_extents(index, &dimension);
        let precedents = self.index_uses().pairs.get(&(self.domain(index), self.domain(&dimension)));
        // Loosely related ends have the same domains, so only ends of the same form are a precedent.
        let is_alike = |ends: &[Linear; 2]| {
            fit != Fit::Loose
                || (ends[0].terms() == index.high.terms() && ends[1].terms() == dimension.high.terms())
        };
        let has_precedent = precedents
            .into_iter()
            .flatten()
            .any(|(other, ends)| !self.ast.encloses(apart_from, *other) && is_alike(ends));
        let is_vouched_for =
            has_precedent || (fit < Fit::Related && self.is_asserted_within(index, &dimension));
        if is_vouched_for && index.as_point().is_none() { fit.max(Fit::Related) } else { fit }
    }

    /// Whether a fixed constraint such as `assert(m <= n, ...)` keeps the one's upper end within the other's.
    fn is_asserted_within(&self, index: &Extent, dimension: &Extent) -> bool {
        // By how much the expression lies above the end, if that is a constant.
        let excess = |expr: ExprId, of: &Extent| self.extent(expr)?.high.plus(&of.high, -1)?.as_constant();
        let conditions = self.fixed_constraints().iter().map(|&it| self.asserted_condition(it));
        let mut orderings =
            conditions.flat_map(|it| self.ast.operands(it, BinaryOp::And)).filter_map(|it| self.ordering(it));
        !index.high.terms().is_empty()
            && orderings.any(|(low, high)| {
                excess(low, index).zip(excess(high, dimension)).is_some_and(|(low, high)| low >= high)
            })
    }

    fn fit_by_extents(&self, index: &Extent, dimension: &Extent) -> Fit {
        let value = |bound: Option<&Linear>| self.value_of(bound?);
        let is_inside =
            value(Some(&index.high)).zip(value(Some(&dimension.high))).map(|(index, end)| index <= end);
        let (own, wanted) = (self.support(&index.high), self.support(&dimension.high));
        let are_related = own.iter().any(|it| wanted.contains(it));
        let is_open = self.is_open(&index.high) || self.is_open(&dimension.high);
        if index.as_point().is_some() {
            let is_below = value(index.low.as_ref())
                .zip(value(dimension.low.as_ref()))
                .is_some_and(|(index, start)| index < start);
            return match is_inside {
                _ if is_below => Fit::Foreign,
                Some(false) => Fit::Foreign,
                _ if are_related => Fit::Related,
                None if !own.is_empty() && !is_open => Fit::Doubtful,
                _ => Fit::Unknown,
            };
        }
        match is_inside {
            _ if index.high == dimension.high => Fit::Exact,
            _ if are_related => {
                let room = dimension.high.plus(&index.high, -1);
                let is_inside = room.is_some_and(|room| room.terms().iter().all(|term| term.1 > 0));
                if is_inside { Fit::Related } else { Fit::Loose }
            }
            // `i + 1` of `1..7` under a guard.
            _ if own.is_empty()
                && wanted.is_empty()
                && index.high.constant.abs_diff(dimension.high.constant) == 1 =>
            {
                Fit::Doubtful
            }
            Some(true)
                if own.is_empty() != wanted.is_empty()
                    && value(Some(&index.high)) == value(Some(&dimension.high)) =>
            {
                Fit::Related
            }
            Some(true) => Fit::Doubtful,
            None if is_open || own.is_empty() => Fit::Doubtful,
            _ => Fit::Foreign,
        }
    }

    /// The set of each of an array's dimensions: as it is declared, or else as its indices run.
    pub fn index_domains(&self, array: DeclId) -> Vec<Option<String>> {
        let dimensions = self.typing.of_decl(array).as_array().map_or(0, |it| it.indices.len());
        let used = |at: usize| {
            self.indices_in_slot(array, at).iter().find_map(|&index| self.index_extent(index)?.set)
        };
        let set = |at: usize| self.dimension_of_decl(array, at).and_then(|it| it.set).or_else(|| used(at));
        (0..dimensions).map(|at| set(at).map(|it| self.source.quote(it))).collect()
    }

    /// The set that a declaration's values are used to index.
    pub fn value_domain(&self, decl: DeclId) -> Option<String> {
        self.uses(decl).iter().find_map(|&usage| {
            let value = self
                .parent(usage)
                .filter(|&it| self.access(it).is_some_and(|it| it.array == decl))
                .unwrap_or(usage);
            let access = self.access(self.parent(value)?)?;
            let at = access.indices.iter().position(|&it| it == value)?;
            Some(self.source.quote(self.dimension_of_decl(access.array, at)?.set?))
        })
    }
}
