use crate::facts::{Facts, Global, Owner};
use crate::finding::{Edit, Finding};
use crate::syntax::{BinaryOp, ExprId, ExprKind};
use crate::typing::Scalar;

const RULE: &str = "perf/handwritten-table";
const MESSAGE: &str = "this lists the allowed combinations of some decision variables, as `table` does";
const HELP: &str = "put the combinations in the rows of an array, and call `table(variables, rows)`";

/// Two alternatives are clearer as they are.
const FEWEST_ROWS: usize = 3;

/// A decision, and the fixed value that it is equal to.
type Cell = (ExprId, ExprId);

pub fn check(facts: &Facts, out: &mut Vec<Finding>) {
    let global = facts.global("table", 2);
    for (expr, op, ..) in facts.binaries() {
        if op != BinaryOp::Or || !facts.is_asserted(expr) {
            continue;
        }
        let Some(rows) = listed_rows(facts, expr) else { continue };
        let finding = Finding::note(RULE, facts.ast[expr].span, MESSAGE);
        out.push(match global.as_ref().and_then(|it| rewrite(facts, it, expr, &rows)) {
            Some(edits) => finding.equivalent_fix("call `table`", edits),
            None => finding.help(HELP),
        });
    }
    for (call, it) in facts.loops("exists").filter(|it| facts.is_short(it.0) && facts.is_asserted(it.0)) {
        let varies = |side| facts.varies_in(side, it);
        let inner = facts.argument_of(it.body, "forall").and_then(|it| facts.comprehension(it));
        let cells = match inner {
            Some(inner) => cell(facts, inner.body).map(|it| vec![it]),
            None => row(facts, it.body),
        };
        if cells.is_some_and(|it| it.iter().all(|&(decision, value)| !varies(decision) && varies(value))) {
            out.push(Finding::note(RULE, facts.ast[call].span, MESSAGE).help(HELP));
        }
    }
}

fn cell(facts: &Facts, equality: ExprId) -> Option<Cell> {
    let (BinaryOp::Eq, left, right) = facts.binary(equality)? else { return None };
    [(left, right), (right, left)].into_iter().find(|&(decision, value)| {
        matches!(facts.ast[decision].kind, ExprKind::Name(_) | ExprKind::Access { .. })
            && facts.typing.of(decision).var
            && !facts.typing.of(value).var
            && facts.is_discrete(decision)
            && facts.is_discrete(value)
    })
}

fn row(facts: &Facts, conjunction: ExprId) -> Option<Vec<Cell>> {
    let parts = Some(facts.ast.operands(conjunction, BinaryOp::And)).filter(|it| it.len() > 1)?;
    parts.into_iter().map(|it| cell(facts, it)).collect()
}

/// The alternatives, if each gives a value to the same decisions in the same order.
fn listed_rows(facts: &Facts, disjunction: ExprId) -> Option<Vec<Vec<Cell>>> {
    let alternatives = facts.ast.operands(disjunction, BinaryOp::Or);
    let rows: Vec<Vec<Cell>> = alternatives.into_iter().map(|it| row(facts, it)).collect::<Option<_>>()?;
    let is_like_first = |row: &Vec<Cell>| {
        row.len() == rows[0].len() && row.iter().zip(&rows[0]).all(|(a, b)| facts.same(a.0, b.0))
    };
    (rows.len() >= FEWEST_ROWS && rows.iter().all(is_like_first)).then_some(rows)
}

fn rewrite(facts: &Facts, global: &Global, expr: ExprId, rows: &[Vec<Cell>]) -> Option<Vec<Edit>> {
    let fits = |it: ExprId| facts.typing.of(it).as_scalar() == Some(Scalar::Int) && facts.is_total(it);
    // A predicate may be negated, and MiniZinc's negated `table` is not always the complement.
    if facts.owner(expr) != Owner::Constraint
        || !facts.is_bare(expr)
        || !rows.iter().flatten().all(|&(decision, value)| fits(decision) && fits(value))
    {
        return None;
    }
    let listed = |row: &[Cell], side: fn(&Cell) -> ExprId| {
        row.iter().map(|it| facts.source.text(side(it))).collect::<Vec<_>>().join(", ")
    };
    let values: Vec<String> = rows.iter().map(|row| listed(row, |it| it.1)).collect();
    let call = format!("table([{}], [| {} |])", listed(&rows[0], |it| it.0), values.join(" | "));
    facts.call_in_place(global, expr, call)
}
