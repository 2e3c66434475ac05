//! Enum definitions and their constructors.

use super::checker::{Checker, DUPLICATE, INVALID_DECLARATION, MISMATCH, Progress};
use super::coercion::fits;
use super::{Kind, Scalar, Target, Type};
use crate::syntax::{BinaryOp, Call, CallStyle, DeclId, ExprId, ExprKind};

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
            self.enum_left_to_data.get_or_insert(enumeration);
        }
        for case in self.cases(enumeration) {
            let members: &[ExprId] = match &ast[case].kind {
                ExprKind::Set(members) => members,
                // Data files may list the members in square brackets.
                ExprKind::Array(array) if ast[enumeration].value.is_none() || array.elements.is_empty() => {
                    &array.elements
                }
                ExprKind::Call(call) if call.arguments.len() == 1 => {
                    if !is_anonymous(call)
                        && self
                            .constructors
                            .insert(call.name, Target::EnumCase { enumeration, case })
                            .is_some()
                    {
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
            let ExprKind::Call(call) = &self.ast[case].kind else { continue };
            let &[argument] = &call.arguments[..] else { continue };
            let given = self.expr(argument);
            if call.name != "anon_enum" {
                self.require(
                    argument,
                    &Type::set(Scalar::Int),
                    "a constructor must range over a fixed set of integers or an enum",
                );
            } else if !fits(&given, &Type::list(Type::STRING)) {
                self.require(argument, &Type::INT, "the size of an anonymous enum must be an `int`");
            }
        }
        Type::set(Scalar::Enum(self.ast[enumeration].name))
    }

    /// `F(x)` or `F^-1(e)`, on values or on sets of them.
    pub fn constructor_call(&mut self, expr: ExprId, call: &Call, enumeration: DeclId, case: ExprId) -> Type {
        self.out.targets[expr] = Target::EnumCase { enumeration, case };
        if self.progress[enumeration] == Progress::Waiting {
            self.global(enumeration);
        }
        let ExprKind::Call(definition) = &self.ast[case].kind else { return Type::ERROR };
        let Kind::Set(inner) = self.out.of(definition.arguments[0]).kind else { return Type::ERROR };
        let (inner, outer) =
            (if inner.is_discrete() { inner } else { Scalar::Int }, Scalar::Enum(self.ast[enumeration].name));
        let (from, to) = if call.style == CallStyle::Inverse { (outer, inner) } else { (inner, outer) };
        let argument = match call.arguments[..] {
            [] => return Type::set(to),
            [argument] => argument,
            _ => {
                return self.error(
                    MISMATCH,
                    self.ast[expr].span,
                    format!("`{}` takes one argument", call.name),
                );
            }
        };
        let given = self.out.of(argument).clone();
        let (wanted, kind) = if given.is_set() {
            (Kind::Set(from), Kind::Set(to))
        } else {
            (Kind::Scalar(from), Kind::Scalar(to))
        };
        self.require(argument, &Type { kind: wanted, ..given }, &format!("`{}` takes `{from}`", call.name));
        Type { kind, ..given }
    }
}
