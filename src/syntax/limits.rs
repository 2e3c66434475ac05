//! What a file and an item may hold. The limits are far above any real model, and low enough to keep a check quick.

use super::split::{Chunk, closed_string_end, is_word_byte, skip_trivia};

pub const TOO_DEEP: &str = "syntax/too-deep";

const MOST_NESTED_BRACKETS: i64 = 10_000;

/// Each operator of a chain is a level of the tree, and takes over a kilobyte of stack in the passes.
const MOST_CHAINED_OPERATORS: usize = 500_000;

/// A file with more syntax errors is hardly MiniZinc, and each error costs far more than its item would.
pub(super) const MOST_ERRORS: usize = 10_000;

/// Why the item is not read, if it passes a limit.
pub(super) fn excess(text: &str, chunk: &Chunk) -> Option<String> {
    if chunk.depth > MOST_NESTED_BRACKETS {
        return Some(format!("brackets nest more than {MOST_NESTED_BRACKETS} deep in this item"));
    }
    let item = &text.as_bytes()[chunk.range.clone()];
    (item.len() > MOST_CHAINED_OPERATORS && has_overlong_chain(item))
        .then(|| format!("one expression of this item has more than {MOST_CHAINED_OPERATORS} operators"))
}

/// Counts the operators since the last comma, at each depth of brackets that is open.
fn has_overlong_chain(item: &[u8]) -> bool {
    let (mut outer, mut count, mut at) = (Vec::new(), 0, skip_trivia(item, 0));
    let mut previous: &[u8] = b"";
    while count <= MOST_CHAINED_OPERATORS && at < item.len() {
        let token = rough_token(&item[at..]);
        match token {
            b"(" | b"{" => outer.push(count),
            b"[" | b"if" => {
                // An access lengthens a chain only if it follows another.
                count += usize::from(token == b"if" || previous == b"]");
                outer.push(count);
            }
            b")" | b"]" | b"}" | b"endif" => count = outer.pop().unwrap_or(0),
            b"," | b";" | b"|" | b"then" | b"elseif" | b"else" => count = outer.last().copied().unwrap_or(0),
            b"not" | b"div" | b"mod" | b"xor" | b"union" | b"diff" | b"symdiff" | b"intersect" => count += 1,
            b"default" | b"let" | b"in" | b"subset" | b"superset" | b"of" => count += 1,
            // The first byte of a character beyond ASCII may be an operator's.
            _ => count += usize::from(is_sign(token[0]) || token[0] >= 0xC0),
        }
        (previous, at) = (token, skip_trivia(item, at + token.len()));
    }
    count > MOST_CHAINED_OPERATORS
}

fn is_sign(byte: u8) -> bool {
    matches!(
        byte,
        b'+' | b'-'
            | b'*'
            | b'/'
            | b'\\'
            | b'<'
            | b'>'
            | b'='
            | b'!'
            | b'^'
            | b'~'
            | b'.'
            | b':'
            | b'@'
            | b'`'
    )
}

fn rough_token(rest: &[u8]) -> &[u8] {
    let length = match rest[0] {
        b'"' => closed_string_end(rest, 0)
            .unwrap_or_else(|| rest.iter().take_while(|it| !b"\n\r".contains(it)).count()),
        // Hardly an operator is longer, so a row of signs counts as many.
        first if is_sign(first) => rest.iter().take(3).take_while(|&&it| is_sign(it)).count(),
        _ => rest.iter().take_while(|&&it| is_word_byte(it)).count().max(1),
    };
    &rest[..length]
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn accesses_and_branches_do_not_lengthen_a_chain() {
        assert!(!has_overlong_chain("x[1]+".repeat(300_000).as_bytes()));
        assert!(!has_overlong_chain(format!("if {}", "a<b then c+d elseif ".repeat(300_000)).as_bytes()));
        assert!(has_overlong_chain("x[1]+".repeat(500_001).as_bytes()));
    }
}
