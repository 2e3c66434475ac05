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

fn report(facts: &Facts, outer: Operation, grouped: ExprId, meant: &[[ExprId; 2]]) -> Option<Finding> {
    let message =
        format!("`{}` has all of `{}` as one operand", outer.op.spelling(), facts.source.quote(grouped));
    let finding = Finding::warning(RULE, facts.source.operator_span(outer.whole)?, message)
        .label(facts.ast[grouped].span, "MiniZinc groups this first");
    let edits: Vec<Edit> = meant
        .iter()
        .flat_map(|it| brackets(facts.ast.tagged_span(it[0]), facts.ast.tagged_span(it[1])))
        .collect();
    Some(match edits.is_empty() {
        true => finding.help("put brackets around what belongs together"),
        false => finding.corrective_fix("group it as it reads", edits),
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
    (is_flag && facts.is_condition(equation.right) && is_alike && is_on_one_line).then_some(())?;
    let mut last = outer;
    while let Some((op, left, right)) = facts
        .parent(last.whole)
        .and_then(|it| facts.binary(it))
        .filter(|it| it.0 == outer.op && !ast.is_bracketed(last.whole))
    {
        last = Operation { whole: facts.parent(last.whole)?, op, left, right };
    }
    report(facts, outer, outer.left, &[[equation.right, last.right]])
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
            let first = *ast.operands(outer.right, BinaryOp::And).first()?;
            report(facts, outer, outer.right, &[[own_line, first]])
        }
        (Some(_), None) if is_one_line => report(facts, outer, outer.left, &[[own_line, outer.right]]),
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
