//! What a run over many files knows about missing includes, and the check of one model does not.

use std::path::{Component, Path};

use rustc_hash::{FxHashMap, FxHashSet};

use super::Checked;
use crate::diagnostic::{Diagnostic, Location, Related};
use crate::model::INCLUDE_NOT_FOUND;
use crate::source::{portable, tidy};

/// From so many files on, a missing library is a matter of the project's set-up, and is reported once.
const MANY_FILES: usize = 5;
const MOST_LABELS: usize = 3;

/// Reports once a library that many files miss, and says where a missing file is if the run has read it.
pub fn explain_missing_libraries(all: &mut [Checked]) {
    fold_by_library(all);
    let files: Vec<_> = all.iter_mut().map(|checked| std::mem::take(&mut checked.files)).collect();
    for finding in all.iter_mut().flat_map(|checked| &mut checked.findings) {
        let found = missing_includes(finding).find_map(|include| {
            let name = Path::new(included_name(include));
            let file = files.iter().flatten().find(|file| file.ends_with(name))?;
            let folder = tidy(&Path::new(".").join(file.ancestors().nth(name.components().count())?));
            Some((portable(name), portable(&folder)))
        });
        if let Some((name, folder)) = found {
            let folder = if folder.is_empty() { "." } else { &folder };
            finding.help = Some(format!(
                "`{folder}` has a `{name}`: pass `-I {folder}`, or add it to `include-paths` in mzn-lint.toml"
            ));
        }
    }
    all.iter_mut().zip(files).for_each(|(checked, files)| checked.files = files);
}

fn fold_by_library(all: &mut [Checked]) {
    let mut includes = FxHashMap::<String, Vec<Location>>::default();
    for include in all.iter().flat_map(|checked| &checked.findings).flat_map(missing_includes) {
        includes.entry(library_of(include).into()).or_default().push(include.clone());
    }
    for places in includes.values_mut() {
        places.sort_by(|a, b| (a.path(), a.bytes().start).cmp(&(b.path(), b.bytes().start)));
        let mut seen = FxHashSet::default();
        places.retain(|place| seen.insert(place.identity().to_owned()));
    }
    includes.retain(|_, places| places.len() >= MANY_FILES);
    for checked in all {
        checked.findings.retain_mut(|finding| {
            let libraries =
                missing_includes(finding).filter_map(|include| includes.get_key_value(library_of(include)));
            let libraries: Vec<_> = libraries.collect();
            let is_first = |places: &[Location]| places[0].identity() == finding.location.identity();
            let Some((library, places)) = libraries.iter().find(|(_, places)| is_first(places)) else {
                return libraries.is_empty();
            };
            finding.message += &format!("; {} more files need `{library}` too", places.len() - 1);
            let label = |location: &Location| Related {
                location: location.clone(),
                message: "also needed here".into(),
            };
            finding.related.extend(places[1..].iter().take(MOST_LABELS).map(label));
            true
        });
    }
}

/// The quoted names that a finding of a missing include points at, in its own file.
fn missing_includes(finding: &Diagnostic) -> impl Iterator<Item = &Location> {
    // A file that is there and cannot be read gets no advice on where to look.
    let is_missing = finding.rule == INCLUDE_NOT_FOUND && finding.help.is_some();
    let places =
        [&finding.location].into_iter().chain(finding.related.iter().map(|related| &related.location));
    places.filter(move |place| is_missing && place.identity() == finding.location.identity())
}

fn included_name(include: &Location) -> &str {
    include.source().text().get(include.bytes()).unwrap_or_default().trim_matches('"')
}

/// The folder that the name starts with, or else the whole name.
fn library_of(include: &Location) -> &str {
    let name = included_name(include);
    match (Path::new(name).components().next(), name.find('/')) {
        (Some(Component::Normal(_)), Some(slash)) => &name[..=slash],
        _ => name,
    }
}
