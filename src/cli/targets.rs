//! From the paths of `check` to the models to check.

use std::path::{Path, PathBuf};

use rustc_hash::FxHashSet;

use super::Failure;
use super::inputs::{InputArgs, STDIN, is_data};
use crate::lint;
use crate::source::{self, ReadError, Unreadable, has_extension};

/// MiniZinc's other files, which would otherwise be taken for broken models.
const NOT_MODELS: &[(&str, &str)] =
    &[("mzp", "an IDE project"), ("mpc", "a file of options"), ("mzc", "a compiled checker")];

#[derive(Default)]
pub struct Targets {
    pub models: Vec<PathBuf>,
    /// Empty unless there is exactly one model.
    pub data: Vec<PathBuf>,
    pub unreadable_folders: Vec<Unreadable>,
}

impl Targets {
    pub fn find(paths: &[PathBuf], input: &InputArgs) -> Result<Targets, Failure> {
        let mut targets = Targets::default();
        let mut walked = Vec::new();
        let mut seen = FxHashSet::default();
        for path in paths {
            // Shell patterns that overlap name a file twice.
            if paths.len() > 1 && !seen.insert(source::identity(input.name_of(path))) {
                continue;
            }
            if path.as_os_str() == STDIN {
                targets.models.push(path.clone());
            } else if path.is_dir() {
                for entry in source::models_under(path) {
                    match entry {
                        Ok(model) => walked.push(model),
                        Err(folder) => targets.unreadable_folders.push(folder),
                    }
                }
            } else {
                targets.add_file(path)?;
            }
        }
        let named: Vec<PathBuf> = targets.models.iter().map(|path| input.name_of(path).into()).collect();
        targets.models.extend(lint::standalone_models(&named, walked, &input.include_dirs));
        targets.require_model_for_data(paths, input)?;
        Ok(targets)
    }

    fn add_file(&mut self, path: &Path) -> Result<(), Failure> {
        if let Err(cause @ ReadError::Missing) = path.symlink_metadata().map_err(ReadError::from) {
            return Err(Unreadable { path: path.into(), cause }.into());
        }
        if let Some((_, kind)) = NOT_MODELS.iter().find(|(extension, _)| has_extension(path, extension)) {
            return Err(Failure(format!("`{}` is {kind}, not a model; name the .mzn file", path.display())));
        }
        if is_data(path) { &mut self.data } else { &mut self.models }.push(path.into());
        Ok(())
    }

    fn require_model_for_data(&self, paths: &[PathBuf], input: &InputArgs) -> Result<(), Failure> {
        let data = (self.data.first().map(|path| format!("`{}`", path.display())))
            .or_else(|| input.data_texts.first().map(|_| "`-D`".into()));
        let message = match (self.models.len(), data) {
            (0, _) if !self.unreadable_folders.is_empty() => self.unreadable_folders[0].to_string(),
            (0, Some(data)) if !self.data.is_empty() => format!("{data} is data: name its model beside it"),
            (0, _) => {
                let folders: Vec<String> = paths.iter().map(|path| format!("`{}`", path.display())).collect();
                format!("no model (.mzn) was found in {}", folders.join(", "))
            }
            (count @ 2.., Some(data)) => {
                format!(
                    "{data} is data for exactly one model, but there are {count}; check each with its own data"
                )
            }
            _ => return Ok(()),
        };
        Err(Failure(message))
    }
}
