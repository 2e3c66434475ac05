//! Small windows on the source around a finding's labels.
//!
//! Given a whole file, miette would scan it for each label, print lines of any length, and know only
//! one file. So it gets the windows, laid end to end, as if they were the file.

use std::ops::Range;
use std::sync::Arc;

use miette::{LabeledSpan, MietteError, MietteSpanContents, SourceCode, SourceSpan, SpanContents};

use super::visible::{push_visible, visible};
use crate::diagnostic::{Diagnostic, Location};
use crate::source::{Encoding, SourceFile};

/// A line of more bytes is cut down to the label and `MARGIN` bytes on each side.
const LONG_LINE: usize = 200;
const MARGIN: usize = 30;
/// On a long line, no more bytes than this are underlined.
const LONG_SPAN: usize = 80;
/// A span of more lines is marked on its first line only.
const MAX_LINES: u32 = 6;

#[derive(Debug, Default)]
pub struct Excerpt {
    text: String,
    windows: Vec<Window>,
    pub labels: Vec<LabeledSpan>,
}

#[derive(Debug)]
struct Window {
    title: String,
    /// Its part of the excerpt's text.
    bytes: Range<usize>,
    first_line: u32,
}

/// A label, with the bytes of its file to underline and to show.
struct Mark<'a> {
    location: &'a Location,
    caption: Option<&'a str>,
    is_primary: bool,
    underlined: Range<usize>,
    shown: Range<usize>,
}

impl Excerpt {
    pub fn of(finding: &Diagnostic) -> Excerpt {
        let primary = &finding.location;
        let mut marks = vec![Mark { is_primary: true, ..Mark::new(primary, None) }];
        for related in &finding.related {
            let is_caption =
                same_file(&related.location, primary) && related.location.bytes() == primary.bytes();
            if is_caption && marks[0].caption.is_none() {
                marks[0].caption = Some(&related.message);
            } else {
                marks.push(Mark::new(&related.location, Some(&related.message)));
            }
        }
        marks
            .sort_by_key(|mark| (!same_file(mark.location, primary), mark.location.path(), mark.shown.start));

        let mut excerpt = Excerpt::default();
        let mut rest = marks.as_slice();
        while let [first, ..] = rest {
            let mut shown = first.shown.clone();
            let joins = |mark: &&Mark| {
                let joins = same_file(mark.location, first.location) && touches(mark, shown.end);
                if joins {
                    shown.end = shown.end.max(mark.shown.end);
                }
                joins
            };
            let (together, later) = rest.split_at(rest.iter().take_while(joins).count());
            excerpt.add_window(together, shown);
            rest = later;
        }
        excerpt
    }

    fn add_window(&mut self, marks: &[Mark], shown: Range<usize>) {
        let location = marks.iter().find(|mark| mark.is_primary).unwrap_or(&marks[0]).location;
        let source = location.source();
        let (first_line, last_line) = (source.position(shown.start).line, source.position(shown.end).line);
        let window_start = self.text.len();

        if shown.start > source.line_range(first_line).start {
            self.text.push('…');
        }
        let code_start = self.text.len();
        let offset = |byte: usize| code_start + printable(&source.text()[shown.start..byte]).len();
        for mark in marks {
            let caption = mark.caption.map(|caption| visible(caption).into_owned());
            if let Some(piece) = mark.piece(marks) {
                self.labels.push(LabeledSpan::new_with_span(caption, offset(piece.start)..offset(piece.end)));
            }
        }
        self.text += &printable(&source.text()[shown.clone()]);
        if shown.end < source.line_range(last_line).end {
            self.text.push('…');
        }
        self.text.push('\n');

        // The code page is a guess, so say that it was made.
        let guess = match source.encoding() {
            Encoding::Windows1252 => ", read as Windows-1252",
            Encoding::Mixed { .. } => ", read in part as Windows-1252",
            _ => "",
        };
        let title = format!("{}{guess}", visible(&location.to_string()));
        self.windows.push(Window { title, bytes: window_start..self.text.len(), first_line });
        // Without a gap, miette draws a label at the start of one window at the end of the last one too.
        self.text.push(' ');
    }
}

