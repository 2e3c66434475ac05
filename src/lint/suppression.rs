//! Comments that hide findings: `% mzn-lint: ignore[rule]` and `% mzn-lint: ignore-file[rule]`.

use std::borrow::Cow;
use std::cell::LazyCell;
use std::ops::Range;

use rustc_hash::FxHashMap;

use super::Selector;
use crate::finding::{Edit, Finding};
use crate::source::{FileId, SourceFile, Sources, Span, has_extension};
use crate::spelling::nearest;
use crate::syntax::{comments, item_ranges, skip_trivia};

pub const UNUSED: &str = "suppression/unused";
const INVALID: &str = "suppression/invalid";

const MARKER: &str = "mzn-lint:";
const IGNORE: &str = "ignore";
const IGNORE_FILE: &str = "ignore-file";

/// One name in a comment's brackets.
struct Suppression {
    name: Span,
    selector: Selector,
    /// It hides the findings that start here.
    reach: Range<usize>,
    /// As "on this line".
    place: &'static str,
    is_needed: bool,
}

/// Those of one model.
#[derive(Default)]
pub struct Suppressions {
    all: Vec<Suppression>,
    /// Indices into `all`. They are in the order of the text, and so are the starts of their reaches.
    local: FxHashMap<FileId, Vec<usize>>,
    file_wide: FxHashMap<FileId, Vec<usize>>,
    /// For each of `all`, how far it and the local ones before it in its file reach.
    furthest: Vec<usize>,
    /// From the start of each piece of code to the start of the comments for it, which have lines of their own.
    openings: FxHashMap<Span, Span>,
}

impl Suppressions {
    /// Reports the comments that are meant for us and cannot be read.
    pub fn read(sources: &Sources, findings: &mut Vec<Finding>) -> Suppressions {
        let mut suppressions = Suppressions::default();
        for (id, file) in sources.iter() {
            if file.text().contains(MARKER) && !has_extension(file.path(), "json") {
                suppressions.read_file(id, file, findings);
            }
        }
        suppressions
    }

    fn read_file(&mut self, id: FileId, file: &SourceFile, findings: &mut Vec<Finding>) {
        let (text, items) = (file.text(), LazyCell::new(|| item_ranges(file.text())));
        let (mut found, mut next_code) = (Vec::new(), 0);
        for comment in comments(text) {
            let line = file.line_range(file.position(comment.start).line);
            let is_alone = text[line.start..comment.start].trim_start().is_empty()
                && text.get(comment.end..line.end).is_none_or(|rest| rest.trim_start().is_empty());
            let Some(words) = after_marker(text, comment.clone(), is_alone) else { continue };
            let Some((verb, names)) = read_directive(text, Span::new(id, words), findings) else { continue };
            let (reach, place) = match verb {
                IGNORE_FILE => (0..text.len() + 1, "in this file"),
                _ if is_alone => {
                    if next_code < comment.end {
                        next_code = skip_trivia(text.as_bytes(), comment.end);
                        let [code, opening] = [next_code, comment.start].map(|at| Span::new(id, at..at));
                        self.openings.insert(code, opening);
                    }
                    let (end, place) = end_of_code(file, &items, next_code);
                    (comment.end..end + 1, place)
                }
                _ => (line.start..line.end + 1, "on this line"),
            };
            for (name, selector) in names {
                let suppression =
                    Suppression { name, selector, reach: reach.clone(), place, is_needed: false };
                found.push((verb == IGNORE_FILE, suppression));
            }
        }
        found.sort_by_key(|(is_file_wide, it)| (*is_file_wide, it.reach.start));
        let mut furthest = 0;
        for (is_file_wide, suppression) in found {
            let index = if is_file_wide { &mut self.file_wide } else { &mut self.local };
            index.entry(id).or_default().push(self.all.len());
            furthest = suppression.reach.end.max(furthest);
            self.furthest.push(furthest);
            self.all.push(suppression);
        }
    }

    /// Whether a comment hides the finding. Each that does is needed from then on.
    pub fn hide(&mut self, finding: &Finding) -> bool {
        // JSON has no comments, so a finding on data is also hidden at its evidence in the model.
        let evidence = finding.related.iter().filter(|_| finding.rule.starts_with("data/"));
        let places = evidence.map(|label| label.span).chain([finding.span]);
        places.filter(|&place| self.hide_at(place, finding)).count() > 0
    }

    fn hide_at(&mut self, place: Span, finding: &Finding) -> bool {
        let (file, start) = (place.file, place.start as usize);
        let [local, file_wide] =
            [&self.local, &self.file_wide].map(|it| it.get(&file).map_or(&[][..], |it| it));
        let begun = &local[..local.partition_point(|&index| self.all[index].reach.start <= start)];
        let near = begun.iter().rev().take_while(|&&index| self.furthest[index] > start);
        let mut is_hidden = false;
        for &index in near.chain(file_wide) {
            let suppression = &mut self.all[index];
            // Or an unused `all` would hide the very finding that says so.
            let is_itself = suppression.name == finding.span;
            if suppression.reach.contains(&start) && suppression.selector.covers(finding.rule) && !is_itself {
                (suppression.is_needed, is_hidden) = (true, true);
            }
        }
        is_hidden
    }

