//! Which rules there are, which are wanted, on which files, and running them.

mod baseline;
mod context;
pub mod fix;
mod libraries;
mod policy;
mod roots;
mod rule;
mod runner;
mod selection;
mod suppression;
mod wanted;

pub use baseline::Baseline;
pub use context::context_hash;
pub use libraries::explain_missing_libraries;
pub use policy::Policy;
pub use roots::{IncludeGraph, Root, standalone_models};
pub use rule::{PANIC, Rule, UNREADABLE, former_names, rule_named, rules};
pub use runner::{Checked, check, check_loaded, check_model, unreadable};
pub use selection::{Choice, Selection, Selector, UnknownRule};
pub use suppression::UNUSED;
pub use wanted::Wanted;