impl SourceCode for Excerpt {
    /// Always a whole window. Refusing a span across two keeps miette from joining them.
    fn read_span<'a>(
        &'a self,
        span: &SourceSpan,
        _lines_before: usize,
        _lines_after: usize,
    ) -> Result<Box<dyn SpanContents<'a> + 'a>, MietteError> {
        let holds = |window: &&Window| {
            window.bytes.start <= span.offset() && span.offset() + span.len() < window.bytes.end
        };
        let window = self.windows.iter().find(holds).ok_or(MietteError::OutOfBounds)?;
        let text = &self.text[window.bytes.clone()];
        Ok(Box::new(MietteSpanContents::new_named(
            window.title.clone(),
            text.as_bytes(),
            window.bytes.clone().into(),
            window.first_line as usize - 1,
            0,
            text.lines().count(),
        )))
    }
}

impl<'a> Mark<'a> {
    fn new(location: &'a Location, caption: Option<&'a str>) -> Mark<'a> {
        let source = location.source();
        let is_short = |line: u32| source.line_range(line).len() <= LONG_LINE;
        let (first, mut last) = (location.start().line, location.end().line);
        // A span that ends with its line end does not reach into the next line.
        if last > first && location.end().column == 1 {
            last -= 1;
        }
        if last - first >= MAX_LINES || !(first..=last).all(is_short) {
            last = first;
        }
        let line = source.line_range(first);
        let start = location.bytes().start.min(line.end);
        let mut end = location.bytes().end.min(source.line_range(last).end);

        let shown = if is_short(first) {
            let is_context = |line: u32| line > 0 && is_short(line) && !is_blank(source, line);
            let top = if is_context(first - 1) { first - 1 } else { first };
            let bottom = if is_context(last + 1) { last + 1 } else { last };
            source.line_range(top).start..source.line_range(bottom).end
        } else {
            end = source.character_start(end.min(start + LONG_SPAN));
            source.character_start(start.saturating_sub(MARGIN).max(line.start))
                ..source.character_start((end + MARGIN).min(line.end))
        };
        Mark { location, caption, is_primary: false, underlined: start..end, shown }
    }

    /// What to underline. miette misplaces a label within another, so the outer one gives way: with no
    /// caption it is left out, and with one it keeps its longest free stretch.
    fn piece(&self, all: &[Mark]) -> Option<Range<usize>> {
        let whole = &self.underlined;
        let is_inside = |it: &&Range<usize>| {
            whole.start <= it.start && it.end <= whole.end && *it != whole && it.start < it.end
        };
        let mut inside: Vec<_> = all.iter().map(|mark| &mark.underlined).filter(is_inside).collect();
        if inside.is_empty() || self.location.source().text()[whole.clone()].contains(['\n', '\r']) {
            return Some(whole.clone());
        }
        self.caption?;
        inside.sort_by_key(|it| it.start);
        let (mut gaps, mut done) = (Vec::new(), whole.start);
        for inner in inside.into_iter().chain([&(whole.end..whole.end)]) {
            gaps.extend((done < inner.start).then_some(done..inner.start));
            done = done.max(inner.end);
        }
        gaps.into_iter().max_by_key(Range::len).or(Some(whole.clone()))
    }
}

fn is_blank(source: &SourceFile, line: u32) -> bool {
    source.text()[source.line_range(line)].trim().is_empty()
}

fn same_file(a: &Location, b: &Location) -> bool {
    Arc::ptr_eq(a.source(), b.source())
}

/// Whether the mark's window overlaps one that ends at `end`, or follows it after one blank line at most.
fn touches(mark: &Mark, end: usize) -> bool {
    let gap = mark.location.source().text().get(end..mark.shown.start).unwrap_or("");
    gap.len() <= 4 && matches!(printable(gap).as_str(), "" | "\n" | "\n\n")
}

