//! Choosing the overload that a call means.

use std::rc::Rc;

use super::checker::Checker;
use super::coercion::cost;
use super::functions::{Parameter, Signature};
use super::instantiation::Instantiation;
use super::names::Usage;
use super::{Target, Type};
use crate::library::{self, Sort};
use crate::source::Span;
use crate::syntax::{Call, CallStyle, ExprId, ExprKind, Named, Symbol};

/// A call, an operator or an annotation, whose arguments are typed.
pub(super) struct Use<'a> {
    pub expr: ExprId,
    pub name: Symbol,
    pub name_span: Span,
    pub arguments: &'a [ExprId],
    pub named: &'a [Named],
    /// The annotated expression is passed as a first argument, unwritten.
    pub annotates: bool,
}

impl Use<'_> {
    pub fn count(&self) -> usize {
        usize::from(self.annotates) + self.arguments.len() + self.named.len()
    }

    /// Each argument with its parameter, if their number and names suit the signature.
    pub fn pair<'s>(&self, signature: &'s Signature) -> Option<Vec<(ExprId, &'s Parameter)>> {
        let parameters = signature.parameters.get(usize::from(self.annotates)..)?;
        let (positional, rest) = parameters.split_at_checked(self.arguments.len())?;
        let mut pairs: Vec<(ExprId, &Parameter)> = self.arguments.iter().copied().zip(positional).collect();
        for parameter in rest {
            match self.named.iter().find(|it| it.name == parameter.name) {
                Some(named) => pairs.push((named.value, parameter)),
                None if parameter.has_default => {}
                None => return None,
            }
        }
        (pairs.len() == self.arguments.len() + self.named.len()).then_some(pairs)
    }
}

#[derive(Clone)]
pub(super) struct Candidate {
    pub target: Target,
    pub signature: Rc<Signature>,
}

impl Checker<'_> {
    pub fn call(&mut self, expr: ExprId, call: &Call) -> Type {
        self.ast.for_each_child(expr, &mut |argument| drop(self.expr(argument)));
        self.typed_call(expr, call)
    }

    fn typed_call(&mut self, expr: ExprId, call: &Call) -> Type {
        let usage = Use {
            expr,
            name: call.name,
            name_span: call.name_span,
            arguments: &call.arguments,
            named: &call.named,
            annotates: false,
        };
        if let Some(&Target::EnumCase { enumeration, case }) = self.constructors.get(&call.name)
            && (call.style == CallStyle::Inverse || self.best(&usage, &Type::clone).is_empty())
        {
            return self.constructor_call(expr, call, enumeration, case);
        }
        self.resolve(&usage)
    }

    /// An annotation may leave out a first argument, which is then the expression that it is on.
    pub fn annotation(&mut self, expr: ExprId) -> Type {
        let (name, arguments, named): (Symbol, &[ExprId], &[Named]) = match &self.ast[expr].kind {
            &ExprKind::Name(name) if self.lookup(name).is_none() => (name, &[], &[]),
            ExprKind::Call(call) => (call.name, &call.arguments, &call.named),
            _ => return self.expr(expr),
        };
        self.ast.for_each_child(expr, &mut |argument| drop(self.expr(argument)));
        let usage = Use { expr, name, name_span: self.ast[expr].span, arguments, named, annotates: true };
        let ty = match &self.ast[expr].kind {
            _ if !self.best(&usage, &Type::clone).is_empty() => self.resolve(&usage),
            ExprKind::Call(call) => self.typed_call(expr, call),
            _ => self.name(expr, name),
        };
        self.out.types[expr] = ty.clone();
        ty
    }

    /// The model's overloads and the library's visible ones that take so many arguments.
    pub fn candidates(&mut self, usage: &Use<'_>) -> Vec<Candidate> {
        let count = usage.count();
        let own = self
            .functions
            .get(&usage.name)
            .into_iter()
            .flatten()
            .filter(|&&it| self.ast[it].parameters.len() >= count);
        let visible = library::named(usage.name.as_str())
            .filter(|it| it.takes(count) && it.is_visible(&self.setting.visibility));
        let targets: Vec<Target> =
            own.copied().map(Target::Function).chain(visible.map(Target::Library)).collect();
        let candidates = targets.into_iter().filter_map(|target| {
            Some(Candidate { target, signature: self.signature(target, usage.name_span)? })
        });
        candidates.filter(|it| !usage.annotates || it.signature.takes_annotated).collect()
    }

    /// The cheapest overloads that fit the arguments, as `view` shows their types.
    pub fn best(&mut self, usage: &Use<'_>, view: &impl Fn(&Type) -> Type) -> Vec<Candidate> {
        let mut best: (u32, Vec<Candidate>) = (u32::MAX, Vec::new());
        for candidate in self.candidates(usage) {
            match self.price(usage, &candidate.signature, view) {
                Some(price) if price < best.0 => best = (price, vec![candidate]),
                Some(price) if price == best.0 => best.1.push(candidate),
                _ => {}
            }
        }
        best.1
    }

    pub fn price(
        &self,
        usage: &Use<'_>,
        signature: &Signature,
        view: &impl Fn(&Type) -> Type,
    ) -> Option<u32> {
        usage
            .pair(signature)?
            .iter()
            .map(|(argument, parameter)| cost(&view(self.out.of(*argument)), &parameter.ty))
            .sum()
    }

    pub fn resolve(&mut self, usage: &Use<'_>) -> Type {
        let is_declared =
            |it: library::Declaration| it.sort() == Sort::Function && it.is_visible(&self.setting.visibility);
        if !self.functions.contains_key(&usage.name) && !library::named(usage.name.as_str()).any(is_declared)
        {
            if usage.count() == 0
                && matches!(self.lookup(usage.name), Some(Target::Function(_) | Target::Library(_)))
            {
                return Type::ANN;
            }
            self.unknown_name(usage.name, usage.name_span, Usage::Call);
            return Type::ERROR;
        }
        let mut arguments = usage.arguments.iter().chain(usage.named.iter().map(|it| &it.value));
        if arguments.any(|&argument| self.out.of(argument).has_error()) {
            return Type::ERROR;
        }
        let best = self.best(usage, &Type::clone);
        // A declaration without a body only announces the one that has it.
        let Some(chosen) = best.iter().find(|it| it.signature.has_body).or(best.first()) else {
            self.no_overload(usage);
            return Type::ERROR;
        };
        let candidates = self.candidates(usage);
        let mut twins = candidates.iter().filter(|it| it.signature.differs_only_in_names(&chosen.signature));
        if let Some(twin) = twins.find(|it| self.price(usage, &it.signature, &Type::clone).is_some()) {
            self.ambiguous(usage, [chosen, twin]);
            return Type::ERROR;
        }
        self.out.targets[usage.expr] = chosen.target;
        if let Target::Function(function) = chosen.target {
            self.out.callers.entry(function).or_default().push(usage.expr);
        }
        let pairs = usage.pair(&chosen.signature).unwrap_or_default();
        let mut instantiation = Instantiation::default();
        for (at, (argument, parameter)) in pairs.iter().enumerate() {
            if let Err(clash) = instantiation.bind(at, self.out.of(*argument), &parameter.ty) {
                self.clashing_arguments(usage, clash.arguments.map(|at| pairs[at].0), &clash);
                return Type::ERROR;
            }
        }
        instantiation.apply(&chosen.signature.result)
    }
}
