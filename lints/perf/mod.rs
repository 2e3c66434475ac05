//! Models that are right, and could be cheaper to solve.

pub mod hidden_option;