    /// A line that a fix adds, such as an include, must not come between a comment and its code.
    pub fn stepping_over_comments<'f>(&self, finding: &'f Finding) -> Cow<'f, Finding> {
        let better =
            |edit: &Edit| self.openings.get(&edit.span).filter(|_| edit.text.ends_with(['\n', '\r']));
        let mut finding = Cow::Borrowed(finding);
        if finding.fixes.iter().flat_map(|fix| &fix.edits).any(|edit| better(edit).is_some()) {
            for edit in finding.to_mut().fixes.iter_mut().flat_map(|fix| &mut fix.edits) {
                edit.span = *better(edit).unwrap_or(&edit.span);
            }
        }
        finding
    }

    /// The names that hid nothing, though `has_run` says that their rules had the chance to fire.
    pub fn unused(&self, has_run: impl Fn(Selector) -> bool) -> Vec<Finding> {
        // A name for these very findings cannot be judged before they are made.
        let is_judged = |it: &&Suppression| {
            !it.is_needed
                && (it.selector == Selector::ALL || !it.selector.covers(UNUSED))
                && has_run(it.selector)
        };
        let report = |it: &Suppression| {
            Finding::note(UNUSED, it.name, format!("`{}` hides nothing {}", it.selector.name(), it.place))
                .help("remove the name, or the whole comment if it has no other")
        };
        self.all.iter().filter(is_judged).map(report).collect()
    }

    pub fn names(&self) -> impl Iterator<Item = Span> {
        self.all.iter().map(|it| it.name)
    }
}

/// The marker opens the comment. After code it may follow another remark, since a line has only one comment.
/// On a line of its own it may not: that is code which was commented out along with its suppression.
fn after_marker(text: &str, comment: Range<usize>, is_alone: bool) -> Option<Range<usize>> {
    let (before, after) = text[comment.clone()].split_once(MARKER)?;
    let is_first = before.trim_start_matches(['%', '/', '*']).trim().is_empty();
    (is_first || (!is_alone && before.trim_end().ends_with('%')))
        .then(|| comment.end - after.len()..comment.end)
}

/// The verb and the valid names of `verb[name, name] any reason`.
fn read_directive<'t>(
    text: &'t str,
    words: Span,
    findings: &mut Vec<Finding>,
) -> Option<(&'t str, Vec<(Span, Selector)>)> {
    let span_of = |part: &str| {
        let start = part.as_ptr().addr() - text.as_ptr().addr();
        Span::new(words.file, start..start + part.len())
    };
    let rest = text[words.range()].trim_start();
    let (verb, rest) =
        rest.split_at(rest.find(|it: char| !it.is_alphanumeric() && it != '-').unwrap_or(rest.len()));
    let meant = nearest(verb, [IGNORE_FILE, IGNORE]).unwrap_or(IGNORE);
    let list = rest.trim_start().strip_prefix('[').and_then(|rest| rest.split_once(']')).map(|it| it.0);
    let list = list.filter(|list| list.contains(char::is_alphanumeric));
    let Some(list) = list.filter(|_| verb == meant) else {
        let message = if verb == meant || verb.is_empty() {
            "this comment hides nothing, as it names no rules in square brackets".into()
        } else {
            format!(
                "this comment hides nothing, as there is no instruction `{verb}`; the nearest is `{meant}`"
            )
        };
        let marker = Span::new(words.file, words.start as usize - MARKER.len()..span_of(verb).end as usize);
        let form = format!("write `% {MARKER} {meant}[group/rule, group/rule]`");
        findings.push(Finding::warning(INVALID, marker, message).help(form));
        return None;
    };
    let mut names = Vec::new();
    for name in list.split(|it: char| it == ',' || it.is_whitespace()).filter(|name| !name.is_empty()) {
        match name.parse::<Selector>() {
            Ok(selector) => names.push((span_of(name), selector)),
            Err(unknown) => findings.push(Finding::warning(INVALID, span_of(name), unknown.to_string())),
        }
    }
    Some((verb, names))
}

/// What a comment on a line of its own stands for: the next item, or inside an item the next line of code.
fn end_of_code(file: &SourceFile, items: &[Range<usize>], start: usize) -> (usize, &'static str) {
    match items.binary_search_by_key(&start, |item| item.start) {
        Ok(item) => (items[item].end, "in the next item"),
        Err(_) => (file.line_range(file.position(start).line).end, "on the next line"),
    }
}
