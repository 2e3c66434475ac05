//! The folder under audit. Results name files from there, so that they are alike on every machine.

use std::fs::File;
use std::io;
use std::path::{Path, PathBuf};

use xxhash_rust::xxh3::{Xxh3Default, xxh3_64};

use super::Error;
use crate::source::{anchored, identity, portable, relative};

pub struct Archive {
    /// Absolute.
    root: PathBuf,
}

impl Archive {
    pub fn open(path: &Path) -> Result<Archive, Error> {
        if !path.is_dir() {
            return Err(Error(format!("`{}` is not a folder", path.display())));
        }
        Ok(Archive { root: identity(path) })
    }

    pub fn root(&self) -> &Path {
        &self.root
    }

    pub fn title(&self) -> String {
        self.root.file_name().unwrap_or(self.root.as_os_str()).to_string_lossy().into_owned()
    }

    pub fn way_to(&self, path: &Path) -> PathBuf {
        Some(relative(&anchored(path), &self.root))
            .filter(|it| !it.as_os_str().is_empty())
            .unwrap_or(".".into())
    }

    pub fn name_of(&self, path: &Path) -> String {
        portable(&self.way_to(path))
    }

    pub fn path_of(&self, name: &str) -> PathBuf {
        self.root.join(name)
    }
}

pub fn digest(bytes: &[u8]) -> String {
    format!("{:016x}", xxh3_64(bytes))
}

const UNREADABLE: &str = "unreadable";

pub fn digest_of_file(path: &Path) -> String {
    let mut hasher = Xxh3Default::new();
    // Opening a pipe would wait for a writer.
    let is_read =
        path.is_file() && File::open(path).and_then(|mut it| io::copy(&mut it, &mut hasher)).is_ok();
    if is_read { format!("{:016x}", hasher.digest()) } else { UNREADABLE.into() }
}
