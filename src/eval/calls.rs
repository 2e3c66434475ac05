//! Calls: of the model's functions, of the library's bodies, and of builtins.

use std::rc::Rc;

use smallvec::SmallVec;

use super::builtins::{self, Builtin, Site};
use super::hooks::Globals;
use super::machine::{Machine, Unit};
use super::shapes::is_restricted;
use super::stop::{Outcome, error, unsupported};
use super::value::Value;
use crate::library::Declaration;
use crate::syntax::{
    Call, DeclId, ExprId, ExprKind, Function, FunctionId, FunctionKind, Symbol, TypeId, TypeKind,
};
use crate::terms::{Argument, Lit};
use crate::typing::{self, Scalar, Target};

/// Deeper than any recursion that ends, and shallow enough for an endless one to be refused at once.
const DEEPEST_CALL: usize = 20_000;

/// None for a parameter that takes its default.
pub(super) type Arguments = SmallVec<[Option<Value>; 4]>;

#[derive(Clone, Copy)]
pub(super) enum Callee<'m> {
    Builtin(Builtin),
    Defined(Unit<'m>, &'m Function),
}

impl<'m> Machine<'m> {
    pub(super) fn call(&mut self, expr: ExprId, call: &'m Call) -> Outcome<Value> {
        let callee = match self.unit.typing.target(expr) {
            Target::Function(function) => return self.own_call(expr, function),
            Target::EnumCase { enumeration, case } => return self.construct(call, enumeration, case),
            Target::Library(declaration) => self.library_callee(declaration),
            // In a generic body, the overload was left to each use.
            _ => builtins::named(call.name.as_str()).map(Callee::Builtin),
        };
        match callee {
            Some(Callee::Builtin(builtin)) => self.builtin(expr, call, builtin),
            Some(Callee::Defined(unit, function)) => {
                let arguments = self.arguments(expr, function)?;
                if self.globals == Globals::Hooks
                    && self.is_root
                    && let Target::Library(global) = self.unit.typing.target(expr)
                    && let Some(outcome) = self.call_hook(expr, global, &arguments)
                {
                    return outcome;
                }
                self.invoke(expr, unit, function, arguments)
            }
            None => {
                let arguments = self.eval_all(&call.arguments)?;
                self.undefined_call(expr, call.name, arguments)
            }
        }
    }

    fn builtin(&mut self, expr: ExprId, call: &'m Call, builtin: Builtin) -> Outcome<Value> {
        let reordered: Vec<ExprId>;
        let arguments = if call.named.is_empty() {
            &call.arguments[..]
        } else {
            reordered = self.unit.typing.arguments(self.unit.ast, expr).into_iter().flatten().collect();
            &reordered
        };
        let actual_types = match self.is_in_generic_call() {
            true => arguments.iter().chain([&expr]).map(|&it| self.actual_type(it)).collect(),
            false => Vec::new(),
        };
        let site =
            Site { name: call.name.as_str(), typing: self.unit.typing, call: expr, arguments, actual_types };
        match builtin {
            Builtin::Lazy(run) => run(self, &site),
            Builtin::Eager(run) => {
                let mut values: SmallVec<[Value; 3]> = SmallVec::new();
                for &argument in arguments {
                    values.push(self.eval(argument)?);
                }
                run(self, &site, &values)
            }
        }
    }

