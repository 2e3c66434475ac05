//! The library's way in.

use std::path::PathBuf;
use std::sync::Arc;
use std::time::Duration;

use crate::diagnostic::{self, Diagnostic, Resolver};
use crate::legacy::Version;
use crate::lint::fix::Budget;
use crate::lint::{self, Selection};
use crate::model::{Completeness, Inputs};
use crate::report::witness_lines;
use crate::solve::Engine;
use crate::source::SourceFile;
use crate::verify::{Purpose, Verdict};

/// What [`check`] and [`verify`] take besides the model. Start from `Options::default()`.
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
/// What a `% mzn-lint: ignore[...]` comment hides is left out.
pub fn check(path: impl Into<PathBuf>, text: &str, options: &Options) -> Vec<Diagnostic> {
    let inputs = inputs(path.into(), text, options);
    lint::check(&inputs, &(&options.rules).into()).in_order()
}

/// What [`verify`] found.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Comparison {
    /// Proved, for the data given.
    Same,
    /// Data is missing, and the solutions are the same on so many instances. This is no proof.
    Tested {
        /// How many were compared.
        instances: usize,
    },
    /// A solution that only one model has and the other's objection to it, as text for people.
    Differs(String),
    /// With the reason.
    Unknown(String),
    /// The errors of the first model that has any.
    Invalid(Vec<Diagnostic>),
}

/// Compares the solutions of two texts of the model `path`, as `mzn-lint verify` does.
///
/// The solver runs in this process, so it may overrun `time_limit`.
///
/// ```
/// use mzn_lint::{Comparison, Options};
///
/// let (before, after) = ("var 1..9: x; constraint x > 2;", "var 1..9: x; constraint x >= 3;");
/// let limit = std::time::Duration::from_secs(60);
/// assert!(matches!(mzn_lint::verify("model.mzn", before, after, &Options::default(), limit), Comparison::Same));
/// ```
pub fn verify(
    path: impl Into<PathBuf>,
    before: &str,
    after: &str,
    options: &Options,
    time_limit: Duration,
) -> Comparison {
    let path = path.into();
    let [before, after] = [before, after].map(|text| inputs(path.clone(), text, options));
    match (Budget { time: Some(time_limit), engine: Engine::InProcess }).compare(
        &before,
        &after,
        1,
        Purpose::Comparison,
    ) {
        Verdict::Same { .. } | Verdict::Unchanged => Comparison::Same,
        Verdict::Tested { instances, .. } => Comparison::Tested { instances },
        Verdict::Differs(witness) => {
            Comparison::Differs(witness_lines(&witness, "the first model", "the second model").join("\n"))
        }
        Verdict::Unknown(reason) | Verdict::Doubted(reason) => Comparison::Unknown(reason),
        Verdict::Invalid(model, errors) => {
            let mut resolver = Resolver::new(&model.sources);
            Comparison::Invalid(diagnostic::in_order(errors.iter().map(|it| resolver.resolve(it)).collect()))
        }
    }
}

fn inputs(path: PathBuf, text: &str, options: &Options) -> Inputs {
    let source = |path: PathBuf, text: &str| Arc::new(SourceFile::new(path, text.into()));
    Inputs {
        model: source(path, text),
        data: options.data.iter().map(|(path, text)| source(path.clone(), text)).collect(),
        completeness: Completeness::Whole,
        include_dirs: options.include_dirs.clone(),
        target_version: options.target_version,
        overlay: Default::default(),
        solver_library: None,
    }
}
