//! Which rules there are, which are wanted, on which files, and running them.

pub mod fix;
mod roots;
mod rule;
mod runner;
mod selection;

pub use roots::standalone_models;
pub use rule::{PANIC, Rule, UNREADABLE, rule_named, rules};
pub use runner::{check_model, unreadable};
pub use selection::{Selection, Selector, UnknownRule};
