//! Indexes the embedded library, so that a run parses only the declarations that a model names.

use std::collections::BTreeMap;
use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::{env, fs};

use crate::split::{is_word_byte, split};

const FOLDER: &str = "src/library/std";

struct Entry {
    name: String,
    /// A variant of the library's `Sort`.
    sort: &'static str,
    section: usize,
    arity: (usize, usize),
    /// An expression for the library's `Outline`.
    first: String,
    text: String,
}

#[derive(Default)]
struct Index {
    entries: Vec<Entry>,
    /// Each section's first name and its includes.
    sections: Vec<(String, Vec<String>)>,
    section_by_name: BTreeMap<String, usize>,
}

pub fn generate() {
    println!("cargo::rerun-if-changed={FOLDER}");
    let mut index = Index::default();
    for path in files_under(Path::new(FOLDER)) {
        let text = fs::read_to_string(&path).expect("a library file is UTF-8");
        for section in text.split("\n%! ").skip(1) {
            index.add_section(section);
        }
    }
    index.entries.sort_by(|a, b| a.name.cmp(&b.name));
    let (code, text) = index.render();
    let out = PathBuf::from(env::var_os("OUT_DIR").expect("cargo sets OUT_DIR"));
    fs::write(out.join("library.rs"), code).expect("OUT_DIR is writable");
    fs::write(out.join("library.txt"), text).expect("OUT_DIR is writable");
}

fn files_under(folder: &Path) -> Vec<PathBuf> {
    let entries = fs::read_dir(folder).expect("the library folder is readable");
    let mut paths: Vec<PathBuf> =
        entries.map(|entry| entry.expect("the library folder is readable").path()).collect();
    paths.sort();
    paths.into_iter().flat_map(|path| if path.is_dir() { files_under(&path) } else { vec![path] }).collect()
}

impl Index {
    fn add_section(&mut self, text: &str) {
        let (names, items) = text.split_once('\n').unwrap_or((text, ""));
        let key = names.split_whitespace().next().expect("a section has a name");
        let section = self.section_by_name.get(key).copied().unwrap_or_else(|| {
            self.sections.push((key.to_owned(), Vec::new()));
            self.sections.len() - 1
        });
        self.section_by_name.extend(names.split_whitespace().map(|name| (name.to_owned(), section)));
        for chunk in split(items).chunks {
            self.add_item(section, &items[chunk.range]);
        }
    }

    fn add_item(&mut self, section: usize, text: &str) {
        let mut add = |name: &str, sort, parameters: &str| {
            let (arity, first) = (arity(parameters), outline_of_first(parameters));
            self.entries.push(Entry {
                name: name.to_owned(),
                sort,
                section,
                arity,
                first,
                text: text.to_owned(),
            });
        };
        let (keyword, rest) = text.split_once(' ').unwrap_or((text, ""));
        let after_type = || &text[outermost(text, b':').next().expect("a declaration has a type") + 1..];
        match keyword {
            "include" => self.sections[section].1.push(rest.trim_matches('"').to_owned()),
            "unit" => add(leading_name(rest.strip_prefix("type ").unwrap_or_else(after_type)).0, "Unit", ""),
            "enum" => {
                let words = rest.split(|it: char| !is_word_byte(it as u8));
                words.filter(|word| !word.is_empty()).for_each(|word| add(word, "Value", ""));
            }
            "predicate" | "test" | "annotation" | "function" => {
                let (name, rest) = leading_name(if keyword == "function" { after_type() } else { rest });
                let is_atom = keyword == "annotation" && !rest.starts_with('(');
                add(name, if is_atom { "Atom" } else { "Function" }, rest);
            }
            _ => add(leading_name(after_type()).0, "Value", ""),
        }
    }

