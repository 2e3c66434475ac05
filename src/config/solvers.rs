//! MiniZinc's solver configurations (`.msc`), and the folders in which it looks for them.

use std::path::{Path, PathBuf};
use std::{env, fs};

use serde::Deserialize;
use serde::de::DeserializeOwned;

use super::ConfigError;
use crate::source::{SourceFile, has_extension, identity};
use crate::syntax::look_alike_in;

const SYSTEM_FOLDERS: [&str; 2] = ["/usr/local/share/minizinc", "/usr/share/minizinc"];

/// How to run a solver.
pub struct SolverConfig {
    pub executable: PathBuf,
    /// Those that the configuration lists after the executable.
    pub arguments: Vec<String>,
    pub library: Option<PathBuf>,
    pub standard_flags: Vec<String>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct Document {
    #[serde(skip)]
    path: PathBuf,
    id: String,
    #[serde(default)]
    name: String,
    #[serde(default)]
    version: String,
    executable: Option<Executable>,
    #[serde(default)]
    mznlib: String,
    #[serde(default)]
    tags: Vec<String>,
    #[serde(default)]
    std_flags: Vec<String>,
    supports_fzn: Option<bool>,
    input_type: Option<String>,
}

#[derive(Deserialize)]
#[serde(untagged, expecting = "`executable` must be a path, or a list of a path and its arguments")]
enum Executable {
    Path(String),
    Command(Vec<String>),
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct Preferences {
    mzn_solver_path: Vec<PathBuf>,
    mzn_lib_dir: Option<PathBuf>,
    /// A tag, and the id of the solver that it prefers. The empty tag gives the default solver.
    #[serde(rename = "tagDefaults")]
    tag_defaults: Vec<(String, String)>,
}

/// What MiniZinc would find on this machine. It need not be installed.
pub struct Installation {
    /// The folders that may hold `std`, the solvers' libraries and `solvers`, best first.
    shared_folders: Vec<PathBuf>,
    solver_folders: Vec<PathBuf>,
    tag_defaults: Vec<(String, String)>,
}

impl Installation {
    pub fn find() -> Installation {
        let paths = |variable| env::var_os(variable).map_or(Vec::new(), |it| env::split_paths(&it).collect());
        let user_folder = match cfg!(windows) {
            true => env::var_os("APPDATA").map(|it| PathBuf::from(it).join("MiniZinc")),
            false => env::home_dir().map(|home| home.join(".minizinc")),
        };
        // MiniZinc too goes on without preferences that it cannot read.
        let preferences = |folder: Option<&PathBuf>| -> Preferences {
            folder.and_then(|it| read_json(&it.join("Preferences.json")).ok()).unwrap_or_default()
        };
        let user = preferences(user_folder.as_ref());
        let minizinc = find_program(Path::new("minizinc")).map(|it| identity(&it));
        let beside_minizinc = minizinc.iter().flat_map(|it| it.ancestors().skip(1).take(3));
        let shared_folders: Vec<PathBuf> = (paths("MZN_STDLIB_DIR").into_iter().chain(user.mzn_lib_dir))
            .chain(beside_minizinc.map(|folder| folder.join("share/minizinc")))
            .chain(SYSTEM_FOLDERS.map(PathBuf::from))
            .filter(|folder| folder.is_dir())
            .collect();
        let global = preferences(shared_folders.first());
        let mut solver_folders =
            [paths("MZN_SOLVER_PATH"), user.mzn_solver_path, global.mzn_solver_path].concat();
        solver_folders.extend(user_folder.iter().chain(&shared_folders).map(|folder| folder.join("solvers")));
        Installation {
            shared_folders,
            solver_folders,
            tag_defaults: [user.tag_defaults, global.tag_defaults].concat(),
        }
    }

    pub fn read(&self, path: &Path) -> Result<SolverConfig, ConfigError> {
        self.resolve(Document::read(path)?)
    }

    /// `wanted` lists ids, names or tags with commas between them, and each may end in `@VERSION`.
    pub fn select(&self, wanted: &str) -> Result<Option<SolverConfig>, ConfigError> {
        let wanted = wanted.to_lowercase();
        let tags: Vec<&str> = wanted.split(',').map(str::trim).filter(|&tag| tag != "default").collect();
        let preferred_for =
            |tag: &str| self.tag_defaults.iter().find(|(key, _)| key == tag).map(|(_, id)| id);
        let preferred: Vec<&String> = tags.iter().copied().chain([""]).filter_map(preferred_for).collect();
        let (documents, unreadable) = self.documents();
        let fitting =
            documents.into_iter().filter(|document| tags.iter().all(|tag| document.answers_to(tag)));
        let rank = |document: &Document| {
            let preference = preferred.iter().position(|&id| *id == document.id).unwrap_or(usize::MAX);
            let version: Vec<u64> = document.version.split('.').map_while(|part| part.parse().ok()).collect();
            (!tags.iter().any(|tag| document.is_named(tag)), preference, std::cmp::Reverse(version))
        };
        if let Some(document) = fitting.min_by_key(rank) {
            return self.resolve(document).map(Some);
        }
        // A broken file matters only if it seems to be the one that was meant.
        let is_meant = |path: &Path| path.file_stem().is_some_and(|stem| stem.eq_ignore_ascii_case(&wanted));
        unreadable.into_iter().find(|(path, _)| is_meant(path)).map_or(Ok(None), |(_, error)| Err(error))
    }

