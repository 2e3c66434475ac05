//! Pairs each model of an archive with its data.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::archive::{digest, digest_of_file};
use super::results::{LeftOut, Outline};
use super::{Archive, Error, Results};
use crate::config::{Configs, Settings};
use crate::lint::IncludeGraph;
use crate::model::{GivenNames, Model, OpenNames};
use crate::panics::surviving;
use crate::source::{self, SourceFile, has_extension, identity, portable};

/// A job that has yet to run. Its paths start from the archive.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub struct Pair {
    pub model: PathBuf,
    pub data: Vec<PathBuf>,
}

pub struct Plan<'a> {
    archive: &'a Archive,
    configs: Configs,
    includes: IncludeGraph,
    digests: FxHashMap<PathBuf, String>,
    /// Sorted.
    pub pairs: Vec<Pair>,
    pub left_out: Vec<LeftOut>,
}

impl<'a> Plan<'a> {
    pub fn new(archive: &'a Archive, configs: Configs) -> Result<Plan<'a>, Error> {
        let entries = configs.models_under(archive.root()).map_err(Error::of)?;
        let (includes, digests, pairs, left_out) = Default::default();
        let mut plan = Plan { archive, configs, includes, digests, pairs, left_out };
        let mut walked = Vec::new();
        for entry in entries {
            match entry {
                Ok(model) => walked.push(model),
                Err(folder) => plan.leave_out(&folder.path, folder.cause.to_string()),
            }
        }
        let mut by_folder = BTreeMap::<PathBuf, Vec<PathBuf>>::new();
        for model in plan.configs.standalone_models(&[], walked) {
            by_folder.entry(model.parent().unwrap_or(archive.root()).into()).or_default().push(model);
        }
        by_folder.iter().try_for_each(|(folder, models)| plan.pair(folder, models))?;
        if plan.pairs.is_empty() {
            return Err(Error(format!("no model (.mzn) was found in `{}`", archive.root().display())));
        }
        plan.pairs.sort();
        let paired: BTreeSet<String> =
            plan.pairs.iter().flat_map(|it| &it.data).map(|it| portable(it)).collect();
        plan.left_out.retain(|it| !paired.contains(&it.path));
        plan.left_out.sort();
        Ok(plan)
    }

    fn leave_out(&mut self, path: &Path, reason: String) {
        self.left_out.push(LeftOut { path: self.archive.name_of(path), reason });
    }

    fn pair(&mut self, folder: &Path, models: &[PathBuf]) -> Result<(), Error> {
        let settings = self.configs.settings_for(&models[0]).map_err(Error::of)?;
        let mut included = FxHashSet::default();
        models.iter().for_each(|model| _ = self.includes.cover(model, &settings.include_dirs, &mut included));
        let mut files = source::data_files_under(folder);
        files.retain(|it| {
            !settings.policy.excludes(it) && !included.contains(&identity(it)) && !Results::are_in(it)
        });

        let mut instances: Vec<Vec<Vec<PathBuf>>> =
            models.iter().map(|it| settings.instances_of(it)).collect::<Result<_, _>>().map_err(Error::of)?;
        let unconfigured: Vec<usize> = (0..models.len()).filter(|&at| instances[at].is_empty()).collect();
        let mut needs = FxHashMap::<usize, OpenNames>::default();
        for file in files.iter().filter(|_| !unconfigured.is_empty()) {
            // Beside the only model, a file that does not fit is a mistake to report. But JSON has many uses.
            let is_alone = models.len() == 1;
            let given = (!is_alone || has_extension(file, "json")).then(|| given_names(file)).flatten();
            let mut takes = |&at: &usize| {
                given.as_ref().map_or(is_alone, |given| {
                    needs.entry(at).or_insert_with(|| open_names(&models[at], &settings)).fit(given)
                })
            };
            let takers: Vec<usize> = unconfigured.iter().copied().filter(|at| takes(at)).collect();
            takers.iter().for_each(|&at| instances[at].push(vec![file.clone()]));
            if takers.is_empty() {
                self.leave_out(file, "it fits no model beside it".into());
            }
        }
        for (model, instances) in models.iter().zip(instances) {
            let instances = if instances.is_empty() { vec![Vec::new()] } else { instances };
            self.pairs.extend(instances.iter().map(|data| Pair {
                model: self.archive.way_to(model),
                data: data.iter().map(|it| self.archive.way_to(it)).collect(),
            }));
        }
        Ok(())
    }

    pub fn outline(&self) -> Outline {
        let names: Vec<_> = self.pairs.iter().map(Pair::names).collect();
        Outline { jobs: self.pairs.len(), digest: digest(serde_json::json!(names).to_string().as_bytes()) }
    }

    /// A digest of the model, its includes, its data and its configuration, each by its name.
    pub fn inputs(&mut self, position: usize) -> Result<BTreeMap<String, String>, Error> {
        let (pair, root) = (&self.pairs[position], self.archive.root());
        let model = root.join(&pair.model);
        let settings = self.configs.settings_for(&model).map_err(Error::of)?;
        let mut files = FxHashSet::default();
        self.includes.cover(&model, &settings.include_dirs, &mut files);
        files.extend(pair.data.iter().map(|it| root.join(it)).chain(settings.file.clone()));
        let entry = |file: PathBuf| {
            (
                self.archive.name_of(&file),
                self.digests.entry(file).or_insert_with_key(|it| digest_of_file(it)).clone(),
            )
        };
        Ok(files.into_iter().map(entry).collect())
    }
}

impl Pair {
    pub fn names(&self) -> (String, Vec<String>) {
        (portable(&self.model), self.data.iter().map(|it| portable(it)).collect())
    }

    /// The model's folder, or the model's own name if it lies in no folder but a year's.
    pub fn problem(&self) -> String {
        let folders = self.model.parent().into_iter().flatten().map(|it| it.to_string_lossy());
        let folders: Vec<_> = folders.filter(|it| it.len() != 4 || year_in(it).is_none()).collect();
        let own = || self.model.file_stem().unwrap_or_default().to_string_lossy().into_owned();
        if folders.is_empty() { own() } else { folders.join("/") }
    }

    /// From the outermost folder that names one, or else from the archive's own name.
    pub fn year(&self, archive: &Archive) -> Option<u16> {
        let mut folders = self.model.parent().into_iter().flatten();
        folders.find_map(|it| year_in(&it.to_string_lossy())).or_else(|| year_in(&archive.title()))
    }
}

/// As in `2021` and `mznc2021_probs`.
fn year_in(name: &str) -> Option<u16> {
    let numbers = name.split(|it: char| !it.is_ascii_digit()).filter(|it| it.len() == 4);
    numbers.filter_map(|it| it.parse().ok()).find(|year| (2000..2048).contains(year))
}

/// A failure here comes again in the job, and is reported then.
fn given_names(data: &Path) -> Option<GivenNames> {
    surviving(|| GivenNames::of(&SourceFile::read(data).ok()?)).ok()?
}

fn open_names(model: &Path, settings: &Settings) -> OpenNames {
    let load = || Some(Model::load(&settings.inputs(Arc::new(SourceFile::read(model).ok()?), Vec::new())));
    surviving(|| Some(OpenNames::of(&load()?))).ok().flatten().unwrap_or_default()
}
