//! Files, their encodings and positions in them. The only layer that reads the disk.

mod encoding;
mod error;
mod file;
mod lines;
mod search;
mod sources;
mod span;

pub use encoding::Encoding;
pub use error::ReadError;
pub use file::SourceFile;
pub use lines::Position;
pub use search::{find_include, identity};
pub use sources::Sources;
pub use span::{FileId, Span};
