//! The analyst's memory: the open texts, the model that each belongs to, and what was found in it.

use std::cell::OnceCell;
use std::cmp::Reverse;
use std::path::{Path, PathBuf};
use std::rc::Rc;
use std::sync::Arc;

use lsp_types::{Position, Uri};

use super::neighbours::{Neighbour, Neighbours};
use super::orders::Terms;
use super::subject::{self, Subject};
use super::uri;
use crate::config::{Configs, Overrides, Settings, Source};
use crate::diagnostic::{Diagnostic, Location};
use crate::facts::Facts;
use crate::infer::Inferred;
use crate::lint::{self, Baseline};
use crate::model::{Completeness, GivenNames, Model, Overlay};
use crate::source::{FileId, SourceFile, Span, identity, is_data};

pub struct Open {
    pub uri: Uri,
    pub version: i32,
    file: Arc<SourceFile>,
    identity: PathBuf,
    /// Its includes as they stand in the editor.
    as_neighbour: OnceCell<Neighbour>,
}

/// What `mzn-lint check` would be given.
#[derive(Clone, PartialEq)]
struct Root {
    /// None for data that no model is known to take.
    model: Option<PathBuf>,
    data: Vec<PathBuf>,
}

pub struct Analysis {
    root: Root,
    model: Model,
    /// The identity of each of the model's files.
    files: Vec<(FileId, PathBuf)>,
    pub findings: Vec<Diagnostic>,
    /// Why the configuration could not be used.
    pub trouble: Option<String>,
    quantities: OnceCell<Vec<Inferred>>,
}

pub struct Workspace {
    terms: Terms,
    folders: Vec<PathBuf>,
    configs: Configs,
    documents: Vec<Open>,
    neighbours: Neighbours,
    /// The latest is last.
    analyses: Vec<Rc<Analysis>>,
}

fn configs(is_isolated: bool) -> Configs {
    Configs::new(if is_isolated { Source::Isolated } else { Source::Nearest }, Overrides::default())
}

impl Workspace {
    pub fn new(terms: Terms) -> Workspace {
        Workspace {
            folders: terms.folders.iter().filter_map(uri::file_of).collect(),
            configs: configs(terms.is_isolated),
            terms,
            documents: Vec::new(),
            neighbours: Neighbours::default(),
            analyses: Vec::new(),
        }
    }

    pub fn set(&mut self, uri: Uri, version: i32, text: String) {
        let file = Arc::new(SourceFile::new(uri::path_of(&uri), text));
        let identity = identity(file.path());
        self.analyses.retain(|analysis| analysis.files.iter().all(|it| it.1 != identity));
        let open = Open { uri, version, file, identity, as_neighbour: OnceCell::new() };
        match self.documents.iter_mut().find(|it| it.uri == open.uri) {
            Some(known) => *known = open,
            None => self.documents.push(open),
        }
    }

    pub fn close(&mut self, uri: &Uri) {
        self.documents.retain(|it| it.uri != *uri);
        self.forget();
    }

    pub fn forget(&mut self) {
        (self.configs, self.neighbours) = (configs(self.terms.is_isolated), Neighbours::default());
        self.analyses.clear();
        for open in &mut self.documents {
            (open.identity, open.as_neighbour) = (identity(open.file.path()), OnceCell::new());
        }
    }

