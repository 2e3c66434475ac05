//! Takes a model down towards what a solver reads.

mod flatten;
mod instance;
mod no_opt;
mod plain;
mod search;
mod solver_library;

pub use flatten::Flattener;
pub use instance::{Instance, Options, Projection, has_output_items, output_variables};
pub use no_opt::no_opt;
pub use plain::plain;
pub use solver_library::for_solver;
