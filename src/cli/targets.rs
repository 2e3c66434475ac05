//! From the paths of `check` to the models to check, each with its settings and data.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::Failure;
use super::inputs::{InputArgs, STDIN};
use super::instances::{self, DataFolder, Instance};
use crate::config::{Configs, RunOptions, Settings, project_files};
use crate::model::Completeness;
use crate::source::{self, ReadError, SourceFile, Unreadable, has_extension, is_checker, is_data};

/// One model with one set of data.
pub struct Task {
    pub model: PathBuf,
    pub settings: Arc<Settings>,
    pub data: Vec<PathBuf>,
    pub completeness: Completeness,
    /// Data that is in no file of its own.
    pub texts: Vec<Arc<SourceFile>>,
}

pub struct Targets {
    pub tasks: Vec<Task>,
    /// The models that were asked for by name, and not found in a folder or a project.
    pub named: FxHashSet<PathBuf>,
    pub unreadable_folders: Vec<Unreadable>,
}

/// The paths, sorted by kind.
#[derive(Default)]
struct Request {
    named: Vec<PathBuf>,
    /// From folders and projects. Those that others include are not models.
    walked: Vec<PathBuf>,
    /// Files of options that name their model.
    runs: Vec<RunOptions>,
    /// Data for the only model.
    given: RunOptions,
    /// Folders that hold no model, and so were named for their data.
    data_folders: Vec<DataFolder>,
    /// The data files of each project that has only one model.
    instances: FxHashMap<PathBuf, Vec<PathBuf>>,
    unreadable_folders: Vec<Unreadable>,
}

impl Targets {
    pub fn find(
        paths: &[PathBuf],
        input: &InputArgs,
        configs: &Configs,
        forces_excludes: bool,
    ) -> Result<Targets, Failure> {
        let (mut request, mut seen, mut has_excluded) = (Request::default(), FxHashSet::default(), false);
        for path in paths.iter().chain(&input.data_files) {
            let name = input.name_of(path);
            // Shell patterns that overlap name a file twice.
            if paths.len() > 1 && !seen.insert(source::identity(name)) {
                continue;
            }
            // A fixed text must come back on standard output, so it is never left out.
            if forces_excludes && path.exists() && configs.settings_for(name)?.policy.excludes(name) {
                has_excluded = true;
            } else {
                request.add(path, configs)?;
            }
        }
        let run_models = request.runs.iter().filter_map(|run| run.model.as_ref());
        let named: Vec<PathBuf> =
            request.named.iter().chain(run_models).map(|it| input.name_of(it).into()).collect();
        let asked_for = request.named.iter().chain(&named).cloned().collect();
        request.named.extend(configs.standalone_models(&named, std::mem::take(&mut request.walked)));
        request.given.texts.extend(input.texts());
        if !(has_excluded && request.named.is_empty()) {
            request.require_model_for_data(paths)?;
        }
        Ok(Targets { named: asked_for, ..request.into_targets(input, configs)? })
    }

    pub fn models(&self) -> usize {
        self.tasks.iter().map(|task| &task.model).collect::<FxHashSet<_>>().len()
    }
}

impl Request {
    fn add(&mut self, path: &Path, configs: &Configs) -> Result<(), Failure> {
        if path.as_os_str() == STDIN {
            self.named.push(path.into());
        } else if path.is_dir() {
            let entries = configs.models_under(path)?;
            if entries.is_empty() {
                self.data_folders.extend(DataFolder::at(path, configs)?);
            }
            for entry in entries {
                match entry {
                    Ok(model) => self.walked.push(model),
                    Err(folder) => self.unreadable_folders.push(folder),
                }
            }
        } else if let Err(cause @ ReadError::Missing) = path.symlink_metadata().map_err(ReadError::from) {
            let advice = super::advice_on_missing(path).map(|it| format!("; {it}")).unwrap_or_default();
            return Err(Failure(format!("{}{advice}", Unreadable { path: path.into(), cause })));
        } else if has_extension(path, "mzc") {
            let message =
                format!("`{}` is a compiled checker, not a model; name the .mzc.mzn file", path.display());
            return Err(Failure(message));
        } else if has_extension(path, "toml") {
            return Err(Failure(format!(
                "`{}` is not a model; name a configuration with `--config`",
                path.display()
            )));
        } else if has_extension(path, "mzp") {
            self.add_project(path, configs)?;
        } else if has_extension(path, "mpc") {
            match RunOptions::read(path)? {
                run if run.model.is_some() => self.runs.push(run),
                run => self.given.add_data_of(run),
            }
        } else {
            if is_data(path) { &mut self.given.data } else { &mut self.named }.push(path.into());
        }
        Ok(())
    }

