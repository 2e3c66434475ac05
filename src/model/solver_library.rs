//! A solver's library: its `redefinitions*.mzn`, and the files by which it states the globals that it has.
//!
//! It is a program of its own, which runs on the flat model. So its names cannot clash with the model's, and
//! a solution is checked without it.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::{Completeness, Inputs, Model, Overlay, loader};
use crate::finding::Severity;
use crate::legacy::Version;
use crate::library::{self, Declaration, Sort};
use crate::source::{FileId, SourceFile};
use crate::syntax::{self, Ast, Function, FunctionKind, ItemKind, Role, Symbol};

/// With either set, the `linear` library leaves no constraints for MiniZinc's own pass over domains.
const DOMAIN_PASS_SWITCHES: [&str; 2] = ["fMIPdomains", "fMIPDomains"];

/// The flat model no longer says where a call came from.
const CONTEXT_TESTS: &str =
    "test mzn_in_redundant_constraint() = false; test mzn_in_symmetry_breaking_constraint() = false;";

pub struct SolverLibrary {
    pub model: Model,
    /// A model that includes one of these reads ours instead.
    hook_files: BTreeSet<PathBuf>,
}

fn is_redefinitions(name: &str) -> bool {
    let version = name.strip_prefix("redefinitions").and_then(|rest| rest.strip_suffix(".mzn"));
    version.is_some_and(|version| version.chars().all(|it| it.is_ascii_digit() || "-.".contains(it)))
}

fn is_hook_file(name: &str) -> bool {
    name.starts_with("fzn_") && !name.ends_with("_reif.mzn") && library::is_include(name)
}

/// Whether our library has a file of this name, with a meaning for each constraint in it.
fn replaces_our_file(name: &str) -> bool {
    let has_meaning = |it: Declaration| {
        it.sort() != Sort::Function || it.has_body() || it.function().kind == FunctionKind::Annotation
    };
    !name.starts_with("fzn_") && library::is_include(name) && library::declared_in(name).all(has_meaning)
}

/// Whether it is a solver's own file, such as `gecode.mzn`, and offers a model a name that ours lacks.
fn offers_new_name(model: &Model, path: &Path) -> bool {
    let name = path.file_name().and_then(|name| name.to_str()).unwrap_or_default();
    let is_new = |id| {
        let function: &Function = &model.ast[id];
        !function.name_span.in_library()
            && model.sources.file(function.name_span.file).path() == path
            && library::named(function.name.as_str()).next().is_none()
            && model.typing.callers(id).is_empty()
    };
    !is_hook_file(name)
        && !library::declared_in(name).any(|it| it.include_name() == "globals.mzn")
        && model.ast.function_ids().any(is_new)
}

fn as_file(name: &str, text: String) -> Arc<SourceFile> {
    Arc::new(SourceFile::new(name.into(), text))
}

impl SolverLibrary {
    /// None if no folder holds such files. `options` is data for the library's own parameters.
    pub fn load(folders: &[PathBuf], options: &[String]) -> Option<SolverLibrary> {
        let (mut names, mut hook_files) = (BTreeSet::new(), BTreeSet::new());
        for folder in folders {
            let entries = fs::read_dir(folder).into_iter().flatten().flatten();
            let (redefinitions, others): (Vec<String>, _) = entries
                .filter_map(|it| it.file_name().into_string().ok())
                .partition(|it| is_redefinitions(it));
            // Without redefinitions, a file with a global's name is more likely the modeller's own.
            let states_global =
                |name: &String| is_hook_file(name) || (!redefinitions.is_empty() && replaces_our_file(name));
            for name in others.into_iter().filter(states_global) {
                hook_files.insert(folder.join(&name).components().collect());
                names.insert(name);
            }
            names.extend(redefinitions);
        }
        if names.is_empty() {
            return None;
        }
        // In MiniZinc a hook's file is read from within its global's, and sees what that includes.
        names.insert("globals.mzn".into());
        let includes: String = names.iter().map(|name| format!("include \"{name}\";\n")).collect();
        let inputs = Inputs {
            model: as_file("<solver library>", includes + CONTEXT_TESTS),
            data: options.iter().map(|text| as_file("<command line>", text.clone())).collect(),
            completeness: Completeness::Unknown,
            include_dirs: folders.into(),
            target_version: Version::default(),
            overlay: Overlay::default(),
            solver_library: None,
        };
        let mut loaded = loader::load(&inputs);
        loaded.setting.is_solver_library = true;
        switch_off_domain_pass(&mut loaded);
        hide_boolean_encoding(&mut loaded.ast);
        let mut model = Model::check(loaded, &inputs);
        // It may be written for an older MiniZinc, and its user cannot be asked to update it.
        model.findings.retain(|it| it.severity == Severity::Error && !it.rule.starts_with("legacy/"));
        hook_files.retain(|path: &PathBuf| !offers_new_name(&model, path));
        Some(SolverLibrary { model, hook_files })
    }

    pub fn has_hooks_in(&self, file: &Path) -> bool {
        self.hook_files.contains(file)
    }

    pub fn functions(&self) -> impl Iterator<Item = &Function> {
        self.model.ast.function_ids().map(|id| &self.model.ast[id])
    }

    /// Whether this data sets parameters of the library, and nothing else.
    pub fn takes_data(&self, text: &str) -> bool {
        let (mut data, own) = (Ast::default(), &self.model.ast);
        syntax::read_file(&mut data, FileId::FIRST, text, Role::Data, &mut Vec::new());
        let is_parameter =
            |name| own.top_level_decls().any(|it| own[it].name == name && !own[it].span.in_library());
        !data.items.is_empty()
            && data
                .items
                .iter()
                .all(|item| matches!(item.kind, ItemKind::Assign { name, .. } if is_parameter(name)))
    }
}

fn switch_off_domain_pass(loader::Loaded { sources, ast, findings, .. }: &mut loader::Loaded) {
    let is_switch = |name: Symbol| DOMAIN_PASS_SWITCHES.contains(&name.as_str());
    ast.items.retain(|item| !matches!(item.kind, ItemKind::Assign { name, .. } if is_switch(name)));
    let Some(switch) = ast.top_level_decls().map(|it| ast[it].name).find(|&name| is_switch(name)) else {
        return;
    };
    let file = as_file("<solver library>", format!("{switch} = false;"));
    syntax::read_file(ast, sources.add(Arc::clone(&file)), file.text(), Role::Data, findings);
}

/// A library for a solver with no Booleans defines the function `bool2int` by MiniZinc's reverse maps.
/// Ours serves instead, since the flat model's Booleans are then written as integers.
fn hide_boolean_encoding(ast: &mut Ast) {
    for id in ast.function_ids().collect::<Vec<_>>() {
        if ast[id].name == "bool2int" && ast[id].parameters.len() == 1 {
            ast[id].name = Symbol::new("mznlint_hidden_bool2int");
        }
    }
}
