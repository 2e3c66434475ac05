//! Units that are inferred. The checker of written units reports through pages alone.

pub mod inference_stopped;
pub mod swapped_arguments;
pub mod unconstrained_decision;
pub mod unused_data;
pub mod wrong_array;
