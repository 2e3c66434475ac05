//! What single tokens mean: numbers, strings and names.

use std::borrow::Cow;

use super::split::is_word_byte;

#[rustfmt::skip]
const RESERVED: &[&str] = &[
    "ann", "annotation", "any", "array", "bool", "case", "constraint", "default", "diff", "div", "else", "elseif",
    "endif", "enum", "false", "float", "function", "if", "in", "include", "infinity", "int", "intersect", "let",
    "list", "maximize", "minimize", "mod", "not", "of", "opt", "output", "par", "predicate", "record", "satisfy",
    "set", "solve", "string", "subset", "superset", "symdiff", "test", "then", "true", "tuple", "type", "union",
    "var", "variant_record", "where", "xor",
];

/// For each first byte, a bit for each length that a reserved word has.
const RESERVED_LENGTHS: [u16; 256] = {
    let (mut lengths, mut at) = ([0; 256], 0);
    while at < RESERVED.len() {
        lengths[RESERVED[at].as_bytes()[0] as usize] |= 1 << RESERVED[at].len();
        at += 1;
    }
    lengths
};

pub fn is_reserved(word: &str) -> bool {
    reserved(word).is_some()
}

pub(super) fn reserved(word: &str) -> Option<&'static str> {
    // Most names fail at their length or first letter, which is cheaper than comparing texts.
    let first = word.as_bytes().first()?;
    if word.len() >= u16::BITS as usize || RESERVED_LENGTHS[usize::from(*first)] & (1 << word.len()) == 0 {
        return None;
    }
    let from = RESERVED.partition_point(|it| it.as_bytes()[0] < *first);
    RESERVED[from..].iter().take_while(|it| it.as_bytes()[0] == *first).copied().find(|it| *it == word)
}

/// A name as a model must spell it.
pub fn quoted_if_needed(name: &str) -> Cow<'_, str> {
    let starts_well = name.strip_prefix('_').unwrap_or(name).starts_with(|it: char| it.is_ascii_alphabetic());
    if starts_well && name.bytes().all(is_word_byte) && !is_reserved(name) {
        Cow::Borrowed(name)
    } else {
        Cow::Owned(format!("'{name}'"))
    }
}

pub(super) fn integer(text: &str) -> Option<u64> {
    match text.split_at_checked(2) {
        Some(("0x" | "0X", digits)) => u64::from_str_radix(digits, 16).ok(),
        Some(("0o", digits)) => u64::from_str_radix(digits, 8).ok(),
        _ => text.parse().ok(),
    }
}

pub(super) fn float(text: &str) -> Option<f64> {
    let value = match text.split_at_checked(2) {
        Some(("0x" | "0X", rest)) => {
            let (digits, exponent) = rest.split_once(['p', 'P'])?;
            let fraction_digits = digits.split_once('.').map_or(0, |it| it.1.len()) as f64;
            let whole = digits
                .chars()
                .filter_map(|it| it.to_digit(16))
                .fold(0.0, |sum, it| sum * 16.0 + f64::from(it));
            whole * (exponent.parse::<f64>().ok()? - 4.0 * fraction_digits).exp2()
        }
        _ => text.parse().ok()?,
    };
    value.is_finite().then_some(value)
}

/// The value of the text between quotes, or the offset of an escape that MiniZinc does not know.
pub(super) fn unescape(text: &str) -> Result<String, usize> {
    let (bytes, mut value, mut at) = (text.as_bytes(), Vec::with_capacity(text.len()), 0);
    let coded = |from: usize, most: usize, radix: u32| {
        let length =
            bytes[from..].iter().take(most).take_while(|&&it| char::from(it).is_digit(radix)).count();
        Some((u32::from_str_radix(&text[from..from + length], radix).ok()? as u8, from + length))
    };
    while at < bytes.len() {
        let (byte, next) = match bytes[at..] {
            [b'\\', b'n', ..] => (b'\n', at + 2),
            [b'\\', b't', ..] => (b'\t', at + 2),
            [b'\\', quoted @ (b'\\' | b'"' | b'\''), ..] => (quoted, at + 2),
            [b'\\', b'x', ..] => coded(at + 2, 2, 16).ok_or(at)?,
            [b'\\', ..] => coded(at + 1, 3, 8).ok_or(at)?,
            _ => (bytes[at], at + 1),
        };
        value.push(byte);
        at = next;
    }
    Ok(String::from_utf8_lossy(&value).into_owned())
}
