//! The features of unit types and option types that a model uses, or shows signs that it could.
//! `docs/audits.md` lists the signs.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::Archive;
use crate::facts::Facts;
use crate::infer::Place;
use crate::library::{Declaration, Visibility};
use crate::source::Span;
use crate::syntax::{Ast, BinaryOp, DeclId, DeclKind, ExprId, ExprKind, TypeKind, UnitKind};
use crate::typing::{Kind, Scalar};

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Feature {
    Units,
    Count,
    Fine,
    Coord,
    Global,
    Opt,
    HiddenOpt,
    OptGlobal,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Usage {
    Uses,
    CouldUse,
}

/// With the first place that shows it.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Evidence {
    pub usage: Usage,
    pub file: String,
    pub line: u32,
}

pub type Features = BTreeMap<Feature, Evidence>;

pub fn of(facts: &Facts, archive: &Archive) -> Features {
    let mut survey = Survey { facts, signs: BTreeMap::new() };
    survey.written_types();
    survey.inferred_units();
    facts.library_calls().for_each(|call| survey.library_call(call));
    facts.binaries().for_each(|(whole, op, left, right)| survey.binary(whole, op, [left, right]));
    for expr in facts.ast.expr_ids().filter(|&it| facts.typing.filter_of(facts.ast, it).is_some()) {
        survey.note(Feature::HiddenOpt, Usage::Uses, facts.ast[expr].span);
    }
    let evidence = |(feature, (usage, span)): (Feature, (Usage, Span))| {
        let file = facts.model.sources.file(span.file);
        let line = file.position(span.start as usize).line;
        (feature, Evidence { usage, file: archive.name_of(file.path()), line })
    };
    survey.signs.into_iter().map(evidence).collect()
}

struct Survey<'a, 'm> {
    facts: &'a Facts<'m>,
    signs: BTreeMap<Feature, (Usage, Span)>,
}

impl Survey<'_, '_> {
    fn note(&mut self, feature: Feature, usage: Usage, span: Span) {
        if span.in_library() {
            return;
        }
        self.signs.entry(feature).and_modify(|it| *it = (*it).min((usage, span))).or_insert((usage, span));
        match feature {
            Feature::Fine => self.note(Feature::Count, usage, span),
            Feature::Count | Feature::Coord | Feature::Global => self.note(Feature::Units, usage, span),
            Feature::OptGlobal if usage == Usage::CouldUse => self.note(Feature::Opt, usage, span),
            _ => {}
        }
    }

    fn written_types(&mut self) {
        let (ast, typing) = (self.facts.ast, self.facts.typing);
        ast.unit_marks().iter().for_each(|it| self.note(Feature::Units, Usage::Uses, it.span));
        let sets: Vec<_> =
            ast.top_level_decls().filter(|&it| typing.of_decl(it).is_set()).map(|it| ast[it].name).collect();
        for ty in ast.type_ids().map(|it| &ast[it]) {
            if ty.opt {
                self.note(Feature::Opt, Usage::Uses, ty.span);
            }
            if matches!(&ty.kind, TypeKind::Array { indices, .. } if indices.iter().any(|it| it.unit_name.is_some()))
            {
                self.note(Feature::Fine, Usage::Uses, ty.span);
            }
            for part in ty.unit.iter().flat_map(|tag| ast.unit_parts(tag.unit)) {
                match ast[part].kind {
                    UnitKind::Coordinate(_) => self.note(Feature::Coord, Usage::Uses, ty.span),
                    UnitKind::Name(name) if sets.contains(&name) => {
                        self.note(Feature::Count, Usage::Uses, ty.span)
                    }
                    _ => {}
                }
            }
        }
    }

    fn inferred_units(&mut self) {
        let facts = self.facts;
        for quantity in facts.inference().map(|it| it.summary(facts).quantities).unwrap_or_default() {
            let feature =
                if quantity.place == Some(Place::Coordinate) { Feature::Coord } else { Feature::Units };
            self.note(feature, Usage::CouldUse, facts.ast[quantity.decl].name_span);
        }
        for decl in facts.ast.top_level_decls().filter(|&it| facts.typing.of_decl(it).has_var()) {
            if facts.typing.value(decl).is_some_and(|it| self.is_tally(it)) {
                self.note(Feature::Count, Usage::CouldUse, facts.ast[decl].name_span);
            }
        }
    }

    fn library_call(&mut self, call: ExprId) {
        let facts = self.facts;
        let is_global = |it: &Declaration| !it.is_visible(&Visibility::default());
        let Some(callee) = facts.library_callee(call).filter(is_global) else { return };
        let (home, span) = (callee.ast(), facts.ast[call].span);
        let takes_points = (0..callee.function().parameters.len()).any(|at| callee.takes_coordinate(at));
        if callee.name().contains("different_except") {
            self.note(Feature::OptGlobal, Usage::CouldUse, span);
        }
        for (&parameter, argument) in
            callee.function().parameters.iter().zip(facts.typing.arguments(facts.ast, call))
        {
            let Some(argument) = argument else { continue };
            if facts.typing.of(argument).has_opt() {
                self.note(Feature::OptGlobal, Usage::Uses, span);
            } else if takes_points && self.is_switched(argument) {
                self.note(Feature::OptGlobal, Usage::CouldUse, span);
            }
            if has_unit(home, parameter) {
                let is_annotated = facts.base(argument).is_some_and(|it| has_unit(facts.ast, it));
                self.note(Feature::Global, if is_annotated { Usage::Uses } else { Usage::CouldUse }, span);
            }
        }
    }

