//! Tells a file's encoding from its bytes, and decodes it.

use encoding_rs::{UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::ReadError;

/// How many bytes at the start of a file the guesses look at.
const SAMPLE: usize = 8192;

/// How a file was stored. `mark` says whether it starts with a byte-order mark.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Encoding {
    Utf8 {
        mark: bool,
    },
    Utf16Le {
        mark: bool,
    },
    Utf16Be {
        mark: bool,
    },
    Windows1252,
    /// UTF-8 with stray Windows-1252 bytes, as when two editors have saved one file.
    Mixed {
        mark: bool,
    },
}

impl Encoding {
    pub(super) fn mark(self) -> &'static [u8] {
        match self {
            Encoding::Utf8 { mark: true } | Encoding::Mixed { mark: true } => b"\xEF\xBB\xBF",
            Encoding::Utf16Le { mark: true } => b"\xFF\xFE",
            Encoding::Utf16Be { mark: true } => b"\xFE\xFF",
            _ => b"",
        }
    }

    /// None if it has no code for one of the characters.
    pub(super) fn encode(self, text: &str) -> Option<Vec<u8>> {
        Some(match self {
            Encoding::Utf8 { .. } | Encoding::Mixed { .. } => text.into(),
            Encoding::Utf16Le { .. } => text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            Encoding::Utf16Be { .. } => text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
            Encoding::Windows1252 => match WINDOWS_1252.encode(text) {
                (bytes, _, false) => bytes.into_owned(),
                _ => return None,
            },
        })
    }
}

pub(super) fn decode(bytes: Vec<u8>) -> Result<(String, Encoding), ReadError> {
    let (text, encoding) = match bytes.as_slice() {
        [0xFF, 0xFE, 0, 0, ..] | [0, 0, 0xFE, 0xFF, ..] => return Err(ReadError::Utf32),
        [0xEF, 0xBB, 0xBF, rest @ ..] => eight_bit(rest.to_vec(), true),
        [0xFF, 0xFE, rest @ ..] => (utf16(UTF_16LE, rest)?, Encoding::Utf16Le { mark: true }),
        [0xFE, 0xFF, rest @ ..] => (utf16(UTF_16BE, rest)?, Encoding::Utf16Be { mark: true }),
        all if zeros_gather_at(1, all) => (utf16(UTF_16LE, all)?, Encoding::Utf16Le { mark: false }),
        all if zeros_gather_at(0, all) => (utf16(UTF_16BE, all)?, Encoding::Utf16Be { mark: false }),
        _ => eight_bit(bytes, false),
    };
    if is_binary(text.as_bytes()) { Err(ReadError::Binary) } else { Ok((text, encoding)) }
}

fn utf16(order: &'static encoding_rs::Encoding, bytes: &[u8]) -> Result<String, ReadError> {
    let text = order.decode_without_bom_handling_and_without_replacement(bytes);
    text.map(String::from).ok_or(ReadError::DamagedUtf16)
}

/// Source code is mostly ASCII, so in UTF-16 one byte of most pairs is zero, always on the same side.
fn zeros_gather_at(side: usize, bytes: &[u8]) -> bool {
    let sample = &bytes[..bytes.len().min(SAMPLE)];
    if !sample.contains(&0) {
        return false;
    }
    let zeros = |side: usize| sample.iter().skip(side).step_by(2).filter(|&&byte| byte == 0).count();
    zeros(side) * 8 > sample.len() && zeros(side) > 8 * zeros(1 - side)
}

fn eight_bit(bytes: Vec<u8>, mark: bool) -> (String, Encoding) {
    let bytes = match String::from_utf8(bytes) {
        Ok(text) => return (text, Encoding::Utf8 { mark }),
        Err(error) => error.into_bytes(),
    };
    if !mark && !is_mostly_utf8(&bytes) {
        return (WINDOWS_1252.decode_without_bom_handling(&bytes).0.into_owned(), Encoding::Windows1252);
    }
    let mut text = String::with_capacity(bytes.len());
    for chunk in bytes.utf8_chunks() {
        text.push_str(chunk.valid());
        text.push_str(&WINDOWS_1252.decode_without_bom_handling(chunk.invalid()).0);
    }
    (text, Encoding::Mixed { mark })
}

fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let (mut valid, mut stray) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        valid += chunk.valid().bytes().filter(|byte| !byte.is_ascii()).count();
        stray += chunk.invalid().len();
    }
    valid > stray
}

/// A few control characters are left for the parser to point at.
fn is_binary(text: &[u8]) -> bool {
    let sample = &text[..text.len().min(SAMPLE)];
    let controls = sample.iter().filter(|byte| byte.is_ascii_control() && !byte.is_ascii_whitespace());
    text.contains(&0) || controls.count() > 4 + sample.len() / 25
}

#[cfg(test)]
mod tests {
    use super::*;

    fn decoded(bytes: &[u8]) -> (String, Encoding) {
        decode(bytes.to_vec()).unwrap()
    }

    #[test]
    fn utf16_is_evident_without_a_mark() {
        let text = "int: é; % 日本語";
        let little: Vec<u8> = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
        let big: Vec<u8> = text.encode_utf16().flat_map(u16::to_be_bytes).collect();
        assert_eq!(decoded(&little), (text.into(), Encoding::Utf16Le { mark: false }));
        assert_eq!(decoded(&big), (text.into(), Encoding::Utf16Be { mark: false }));
    }

    #[test]
    fn a_stray_byte_does_not_garble_utf8() {
        assert_eq!(decoded(b"\xE2\x88\xA7 % caf\xE9"), ("∧ % café".into(), Encoding::Mixed { mark: false }));
        assert_eq!(decoded(b"% 5 \x80, caf\xE9"), ("% 5 €, café".into(), Encoding::Windows1252));
    }

    #[test]
    fn what_is_not_text_is_refused_by_cause() {
        assert!(matches!(decode(b"\x7FELF\x02\x01\0\0\0\0".to_vec()), Err(ReadError::Binary)));
        assert!(matches!(decode((1..=255).collect()), Err(ReadError::Binary)));
        assert!(matches!(decode(b"\xFF\xFEa\0b".to_vec()), Err(ReadError::DamagedUtf16)));
        assert!(matches!(decode(b"\xFF\xFE\0\0a\0\0\0".to_vec()), Err(ReadError::Utf32)));
    }
}
