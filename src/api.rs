//! The library's way in.

use std::path::PathBuf;
use std::sync::Arc;

use crate::diagnostic::{self, Diagnostic};
use crate::legacy::Version;
use crate::lint::{self, Selection};
use crate::model::Inputs;
use crate::source::SourceFile;

/// What [`check`] takes besides the model. Start from `Options::default()`.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Options {
    /// The rules to report.
    pub rules: Selection,
    /// The name and text of each data file. A name that ends in `.json` marks JSON.
    pub data: Vec<(PathBuf, String)>,
    /// Folders to search for includes, as `-I` gives them.
    pub include_dirs: Vec<PathBuf>,
    /// The oldest MiniZinc that fixes must suit.
    pub target_version: Version,
}

/// Checks the model `text`, and returns its findings sorted by file and position.
///
/// `path` need not exist. It names the model in findings, and includes are read from its folder.
pub fn check(path: impl Into<PathBuf>, text: &str, options: &Options) -> Vec<Diagnostic> {
    let source = |path: PathBuf, text: &str| Arc::new(SourceFile::new(path, text.into()));
    let inputs = Inputs {
        model: source(path.into(), text),
        data: options.data.iter().map(|(path, text)| source(path.clone(), text)).collect(),
        include_dirs: options.include_dirs.clone(),
        target_version: options.target_version,
        overlay: Default::default(),
    };
    diagnostic::in_order(lint::check_model(&inputs, &options.rules))
}
