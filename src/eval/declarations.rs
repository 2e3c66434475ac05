//! The value of a declaration: its definition, what is given for it, or a new variable.

use std::hash::BuildHasher;
use std::rc::Rc;

use rustc_hash::FxBuildHasher;

use super::json_data::laid_out;
use super::machine::{Machine, Unit};
use super::shapes::{Shape, element_count};
use super::stop::{Outcome, Reason, Stop, error, unsupported};
use super::value::Value;
use crate::int_set::IntSet;
use crate::source::has_extension;
use crate::syntax::{DeclId, DeclKind, deeper};
use crate::terms::{Lit, Sum};
use crate::typing::Type;

/// A named sum of more terms than this gets a variable, so that its uses share it.
const LONGEST_INLINED_SUM: usize = 3;

impl Machine<'_> {
    /// The value of a top-level declaration of the model.
    pub fn global(&mut self, decl: DeclId) -> Outcome<Value> {
        if let Some(value) = &self.values[decl.index()] {
            return Ok(value.clone());
        }
        if let Some(stop) = self.failed_declarations.as_ref().and_then(|failed| failed.get(&decl)) {
            return Err(stop.clone());
        }
        let model = self.model;
        let name = model.ast[decl].name;
        if self.open_globals.contains(&decl) {
            return error(format!("`{name}` is defined in terms of itself"));
        }
        self.open_globals.insert(decl);
        // With draws of its own, a declaration leaves the same ones to the rest whether it is evaluated or known.
        let own_draws = fastrand::Rng::with_seed(FxBuildHasher.hash_one(name) ^ self.seed);
        let other_draws = self.invented.is_none().then(|| std::mem::replace(&mut self.random, own_draws));
        let outcome = self.scoped(|machine| {
            machine.unit = Unit::of(model);
            machine.at_root(|it| match model.ast[decl].kind {
                DeclKind::Enum => Ok(Value::Set(IntSet::range(1, it.layout(name)?.size))),
                _ if it.deferred.is_some()
                    && (model.typing.of_decl(decl).has_var() || it.given.contains_key(&decl)) =>
                {
                    it.deferred_declaration(decl)
                }
                _ => deeper(|| it.declaration(decl)),
            })
        });
        other_draws.into_iter().for_each(|it| self.random = it);
        self.open_globals.remove(&decl);
        let value = outcome.map_err(|stop| {
            let is_decision = model.typing.of_decl(decl).has_var() || self.given.contains_key(&decl);
            // Wherever it was first needed, a decision with no value leaves the model no solution.
            self.terms.has_failed |= is_decision && stop.is_undefined();
            let stop = if is_decision { stop } else { stop.hardened() }.in_declaration(decl);
            self.failed_declarations.iter_mut().for_each(|failed| _ = failed.insert(decl, stop.clone()));
            stop
        })?;
        self.values[decl.index()] = Some(value.clone());
        Ok(value)
    }

    fn deferred_declaration(&mut self, decl: DeclId) -> Outcome<Value> {
        let (holds, value) = self.isolated(|it| deeper(|| it.declaration(decl)))?;
        self.deferred.iter_mut().for_each(|all| all.push(holds));
        value
            .or_else(|| self.given.get(&decl).cloned())
            .map_or_else(|| unsupported("comparing a decision that is never defined"), Ok)
    }

    pub(super) fn declaration(&mut self, decl: DeclId) -> Outcome<Value> {
        let span = self.unit.ast[decl].name_span;
        self.declared_value(decl).map_err(|stop| stop.at(span))
    }

    fn declared_value(&mut self, decl: DeclId) -> Outcome<Value> {
        let (ast, typing) = (self.unit.ast, self.unit.typing);
        let (written, ty) = (&ast[decl], typing.of_decl(decl));
        let shape = written.ty.map_or(Ok(Shape::Any), |it| self.shape(it))?;
        let given = if written.kind == DeclKind::Global { self.given.get(&decl).cloned() } else { None };
        let given = given.map(|it| self.occurring(it, ty)).transpose()?;
        let value = match typing.value(decl) {
            Some(definition) => {
                let element = match &shape {
                    Shape::Array { elements, .. } if ty.has_var() => {
                        elements.first().filter(|_| elements.len() == 1)
                    }
                    _ => None,
                };
                let outer = std::mem::replace(
                    &mut self.anonymous,
                    element.map(|it| (it.clone(), ty.element().clone())),
                );
                let (value, file) = (self.eval(definition), ast[definition].span.file);
                self.anonymous = outer;
                let value = value?;
                let is_json = !ast[definition].span.in_library()
                    && has_extension(self.model.sources.file(file).path(), "json");
                let value = if is_json { laid_out(&value, &shape) } else { value };
                let value = if ty.has_var() { self.named(value)? } else { value };
                if let Some(given) = &given {
                    let agrees = self.equal(given, &value)?;
                    self.demand(agrees, "this differs from its definition")?;
                }
                given.filter(|_| self.declared_domains.is_none() || ty.has_float()).unwrap_or(value)
            }
            None if let Some(given) =
                given.as_ref().filter(|_| self.declared_domains.is_some() && !ty.has_float()) =>
            {
                let variable = self.fresh(&shape, ty)?;
                let is_pinned = self.equal(&variable, given)?;
                return self.demand(is_pinned, "this value is outside its domain").map(|()| variable);
            }
            None if let Some(given) = given => given,
            None if ty.kind == Type::ANN.kind => Value::Annotation(Rc::new((written.name, Vec::new()))),
            None if ty.has_var() => {
                self.note_free_variable(decl)?;
                return self.fresh(&shape, ty);
            }
            None if self.invented.is_some() && !written.span.in_library() => {
                let value = self.invent(&shape, ty, false)?;
                self.invented.iter_mut().for_each(|all| all.push((decl, value.clone())));
                value
            }
            None if ty.opt => Value::Absent,
            None => match &shape {
                Shape::Array { dimensions, .. }
                    if let Some(known) = dimensions.iter().copied().collect::<Option<Vec<_>>>()
                        && element_count(&known).is_ok_and(|it| it == 0) =>
                {
                    Value::array(known, Vec::new())
                }
                _ => return Err(Stop::new(Reason::MissingData, format!("`{}` has no value", written.name))),
            },
        };
        if written.kind != DeclKind::Global {
            return self.conform(value, &shape, written.name.as_str());
        }
        self.conform(value.clone(), &shape, written.name.as_str())
            .map_err(|stop| self.explained(stop, decl, &value, &shape))
    }

    fn note_free_variable(&mut self, decl: DeclId) -> Outcome<()> {
        let witnessed =
            if self.is_root { Lit::TRUE } else { self.terms.witnessed(self.unit.ast[decl].name_span) };
        self.demand(witnessed, "")
    }

    fn named(&mut self, value: Value) -> Outcome<Value> {
        match &value {
            Value::VarInt(sum) if sum.terms.len() > LONGEST_INLINED_SUM => {
                let (var, constant) = self.terms.shifted_variable(Sum::clone(sum))?;
                Ok(Sum { constant, ..var.into() }.into())
            }
            Value::Array(array)
                if array
                    .elements
                    .iter()
                    .any(|it| matches!(it, Value::VarInt(sum) if sum.terms.len() > LONGEST_INLINED_SUM)) =>
            {
                array.map(|element| self.named(element.clone()))
            }
            _ => Ok(value),
        }
    }
}
