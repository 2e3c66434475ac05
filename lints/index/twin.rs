use crate::facts::{Facts, Slip, TwinEvidence};
use crate::finding::{Edit, Finding};
use crate::syntax::quoted_if_needed;

const RULE: &str = "index/twin";

pub fn check(facts: &Facts, out: &mut Vec<Finding>) {
    for slip in facts.index_slips() {
        let &Slip::Twin { name, better, evidence } = slip else { continue };
        let (ast, wrong, right) = (facts.ast, facts.source.quote(name), facts.ast[better].name);
        let (reason, place, label) = match evidence {
            TwinEvidence::Repeated([first, _]) => (
                format!("`{}` stands on both sides", facts.source.quote(first)),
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
        let edit = Edit::new(ast[name].span, quoted_if_needed(right.as_str()));
        out.push(
            Finding::warning(
                RULE,
                ast[name].span,
                format!("a `{wrong}` here should probably be `{right}`: {reason}"),
            )
            .label(place, label)
            .corrective_fix(format!("write `{right}`"), vec![edit]),
        );
    }
}
