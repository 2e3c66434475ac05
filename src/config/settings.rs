//! A configuration and the flags, made into what a check needs.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use toml::Spanned;

use super::ConfigError;
use super::data::Pairing;
use super::document::{Document, RuleName};
use crate::legacy::Version;
use crate::lint::{self, Checked, Choice, Policy};
use crate::model::Inputs;
use crate::source::{Patterns, SourceFile, anchored, is_checker, relative, tidy};

/// What the command line or an editor says, which overrules any file.
#[derive(Clone, Debug, Default)]
pub struct Overrides {
    pub rules: Choice,
    pub exclude: Patterns,
    pub respects_gitignore: Option<bool>,
    pub overrides_suppressions: bool,
    /// Searched before those of the configuration.
    pub include_dirs: Vec<PathBuf>,
    pub target_version: Option<Version>,
}

#[derive(Clone, Debug)]
pub struct Settings {
    pub policy: Policy,
    pub include_dirs: Vec<PathBuf>,
    pub target_version: Version,
    pub respects_gitignore: bool,
    pub baseline: Option<PathBuf>,
    /// The configuration file that they come from.
    pub file: Option<PathBuf>,
    /// The absolute folder of the configuration file.
    root: PathBuf,
    pairings: Vec<Pairing>,
}

impl Settings {
    /// Where there is no configuration file.
    pub fn plain(overrides: &Overrides) -> Settings {
        Settings {
            policy: Policy {
                choices: vec![overrides.rules.clone()],
                excludes: vec![overrides.exclude.clone()],
                overrides_suppressions: overrides.overrides_suppressions,
                ..Policy::default()
            },
            include_dirs: overrides.include_dirs.clone(),
            target_version: overrides.target_version.unwrap_or_default(),
            respects_gitignore: overrides.respects_gitignore.unwrap_or(true),
            baseline: None,
            file: None,
            root: PathBuf::new(),
            pairings: Vec::new(),
        }
    }

    pub(super) fn read(file: &SourceFile, overrides: &Overrides) -> Result<Settings, ConfigError> {
        let document = Document::parse(file)?;
        let mut root = anchored(file.path());
        root.pop();
        let patterns = |list: &[Spanned<String>]| {
            Patterns::new(&root, list.iter().map(|pattern| pattern.get_ref().as_str()))
                .map_err(|(index, why)| ConfigError::at(file, list[index].span().start, why))
        };
        let selectors = |names: Vec<RuleName>| names.into_iter().map(|name| name.0).collect::<Vec<_>>();

        let mut settings = Settings::plain(overrides);
        let policy = &mut settings.policy;
        let rules = Choice {
            select: document.select.map(selectors),
            extend_select: selectors(document.extend_select),
            ignore: selectors(document.ignore),
            preview: document.preview,
        };
        policy.choices.insert(0, rules);
        policy.severities = document.severity.into_iter().map(|(name, level)| (name.0, level.0)).collect();
        policy.excludes.push(patterns(&document.exclude)?);
        for (files, names) in document.per_file_ignores {
            policy.per_file_ignores.push((patterns(&[files])?, selectors(names)));
        }
        for (models, list) in document.data {
            let models = patterns(&[models])?;
            for instances in list {
                let origin = ConfigError::at(file, instances.span().start, "");
                settings.pairings.push(Pairing::new(models.clone(), instances.into_inner(), origin)?);
            }
        }
        for written in document.include_paths {
            let folder = root.join(written.get_ref());
            if !folder.is_dir() {
                let message = format!("`{}` is not a folder", written.get_ref().display());
                return Err(ConfigError::at(file, written.span().start, message));
            }
            settings.include_dirs.push(shown(&folder, &root));
        }
        settings.target_version =
            overrides.target_version.or(document.target_version.map(|it| it.0)).unwrap_or_default();
        settings.respects_gitignore =
            overrides.respects_gitignore.or(document.respect_gitignore).unwrap_or(true);
        if let Some(written) = document.baseline {
            let path = root.join(written.get_ref());
            if path.is_dir() {
                return Err(ConfigError::at(file, written.span().start, "`baseline` must name a file"));
            }
            settings.baseline = Some(shown(&path, &root));
        }
        Ok(Settings { root, file: Some(file.path().into()), ..settings })
    }

    /// With more folders to search for includes, before the others.
    pub fn searching(mut self: Arc<Settings>, folders: &[PathBuf]) -> Arc<Settings> {
        if !folders.is_empty() {
            Arc::make_mut(&mut self).include_dirs.splice(..0, folders.iter().cloned());
        }
        self
    }

    /// The data files of each instance that `[data]` gives the model.
    pub fn instances_of(&self, model: &Path) -> Result<Vec<Vec<PathBuf>>, ConfigError> {
        let mut instances = Vec::new();
        if !self.pairings.is_empty() && !is_checker(model) {
            let model = anchored(model);
            for pairing in &self.pairings {
                instances.extend(pairing.instances(&self.root, &model)?);
            }
        }
        instances.iter_mut().flatten().for_each(|file| *file = shown(file, &self.root));
        instances.sort();
        instances.dedup();
        Ok(instances)
    }

    /// Adds the include folders and the target version to files that have been read.
    pub fn inputs(&self, model: Arc<SourceFile>, data: Vec<Arc<SourceFile>>) -> Inputs {
        let (include_dirs, target_version) = (self.include_dirs.clone(), self.target_version);
        Inputs {
            model,
            data,
            completeness: Default::default(),
            include_dirs,
            target_version,
            overlay: Default::default(),
            solver_library: None,
        }
    }

    /// Runs the chosen rules, and applies the severities, the ignores and the suppression comments.
    pub fn check(&self, inputs: &Inputs) -> Checked {
        lint::check(inputs, &self.policy)
    }
}

/// An absolute path of the project at `root`, from the working folder if that is in the project or around it.
pub(super) fn shown(path: &Path, root: &Path) -> PathBuf {
    let (path, here) = (tidy(path), anchored(Path::new(".")));
    if here.starts_with(root) || root.starts_with(&here) { relative(&path, &here) } else { path }
}
