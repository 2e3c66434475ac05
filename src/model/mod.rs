//! A model with its includes and data: read, parsed and typed.

mod fragment;
mod loader;
mod overlay;
mod pairing;
mod repeats;
mod shadowing;
mod solver_library;

use std::path::PathBuf;
use std::sync::{Arc, OnceLock};

use crate::finding::Finding;
use crate::legacy::{Survey, Upgrader, Version};
use crate::source::{FileId, SourceFile, Sources, Span};
use crate::syntax::Ast;
use crate::typing::{self, Typing};
use crate::units::{self, Units};
pub use fragment::FRAGMENT;
pub use loader::{INCLUDE_NOT_FOUND, included_paths, included_paths_with};
pub use overlay::Overlay;
pub use pairing::{Completeness, GivenNames, OpenNames};
pub use solver_library::SolverLibrary;

/// What a command was given for one model.
#[derive(Clone)]
pub struct Inputs {
    pub model: Arc<SourceFile>,
    pub data: Vec<Arc<SourceFile>>,
    pub completeness: Completeness,
    pub include_dirs: Vec<PathBuf>,
    pub target_version: Version,
    /// Read in place of the included files on disk.
    pub overlay: Overlay,
    /// Only where the model is flattened for another solver.
    pub solver_library: Option<Arc<SolverLibrary>>,
}

/// An include item that names a file on disk.
pub struct IncludedFile {
    pub item: Span,
    /// None if an earlier item has brought it in.
    pub file: Option<FileId>,
}

pub struct Model {
    /// The model first, then includes and data as they were read.
    pub sources: Sources,
    /// The files and texts that were given as data.
    pub data: Vec<FileId>,
    pub completeness: Completeness,
    pub ast: Ast,
    pub typing: Typing,
    pub units: Units,
    pub includes: Vec<IncludedFile>,
    /// No fix may need a later MiniZinc.
    pub target_version: Version,
    /// What the front end and the unit checker found.
    pub findings: Vec<Finding>,
    pub solver_library: Option<Arc<SolverLibrary>>,
    survey: OnceLock<Survey>,
}

impl Model {
    pub fn main_file(&self) -> FileId {
        FileId::FIRST
    }

    pub fn load(inputs: &Inputs) -> Model {
        Model::check(loader::load(inputs), inputs)
    }

    fn check(loaded: loader::Loaded, inputs: &Inputs) -> Model {
        let loader::Loaded { sources, ast, setting, includes, shadowed, mut findings } = loaded;
        let typing = typing::check(&ast, &sources, &setting, &mut findings);
        let units = units::check(&ast, &typing, &sources, &mut findings);
        let (target_version, survey) = (inputs.target_version, OnceLock::new());
        Upgrader { ast: &ast, typing: &typing, sources: &sources, target: target_version, survey: &survey }
            .check(&mut findings);
        shadowed.iter().for_each(|file| file.report(&ast, &typing, &sources, &mut findings));
        if inputs.data.is_empty() {
            fragment::recognise(&ast, &typing, &sources, &mut findings);
        }
        repeats::fold(&sources, &mut findings);
        let is_given = |file: &SourceFile| inputs.data.iter().any(|given| std::ptr::eq(&**given, file));
        let data = sources.iter().filter(|(_, file)| is_given(file)).map(|(id, _)| id).collect();
        let (completeness, solver_library) = (inputs.completeness, inputs.solver_library.clone());
        Model {
            sources,
            data,
            completeness,
            ast,
            typing,
            units,
            includes,
            target_version,
            findings,
            solver_library,
            survey,
        }
    }

    pub fn upgrader(&self) -> Upgrader<'_> {
        let Model { ast, typing, sources, survey, .. } = self;
        Upgrader { ast, typing, sources, target: self.target_version, survey }
    }
}
