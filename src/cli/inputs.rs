//! From `MODEL [DATA...] -D TEXT -I DIR` and the configuration to a model's `Inputs`.

use std::io;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::Failure;
use crate::config::{Configs, Overrides, RunOptions, Source};
use crate::legacy::Version;
use crate::model::Inputs;
use crate::source::{SourceFile, Unreadable, has_extension, is_data};

/// The path that stands for standard input.
pub const STDIN: &str = "-";
/// What findings call the data of `-D`.
pub const COMMAND_LINE: &str = "<command line>";

// The flags of every command that reads a model.
#[derive(clap::Args)]
#[command(next_help_heading = "Reading models")]
pub struct InputArgs {
    /// A .dzn or .json data file
    #[arg(short = 'd', long = "data", value_name = "FILE", value_parser = data_file)]
    pub data_files: Vec<PathBuf>,
    /// Data as text, such as 'n=4;'
    #[arg(short = 'D', long = "cmdline-data", value_name = "DATA")]
    pub data_texts: Vec<String>,
    /// Data as JSON, such as '{"n": 4}'
    #[arg(long = "cmdline-json-data", value_name = "JSON")]
    json_texts: Vec<String>,
    /// Also search this folder for included files
    #[arg(short = 'I', long = "search-dir", value_name = "DIR")]
    pub include_dirs: Vec<PathBuf>,
    /// The name of the model on standard input; its includes and configuration are found from there
    #[arg(long, value_name = "PATH")]
    pub stdin_filename: Option<PathBuf>,
    /// The oldest MiniZinc that must still run the model; no fix needs a later one [default: the latest]
    #[arg(long, value_name = "VERSION")]
    pub target_version: Option<Version>,
    /// Read this configuration, in place of the mzn-lint.toml nearest to each model
    #[arg(long, value_name = "FILE")]
    config: Option<PathBuf>,
    /// Read no configuration files
    #[arg(long, conflicts_with = "config")]
    isolated: bool,
}

impl InputArgs {
    /// The configurations, overruled by these flags and by `overrides`.
    pub fn configs(&self, overrides: Overrides) -> Result<Configs, Failure> {
        require_folders(&self.include_dirs)?;
        let source = Source::chosen(self.config.clone(), self.isolated);
        let (include_dirs, target_version) = (self.include_dirs.clone(), self.target_version);
        Ok(Configs::new(source, Overrides { include_dirs, target_version, ..overrides }))
    }

    /// For a command that needs all of its files. A file of options may stand for the model or for data.
    pub fn inputs(&self, model: &Path, data: &[PathBuf]) -> Result<Inputs, Failure> {
        let configs = self.configs(Overrides::default())?;
        let mut run = match has_extension(model, "mpc") {
            true => RunOptions::read(model)?,
            false => RunOptions { model: Some(model.into()), ..RunOptions::default() },
        };
        for path in data.iter().chain(&self.data_files) {
            match path {
                _ if is_data(path) => run.data.push(path.clone()),
                _ if has_extension(path, "mpc") => run.add_data_of(RunOptions::read(path)?),
                _ => return Err(Failure(format!("`{}` is not a .dzn or .json data file", path.display()))),
            }
        }
        let model = run.model.ok_or_else(|| Failure(format!("`{}` names no model", model.display())))?;
        if is_data(&model) {
            return Err(Failure(format!(
                "`{}` is a data file, and a model is needed in its place",
                model.display()
            )));
        }
        let settings = configs.settings_for(self.name_of(&model))?.searching(&run.include_dirs);
        let model = self.read(&model)?;
        let files = run.data.iter().map(|path| self.read(path)).collect::<Result<Vec<_>, _>>()?;
        Ok(settings.inputs(model, [files, run.texts, self.texts()].concat()))
    }

    /// Reads a file, or standard input for `-`.
    pub fn read(&self, path: &Path) -> Result<Arc<SourceFile>, Unreadable> {
        let name = self.name_of(path);
        let file = if path.as_os_str() == STDIN {
            SourceFile::read_stream(name.into(), io::stdin().lock())
        } else {
            SourceFile::read(path)
        };
        file.map(Arc::new).map_err(|cause| Unreadable { path: name.into(), cause })
    }

    /// What findings call the file that an argument names.
    pub fn name_of<'a>(&'a self, path: &'a Path) -> &'a Path {
        if path.as_os_str() == STDIN {
            self.stdin_filename.as_deref().unwrap_or(Path::new("<stdin>"))
        } else {
            path
        }
    }

    /// The data of `-D` and `--cmdline-json-data`.
    pub fn texts(&self) -> Vec<Arc<SourceFile>> {
        let json_name = format!("{COMMAND_LINE}.json");
        let named = self.data_texts.iter().map(|text| (COMMAND_LINE, text));
        let named = named.chain(self.json_texts.iter().map(|text| (json_name.as_str(), text)));
        named.map(|(name, text)| Arc::new(SourceFile::new(name.into(), text.clone()))).collect()
    }
}

fn data_file(path: &str) -> Result<PathBuf, &'static str> {
    Some(PathBuf::from(path)).filter(|path| is_data(path)).ok_or("it is not a .dzn or .json data file")
}

pub fn require_folders(include_dirs: &[PathBuf]) -> Result<(), Failure> {
    let other = include_dirs.iter().find(|dir| !dir.is_dir());
    other.map_or(Ok(()), |dir| Err(Failure(format!("`-I {}` is not a folder", dir.display()))))
}
