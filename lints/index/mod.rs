//! Wrong indices.

mod evidence;
pub mod foreign;
pub mod hidden_generator;
pub mod transposed;
pub mod twin;
