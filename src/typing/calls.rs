//! Choosing the overload that a call means.

use std::rc::Rc;

use super::checker::Checker;
use super::coercion::{cost, fits, least_cost};
use super::enums::INVERSE_MARK;
use super::functions::{Parameter, Signature};
use super::instantiation::Instantiation;
use super::names::Usage;
use super::{Kind, Scalar, Target, Type};
use crate::library::{self, Sort};
use crate::source::Span;
use crate::syntax::{Call, CallStyle, ExprId, ExprKind, FunctionId, Named, Symbol};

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
        let name = match call.style {
            CallStyle::Inverse => Symbol::new(&format!("{}{INVERSE_MARK}", call.name)),
            _ => call.name,
        };
        let usage = Use {
            expr,
            name,
            name_span: call.name_span,
            arguments: &call.arguments,
            named: &call.named,
            annotates: false,
        };
        if let Some((constructor, is_inverse)) = self.constructor_of(call)
            && self.best(&usage, &Type::clone).is_empty()
        {
            return self.constructor_call(expr, call, constructor, is_inverse);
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
    fn overloads(&self, usage: &Use<'_>) -> Vec<Target> {
        let count = usage.count();
        let own = self.functions.get(&usage.name);
        let visible = library::named(usage.name.as_str())
            .filter(|it| it.takes(count) && it.is_visible(&self.setting.visibility))
            .filter(|it| own.is_none() || !it.is_solver_dependent());
        let own = own.into_iter().flatten().filter(|&&it| self.ast[it].parameters.len() >= count);
        own.copied().map(Target::Function).chain(visible.map(Target::Library)).collect()
    }

    fn candidate(&mut self, usage: &Use<'_>, target: Target) -> Option<Candidate> {
        let signature = self.signature(target, usage.name_span)?;
        (!usage.annotates || signature.takes_annotated).then_some(Candidate { target, signature })
    }

    pub fn candidates(&mut self, usage: &Use<'_>) -> Vec<Candidate> {
        self.overloads(usage).into_iter().filter_map(|it| self.candidate(usage, it)).collect()
    }

    /// The cheapest overloads that fit the arguments, as `view` shows their types.
    /// One of the library's is parsed only if its outline gives it a chance, which few have.
    pub fn best(&mut self, usage: &Use<'_>, view: &impl Fn(&Type) -> Type) -> Vec<Candidate> {
        let first = usage.arguments.first().filter(|_| !usage.annotates).map(|&it| view(self.out.of(it)));
        let floor = |target: Target| match (target, &first) {
            (Target::Library(it), Some(first)) => least_cost(first, it.first_parameter()),
            _ => Some(0),
        };
        let overloads = self.overloads(usage).into_iter().enumerate();
        let mut hopeful: Vec<_> = overloads.filter_map(|(at, it)| Some((floor(it)?, at, it))).collect();
        hopeful.sort_unstable_by_key(|it| (it.0, it.1));
        let (mut least, mut best) = (u32::MAX, Vec::new());
        for (floor, at, target) in hopeful {
            let Some(candidate) = (floor <= least).then(|| self.candidate(usage, target)).flatten() else {
                continue;
            };
            match self.price(usage, &candidate.signature, view) {
                Some(price) if price < least => (least, best) = (price, vec![(at, candidate)]),
                Some(price) if price == least => best.push((at, candidate)),
                _ => {}
            }
        }
        best.sort_unstable_by_key(|it| it.0);
        best.into_iter().map(|it| it.1).collect()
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
            if let Some(ty) = self.old_call(usage) {
                return ty;
            }
            self.unknown_name(usage.name, usage.name_span, Usage::Call);
            return Type::ERROR;
        }
        let mut arguments = usage.arguments.iter().chain(usage.named.iter().map(|it| &it.value));
        if arguments.any(|&argument| self.out.of(argument).has_error()) {
            return Type::ERROR;
        }
        let mut best = self.best(usage, &Type::clone);
        let is_library = |it: &Candidate| it.signature.in_library;
        if self.setting.is_solver_library && !best.iter().all(is_library) {
            best.retain(|it| !is_library(it));
        }
        if (best.is_empty() || (best.iter().all(is_library) && self.is_old_cardinality(usage)))
            && let Some(ty) = self.old_call(usage)
        {
            return ty;
        }
        // A declaration without a body only announces the one that has it.
        let Some(chosen) = best.iter().find(|it| it.signature.has_body).or(best.first()) else {
            self.no_overload(usage);
            return Type::ERROR;
        };
        if !self.setting.is_solver_library && self.is_refused(usage, chosen, &best) {
            return Type::ERROR;
        }
        self.out.targets[usage.expr] = chosen.target;
        if let Target::Function(function) = chosen.target {
            self.out.callers.entry(function).or_default().push(usage.expr);
        }
        let mut pairs = usage.pair(&chosen.signature).unwrap_or_default();
        if let Target::Function(function) = chosen.target {
            pairs.extend(self.defaults_taken(usage, function, &chosen.signature));
        }
        let mut instantiation = Instantiation::default();
        for (at, (argument, parameter)) in pairs.iter().enumerate() {
            if let Err(clash) = instantiation.bind(at, self.out.of(*argument), &parameter.ty) {
                self.clashing_arguments(usage, clash.arguments.map(|at| pairs[at].0), &clash);
                return Type::ERROR;
            }
        }
        instantiation.apply(&chosen.signature.result)
    }

    /// Reports a call that fits `chosen`, and that MiniZinc refuses all the same.
    fn is_refused(&mut self, usage: &Use<'_>, chosen: &Candidate, best: &[Candidate]) -> bool {
        // Without named arguments only a twin matters, and that has the same outline.
        let may_matter = |other: &Target| match (chosen.target, other) {
            (Target::Library(a), Target::Library(b)) => {
                !usage.named.is_empty() || a.first_parameter() == b.first_parameter()
            }
            _ => true,
        };
        let overloads = self.overloads(usage).into_iter().filter(may_matter);
        let candidates: Vec<Candidate> = overloads.filter_map(|it| self.candidate(usage, it)).collect();
        // Defaults are filled in before twins are compared, so leaving one out chooses nothing.
        let is_twin = |it: &&Candidate| {
            it.signature.differs_only_in_names(&chosen.signature)
                && (self.price(usage, &it.signature, &Type::clone).is_some()
                    || (usage.named.is_empty() && usage.pair(&it.signature).is_none()))
        };
        // A form with no body makes its whole family positional.
        let takes_names = |it: &Candidate| {
            self.price(usage, &it.signature, &Type::clone).is_some()
                && candidates
                    .iter()
                    .all(|kin| kin.signature.has_body || !kin.signature.is_variant_of(&it.signature))
        };
        let returns_otherwise = |it: &&Candidate| {
            let [a, b] = [it, chosen].map(|it| it.signature.result.with_var(false).with_opt(false));
            matches!((it.target, chosen.target), (Target::Function(_), Target::Function(_)))
                && !fits(&a, &b)
                && !fits(&b, &a)
        };
        let is_typeless = |&argument: &ExprId| {
            matches!(
                self.out.of(argument).element().kind,
                Kind::Scalar(Scalar::Bottom) | Kind::Set(Scalar::Bottom)
            )
        };
        if let Some(twin) = candidates.iter().find(is_twin) {
            if self.keeps_own(usage.name, chosen, twin) {
                return false;
            }
            self.ambiguous(usage, [chosen, twin]);
        } else if let Some(named) = usage.named.first().filter(|_| !candidates.iter().any(takes_names)) {
            self.positional_only(usage, named);
        } else if let Some(rival) =
            best.iter().find(returns_otherwise).filter(|_| usage.arguments.iter().any(is_typeless))
        {
            self.ambiguous_result(usage, [chosen, rival]);
        } else {
            return false;
        }
        true
    }

    /// The defaults that a call leaves in place. MiniZinc checks one only when it is used.
    fn defaults_taken<'s>(
        &mut self,
        usage: &Use<'_>,
        function: FunctionId,
        signature: &'s Signature,
    ) -> Vec<(ExprId, &'s Parameter)> {
        let given = usize::from(usage.annotates) + usage.arguments.len();
        let mut taken = Vec::new();
        for (&decl, parameter) in self.ast[function].parameters.iter().zip(&signature.parameters).skip(given)
        {
            let is_named = usage.named.iter().any(|it| it.name == parameter.name);
            let Some(default) = self.ast[decl].value.filter(|_| !is_named) else { continue };
            let ty = self.default_type(decl, usage.name_span);
            if fits(&ty.with_var(false), &parameter.ty) {
                taken.push((default, parameter));
            } else {
                self.require(
                    default,
                    &parameter.ty,
                    &format!("the default of `{}` must be `{}`", parameter.name, parameter.ty),
                );
                // Later calls find it reported.
                self.out.types[default] = Type::ERROR;
            }
        }
        taken
    }
}
