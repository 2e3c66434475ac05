//! Why a file gave no text.

use std::path::PathBuf;
use std::{error, fmt, io};

/// Keeps every offset within a `Span`'s 32 bits, even where decoding triples the size.
pub(super) const SIZE_LIMIT: u64 = 256 << 20;

/// Displays as a clause that follows "cannot read `path`: ".
#[derive(Debug)]
pub enum ReadError {
    Missing,
    Unreadable(io::Error),
    Folder,
    /// A device, pipe or socket, which might never end.
    Special,
    TooLarge,
    Binary,
    DamagedUtf16,
    Utf32,
}

impl From<io::Error> for ReadError {
    fn from(error: io::Error) -> ReadError {
        match error.kind() {
            io::ErrorKind::NotFound | io::ErrorKind::NotADirectory => ReadError::Missing,
            _ => ReadError::Unreadable(error),
        }
    }
}

impl fmt::Display for ReadError {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            ReadError::Missing => f.write_str("there is no such file"),
            ReadError::Unreadable(error) => error.fmt(f),
            ReadError::Folder => f.write_str("it is a folder, not a file"),
            ReadError::Special => f.write_str("it is a device or a pipe, not a file"),
            ReadError::TooLarge => write!(f, "it is larger than the limit of {} MB", SIZE_LIMIT >> 20),
            ReadError::Binary => f.write_str("it is binary, not text"),
            ReadError::DamagedUtf16 => f.write_str("it starts as UTF-16, but is damaged or cut short"),
            ReadError::Utf32 => f.write_str("it is in UTF-32; save it as UTF-8"),
        }
    }
}

impl error::Error for ReadError {}

/// A `ReadError` with the path that gave it.
#[derive(Debug)]
pub struct Unreadable {
    pub path: PathBuf,
    pub cause: ReadError,
}

impl fmt::Display for Unreadable {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "cannot read `{}`: {}", self.path.display(), self.cause)
    }
}
