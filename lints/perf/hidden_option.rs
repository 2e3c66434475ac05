use crate::facts::{Facts, FilteredAggregate};
use crate::finding::{Edit, Finding};
use crate::legacy::has_comment;
use crate::syntax::{BinaryOp, Comprehension, ExprId, ExprKind, Generator, Precedence};
use crate::typing::{Definedness, Scalar};

const RULE: &str = "perf/hidden-option";

/// What the fix writes. The model's own function of such a name could capture it.
const WRITTEN: [&str; 6] = ["ub", "bool2int", "in", "/\\", "->", "*"];

pub fn check(facts: &Facts, out: &mut Vec<Finding>) {
    let can_write = !facts.defines_any(&WRITTEN);
    for FilteredAggregate { name, argument, comprehension, filter } in facts.filtered_aggregates() {
        let message =
            format!("a decision variable filters this `{name}`, which makes each of its elements optional");
        let finding = Finding::note(RULE, facts.ast[filter].span, message);
        let can_rewrite = can_write && facts.is_short(argument);
        out.push(match can_rewrite.then(|| rewrite(facts, name, comprehension)).flatten() {
            Some(edits) => finding.equivalent_fix("move the condition into the body", edits),
            None => finding.help("run over a fixed set, and move the condition into the body"),
        });
    }
}

/// The generators without their filters on decisions, and the conditions that those stood for.
#[derive(Default)]
struct Unfiltered {
    edits: Vec<Edit>,
    conditions: Vec<String>,
    /// The expressions whose text moves into the body.
    moved: Vec<ExprId>,
}

fn rewrite(facts: &Facts, name: &str, it: &Comprehension) -> Option<Vec<Edit>> {
    let mut unfiltered = Unfiltered::default();
    for generator in &it.generators {
        // A filter may have been meant to guard a later generator.
        let is_exposed = !unfiltered.conditions.is_empty() || facts.typing.of(generator.source).var;
        if is_exposed && facts.typing.definedness(facts.ast, generator.source) != Definedness::Always {
            return None;
        }
        unfiltered.take_set(facts, generator)?;
        unfiltered.take_condition(facts, generator)?;
    }
    if is_captured(facts, it, &unfiltered.moved) {
        return None;
    }
    let body = guarded(facts, name, &unfiltered.conditions.join(" /\\ "), it.body)?;
    unfiltered.edits.push(Edit::new(facts.ast[it.body].span, body));
    Some(unfiltered.edits)
}

impl Unfiltered {
    fn take_set(&mut self, facts: &Facts, generator: &Generator) -> Option<()> {
        let (ast, set) = (facts.ast, generator.source);
        if generator.is_abbreviation || !facts.typing.of(set).var {
            return Some(());
        }
        for &name in &generator.names {
            let name = Some(facts.model.sources.text(ast[name].name_span)).filter(|&it| it != "_")?;
            self.conditions.push(format!("{name} in {}", facts.source.operand(set, Precedence::Membership)));
        }
        self.edits.push(Edit::new(ast[set].span, format!("ub({})", facts.source.text(set))));
        self.moved.push(set);
        Some(())
    }

    /// Fixed conjuncts stay, since they keep elements from being made at all.
    fn take_condition(&mut self, facts: &Facts, generator: &Generator) -> Option<()> {
        let ast = facts.ast;
        let Some(condition) = generator.condition.filter(|&it| facts.typing.of(it).var) else {
            return Some(());
        };
        let clause = ast.tagged_span(generator.source).after().to(ast.outer_span(condition));
        let text = facts.model.sources.text(clause);
        if has_comment(text) || text.contains("::") || facts.typing.of(condition).opt {
            return None;
        }
        let (decided, fixed): (Vec<_>, Vec<_>) =
            ast.operands(condition, BinaryOp::And).into_iter().partition(|&it| facts.typing.of(it).var);
        let conjunct = |&it: &ExprId| facts.source.operand(it, Precedence::Conjunction).into_owned();
        self.conditions.extend(decided.iter().map(conjunct));
        self.moved.extend(decided);
        self.edits.push(match fixed.iter().map(conjunct).collect::<Vec<_>>().join(" /\\ ") {
            kept if kept.is_empty() => Edit::new(clause, ""),
            kept => Edit::new(ast[condition].span, kept),
        });
        Some(())
    }
}

/// Whether a name would mean another generator's in the body than it does where it stands.
fn is_captured(facts: &Facts, it: &Comprehension, moved: &[ExprId]) -> bool {
    let ast = facts.ast;
    let names = || it.generators.iter().flat_map(|generator| &generator.names).copied();
    let is_repeated = names().any(|a| names().any(|b| a != b && ast[a].name == ast[b].name));
    let is_hidden = |expr: ExprId| {
        matches!(ast[expr].kind, ExprKind::Name(name)
            if names().any(|it| ast[it].name == name && facts.typing.decl(expr) != Some(it)))
    };
    is_repeated || moved.iter().flat_map(|&it| ast.subtree(it)).any(is_hidden)
}

/// The body, changed to give the call's neutral element where the condition fails.
fn guarded(facts: &Facts, name: &str, condition: &str, body: ExprId) -> Option<String> {
    let (ty, source) = (facts.typing.of(body), facts.source);
    let both = || format!("{condition} /\\ {}", source.operand(body, Precedence::Disjunction));
    if !facts.ast.annotations(body).is_empty() || !facts.ast.unit_tags(body).is_empty() {
        return None;
    }
    let zero = match (name, ty.as_scalar()?) {
        ("forall", _) => {
            return Some(format!("{condition} -> {}", source.operand(body, Precedence::Implication)));
        }
        ("exists", _) => return Some(both()),
        (_, Scalar::Bool) => return Some(format!("bool2int({})", both())),
        (_, Scalar::Int) => "0",
        (_, Scalar::Float) => "0.0",
        _ => return None,
    };
    match facts.typing.definedness(facts.ast, body) {
        Definedness::Always if !ty.var && ty.as_scalar() == Some(Scalar::Int) => {
            Some(format!("bool2int({condition}) * {}", source.operand(body, Precedence::Product)))
        }
        Definedness::Always => Some(format!("if {condition} then {} else {zero} endif", source.text(body))),
        // A term that MiniZinc finds to be undefined fails the whole sum, even where the filter leaves it out.
        _ => None,
    }
}
