//! Comparing models that lack data: on the data files beside them, or on small instances made up for it.

use std::sync::Arc;
use std::time::Instant;

use super::changes::Changes;
use super::{Settings, Verdict, blocking_errors, compare_instances, data_files, load};
use crate::eval::{Machine, missing_data};
use crate::flat::Goal;
use crate::lower::{Instance, Options};
use crate::model::{Inputs, Model};
use crate::solutions::as_data;
use crate::solve;
use crate::source::SourceFile;
use crate::syntax::{DeclKind, quoted_if_needed};
use crate::terms::Terms;

const MOST_FILES: usize = 3;
/// Of the smallest files in a folder, so many are tried for whether they fit.
const MOST_FILES_TRIED: usize = 12;
const WANTED_INSTANCES: usize = 5;
const ATTEMPTS: u64 = 200;

pub(super) fn compare_on_samples(inputs: [&Inputs; 2], models: &[Model; 2], settings: Settings) -> Verdict {
    let mut last_reason = "no instance that meets the declarations and assertions could be made".to_owned();
    for are_generated in [false, true] {
        let samples = if are_generated {
            generate(inputs, &models[0], settings.share(0.3))
        } else {
            files_beside(inputs[0])
        };
        let (mut instances, settings) = (0, if are_generated { settings } else { settings.share(0.6) });
        for (at, data) in samples.iter().enumerate() {
            let with_data = inputs.map(|it| with(it, data));
            let models = match load(with_data.each_ref()) {
                Ok(models) => models,
                Err(Verdict::Invalid(_, errors)) if !are_generated => {
                    return Verdict::Doubted(errors[0].message.clone());
                }
                Err(_) => continue,
            };
            match compare_instances(
                &models,
                &Changes::between(&models),
                settings.share(1.0 / (samples.len() - at).min(2) as f64),
            ) {
                Verdict::Differs(mut witness) => {
                    witness.instance = Some(if are_generated {
                        data.text().to_owned()
                    } else {
                        data.path().display().to_string()
                    });
                    return Verdict::Differs(witness);
                }
                Verdict::Same { is_vacuous: true, .. } => {
                    last_reason = "neither model has a solution on the instances that were tried".into()
                }
                Verdict::Same { .. } => instances += 1,
                Verdict::Unknown(reason) => last_reason = reason,
                Verdict::Doubted(reason) => return Verdict::Doubted(reason),
                _ => {}
            }
        }
        if instances > 0 {
            return Verdict::Tested { instances, are_generated };
        }
    }
    Verdict::Unknown(format!("there is no data, and {last_reason}"))
}

pub(super) fn with(inputs: &Inputs, data: &Arc<SourceFile>) -> Inputs {
    let mut inputs = inputs.clone();
    inputs.data.push(Arc::clone(data));
    inputs
}

fn files_beside(inputs: &Inputs) -> Vec<Arc<SourceFile>> {
    let files = data_files::beside(inputs).take(MOST_FILES_TRIED);
    let fits = |data: &Arc<SourceFile>| {
        let model = Model::load(&with(inputs, data));
        blocking_errors(&model).is_empty() && missing_data(&model).is_empty()
    };
    files.filter(fits).take(MOST_FILES).collect()
}

/// Instances that either model solves come first, since two models without a solution agree trivially.
fn generate(inputs: [&Inputs; 2], model: &Model, settings: Settings) -> Vec<Arc<SourceFile>> {
    let (mut solvable, mut others): (Vec<Arc<SourceFile>>, Vec<Arc<SourceFile>>) = (Vec::new(), Vec::new());
    for seed in 0..ATTEMPTS {
        if solvable.len() >= WANTED_INSTANCES
            || settings.limits.deadline.is_some_and(|it| Instant::now() >= it)
        {
            break;
        }
        let Some(data) = invent(inputs[0], model, seed, settings) else { continue };
        if !solvable.iter().chain(&others).any(|it| it.text() == data.text()) {
            let solves = |inputs| has_solution(&Model::load(&with(inputs, &data)), settings.share(0.2));
            match solves(inputs[0]).map(|is_solved| is_solved || solves(inputs[1]) == Some(true)) {
                Some(true) => solvable.push(data),
                Some(false) => others.push(data),
                None => {}
            }
        }
    }
    solvable.into_iter().chain(others).take(WANTED_INSTANCES).collect()
}

fn as_file(text: String) -> Arc<SourceFile> {
    Arc::new(SourceFile::new("<generated>".into(), text))
}

fn invent(inputs: &Inputs, model: &Model, seed: u64, settings: Settings) -> Option<Arc<SourceFile>> {
    let (ast, mut random) = (&model.ast, fastrand::Rng::with_seed(seed));
    let open_enums = ast
        .top_level_decls()
        .filter(|&it| ast[it].kind == DeclKind::Enum && model.typing.value(it).is_none());
    let enums: String = open_enums
        .map(|it| {
            let members: Vec<String> = (1..=random.usize(2..=3))
                .map(|at| quoted_if_needed(&format!("{}_{at}", ast[it].name)).into_owned())
                .collect();
            format!("{} = {{{}}};\n", quoted_if_needed(ast[it].name.as_str()), members.join(", "))
        })
        .collect();
    let model = Model::load(&with(inputs, &as_file(enums.clone())));
    let mut machine = Machine::new(&model, Terms::default(), settings.limits);
    let invented = machine.invent_data(seed).ok()?;
    let entries: Vec<_> = invented
        .into_iter()
        .map(|(it, value)| (model.ast[it].name.as_str(), value, model.typing.of_decl(it).clone()))
        .collect();
    Some(as_file(enums + &as_data(&mut machine, &entries).ok()?))
}

/// None if the model refuses the instance, as an assertion does.
fn has_solution(model: &Model, settings: Settings) -> Option<bool> {
    blocking_errors(model).is_empty().then_some(())?;
    let mut instance =
        Instance::new(model, Options { limits: settings.limits, ..Options::default() }).ok()?;
    instance.flat.goal = Goal::Satisfy;
    Some(!instance.machine.terms.has_failed && solve::find_one(&instance.flat, settings.request()).is_ok())
}
