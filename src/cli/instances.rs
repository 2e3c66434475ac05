//! The instances that a folder or an IDE project stands for: one for each data file.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use rustc_hash::FxHashSet;

use super::job::in_parallel;
use super::{Failure, output};
use crate::config::{Configs, RunOptions};
use crate::model::{Completeness, GivenNames, Model, OpenNames};
use crate::panics::surviving;
use crate::source::{self, SourceFile, has_extension, identity};

/// The data files of one check.
pub struct Instance {
    pub data: Vec<PathBuf>,
    pub completeness: Completeness,
}

impl Instance {
    /// With the files that all instances share.
    pub fn after(&self, shared: &[PathBuf]) -> Instance {
        Instance { data: [shared, &self.data].concat(), completeness: self.completeness }
    }
}

/// A folder that was named, and has no model in it or below it.
pub struct DataFolder {
    path: PathBuf,
    files: Vec<PathBuf>,
}

impl DataFolder {
    /// None if it has models, be they all excluded or git-ignored.
    pub fn at(path: &Path, configs: &Configs) -> Result<Option<DataFolder>, Failure> {
        if source::models_under(path, false, |_, _| false).next().is_some() {
            return Ok(None);
        }
        let mut files = Vec::new();
        for file in source::data_files_under(path) {
            if !configs.settings_for(&file)?.policy.excludes(&file) {
                files.push(source::tidy(&file));
            }
        }
        files.sort();
        Ok(Some(DataFolder { path: path.into(), files }))
    }
}

/// What a model reads without being given it, and what it leaves to data.
#[derive(Default)]
struct Needs {
    /// The identities of its includes.
    included: FxHashSet<PathBuf>,
    names: Option<OpenNames>,
}

impl Needs {
    fn of(model: &Path, configs: &Configs) -> Result<Needs, Failure> {
        let settings = configs.settings_for(model)?;
        let load = |file: SourceFile| {
            let model = Model::load(&settings.inputs(Arc::new(file), Vec::new()));
            let included = model.sources.iter().map(|(_, file)| identity(file.path())).collect();
            Needs { included, names: Some(OpenNames::of(&model)) }
        };
        Ok(SourceFile::read(model).ok().and_then(|file| surviving(|| load(file)).ok()).unwrap_or_default())
    }

    /// JSON has many uses, so a file of it is data only if it has one of the model's names.
    fn may_take(&self, file: &Path) -> bool {
        let given = has_extension(file, "json").then(|| given_names(file)).flatten();
        self.names.as_ref().zip(given).is_none_or(|(open, given)| open.fit(&given))
    }
}

fn given_names(file: &Path) -> Option<GivenNames> {
    GivenNames::of(&SourceFile::read(file).ok()?)
}

/// An instance for each file, which is taken to be whole unless another file may hold the rest of it.
pub fn one_each(files: &[PathBuf], model: &Path, configs: &Configs) -> Result<Vec<Instance>, Failure> {
    let open = Needs::of(model, configs)?.names.unwrap_or_default();
    let names = in_parallel(files, |file| given_names(file));
    let instance = |(file, own): (&PathBuf, &Option<GivenNames>)| {
        let is_part =
            own.as_ref().is_some_and(|own| names.iter().flatten().any(|other| open.may_complete(own, other)));
        let completeness = if is_part { Completeness::Unknown } else { Completeness::Whole };
        Instance { data: vec![file.clone()], completeness }
    };
    Ok(files.iter().zip(&names).map(instance).collect())
}

/// The instances for the only model. Empty where the configuration or the models' includes read these files already.
pub fn in_folders(
    folders: &[DataFolder],
    models: &[&Path],
    given: &RunOptions,
    configs: &Configs,
) -> Result<Vec<Instance>, Failure> {
    if folders.is_empty() || models.is_empty() {
        return Ok(Vec::new());
    }
    let has_named_data = !given.data.is_empty() || !given.texts.is_empty();
    let mut read_already: FxHashSet<PathBuf> = given.data.iter().map(|file| identity(file)).collect();
    let (mut needs, mut paired) = (Vec::new(), FxHashSet::default());
    for model in models.iter().filter(|_| folders.iter().any(|folder| !folder.files.is_empty())) {
        let mut own = Needs::of(model, configs)?;
        read_already.extend(own.included.drain());
        paired.extend(
            configs.settings_for(model)?.instances_of(model)?.iter().flatten().map(|file| identity(file)),
        );
        needs.push(own);
    }
    let (mut files, mut are_all_paired) = (Vec::new(), true);
    for DataFolder { path, files: all } in folders {
        let unread = all.iter().filter(|file| !read_already.contains(&identity(file)));
        let (data, others): (Vec<_>, Vec<_>) =
            unread.partition(|file| needs.iter().any(|own| own.may_take(file)));
        // Named data replaces the configuration's.
        let is_paired = data.iter().all(|file| !has_named_data && paired.contains(&identity(file)));
        let folder = path.display();
        if models.len() == 1 && others.len() == all.len() {
            let model = models[0].display();
            return Err(Failure(format!(
                "`{folder}` holds no model, and no .dzn or .json data for `{model}`"
            )));
        }
        if models.len() > 1 && !is_paired {
            return Err(Failure(format!(
                "`{folder}` is data for exactly one model, but there are {}; pair them under `[data]` in mzn-lint.toml",
                models.len()
            )));
        }
        for file in others {
            let message =
                format!("`{}` is left out: none of its keys is a parameter without a value", file.display());
            output::print_message("warning", &message);
        }
        are_all_paired &= is_paired;
        files.extend(data.into_iter().cloned());
    }
    if are_all_paired { Ok(Vec::new()) } else { one_each(&files, models[0], configs) }
}
