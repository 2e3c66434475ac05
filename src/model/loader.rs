//! Gathers a model's files into one tree.

use std::collections::VecDeque;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use rustc_hash::FxHashSet;

use super::shadowing::ShadowedFile;
use super::{IncludedFile, Inputs, Overlay};
use crate::finding::Finding;
use crate::legacy;
use crate::library::{self, Sort};
use crate::source::{FileId, ReadError, SourceFile, Sources, Span, find_include, has_extension, identity};
use crate::spelling;
use crate::syntax::{self, Ast, ExprKind, ItemKind, Role, Symbol};
use crate::typing::Setting;

pub const INCLUDE_NOT_FOUND: &str = "name/include-not-found";

/// Stock MiniZinc has these only with a solver or not at all, so a file beside the model comes first.
const YIELDS_TO_LOCAL_FILE: &[&str] = &["units.mzn", "gecode.mzn", "chuffed.mzn"];

#[derive(Default)]
pub(super) struct Loaded {
    pub sources: Sources,
    pub ast: Ast,
    pub setting: Setting,
    pub includes: Vec<IncludedFile>,
    pub shadowed: Vec<ShadowedFile>,
    pub findings: Vec<Finding>,
}

enum Include {
    File(PathBuf),
    Library,
    Missing,
}

/// MiniZinc joins the name to the library's folder like any path, so `./` does not get past the library.
fn name_in_library(name: &str) -> &str {
    let name = name.trim_start_matches("./");
    let name = name.strip_prefix("../std/").unwrap_or(name);
    // A path may also lead into one of the library's folders and out again.
    ["experimental/../", "stdlib/../", "ide/../", "output/../"]
        .iter()
        .find_map(|detour| name.strip_prefix(detour))
        .unwrap_or(name)
}

/// MiniZinc's order: each `-I`, the library, and last the folder of the including file.
fn resolve(name: &str, from: &SourceFile, include_dirs: &[PathBuf], overlay: &Overlay) -> Include {
    let folder = from.path().parent().unwrap_or(Path::new(""));
    let never_saved =
        || Some(folder.join(name).components().collect::<PathBuf>()).filter(|it| overlay.get(it).is_some());
    let beside = || find_include(name, &[folder.to_path_buf()]).or_else(never_saved);
    let in_library = library::is_include(name_in_library(name));
    let may_be_local = !in_library || YIELDS_TO_LOCAL_FILE.contains(&name_in_library(name));
    match find_include(name, include_dirs).or_else(|| may_be_local.then(beside).flatten()) {
        Some(path) => Include::File(path),
        None if in_library => Include::Library,
        None => Include::Missing,
    }
}

/// The files on disk that this one includes directly.
pub fn included_paths(file: &SourceFile, include_dirs: &[PathBuf]) -> Vec<PathBuf> {
    included_paths_with(file, include_dirs, &Overlay::default())
}

/// Also those that are only in the overlay.
pub fn included_paths_with(file: &SourceFile, include_dirs: &[PathBuf], overlay: &Overlay) -> Vec<PathBuf> {
    let on_disk = |name: &String| {
        if let Include::File(path) = resolve(name, file, include_dirs, overlay) { Some(path) } else { None }
    };
    syntax::included_names(file.text()).iter().filter_map(on_disk).collect()
}

pub(super) fn load(inputs: &Inputs) -> Loaded {
    let mut loader =
        Loader { inputs, loaded: Loaded::default(), seen: FxHashSet::default(), missing: Vec::new() };
    loader.loaded.setting.has_data = !inputs.data.is_empty();
    loader.read_with_includes(&inputs.model, Role::Model);
    for data in &inputs.data {
        loader.read_with_includes(data, Role::Data);
    }
    loader.loaded.ast.declare_assigned_annotations();
    loader.loaded.add_library_values();
    loader.loaded.add_usual_units();
    if loader.loaded.setting.lacks_a_file {
        // The missing library is the same cause.
        loader.loaded.findings.retain(|finding| !syntax::is_about_minisearch(finding));
    }
    loader.loaded
}

struct Loader<'a> {
    inputs: &'a Inputs,
    loaded: Loaded,
    /// Filled at the first include, since most models have none on disk.
    seen: FxHashSet<PathBuf>,
    /// The includes of the current file that were not found.
    missing: Vec<(String, Span)>,
}

