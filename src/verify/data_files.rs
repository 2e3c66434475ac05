//! The data files beside a model. They use its names too, so one that fits only the old model is a difference.

use std::path::Path;
use std::sync::Arc;
use std::time::Instant;

use super::changes::Changes;
use super::generated::with;
use super::{Settings, Side, Witness, blocking_errors};
use crate::model::{Inputs, Model};
use crate::source::{SourceFile, data_files_in};

/// Smallest first.
pub(super) fn beside(inputs: &Inputs) -> impl Iterator<Item = Arc<SourceFile>> + use<> {
    let folder = inputs.model.path().parent().filter(|_| inputs.model.path().is_file());
    let paths = folder
        .map(|folder| data_files_in(if folder.as_os_str().is_empty() { Path::new(".") } else { folder }));
    paths.into_iter().flatten().filter_map(|path| SourceFile::read(&path).ok().map(Arc::new))
}

/// Tries each file in place of the given data, for as long as a quarter of the time lasts.
pub(super) fn one_that_no_longer_fits(
    inputs: [&Inputs; 2],
    models: &[Model; 2],
    changes: &Changes,
    settings: Settings,
) -> Option<Witness> {
    (changes.has_redefinitions() || included_names(&models[0]) != included_names(&models[1])).then_some(())?;
    let deadline = settings.share(0.25).limits.deadline;
    let [before, after] = inputs.map(|inputs| Inputs { data: Vec::new(), ..inputs.clone() });
    let lacks_data = |model: &Model| !crate::eval::missing_data(model).is_empty();
    lacks_data(&Model::load(&before)).then_some(())?;
    beside(&before).take_while(|_| deadline.is_none_or(|deadline| Instant::now() < deadline)).find_map(
        |data| {
            let new = Model::load(&with(&after, &data));
            let error = blocking_errors(&new).into_iter().next()?;
            let old = Model::load(&with(&before, &data));
            (blocking_errors(&old).is_empty() && !lacks_data(&old)).then(|| Witness {
                accepted_by: Side::Before,
                solution: String::new(),
                instance: Some(data.path().display().to_string()),
                objection: format!("it does not compile with that data: {}", error.message),
                place: (!error.span.in_library())
                    .then(|| (Arc::clone(new.sources.file(error.span.file)), error.span)),
            })
        },
    )
}

fn included_names(model: &Model) -> Vec<String> {
    model.upgrader().includes().map(|(name, ..)| name.to_owned()).collect()
}
