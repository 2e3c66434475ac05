//! Files, their encodings and positions in them.

mod draft;
mod encoding;
mod error;
mod file;
mod lines;
mod paths;
mod patterns;
mod rewrite;
mod search;
mod sources;
mod span;
mod walk;

pub use draft::{Draft, create, require_writable};
pub use encoding::Encoding;
pub use error::{ReadError, Unreadable};
pub use file::SourceFile;
pub use lines::Position;
pub use paths::{Repository, anchored, has_extension, is_checker, is_data, portable, relative, tidy, uri};
pub use patterns::Patterns;
pub use rewrite::{Replacement, edited, edited_file, rewrite};
pub use search::{find_include, identity};
pub use sources::Sources;
pub use span::{FileId, Span};
pub use walk::{data_files_in, data_files_under, models_in, models_under};