impl Loader<'_> {
    fn read_with_includes(&mut self, root: &Arc<SourceFile>, role: Role) {
        let mut pending = VecDeque::from([(self.loaded.sources.add(Arc::clone(root)), role)]);
        while let Some((id, role)) = pending.pop_front() {
            let Loaded { sources, ast, findings, .. } = &mut self.loaded;
            let (file, first_item) = (Arc::clone(sources.file(id)), ast.items.len());
            if has_extension(file.path(), "json") {
                syntax::read_json(ast, id, file.text(), findings);
            } else {
                syntax::read_file(ast, id, file.text(), role, findings);
            }
            for item in first_item..ast.items.len() {
                pending.extend(self.include(item, &file).map(|file| (file, Role::Model)));
            }
            self.report_missing_files();
        }
    }

    /// The file, if it is on disk and has not been read yet.
    fn include(&mut self, item: usize, from: &SourceFile) -> Option<FileId> {
        let item = &mut self.loaded.ast.items[item];
        let ItemKind::Include { name, name_span } = &item.kind else { return None };
        let (name, span, whole) = (&*name.clone(), *name_span, item.span);
        let is_hook_file =
            |path: &Path| self.inputs.solver_library.as_ref().is_some_and(|it| it.has_hooks_in(path));
        let include = match resolve(name, from, &self.inputs.include_dirs, &self.inputs.overlay) {
            // The model calls our global, which the solver's takes over where it can.
            Include::File(path) if is_hook_file(&path) && library::is_include(name_in_library(name)) => {
                Include::Library
            }
            other => other,
        };
        let problem = match include {
            Include::Library => {
                let name = name_in_library(name);
                self.loaded.setting.visibility.include(name);
                self.loaded.shadowed.extend(ShadowedFile::beside(from, name, span));
                item.kind = match name {
                    "units.mzn" => ItemKind::UsualUnits { in_comment: false },
                    _ => ItemKind::Include { name: name.into(), name_span: span },
                };
                return None;
            }
            Include::File(path) if !self.is_new(&path) => {
                self.loaded.includes.push(IncludedFile { item: whole, file: None });
                return None;
            }
            Include::File(path) => match self.read(&path) {
                Ok(file) => {
                    let file = Some(self.loaded.sources.add(file));
                    self.loaded.includes.push(IncludedFile { item: whole, file });
                    return file;
                }
                Err(cause) => {
                    Finding::error(INCLUDE_NOT_FOUND, span, format!("cannot read `{name}`: {cause}"))
                }
            },
            Include::Missing => {
                if let Some(removed) = legacy::removed_include(&self.loaded.sources, name, span, whole) {
                    self.loaded.findings.push(removed);
                    return None;
                }
                self.missing.push((name.into(), span));
                return None;
            }
        };
        self.loaded.setting.lacks_a_file = true;
        self.loaded.findings.push(problem);
        None
    }

    /// They get one finding, since they usually belong to one library.
    fn report_missing_files(&mut self) {
        let missing = std::mem::take(&mut self.missing);
        let Some(((_, first), others)) = missing.split_first() else { return };
        let files = spelling::listed("file", missing.iter().map(|(name, _)| name.as_str()));
        let finding = Finding::error(INCLUDE_NOT_FOUND, *first, format!("cannot find the included {files}"))
            .help(
                "MiniZinc looks in each `-I` folder, in its library and beside this file; \
             pass `-I DIR`, or set `include-paths` in mzn-lint.toml",
            );
        let finding =
            others.iter().fold(finding, |finding, &(_, span)| finding.label(span, "also not found"));
        self.loaded.setting.lacks_a_file = true;
        self.loaded.findings.push(finding);
    }

    fn read(&self, path: &Path) -> Result<Arc<SourceFile>, ReadError> {
        self.inputs.overlay.get(path).map_or_else(|| SourceFile::read(path).map(Arc::new), Ok)
    }

    fn is_new(&mut self, path: &Path) -> bool {
        if self.seen.is_empty() {
            let given = self.inputs.data.iter().chain([&self.inputs.model]);
            self.seen.extend(given.map(|file| identity(file.path())));
        }
        self.seen.insert(identity(path))
    }
}

impl Loaded {
    /// Of `units.mzn`, only the units that the model names are read, and those that they rest on.
    fn add_usual_units(&mut self) {
        if !self.ast.items.iter().any(|item| matches!(item.kind, ItemKind::UsualUnits { .. })) {
            return;
        }
        let mut seen = FxHashSet::default();
        loop {
            let new: Vec<Symbol> = self.ast.unit_names().filter(|&name| seen.insert(name)).collect();
            if new.is_empty() {
                return;
            }
            let units = new
                .iter()
                .flat_map(|name| library::named(name.as_str()))
                .filter(|it| it.sort() == Sort::Unit);
            units.for_each(|unit| unit.read_into(&mut self.ast));
        }
    }

    /// The library's few parameters and enums join the tree when the model mentions them, so that
    /// later passes treat them like the model's own.
    fn add_library_values(&mut self) {
        let used = self.ast.expr_ids().filter_map(|expr| match self.ast[expr].kind {
            ExprKind::Name(name) => Some(name),
            _ => None,
        });
        let defined = self.ast.items.iter().filter_map(|item| match item.kind {
            ItemKind::Assign { name, .. } => Some(name),
            ItemKind::Decl(decl) => Some(self.ast[decl].name),
            _ => None,
        });
        let mentioned: FxHashSet<Symbol> = used.chain(defined).collect();
        let mut added = FxHashSet::default();
        for value in mentioned.iter().flat_map(|name| library::named(name.as_str())) {
            if value.sort() == Sort::Value
                && value.is_visible(&self.setting.visibility)
                && added.insert(value.text())
            {
                value.read_into(&mut self.ast);
            }
        }
    }
}
