//! `mzn-lint.toml` as it is written. The comments on `Document`'s fields go into the JSON schema.

use std::collections::BTreeMap;
use std::fmt;
use std::path::PathBuf;

use serde::{Deserialize, Deserializer, de};
use toml::Spanned;
use toml::de::{DeTable, DeValue};

use super::ConfigError;
use crate::finding::Severity;
use crate::legacy::Version;
use crate::lint::Selector;
use crate::source::SourceFile;
use crate::spelling::nearest;
use crate::syntax::look_alike_in;

pub const VERSION: i64 = 1;

pub const KEYS: &[&str] = &[
    "version",
    "select",
    "extend-select",
    "ignore",
    "preview",
    "severity",
    "per-file-ignores",
    "exclude",
    "respect-gitignore",
    "include-paths",
    "target-version",
    "data",
    "baseline",
];

/// The configuration of mzn-lint. Paths and patterns start from the folder of this file.
#[derive(Default, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema), schemars(title = "mzn-lint.toml", deny_unknown_fields))]
#[serde(default, rename_all = "kebab-case")]
pub struct Document {
    /// The version of this file's format.
    #[cfg_attr(test, schemars(range(min = 1, max = VERSION)))]
    #[allow(dead_code, reason = "it is read before the rest")]
    version: Option<i64>,
    /// The rules to report, in place of every group but `perf` and `style`.
    pub select: Option<Vec<RuleName>>,
    /// More rules to report.
    pub extend_select: Vec<RuleName>,
    /// Rules not to report.
    pub ignore: Vec<RuleName>,
    /// Whether to run the rules in preview too, which give more false alarms.
    pub preview: Option<bool>,
    /// The severity of a rule's or a group's findings.
    pub severity: BTreeMap<RuleName, Level>,
    /// For each pattern of files, rules not to report in them.
    #[cfg_attr(test, schemars(with = "BTreeMap<String, Vec<RuleName>>"), serde(skip_serializing))]
    pub per_file_ignores: BTreeMap<Spanned<String>, Vec<RuleName>>,
    /// Files and folders to leave out, written as in `.gitignore`.
    #[cfg_attr(test, schemars(with = "Vec<String>"), serde(skip_serializing))]
    pub exclude: Vec<Spanned<String>>,
    /// Whether a folder's walk leaves out what git ignores. It does by default.
    pub respect_gitignore: Option<bool>,
    /// Folders to search for included files, after those of `-I`.
    #[cfg_attr(test, schemars(with = "Vec<String>"), serde(skip_serializing))]
    pub include_paths: Vec<Spanned<PathBuf>>,
    /// The oldest MiniZinc that must still run the models, such as "2.6".
    pub target_version: Option<Release>,
    /// For each pattern of models, the data to check them with.
    #[cfg_attr(test, schemars(with = "BTreeMap<String, Vec<Instances>>"), serde(skip_serializing))]
    pub data: BTreeMap<Spanned<String>, Vec<Spanned<Instances>>>,
    /// A file of known findings to hide, which `--write-baseline` writes.
    #[cfg_attr(test, schemars(with = "Option<String>"), serde(skip_serializing))]
    pub baseline: Option<Spanned<PathBuf>>,
}

#[derive(Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(untagged, expecting = "expected a pattern of data files, or a list of files to read together")]
pub enum Instances {
    /// A pattern of data files, each of which is an instance.
    Each(String),
    /// The files of one instance.
    Together(Vec<String>),
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct RuleName(pub Selector);

impl<'de> Deserialize<'de> for RuleName {
    fn deserialize<D: Deserializer<'de>>(source: D) -> Result<RuleName, D::Error> {
        let parse = |name: &str| name.parse::<Selector>().map_err(|unknown| unknown.to_string());
        source.deserialize_str(Quoted { expected: "a rule or a group in quotes", parse }).map(RuleName)
    }
}

pub struct Level(pub Severity);

impl Level {
    pub const ALL: [Severity; 3] = [Severity::Error, Severity::Warning, Severity::Note];
}

