//! A model with its includes and data: read, parsed and typed.

mod loader;

use std::path::PathBuf;
use std::sync::Arc;

use crate::finding::Finding;
use crate::source::{SourceFile, Sources};
use crate::syntax::Ast;
use crate::typing::{self, Typing};
pub use loader::included_paths;

/// What a command was given for one model.
#[derive(Clone)]
pub struct Inputs {
    pub model: Arc<SourceFile>,
    pub data: Vec<Arc<SourceFile>>,
    pub include_dirs: Vec<PathBuf>,
}

pub struct Model {
    /// The model first, then includes and data as they were read.
    pub sources: Sources,
    pub ast: Ast,
    pub typing: Typing,
    /// What the front end found.
    pub findings: Vec<Finding>,
}

impl Model {
    pub fn load(inputs: &Inputs) -> Model {
        let loader::Loaded { sources, ast, setting, mut findings } = loader::load(inputs);
        let typing = typing::check(&ast, &sources, &setting, &mut findings);
        Model { sources, ast, typing, findings }
    }
}