    /// A project does not say which data goes with which model, so its data counts only if it has one model.
    fn add_project(&mut self, project: &Path, configs: &Configs) -> Result<(), Failure> {
        let (data, others): (Vec<_>, Vec<_>) =
            project_files(project)?.into_iter().partition(|it| is_data(it));
        let sources = others.into_iter().filter(|file| has_extension(file, "mzn"));
        let (checkers, models): (Vec<_>, Vec<_>) = sources.partition(|it| is_checker(it));
        if let [model] = &configs.standalone_models(&[], models.clone())[..] {
            self.instances.insert(model.clone(), data);
        }
        self.walked.extend(models.into_iter().chain(checkers));
        Ok(())
    }

    fn require_model_for_data(&self, paths: &[PathBuf]) -> Result<(), Failure> {
        let data = (self.given.data.first().map(|path| format!("`{}`", path.display())))
            .or_else(|| self.given.texts.first().map(|_| "`-D`".into()));
        let all = self.named.len() + self.runs.len();
        let message = match (all, all - self.named.iter().filter(|it| is_checker(it)).count(), data) {
            (0, ..) if !self.unreadable_folders.is_empty() => self.unreadable_folders[0].to_string(),
            (0, _, Some(data)) if !self.given.data.is_empty() => {
                format!("{data} is data: name its model beside it")
            }
            (0, ..) => {
                let folders: Vec<String> = paths.iter().map(|path| format!("`{}`", path.display())).collect();
                let hint = if paths.iter().any(|path| path.is_dir()) {
                    "; hidden, excluded and git-ignored files do not count"
                } else {
                    ""
                };
                format!("no model (.mzn) was found in {}{hint}", folders.join(", "))
            }
            (_, count @ 2.., Some(data)) => format!(
                "{data} is data for exactly one model, but there are {count}; pair them under `[data]` in mzn-lint.toml"
            ),
            _ => return Ok(()),
        };
        Err(Failure(message))
    }

    fn into_targets(self, input: &InputArgs, configs: &Configs) -> Result<Targets, Failure> {
        let has_model = !self.runs.is_empty() || self.named.iter().any(|model| !is_checker(model));
        let run_models = self.runs.iter().filter_map(|run| run.model.as_ref());
        let models = self.named.iter().chain(run_models).filter(|model| !is_checker(model));
        let models: Vec<&Path> = models.map(|model| input.name_of(model)).collect();
        let from_folders = instances::in_folders(&self.data_folders, &models, &self.given, configs)?;
        let bare =
            self.named.into_iter().map(|model| RunOptions { model: Some(model), ..RunOptions::default() });
        let mut tasks = Vec::new();
        for mut run in bare.chain(self.runs) {
            let Some(model) = run.model.take() else { continue };
            // A checker declares only some of its model's parameters.
            if !(has_model && is_checker(&model)) {
                run.add_data_of(self.given.clone());
            }
            let name = input.name_of(&model);
            let settings = configs.settings_for(name)?.searching(&run.include_dirs);
            let whole = |data| Instance { data, completeness: Completeness::Whole };
            let mut instances: Vec<Instance> = if !from_folders.is_empty() && !is_checker(&model) {
                from_folders.iter().map(|instance| instance.after(&run.data)).collect()
            } else if !run.data.is_empty() || !run.texts.is_empty() {
                vec![whole(run.data)]
            } else {
                settings.instances_of(name)?.into_iter().map(whole).collect()
            };
            if let Some(files) = self.instances.get(&model).filter(|_| instances.is_empty()) {
                instances = instances::one_each(files, name, configs)?;
            }
            if instances.is_empty() {
                instances.push(whole(Vec::new()));
            }
            let task = |Instance { data, completeness }| Task {
                model: model.clone(),
                settings: settings.clone(),
                data,
                completeness,
                texts: run.texts.clone(),
            };
            tasks.extend(instances.into_iter().map(task));
        }
        Ok(Targets { tasks, named: FxHashSet::default(), unreadable_folders: self.unreadable_folders })
    }
}
