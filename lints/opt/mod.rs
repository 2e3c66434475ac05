//! Option types, declared and hidden.

pub mod absent_start_counts;
pub mod all_absent_extremum;
pub mod broken_chain;
pub mod hidden_length;
pub mod hidden_position;
pub mod negated_comparison;
pub mod never_absent;
pub mod parameter_assumed_given;
pub mod strong_equality;
pub mod unguarded_deopt;
