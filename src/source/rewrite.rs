//! Edits a file. Every byte outside the edits stays, whatever the encoding.

use std::io;
use std::ops::Range;

use super::{Draft, Encoding, SourceFile};

/// New text for a range of the decoded text.
pub type Replacement = (Range<usize>, String);

/// The text with the replacements, which are in order and do not overlap.
pub fn edited(text: &str, replacements: &[Replacement]) -> String {
    let (mut result, mut done) = (String::with_capacity(text.len()), 0);
    for (range, new) in replacements {
        result.extend([&text[done..range.start], new]);
        done = range.end;
    }
    result + &text[done..]
}

/// The file as it would be read after the replacements. Nothing is written.
pub fn edited_file(file: &SourceFile, replacements: &[Replacement]) -> io::Result<SourceFile> {
    let old = file.stored_bytes();
    let mut stored = Stored { file, bytes: &old, in_text: 0, in_bytes: file.encoding().mark().len() };
    let (mut new, mut done) = (Vec::with_capacity(old.len()), 0);
    for (range, text) in replacements {
        new.extend_from_slice(&old[done..stored.offset_of(range.start)]);
        let unfit = || io::Error::other(format!("its encoding, Windows-1252, cannot hold `{text}`"));
        new.extend(file.encoding().encode(text).ok_or_else(unfit)?);
        done = stored.offset_of(range.end);
    }
    new.extend_from_slice(&old[done..]);
    // An encoding without a mark is guessed, and an edit can tip the guess.
    (SourceFile::decode(file.path().into(), new).ok())
        .filter(|it| it.text() == edited(file.text(), replacements))
        .ok_or_else(|| io::Error::other("the result would be read in another encoding"))
}

/// Applies the replacements to the file on disk, all at once or not at all.
pub fn rewrite(file: &SourceFile, replacements: &[Replacement]) -> io::Result<()> {
    Draft::new(file, &edited_file(file, replacements)?)?.commit()
}

/// Walks the decoded text and the stored bytes in step.
struct Stored<'a> {
    file: &'a SourceFile,
    bytes: &'a [u8],
    in_text: usize,
    in_bytes: usize,
}

impl Stored<'_> {
    /// Offsets must be asked for in order.
    fn offset_of(&mut self, offset: usize) -> usize {
        for character in self.file.text()[self.in_text..offset].chars() {
            let is_utf8 =
                self.bytes[self.in_bytes..].starts_with(character.encode_utf8(&mut [0; 4]).as_bytes());
            self.in_bytes += match self.file.encoding() {
                Encoding::Utf16Le { .. } | Encoding::Utf16Be { .. } => 2 * character.len_utf16(),
                Encoding::Utf8 { .. } | Encoding::Mixed { .. } if is_utf8 => character.len_utf8(),
                _ => 1,
            };
        }
        self.in_text = offset;
        self.in_bytes
    }
}
