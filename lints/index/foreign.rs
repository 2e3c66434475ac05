use super::evidence;
use crate::facts::{Facts, Slip};
use crate::finding::{Edit, Finding};
use crate::syntax::quoted_if_needed;

const RULE: &str = "index/foreign";

pub fn check(facts: &Facts, out: &mut Vec<Finding>) {
    for slip in facts.index_slips() {
        let &Slip::Foreign { access, dimension, name, better } = slip else { continue };
        let (wrong, right) = (facts.source.quote(name), &facts.ast[better]);
        let array = facts.source.quote(facts.accessed(access));
        let message =
            format!("`{wrong}` does not range over the index set of `{array}`, but `{}` does", right.name);
        let finding = evidence::index_set(facts, Finding::warning(RULE, facts.ast[name].span, message), name);
        let edit = Edit::new(facts.ast[name].span, quoted_if_needed(right.name.as_str()));
        out.push(
            evidence::dimension(facts, finding, access, dimension)
                .label(right.name_span, "this one runs over the right set")
                .corrective_fix(format!("write `{}`", right.name), vec![edit]),
        );
    }
}
