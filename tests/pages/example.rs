//! Reads the examples on a page, and the carets in them.

use std::fmt;

use mzn_lint::Diagnostic;

use super::Problem;

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Bad,
    Fixed,
    Good,
}

pub struct Example {
    pub kind: Kind,
    pub fence_line: usize,
    /// Without the caret lines.
    pub code: String,
    pub marks: Vec<Mark>,
    /// The line on the page of each line of `code`.
    page_lines: Vec<usize>,
}

/// A finding that a caret line expects.
pub struct Mark {
    pub line: u32,
    first_caret: u32,
    past_carets: u32,
    /// Then the `%` may stand for one more caret.
    touches_comment_sign: bool,
    message: String,
}

pub fn read_all(page: &str) -> Result<Vec<Example>, Problem> {
    let mut examples = Vec::new();
    let mut lines = (1..).zip(page.lines());
    while let Some((fence_line, line)) = lines.next() {
        let kind = match line.strip_prefix("```minizinc").map(str::trim) {
            None | Some("") => continue,
            Some("bad") => Kind::Bad,
            Some("fixed") => Kind::Fixed,
            Some("good") => Kind::Good,
            Some(other) => return Err((fence_line, format!("`{other}` is not `bad`, `fixed` or `good`"))),
        };
        let mut example =
            Example { kind, fence_line, code: String::new(), marks: vec![], page_lines: vec![] };
        for (number, line) in lines.by_ref().take_while(|(_, line)| line.trim_end() != "```") {
            example.add_line(number, line);
        }
        if example.marks.is_empty() == (kind == Kind::Bad) {
            return Err((fence_line, "every `bad` example has carets, and no other does".into()));
        }
        examples.push(example);
    }
    Ok(examples)
}

/// Where the text after a line `% data.dzn` or `% data.json` starts, and that name.
pub fn start_of_data(code: &str) -> Option<(usize, &'static str)> {
    ["data.dzn", "data.json"].into_iter().find_map(|name| {
        let heading = format!("% {name}\n");
        Some((code.find(&heading)? + heading.len(), name))
    })
}

impl Example {
    /// A whole file as one example. It is a bad one if it has carets.
    pub fn of_file(text: &str) -> Example {
        let mut example = Example {
            kind: Kind::Bad,
            fence_line: 1,
            code: String::new(),
            marks: vec![],
            page_lines: vec![],
        };
        (1..).zip(text.lines()).for_each(|(number, line)| example.add_line(number, line));
        Example { kind: if example.marks.is_empty() { Kind::Good } else { Kind::Bad }, ..example }
    }

    fn add_line(&mut self, number: usize, line: &str) {
        if let Some(mark) = Mark::read(line, self.page_lines.len() as u32) {
            self.marks.push(mark);
        } else {
            self.code.extend([line, "\n"]);
            self.page_lines.push(number);
        }
    }

    pub fn page_line(&self, code_line: u32) -> usize {
        let index = (code_line as usize).saturating_sub(1);
        *self.page_lines.get(index).or(self.page_lines.last()).unwrap_or(&self.fence_line)
    }
}

impl Mark {
    fn read(text: &str, line: u32) -> Option<Mark> {
        let comment = text.trim_start().strip_prefix('%')?;
        let carets = comment.trim_start();
        let message = carets.strip_prefix('^')?.trim_start_matches('^');
        let column_of = |rest: &str| (text.len() - rest.len()) as u32 + 1;
        Some(Mark {
            line,
            first_caret: column_of(carets),
            past_carets: column_of(message),
            touches_comment_sign: comment.starts_with('^'),
            message: message.trim().into(),
        })
    }

    pub fn matches(&self, found: &Diagnostic) -> bool {
        let (start, end) = (found.location.start(), found.location.end());
        let starts_here = start.column == self.first_caret
            || (self.touches_comment_sign && start.column + 1 == self.first_caret);
        // One caret is the fewest there can be, so it also marks an empty span, or one above the `%` alone.
        let is_under_one_caret = self.past_carets == self.first_caret + 1 && end.column <= self.first_caret;
        let ends_here = end.line > start.line || end.column == self.past_carets || is_under_one_caret;
        start.line == self.line && starts_here && ends_here && found.message.contains(&self.message)
    }
}

impl fmt::Display for Mark {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let start = self.first_caret - u32::from(self.touches_comment_sign);
        write!(f, "at columns {start}..{} that says {:?}", self.past_carets, self.message)
    }
}
