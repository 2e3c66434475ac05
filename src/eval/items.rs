//! A model's items: its data, its constraints, its objective and its output.

use super::machine::Machine;
use super::sections::DEFAULT_SECTION;
use super::show::Style;
use super::stop::{Outcome, Reason, Stop, unsupported};
use super::value::Value;
use crate::finding::Finding;
use crate::model::Model;
use crate::source::Span;
use crate::syntax::{BinaryOp, DeclId, DeclKind, ExprId, Goal, ItemKind};
use crate::terms::Lit;
use crate::typing::{Target, Type};

/// Whether MiniZinc refuses a model that leaves this top-level declaration without a value.
pub fn is_required(model: &Model, decl: DeclId) -> bool {
    let ty = model.typing.of_decl(decl);
    model.ast[decl].kind != DeclKind::Alias && !ty.has_var() && !ty.opt && ty.kind != Type::ANN.kind
}

/// One error for each parameter that has no value.
pub fn missing_data(model: &Model) -> Vec<Finding> {
    let ast = &model.ast;
    let is_missing = |&decl: &DeclId| model.typing.value(decl).is_none() && is_required(model, decl);
    let finding = |decl: DeclId| {
        Finding::error("evaluation", ast[decl].name_span, format!("`{}` has no value", ast[decl].name))
            .help("give it one in a data file, or with `-D`")
    };
    ast.top_level_decls().filter(is_missing).map(finding).collect()
}

/// What is `output_only` waits until there is a solution.
fn needed_declarations(model: &Model) -> impl Iterator<Item = DeclId> {
    let ast = &model.ast;
    ast.top_level_decls().filter(|&it| {
        ast[it].kind != DeclKind::Alias && ast.find_annotation(&ast[it].annotations, "output_only").is_none()
    })
}

