//! Files, their encodings and positions in them. The only layer that reads the disk.

mod span;

pub use span::{FileId, Span};
