//! Checks one model.

use std::path::PathBuf;
use std::sync::Arc;

use rustc_hash::FxHashSet;

use super::rule::INCOMPLETE;
use super::suppression::{Suppressions, UNUSED};
use super::{PANIC, Policy, Rule, Selection, Selector, UNREADABLE, rules};
use crate::diagnostic::{self, Diagnostic, Resolver};
use crate::facts::Facts;
use crate::finding::{Finding, Severity};
use crate::model::{FRAGMENT, Inputs, Model};
use crate::panics::surviving;
use crate::source::{SourceFile, Unreadable, identity};

/// What the check of one model with one set of data gave.
#[derive(Default)]
pub struct Checked {
    /// In no order.
    pub findings: Vec<Diagnostic>,
    /// What comments hide.
    pub(super) suppressed: Vec<Diagnostic>,
    /// The files that were read.
    pub files: Vec<PathBuf>,
    /// False if a syntax error, a missing file or a panic kept the rules from seeing all of the model.
    pub is_thorough: bool,
    /// The names in suppression comments that were not found to be unused: each file's identity, and an offset.
    needed: Vec<(PathBuf, usize)>,
}

impl Checked {
    /// A suppression comment that several checks read is unused only if none of them needs it.
    pub fn reconcile(all: &mut [Checked]) {
        let needed: FxHashSet<_> = all.iter_mut().flat_map(|it| std::mem::take(&mut it.needed)).collect();
        let is_needed = |it: &Diagnostic| {
            it.rule == UNUSED && needed.contains(&(it.location.identity().into(), it.location.bytes().start))
        };
        all.iter_mut().for_each(|checked| checked.findings.retain(|finding| !is_needed(finding)));
    }

    /// For a file that nobody named as a model: it is no fault that it is a fragment, unless the policy says so.
    pub fn excuse_fragment(&mut self, policy: &Policy) {
        for finding in self.findings.iter_mut().filter(|finding| finding.rule == FRAGMENT) {
            finding.severity = policy.severity_of(FRAGMENT).unwrap_or(Severity::Note);
        }
    }

    /// Sorted by file and position.
    pub fn in_order(self) -> Vec<Diagnostic> {
        diagnostic::in_order(self.findings)
    }
}

/// Loads a model and runs the rules on it, as the policy and the model's suppression comments ask.
pub fn check(inputs: &Inputs, policy: &Policy) -> Checked {
    finish(&inputs.model, policy, |checked| run(&Facts::new(&Model::load(inputs)), rules(), policy, checked))
}

/// The same, for a caller that keeps the model and what is learnt about it.
pub fn check_loaded(facts: &Facts, policy: &Policy) -> Checked {
    let model = facts.model;
    finish(model.sources.file(model.main_file()), policy, |checked| run(facts, rules(), policy, checked))
}

/// The selected findings of one model, in no order, whatever its comments suppress.
pub fn check_model(inputs: &Inputs, selection: &Selection) -> Vec<Diagnostic> {
    check(inputs, &Policy { overrides_suppressions: true, ..selection.into() }).findings
}

fn finish(model: &Arc<SourceFile>, policy: &Policy, work: impl FnOnce(&mut Checked)) -> Checked {
    let mut checked = Checked::default();
    if let Err(cause) = surviving(|| work(&mut checked)) {
        checked.findings.push(failure(model, &cause));
    }
    policy.apply(model.path(), &mut checked.findings);
    checked
}

