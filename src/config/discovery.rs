//! Finds the configuration of each file, and the models that it leaves to check.

use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, PoisonError};

use rustc_hash::FxHashMap;

use super::settings::shown;
use super::{ConfigError, Overrides, Settings};
use crate::lint;
use crate::source::{self, SourceFile, Unreadable, anchored};

/// In one folder, the first wins.
const FILE_NAMES: [&str; 2] = [".mzn-lint.toml", "mzn-lint.toml"];

/// Which configuration file counts.
#[derive(Clone, Debug, Default)]
pub enum Source {
    /// For each file, the nearest in its folder or above.
    #[default]
    Nearest,
    File(PathBuf),
    Isolated,
}

impl Source {
    /// By `--config` and `--isolated`.
    pub fn chosen(file: Option<PathBuf>, is_isolated: bool) -> Source {
        file.map_or(if is_isolated { Source::Isolated } else { Source::Nearest }, Source::File)
    }
}

type Outcome = Result<Arc<Settings>, ConfigError>;

/// Reads each configuration file once; to see one that has changed, make another. Its clones share what it has read.
#[derive(Clone)]
pub struct Configs(Arc<Shared>);

struct Shared {
    source: Source,
    overrides: Overrides,
    /// By absolute folder. The empty path stands for all folders, where no search is made.
    by_folder: Mutex<FxHashMap<PathBuf, Outcome>>,
}

impl Configs {
    pub fn new(source: Source, overrides: Overrides) -> Configs {
        Configs(Arc::new(Shared { source, overrides, by_folder: Mutex::default() }))
    }

    /// The file need not exist.
    pub fn settings_for(&self, file: &Path) -> Outcome {
        self.settings_in(file.parent().unwrap_or(file))
    }

    fn settings_in(&self, folder: &Path) -> Outcome {
        let Shared { source, overrides, by_folder } = &*self.0;
        let mut known = by_folder.lock().unwrap_or_else(PoisonError::into_inner);
        let start = if let Source::Nearest = source { real_folder(folder) } else { PathBuf::new() };
        let mut passed = Vec::new();
        let found = start.ancestors().find_map(|folder| {
            known.get(folder).cloned().or_else(|| {
                passed.push(folder);
                let file = match source {
                    Source::Nearest => file_in(folder)?,
                    Source::File(file) => file.clone(),
                    Source::Isolated => return None,
                };
                Some(read(file, overrides))
            })
        });
        let found = found.unwrap_or_else(|| Ok(Arc::new(Settings::plain(overrides))));
        known.extend(passed.into_iter().map(|folder| (folder.into(), found.clone())));
        found
    }

    /// The `.mzn` files under a folder that neither git nor a configuration leaves out, and the folders
    /// that cannot be listed.
    pub fn models_under(&self, folder: &Path) -> Result<Vec<Result<PathBuf, Unreadable>>, ConfigError> {
        let configs = self.clone();
        // A broken configuration further down is reported for the models that it governs.
        let is_excluded = move |path: &Path, is_folder| {
            configs.settings_for(path).is_ok_and(|settings| {
                let mut excludes = settings.policy.excludes.iter();
                excludes.any(|patterns| !patterns.is_empty() && patterns.name(&anchored(path), is_folder))
            })
        };
        Ok(source::models_under(folder, self.settings_in(folder)?.respects_gitignore, is_excluded).collect())
    }

    /// The files of `walked` that neither another of them nor one of the `named` models includes.
    pub fn standalone_models(&self, named: &[PathBuf], walked: Vec<PathBuf>) -> Vec<PathBuf> {
        let include_dirs = |model: &Path| self.settings_for(model).map(|it| it.include_dirs.clone());
        lint::standalone_models(named, walked, |model| include_dirs(model).unwrap_or_default())
    }
}

fn real_folder(folder: &Path) -> PathBuf {
    folder.join(".").canonicalize().unwrap_or_else(|_| anchored(folder))
}

/// A link that leads nowhere counts, so that it is reported rather than passed over.
fn file_in(folder: &Path) -> Option<PathBuf> {
    let mut files = FILE_NAMES.iter().map(|name| folder.join(name));
    files.find(|file| file.symlink_metadata().is_ok()).map(|file| shown(&file, folder))
}

fn read(path: PathBuf, overrides: &Overrides) -> Outcome {
    let file = SourceFile::open(&path)?;
    Settings::read(&file, overrides).map(Arc::new)
}