    fn binary(&mut self, whole: ExprId, op: BinaryOp, [left, right]: [ExprId; 2]) {
        let span = self.facts.ast[whole].span;
        for (a, b) in [(left, right), (right, left)] {
            match op {
                BinaryOp::Mul if self.is_rate_times_amount(a, b) => {
                    self.note(Feature::Fine, Usage::CouldUse, span)
                }
                BinaryOp::Implies | BinaryOp::Or if self.guards_dummy(a, b) => {
                    self.note(Feature::Opt, Usage::CouldUse, span)
                }
                _ if op.is_comparison() && self.is_tally(a) && self.is_quantity(b) => {
                    self.note(Feature::Count, Usage::CouldUse, span);
                }
                _ => {}
            }
        }
    }

    /// A number of things that decisions choose: `card`, `count`, or a sum of truths.
    fn is_tally(&self, expr: ExprId) -> bool {
        let facts = self.facts;
        let is_truth = |it: ExprId| self.is_switch(facts.comprehension(it).map_or(it, |it| it.body));
        facts.typing.of(expr).var
            && facts.library_callee(expr).is_some_and(|callee| match callee.name() {
                "card" | "count" | "among" | "nvalue" => true,
                _ => facts.argument_of(expr, "sum").is_some_and(is_truth),
            })
    }

    /// A declared number, which could carry a unit.
    fn is_quantity(&self, expr: ExprId) -> bool {
        let is_declared = |it: DeclId| self.facts.ast[it].kind == DeclKind::Global;
        self.facts.base(expr).is_some_and(is_declared) && !self.is_switch(expr)
    }

    /// A decision that is true or false, or 0 or 1.
    fn is_switch(&self, expr: ExprId) -> bool {
        let Facts { ast, typing, .. } = *self.facts;
        let is_binary = |decl: DeclId| {
            let Some(domain) = &ast.domain_of(decl) else {
                return false;
            };
            matches!(self.facts.binary(*domain), Some((BinaryOp::Range, low, high)) if is_number(ast, low, 0) && is_number(ast, high, 1))
        };
        let ty = typing.of(expr).element();
        ty.var
            && (ty.is_bool()
                || self.facts.argument_of(expr, "bool2int").is_some()
                || self.facts.base(expr).is_some_and(is_binary))
    }

    /// Durations or demands that a decision turns off, as `[d[t] * runs[t] | ...]`.
    fn is_switched(&self, argument: ExprId) -> bool {
        let element = self.facts.comprehension(argument).map_or(argument, |it| it.body);
        self.facts.ast.operands(element, BinaryOp::Mul).into_iter().any(|it| self.is_switch(it))
    }

    /// As `weight[p] * chosen[p]`, where `chosen` says how many.
    fn is_rate_times_amount(&self, rate: ExprId, amount: ExprId) -> bool {
        let Facts { ast, typing, .. } = *self.facts;
        let generators = |access: ExprId| -> Vec<DeclId> {
            let ExprKind::Access { indices, .. } = &ast[access].kind else { return Vec::new() };
            indices
                .iter()
                .filter_map(|&it| typing.decl(it))
                .filter(|&it| ast[it].generator_source().is_some())
                .collect()
        };
        !typing.of(rate).var
            && typing.of(amount).var
            && typing.of(amount).kind == Kind::Scalar(Scalar::Int)
            && !self.is_switch(amount)
            && generators(rate).iter().any(|it| generators(amount).contains(it))
    }

    /// As `x[i] != 0 -> ... a[x[i]] ...`, where 0 stands for "none".
    fn guards_dummy(&self, guard: ExprId, guarded: ExprId) -> bool {
        let (facts, ast) = (self.facts, self.facts.ast);
        let Some((BinaryOp::Eq | BinaryOp::Ne | BinaryOp::Gt, value, zero)) = facts.binary(guard) else {
            return false;
        };
        let is_value = |&index: &ExprId| facts.source.text(index) == facts.source.text(value);
        let is_indexed = |it: ExprId| matches!(&ast[it].kind, ExprKind::Access { indices, .. } if indices.iter().any(is_value));
        // A generated chain of guards would otherwise cost its square.
        const NEARBY: usize = 256;
        is_number(ast, zero, 0)
            && facts.typing.of(value).var
            && ast.subtree(guarded).take(NEARBY).any(is_indexed)
    }
}

fn is_number(ast: &Ast, expr: ExprId, number: i64) -> bool {
    matches!(ast[expr].kind, ExprKind::Int(it) if it == number)
}

fn has_unit(ast: &Ast, decl: DeclId) -> bool {
    ast.unit_of(decl).is_some_and(|it| !matches!(ast[it.unit].kind, UnitKind::One))
}
