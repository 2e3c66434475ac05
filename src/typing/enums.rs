//! Enum definitions and their constructors.

use super::checker::{Checker, DUPLICATE, INVALID_DECLARATION, MISMATCH};
use super::coercion::fits;
use super::{Kind, Scalar, Target, Type};
use crate::syntax::{BinaryOp, Call, CallStyle, DeclId, ExprId, ExprKind, Symbol};

/// `f^-1(x)` calls the function that is named `f⁻¹`.
pub(super) const INVERSE_MARK: &str = "⁻¹";

fn is_anonymous(call: &Call) -> bool {
    matches!(call.name.as_str(), "_" | "anon_enum" | "anon_enum_set")
}

impl Checker<'_> {
    fn cases(&self, enumeration: DeclId) -> Vec<ExprId> {
        self.out.values[enumeration]
            .map(|value| self.ast.operands(value, BinaryOp::Concat))
            .unwrap_or_default()
    }

    pub fn declare_cases(&mut self, enumeration: DeclId) {
        let ast = self.ast;
        if self.out.values[enumeration].is_none() && !self.setting.has_data {
            self.enums_left_to_data.push(enumeration);
        }
        for case in self.cases(enumeration) {
            let members: &[ExprId] = match &ast[case].kind {
                ExprKind::Set(members) => members,
                // Data files may list the members in square brackets.
                ExprKind::Array(array) if ast[enumeration].value.is_none() || array.elements.is_empty() => {
                    &array.elements
                }
                // An assignment may also number the members.
                ExprKind::Binary(BinaryOp::Range, ..) if ast[enumeration].value.is_none() => continue,
                ExprKind::Call(call) if call.arguments.len() == 1 => {
                    if !is_anonymous(call)
                        && self
                            .constructors
                            .insert(call.name, Target::EnumCase { enumeration, case })
                            .is_some()
                    {
                        self.reported_names.insert(call.name);
                        self.error(
                            DUPLICATE,
                            call.name_span,
                            format!("`{}` is already a constructor", call.name),
                        );
                    }
                    continue;
                }
                _ => std::slice::from_ref(&case),
            };
            for &member in members {
                match ast[member].kind {
                    ExprKind::Name(name) if member != case => {
                        self.declare_global(
                            name,
                            ast[member].span,
                            Target::EnumCase { enumeration, case: member },
                        );
                        self.out.types[member] = Type::scalar(Scalar::Enum(ast[enumeration].name));
                    }
                    ExprKind::Error => {}
                    _ => {
                        let message = "an enum is made of names in braces and of constructors, such as `{A, B} ++ C(1..3)`";
                        self.error(INVALID_DECLARATION, ast[member].span, message);
                        break;
                    }
                }
            }
        }
    }

    /// Checks what the constructors range over.
    pub fn enumeration(&mut self, enumeration: DeclId) -> Type {
        for case in self.cases(enumeration) {
            if matches!(self.ast[case].kind, ExprKind::Binary(BinaryOp::Range, ..)) {
                self.expr(case);
            }
            let ExprKind::Call(call) = &self.ast[case].kind else { continue };
            let &[argument] = &call.arguments[..] else { continue };
            let given = self.expr(argument);
            if call.name != "anon_enum" {
                self.require(
                    argument,
                    &Type::set(Scalar::Int),
                    "a constructor must range over a fixed set of integers or an enum",
                );
            } else if self.ast[enumeration].value.is_some() || !fits(&given, &Type::list(Type::STRING)) {
                self.require(argument, &Type::INT, "the size of an anonymous enum must be an `int`");
            }
        }
        Type::set(Scalar::Enum(self.ast[enumeration].name))
    }

    /// The constructor that a call names, and whether the call undoes it.
    pub fn constructor_of(&self, call: &Call) -> Option<(Target, bool)> {
        let (name, is_inverse) = match call.name.as_str().strip_suffix(INVERSE_MARK) {
            Some(name) => (Symbol::new(name), true),
            None => (call.name, call.style == CallStyle::Inverse),
        };
        Some((*self.constructors.get(&name)?, is_inverse))
    }

    /// `F(x)` or `F^-1(e)`, on values or on sets or arrays of them.
    pub fn constructor_call(
        &mut self,
        expr: ExprId,
        call: &Call,
        constructor: Target,
        is_inverse: bool,
    ) -> Type {
        let Target::EnumCase { enumeration, case } = constructor else { return Type::ERROR };
        self.out.targets[expr] = constructor;
        self.global(enumeration);
        let ExprKind::Call(definition) = &self.ast[case].kind else { return Type::ERROR };
        let Kind::Set(inner) = self.out.of(definition.arguments[0]).kind else { return Type::ERROR };
        let (inner, outer) =
            (if inner.is_discrete() { inner } else { Scalar::Int }, Scalar::Enum(self.ast[enumeration].name));
        let (from, to) = if is_inverse { (outer, inner) } else { (inner, outer) };
        let argument = match (&call.arguments[..], &call.named[..]) {
            _ if self.reported_names.contains(&call.name) => return Type::ERROR,
            ([], []) if !is_inverse => return Type::set(to),
            (&[argument], []) => argument,
            _ => {
                return self.error(
                    MISMATCH,
                    self.ast[expr].span,
                    format!("`{}` takes one argument, with no name", call.name),
                );
            }
        };
        let given = self.out.of(argument).clone();
        let shaped = |scalar: Scalar| {
            let kind = if given.element().is_set() { Kind::Set(scalar) } else { Kind::Scalar(scalar) };
            let element = Type { kind, ..*given.element() };
            match given.as_array() {
                Some(array) => Type::array(array.indices.clone(), element),
                None => element,
            }
        };
        self.require(argument, &shaped(from), &format!("`{}` takes `{from}`", call.name));
        if given.has_error() { Type::ERROR } else { shaped(to) }
    }
}
