use crate::facts::{Facts, Slip, TwinEvidence};
use crate::finding::{Edit, Finding};
use crate::syntax::quoted_if_needed;

const RULE: &str = "index/twin";

pub fn check(facts: &Facts, out: &mut Vec<Finding>) {
    for slip in facts.index_slips() {
        let &Slip::Twin { name, better, evidence, is_only_reading } = slip else { continue };
        let (ast, wrong, right) = (facts.ast, facts.source.quote(name), facts.ast[better].name);
        let (reason, place, label) = match evidence {
            TwinEvidence::Repeated([first, _]) => (
                format!("`{}` appears on both sides", facts.source.quote(first)),
                ast[first].span,
                "the same as the other side",
            ),
            TwinEvidence::Idle => {
                (format!("the body never uses `{right}`"), ast[better].name_span, "it only repeats the body")
            }
            TwinEvidence::Diagonal(other) => {
                ("this reads only the diagonal".into(), ast[other].span, "elsewhere its indices differ")
            }
            TwinEvidence::Unmirrored(sibling) => (
                "it breaks the symmetry of two comparisons".into(),
                ast[sibling].span,
                "the mirror image in all else",
            ),
            TwinEvidence::Unpaired(other) => {
                ("elsewhere these two arrays share their index".into(), ast[other].span, "one index for both")
            }
        };
        let message = match evidence {
            TwinEvidence::Idle if !is_only_reading => {
                format!("{reason}, which may belong in place of this `{wrong}`")
            }
            _ => format!("this `{wrong}` should probably be `{right}`: {reason}"),
        };
        let finding = Finding::warning(RULE, ast[name].span, message).label(place, label);
        let edit = Edit::new(ast[name].span, quoted_if_needed(right.as_str()));
        out.push(match evidence {
            _ if is_only_reading => finding.corrective_fix(format!("write `{right}`"), vec![edit]),
            TwinEvidence::Idle => finding.help(format!("use `{right}` in the body, or remove its generator")),
            _ => finding.help(format!("check which of the indices should be `{right}`")),
        });
    }
}
