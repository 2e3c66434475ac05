//! Index domains: which set each index belongs to, and the accesses that go against that.

mod bounds;
mod fit;
mod mismatches;
mod misplaced;
mod twins;

use rustc_hash::FxHashSet;

use super::Facts;
use crate::syntax::{DeclId, ExprId};
pub(super) use fit::IndexUses;
pub use mismatches::{Mismatch, Shapes};

/// A probable slip in an index. One slip leaves several marks, and is listed once, by the most telling.
#[derive(Clone)]
pub enum Slip {
    Transposed {
        access: ExprId,
        indices: [ExprId; 2],
        dimensions: [usize; 2],
    },
    /// `name` runs over another set than its dimension does, and `better` over the right one.
    Foreign {
        access: ExprId,
        dimension: usize,
        name: ExprId,
        better: DeclId,
    },
    /// `name` should be its twin, `better`.
    Twin {
        name: ExprId,
        better: DeclId,
        evidence: TwinEvidence,
        /// No other edit would explain the evidence as well.
        is_only_reading: bool,
    },
}

#[derive(Clone, Copy)]
pub enum TwinEvidence {
    /// Both of these are the same, so the operator between them is pointless.
    Repeated([ExprId; 2]),
    /// The twin's generator is never used.
    Idle,
    /// The access has one name twice, and this other one has both.
    Diagonal(ExprId),
    /// Everywhere else, this sibling is the mirror image.
    Unmirrored(ExprId),
    /// Elsewhere, as here, the two arrays go together with one index.
    Unpaired(ExprId),
}

impl Slip {
    pub fn place(&self) -> ExprId {
        match *self {
            Slip::Transposed { access, .. } | Slip::Foreign { access, .. } => access,
            Slip::Twin { name, .. } => name,
        }
    }
}

impl Facts<'_> {
    /// Whether a slip in an index explains what is odd about the expression.
    pub fn holds_index_slip(&self, expr: ExprId) -> bool {
        self.index_slips().iter().any(|it| self.ast.encloses(expr, it.place()))
    }

    pub(super) fn outermost_loop(&self, expr: ExprId) -> Option<ExprId> {
        self.ancestors(expr).map(|it| it.0).filter(|&it| self.comprehension(it).is_some()).last()
    }

    pub fn index_slips(&self) -> &[Slip] {
        self.index_slips.get_or_init(|| {
            let mut slips = self.misplaced_indices();
            let outermost = |slip: &Slip| self.outermost_loop(slip.place());
            let mut explained: FxHashSet<Option<ExprId>> = slips.iter().map(outermost).collect();
            slips.extend(self.twin_slips().into_iter().filter(|slip| explained.insert(outermost(slip))));
            slips
        })
    }
}
