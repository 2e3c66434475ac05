use crate::facts::Facts;
use crate::finding::{Edit, Finding};
use crate::source::Span;
use crate::syntax::{BinaryOp, ExprId, ExprKind, Precedence};

const RULE: &str = "logic/misleading-precedence";

/// A use of an operator, as it is written.
#[derive(Clone, Copy)]
struct Operation {
    whole: ExprId,
    op: BinaryOp,
    left: ExprId,
    right: ExprId,
}

pub fn check(facts: &Facts, out: &mut Vec<Finding>) {
    for (whole, op, left, right) in facts.binaries() {
        let outer = Operation { whole, op, left, right };
        out.extend(match op.precedence() {
            Precedence::Equivalence | Precedence::Implication => {
                chain(facts, outer).or_else(|| line_break(facts, outer))
            }
            Precedence::Disjunction => definition(facts, outer).or_else(|| line_break(facts, outer)),
            Precedence::Conjunction => definition(facts, outer),
            Precedence::Sum => step_divided(facts, outer),
            _ => None,
        });
    }
}

fn unbracketed(facts: &Facts, whole: ExprId) -> Option<Operation> {
    let (op, left, right) = facts.binary(whole).filter(|_| !facts.ast.is_bracketed(whole))?;
    facts.source.operator_span(whole).map(|_| Operation { whole, op, left, right })
}

fn brackets(first: Span, last: Span) -> [Edit; 2] {
    [Edit::new(first.before(), "("), Edit::new(last.after(), ")")]
}

/// `meant` lists the parts that the reading groups. The brackets are a fix only if that reading is the one possible.
fn report(facts: &Facts, outer: Operation, grouped: ExprId, meant: &[[ExprId; 2]]) -> Option<Finding> {
    let (op, part) = (outer.op.spelling(), facts.source.quote(grouped));
    let reading =
        if grouped == outer.left { format!("({part}) {op} ...") } else { format!("... {op} ({part})") };
    let finding = Finding::warning(
        RULE,
        facts.source.operator_span(outer.whole)?,
        format!("MiniZinc reads this as `{reading}`"),
    )
    .label(facts.ast[grouped].span, "this is grouped first");
    let edits: Vec<Edit> = meant
        .iter()
        .flat_map(|&[first, last]| brackets(facts.ast.tagged_span(first), facts.ast.tagged_span(last)))
        .collect();
    Some(match edits.is_empty() {
        true => finding.help("put brackets around what belongs together"),
        false => finding.corrective_fix("add brackets, so that it is grouped as it reads", edits),
    })
}

/// `a -> b -> c` and `a -> b /\ c -> d` group from the left.
fn chain(facts: &Facts, outer: Operation) -> Option<Finding> {
    let inner = unbracketed(facts, outer.left).filter(|it| it.op == outer.op)?;
    if unbracketed(facts, inner.left).is_some_and(|it| it.op == outer.op) {
        return None;
    }
    let is_longer =
        facts.parent(outer.whole).and_then(|it| facts.binary(it)).is_some_and(|it| it.0 == outer.op);
    let meant = match unbracketed(facts, inner.right) {
        _ if is_longer => vec![],
        Some(middle)
            if middle.op == BinaryOp::And
                && unbracketed(facts, middle.left).is_none_or(|it| it.op != BinaryOp::And) =>
        {
            vec![[inner.left, middle.left], [middle.right, outer.right]]
        }
        None if outer.op == BinaryOp::Implies => vec![[inner.right, outer.right]],
        Some(middle) if outer.op == BinaryOp::Implies && !middle.op.is_logical() => {
            vec![[inner.right, outer.right]]
        }
        _ => vec![],
    };
    report(facts, outer, outer.left, &meant)
}

/// `flag = p \/ q` compares `flag` with `p` alone.
fn definition(facts: &Facts, outer: Operation) -> Option<Finding> {
    let ast = facts.ast;
    let equation = unbracketed(facts, outer.left).filter(|it| it.op == BinaryOp::Eq)?;
    let is_flag = facts.base(equation.left).is_some()
        && facts.is_condition(equation.left)
        && facts.typing.of(equation.left).var;
    let is_alike = match ast.is_bracketed(equation.right) {
        true => {
            ast.is_bracketed(outer.right)
                && facts.binary(outer.right).is_some_and(|it| !facts.is_condition(it.1))
        }
        false => facts.base(equation.right).is_some() && facts.base(outer.right).is_some(),
    };
    let is_on_one_line = !breaks_line(facts, outer) || outer.op == BinaryOp::Or;
    // Two elements of one array are compared, and so are the two sides of anything that is not required.
    let is_test = facts.base(equation.left) == facts.base(equation.right)
        || !facts.is_asserted(outer_chain(facts, outer).whole);
    (is_flag && !is_test && facts.is_condition(equation.right) && is_alike && is_on_one_line).then_some(())?;
    report(facts, outer, outer.left, &[[equation.right, outer_chain(facts, outer).right]])
}

/// The last use of the operator in an unbracketed chain of it.
fn outer_chain(facts: &Facts, mut last: Operation) -> Operation {
    while let Some(whole) = facts.parent(last.whole).filter(|_| !facts.ast.is_bracketed(last.whole))
        && let Some((op, left, right)) = facts.binary(whole).filter(|(op, ..)| *op == last.op)
    {
        last = Operation { whole, op, left, right };
    }
    last
}

fn breaks_line(facts: &Facts, it: Operation) -> bool {
    let [left, right] = [it.left, it.right].map(|it| facts.ast.outer_span(it));
    !left.in_library()
        && left.end <= right.start
        && facts.model.sources.text(left.after().to(right.before())).contains('\n')
}

/// One line for each conjunct, where a looser operator in the middle of a line takes in the other lines.
fn line_break(facts: &Facts, outer: Operation) -> Option<Finding> {
    let ast = facts.ast;
    let conjunction = |side: ExprId| {
        unbracketed(facts, side).filter(|it| it.op == BinaryOp::And && breaks_line(facts, *it))
    };
    let (before, after) = (conjunction(outer.left), conjunction(outer.right));
    (before.or(after).is_some() && !breaks_line(facts, outer)).then_some(())?;
    let file = facts.model.sources.file(ast[outer.whole].span.file);
    let place = |it: ExprId| file.position(ast.outer_span(it).start as usize);
    let own_line = before.map_or(outer.left, |it| it.right);
    let is_one_line = place(own_line).line == place(outer.right).line;
    match (before, after) {
        (_, Some(after)) if is_one_line && place(after.right).column <= place(own_line).column => {
            // The layout alone does not say which was meant, unless the lines before show that each stands alone.
            let first = *ast.operands(outer.right, BinaryOp::And).first()?;
            report(facts, outer, outer.right, before.map(|_| [own_line, first]).as_slice())
        }
        (Some(before), None) if is_one_line && facts.typing.of(before.left).var => {
            report(facts, outer, outer.left, &[])
        }
        _ => None,
    }
}

/// `i + 1 mod n` divides the 1.
fn step_divided(facts: &Facts, outer: Operation) -> Option<Finding> {
    let division =
        unbracketed(facts, outer.right).filter(|it| matches!(it.op, BinaryOp::Mod | BinaryOp::Div))?;
    let [left, right] = [outer.left, division.left].map(|it| facts.ast.outer_span(it));
    let is_tight = right.start == left.end + 1;
    let is_number = matches!(facts.ast[division.left].kind, ExprKind::Int(1));
    (is_number || (is_tight && matches!(facts.ast[division.left].kind, ExprKind::Int(_)))).then_some(())?;
    report(facts, outer, outer.right, &[[outer.left, division.left]])
}
