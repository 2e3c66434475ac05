//! Sets of paths, written as the lines of a `.gitignore` are.

use std::path::Path;

use ignore::gitignore::{Gitignore, GitignoreBuilder};

/// They match in any case, so that a project behaves alike on every system.
#[derive(Clone, Debug, Default)]
pub struct Patterns(Option<Gitignore>);

impl Patterns {
    /// `root` is an absolute folder. Fails with the index of a malformed pattern, and the cause.
    pub fn new<'a>(
        root: &Path,
        patterns: impl IntoIterator<Item = &'a str>,
    ) -> Result<Patterns, (usize, String)> {
        let mut builder = GitignoreBuilder::new(root);
        builder.allow_unclosed_class(false).case_insensitive(true).map_err(|error| (0, error.to_string()))?;
        let mut count = 0;
        for pattern in patterns {
            builder.add_line(None, &as_git_line(pattern)).map_err(|error| (count, error.to_string()))?;
            count += 1;
        }
        Ok(Patterns(
            (count > 0).then(|| builder.build()).transpose().map_err(|error| (0, error.to_string()))?,
        ))
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_none()
    }

    /// Whether they name this absolute path itself.
    pub fn name(&self, path: &Path, is_folder: bool) -> bool {
        self.around(path).is_some_and(|patterns| patterns.matched(path, is_folder).is_ignore())
    }

    /// Whether they name the file at this absolute path, or a folder that it is in.
    pub fn cover(&self, file: &Path) -> bool {
        self.around(file)
            .is_some_and(|patterns| patterns.matched_path_or_any_parents(file, file.is_dir()).is_ignore())
    }

    fn around(&self, path: &Path) -> Option<&Gitignore> {
        self.0.as_ref().filter(|patterns| path.starts_with(patterns.path()))
    }
}

/// People write `./` for the root, and `\` between the parts of a path. Before a sign it is still an escape.
fn as_git_line(pattern: &str) -> String {
    let (sign, rest) = pattern.split_at(usize::from(pattern.starts_with('!')));
    let is_separator = |at: usize| rest[at + 1..].starts_with(char::is_alphanumeric);
    let path: String =
        rest.char_indices().map(|(at, it)| if it == '\\' && is_separator(at) { '/' } else { it }).collect();
    [sign, path.strip_prefix('.').filter(|it| it.starts_with('/')).unwrap_or(&path)].concat()
}
