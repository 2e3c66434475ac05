//! The value of each kind of expression.

use std::rc::Rc;

use super::machine::Machine;
use super::shortcut::DEPTH;
use super::show::Style;
use super::stop::{Outcome, error, undefined, unsupported};
use super::value::{Value, size};
use crate::int_set::INFINITY;
use crate::syntax::{ArrayLiteral, DeclKind, ExprId, ExprKind, Field, If, LetItem, Numbers, Symbol, deeper};
use crate::terms::Lit;
use crate::typing::{Kind, Scalar, Target};

impl Machine<'_> {
    pub(super) fn eval(&mut self, expr: ExprId) -> Outcome<Value> {
        let (ast, ty) = (self.unit.ast, self.unit.typing.of(expr));
        if !self.unit.is_model() || self.model.units.factors.is_empty() {
            match ast[expr].kind {
                ExprKind::Int(value) => return Ok(Value::Int(value)),
                ExprKind::Name(_) | ExprKind::Access { .. } => {
                    if let Some(value) = self.stored(expr, DEPTH) {
                        return Ok(value.clone());
                    }
                }
                ExprKind::Binary(..) | ExprKind::Unary(..) if !ty.var || self.has_solution => {
                    if let Some(number) = self.fixed_number(expr, DEPTH) {
                        return Ok(if ty.is_bool() { Value::Bool(number == 1) } else { Value::Int(number) });
                    }
                }
                _ => {}
            }
        }
        self.eval_in_full(expr)
    }

    #[inline(never)]
    fn eval_in_full(&mut self, expr: ExprId) -> Outcome<Value> {
        let outcome = match self.unit.ast[expr].kind {
            ExprKind::Name(name) => self.name(expr, name),
            _ if self.unit.typing.of(expr).is_bool() => deeper(|| self.boolean(expr)),
            ExprKind::Binary(..) | ExprKind::Call(_) | ExprKind::Interpolation(_) => {
                deeper(|| self.compound(expr)).and_then(|value| self.paid_for(value))
            }
            _ => deeper(|| self.compound(expr)),
        };
        self.finish(expr, outcome)
    }

    /// Converts the value to the unit that its place asks for, or says where the evaluation stopped.
    #[inline]
    fn finish(&mut self, expr: ExprId, outcome: Outcome<Value>) -> Outcome<Value> {
        let factors = &self.model.units.factors;
        match outcome {
            Ok(value) if factors.is_empty() || !self.unit.is_model() => return Ok(value),
            Ok(value) if let Some(factor) = factors.get(&expr) => {
                let factor = (*factor.numer(), *factor.denom());
                match self.model.units.ranges.contains(&expr) {
                    true => self.scaled_range(&value, factor),
                    false => self.scaled(&value, factor),
                }
            }
            other => other,
        }
        .map_err(|stop| stop.at(self.unit.ast[expr].span))
    }

    pub(super) fn eval_all(&mut self, exprs: &[ExprId]) -> Outcome<Vec<Value>> {
        let mut values = Vec::with_capacity(exprs.len());
        for &expr in exprs {
            values.push(self.eval(expr)?);
        }
        Ok(values)
    }

    /// A Boolean is never undefined: it is false then.
    fn boolean(&mut self, expr: ExprId) -> Outcome<Value> {
        match self.isolated(|it| it.compound(expr))? {
            (Lit::TRUE, Some(value)) => Ok(value),
            (_, None) => Ok(Value::Bool(false)),
            (is_defined, Some(value)) => {
                let (occurs, holds) = (value.parts().0, value.parts().1.lit().unwrap_or(Lit::TRUE));
                let holds = self.terms.and([is_defined, holds]);
                Ok(Value::optional(self.terms.implies(is_defined, occurs), holds.into()))
            }
        }
    }

    /// A condition that is settled by now counts as fixed.
    pub(super) fn condition(&mut self, expr: ExprId) -> Outcome<Lit> {
        let lit = self.eval(expr)?.lit()?;
        Ok(self.terms.truth(lit).map_or(lit, Lit::from))
    }

    fn name(&mut self, expr: ExprId, name: Symbol) -> Outcome<Value> {
        match self.unit.typing.target(expr) {
            Target::Decl(decl) => match &self.values[self.unit.base + decl.index()] {
                Some(value) => Ok(value.clone()),
                None if matches!(self.unit.ast[decl].kind, DeclKind::Global | DeclKind::Enum) => {
                    self.global(decl)
                }
                None => error(format!("`{name}` has no value here")),
            },
            Target::EnumCase { enumeration, case } => self.enum_member(enumeration, case),
            Target::Nothing => unsupported(format!("`{name}` here")),
            _ => Ok(Value::Annotation(Rc::new((name, Vec::new())))),
        }
    }

    /// The commonest kinds stand apart, so that they do not pay for the others' stack frame.
    #[inline]
    pub(super) fn compound(&mut self, expr: ExprId) -> Outcome<Value> {
        match &self.unit.ast[expr].kind {
            &ExprKind::Binary(op, left, right) => self.binary(expr, op, left, right),
            ExprKind::Access { array, indices } => self.access(*array, indices),
            ExprKind::Call(call) => self.call(expr, call),
            _ => self.other_compound(expr),
        }
    }

    #[inline(never)]
    fn other_compound(&mut self, expr: ExprId) -> Outcome<Value> {
        let (ast, typing) = (self.unit.ast, self.unit.typing);
        Ok(match &ast[expr].kind {
            ExprKind::Binary(..) | ExprKind::Access { .. } | ExprKind::Call(_) => return self.compound(expr),
            ExprKind::Comprehension(comprehension) => return self.comprehension(expr, comprehension),
            ExprKind::If(conditional) => return self.conditional(expr, conditional),
            &ExprKind::Unary(op, operand) => return self.unary(expr, op, operand),
            &ExprKind::Name(name) => return self.name(expr, name),
            ExprKind::Let { items, body } => {
                return self.scoped(|it| it.let_items(items).and_then(|()| it.compound_at(*body)));
            }
            ExprKind::Array(literal) => return self.array_literal(expr, literal),
            &ExprKind::OpenRange { op, low, high } => {
                return self
                    .ends_of(&self.actual_type(expr))
                    .and_then(|ends| self.open_range(op, low, high, ends));
            }
            &ExprKind::Field { of, field } => return self.field(of, field),
            &ExprKind::Bool(value) => Value::Bool(value),
            &ExprKind::Int(value) => Value::Int(value),
            &ExprKind::Float(value) => Value::Float(value),
            ExprKind::String(text) => Value::String(text.as_ref().into()),
            ExprKind::Infinity => Value::Int(INFINITY),
            ExprKind::Absent => Value::Absent,
            ExprKind::Interpolation(parts) => {
                let mut text = String::new();
                for (at, &part) in parts.iter().enumerate() {
                    let value = self.eval(part)?;
                    match &value {
                        // Texts and shown values alternate.
                        Value::String(piece) if at % 2 == 0 => text.push_str(piece),
                        _ => text.push_str(&self.show(&value, &self.actual_type(part), Style::Plain)?),
                    }
                }
                text.into()
            }
            ExprKind::Set(members) => {
                return self
                    .eval_all(members)
                    .and_then(|members| self.typed_set_of(&members, typing.of(expr)));
            }
            ExprKind::IntSet(set) => Value::Set(set.as_ref().clone()),
            ExprKind::Table(table) => {
                let elements = match &table.numbers {
                    Numbers::Ints(numbers) => numbers.iter().copied().map(Value::Int).collect(),
                    Numbers::Floats(numbers) => numbers.iter().copied().map(Value::Float).collect(),
                };
                Value::array(table.shape.iter().map(|&length| (1, length as i64)).collect(), elements)
            }
            ExprKind::Tuple(fields) => Value::Fields(self.eval_all(fields)?.into()),
            ExprKind::Record(fields) => {
                let mut sorted = fields.to_vec();
                sorted.sort_by_key(|field| field.name);
                Value::Fields(sorted.iter().map(|field| self.eval(field.value)).collect::<Outcome<_>>()?)
            }
            ExprKind::Anonymous | ExprKind::Error | ExprKind::Blank => {
                return unsupported("`_` outside an array");
            }
        })
    }

    /// Evaluates within the Boolean at hand, even if the expression is one itself.
    pub(super) fn compound_at(&mut self, expr: ExprId) -> Outcome<Value> {
        let outcome = deeper(|| self.compound(expr));
        self.finish(expr, outcome)
    }

    pub(super) fn let_items(&mut self, items: &[LetItem]) -> Outcome<()> {
        for &item in items {
            match item {
                LetItem::Decl(decl) => {
                    let value = self.declaration(decl)?;
                    let (ast, is_own) = (self.unit.ast, self.unit.is_model());
                    if is_own
                        && !self.has_solution
                        && ast.find_annotation(&ast[decl].annotations, "output").is_some()
                    {
                        self.local_outputs.push((decl, value.clone()));
                    }
                    self.bind(decl, value);
                    self.apply_annotations(decl)?;
                }
                // A fixed one that fails leaves the `let` undefined, which for a parameter is an error.
                LetItem::Constraint(constraint) if self.is_root && self.unit.typing.of(constraint).var => {
                    self.assert(constraint)?
                }
                LetItem::Constraint(constraint) => {
                    let holds = self.condition(constraint)?;
                    self.demand(holds, "this local constraint is false")
                        .map_err(|stop| stop.at(self.unit.ast[constraint].span))?;
                }
            }
        }
        Ok(())
    }

    fn conditional(&mut self, expr: ExprId, conditional: &If) -> Outcome<Value> {
        let missing = |it: &Self| match it.unit.typing.of(expr).kind {
            Kind::Scalar(Scalar::Bool) => Value::Bool(true),
            Kind::Scalar(Scalar::String) => String::new().into(),
            Kind::Scalar(_) => Value::Annotation(Rc::new((Symbol::new("empty_annotation"), Vec::new()))),
            _ => Value::list(Vec::new()),
        };
        let (mut undecided, mut is_reached) = (Vec::new(), Lit::TRUE);
        let mut last = conditional.otherwise;
        for &(test, then) in &conditional.branches {
            match self.condition(test)? {
                Lit::FALSE => {}
                Lit::TRUE => {
                    last = Some(then);
                    break;
                }
                test => {
                    let is_taken = self.terms.and([is_reached, test]);
                    undecided.extend(self.guarded(is_taken, |it| it.eval(then))?.map(|value| (test, value)));
                    is_reached = self.terms.and([is_reached, !test]);
                }
            }
        }
        let last = self.guarded(is_reached, |it| match last {
            Some(last) => it.eval(last),
            None => Ok(missing(it)),
        })?;
        // A branch that is never defined is never taken, so any other value may stand for it.
        let Some(mut value) = last.or_else(|| undecided.pop().map(|it| it.1)) else {
            return undefined("every branch is undefined");
        };
        for (test, then) in undecided.into_iter().rev() {
            value = self.choose(test, &then, &value)?;
        }
        Ok(value)
    }

    fn array_literal(&mut self, expr: ExprId, literal: &ArrayLiteral) -> Outcome<Value> {
        let (ast, element) = (self.unit.ast, self.unit.typing.of(expr).element());
        let mut elements = Vec::with_capacity(literal.elements.len());
        for &it in &literal.elements {
            elements.push(if matches!(ast[it].kind, ExprKind::Anonymous) {
                self.anonymous(element)?
            } else {
                self.eval(it)?
            });
        }
        let indices: Vec<Vec<Value>> =
            literal.indices.iter().map(|it| self.eval_all(it)).collect::<Outcome<_>>()?;
        match (&indices[..], &literal.shape[..]) {
            ([all], [] | [_]) if all.len() == elements.len() => {
                indexed(all.iter().cloned().zip(elements).collect())
            }
            _ => {
                let dimension = |(at, &length): (usize, &usize)| {
                    let written = indices.get(at).map_or(&[][..], Vec::as_slice);
                    let first = written.first().map_or(Ok(1), Value::int)?;
                    let Some(last) = first.checked_add(length as i64 - 1) else {
                        return error("these indices overflow 64-bit integers");
                    };
                    let in_order = written
                        .iter()
                        .zip(first..=last)
                        .all(|(index, wanted)| index.int().is_ok_and(|it| it == wanted));
                    if in_order { Ok((first, last)) } else { error("these indices do not follow each other") }
                };
                Ok(Value::array(
                    literal.shape.iter().enumerate().map(dimension).collect::<Outcome<_>>()?,
                    elements,
                ))
            }
        }
    }

    fn field(&mut self, of: ExprId, field: Field) -> Outcome<Value> {
        let position = match (field, &self.unit.typing.of(of).element().kind) {
            (Field::Position(position), _) => Some(position - 1),
            (Field::Name(name), Kind::Record(fields)) => fields.iter().position(|it| it.0 == name),
            _ => None,
        };
        let pick = |owner: &Value| match (owner, position) {
            (Value::Absent, _) => Ok(Value::Absent),
            (_, Some(position)) if let Some(value) = owner.fields()?.get(position) => Ok(value.clone()),
            _ => unsupported("this field of a generic value"),
        };
        match &self.eval(of)? {
            Value::Array(array) => array.map(pick),
            owner => pick(owner),
        }
    }
}

