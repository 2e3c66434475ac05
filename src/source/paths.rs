//! How paths are told apart and shown.

use std::path::{Component, MAIN_SEPARATOR, Path, PathBuf};

use super::identity;

/// In any case, since Windows keeps no case.
pub fn has_extension(path: &Path, extension: &str) -> bool {
    path.extension().is_some_and(|own| own.eq_ignore_ascii_case(extension))
}

pub fn is_data(path: &Path) -> bool {
    has_extension(path, "dzn") || has_extension(path, "json")
}

/// A solution checker, such as `model.mzc.mzn`.
pub fn is_checker(path: &Path) -> bool {
    has_extension(path, "mzn") && has_extension(&path.with_extension(""), "mzc")
}

/// Absolute, with the links among its folders resolved. It need not exist, and may itself be a link.
pub fn anchored(path: &Path) -> PathBuf {
    match (path.parent(), path.file_name()) {
        (Some(folder), Some(name)) => {
            folder.join(".").canonicalize().unwrap_or_else(|_| anchored(folder)).join(name)
        }
        _ => identity(&path.join(".")),
    }
}

/// The way from the folder `from` to `path`, which are both absolute.
pub fn relative(path: &Path, from: &Path) -> PathBuf {
    let mut climb = PathBuf::new();
    for folder in from.ancestors() {
        if let Ok(rest) = path.strip_prefix(folder) {
            return climb.join(rest);
        }
        climb.push("..");
    }
    path.into()
}

/// `path` without `.` and `folder/..`, unless a link makes that another file.
pub fn tidy(path: &Path) -> PathBuf {
    let mut short = PathBuf::new();
    for component in path.components() {
        match component {
            Component::CurDir => {}
            Component::ParentDir if short.file_name().is_some() => _ = short.pop(),
            _ => short.push(component),
        }
    }
    let climbs = path.components().any(|component| component == Component::ParentDir);
    if climbs && identity(&short) != identity(path) { path.to_path_buf() } else { short }
}

/// With forward slashes, on every system.
pub fn portable(path: &Path) -> String {
    path.to_string_lossy().replace(MAIN_SEPARATOR, "/")
}

pub fn uri(path: &Path) -> String {
    let bytes = path.as_os_str().as_encoded_bytes();
    // Windows puts this before a canonical path.
    let bytes = bytes.strip_prefix(br"\\?\").unwrap_or(bytes);
    let mut encoded = String::new();
    for character in bytes.iter().copied().map(char::from) {
        match character {
            _ if std::path::is_separator(character) => encoded.push('/'),
            'a'..='z' | 'A'..='Z' | '0'..='9' | '-' | '.' | '_' | '~' => encoded.push(character),
            _ => encoded += &format!("%{:02X}", u32::from(character)),
        }
    }
    if path.is_absolute() { format!("file:///{}", encoded.trim_start_matches('/')) } else { encoded }
}

/// The folder that CI services expect paths to start from.
#[derive(Debug)]
pub struct Repository {
    root: PathBuf,
    working_folder: PathBuf,
}

impl Repository {
    /// The checkout that we run in, or the working folder where there is none. If `checked` lies
    /// outside it, the same around `checked`.
    pub fn around(checked: &Path) -> Repository {
        let checkout = |folder: &Path| {
            folder.ancestors().find(|parent| parent.join(".git").exists()).unwrap_or(folder).to_path_buf()
        };
        let working_folder = identity(Path::new("."));
        let checked = working_folder.join(identity(checked));
        let root = match (checkout(&working_folder), checked.parent()) {
            (root, _) if checked.starts_with(&root) => root,
            (_, Some(parent)) if !checked.is_dir() => checkout(parent),
            _ => checkout(&checked),
        };
        Repository { root, working_folder }
    }

    pub fn root(&self) -> &Path {
        &self.root
    }

    /// The way from the root to the file with this `identity`; absolute if it lies outside.
    pub fn path_to(&self, identity: &Path) -> PathBuf {
        // Such as `<stdin>`, which is in no folder.
        if identity.as_os_str().as_encoded_bytes().starts_with(b"<") {
            return identity.to_path_buf();
        }
        let absolute = self.working_folder.join(identity);
        absolute.strip_prefix(&self.root).unwrap_or(&absolute).to_path_buf()
    }
}
