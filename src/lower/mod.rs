//! Takes a model down towards what a solver reads.

mod flatten;
mod instance;
mod plain;
mod search;

pub use flatten::Flattener;
pub use instance::{Instance, Options, has_output_items, output_variables};
pub use plain::plain;
