//! Indices that suit another dimension, or that another name would suit better.
//!
//! A poor fit alone is no slip: data may relate two sizes in ways that the model does not state. It
//! takes a better reading that lies at hand.

use super::Slip;
use super::fit::{Access, Fit};
use crate::facts::Facts;
use crate::facts::structure::MOST_USES;
use crate::syntax::{BinaryOp, DeclId, DeclKind, ExprId, ExprKind};

impl Facts<'_> {
    pub(super) fn misplaced_indices(&self) -> Vec<Slip> {
        self.accesses().filter_map(|access| self.misplaced_in(&access)).collect()
    }

    fn misplaced_in(&self, access: &Access<'_>) -> Option<Slip> {
        let fit = |index: usize, at: usize| {
            self.fit(self.index_extent(access.indices[index]).as_ref(), access.array, at, access.expr)
        };
        let fits: Vec<Fit> = (0..access.indices.len()).map(|at| fit(at, at)).collect();
        let worst = (0..fits.len()).min_by_key(|&at| fits[at]).filter(|&at| fits[at] < Fit::Exact)?;
        let is_transposed = |&other: &usize| {
            let (moved_in, moved_out) = (fit(other, worst), fit(worst, other));
            let is_settling = fits[worst] == Fit::Foreign && moved_in.max(moved_out) == Fit::Exact;
            let least = if is_settling { Fit::Doubtful } else { Fit::Unknown };
            let is_sound = moved_in.min(moved_out) >= least && fits[other] < Fit::Exact;
            is_sound
                && match fits[worst] {
                    Fit::Foreign => moved_out >= fits[other],
                    Fit::Doubtful | Fit::Loose => moved_out > fits[other] && moved_out >= Fit::Related,
                    _ => moved_in == Fit::Exact && moved_out == Fit::Exact,
                }
        };
        if let Some(other) = (0..fits.len()).filter(|&other| other != worst).find(is_transposed) {
            let dimensions = [worst.min(other), worst.max(other)];
            let indices = dimensions.map(|at| access.indices[at]);
            // A matrix that is compared with its own transpose is square.
            let is_square = self.swap_would_repeat_an_operand(indices);
            return (!is_square).then_some(Slip::Transposed { access: access.expr, indices, dimensions });
        }
        let name = self.running_name(access.indices[worst]).filter(|_| fits[worst] < Fit::Unknown)?;
        let own = self.typing.decl(name)?;
        let is_repeated = access
            .indices
            .iter()
            .filter(|&&it| self.running_name(it).and_then(|it| self.typing.decl(it)) == Some(own))
            .count()
            > 1;
        // Within one loop, two names that are both out of place would vouch for each other.
        let apart_from = self.outermost_loop(access.expr).unwrap_or(access.expr);
        // Where both names end alike, it is an offset that misfits, and it would misfit with either.
        let end = |decl: DeclId| self.extent_of_decl(decl).map(|it| it.high);
        let rivals = self.rivals(name, own).into_iter().filter(|&rival| {
            end(rival) != end(own)
                && !self.is_counted_from(own, rival)
                && !self.would_repeat_an_operand(name, rival)
        });
        let rated = rivals.map(|rival| {
            (self.fit(self.extent_of_decl(rival).as_ref(), access.array, worst, apart_from), rival)
        });
        let is_free = |rival: DeclId| !access.indices.iter().any(|&it| self.typing.decl(it) == Some(rival));
        // The innermost of equals, and one that the access lacks before one that it has.
        let (fit, better) = rated.rev().max_by_key(|&(fit, rival)| {
            (fit >= Fit::Related, self.uses(rival).is_empty(), is_free(rival), fit)
        })?;
        let is_backed = fits[worst] == Fit::Foreign
            || is_repeated
            || self.uses(better).is_empty()
            || self.is_lone_dissent(access, worst);
        // With the better name already in use beside it, the index picks a second element of the same set.
        let is_its_value = self.parent(access.expr).and_then(|parent| self.binary(parent)).is_some_and(
            |(op, left, right)| {
                op.is_comparison()
                    && [left, right].into_iter().any(|side| self.typing.decl(side) == Some(better))
            },
        );
        // `bin[i] != b` says that `b` is among the array's values, and not among its indices.
        (!is_its_value).then_some(())?;
        let is_second_element =
            !is_repeated && (!is_free(better) || self.is_compared_at(access, worst, better));
        (fit >= Fit::Related && is_backed && !is_second_element).then_some(Slip::Foreign {
            access: access.expr,
            dimension: worst,
            name,
            better,
        })
    }

    /// Whether the same comparison also reads the array with `name` as this index.
    fn is_compared_at(&self, access: &Access<'_>, at: usize, name: DeclId) -> bool {
        let comparison = self.parent(access.expr).and_then(|parent| self.nearest_boolean(parent));
        let indices = self.indices_in_slot(access.array, at).iter().take(MOST_USES);
        comparison.is_some_and(|comparison| {
            indices
                .filter(|&&index| self.ast.encloses(comparison, index))
                .any(|&index| self.typing.decl(index) == Some(name))
        })
    }

    /// Whether a generator's range is written with the other name, as a window `j in i + 1..i + w` is. It then
    /// runs over the same set as that one.
    fn is_counted_from(&self, name: DeclId, other: DeclId) -> bool {
        let range = self.ast[name].generator_source().and_then(|source| self.binary(source));
        range.is_some_and(|(op, low, high)| {
            op.is_range()
                && [low, high].into_iter().any(|end| {
                    self.ast
                        .subtree(end)
                        .any(|part| self.typing.decl(part) == Some(other) && !self.is_in_index(part))
                })
        })
    }

    /// The `i` of `i` or `i + 1`, if it is a generator or a decision.
    pub(super) fn running_name(&self, index: ExprId) -> Option<ExprId> {
        let name = match self.binary(index) {
            Some((BinaryOp::Add | BinaryOp::Sub, name, offset))
                if matches!(self.ast[offset].kind, ExprKind::Int(_)) =>
            {
                name
            }
            _ => index,
        };
        let decl = self.typing.decl(name)?;
        (self.ast[decl].generator_source().is_some() || self.typing.of(name).var).then_some(name)
    }

    /// The names that could stand in place of `own`: generators for a generator, decisions for a decision.
    fn rivals(&self, name: ExprId, own: DeclId) -> Vec<DeclId> {
        let rivals: Vec<DeclId> = match self.ast[own].kind {
            DeclKind::Global => self
                .ast
                .top_level_decls()
                .filter(|&it| self.typing.of_decl(it) == self.typing.of(name) && self.uses(it).is_empty())
                .collect(),
            _ => self.generators_around(name).into_iter().map(|it| it.0).collect(),
        };
        rivals.into_iter().filter(|&it| it != own).collect()
    }

    /// Whether several other accesses of the array all suit this dimension.
    fn is_lone_dissent(&self, access: &Access<'_>, at: usize) -> bool {
        let others =
            self.indices_in_slot(access.array, at).iter().filter(|&&it| it != access.indices[at]).take(32);
        let fits: Vec<Fit> = others
            .map(|&it| self.fit(self.index_extent(it).as_ref(), access.array, at, access.expr))
            .collect();
        fits.len() >= 2 && fits.iter().all(|&it| it >= Fit::Related)
    }
}