/// An array from its elements, each with its index or its tuple of indices, in any order.
pub(super) fn indexed(entries: Vec<(Value, Value)>) -> Outcome<Value> {
    let coordinates = |index: &Value| match index {
        Value::Fields(parts) => parts.iter().map(Value::int).collect::<Outcome<Vec<i64>>>(),
        single => Ok(vec![single.int()?]),
    };
    let mut entries: Vec<(Vec<i64>, Value)> =
        entries.into_iter().map(|it| Ok((coordinates(&it.0)?, it.1))).collect::<Outcome<_>>()?;
    entries.sort_by(|a, b| a.0.cmp(&b.0));
    let Some(rank) = entries.first().map(|it| it.0.len()) else { return Ok(Value::list(Vec::new())) };
    let extent = |at: usize| {
        entries.iter().fold((i64::MAX, i64::MIN), |(low, high), it| (low.min(it.0[at]), high.max(it.0[at])))
    };
    let dimensions: Vec<(i64, i64)> = (0..rank).map(extent).collect();
    let count = dimensions.iter().fold(1, |count: usize, &it| count.saturating_mul(size(it)));
    if count != entries.len() || entries.windows(2).any(|pair| pair[0].0 == pair[1].0) {
        return error("these indices leave a gap, or give an element twice");
    }
    Ok(Value::array(dimensions, entries.into_iter().map(|it| it.1).collect()))
}
