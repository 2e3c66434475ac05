//! Texts that stand in for files on disk.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::Inputs;
use crate::source::{SourceFile, identity};

/// Edited files, by their identity.
#[derive(Clone, Default)]
pub struct Overlay(FxHashMap<PathBuf, Arc<SourceFile>>);

impl Overlay {
    pub fn insert(&mut self, file: Arc<SourceFile>) {
        self.0.insert(identity(file.path()), file);
    }

    /// It is named `path`, since its includes are found from there even if that is a link.
    pub fn get(&self, path: &Path) -> Option<Arc<SourceFile>> {
        if self.0.is_empty() {
            return None;
        }
        let file = self.0.get(&identity(path))?;
        Some(if file.path() == path { Arc::clone(file) } else { Arc::new(file.renamed(path.into())) })
    }
}

impl Inputs {
    /// With these texts in place of the model, its data and its includes.
    pub fn overlaid(&self, overlay: &Overlay) -> Inputs {
        let mut inputs = self.clone();
        for file in inputs.data.iter_mut().chain([&mut inputs.model]) {
            if let Some(edited) = overlay.get(file.path()) {
                *file = edited;
            }
        }
        inputs.overlay.0.extend(overlay.0.clone());
        inputs
    }
}