    pub fn ids(&self) -> Vec<String> {
        let (documents, _) = self.documents();
        let mut ids: Vec<String> = documents.into_iter().map(|document| document.id).collect();
        ids.sort();
        ids.dedup();
        ids
    }

    fn documents(&self) -> (Vec<Document>, Vec<(PathBuf, ConfigError)>) {
        let (mut documents, mut unreadable) = (Vec::new(), Vec::new());
        for folder in &self.solver_folders {
            let entries = fs::read_dir(folder).into_iter().flatten().flatten();
            let mut paths: Vec<PathBuf> =
                entries.map(|it| it.path()).filter(|it| has_extension(it, "msc")).collect();
            paths.sort();
            for path in paths {
                match Document::read(&path) {
                    Ok(document) => documents.push(document),
                    Err(error) => unreadable.push((path, error)),
                }
            }
        }
        (documents, unreadable)
    }

    fn resolve(&self, document: Document) -> Result<SolverConfig, ConfigError> {
        let path = &document.path;
        let fault = |why: &str| {
            ConfigError::of_file(path, format!("the solver configuration `{}` {why}", path.display()))
        };
        let takes_flatzinc = match &document.input_type {
            Some(kind) => kind.eq_ignore_ascii_case("fzn"),
            None => document.supports_fzn != Some(false),
        };
        if !takes_flatzinc {
            return Err(fault("is for a solver that does not read FlatZinc"));
        }
        let mut command = match document.executable {
            Some(Executable::Path(path)) => vec![path],
            Some(Executable::Command(words)) => words,
            None => Vec::new(),
        }
        .into_iter();
        let program = command.next().filter(|it| !it.is_empty());
        let program =
            program.ok_or_else(|| fault("names no `executable`, so only MiniZinc itself can run it"))?;
        let folder = path.parent().filter(|it| !it.as_os_str().is_empty()).unwrap_or(Path::new("."));
        let library = match document.mznlib.strip_prefix("-G") {
            _ if document.mznlib.is_empty() => None,
            Some("std") => None,
            Some(name) => Some(self.shared_folders.iter().map(|it| it.join(name)).find(|it| it.is_dir())),
            None => Some(Some(folder.join(&document.mznlib)).filter(|it| it.is_dir())),
        };
        let missing = || fault(&format!("names the library `{}`, which cannot be found", document.mznlib));
        Ok(SolverConfig {
            executable: executable_file(&folder.join(&program)).unwrap_or_else(|| program.into()),
            arguments: command.collect(),
            library: library.map(|found| found.ok_or_else(missing)).transpose()?,
            standard_flags: document.std_flags,
        })
    }
}

impl Document {
    fn read(path: &Path) -> Result<Document, ConfigError> {
        read_json(path).map(|document| Document { path: path.into(), ..document })
    }

    fn is_named(&self, word: &str) -> bool {
        let last_part = self.id.rsplit('.').next().unwrap_or_default();
        [&self.id, last_part, &self.name].iter().any(|name| name.to_lowercase() == word)
    }

    fn answers_to(&self, wanted: &str) -> bool {
        let (word, version) = wanted.split_once('@').unwrap_or((wanted, &self.version));
        version.eq_ignore_ascii_case(&self.version)
            && (self.is_named(word) || self.tags.iter().any(|tag| tag.eq_ignore_ascii_case(word)))
    }
}

fn executable_file(path: &Path) -> Option<PathBuf> {
    [path.into(), path.with_added_extension(env::consts::EXE_EXTENSION)].into_iter().find(|it| it.is_file())
}

/// Where the system would find a program of this name.
pub fn find_program(name: &Path) -> Option<PathBuf> {
    env::split_paths(&env::var_os("PATH")?).find_map(|folder| executable_file(&folder.join(name)))
}

fn read_json<T: DeserializeOwned>(path: &Path) -> Result<T, ConfigError> {
    let file = SourceFile::open(path)?;
    serde_json::from_slice(&strict_json(file.text())).map_err(|error| {
        let cause = look_alike_in(&file.text()[file.line_range(error.line().max(1) as u32)]);
        let message = format!("cannot read `{}` as a solver configuration: {error}{cause}", path.display());
        ConfigError::of_file(path, message)
    })
}

/// Blanks out comments and trailing commas, which real configurations have. Lines and columns stay.
fn strict_json(text: &str) -> Vec<u8> {
    let (mut bytes, mut at, mut last_comma) = (text.as_bytes().to_vec(), 0, None);
    while at < bytes.len() {
        let end_of = |mark: &str| text[at..].find(mark).map_or(text.len(), |it| at + it + mark.len());
        let comment_end = match bytes[at..] {
            [b'/', b'/', ..] | [b'%', ..] => end_of("\n"),
            [b'/', b'*', ..] => end_of("*/"),
            _ => at,
        };
        if comment_end > at {
            bytes[at..comment_end].iter_mut().filter(|byte| **byte != b'\n').for_each(|byte| *byte = b' ');
            at = comment_end;
            continue;
        }
        match bytes[at] {
            b',' => last_comma = Some(at),
            b']' | b'}' => last_comma.take().into_iter().for_each(|comma| bytes[comma] = b' '),
            b'"' => {
                (at, last_comma) = (at + 1, None);
                while let Some(&byte) = bytes.get(at).filter(|&&byte| byte != b'"') {
                    at += if byte == b'\\' { 2 } else { 1 };
                }
            }
            byte if byte.is_ascii_whitespace() => {}
            _ => last_comma = None,
        }
        at += 1;
    }
    bytes
}
