//! The text of a solution, gathered by output section.

use std::rc::Rc;

use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;

use crate::source::Span;
use crate::syntax::Ast;

/// The section of an output item that names none.
pub(super) const DEFAULT_SECTION: &str = "default";

#[derive(Default)]
pub(super) struct Sections {
    /// A place in the item that is being evaluated.
    pub place: Option<Span>,
    pieces: Vec<Piece>,
}

struct Piece {
    place: Option<Span>,
    section: Rc<str>,
    text: String,
    is_json: bool,
}

impl Sections {
    pub fn push_text(&mut self, section: &str, text: String) {
        self.pieces.push(Piece { place: self.place, section: section.into(), text, is_json: false });
    }

    pub fn push_json(&mut self, section: &str, json: String) {
        self.pieces.push(Piece {
            place: self.place,
            section: section.into(),
            text: json + "\n",
            is_json: true,
        });
    }

    pub fn has_text(&self) -> bool {
        self.pieces.iter().any(|piece| !piece.is_json)
    }

    /// Each section is printed whole, in the order of the items that first write to them.
    pub fn take(&mut self, ast: &Ast) -> String {
        let mut pieces = std::mem::take(&mut self.pieces);
        // Constraints are evaluated before all output items, wherever they are written.
        pieces.sort_by_cached_key(|piece| {
            piece.place.and_then(|place| ast.items.iter().position(|item| item.span.contains(place)))
        });
        let mut sections: IndexMap<Rc<str>, String, FxBuildHasher> = IndexMap::default();
        for Piece { section, text, is_json, .. } in pieces {
            // A JSON section holds one value, and MiniZinc ignores any later one.
            if !(is_json && sections.contains_key(&section)) {
                sections.entry(section).or_default().push_str(&text);
            }
        }
        sections.into_values().collect()
    }
}
