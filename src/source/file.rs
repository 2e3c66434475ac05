//! One file's decoded text.

use std::borrow::Cow;
use std::fs::{self, File};
use std::io::Read;
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::sync::OnceLock;

use super::encoding::{self, Encoding};
use super::error::{ReadError, SIZE_LIMIT, Unreadable};
use super::lines::{LineIndex, Position};

#[derive(Debug)]
pub struct SourceFile {
    path: PathBuf,
    text: String,
    encoding: Encoding,
    /// The bytes as read, unless they are UTF-8 and so follow from the text.
    foreign_bytes: Option<Vec<u8>>,
    /// Built on first use: a file without findings never needs it.
    lines: OnceLock<LineIndex>,
}

impl SourceFile {
    pub fn new(path: PathBuf, mut text: String) -> SourceFile {
        let mark = text.starts_with('\u{FEFF}');
        if mark {
            text.remove(0);
        }
        SourceFile {
            path,
            text,
            encoding: Encoding::Utf8 { mark },
            foreign_bytes: None,
            lines: OnceLock::new(),
        }
    }

    pub fn decode(path: PathBuf, bytes: Vec<u8>) -> Result<SourceFile, ReadError> {
        if bytes.len() as u64 > SIZE_LIMIT {
            return Err(ReadError::TooLarge);
        }
        // UTF-16 without a mark can be valid UTF-8, but has zeros.
        let foreign_bytes = (str::from_utf8(&bytes).is_err() || bytes.contains(&0)).then(|| bytes.clone());
        let (text, encoding) = encoding::decode(bytes)?;
        Ok(SourceFile { path, text, encoding, foreign_bytes, lines: OnceLock::new() })
    }

    pub fn renamed(&self, path: PathBuf) -> SourceFile {
        let (text, foreign_bytes) = (self.text.clone(), self.foreign_bytes.clone());
        SourceFile { path, text, encoding: self.encoding, foreign_bytes, lines: OnceLock::new() }
    }

    /// Exactly the bytes that were decoded.
    pub fn stored_bytes(&self) -> Cow<'_, [u8]> {
        match &self.foreign_bytes {
            Some(bytes) => bytes.into(),
            None => [self.encoding.mark(), self.text.as_bytes()].concat().into(),
        }
    }

    pub fn read(path: &Path) -> Result<SourceFile, ReadError> {
        // Asked before opening, because opening a pipe waits for a writer.
        let metadata = fs::metadata(path)?;
        if metadata.is_dir() {
            return Err(ReadError::Folder);
        }
        if !metadata.is_file() {
            return Err(ReadError::Special);
        }
        if metadata.len() > SIZE_LIMIT {
            return Err(ReadError::TooLarge);
        }
        SourceFile::read_into(Vec::with_capacity(metadata.len() as usize), path.into(), File::open(path)?)
    }

    /// As `read`, with an error that names the path.
    pub fn open(path: &Path) -> Result<SourceFile, Unreadable> {
        SourceFile::read(path).map_err(|cause| Unreadable { path: path.into(), cause })
    }

    /// Reads a stream, such as standard input, to its end or to the size limit.
    pub fn read_stream(path: PathBuf, stream: impl Read) -> Result<SourceFile, ReadError> {
        SourceFile::read_into(Vec::new(), path, stream)
    }

    fn read_into(mut bytes: Vec<u8>, path: PathBuf, stream: impl Read) -> Result<SourceFile, ReadError> {
        stream.take(SIZE_LIMIT + 1).read_to_end(&mut bytes)?;
        SourceFile::decode(path, bytes)
    }

    pub fn path(&self) -> &Path {
        &self.path
    }

    /// Decoded, without a byte-order mark, and with its line ends untouched.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// The line end that the file uses, for text that a fix inserts.
    pub fn line_end(&self) -> &'static str {
        match self.text.find(['\n', '\r']).map(|at| &self.text.as_bytes()[at..]) {
            Some([b'\r', b'\n', ..]) => "\r\n",
            Some([b'\r', ..]) => "\r",
            _ => "\n",
        }
    }

    /// The bytes of an edited text, as MiniZinc can read them: in Windows-1252 if this file is, else in UTF-8.
    pub fn encode_for_minizinc(&self, text: String) -> Vec<u8> {
        (self.encoding == Encoding::Windows1252)
            .then(|| self.encoding.encode(&text))
            .flatten()
            .unwrap_or(text.into_bytes())
    }

    pub fn encoding(&self) -> Encoding {
        self.encoding
    }

    pub fn position(&self, offset: usize) -> Position {
        self.lines().position(self.text.as_bytes(), offset)
    }

    /// The bytes of a line, counted from 1, without its line end. Empty past the last line.
    pub fn line_range(&self, line: u32) -> Range<usize> {
        self.lines().line_range(self.text.as_bytes(), line)
    }

    /// The last character of a line that starts at or before `column`, however `column_at` counts an offset's.
    pub fn offset(&self, line: u32, column: u32, column_at: impl Fn(usize) -> u32) -> usize {
        let Range { start: mut low, end: mut high } = self.line_range(line);
        while low < high {
            let middle = (low + high).div_ceil(2);
            if column_at(self.character_start(middle)) <= column { low = middle } else { high = middle - 1 }
        }
        self.character_start(low)
    }

    /// The start of the character that `offset` lies in, or the end of the text.
    pub fn character_start(&self, offset: usize) -> usize {
        (0..=offset.min(self.text.len())).rfind(|&at| self.text.is_char_boundary(at)).unwrap_or(0)
    }

    fn lines(&self) -> &LineIndex {
        self.lines.get_or_init(|| LineIndex::new(self.text.as_bytes()))
    }
}
