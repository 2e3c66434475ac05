//! Data that is incomplete, or that MiniZinc would refuse or misread.

pub mod evaluation_fails;
pub mod failed_assertion;
pub mod missing_parameter;
pub mod misspelt_key;
pub mod outside_domain;
mod refusals;
pub mod set_for_array;
pub mod wrong_shape;
