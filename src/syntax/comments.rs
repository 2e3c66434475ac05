//! Finds all the comments of a text, which need not parse.

use std::ops::Range;

use super::split::trivia_end;

pub fn comments(text: &str) -> Vec<Range<usize>> {
    let (text, mut found, mut at) = (text.as_bytes(), Vec::new(), 0);
    // For each open bracket, whether it began an interpolation.
    let (mut brackets, mut in_string) = (Vec::new(), false);
    while at < text.len() {
        if let Some(end) = trivia_end(text, at).filter(|_| !in_string && matches!(text[at], b'%' | b'/')) {
            found.push(at..end);
            at = end;
            continue;
        }
        match (in_string, &text[at..]) {
            (true, [b'\\', b'(', ..]) => {
                brackets.push(true);
                (in_string, at) = (false, at + 1);
            }
            (true, [b'\\', b'\\' | b'"', ..]) => at += 1,
            (true, [b'"' | b'\n' | b'\r', ..]) => in_string = false,
            (false, [b'"', ..]) => in_string = true,
            (false, [b'(', ..]) => brackets.push(false),
            (false, [b')', ..]) => in_string = brackets.pop() == Some(true),
            (false, [b'\'', rest @ ..]) => {
                let length = rest.iter().position(|it| matches!(it, b'\'' | b'\n' | b'\r'));
                at += length.filter(|&it| rest[it] == b'\'').map_or(0, |it| it + 1);
            }
            _ => {}
        }
        at += 1;
    }
    found
}

#[cfg(test)]
mod tests {
    #[test]
    fn strings_and_quoted_names_hold_no_comments() {
        let text = "'5%' = \"\\\"% \\(f(x) /* a */ / 2) %\"; % it's b\n/* c";
        let found: Vec<&str> = super::comments(text).into_iter().map(|it| &text[it]).collect();
        assert_eq!(found, ["/* a */", "% it's b", "/* c"]);
    }
}
