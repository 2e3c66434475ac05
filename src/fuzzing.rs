//! What the targets in `fuzz/` do with their bytes. Each panics on a fault. See `docs/limits.md`.

use std::io;
use std::ops::ControlFlow;
use std::path::Path;
use std::sync::Arc;
use std::time::Duration;

use crate::diagnostic::Diagnostic;
use crate::finding::Severity;
use crate::flat::{Assigned, Domain, Flat, Var};
use crate::int_set::IntSet;
use crate::lint::fix::{Budget, ENDLESS, Fixer, Member, Outcome, Reach, Verification};
use crate::lint::{self, PANIC, Selection, Selector};
use crate::model::Inputs;
use crate::report::{Colour, Format, Report};
use crate::solve::{Engine, read_answers, wanted_outputs};
use crate::source::SourceFile;
use crate::syntax;

/// No such folder exists, so a relative include reads nothing from the disk.
const FOLDER: &str = "no such folder";

const TAKES_DATA: &str = include_str!("../fixtures/takes_data/model.mzn");

/// A model, through decoding, parsing, typing, all rules and the reports.
pub fn front_end(bytes: &[u8]) {
    if let Some(model) = file("model.mzn", bytes) {
        report(&findings(&inputs(model, None)));
    }
}

/// Data for a model with parameters of every type: JSON if it starts with a brace.
pub fn data(bytes: &[u8]) {
    let name = if bytes.trim_ascii_start().starts_with(b"{") { "data.json" } else { "data.dzn" };
    if let Some((model, data)) = file("model.mzn", TAKES_DATA.as_bytes()).zip(file(name, bytes)) {
        report(&findings(&inputs(model, Some(data))));
    }
}

/// All fixes of a model. They must settle, keep its comments and bring no error, and the solver
/// must refute none that claims to be equivalent.
pub fn fixing(bytes: &[u8]) {
    let Some(model) = file("model.mzn", bytes) else { return };
    let fixer = Fixer {
        find: &findings,
        may_edit: &|_| Ok(()),
        applies_corrective: true,
        verification: Verification::Try,
        budget: Budget { time: Some(Duration::from_millis(100)), engine: Engine::InProcess },
    };
    let fixed = fixer.fix(&[Member { inputs: inputs(model, None), reach: Reach::All }]);
    assert!(!fixed.is_unsettled, "the fixes do not settle");
    for attempt in &fixed.attempts {
        assert!(!matches!(attempt.outcome, Outcome::Differs(_)), "{} changes the solutions", attempt.rule);
        let is_endless = matches!(&attempt.outcome, Outcome::Refused(why) if why == ENDLESS);
        assert!(!is_endless, "{} never settles", attempt.rule);
    }
    for change in fixed.changes {
        let is_sound = |model: &Arc<SourceFile>| {
            findings(&inputs(Arc::clone(model), None)).iter().all(|it| it.severity != Severity::Error)
        };
        if is_sound(&change.old) {
            let [old, new] = [&change.old, &change.new].map(|it| it.text());
            assert!(is_sound(&change.new), "the fixed model has an error:\n{new}");
            assert!(syntax::comments(new).len() >= syntax::comments(old).len(), "a comment is lost:\n{new}");
        }
    }
}

/// What a solver prints. Each value that is taken from it must lie in its variable's domain.
pub fn answers(bytes: &[u8]) {
    let whole = |low, high| Domain::Int(IntSet::range(low, high));
    let variables = vec![Domain::Bool, whole(-2, 2), whole(1, 9), Domain::Float(0.5, 1.0)];
    let mut flat = Flat { variables, decisions: (0..4).map(Var).collect(), ..Flat::default() };
    flat.outputs = wanted_outputs(&flat);
    let _ = read_answers(bytes, &flat, &mut |values| {
        use Assigned::{Float, Int};
        assert!(matches!(values, [Int(0..=1), Int(-2..=2), Int(1..=9), Float(0.5..=1.0)]), "{values:?}");
        ControlFlow::Continue(())
    });
}

fn file(name: &str, bytes: &[u8]) -> Option<Arc<SourceFile>> {
    let file = SourceFile::decode(Path::new(FOLDER).join(name), bytes.to_vec()).ok()?;
    // An absolute include, whose slash may be an escape, could name any file of this machine.
    let may_read = ["\"/", "\"\\x", "\"\\0", "\"\\4", "\"\\5"].iter().any(|it| file.text().contains(it));
    (!(may_read && file.text().contains("include"))).then(|| Arc::new(file))
}

fn inputs(model: Arc<SourceFile>, data: Option<Arc<SourceFile>>) -> Inputs {
    Inputs {
        model,
        data: data.into_iter().collect(),
        completeness: Default::default(),
        include_dirs: Vec::new(),
        target_version: Default::default(),
        overlay: Default::default(),
        solver_library: None,
    }
}

fn findings(inputs: &Inputs) -> Vec<Diagnostic> {
    let all = Selection { select: vec![Selector::ALL], ..Selection::default() };
    let findings = lint::check(inputs, &(&all).into()).in_order();
    assert!(findings.iter().all(|it| it.rule != PANIC), "a panic on:\n{}", inputs.model.text());
    findings
}

fn report(findings: &[Diagnostic]) {
    let report = Report { findings, models: 1, hidden: 0, target: Path::new(FOLDER) };
    for format in [Format::Text, Format::Json] {
        report.write(format, Colour::Off, &mut io::sink()).expect("a sink takes anything");
    }
}

#[cfg(test)]
mod tests {
    use std::fs;

    use rayon::prelude::*;
    use walkdir::WalkDir;

    use super::*;
    use crate::source::{has_extension, is_data};

    fn files_under(folder: &str) -> Vec<(std::path::PathBuf, Vec<u8>)> {
        let entries = WalkDir::new(Path::new(env!("CARGO_MANIFEST_DIR")).join(folder)).into_iter();
        let files = entries.map(|it| it.unwrap().into_path()).filter(|it| it.is_file());
        files.map(|path| (path.clone(), fs::read(path).unwrap())).collect()
    }

    #[test]
    #[ignore = "takes minutes"]
    fn no_prefix_of_a_fixture_causes_a_panic() {
        let mut fixtures = files_under("fixtures");
        fixtures.retain(|it| has_extension(&it.0, "mzn") || is_data(&it.0));
        assert!(fixtures.len() > 30);
        fixtures.par_iter().for_each(|(path, bytes)| {
            let target = if is_data(path) { data } else { front_end };
            (0..=bytes.len()).for_each(|end| target(&bytes[..end]));
        });
    }

    #[test]
    fn the_data_fixtures_fit_their_model() {
        for (path, bytes) in files_under("fixtures/takes_data").iter().filter(|it| is_data(&it.0)) {
            let data = file(path.file_name().unwrap().to_str().unwrap(), bytes);
            let found = findings(&inputs(file("model.mzn", TAKES_DATA.as_bytes()).unwrap(), data));
            assert!(found.iter().all(|it| it.severity != Severity::Error), "{found:?}");
        }
    }

    #[test]
    fn the_fixes_of_the_tour_hold() {
        fixing(include_bytes!("../fixtures/language_tour.mzn"));
    }
}
