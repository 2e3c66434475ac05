//! The tables that `build/library.rs` makes. They hold offsets and no pointers, so loading costs nothing.

use std::ops::Range;

static TEXT: &str = include_str!(concat!(env!("OUT_DIR"), "/library.txt"));

include!(concat!(env!("OUT_DIR"), "/library.rs"));

#[derive(Clone, Copy, PartialEq)]
pub(super) struct Text(u32, u32);

impl Text {
    pub fn get(self) -> &'static str {
        &TEXT[self.0 as usize..self.1 as usize]
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sort {
    Function,
    /// An annotation with no parameters, which is used as a name.
    Atom,
    /// A parameter, an enum or one of its members.
    Value,
    /// A unit or a dimension.
    Unit,
}

/// What is known of a parameter's type without parsing it. All but the first are of an array's elements.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Outline {
    pub is_array: bool,
    pub is_any: bool,
    pub is_var: bool,
    pub is_opt: bool,
    pub is_float: bool,
}

pub(super) struct Entry {
    pub name: Text,
    pub sort: Sort,
    pub section: u16,
    pub arity: (u8, u8),
    pub first: Outline,
    pub text: Text,
    /// How much of the text comes before the body.
    pub head: u32,
}

struct Section {
    name: Text,
    reaches: [u64; WORDS],
}

pub(super) fn positions(name: &str) -> Range<usize> {
    let spelling = |entry: &Entry| &TEXT.as_bytes()[entry.name.0 as usize..entry.name.1 as usize];
    let start = ENTRIES.partition_point(|entry| spelling(entry) < name.as_bytes());
    match ENTRIES.get(start).filter(|first| spelling(first) == name.as_bytes()) {
        Some(first) => start..start + ENTRIES[start..].iter().take_while(|it| it.name == first.name).count(),
        None => start..start,
    }
}

pub(super) fn section_name(section: u16) -> &'static str {
    SECTIONS[usize::from(section)].name.get()
}

pub(super) fn section_number(include: &str) -> Option<u16> {
    let at = INCLUDE_NAMES.binary_search_by_key(&include, |it| it.0.get()).ok()?;
    Some(INCLUDE_NAMES[at].1)
}

fn section_of(include: &str) -> Option<&'static Section> {
    Some(&SECTIONS[usize::from(section_number(include)?)])
}

/// Whether the library has a file of that name.
pub fn is_include(name: &str) -> bool {
    section_of(name).is_some()
}

/// The sections that a model has included.
#[derive(Clone)]
pub struct Visibility([u64; WORDS]);

impl Default for Visibility {
    fn default() -> Visibility {
        let mut visibility = Visibility([0; WORDS]);
        visibility.include("stdlib.mzn");
        visibility
    }
}

impl Visibility {
    /// What the library's own bodies see.
    pub const ALL: Visibility = Visibility([u64::MAX; WORDS]);

    /// `stdlib.mzn` without the globals that it includes.
    pub fn core() -> Visibility {
        let mut words = [0; WORDS];
        if let Some(section) = section_number("stdlib.mzn") {
            words[usize::from(section / 64)] = 1 << (section % 64);
        }
        Visibility(words)
    }

    pub fn include(&mut self, name: &str) {
        for (word, reached) in self.0.iter_mut().zip(section_of(name).into_iter().flat_map(|it| it.reaches)) {
            *word |= reached;
        }
    }

    pub(super) fn shows(&self, section: u16) -> bool {
        self.0[usize::from(section / 64)] & (1 << (section % 64)) != 0
    }
}
