//! Adding and removing include items.

use super::{Upgrader, Version};
use crate::finding::{Edit, Finding};
use crate::library::{self, Declaration, Visibility};
use crate::source::{Sources, Span};
use crate::syntax::ItemKind;

const RULE: &str = "legacy/removed-include";

/// The error for an include that is not found, if the library once had that file.
pub fn removed_include(sources: &Sources, name: &str, name_span: Span, item: Span) -> Option<Finding> {
    let stem = name.strip_suffix(".mzn")?;
    (stem == "builtins" || library::named(stem).any(Declaration::is_removed)).then(|| {
        Finding::error(RULE, name_span, format!("the library no longer has `{name}`"))
            .equivalent_fix("remove the include", vec![removal(sources, item)])
    })
}

/// Removes an item with its semicolon, and its line if that leaves it empty.
fn removal(sources: &Sources, item: Span) -> Edit {
    const BLANKS: [char; 2] = [' ', '\t'];
    let text = sources.file(item.file).text();
    let (before, after) = (&text[..item.start as usize], &text[item.end as usize..]);
    let Some(rest) = after.trim_start().strip_prefix(';') else {
        // A comment or the file's end follows. What is left must still be an item.
        return Edit::new(item, "include \"stdlib.mzn\"");
    };
    let (indented, rest) = (before.trim_end_matches(BLANKS), rest.trim_start_matches(BLANKS));
    let (before, rest) = match rest.strip_prefix("\r\n").or(rest.strip_prefix('\n')) {
        Some(next_line) if indented.is_empty() || indented.ends_with('\n') => (indented, next_line),
        _ => (before, rest),
    };
    Edit::new(Span::new(item.file, before.len()..text.len() - rest.len()), "")
}

impl<'a> Upgrader<'a> {
    pub fn removal(self, item: Span) -> Edit {
        removal(self.sources, item)
    }

    /// The name, the name's place and the item's place of each include.
    pub fn includes(self) -> impl Iterator<Item = (&'a str, Span, Span)> {
        self.survey().includes.iter().map(|&at| &self.ast.items[at]).filter_map(|item| match &item.kind {
            ItemKind::Include { name, name_span } => Some((&**name, *name_span, item.span)),
            _ => None,
        })
    }

    /// What those includes show in the target version. Earlier ones load fewer globals unasked.
    pub fn visibility(self, includes: impl Iterator<Item = &'a str>) -> Visibility {
        let mut visibility =
            if self.target == Version::LATEST { Visibility::default() } else { Visibility::core() };
        includes.for_each(|name| visibility.include(name));
        visibility
    }

    /// Inserts an include before the first item of the file that holds `usage`.
    pub fn inclusion(self, name: &str, usage: Span) -> Option<Edit> {
        self.source().inclusion(name, usage.file)
    }
}
