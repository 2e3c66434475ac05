//! The three methods that reason on terms. Both models are evaluated into one store, over the same
//! variables, so whatever they say alike is the same term.

use std::mem::{discriminant, take};

use rustc_hash::FxHashSet;

use super::changes::Changes;
use super::judge::{Judge, Ruling};
use super::shared::{common_declarations, covering};
use super::{Method, Settings, Verdict, unknown};
use crate::eval::{Globals, Limits, Machine, Outcome, Reason, Value, sees_bounds};
use crate::lower::Flattener;
use crate::model::Model;
use crate::solutions::is_complete;
use crate::solve::{self, Engine, Request};
use crate::syntax::DeclId;
use crate::terms::{Condition, Lit, Terms};
use crate::typing::Target;

/// Both models' changed parts, in the first one's machine.
struct Miter<'m> {
    machine: Machine<'m>,
    /// The value of each common decision.
    decisions: Vec<Value>,
    /// The conjuncts that both sides have, and those that only each has.
    common: Vec<Lit>,
    own: [Vec<Lit>; 2],
    objectives_differ: Lit,
}

pub(super) fn decide(
    models: &[Model; 2],
    changes: &Changes,
    decisions: Vec<[DeclId; 2]>,
    settings: Settings,
) -> Outcome<Verdict> {
    let mut miter = Miter::new(models, changes, &decisions, settings)?;
    if miter.own.iter().all(Vec::is_empty) && miter.objectives_differ == Lit::FALSE {
        return Ok(Verdict::Same {
            method: Method::Normalising,
            is_vacuous: miter.common.contains(&Lit::FALSE),
        });
    }
    let (differs, is_exact) = miter.difference();
    if is_exact && matches!(miter.search(differs, settings.share(0.25)), Ok(None)) {
        return Ok(Verdict::Same {
            method: Method::ChangedConstraints,
            is_vacuous: miter.machine.terms.has_failed,
        });
    }
    miter.machine.globals = match settings.engine {
        Engine::External(_) => Globals::Hooks,
        // One wrong explanation would make a false proof, and `cumulative` has the most intricate ones.
        _ if calls_library(&models[0], |name| name.contains("cumulative") || name.starts_with("diffn")) => {
            Globals::Decomposed
        }
        _ => Globals::Propagators,
    };
    miter.common.iter().for_each(|&lit| miter.machine.terms.require(lit));
    miter.machine.require(&changes.shared)?;
    match miter.search(differs, settings)? {
        Some(assignment) => {
            let judge = Judge::new(models, decisions, settings)?;
            let mut ruling = judge.rule_on(&assignment)?;
            // Just past a boundary, the tolerance lets both models accept it.
            if !matches!(ruling, Ruling::Differ(_))
                && judge.has_floats()
                && let Some(clearer) = miter.find(
                    differs,
                    Request { wide_margin: true, ..settings.request() },
                    settings.limits,
                )?
            {
                ruling = judge.rule_on(&clearer)?;
            }
            match ruling {
                Ruling::Differ(witness) => Ok(Verdict::Differs(witness)),
                _ => unknown("the evaluator does not confirm the solver's difference"),
            }
        }
        None if is_exact => {
            let holds = miter.machine.terms.and(miter.own[0].clone());
            Ok(Verdict::Same {
                method: Method::Miter,
                is_vacuous: matches!(miter.search(holds, settings.share(0.1)), Ok(None)),
            })
        }
        None => unknown("a changed constraint has a free local variable"),
    }
}

impl<'m> Miter<'m> {
    fn new(
        models: &'m [Model; 2],
        changes: &Changes,
        decisions: &[[DeclId; 2]],
        settings: Settings,
    ) -> Outcome<Miter<'m>> {
        let is_changed = |pair: &&[DeclId; 2]| changes.has(models[0].ast[pair[0]].name);
        let [mut before, mut after] =
            models.each_ref().map(|model| Machine::new(model, Terms::default(), settings.limits));
        let changed: Vec<&[DeclId; 2]> = decisions.iter().filter(is_changed).collect();
        if !changed.is_empty() {
            let mut alone =
                models.each_ref().map(|model| Machine::new(model, Terms::default(), settings.limits));
            for pair in changed {
                let [a, b] = [alone[0].global(pair[0])?, alone[1].global(pair[1])?];
                let value = covering(&mut before.terms, [(&a, &alone[0].terms), (&b, &alone[1].terms)])?;
                before.given.insert(pair[0], value.clone());
                after.given.insert(pair[1], value);
            }
            // The covering domains are wider than those that a model's own `lb` and `ub` would see.
            if alone.iter().any(|it| it.terms.has_failed) || models.iter().any(sees_bounds) {
                return unknown("a changed declaration may matter to `lb`, `ub` or `dom`");
            }
        }
        for pair in common_declarations(models).iter().filter(|it| !is_changed(it)) {
            if models[0].ast.find_annotation(&models[0].ast[pair[0]].annotations, "output_only").is_none() {
                after.preset(pair[1], before.declare(pair[0])?);
            }
        }
        let first = before.conditions(&changes.constraints[0], changes.has_other_objective)?;
        after.terms = take(&mut before.terms);
        let second = after.conditions(&changes.constraints[1], changes.has_other_objective)?;
        before.terms = take(&mut after.terms);

