use rustc_hash::FxHashSet;

use crate::facts::{Facts, Slip, TwinEvidence};
use crate::finding::Finding;
use crate::syntax::ExprId;

const RULE: &str = "logic/same-operands";

pub fn check(facts: &Facts, out: &mut Vec<Finding>) {
    let explained_by = |slip: &Slip| match *slip {
        Slip::Twin { evidence: TwinEvidence::Repeated([first, _]), .. } => first,
        _ => slip.place(),
    };
    let explained: FxHashSet<ExprId> = facts.index_slips().iter().map(explained_by).collect();
    for (whole, op, left, right) in facts.binaries() {
        let Some([first, second]) = facts.repeated_operands(whole) else { continue };
        if facts.ast.subtree(whole).any(|it| explained.contains(&it)) {
            continue;
        }
        let effect = if [first, second] == [left, right] { "" } else { ", and cancels out" };
        let message =
            format!("`{}` appears on both sides of `{}`{effect}", facts.source.quote(first), op.spelling());
        out.push(
            Finding::warning(RULE, facts.ast[whole].span, message)
                .help("one side probably needs another name or index"),
        );
    }
}
