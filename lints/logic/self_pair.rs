use crate::facts::{Context, Facts, Probe, Range, Renaming};
use crate::finding::{Edit, Finding};
use crate::syntax::{BinaryOp, Comprehension, DeclId, ExprId, ExprKind, Precedence, UnaryOp};

const RULE: &str = "logic/self-pair";

/// A loop with more names, or a longer body, is not looked at.
const MOST_NAMES: usize = 5;
const LARGEST_BODY: usize = 400;

type Pair = (DeclId, DeclId);

pub fn check(facts: &Facts, out: &mut Vec<Finding>) {
    for (call, it) in facts.loops("forall") {
        if facts.ast.subtree(it.body).len() <= LARGEST_BODY
            && facts.context(call) == Context::Root
            && facts.is_live(call)
        {
            out.extend(pairings(facts, it).into_iter().find_map(|pairs| with_itself(facts, call, it, pairs)));
        }
    }
}

/// Each way to equate one of the loop's names with an earlier one, or two with two, as for cells of a grid.
fn pairings(facts: &Facts, it: &Comprehension) -> Vec<Vec<Pair>> {
    let is_used = |name: &DeclId| facts.uses(*name).iter().any(|&usage| facts.ast.encloses(it.body, usage));
    let names: Vec<DeclId> = facts
        .generators_around(it.body)
        .into_iter()
        .map(|it| it.0)
        .filter(is_used)
        .take(MOST_NAMES)
        .collect();
    let is_own = |name: DeclId| it.generators.iter().any(|it| it.names.contains(&name));
    let mut pairs: Vec<Pair> = Vec::new();
    for (at, &later) in names.iter().enumerate() {
        let is_alike = |earlier: &&DeclId| facts.typing.of_decl(**earlier) == facts.typing.of_decl(later);
        pairs.extend(names[at + 1..].iter().filter(is_alike).map(|&earlier| (later, earlier)));
    }
    let mut pairings: Vec<Vec<Pair>> = pairs.iter().filter(|it| is_own(it.0)).map(|&it| vec![it]).collect();
    for (at, &first) in pairs.iter().enumerate().filter(|it| is_own(it.1.0)) {
        let is_apart = |other: &&Pair| [other.0, other.1].iter().all(|&it| it != first.0 && it != first.1);
        pairings.extend(pairs[at + 1..].iter().filter(is_apart).map(|&second| vec![first, second]));
    }
    pairings
}

fn with_itself(facts: &Facts, call: ExprId, it: &Comprehension, merged: Vec<Pair>) -> Option<Finding> {
    let ast = facts.ast;
    let renaming = Renaming { merged, arguments: Vec::new() };
    let fails = |renaming: &Renaming| facts.truth_when_merged(it.body, renaming) == Range::FALSE;
    let is_excluded = |condition: ExprId| facts.truth_when_merged(condition, &renaming) == Range::FALSE;
    if !facts.typing.of(it.body).var || it.generators.iter().filter_map(|it| it.condition).any(is_excluded) {
        return None;
    }
    let parts = ast.operands(it.body, BinaryOp::And);
    // A fixed conjunct is `context/failing-guard`'s.
    let is_fatal =
        fails(&renaming) && !fails(&Renaming::default()) && parts.iter().all(|&it| facts.typing.of(it).var);
    let effect = match is_fatal {
        true => "its body is false, so the model has no solution".into(),
        false => format!(
            "it rules out `{}`",
            facts.source.quote(parts.iter().find_map(|&it| excluded_by_itself(facts, it, &renaming))?)
        ),
    };
    let are_equal = |probe: &mut Probe| {
        renaming.merged.iter().fold(Range::TRUE, |all, &(a, b)| {
            let [a, b] = [b, a].map(|name| probe.number(facts.uses(name)[0]));
            all.min(a.apply(BinaryOp::Eq, b))
        })
    };
    facts.witness(it.body, &are_equal)?;
    let tests = |op: &str, joint: &str| {
        let each =
            renaming.merged.iter().rev().map(|&(a, b)| format!("{} {op} {}", ast[b].name, ast[a].name));
        each.collect::<Vec<_>>().join(joint)
    };
    let heading = facts.heading(&it.generators)?;
    let message = format!("this loop also reaches `{}`, where {effect}", tests("=", " /\\ "));
    let finding = Finding::warning(RULE, ast[call].span, message)
        .label(ast[it.body].span, "an element is compared with itself");
    let apart = tests("!=", " \\/ ");
    let addition = match it.generators.last()?.condition {
        None => format!(" where {apart}"),
        Some(test) if ast.precedence(test) < Precedence::Conjunction => {
            return Some(finding.help(format!("require `{apart}`")));
        }
        Some(_) => format!(" /\\ ({apart})"),
    };
    Some(finding.corrective_fix("leave that iteration out", vec![Edit::new(heading.after(), addition)]))
}

/// The `a` of "not both `a` and `b`", where the two become one.
fn excluded_by_itself(facts: &Facts, condition: ExprId, renaming: &Renaming) -> Option<ExprId> {
    let negated = |it: ExprId| {
        if let ExprKind::Unary(UnaryOp::Not, inner) = facts.ast[it].kind { Some(inner) } else { None }
    };
    let sides = |it: ExprId, op: BinaryOp| facts.binary(it).filter(|it| it.0 == op).map(|it| (it.1, it.2));
    let (a, b) = match facts.binary(condition) {
        None => sides(negated(condition)?, BinaryOp::And)?,
        Some((BinaryOp::Or, a, b)) => negated(a).zip(negated(b))?,
        Some((BinaryOp::Implies, a, b)) => (a, negated(b)?),
        Some((BinaryOp::Le, sum, most)) if facts.literal(most) == Some(1) => sides(sum, BinaryOp::Add)?,
        Some((BinaryOp::Eq, shared, none)) => {
            match (&facts.ast[none].kind, facts.argument_of(shared, "card")) {
                (ExprKind::Int(0), Some(shared)) => sides(shared, BinaryOp::Intersect)?,
                (ExprKind::Set(members), None) if members.is_empty() => sides(shared, BinaryOp::Intersect)?,
                _ => return None,
            }
        }
        _ => return None,
    };
    // "Not both `before[i, j]` and `before[j, i]`" is meant to rule out the diagonal too.
    let is_matrix = |side: ExprId| {
        matches!(&facts.ast[side].kind, ExprKind::Access { indices, .. } if renaming.merged.iter().any(|&(one, other)| {
            [one, other].iter().all(|&name| indices.iter().any(|&index| facts.typing.decl(index) == Some(name)))
        }))
    };
    (!is_matrix(a) && !facts.same(a, b) && facts.fingerprint(a, renaming) == facts.fingerprint(b, renaming))
        .then_some(a)
}
