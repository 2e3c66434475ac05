//! Checks one model.

use std::panic::{self, AssertUnwindSafe};
use std::sync::Arc;

use super::{PANIC, Selection, UNREADABLE, rules};
use crate::diagnostic::{Diagnostic, Resolver};
use crate::facts::Facts;
use crate::finding::Finding;
use crate::model::{Inputs, Model};
use crate::source::{SourceFile, Unreadable};

/// The selected findings of one model, in no order.
pub fn check_model(inputs: &Inputs, selection: &Selection) -> Vec<Diagnostic> {
    let mut found = surviving_panics(&inputs.model, |found| run(inputs, selection, found));
    found.retain(|diagnostic| selection.includes(diagnostic.rule));
    found
}

fn run(inputs: &Inputs, selection: &Selection, found: &mut Vec<Diagnostic>) {
    let model = Model::load(inputs);
    let mut resolver = Resolver::new(&model.sources);
    let mut report =
        |findings: &[Finding]| found.extend(findings.iter().map(|finding| resolver.resolve(finding)));
    report(&model.findings);

    let mut facts = None;
    for check in rules().iter().filter(|rule| selection.includes(rule.name)).filter_map(|rule| rule.check) {
        let mut findings = Vec::new();
        check(facts.get_or_insert_with(|| Facts::new(&model)), &mut findings);
        report(&findings);
    }
}

/// What `work` found, even if it then panicked. The panic is one more finding.
fn surviving_panics(model: &Arc<SourceFile>, work: impl FnOnce(&mut Vec<Diagnostic>)) -> Vec<Diagnostic> {
    let mut found = Vec::new();
    if let Err(payload) = panic::catch_unwind(AssertUnwindSafe(|| work(&mut found))) {
        let cause = (payload.downcast_ref::<String>().map(String::as_str))
            .or(payload.downcast_ref::<&str>().copied())
            .unwrap_or("no cause was given");
        let mut failure =
            Diagnostic::of_file(PANIC, model, format!("mzn-lint failed on this model: {cause}"));
        failure.help = Some("this is a bug in mzn-lint, not in the model; please report it".into());
        found.push(failure);
    }
    found
}

/// The finding that stands for a file that could not be checked.
pub fn unreadable(file: &Unreadable) -> Diagnostic {
    let empty = Arc::new(SourceFile::new(file.path.clone(), String::new()));
    Diagnostic::of_file(UNREADABLE, &empty, file.to_string())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_panic_becomes_a_finding_after_the_earlier_ones() {
        let model = Arc::new(SourceFile::new("model.mzn".into(), String::new()));
        let found = surviving_panics(&model, |found| {
            found.push(Diagnostic::of_file(UNREADABLE, &model, "earlier".into()));
            panic!("out of {}", "luck");
        });
        assert_eq!(found.iter().map(|found| found.rule).collect::<Vec<_>>(), [UNREADABLE, PANIC]);
        assert!(found[1].message.ends_with("out of luck"));
    }
}
