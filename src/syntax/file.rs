//! Reads a model or a data file into the tree, item by item.

use std::ops::Range;

use super::diagnose::{INVALID, diagnose};
use super::reader::Reader;
use super::split::{Chunk, is_word_byte, skip_trivia, split};
use super::{Ast, ItemKind, Symbol, TOO_DEEP, data, direct, lexical, limits, parser, unit_comments};
use crate::finding::{Edit, Finding};
use crate::source::{FileId, Span};

const MISSING_SEMICOLON: &str = "syntax/missing-semicolon";

/// How many items on we look for the bracket that a stray semicolon cut off.
const REJOIN_WITHIN: usize = 16;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Role {
    Model,
    /// Mostly literals, and nothing but assignments and includes.
    Data,
}

/// Adds the file's items to the tree. An item with a syntax error gives one finding and is left out.
pub fn read_file(ast: &mut Ast, file: FileId, text: &str, role: Role, findings: &mut Vec<Finding>) {
    let split = split(text);
    let (first_item, findings_before) = (ast.items.len(), findings.len());
    let marks = unit_comments::Marks::at(ast);
    let mut reader = FileReader { ast, file, text, role, findings, findings_before, has_given_up: false };
    let mut chunks = &split.chunks[..];
    while let [chunk, ..] = chunks {
        if reader.gives_up_at(chunk.range.start) {
            break;
        }
        let joined = &chunks[..rejoined_count(chunks)];
        chunks = &chunks[joined.len()..];
        let range = chunk.range.start..joined[joined.len() - 1].range.end;
        if let Some(excess) = joined.iter().find_map(|it| limits::excess(text, it)) {
            let message = format!("{excess}, so it is not checked");
            let finding = Finding::error(TOO_DEEP, Span::new(file, range.start..range.start + 1), message);
            reader.skip(range, finding);
        } else if range.is_empty() {
            let semicolon = Span::new(file, range.start..range.start + 1);
            reader.findings.push(
                Finding::error(INVALID, semicolon, "there is no item before this `;`")
                    .corrective_fix("remove it", vec![Edit::new(semicolon, "")]),
            );
        } else {
            reader.read_chunk(range);
        }
    }
    if role == Role::Data {
        reader.refuse_model_items(first_item);
    }
    let (doc_comments, unit_comments): (Vec<_>, Vec<_>) =
        split.marked_comments.into_iter().partition(|it| text[it.start..].starts_with("/**"));
    if reader.findings.len() == findings_before {
        reader.check_doc_comments(&doc_comments, first_item);
    }
    unit_comments::attach(ast, marks, file, text, &unit_comments, findings);
}

/// The files that a text includes, found without parsing it.
pub fn included_names(text: &str) -> Vec<String> {
    let name_in = |chunk: &Chunk| {
        let rest = text[chunk.range.clone()].strip_prefix("include")?;
        let quoted = &rest[skip_trivia(rest.as_bytes(), 0)..];
        lexical::unescape(quoted.strip_prefix('"')?.strip_suffix('"')?).ok()
    };
    // Includes mostly stand at the top, and a folder's files are all searched on one thread.
    const LONGEST_INCLUDE: usize = 4096;
    let end = text.rfind("include").map_or(0, |last| text.ceil_char_boundary(last + LONGEST_INCLUDE));
    split(&text[..end]).chunks.iter().filter_map(name_in).collect()
}

/// Where the items of a text lie, found without parsing it.
pub fn item_ranges(text: &str) -> Vec<Range<usize>> {
    split(text).chunks.into_iter().map(|chunk| chunk.range).collect()
}

/// Whether another item could follow the text, with no semicolon between.
pub fn ends_closed(text: &str) -> bool {
    split(text).chunks.last().is_none_or(|last| skip_trivia(text.as_bytes(), last.range.end) < text.len())
}

/// A semicolon inside brackets is one mistake, though it leaves several broken pieces.
fn rejoined_count(chunks: &[Chunk]) -> usize {
    let mut unclosed = 0;
    let balanced = chunks.iter().take(REJOIN_WITHIN).position(|chunk| {
        unclosed += chunk.unclosed;
        unclosed <= 0
    });
    balanced.map_or(1, |last| last + 1)
}

struct FileReader<'a> {
    ast: &'a mut Ast,
    file: FileId,
    text: &'a str,
    role: Role,
    findings: &'a mut Vec<Finding>,
    /// How many of them are other files'.
    findings_before: usize,
    has_given_up: bool,
}