        let is_same_aim = discriminant(&models[0].ast.goal()) == discriminant(&models[1].ast.goal());
        let objectives_differ = match (first.1, second.1) {
            (Some(a), Some(b)) if is_same_aim => !before.equal(&a, &b)?,
            _ => (!is_same_aim).into(),
        };
        let [first, second] = [first.0, second.0].map(|it| conjuncts(&before.terms, it));
        // A marker of free variables says nothing of which, so it is never common.
        let is_common = |lit: &Lit| {
            first.contains(lit)
                && second.contains(lit)
                && !matches!(before.terms.condition(*lit), Condition::Witnessed(_))
        };
        let sorted = |all: &FxHashSet<Lit>, wanted: bool| {
            let mut kept: Vec<Lit> = all.iter().copied().filter(|it| is_common(it) == wanted).collect();
            kept.sort_unstable();
            kept
        };
        let (common, own) = (sorted(&first, true), [sorted(&first, false), sorted(&second, false)]);
        let decisions = decisions.iter().map(|pair| before.global(pair[0])).collect::<Outcome<_>>()?;
        Ok(Miter { machine: before, decisions, common, own, objectives_differ })
    }

    /// The condition that an assignment tells the models apart, and whether it holds for every one that does.
    fn difference(&mut self) -> (Lit, bool) {
        let terms = &mut self.machine.terms;
        let holds = self.own.each_ref().map(|it| terms.and(it.iter().copied()));
        let can_negate = holds.map(|it| {
            let mut probe = Flattener::new(terms);
            probe.require(!it);
            !probe.finish(Limits::default()).is_err_and(|stop| stop.reason() == Reason::Error)
        });
        let mut options = vec![terms.and([holds[0], holds[1], self.objectives_differ])];
        options.extend(
            (0..2).filter(|&side| can_negate[side]).map(|side| terms.and([holds[1 - side], !holds[side]])),
        );
        (terms.or(options), can_negate == [true, true])
    }

    /// An assignment that meets the condition and all that is required, or None if there is surely none.
    fn search(&self, condition: Lit, settings: Settings) -> Outcome<Option<Vec<Value>>> {
        self.find(condition, settings.request(), settings.limits)
    }

    fn find(&self, condition: Lit, request: Request, limits: Limits) -> Outcome<Option<Vec<Value>>> {
        let terms = &self.machine.terms;
        let mut flattener = Flattener::new(terms);
        flattener.require(condition);
        self.decisions.iter().for_each(|it| _ = flattener.decision(it));
        let (flat, mapping) = flattener.finish(limits)?;
        match solve::find_one(&flat, request) {
            Ok(solution) => {
                Ok(Some(self.decisions.iter().map(|it| mapping.resolve(terms, it, &solution)).collect()))
            }
            Err(outcome) => is_complete(outcome).map(|()| None),
        }
    }
}

fn conjuncts(terms: &Terms, mut pending: Vec<Lit>) -> FxHashSet<Lit> {
    let mut found = FxHashSet::default();
    while let Some(lit) = pending.pop() {
        match (terms.truth(lit), terms.condition(lit)) {
            (Some(true), _) => {}
            (None, Condition::And(parts)) if lit.is_positive() => pending.extend(parts),
            (truth, _) => _ = found.insert(truth.map_or(lit, Lit::from)),
        }
    }
    found
}

fn calls_library(model: &Model, is_meant: impl Fn(&str) -> bool) -> bool {
    model
        .ast
        .expr_ids()
        .any(|it| matches!(model.typing.target(it), Target::Library(callee) if is_meant(callee.name())))
}
