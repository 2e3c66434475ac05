//! What rules ask about a model. Each fact is computed once, when it is first asked for.

mod assertions;
mod broken;
mod contexts;
mod data;
mod decisions;
mod dependencies;
mod determined;
mod equations;
mod evaluation;
mod evaluator;
mod extents;
mod guards;
mod indices;
mod linear;
mod locals;
mod loops;
mod merging;
mod mistyped;
mod partiality;
mod presence;
mod probe;
mod reflection;
mod rewrites;
mod sameness;
mod shapes;
mod structure;
mod switches;
mod symbolic;

use std::cell::{OnceCell, RefCell};

use rustc_hash::FxHashMap;

use crate::model::Model;
use crate::syntax::{Ast, DeclId, Rewriter, Symbol};
use crate::typing::Typing;
pub use contexts::Context;
pub use evaluation::EvaluationFailure;
pub use indices::{Mismatch, Shapes, Slip, TwinEvidence};
pub use loops::{FilteredAggregate, PairLoop};
pub use partiality::{Failure, Partiality};
pub use probe::{Probe, Range, Sureness, Witness, spell_dimensions};
pub use reflection::BoundDependence;
pub use rewrites::Global;
pub use structure::Owner;
pub use symbolic::{Renaming, Restriction};

pub struct Facts<'m> {
    pub model: &'m Model,
    pub ast: &'m Ast,
    pub typing: &'m Typing,
    pub source: Rewriter<'m>,
    /// Filled by `infer`, which stands on these facts.
    pub(crate) inference: OnceCell<Option<crate::infer::Inference>>,
    structure: OnceCell<structure::Structure>,
    contexts: OnceCell<contexts::Contexts>,
    switched_off: OnceCell<switches::SwitchedOff>,
    determined: OnceCell<determined::Determined>,
    parameters: RefCell<probe::Parameters>,
    evaluation: OnceCell<evaluation::Evaluation>,
    failures: OnceCell<Vec<Failure>>,
    presence: OnceCell<presence::Presence>,
    extents: extents::Extents,
    index_uses: OnceCell<indices::IndexUses>,
    index_slips: OnceCell<Vec<Slip>>,
    mismatches: OnceCell<Vec<Mismatch>>,
    enums: OnceCell<FxHashMap<Symbol, DeclId>>,
}

impl<'m> Facts<'m> {
    pub fn new(model: &'m Model) -> Facts<'m> {
        Facts {
            model,
            ast: &model.ast,
            typing: &model.typing,
            source: Rewriter::new(&model.ast, &model.sources),
            inference: OnceCell::new(),
            structure: OnceCell::new(),
            contexts: OnceCell::new(),
            switched_off: OnceCell::new(),
            determined: OnceCell::new(),
            parameters: RefCell::default(),
            evaluation: OnceCell::new(),
            failures: OnceCell::new(),
            presence: OnceCell::new(),
            extents: extents::Extents::default(),
            index_uses: OnceCell::new(),
            index_slips: OnceCell::new(),
            mismatches: OnceCell::new(),
            enums: OnceCell::new(),
        }
    }
}
