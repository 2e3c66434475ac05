use crate::facts::Facts;
use crate::finding::Finding;
use crate::syntax::{ExprKind, Precedence};

const RULE: &str = "perf/conditional-zero";

pub fn check(facts: &Facts, out: &mut Vec<Finding>) {
    let can_write = !facts.defines_any(&["bool2int", "*"]);
    for expr in facts.ast.expr_ids() {
        let Some((test, term)) = facts.fixed_term_or_zero(expr) else { continue };
        let finding =
            Finding::note(RULE, facts.ast[expr].span, "this choice between a fixed term and 0 is a product");
        let factor = format!("bool2int({})", facts.source.text(test));
        let (text, precedence) = match facts.ast[term].kind {
            ExprKind::Int(1) => (factor, Precedence::Atom),
            _ => (
                format!("{factor} * {}", facts.source.operand(term, Precedence::Product)),
                Precedence::Product,
            ),
        };
        out.push(if can_write && facts.is_bare(expr) && facts.is_finite_for_any_data(term) {
            finding
                .equivalent_fix("multiply by the condition", vec![facts.replacement(expr, text, precedence)])
        } else {
            finding.help("write `bool2int(condition) * term`, if the term is never `infinity`")
        });
    }
}
