//! Finds the models in a folder.

use std::path::{Path, PathBuf};

use walkdir::{DirEntry, WalkDir};

use super::{Unreadable, has_extension, tidy};

/// Each `.mzn` file under `folder` that is not hidden or a checker, in order of name, and each
/// folder that cannot be listed. Links to folders are not followed, so a loop does no harm.
pub fn models_under(folder: &Path) -> impl Iterator<Item = Result<PathBuf, Unreadable>> {
    let entries = WalkDir::new(folder).sort_by_file_name().into_iter();
    entries.filter_entry(|entry| entry.depth() == 0 || !is_hidden(entry)).filter_map(move |entry| match entry
    {
        Ok(entry) => is_model(entry.path()).then(|| Ok(tidy(entry.path()))),
        Err(error) => {
            let path = error.path().unwrap_or(folder).to_path_buf();
            error.into_io_error().map(|error| Err(Unreadable { path, cause: error.into() }))
        }
    })
}

/// Files too: editors and macOS leave such names as `.#model.mzn` and `._model.mzn`.
fn is_hidden(entry: &DirEntry) -> bool {
    entry.file_name().as_encoded_bytes().starts_with(b".")
}

fn is_model(path: &Path) -> bool {
    has_extension(path, "mzn") && !has_extension(&path.with_extension(""), "mzc") && !path.is_dir()
}

/// The `.dzn` and `.json` files directly in a folder, smallest first.
pub fn data_files_in(folder: &Path) -> Vec<PathBuf> {
    let entries = WalkDir::new(folder).max_depth(1).into_iter().flatten();
    let data = entries.filter(|it| {
        it.file_type().is_file() && ["dzn", "json"].iter().any(|kind| has_extension(it.path(), kind))
    });
    let mut sized: Vec<(u64, PathBuf)> =
        data.map(|it| (it.metadata().map_or(u64::MAX, |it| it.len()), it.into_path())).collect();
    sized.sort();
    sized.into_iter().map(|it| it.1).collect()
}
