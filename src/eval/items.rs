//! A model's items: its data, its constraints, its objective and its output.

use super::machine::Machine;
use super::show::Style;
use super::stop::Outcome;
use super::value::Value;
use crate::finding::Finding;
use crate::model::Model;
use crate::syntax::{BinaryOp, DeclId, DeclKind, ExprId, Goal, ItemKind};
use crate::terms::Lit;

/// A piece of output.
pub struct Section {
    pub name: String,
    pub text: String,
}

/// One error for each parameter that has no value.
pub fn missing_data(model: &Model) -> Vec<Finding> {
    let (ast, typing) = (&model.ast, &model.typing);
    let is_missing = |&decl: &DeclId| {
        let ty = typing.of_decl(decl);
        typing.value(decl).is_none() && ast[decl].kind != DeclKind::Alias && !ty.has_var() && !ty.opt
    };
    let finding = |decl: DeclId| {
        Finding::error("evaluation", ast[decl].name_span, format!("`{}` has no value", ast[decl].name))
            .help("give it one in a data file, or with `-D`")
    };
    ast.top_level_decls().filter(is_missing).map(finding).collect()
}

impl Machine<'_> {
    /// Evaluates every declaration, and requires every constraint.
    pub fn require_all(&mut self) -> Outcome<()> {
        let ast = &self.model.ast;
        let outcome = self.declare_all().and_then(|()| {
            ast.constraints().try_for_each(|constraint| {
                if self.terms.has_failed { Ok(()) } else { self.assert(constraint) }
            })
        });
        match outcome {
            Err(stop) if stop.is_undefined() => {
                (self.terms.has_failed, self.first_failure) = (true, Some(stop));
                Ok(())
            }
            other => other,
        }
    }

    pub fn declare_all(&mut self) -> Outcome<()> {
        let ast = &self.model.ast;
        let is_needed = |&it: &DeclId| {
            ast[it].kind != DeclKind::Alias
                && ast.find_annotation(&ast[it].annotations, "output_only").is_none()
        };
        ast.top_level_decls()
            .filter(is_needed)
            .try_for_each(|decl| self.global(decl).and_then(|_| self.apply_annotations(decl)))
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

    /// What the output items print, in order. All decisions must be given.
    pub fn output(&mut self) -> Outcome<Vec<Section>> {
        let model = self.model;
        for item in &model.ast.items {
            let ItemKind::Output { section, value: expr } = item.kind else { continue };
            let (name, is_json) = match section.map(|it| self.eval(it)).transpose()? {
                Some(Value::String(name)) => (name.to_string(), name.ends_with("_json")),
                Some(Value::Annotation(it)) => {
                    (it.1.first().map_or(Ok(it.0.as_str()), Value::text)?.to_owned(), true)
                }
                _ => ("default".to_owned(), false),
            };
            let (value, ty) = (self.eval(expr).map_err(|stop| stop.hardened())?, model.typing.of(expr));
            let text = match &value {
                _ if is_json => self.json(&value, ty)? + "\n",
                Value::Annotation(_) => continue,
                Value::String(text) => text.to_string(),
                Value::Array(array) if array.elements.iter().all(|it| matches!(it, Value::String(_))) => {
                    array.elements.iter().map(Value::text).collect::<Outcome<_>>()?
                }
                _ => self.show(&value, ty, Style::Plain)?,
            };
            self.printed.push(Section { name, text });
        }
        Ok(std::mem::take(&mut self.printed))
    }
}
