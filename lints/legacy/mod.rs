//! Old forms that MiniZinc 2.10 still compiles. `src/legacy` reports those that it rejects.

pub mod deprecated_annotation;
pub mod deprecated_call;
pub mod deprecated_include;
pub mod enum_as_number;
pub mod list_index_set;
