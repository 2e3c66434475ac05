use crate::facts::Facts;
use crate::finding::Finding;
use crate::infer::Reach;
use crate::syntax::DeclKind;

const RULE: &str = "unit/unused-data";

pub fn check(facts: &Facts, out: &mut Vec<Finding>) {
    let Some(inference) = facts.inference() else { return };
    for (decl, reach) in inference.leftovers(facts) {
        let declared = &facts.ast[decl];
        let is_data = declared.kind == DeclKind::Global && declared.value.is_none();
        if !is_data || facts.typing.of_decl(decl).has_var() || reach != Reach::Nothing {
            continue;
        }
        let message = format!("`{}` is read from the data, and nothing depends on it", declared.name);
        let mut finding = Finding::note(RULE, declared.name_span, message);
        if let Some(&only) = facts.uses(decl).first() {
            finding = finding.label(facts.ast[only].span, "this use has no bearing on the solutions");
        }
        out.push(finding.help("use it where it belongs, or remove it from the model and the data"));
    }
}
