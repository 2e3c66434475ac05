//! Edits a file in place. Every byte outside the edits stays, whatever the encoding.

use std::fs::{self, OpenOptions};
use std::io::{self, Write};
use std::ops::Range;
use std::path::Path;
use std::process;

use encoding_rs::WINDOWS_1252;

use super::{Encoding, SourceFile};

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

/// Applies the replacements to the file on disk, all at once or not at all.
pub fn rewrite(file: &SourceFile, replacements: &[Replacement]) -> io::Result<()> {
    // Renaming onto a symbolic link would replace the link and not the model.
    let path = fs::canonicalize(file.path())?;
    let old = fs::read(&path)?;
    if !SourceFile::decode(path.clone(), old.clone()).is_ok_and(|it| it.text() == file.text()) {
        return Err(io::Error::other("it has changed since it was read"));
    }
    let mut stored = Stored::new(file, &old);
    let (mut new, mut done) = (Vec::with_capacity(old.len()), 0);
    for (range, text) in replacements {
        new.extend_from_slice(&old[done..stored.offset_of(range.start)]);
        new.extend(encode(text, file.encoding())?);
        done = stored.offset_of(range.end);
    }
    new.extend_from_slice(&old[done..]);
    replace(&path, &new)
}

/// Walks the decoded text and the stored bytes in step.
struct Stored<'a> {
    file: &'a SourceFile,
    bytes: &'a [u8],
    in_text: usize,
    in_bytes: usize,
}

impl<'a> Stored<'a> {
    fn new(file: &'a SourceFile, bytes: &'a [u8]) -> Stored<'a> {
        let mark = match file.encoding() {
            Encoding::Utf8 { mark: true } | Encoding::Mixed { mark: true } => 3,
            Encoding::Utf16Le { mark: true } | Encoding::Utf16Be { mark: true } => 2,
            _ => 0,
        };
        Stored { file, bytes, in_text: 0, in_bytes: mark }
    }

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

fn encode(text: &str, encoding: Encoding) -> io::Result<Vec<u8>> {
    Ok(match encoding {
        Encoding::Utf8 { .. } | Encoding::Mixed { .. } => text.into(),
        Encoding::Utf16Le { .. } => text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        Encoding::Utf16Be { .. } => text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        Encoding::Windows1252 => match WINDOWS_1252.encode(text) {
            (bytes, _, false) => bytes.into_owned(),
            _ => return Err(io::Error::other(format!("its encoding, Windows-1252, cannot hold `{text}`"))),
        },
    })
}

fn replace(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let permissions = fs::metadata(path)?.permissions();
    // A rename asks only the folder, and would get round this.
    if permissions.readonly() {
        return Err(io::Error::new(io::ErrorKind::PermissionDenied, "it is read-only"));
    }
    let mut draft = path.as_os_str().to_owned();
    draft.push(format!(".{}.tmp", process::id()));
    let mut out = OpenOptions::new().write(true).create_new(true).open(&draft)?;
    let written =
        (out.set_permissions(permissions)).and_then(|()| out.write_all(bytes)).and_then(|()| out.sync_all());
    drop(out);
    written.and_then(|()| fs::rename(&draft, path)).inspect_err(|_| _ = fs::remove_file(&draft))
}
