//! Evaluates the assertions inside a constraint whose other parts need decision variables or missing data.

use rustc_hash::FxHashSet;

use super::machine::Machine;
use super::stop::Outcome;
use crate::syntax::{
    Ast, BinaryOp, DeclId, ExprId, ExprKind, Function, FunctionId, If, LetItem, TypeKind, deeper,
};
use crate::terms::Lit;
use crate::typing::Target;

/// The subexpressions of constraints and of the functions that they call, by what can be done with them.
#[derive(Default)]
pub struct ConstraintParts {
    /// Those that cannot be evaluated.
    pub unknown: FxHashSet<ExprId>,
    /// Those that hold an assertion, or call a function that does.
    pub asserting: FxHashSet<ExprId>,
}

impl Machine<'_> {
    /// Evaluates each assertion that MiniZinc is sure to reach.
    pub fn check_assertions(&mut self, expr: ExprId, parts: &ConstraintParts) -> Outcome<()> {
        match (parts.asserting.contains(&expr), parts.unknown.contains(&expr)) {
            (false, _) => Ok(()),
            (true, false) => self.eval(expr).map(drop),
            (true, true) => {
                deeper(|| self.check_inside(expr, parts)).map_err(|stop| stop.at(self.unit.ast[expr].span))
            }
        }
    }

    fn check_inside(&mut self, expr: ExprId, parts: &ConstraintParts) -> Outcome<()> {
        let (ast, typing) = (self.unit.ast, self.unit.typing);
        let is_known = |expr: ExprId| !parts.unknown.contains(&expr) && !typing.of(expr).opt;
        match &ast[expr].kind {
            _ if let Target::Function(function) = typing.target(expr) => {
                self.check_call(expr, function, parts)
            }
            &ExprKind::Binary(BinaryOp::And, left, right) => {
                self.check_assertions(left, parts).and_then(|()| self.check_assertions(right, parts))
            }
            &ExprKind::Binary(op @ (BinaryOp::Implies | BinaryOp::Or), left, right) if is_known(left) => {
                let is_reached = self.condition(left)? == Lit::from(op == BinaryOp::Implies);
                if is_reached { self.check_assertions(right, parts) } else { Ok(()) }
            }
            ExprKind::If(conditional) => self.check_branch(conditional, parts),
            ExprKind::Let { items, body } => self.scoped(|machine| {
                for &item in items {
                    match item {
                        LetItem::Constraint(constraint) => machine.check_assertions(constraint, parts)?,
                        // Whatever names a decision variable is unknown, so it needs no value.
                        LetItem::Decl(decl) if typing.of_decl(decl).has_var() => {}
                        LetItem::Decl(decl) => {
                            let mut has_value = true;
                            ast.for_each_in_decl(decl, &mut |part| {
                                has_value &= !parts.unknown.contains(&part)
                            });
                            if !has_value {
                                return Ok(());
                            }
                            machine.let_items(&[item])?;
                        }
                    }
                }
                machine.check_assertions(*body, parts)
            }),
            ExprKind::Array(array) => {
                array.elements.iter().try_for_each(|&element| self.check_assertions(element, parts))
            }
            ExprKind::Comprehension(all)
                if all
                    .generators
                    .iter()
                    .all(|it| is_known(it.source) && it.condition.is_none_or(is_known)) =>
            {
                self.generate(&all.generators, Lit::TRUE, &mut |machine, _| {
                    machine.check_assertions(all.body, parts)
                })
            }
            ExprKind::Call(call) => match (call.name.as_str(), &call.arguments[..]) {
                ("forall", &[array]) => self.check_assertions(array, parts),
                ("assert", &[condition, message, ref result @ ..]) => {
                    if is_known(condition) && self.condition(condition)? == Lit::FALSE {
                        let message = match is_known(message) {
                            true => self.eval(message)?.text()?.to_owned(),
                            false => "its condition is false".into(),
                        };
                        return Err(self.failed_assertion(condition, &message));
                    }
                    result.iter().try_for_each(|&result| self.check_assertions(result, parts))
                }
                _ => Ok(()),
            },
            _ => Ok(()),
        }
    }

    /// Goes into the body with the fixed arguments bound, if no other function could be chosen for the call.
    fn check_call(&mut self, call: ExprId, function: FunctionId, parts: &ConstraintParts) -> Outcome<()> {
        let (ast, typing) = (self.unit.ast, self.unit.typing);
        let Function { name, parameters, capture, body, .. } = &ast[function];
        let is_plain = capture.is_none()
            && self.overloads.get(name).is_some_and(|all| all.len() == 1)
            && !parameters.iter().any(|&parameter| is_generic(ast, parameter));
        let Some(body) = body.filter(|_| is_plain) else { return Ok(()) };
        let mut bindings = Vec::new();
        for (&parameter, argument) in parameters.iter().zip(typing.arguments(ast, call)) {
            match argument {
                _ if typing.of_decl(parameter).has_var() => {}
                Some(argument) if !parts.unknown.contains(&argument) => {
                    bindings.push((parameter, self.eval(argument)?))
                }
                _ => return Ok(()),
            }
        }
        self.step()?;
        self.call_depth += 1;
        let outcome = self.scoped(|machine| {
            bindings.into_iter().for_each(|(parameter, value)| machine.bind(parameter, value));
            machine.check_assertions(body, parts)
        });
        self.call_depth -= 1;
        outcome
    }

    fn check_branch(&mut self, conditional: &If, parts: &ConstraintParts) -> Outcome<()> {
        for &(test, then) in &conditional.branches {
            if parts.unknown.contains(&test) {
                return Ok(());
            }
            if self.condition(test)? == Lit::TRUE {
                return self.check_assertions(then, parts);
            }
        }
        conditional.otherwise.map_or(Ok(()), |otherwise| self.check_assertions(otherwise, parts))
    }
}

fn is_generic(ast: &Ast, parameter: DeclId) -> bool {
    let mut is_generic = false;
    if let Some(ty) = ast[parameter].ty {
        ast.for_each_type(ty, &mut |part| {
            is_generic |= matches!(ast[part].kind, TypeKind::Variable(_) | TypeKind::Inferred)
        });
    }
    is_generic
}
