use crate::facts::{Facts, Owner, Probe, Witness};
use crate::finding::{Finding, Severity};
use crate::syntax::{BinaryOp, DeclId, ExprId, Goal};

const RULE: &str = "logic/domain-overrun";

pub fn check(facts: &Facts, out: &mut Vec<Finding>) {
    let goal = facts.ast.goal();
    out.extend(facts.ast.decl_ids().filter_map(|decl| overrun(facts, goal, decl)));
}

fn overrun(facts: &Facts, goal: Goal, decl: DeclId) -> Option<Finding> {
    let (ast, ty) = (facts.ast, facts.typing.of_decl(decl));
    (ty.element().var && !ty.has_opt() && ty.element().as_scalar().is_some()).then_some(())?;
    let domain = ast.domain_of(decl)?;
    let value = definition(facts, goal, decl)
        .filter(|&value| facts.is_live(value) && !facts.is_in_refused_data(ast[value].span))?;
    let finding =
        |severity: Severity, message: String| Finding::new(RULE, severity, ast[domain].span, message);
    let is_outside = |probe: &mut Probe| {
        let value = probe.number(value);
        probe.admits(decl, value).not()
    };
    if facts.always(&is_outside).is_some() && facts.witness(value, &is_outside).is_some() {
        let message = format!("the definition of `{}` never lies in its domain", ast[decl].name);
        return Some(finding(Severity::Warning, message).label(ast[value].span, "so this cannot hold"));
    }
    let (BinaryOp::Range, low, high) = facts.binary(domain)? else { return None };
    let (end, witness) =
        [(high, BinaryOp::Gt), (low, BinaryOp::Lt)].into_iter().find_map(|(end, beyond)| {
            is_a_guess(facts, goal, decl, end, beyond).then_some(())?;
            Some((end, facts.witness(value, &|probe| probe.number(value).apply(beyond, probe.number(end)))?))
        })?;
    let reached = |probe: &mut Probe| {
        Some(probe.number(value)).map(|range| if end == high { range.low } else { range.high })
    };
    let reached = facts.for_any_size(&witness, reached).map_or(String::new(), |number| format!("{number}, "));
    let message = format!(
        "the definition of `{}` can be {reached}outside its domain{}",
        ast[decl].name,
        facts.circumstances(&witness)
    );
    // Any other domain may be a capacity, but a cap on the objective hides better solutions.
    let is_objective = goal.objective().and_then(|objective| facts.typing.decl(objective)) == Some(decl);
    let severity =
        if is_objective && !may_be_excluded(facts, &witness) { witness.severity() } else { Severity::Note };
    Some(
        finding(severity, message)
            .label(ast[value].span, "such solutions are lost, with no message")
            .help("widen the domain; if the limit is meant, state it as a constraint"),
    )
}

/// Its value, each element's, or for a maximised objective the one equation that gives it.
fn definition(facts: &Facts, goal: Goal, decl: DeclId) -> Option<ExprId> {
    match facts.typing.value(decl) {
        Some(value) if facts.typing.of(value).as_scalar().is_some() => Some(value),
        Some(array) => facts.comprehension(facts.reshaping(array).map_or(array, |it| it.1)).map(|it| it.body),
        None if matches!(goal, Goal::Maximize(it) if facts.typing.decl(it) == Some(decl)) => {
            facts.equations(decl).next().map(|it| it.value)
        }
        None => None,
    }
}

/// A named limit is meant, and so is a lower end that is not negative. An objective's worse end cuts no optimum.
fn is_a_guess(facts: &Facts, goal: Goal, decl: DeclId, end: ExprId, beyond: BinaryOp) -> bool {
    let is_worse_end = match goal {
        Goal::Minimize(it) => facts.typing.decl(it) == Some(decl) && beyond == BinaryOp::Gt,
        Goal::Maximize(it) => facts.typing.decl(it) == Some(decl) && beyond == BinaryOp::Lt,
        Goal::Satisfy => false,
    };
    let is_sign = beyond == BinaryOp::Lt && facts.roughly(|probe| probe.number(end).low >= 0.0);
    facts.mentions(end).next().is_none() && !is_worse_end && !is_sign
}

/// Whether a constraint on the same decisions is left open by their values, so that it may be what bounds them.
fn may_be_excluded(facts: &Facts, witness: &Witness) -> bool {
    let uses = witness.decisions.iter().flat_map(|it| facts.uses(it.0));
    let constrained = uses.filter(|&&it| facts.owner(it) == Owner::Constraint);
    constrained.filter_map(|&it| facts.nearest_boolean(it)).any(|atom| {
        let is_definition = witness.decisions.iter().any(|it| facts.ast.encloses(atom, it.1));
        !is_definition && facts.at(witness, |probe| probe.number(atom).truth().is_none())
    })
}
