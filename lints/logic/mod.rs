//! Constraints that cannot mean what they say.

pub mod same_operands;
