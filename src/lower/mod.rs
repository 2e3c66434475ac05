//! Takes a model down towards what a solver reads.

mod plain;

pub use plain::plain;
