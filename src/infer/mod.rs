//! Units, coordinates and slips in models that have no annotations. `docs/inference.md` describes the evidence.

mod annotate;
mod bridges;
mod company;
mod echoes;
mod flips;
mod habits;
mod leaning;
mod leftovers;
mod naming;
mod places;
mod reach;
mod siblings;
mod signature;
mod signs;
mod solve;
mod summary;
mod suspects;
mod terms;
mod ties;
mod words;

use rustc_hash::FxHashSet;

use crate::facts::Facts;
use crate::finding::Severity;
use crate::source::Span;
use crate::syntax::{DeclId, ExprId};
pub use annotate::annotations;
pub use flips::{Flip, Swap};
pub use reach::Reach;
pub use signature::Place;
pub use summary::{Inferred, Summary};
pub use suspects::Suspect;

/// The most uses of declared names in a model that inference takes on. Its work is proportional to them.
pub const BUDGET: usize = 200_000;

pub struct Inference {
    pub flips: Vec<Flip>,
    pub suspects: Vec<Suspect>,
    reaches: reach::Reaches,
    places: places::Places,
}

impl Inference {
    fn new(facts: &Facts) -> Inference {
        let reaches = reach::Reaches::new(facts);
        let places = places::Places::new(facts);
        let families = siblings::families(facts);
        let mut flips = flips::find(facts, &places);
        // A swap misleads every use of its arguments, and it is the one slip to report.
        let mut suspects =
            if flips.is_empty() { suspects::find(facts, &reaches, &families) } else { Vec::new() };
        let faulty = FaultyItems::new(facts);
        flips.retain(|flip| !faulty.hold(facts, flip.call));
        suspects.retain(|suspect| !faulty.hold(facts, suspect.name));
        Inference { flips, suspects, reaches, places }
    }

    /// The declarations that stand in a probable slip.
    pub fn doubted(&self, facts: &Facts) -> FxHashSet<DeclId> {
        let swapped = self.flips.iter().flat_map(|it| &it.swaps).flat_map(|it| it.arguments);
        swapped.flat_map(|it| facts.mentions(it)).chain(self.suspects.iter().map(|it| it.written)).collect()
    }
}

impl Facts<'_> {
    /// None for a model that is over the budget.
    pub fn inference(&self) -> Option<&Inference> {
        let infer = || self.first_name_over_budget().is_none().then(|| Inference::new(self));
        self.inference.get_or_init(infer).as_ref()
    }

    pub fn first_name_over_budget(&self) -> Option<ExprId> {
        let is_name = |&it: &ExprId| self.typing.decl(it).is_some() && !self.ast[it].span.in_library();
        self.ast.expr_ids().filter(is_name).nth(BUDGET)
    }
}

/// The items in which the front end or the unit checker has reported an error, in order.
struct FaultyItems(Vec<Span>);

impl FaultyItems {
    fn new(facts: &Facts) -> FaultyItems {
        let errors = facts.model.findings.iter().filter(|it| it.severity == Severity::Error);
        let mut errors: Vec<Span> = errors.map(|it| it.span).collect();
        errors.sort();
        let has_error = |item: &Span| {
            errors.get(errors.partition_point(|it| *it < item.before())).is_some_and(|&it| item.contains(it))
        };
        let mut items: Vec<Span> = facts.ast.items.iter().map(|it| it.span).filter(has_error).collect();
        items.sort();
        FaultyItems(items)
    }

    fn hold(&self, facts: &Facts, expr: ExprId) -> bool {
        let span = facts.ast[expr].span;
        let before = self.0.partition_point(|it| it.before() <= span);
        span.in_library() || self.0[..before].last().is_some_and(|it| it.contains(span))
    }
}
