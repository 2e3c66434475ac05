//! Imports point one way, as `docs/architecture.md` draws them.

#![allow(clippy::unwrap_used)]

use std::fs;
use std::path::Path;

/// A module may name only those in earlier rows.
const LAYERS: [&[&str]; 20] = [
    &["source", "spelling", "int_set", "process", "panics"],
    &["finding", "flat", "worker"],
    &["syntax", "terms", "solve"],
    &["library"],
    &["typing"],
    &["units", "legacy"],
    &["model"],
    &["eval"],
    &["facts"],
    &["infer", "lower"],
    &["lints", "solutions"],
    &["verify"],
    &["diagnostic"],
    &["lint"],
    &["config", "report"],
    &["audit", "server"],
    &["api", "fuzzing"],
    &["cli"],
    &["lib"],
    &["main"],
];

/// `Facts` holds the cache of every analysis, so it names the type of the inference's.
const EXCEPTIONS: [(&str, &str); 1] = [("src/facts/mod.rs", "infer")];

fn layer(module: &str) -> usize {
    let row = LAYERS.iter().position(|it| it.contains(&module));
    row.unwrap_or_else(|| panic!("`{module}` is no module in `LAYERS`; name a module after each `crate::`"))
}

/// Tests may build their inputs with any layer.
fn is_for_tests(file: &Path) -> bool {
    let (folder, stem) = (file.parent().unwrap(), file.file_stem().unwrap().to_str().unwrap());
    let parent = fs::read_to_string(folder.join("mod.rs")).unwrap_or_default();
    ["", "pub "].iter().any(|it| parent.contains(&format!("#[cfg(test)]\n{it}mod {stem};")))
}

/// What follows each `crate::`, outside comments and the file's own tests.
fn imports(text: &str) -> Vec<&str> {
    let code = text.split("#[cfg(test)]\nmod tests {").next().unwrap();
    let lines = code.lines().filter(|it| !it.trim_start().starts_with("//"));
    let mut names = Vec::new();
    for rest in lines.flat_map(|it| it.split("crate::").skip(1)) {
        let paths = rest.strip_prefix('{').map_or(vec![rest], |list| list.split(',').collect());
        names.extend(
            paths.iter().filter_map(|it| it.trim().split(|c: char| !c.is_alphanumeric() && c != '_').next()),
        );
    }
    names
}

#[test]
fn each_module_names_only_those_below_it() {
    let (root, mut faults, mut count) = (Path::new(env!("CARGO_MANIFEST_DIR")), Vec::new(), 0);
    let entries = ["src", "lints"].into_iter().flat_map(|it| walkdir::WalkDir::new(root.join(it)));
    let files =
        entries.map(|it| it.unwrap().into_path()).filter(|it| it.extension().is_some_and(|it| it == "rs"));
    for file in files.filter(|it| !is_for_tests(it)) {
        let name = file.strip_prefix(root).unwrap().to_str().unwrap().replace('\\', "/");
        let own = name.trim_start_matches("src/").split(['/', '.']).next().unwrap();
        for other in imports(&fs::read_to_string(&file).unwrap()) {
            count += 1;
            if other != own && layer(other) >= layer(own) && !EXCEPTIONS.contains(&(&name, other)) {
                faults.push(format!("{name} imports `{other}`"));
            }
        }
    }
    assert!(count > 0 && faults.is_empty(), "{faults:#?}");
}

#[test]
fn imports_are_found_in_each_spelling() {
    let text = "use crate::a::B;\nuse crate::{c, d::E};\n// crate::no\nlet x = crate::f_g::h();\n";
    assert_eq!(imports(text), ["a", "c", "d", "f_g"]);
}
