//! MiniZinc's own files of settings: an IDE project (`.mzp`), and a file of options (`.mpc`).

use std::path::{Path, PathBuf};
use std::sync::Arc;

use serde::Deserialize;
use serde::de::DeserializeOwned;
use serde_json::{Map, Value};

use super::ConfigError;
use crate::source::{SourceFile, is_checker, tidy};
use crate::syntax::look_alike_in;

/// The files that a project lists.
pub fn project_files(path: &Path) -> Result<Vec<PathBuf>, ConfigError> {
    #[derive(Deserialize)]
    #[serde(rename_all = "camelCase")]
    struct Project {
        project_files: Vec<PathBuf>,
    }
    let project: Project = read_json(path, "an IDE project")?;
    Ok(project.project_files.iter().map(|file| beside(path, file)).collect())
}

/// What a file of options says about the model. The options of solvers are passed over.
#[derive(Clone, Default)]
pub struct RunOptions {
    pub model: Option<PathBuf>,
    pub data: Vec<PathBuf>,
    /// Data that stands in the file itself.
    pub texts: Vec<Arc<SourceFile>>,
    pub include_dirs: Vec<PathBuf>,
}

impl RunOptions {
    pub fn read(path: &Path) -> Result<RunOptions, ConfigError> {
        let options: Map<String, Value> = read_json(path, "a file of options")?;
        let fault = |why: String| ConfigError::of_file(path, format!("`{}` {why}", path.display()));
        let text = |kind: &str, text: String| {
            Arc::new(SourceFile::new(format!("<{}>{kind}", path.display()).into(), text))
        };
        let mut run = RunOptions::default();
        for (key, values) in &options {
            for value in values.as_array().map_or(std::slice::from_ref(values), Vec::as_slice) {
                let string = || value.as_str().ok_or_else(|| fault(format!("must give `{key}` as text")));
                let file = || string().map(|name| located(path, Path::new(name)));
                match key.trim_start_matches('-') {
                    "model" | "m" if is_checker(&file()?) => {}
                    "model" | "m" if run.model.is_some() => {
                        return Err(fault("joins several models; name one that includes the others".into()));
                    }
                    "model" | "m" => run.model = Some(file()?),
                    "data" | "d" => run.data.push(file()?),
                    "search-dir" | "I" => run.include_dirs.push(file()?),
                    "cmdline-data" | "D" => run.texts.push(text("", string()?.into())),
                    "cmdline-json-data" => {
                        run.texts.push(text(
                            ".json",
                            value.as_str().map_or_else(|| value.to_string(), String::from),
                        ));
                    }
                    _ => {}
                }
            }
        }
        Ok(run)
    }

    /// All but the other's model.
    pub fn add_data_of(&mut self, other: RunOptions) {
        self.data.extend(other.data);
        self.texts.extend(other.texts);
        self.include_dirs.extend(other.include_dirs);
    }
}

/// MiniZinc starts from the folder of the options. Older releases started from the working folder.
fn located(options: &Path, file: &Path) -> PathBuf {
    let near = beside(options, file);
    if !near.exists() && file.exists() { file.into() } else { near }
}

fn beside(path: &Path, file: &Path) -> PathBuf {
    tidy(&path.with_file_name("").join(file))
}

fn read_json<T: DeserializeOwned>(path: &Path, kind: &str) -> Result<T, ConfigError> {
    let file = SourceFile::open(path)?;
    serde_json::from_str(file.text()).map_err(|error| {
        let cause = look_alike_in(&file.text()[file.line_range(error.line().max(1) as u32)]);
        ConfigError::of_file(path, format!("cannot read `{}` as {kind}: {error}{cause}", path.display()))
    })
}