impl Machine<'_> {
    /// Evaluates every declaration, and requires every constraint.
    pub fn require_all(&mut self) -> Outcome<()> {
        let ast = &self.model.ast;
        for decl in needed_declarations(self.model) {
            self.noting_failure(ast[decl].span, |it| it.declare(decl).map(drop))?;
        }
        self.require(&ast.constraints().collect::<Vec<_>>())
    }

    pub fn require(&mut self, constraints: &[ExprId]) -> Outcome<()> {
        let ast = &self.model.ast;
        constraints.iter().try_for_each(|&it| self.noting_failure(ast[it].span, |machine| machine.assert(it)))
    }

    /// Once there can be no solution, nothing more is evaluated.
    fn noting_failure(&mut self, item: Span, work: impl FnOnce(&mut Self) -> Outcome<()>) -> Outcome<()> {
        if self.terms.has_failed {
            return Ok(());
        }
        self.printed.place = Some(item);
        let before = self.meter.megabytes;
        let outcome = work(self);
        let growth = self.meter.megabytes.saturating_sub(before);
        if self.largest_item.is_none_or(|(most, _)| growth >= most) {
            self.largest_item = Some((growth, item));
        }
        match outcome.map_err(|stop| self.blame_growth(stop)) {
            Err(stop) if stop.is_undefined() => {
                (self.terms.has_failed, self.first_failure) = (true, Some(stop))
            }
            other => other?,
        }
        self.failed_at = self.terms.has_failed.then_some(item);
        Ok(())
    }

    /// The item at hand when the memory runs out may be a small one after the culprit.
    pub fn blame_growth(&self, stop: Stop) -> Stop {
        match self.largest_item {
            Some((megabytes, item)) if stop.reason() == Reason::OutOfMemory => {
                let message = format!("{}; this item grew the most, by {megabytes} MB", stop.message());
                Stop::new(Reason::OutOfMemory, message).at(item)
            }
            _ => stop,
        }
    }

    pub fn declare(&mut self, decl: DeclId) -> Outcome<Value> {
        self.global(decl).and_then(|value| self.apply_annotations(decl).map(|()| value))
    }

    pub fn declare_parameters(&mut self) -> Outcome<()> {
        let model = self.model;
        needed_declarations(model)
            .filter(|&it| !model.typing.of_decl(it).has_var())
            .try_for_each(|it| self.global(it).map(drop))
    }

    /// Requires nothing, but gives the conditions of these constraints and of each declaration that has
    /// no value yet, and the objective if it is wanted.
    pub fn conditions(
        &mut self,
        constraints: &[ExprId],
        wants_objective: bool,
    ) -> Outcome<(Vec<Lit>, Option<Value>)> {
        let ast = &self.model.ast;
        self.deferred = Some(Vec::new());
        let mut conditions = Vec::new();
        let open: Vec<DeclId> =
            needed_declarations(self.model).filter(|it| self.values[it.index()].is_none()).collect();
        for decl in open {
            self.global(decl)?;
            if ast[decl].annotations.iter().any(
                |&it| matches!(self.model.typing.target(it), Target::Function(it) if ast[it].body.is_some()),
            ) {
                return unsupported("comparing through an annotation that has a body");
            }
        }
        for &constraint in constraints {
            conditions.push(self.condition(constraint)?);
        }
        let (is_defined, objective) =
            if wants_objective { self.isolated(Self::objective)? } else { (Lit::TRUE, None) };
        conditions.extend(self.deferred.take().into_iter().flatten().chain([is_defined]));
        Ok((conditions, objective.flatten()))
    }

    /// Evaluates the domains and index sets of a top-level declaration, and makes no variable.
    pub fn check_type(&mut self, decl: DeclId) -> Outcome<()> {
        self.model.ast[decl].ty.map_or(Ok(()), |ty| self.shape(ty).map(drop))
    }

    /// Evaluates an expression of the model, outside any function.
    pub fn value_of(&mut self, expr: ExprId) -> Outcome<Value> {
        self.eval(expr)
    }

    /// An absent objective is worse than any value.
    pub fn objective(&mut self) -> Outcome<Option<Value>> {
        let goal = self.model.ast.goal();
        let Some(objective) = goal.objective() else { return Ok(None) };
        let value = self.eval(objective)?;
        let (occurs, inner) = value.parts();
        if occurs == Lit::TRUE {
            return Ok(Some(if inner.is_boolean() { self.sum(inner)?.into() } else { inner.clone() }));
        }
        let (low, high) =
            if *inner == Value::Absent { (Value::Int(0), Value::Int(0)) } else { self.bounds(inner)? };
        let worst = match goal {
            Goal::Maximize(_) => self.arithmetic(BinaryOp::Sub, low, &Value::Int(1))?,
            _ => self.arithmetic(BinaryOp::Add, high, &Value::Int(1))?,
        };
        self.or_value(&value, &worst).map(Some)
    }

    /// Whether a constraint has written text for the solution, as an output item would.
    pub fn has_printed_text(&self) -> bool {
        self.printed.has_text()
    }

    /// What the output items print, by section. All decisions must be given.
    pub fn output(&mut self) -> Outcome<String> {
        let model = self.model;
        for item in &model.ast.items {
            let ItemKind::Output { section, value: expr } = item.kind else { continue };
            self.printed.place = Some(item.span);
            let section = section.map(|it| self.eval(it)).transpose()?;
            let (value, ty) = (self.eval(expr).map_err(|stop| stop.hardened())?, model.typing.of(expr));
            if let Some(Value::Annotation(json_section)) = &section {
                let (name, json) =
                    (json_section.1.first().map_or(Ok(""), Value::text)?, self.json(&value, ty)?);
                self.printed.push_json(name, json);
                continue;
            }
            let text = match &value {
                Value::Annotation(_) => continue,
                Value::String(text) => text.to_string(),
                Value::Array(array) if array.elements.iter().all(|it| matches!(it, Value::String(_))) => {
                    array.elements.iter().map(Value::text).collect::<Outcome<_>>()?
                }
                _ => self.show(&value, ty, Style::Plain)?,
            };
            self.printed.push_text(section.as_ref().map_or(Ok(DEFAULT_SECTION), Value::text)?, text);
        }
        Ok(self.printed.take(&model.ast))
    }
}