/// With LF for every line end, and control characters as escapes. miette expands the tabs.
fn printable(code: &str) -> String {
    let mut shown = String::with_capacity(code.len());
    for character in code.replace("\r\n", "\n").chars() {
        match character {
            '\r' | '\n' => shown.push('\n'),
            '\t' => shown.push('\t'),
            _ => push_visible(&mut shown, character),
        }
    }
    shown
}

#[cfg(test)]
mod tests {
    use super::super::{Colour, write_findings};
    use super::*;
    use crate::diagnostic::Resolver;
    use crate::finding::Finding;
    use crate::source::{Sources, Span};

    /// Draws a finding on the first of `spans`, with the others as labels.
    fn draw(texts: &[&str], spans: &[(usize, Range<usize>)]) -> String {
        let mut sources = Sources::default();
        let files: Vec<_> = (texts.iter().enumerate())
            .map(|(n, &text)| sources.add(Arc::new(SourceFile::new(format!("{n}.mzn").into(), text.into()))))
            .collect();
        let span = |(file, bytes): &(usize, Range<usize>)| Span::new(files[*file], bytes.clone());
        let finding = Finding::warning("opt/some-rule", span(&spans[0]), "message");
        let finding =
            spans[1..].iter().fold(finding, |finding, label| finding.label(span(label), "evidence"));
        let mut out = Vec::new();
        write_findings(&[Resolver::new(&sources).resolve(&finding)], Colour::Off, &mut out).unwrap();
        String::from_utf8(out).unwrap()
    }

    #[test]
    fn a_label_in_another_file_gets_its_own_window() {
        let drawn =
            draw(&["int: a;\r\n\r\nint: b = c;\r\n", "var int: c;"], &[(0, 20..21), (1, 9..10), (0, 5..6)]);
        let expected = "  ⚠ warning[opt/some-rule]: message
   ╭─[0.mzn:3:10]
 1 │ int: a;
   ·      ┬
   ·      ╰── evidence
 2 │ 
 3 │ int: b = c;
   ·          ─
   ╰────
   ╭─[1.mzn:1:10]
 1 │ var int: c;
   ·          ┬
   ·          ╰── evidence
   ╰────

";
        assert_eq!(drawn, expected);
    }

    #[test]
    fn labels_inside_the_primary_span_point_at_their_own_code() {
        let both = draw(&["f(abc, def)"], &[(0, 0..11), (0, 2..5), (0, 7..10)]);
        assert!(both.contains("f(abc, def)\n   ·   ─┬─  ─┬─\n"), "{both}");
        let captioned = draw(&["f(abc, def)"], &[(0, 0..11), (0, 0..11), (0, 2..5)]);
        assert!(captioned.contains("f(abc, def)\n   ·   ─┬────┬──\n"), "{captioned}");
    }

    #[test]
    fn a_long_line_is_cut_around_each_label() {
        let drawn = draw(&[&"é + ".repeat(100_000)], &[(0, 250_000..400_000), (0, 5..7)]);
        assert!(drawn.len() < 1000 && drawn.contains("0.mzn:1:200001") && drawn.contains('…'), "{drawn}");
    }

    #[test]
    fn every_span_can_be_drawn() {
        for text in ["", "a\r\n\té\u{1b}\r\r😀\n", "\n\n\n\n\n\n\n\nx"] {
            for end in 0..=text.len() + 1 {
                for start in 0..=end {
                    let drawn = draw(&[text], &[(0, start..end), (0, end..end)]);
                    assert_eq!(drawn.matches("evidence").count(), 1, "{text:?} {start}..{end}\n{drawn}");
                    assert!(!drawn.contains(['\r', '\u{1b}']) && !drawn.contains("Failed"), "{drawn}");
                }
            }
        }
    }
}
