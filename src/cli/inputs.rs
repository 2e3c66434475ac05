//! From `MODEL [DATA...] -D TEXT -I DIR` to a model's `Inputs`.

use std::io;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::Failure;
use crate::legacy::Version;
use crate::model::Inputs;
use crate::source::{SourceFile, Unreadable, has_extension};

/// The path that stands for standard input.
pub const STDIN: &str = "-";

pub fn is_data(path: &Path) -> bool {
    has_extension(path, "dzn") || has_extension(path, "json")
}

// The flags of every command that reads a model.
#[derive(clap::Args)]
pub struct InputArgs {
    /// Data as text, such as 'n=4;'
    #[arg(short = 'D', long = "cmdline-data", value_name = "DATA")]
    pub data_texts: Vec<String>,
    /// Also search this folder for included files
    #[arg(short = 'I', long = "search-dir", value_name = "DIR")]
    pub include_dirs: Vec<PathBuf>,
    /// The name of the model on standard input; its includes are found from there
    #[arg(long, value_name = "PATH")]
    pub stdin_filename: Option<PathBuf>,
    /// The oldest MiniZinc that must still run the model; no fix needs a later one
    #[arg(long, value_name = "VERSION", default_value_t)]
    pub target_version: Version,
}

impl InputArgs {
    /// For a command that needs all of its files.
    pub fn inputs(&self, model: &Path, data: &[PathBuf]) -> Result<Inputs, Failure> {
        self.require_include_dirs()?;
        if let Some(other) = data.iter().find(|path| !is_data(path)) {
            return Err(Failure(format!("`{}` is not a .dzn or .json data file", other.display())));
        }
        let model = self.read(model)?;
        Ok(self.assemble(model, data.iter().map(|path| self.read(path)).collect::<Result<_, _>>()?))
    }

    pub fn require_include_dirs(&self) -> Result<(), Failure> {
        match self.include_dirs.iter().find(|dir| !dir.is_dir()) {
            Some(dir) => Err(Failure(format!("`-I {}` is not a folder", dir.display()))),
            None => Ok(()),
        }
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

    /// Adds `-D` and `-I` to files that have been read.
    pub fn assemble(&self, model: Arc<SourceFile>, mut data: Vec<Arc<SourceFile>>) -> Inputs {
        let as_file = |text: &String| Arc::new(SourceFile::new("<command line>".into(), text.clone()));
        data.extend(self.data_texts.iter().map(as_file));
        Inputs {
            model,
            data,
            include_dirs: self.include_dirs.clone(),
            overlay: Default::default(),
            target_version: self.target_version,
        }
    }
}