    fn render(&self) -> (String, String) {
        let (mut code, mut text) = (String::new(), String::new());
        let mut store = |piece: &str| {
            text.push_str(piece);
            format!("Text({}, {})", text.len() - piece.len(), text.len())
        };
        // Names lie together and each stands once, so that a search touches few pages.
        let families = self.entries.chunk_by(|a, b| a.name == b.name);
        let names: Vec<String> =
            families.flat_map(|family| vec![store(&family[0].name); family.len()]).collect();
        let _ = writeln!(
            code,
            "pub const COUNT: usize = {};\npub(super) static ENTRIES: [Entry; COUNT] = [",
            names.len()
        );
        for (entry, name) in self.entries.iter().zip(names) {
            let Entry { sort, section, arity, first, .. } = entry;
            let head = if *sort == "Function" { head_length(&entry.text) } else { entry.text.len() };
            let text = store(&entry.text);
            let _ = writeln!(
                code,
                "Entry {{ name: {name}, sort: Sort::{sort}, section: {section}, arity: {arity:?}, first: {first}, text: {text}, head: {head} }},"
            );
        }
        let _ = writeln!(code, "];\nstatic INCLUDE_NAMES: &[(Text, u16)] = &[");
        for (name, section) in &self.section_by_name {
            let _ = writeln!(code, "({}, {section}),", store(name));
        }
        let words = self.sections.len().div_ceil(64);
        let _ = writeln!(code, "];\nconst WORDS: usize = {words};\nstatic SECTIONS: &[Section] = &[");
        for (section, (name, _)) in self.sections.iter().enumerate() {
            let _ = writeln!(
                code,
                "Section {{ name: {}, reaches: {:?} }},",
                store(name),
                self.reach(section, words)
            );
        }
        code.push_str("];\n");
        (code, text)
    }

    /// The section and all that it includes, as a set of bits.
    fn reach(&self, section: usize, words: usize) -> Vec<u64> {
        let (mut bits, mut pending) = (vec![0; words], vec![section]);
        while let Some(next) = pending.pop() {
            if bits[next / 64] & (1 << (next % 64)) == 0 {
                bits[next / 64] |= 1 << (next % 64);
                let find =
                    |name| *self.section_by_name.get(name).unwrap_or_else(|| panic!("no section `{name}`"));
                pending.extend(self.sections[next].1.iter().map(find));
            }
        }
        bits
    }
}

/// The length of a function's text without its body.
fn head_length(text: &str) -> usize {
    outermost(text, b'=').next().unwrap_or(text.len())
}

fn leading_name(text: &str) -> (&str, &str) {
    let text = text.trim_start();
    match text.strip_prefix('\'') {
        Some(quoted) => quoted.split_once('\'').expect("a quoted name is closed"),
        None => text.split_at(text.bytes().take_while(|&it| is_word_byte(it)).count()),
    }
}

/// The fewest and the most arguments of the parameter list that starts `text`.
fn arity(text: &str) -> (usize, usize) {
    let Some(inside) = text.strip_prefix('(') else { return (0, 0) };
    let list = &inside[..outermost(inside, b')').next().expect("a parameter list is closed")];
    let list = list.trim().trim_end_matches(',');
    let most = if list.is_empty() { 0 } else { outermost(list, b',').count() + 1 };
    (most - outermost(list, b'=').count(), most)
}

/// What the first words of the parameter list that starts `text` say.
fn outline_of_first(text: &str) -> String {
    let ty = text.strip_prefix('(').unwrap_or_default().trim_start();
    let element = match ty.strip_prefix("array[") {
        Some(indices) => outermost(indices, b']')
            .next()
            .and_then(|end| indices[end + 1..].trim_start().strip_prefix("of ")),
        None => ty.strip_prefix("list of "),
    };
    let mut words = element.unwrap_or(ty).split([' ', '@', ':']).peekable();
    let [is_any, is_var, is_opt, is_float] =
        ["any", "var", "opt", "float"].map(|it| words.next_if_eq(&it).is_some());
    format!(
        "Outline {{ is_array: {}, is_any: {is_any}, is_var: {is_var}, is_opt: {is_opt}, is_float: {is_float} }}",
        element.is_some()
    )
}

/// The offsets of `wanted` outside all brackets and quotes.
fn outermost(text: &str, wanted: u8) -> impl Iterator<Item = usize> {
    let (mut depth, mut quote) = (0, None);
    text.bytes().enumerate().filter_map(move |(at, byte)| {
        if quote.is_some() || matches!(byte, b'"' | b'\'') {
            quote = if quote == Some(byte) { None } else { quote.or(Some(byte)) };
            return None;
        }
        let found = (depth == 0 && byte == wanted).then_some(at);
        depth += i32::from(b"([{".contains(&byte)) - i32::from(b")]}".contains(&byte));
        found
    })
}
