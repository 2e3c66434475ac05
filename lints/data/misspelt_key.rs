use crate::eval::is_required;
use crate::facts::Facts;
use crate::finding::{Edit, Finding, Severity};
use crate::model::Completeness;

const RULE: &str = "data/misspelt-key";

pub fn check(facts: &Facts, out: &mut Vec<Finding>) {
    let misspellings = facts.misspelt_keys();
    for misspelling in &misspellings {
        let (decl, key) = (&facts.ast[misspelling.meant], misspelling.span);
        let (given, name) = (misspelling.given, decl.name);
        let is_refused =
            is_required(facts.model, misspelling.meant) && facts.model.completeness == Completeness::Whole;
        let severity = if is_refused { Severity::Error } else { Severity::Warning };
        let message =
            format!("MiniZinc ignores the key `{given}`, and `{name}` has no value; did you mean `{name}`?");
        let finding = Finding::new(RULE, severity, key, message).label(decl.name_span, "declared here");
        let is_clear = misspellings.iter().filter(|other| other.span == key).count() == 1;
        let edits = vec![Edit::new(key, format!("\"{name}\""))];
        out.push(if is_clear { finding.corrective_fix(format!("write `{name}`"), edits) } else { finding });
    }
}
