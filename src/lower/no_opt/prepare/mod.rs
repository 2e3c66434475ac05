//! Rewrites the model, with its option types still in it, until each of them has a pair to become.

mod aliases;
mod anonymous;
mod generators;
mod generics;
mod imports;
pub mod json;

use rustc_hash::FxHashMap;

use super::Lowered;
use crate::lower::plain::apply;
use crate::model::Model;
use imports::Imports;

pub struct Preparation<'a> {
    prefix: &'a str,
    /// How many names have been made up.
    names: usize,
    /// The name of each copy of a generic function, by the function's text and the types put into it.
    copies: FxHashMap<(String, Vec<String>), String>,
    imports: Imports<'a>,
}

impl<'a> Preparation<'a> {
    pub fn new(prefix: &'a str) -> Preparation<'a> {
        Preparation { prefix, names: 0, copies: FxHashMap::default(), imports: Imports::new(prefix) }
    }

    /// The text after the first rewrite that applies. It must be typed again before the next.
    pub fn step(&mut self, model: &Model) -> Lowered<Option<String>> {
        let text = model.sources.file(model.main_file()).text();
        let rewrites = [
            Self::expand_aliases,
            Self::rename_shadowing_generators,
            Self::call_own_set2iter,
            Self::specialise_generics,
            Self::declare_anonymous,
        ];
        for rewrite in rewrites {
            let edits = rewrite(self, model)?;
            if !edits.is_empty() {
                return Ok(Some(apply(text, edits)));
            }
        }
        self.imports.extend(model, text)
    }

    fn fresh_name(&mut self, stem: &str) -> String {
        self.names += 1;
        let stem: String = stem.chars().filter(|it| it.is_ascii_alphanumeric() || *it == '_').collect();
        format!("{}{stem}_v{}", self.prefix, self.names)
    }
}