    pub fn view(&mut self, uri: &Uri) -> Option<View<'_>> {
        let at = self.documents.iter().position(|it| it.uri == *uri)?;
        let mut overlay = Overlay::default();
        self.documents.iter().for_each(|it| overlay.insert(Arc::clone(&it.file)));
        let file = Arc::clone(&self.documents[at].file);
        let root = if is_data(file.path()) { self.root_of_data(&file, &overlay) } else { None };
        let root = root.unwrap_or_else(|| self.root_of(file.path(), &overlay));
        let mut analysis = self.analysis(root, &overlay);
        // What seemed to include it may have changed on disk since.
        if analysis.files.iter().all(|it| it.1 != self.documents[at].identity) {
            analysis = self.analysis(self.alone(file.path()), &overlay);
        }
        Some(View { terms: &self.terms, documents: &self.documents, document: &self.documents[at], analysis })
    }

    /// Its own, and those above it within the workspace. Outside any workspace, one above.
    fn folders_around(&self, file: &Path) -> Vec<PathBuf> {
        let depth = |folder: &PathBuf| Some(file.strip_prefix(folder).ok()?.components().count());
        let count = self.folders.iter().filter_map(depth).max().unwrap_or(2);
        file.ancestors().skip(1).take(count).filter(|it| it.is_absolute()).map(Path::to_path_buf).collect()
    }

    /// A file that another includes is checked as part of that one.
    fn root_of(&mut self, file: &Path, overlay: &Overlay) -> Root {
        let (mut top, mut passed) = (file.to_path_buf(), vec![identity(file)]);
        while let Some((path, identity)) = self.includer(&top, &passed, overlay) {
            top = path;
            passed.push(identity);
        }
        self.alone(&top)
    }

    fn alone(&self, file: &Path) -> Root {
        if is_data(file) {
            return Root { model: None, data: vec![file.into()] };
        }
        Root {
            model: Some(file.into()),
            data: self.instances_of(file).into_iter().next().unwrap_or_default(),
        }
    }

    fn instances_of(&self, model: &Path) -> Vec<Vec<PathBuf>> {
        self.configs.settings_for(model).and_then(|it| it.instances_of(model)).unwrap_or_default()
    }

    /// The path and the identity of a file that includes the last of `passed`. An open one comes first.
    fn includer(&mut self, file: &Path, passed: &[PathBuf], overlay: &Overlay) -> Option<(PathBuf, PathBuf)> {
        let wanted = passed.last()?;
        let includes = |it: &&Neighbour| it.includes.contains(wanted) && !passed.contains(&it.identity);
        let named = |it: &Neighbour| (it.path.clone(), it.identity.clone());
        let others = self.documents.iter().filter(|it| it.identity != *wanted && !is_data(it.file.path()));
        let mut open =
            others.map(|it| it.as_neighbour.get_or_init(|| Neighbour::new(&it.file, &self.configs, overlay)));
        open.find(includes).map(named).or_else(|| {
            self.folders_around(file).iter().find_map(|folder| {
                let on_disk = self.neighbours.in_folder(folder, &self.configs, overlay);
                let is_closed =
                    |it: &&Neighbour| self.documents.iter().all(|open| open.identity != it.identity);
                on_disk.iter().filter(includes).find(is_closed).map(named)
            })
        })
    }

    /// The model that the configuration gives it to, or else the nearest that lacks the most of its names.
    fn root_of_data(&mut self, data: &SourceFile, overlay: &Overlay) -> Option<Root> {
        let own = identity(data.path());
        if self.includer(data.path(), std::slice::from_ref(&own), overlay).is_some() {
            return None;
        }
        let folders = self.folders_around(data.path());
        let folders: Vec<_> =
            folders.iter().map(|it| self.neighbours.in_folder(it, &self.configs, overlay)).collect();
        let configured = folders.iter().flat_map(|it| it.iter()).find_map(|model| {
            let data = self
                .instances_of(&model.path)
                .into_iter()
                .find(|it| it.iter().any(|it| identity(it) == own))?;
            Some(Root { model: Some(model.path.clone()), data })
        });
        configured.or_else(|| {
            let (models, given) = (folders.iter().find(|it| !it.is_empty())?, GivenNames::of(data)?);
            let is_included =
                |model: &Neighbour| models.iter().any(|it| it.includes.contains(&model.identity));
            let counted = (models.iter().filter(|it| !is_included(it)))
                .map(|it| (it.open_names(&self.configs).count_given(&given), it));
            let (_, best) = counted.filter(|it| it.0 > 0).min_by_key(|it| Reverse(it.0))?;
            Some(Root { model: Some(best.path.clone()), data: vec![data.path().into()] })
        })
    }

    fn analysis(&mut self, root: Root, overlay: &Overlay) -> Rc<Analysis> {
        let known = self.analyses.iter().position(|it| it.root == root).map(|at| self.analyses.remove(at));
        let analysis = known.unwrap_or_else(|| Rc::new(self.analyse(root, overlay)));
        self.analyses.push(Rc::clone(&analysis));
        self.analyses.drain(..self.analyses.len().saturating_sub(self.documents.len() + 1));
        analysis
    }

    fn analyse(&self, root: Root, overlay: &Overlay) -> Analysis {
        let anchor = root.model.as_ref().or(root.data.first()).cloned().unwrap_or_default();
        let (settings, mut trouble) = match self.configs.settings_for(&anchor) {
            Ok(settings) => (settings, None),
            Err(error) => (Arc::new(Settings::plain(&Overrides::default())), Some(error.to_string())),
        };
        // The configuration names files from the working folder, and a URI needs the whole path.
        let absolute = |path: &Path| std::path::absolute(path).unwrap_or_else(|_| path.into());
        let read = |path: &Path| overlay.get(path).or_else(|| SourceFile::read(path).ok().map(Arc::new));
        let model = root.model.as_deref().and_then(read);
        let model = model.unwrap_or_else(|| Arc::new(SourceFile::new("<no model>".into(), String::new())));
        let mut inputs =
            settings.inputs(model, root.data.iter().filter_map(|it| read(&absolute(it))).collect());
        if self.instances_of(&anchor).contains(&root.data) && inputs.data.len() == root.data.len() {
            inputs.completeness = Completeness::Whole;
        }
        inputs.include_dirs.iter_mut().for_each(|it| *it = absolute(it));
        let model = Model::load(&inputs.overlaid(overlay));
        let mut findings = lint::check_loaded(&Facts::new(&model), &settings.policy).in_order();
        findings.retain(|it| root.model.is_some() || it.rule.starts_with("syntax/"));
        match settings.baseline.as_deref().filter(|_| !findings.is_empty()).map(Baseline::open) {
            Some(Ok(baseline)) => _ = baseline.hide(&mut findings),
            Some(Err(fault)) => trouble = Some(fault),
            None => {}
        }
        let files = model.sources.iter().map(|(id, file)| (id, identity(file.path()))).collect();
        Analysis { root, model, files, findings, trouble, quantities: OnceCell::new() }
    }
}