    pub(super) fn library_callee(&mut self, declaration: Declaration) -> Option<Callee<'m>> {
        if self.callees[declaration.position()].is_none() {
            self.callees[declaration.position()] = if declaration.has_body() {
                let (ast, typing) = typing::library_definition(declaration);
                let unit = Unit { ast, typing, base: self.values.len() };
                self.values.resize(unit.base + ast.decl_ids().len(), None);
                ast.function_ids().next().map(|function| Callee::Defined(unit, &ast[function]))
            } else {
                builtins::named(declaration.name()).map(Callee::Builtin)
            };
        }
        self.callees[declaration.position()]
    }

    fn arguments(&mut self, call: ExprId, callee: &Function) -> Outcome<Arguments> {
        let (ast, mut values) = (self.unit.ast, Arguments::new());
        match &ast[call].kind {
            ExprKind::Call(written) if written.arguments.len() == callee.parameters.len() => {
                for &argument in &written.arguments {
                    values.push(Some(self.eval(argument)?));
                }
            }
            _ => {
                for argument in self.unit.typing.arguments(ast, call) {
                    values.push(argument.map(|it| self.eval(it)).transpose()?);
                }
            }
        }
        Ok(values)
    }

    pub(super) fn own_call(&mut self, expr: ExprId, id: FunctionId) -> Outcome<Value> {
        let unit = self.unit;
        let mut function = &unit.ast[id];
        let arguments = self.arguments(expr, function)?;
        if unit.is_model() && unit.typing.of(expr).has_var() {
            if let Some(fixed) =
                self.fixed_form(function).filter(|_| arguments.iter().flatten().all(Value::is_fixed))
            {
                function = fixed;
            } else if let Some(outcome) = self.call_encoding(expr, id, &arguments) {
                return outcome;
            } else if let Some(reified) = self.reified_form(function) {
                self.trust("a `_reif` predicate")?;
                let holds = self.terms.free_condition();
                let arguments = arguments.into_iter().chain([Some(holds.into())]).collect();
                let defines = self.at_root(|it| it.invoke(expr, unit, reified, arguments))?.lit()?;
                self.terms.require(defines);
                return Ok(holds.into());
            } else if function.capture.is_none() {
                return self
                    .remembering(id, arguments, |it, arguments| it.invoke(expr, unit, function, arguments));
            }
        }
        self.invoke(expr, unit, function, arguments)
    }

    /// These post constraints at the root on the model's own word. If that is wrong, a comparison would
    /// lose solutions on both sides alike.
    fn trust(&self, what: &str) -> Outcome<()> {
        if self.deferred.is_some() { unsupported(format!("comparing through {what}")) } else { Ok(()) }
    }

    /// MiniZinc takes the overload on fixed values once the arguments turn out to be fixed.
    fn fixed_form(&self, function: &Function) -> Option<&'m Function> {
        let (ast, typing) = (&self.model.ast, &self.model.typing);
        let forms = self.overloads.get(&function.name).filter(|forms| forms.len() > 1)?;
        let is_twin = |(&own, &other): (&DeclId, &DeclId)| {
            ast[own].name == ast[other].name && typing.of_decl(own).with_var(false) == *typing.of_decl(other)
        };
        let is_form = |other: &&Function| {
            other.body.is_some()
                && other.parameters.len() == function.parameters.len()
                && function.parameters.iter().zip(&other.parameters).all(is_twin)
        };
        forms.iter().map(|&it| &ast[it]).find(is_form)
    }

    /// The model's own `p_reif`, for a call of `p` that need not hold.
    fn reified_form(&self, function: &Function) -> Option<&'m Function> {
        if self.is_root || function.kind != FunctionKind::Predicate {
            return None;
        }
        let (ast, typing) = (&self.model.ast, &self.model.typing);
        let forms = self.reified_forms.get(&function.name)?.iter().map(|&it| &ast[it]);
        let pairs =
            |other: &'m Function| function.parameters.iter().copied().zip(other.parameters.iter().copied());
        let fitting = forms.filter(|other| {
            other.parameters.len() == function.parameters.len() + 1
                && pairs(other).all(|(own, other)| typing.of_decl(own) == typing.of_decl(other))
        });
        fitting.max_by_key(|other| pairs(other).all(|(own, other)| ast[own].name == ast[other].name))
    }

    pub(super) fn invoke(
        &mut self,
        call: ExprId,
        unit: Unit<'m>,
        function: &'m Function,
        arguments: Arguments,
    ) -> Outcome<Value> {
        self.step()?;
        if self.call_depth >= DEEPEST_CALL {
            return error(format!("calls of `{}` nest more than {DEEPEST_CALL} deep", function.name));
        }
        let captured =
            function.capture.map(|_| self.eval_all(self.unit.ast.annotations(call))).transpose()?;
        let (caller, was_root_body) = (self.unit, std::mem::replace(&mut self.is_root_body, self.is_root));
        let outer = (unit.is_model()).then(|| {
            let own =
                if caller.is_model() { self.instantiate(call, unit.ast, function, 0) } else { Vec::new() };
            std::mem::replace(&mut self.instantiation, own)
        });
        self.call_depth += 1;
        let outcome = self.scoped(|machine| {
            machine.unit = unit;
            let mut values: SmallVec<[Value; 4]> = SmallVec::new();
            for (&parameter, argument) in function.parameters.iter().zip(arguments) {
                let written = &unit.ast[parameter];
                let Some(value) = argument.map(Ok).or_else(|| written.value.map(|it| machine.eval(it)))
                else {
                    return error("an argument is missing");
                };
                values.push(machine.passed(value?, written.ty, written.name)?);
            }
            let Some(body) = function.body else {
                machine.unit = caller;
                let typed = values.iter().zip(&function.parameters);
                let typed = typed.map(|(value, &it)| machine.coerced(value, unit.typing.of_decl(it)));
                let values = typed.collect::<Outcome<_>>()?;
                return machine.undefined_call(call, function.name, values);
            };
            function
                .parameters
                .iter()
                .zip(values)
                .for_each(|(&parameter, value)| machine.bind(parameter, value));
            function
                .capture
                .into_iter()
                .zip(captured)
                .for_each(|(name, annotations)| machine.bind(name, Value::list(annotations)));
            machine.body(function, body)
        });
        outer.into_iter().for_each(|it| self.instantiation = it);
        (self.call_depth, self.is_root_body) = (self.call_depth - 1, was_root_body);
        outcome
    }

    fn passed(&mut self, value: Value, ty: Option<TypeId>, name: Symbol) -> Outcome<Value> {
        match ty.filter(|&it| is_restricted(self.unit.ast, it)) {
            Some(ty) => self.shape(ty).and_then(|shape| self.conform(value, &shape, name.as_str())),
            None => Ok(value),
        }
    }

    fn body(&mut self, function: &Function, body: ExprId) -> Outcome<Value> {
        let (ast, ty) = (self.unit.ast, self.unit.typing.of(body));
        let is_total = ast.find_annotation(&function.annotations, "promise_total").is_some();
        let is_condition = ty.is_bool()
            && !ty.opt
            && !matches!(function.kind, FunctionKind::Returning(it) if !matches!(ast[it].kind, TypeKind::Bool));
        if is_total && self.unit.is_model() {
            self.trust("`promise_total`")?;
        }
        let value = match &ast[body].kind {
            _ if is_condition && self.is_root => return self.assert(body).map(|()| Value::Bool(true)),
            // Its local variables and constraints are at the root, though its result need not hold.
            ExprKind::Let { items, body } if is_total && is_condition => {
                self.at_root(|it| it.let_items(items)).and_then(|()| self.eval(*body))
            }
            _ if is_total => self.at_root(|it| it.eval(body)),
            _ => self.eval(body),
        }?;
        match function.kind {
            FunctionKind::Returning(ty) => self.passed(value, Some(ty), function.name),
            _ => Ok(value),
        }
    }

    /// Runs the annotations on a declaration that the model defines itself, since they may constrain it.
    pub(super) fn apply_annotations(&mut self, decl: DeclId) -> Outcome<()> {
        let unit = self.unit;
        for &annotation in &unit.ast[decl].annotations {
            let Target::Function(id) = unit.typing.target(annotation) else { continue };
            let function = &unit.ast[id];
            let takes_value = function.parameters.first().is_some_and(|&it| {
                unit.ast.find_annotation(&unit.ast[it].annotations, "annotated_expression").is_some()
            });
            if function.body.is_some() && takes_value {
                let written = if let ExprKind::Call(call) = &unit.ast[annotation].kind {
                    &call.arguments[..]
                } else {
                    &[]
                };
                let arguments = [self.values[unit.base + decl.index()].clone()]
                    .into_iter()
                    .chain(self.eval_all(written)?.into_iter().map(Some));
                self.invoke(annotation, unit, function, arguments.collect())?;
            }
        }
        Ok(())
    }

    /// An annotation stays a term, and a predicate goes to the solver whole.
    fn undefined_call(&mut self, call: ExprId, name: Symbol, arguments: Vec<Value>) -> Outcome<Value> {
        let ty = self.unit.typing.of(call);
        if ty.as_scalar() == Some(Scalar::Ann) {
            return Ok(Value::Annotation(Rc::new((name, arguments))));
        }
        if !ty.is_bool() || !ty.var {
            return unsupported(format!("the function `{name}`"));
        }
        if !self.is_root {
            return unsupported(format!(
                "`{name}` where it need not hold: it has no body, and no `{name}_reif`"
            ));
        }
        let arguments = arguments.iter().map(|it| self.solver_argument(it, name)).collect::<Outcome<_>>()?;
        self.terms.calls.push((name.to_string(), arguments));
        Ok(Lit::TRUE.into())
    }

    pub fn solver_argument(&mut self, value: &Value, callee: Symbol) -> Outcome<Argument> {
        Ok(match value {
            Value::Bool(_) | Value::VarBool(_) => Argument::Bool(value.lit()?),
            Value::Int(_) | Value::VarInt(_) => Argument::Int(self.operand(value)?),
            &Value::Float(value) => Argument::Float(value),
            Value::VarFloat(sum) => Argument::FloatVar(self.terms.float_variable((**sum).clone())),
            Value::Set(set) => Argument::Set(set.clone()),
            Value::Array(array) => Argument::Array(
                array.elements.iter().map(|it| self.solver_argument(it, callee)).collect::<Outcome<_>>()?,
            ),
            _ => return unsupported(format!("this kind of argument to `{callee}`, which has no body")),
        })
    }
}