impl<'de> Deserialize<'de> for Level {
    fn deserialize<D: Deserializer<'de>>(source: D) -> Result<Level, D::Error> {
        let expected = "\"error\", \"warning\" or \"note\"";
        let parse = |name: &str| {
            let unknown =
                || format!("there is no severity `{name}`; write {expected}, or list the rule in `ignore`");
            Level::ALL.into_iter().find(|severity| severity.name() == name).ok_or_else(unknown)
        };
        source.deserialize_str(Quoted { expected, parse }).map(Level)
    }
}

pub struct Release(pub Version);

impl<'de> Deserialize<'de> for Release {
    fn deserialize<D: Deserializer<'de>>(source: D) -> Result<Release, D::Error> {
        let expected = "a version in quotes, since the number 2.10 would be 2.1";
        source.deserialize_str(Quoted { expected, parse: str::parse }).map(Release)
    }
}

/// Parses a string while the reader is still at it, so that an error has the string's place and not its list's.
struct Quoted<F> {
    expected: &'static str,
    parse: F,
}

impl<T, F: Fn(&str) -> Result<T, String>> de::Visitor<'_> for Quoted<F> {
    type Value = T;

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(self.expected)
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<T, E> {
        (self.parse)(text).map_err(E::custom)
    }
}

impl Document {
    pub fn parse(file: &SourceFile) -> Result<Document, ConfigError> {
        // TOML has no lone CR. This keeps every offset.
        let text = file.text().replace("\r\n", " \n").replace('\r', "\n");
        let located = |error: toml::de::Error| {
            let message = error
                .message()
                .replace("a sequence", "a list in square brackets")
                .replace("a map", "a table");
            ConfigError::at(file, error.span().map_or(0, |span| span.start), message)
        };
        let table = DeTable::parse(&text).map_err(|error| with_likely_cause(located(error), file))?;
        // First, since a newer version may have any keys.
        if let Some(version) = table.get_ref().get("version") {
            require_known(version.get_ref())
                .map_err(|why| ConfigError::at(file, version.span().start, why))?;
        }
        let unknown = table.get_ref().keys().filter(|key| !KEYS.contains(&&**key.get_ref()));
        if let Some(key) = unknown.min_by_key(|key| key.span().start) {
            let nearest = nearest(key.get_ref(), KEYS.iter().copied()).unwrap_or_default();
            let message = format!("there is no key `{}`; the nearest is `{nearest}`", key.get_ref());
            return Err(ConfigError::at(file, key.span().start, message));
        }
        require_keys_before_tables(table.get_ref(), file)?;
        Document::deserialize(toml::Deserializer::from(table)).map_err(located)
    }
}

/// Names what a word processor or a Windows path has put on the line of a syntax error.
fn with_likely_cause(mut error: ConfigError, file: &SourceFile) -> ConfigError {
    let line = &file.text()[file.line_range(error.position.map_or(1, |position| position.line))];
    error.message += &match look_alike_in(line) {
        cause if cause.is_empty() && line.contains('\\') => {
            " (this line has a backslash; write paths with `/`)".into()
        }
        cause => cause,
    };
    error
}

fn require_known(version: &DeValue) -> Result<(), String> {
    match version.as_integer().and_then(|it| i64::from_str_radix(it.as_str(), it.radix()).ok()) {
        Some(VERSION) => Ok(()),
        Some(newer) if newer > VERSION => Err(format!(
            "this configuration is of version {newer}, and this mzn-lint reads only version {VERSION}; upgrade mzn-lint"
        )),
        _ => Err(format!("`version` is the version of this file's format; write `version = {VERSION}`")),
    }
}

/// A key that is added at the end of the file lands in the last table, where it could pass for a pattern.
fn require_keys_before_tables(document: &DeTable, file: &SourceFile) -> Result<(), ConfigError> {
    for (name, table) in document.iter().filter_map(|(name, value)| Some((name, value.get_ref().as_table()?)))
    {
        let is_bare = |start: usize| !file.text()[start..].starts_with(['"', '\'']);
        if let Some(key) =
            table.keys().find(|key| KEYS.contains(&&**key.get_ref()) && is_bare(key.span().start))
        {
            let message = format!("`{key}` is in the table `[{name}]` here; move it above the first table");
            return Err(ConfigError::at(file, key.span().start, message));
        }
    }
    Ok(())
}