/// An open document, within its model.
pub struct View<'a> {
    pub terms: &'a Terms,
    documents: &'a [Open],
    pub document: &'a Open,
    pub analysis: Rc<Analysis>,
}

impl View<'_> {
    pub fn model(&self) -> &Model {
        &self.analysis.model
    }

    pub fn file(&self) -> Option<FileId> {
        self.analysis.files.iter().find(|it| it.1 == self.document.identity).map(|it| it.0)
    }

    pub fn holds(&self, location: &Location) -> bool {
        location.identity() == self.document.identity
    }

    pub fn open(&self, identity: &Path) -> Option<&Open> {
        [self.document].into_iter().chain(self.documents).find(|it| it.identity == identity)
    }

    /// As the editor spelt it, if the file is open.
    pub fn uri_of(&self, identity: &Path, path: &Path) -> Option<Uri> {
        self.open(identity).map(|it| it.uri.clone()).or_else(|| uri::uri_of(path))
    }

    pub fn subject(&self, position: Position) -> Option<(Subject, Span)> {
        let file = self.file()?;
        subject::at(self.model(), file, self.terms.columns.offset(self.model().sources.file(file), position))
    }

    pub fn quantities(&self) -> &[Inferred] {
        self.analysis.quantities.get_or_init(|| {
            let facts = Facts::new(self.model());
            facts.inference().map(|it| it.summary(&facts).quantities).unwrap_or_default()
        })
    }
}
