//! The `[data]` table: which data goes with which model.

use std::path::{Path, PathBuf};

use glob::{MatchOptions, Pattern};

use super::ConfigError;
use super::document::Instances;
use crate::source::{Patterns, is_data};

const FOLDER: &str = "{folder}";
const STEM: &str = "{stem}";

/// One element of a model's list.
#[derive(Clone, Debug)]
pub(super) struct Pairing {
    models: Patterns,
    patterns: Vec<String>,
    is_one_instance: bool,
    /// Its place in the configuration, for a fault that shows only when it is used.
    origin: ConfigError,
}

impl Pairing {
    pub fn new(models: Patterns, instances: Instances, origin: ConfigError) -> Result<Pairing, ConfigError> {
        let (patterns, is_one_instance) = match instances {
            Instances::Each(pattern) => (vec![pattern], false),
            Instances::Together(patterns) => (patterns, true),
        };
        let pairing = Pairing { models, patterns, is_one_instance, origin };
        for pattern in &pairing.patterns {
            Pattern::new(pattern)
                .map_err(|error| pairing.fault(format!("`{pattern}` is no pattern: {}", error.msg)))?;
        }
        Ok(pairing)
    }

    /// The data files of each instance. `root` and `model` are absolute, and so are they.
    pub fn instances(&self, root: &Path, model: &Path) -> Result<Vec<Vec<PathBuf>>, ConfigError> {
        if !self.models.cover(model) {
            return Ok(Vec::new());
        }
        let mut files = Vec::new();
        for pattern in &self.patterns {
            match files_matching(pattern, root, model) {
                found if !found.is_empty() => files.extend(found),
                // Such a pattern serves many models, and not each of them needs data.
                _ if pattern.contains(FOLDER) || pattern.contains(STEM) => return Ok(Vec::new()),
                _ => {
                    return Err(
                        self.fault(format!("there is no data file (.dzn or .json) that `{pattern}` names"))
                    );
                }
            }
        }
        Ok(if self.is_one_instance {
            vec![files]
        } else {
            files.into_iter().map(|file| vec![file]).collect()
        })
    }

    fn fault(&self, message: String) -> ConfigError {
        ConfigError { message, ..self.origin.clone() }
    }
}

fn files_matching(pattern: &str, root: &Path, model: &Path) -> Vec<PathBuf> {
    // Without what Windows puts before a canonical path.
    let literal = |path: &Path| Pattern::escape(path.to_string_lossy().trim_start_matches(r"\\?\"));
    let folder = model.parent().and_then(|folder| folder.strip_prefix(root).ok()).unwrap_or(Path::new(""));
    let pattern = pattern
        .replace(FOLDER, &literal(&Path::new(".").join(folder)))
        .replace(STEM, &literal(Path::new(model.file_stem().unwrap_or_default())));
    let options =
        MatchOptions { case_sensitive: false, require_literal_leading_dot: true, ..MatchOptions::new() };
    let matching = |pattern: &str| -> Vec<PathBuf> {
        let found = glob::glob_with(&Path::new(&literal(root)).join(pattern).to_string_lossy(), options);
        found.into_iter().flatten().flatten().filter(|file| is_data(file) && !file.is_dir()).collect()
    };
    match (matching(&pattern), pattern.strip_suffix(['n', 'N'])) {
        // `glob` passes over the case only in a name that has a wildcard, which `.dz[n]` and `.jso[n]` do.
        (found, Some(start)) if found.is_empty() => matching(&format!("{start}[n]")),
        (found, _) => found,
    }
}