impl FileReader<'_> {
    fn read_chunk(&mut self, mut range: Range<usize>) {
        if self.read_item(range.clone()) {
            return;
        }
        while !self.gives_up_at(range.start) {
            let text = &self.text[range.clone()];
            // Asked first, since a parse recovers from a missing `;` and goes through all the items after it.
            let stuck = parser::first_error(text);
            if !stuck.is_error && self.read_item(range.clone()) {
                return;
            }
            let next = skip_trivia(text.as_bytes(), stuck.offset);
            let items_before = self.ast.items.len();
            if !(starts_item(&text[next..]) && self.read_item(range.start..range.start + next)) {
                let span = Span::new(self.file, range.clone());
                let in_data = data::element_assignment(text, span).filter(|_| self.role == Role::Data);
                return self.skip(range, in_data.unwrap_or_else(|| diagnose(text, span, &stuck)));
            }
            if let Some(item) = self.ast.items.get(items_before) {
                let end = item.span.end as usize;
                let last = self.text[..end].chars().next_back().map_or(0, char::len_utf8);
                self.findings.push(
                    Finding::error(
                        MISSING_SEMICOLON,
                        Span::new(self.file, end - last..end),
                        "a `;` is missing at the end of this item",
                    )
                    .corrective_fix("add `;`", vec![Edit::new(item.span.after(), ";")]),
                );
            }
            range.start += next;
        }
    }

    /// Skips the rest of the file, if it has had too many errors.
    fn gives_up_at(&mut self, at: usize) -> bool {
        if !self.has_given_up && self.findings.len() - self.findings_before >= limits::MOST_ERRORS {
            self.has_given_up = true;
            let message =
                format!("after {} errors, the rest of this file is not checked", limits::MOST_ERRORS);
            self.skip(
                at..self.text.len(),
                Finding::error(INVALID, Span::new(self.file, at..at + 1), message),
            );
        }
        self.has_given_up
    }

    fn read_item(&mut self, range: Range<usize>) -> bool {
        let text = &self.text[range.clone()];
        if self.role == Role::Data
            && data::read_assignment(self.ast, Span::new(self.file, range.clone()), text)
        {
            return true;
        }
        let shortcut = direct::parse(text);
        debug_assert!(
            shortcut.is_none() || shortcut == parser::parse(text),
            "the grammar reads `{text}` otherwise"
        );
        let Some(nodes) = shortcut.or_else(|| parser::parse(text)) else { return false };
        let items_before = self.ast.items.len();
        Reader::new(self.ast, self.file, text, range.start as isize, self.findings).read(&nodes);
        self.ast.items.len() > items_before
    }

    fn skip(&mut self, range: Range<usize>, why: Finding) {
        let words = self.text[range].split(|it: char| it.is_ascii() && !is_word_byte(it as u8));
        let names = words.filter(|word| word.starts_with(|it: char| !it.is_ascii_digit()));
        self.ast.unread_names.extend(names.map(Symbol::new));
        self.findings.push(why);
    }

    fn refuse_model_items(&mut self, first_item: usize) {
        let is_data = |kind: &ItemKind| matches!(kind, ItemKind::Assign { .. } | ItemKind::Include { .. });
        for item in self.ast.items[first_item..].iter().filter(|item| !is_data(&item.kind)) {
            self.findings.push(
                Finding::error(INVALID, item.span, "a data file can only hold assignments, such as `n = 4;`")
                    .help("move this item to the model"),
            );
        }
    }

    /// To MiniZinc, `/** ... */` is a token that may only appear before a declaration.
    fn check_doc_comments(&mut self, comments: &[Range<usize>], first_item: usize) {
        let items = &self.ast.items[first_item..];
        for (index, comment) in comments.iter().enumerate() {
            let next = skip_trivia(self.text.as_bytes(), comment.end);
            let item =
                items.binary_search_by_key(&next, |item| item.span.start as usize).map(|at| &items[at].kind);
            let is_last = comments.get(index + 1).is_none_or(|it| it.start > next);
            if !(is_last && matches!(item, Ok(ItemKind::Decl(_) | ItemKind::Function(_)))) {
                let opening = Span::new(self.file, comment.start..comment.start + 3);
                self.findings.push(
                    Finding::error(INVALID, opening, "a `/**` comment can only appear before a declaration")
                        .corrective_fix("make it a plain comment", vec![Edit::new(opening, "/*")]),
                );
            }
        }
    }
}

/// Whether the text reads as an item up to its end, or up to where yet another item starts.
fn starts_item(text: &str) -> bool {
    const LOOK_AHEAD: usize = 4096;
    const ITEM_WORDS: &[&str] = &[
        "constraint",
        "solve",
        "output",
        "include",
        "predicate",
        "function",
        "enum",
        "var",
        "array",
        "int",
        "set",
    ];
    let word = &text[..text.bytes().take_while(|&it| is_word_byte(it)).count()];
    let is_assignment = !word.is_empty() && text[word.len()..].trim_start().starts_with('=');
    ITEM_WORDS.contains(&word)
        || is_assignment
        || (!text.is_empty() && text.len() <= LOOK_AHEAD && parser::parse(text).is_some())
}