fn run(facts: &Facts, rules: &[Rule], policy: &Policy, checked: &mut Checked) {
    let model = facts.model;
    checked.files = model.sources.iter().map(|(_, file)| file.path().into()).collect();
    let (mut suppressions, mut malformed) = (Suppressions::default(), Vec::new());
    if !policy.overrides_suppressions {
        suppressions = Suppressions::read(&model.sources, &mut malformed);
    }
    let mut resolver = Resolver::new(&model.sources);
    let mut report = |findings: &[Finding], suppressions: &mut Suppressions| {
        for finding in findings {
            let list =
                if suppressions.hide(finding) { &mut checked.suppressed } else { &mut checked.findings };
            list.push(resolver.resolve(&suppressions.stepping_over_comments(finding)));
        }
    };
    report(&facts.front_end_findings(), &mut suppressions);
    report(&malformed, &mut suppressions);

    let mut panic = None;
    for rule in rules.iter().filter(|rule| policy.includes(rule.name)) {
        let (Some(check), mut findings) = (rule.check, Vec::new()) else { continue };
        let work = || {
            check(facts, &mut findings);
            findings.retain(|finding| !rule.is_about_behaviour() || !facts.is_switched_off_at(finding.span));
        };
        match surviving(work) {
            Ok(()) => report(&findings, &mut suppressions),
            Err(cause) => _ = panic.get_or_insert(format!("{cause}, in the rule `{}`", rule.name)),
        }
    }
    if let Some(place) = facts.first_unanalysed() {
        let message = "the analysis of bounds ran out of steps here, so some findings may be missing";
        let finding = Finding::note(INCOMPLETE, model.ast[place].span, message);
        report(
            &[finding.help("check the model without its data, or with a smaller instance")],
            &mut suppressions,
        );
    }

    let errors = || model.findings.iter().filter(|finding| finding.severity == Severity::Error);
    let is_sound = errors().next().is_none() && panic.is_none();
    let unused = suppressions.unused(|selector| is_sound && has_run(selector, policy));
    report(&unused, &mut suppressions);
    let unused: FxHashSet<_> = unused.iter().map(|finding| finding.span).collect();
    let mut file = None;
    for name in suppressions.names().filter(|name| !unused.contains(name)) {
        file = file.filter(|(id, _)| *id == name.file);
        let (_, path) =
            file.get_or_insert_with(|| (name.file, identity(model.sources.file(name.file).path())));
        checked.needed.push((path.clone(), name.start as usize));
    }
    checked.is_thorough = panic.is_none()
        && !errors().any(|it| it.rule.starts_with("syntax/") || it.rule == "name/include-not-found");
    checked.findings.extend(panic.map(|cause| failure(model.sources.file(model.main_file()), &cause)));
}

fn has_run(selector: Selector, policy: &Policy) -> bool {
    let is_meant =
        |rule: &&Rule| selector.covers(rule.name) && (!rule.is_preview() || selector.name() == rule.name);
    rules().iter().filter(is_meant).all(|rule| policy.includes(rule.name))
}

/// The finding that stands for a panic.
pub(super) fn failure(model: &Arc<SourceFile>, cause: &str) -> Diagnostic {
    let mut failure = Diagnostic::of_file(PANIC, model, format!("mzn-lint failed on this model: {cause}"));
    failure.help = Some("this is a bug in mzn-lint, not in the model; please report it".into());
    failure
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
        let found = finish(&model, &Policy::from(&Selection::default()), |found| {
            found.findings.push(Diagnostic::of_file(UNREADABLE, &model, "earlier".into()));
            panic!("out of {}", "luck");
        })
        .findings;
        assert_eq!(found.iter().map(|found| found.rule).collect::<Vec<_>>(), [UNREADABLE, PANIC]);
        assert!(found[1].message.ends_with("out of luck"));
    }

    #[test]
    fn a_rule_that_panics_costs_no_other_rule_or_model_its_findings() {
        let check = |facts: &Facts, _: &mut Vec<Finding>| assert!(facts.ast.items.len() != 3, "three items");
        let real = || Rule { ..*crate::lint::rule_named("opt/hidden-length").unwrap() };
        let rules = [Rule { name: "opt/fragile", check: Some(check), ..real() }, real()];
        let outcome = |end: &str| {
            let text = format!("var set of 1..9: s; constraint length([i | i in s]) > 5; {end}");
            let inputs = Inputs {
                model: Arc::new(SourceFile::new("model.mzn".into(), text)),
                data: Vec::new(),
                completeness: Default::default(),
                include_dirs: Vec::new(),
                overlay: Default::default(),
                solver_library: None,
                target_version: Default::default(),
            };
            let mut checked = Checked::default();
            run(
                &Facts::new(&Model::load(&inputs)),
                &rules,
                &Policy::from(&Selection::default()),
                &mut checked,
            );
            (checked.findings.iter().map(|it| it.rule).collect::<Vec<_>>(), checked.is_thorough)
        };
        assert_eq!(outcome("solve satisfy;"), (vec!["opt/hidden-length", PANIC], false));
        assert_eq!(outcome(""), (vec!["opt/hidden-length"], true));
    }
}
