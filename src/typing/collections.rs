//! Set and array literals, and comprehensions.

use super::absence::HIDDEN_OPTION;
use super::checker::{Checker, MISMATCH};
use super::siblings::Siblings;
use super::{Kind, Scalar, Type};
use crate::finding::Finding;
use crate::syntax::{ArrayLiteral, Comprehension, ExprId, Generator};

impl Checker<'_> {
    pub fn set_literal(&mut self, members: &[ExprId], expr: ExprId) -> Type {
        let member = self.common_type(members, Siblings::Members);
        self.set_of(&member, expr)
    }

    fn set_of(&mut self, member: &Type, expr: ExprId) -> Type {
        match member.kind {
            Kind::Error => Type::ERROR,
            Kind::Scalar(Scalar::Float) if member.var => {
                self.needs_fixed(expr, "a set of floats must be fixed")
            }
            Kind::Scalar(Scalar::Bool) if member.var => Type::set(Scalar::Int).with_var(true),
            Kind::Scalar(scalar) if !matches!(scalar, Scalar::String | Scalar::Ann) => {
                Type::set(scalar).with_var(member.var)
            }
            _ => self.error(MISMATCH, self.ast[expr].span, format!("a set cannot hold `{member}`")),
        }
    }

    pub fn array_literal(&mut self, array: &ArrayLiteral) -> Type {
        let element = self.common_type(&array.elements, Siblings::Elements);
        let mut indices: Vec<Scalar> =
            array.indices.iter().flat_map(|written| self.indices(written)).collect();
        if indices.is_empty() {
            indices = vec![Scalar::Int; array.shape.len()];
        }
        Type::array(indices, element)
    }

    /// The index types that written indices give: one, or one for each field of a tuple.
    fn indices(&mut self, written: &[ExprId]) -> Vec<Scalar> {
        let common = self.common_type(written, Siblings::Indices);
        let parts =
            if let Kind::Tuple(fields) = &common.kind { fields.to_vec() } else { vec![common.clone()] };
        if let Some(&first) = written.first() {
            let wanted = if common.is_struct() {
                Type::par(Kind::Tuple(vec![Type::INT; parts.len()].into()))
            } else {
                Type::INT
            };
            self.out.types[first] = common;
            self.require(first, &wanted, "an index must be a fixed integer or enum");
        }
        parts
            .iter()
            .map(|part| part.as_scalar().filter(|it| it.is_discrete()).unwrap_or(Scalar::Int))
            .collect()
    }

    pub fn comprehension(&mut self, comprehension: &Comprehension, expr: ExprId) -> Type {
        let scope = self.scopes.open();
        for generator in &comprehension.generators {
            let member = self.generator_member(generator);
            generator.names.iter().for_each(|&name| self.declare_local(scope, name, member.clone()));
            generator.condition.into_iter().for_each(|it| _ = self.condition(it));
        }
        let filter = self.out.filter_of(self.ast, expr);
        let indices = comprehension.index.map_or(vec![Scalar::Int], |index| self.indices(&[index]));
        let body = self.expr(comprehension.body);
        self.scopes.close(scope);
        match filter {
            _ if comprehension.is_set && body.var && body.opt => {
                self.require(comprehension.body, &body.with_opt(false), "a set's member cannot be optional");
                Type::ERROR
            }
            None if comprehension.is_set => self.set_of(&body, expr),
            None => Type::array(indices, body),
            Some(_) if comprehension.is_set => self.set_of(&body.with_var(true), expr),
            Some(filter) => {
                let element = Type { opt: true, ..body.with_var(true) };
                if element.can_be_var() {
                    return Type::array(indices, element);
                }
                let message = format!(
                    "this comprehension is filtered by a decision variable, which makes its elements optional, but there is no optional variable of type `{body}`"
                );
                let help = match body.as_scalar() {
                    Some(Scalar::String) => "in output, wrap the decision variable in `fix`",
                    _ => "range over a fixed set, and move the test into the body, as an `if`",
                };
                let finding = Finding::error(HIDDEN_OPTION, self.ast[expr].span, message);
                self.report(
                    finding.label(self.ast[filter].span, "this depends on a decision variable").help(help),
                );
                Type::ERROR
            }
        }
    }

    fn generator_member(&mut self, generator: &Generator) -> Type {
        let source = self.expr(generator.source);
        match &source.kind {
            _ if generator.is_abbreviation => source,
            Kind::Error => source,
            Kind::Array(array) => array.element.clone(),
            Kind::Set(Scalar::Bottom) => Type::INT,
            &Kind::Set(member @ (Scalar::Int | Scalar::Enum(_))) if !source.opt => Type::scalar(member),
            _ => {
                let message = format!(
                    "a generator ranges over a set of integers, an enum or an array, but this is `{source}`"
                );
                self.error(MISMATCH, self.ast[generator.source].span, message)
            }
        }
    }
}
