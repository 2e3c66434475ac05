//! Which expressions the differential test covers. Each answer names the construct, to end "it is ...".

use super::calls::{self, Argument};
use super::{Checker, Surroundings, overloads_library};
use crate::facts::{Context, Owner};
use crate::library::{self, Declaration};
use crate::syntax::{
    BinaryOp, DeclId, DeclKind, ExprId, ExprKind, FunctionId, FunctionKind, LetItem, TypeKind,
};
use crate::typing::{Scalar, Target, Type};
use crate::verify::changes::{family, is_from_library};

type Untested = Option<&'static str>;

/// They guide the solver or the output, and MiniZinc's flattening ignores them.
const INERT_ANNOTATIONS: [&str; 13] = [
    "add_to_output",
    "bounds",
    "bounds_propagation",
    "domain",
    "domain_propagation",
    "is_defined_var",
    "maybe_partial",
    "mzn_expression_name",
    "no_output",
    "output",
    "output_var",
    "value_propagation",
    "var_is_introduced",
];

/// They look at an array's shape, and never at its elements.
const SHAPE_FUNCTIONS: [&str; 5] = ["length", "index_set", "index_sets_agree", "array", "arrayXd"];

/// MiniZinc's decompositions of these fail on an empty array, or count positions from 1.
const NEED_LISTS: [&str; 4] = ["disjunctive", "disjunctive_strict", "regular", "strictly_increasing"];

impl Checker<'_> {
    pub(super) fn untested(&self, expr: ExprId, outer: Surroundings) -> Untested {
        let (facts, ty) = (&self.facts, self.facts.typing.of(expr));
        let is_compound = ty.as_scalar().is_none() && !ty.is_set();
        let around = || self.surroundings(expr, outer);
        if facts.may_be_undefined_itself(expr) && !ty.is_bool() && around().is_selected {
            return Some("a value that can be undefined, where a variable selects it");
        }
        if self.shows_a_variable(expr) {
            return Some("the text of a variable, which depends on whether MiniZinc has fixed it by then");
        }
        if ty.has_var() && ty.has_opt() && ty.has_float() {
            return Some("an optional float variable");
        }
        match (&facts.ast[expr].kind, facts.typing.target(expr)) {
            (_, Target::Function(function)) => self.untested_call(expr, function, around()),
            (ExprKind::Call(_), Target::Library(callee)) => {
                self.untested_library_call(expr, callee, around())
            }
            (ExprKind::Call(_), Target::EnumCase { .. }) if ty.has_var() => {
                Some("an enum constructor on a variable")
            }
            (ExprKind::Call(_), _) if ty.has_var() => {
                Some("a call whose overload depends on a type variable")
            }
            (&ExprKind::Let { body, .. }, _)
                if ty.has_var()
                    && !ty.is_bool()
                    && !facts.typing.of(body).has_var()
                    && around().context != Context::Root =>
            {
                Some("a fixed value with a local constraint on variables, outside the root context")
            }
            (ExprKind::Let { items, .. }, _) => {
                items.iter().find_map(|item| self.untested_local(item, around()))
            }
            (ExprKind::Anonymous, _) if around().context.is_negated() => {
                Some("a `_` in a negative or mixed context")
            }
            (&ExprKind::Binary(op, left, right), _) => self.untested_operator(op, [left, right], &around),
            (&ExprKind::Unary(_, operand), _) if facts.typing.of(operand).opt => {
                Some("a unary operator on an optional value")
            }
            (ExprKind::Comprehension(comprehension), _) => {
                comprehension.generators.iter().find_map(|generator| {
                    let is_optional = |part: ExprId| facts.typing.of(part).opt;
                    let is_partial =
                        facts.typing.of(generator.source).var && facts.may_be_undefined(generator.source);
                    (is_partial
                        || is_optional(generator.source)
                        || generator.condition.is_some_and(is_optional))
                    .then_some("a generator over a variable that can be undefined or absent")
                })
            }
            (ExprKind::If(choice), _)
                if choice.branches.iter().any(|&(test, _)| facts.typing.of(test).opt) =>
            {
                Some("an `if` on an optional Boolean")
            }
            (ExprKind::If(choice), _)
                if is_compound && choice.branches.iter().any(|&(test, _)| facts.typing.of(test).var) =>
            {
                Some("an array, a tuple or a record that a variable selects")
            }
            (ExprKind::Access { array, indices }, _)
                if indices.iter().any(|&index| facts.typing.of(index).var) =>
            {
                (is_compound || facts.typing.of(*array).has_opt())
                    .then_some("an optional value, a tuple or a record that a variable index selects")
            }
            _ => None,
        }
    }

    pub(super) fn untested_annotation(&self, annotation: ExprId) -> Untested {
        let is_inert = match self.facts.typing.target(annotation) {
            _ if is_from_library(self.facts.model, annotation) => self
                .facts
                .ast
                .head_name(annotation)
                .is_some_and(|name| INERT_ANNOTATIONS.contains(&name.as_str())),
            Target::Function(function) => self.facts.ast[function].body.is_none(),
            _ => true,
        };
        (!is_inert).then_some("an annotation that may change how the model is flattened")
    }

    fn untested_operator(
        &self,
        op: BinaryOp,
        operands: [ExprId; 2],
        around: &dyn Fn() -> Surroundings,
    ) -> Untested {
        let types = operands.map(|operand| self.facts.typing.of(operand));
        let any = |test: fn(&Type) -> bool| types.iter().any(|ty| test(ty));
        let is_optional = any(|ty| ty.has_opt());
        match op {
            _ if !any(|ty| ty.has_var()) || op == BinaryOp::Concat => None,
            _ if op.is_ordering() && any(|ty| ty.as_scalar().is_none()) => {
                Some("an order between sets, arrays or tuples")
            }
            _ if op.is_comparison() && any(|ty| ty.as_scalar().is_none() && holds_booleans(ty)) => {
                Some("a comparison of arrays, tuples or records that hold Booleans")
            }
            _ if op.is_comparison()
                && any(|ty| !ty.element().field_types().is_empty())
                && around().context != Context::Root =>
            {
                Some("a comparison of tuples or records outside the root context")
            }
            BinaryOp::Pow if self.facts.literal(operands[1]).is_none_or(|power| power < 0) => {
                Some("a power of variables whose exponent is no literal")
            }
            BinaryOp::Default if types[0].is_bool() && !types[0].opt => Some("a `default` on a Boolean"),
            _ if op.is_range() => Some("a range with a variable end"),
            _ if !is_optional || op == BinaryOp::Default => None,
            _ if any(|ty| ty.as_scalar().is_none() || ty.has_float()) => {
                Some("an operator on optional floats, arrays or sets")
            }
            BinaryOp::Eq if !any(|ty| ty.is_bool()) => None,
            BinaryOp::Eq if !types.iter().all(|ty| ty.opt) && !around().context.is_negated() => None,
            BinaryOp::And | BinaryOp::Or
                if types.iter().all(|ty| ty.opt) && !around().context.is_negated() =>
            {
                None
            }
            _ if any(|ty| ty.is_bool()) => Some("an operator on an optional Boolean"),
            _ if op.is_ordering() && around().context.is_negated() => {
                Some("an order between optional values in a negative or mixed context")
            }
            BinaryOp::Ne | BinaryOp::WeakEq | BinaryOp::WeakNe => None,
            BinaryOp::Add | BinaryOp::Mul | BinaryOp::WeakAdd | BinaryOp::WeakSub | BinaryOp::WeakMul => None,
            _ if op.is_ordering() => None,
            _ => Some("this operator on an optional value"),
        }
    }

    fn untested_local(&self, item: &LetItem, around: Surroundings) -> Untested {
        let &LetItem::Decl(local) = item else { return None };
        let ty = self.facts.typing.of_decl(local);
        if ty.has_var() && ty.has_opt() && self.facts.ast.domain_of(local).is_some() {
            return Some("an optional local variable with a domain");
        }
        (self.facts.is_free_decision(local) && (around.context.is_negated() || around.is_selected))
            .then_some("a free local variable in a context where MiniZinc cannot flatten it")
    }

    fn untested_call(&self, call: ExprId, id: FunctionId, around: Surroundings) -> Untested {
        let (facts, ast) = (&self.facts, self.facts.ast);
        let function = &ast[id];
        let is_variable = facts.typing.of(call).has_var();
        // An enum is a type, and no restriction.
        let has_result_domain = matches!(function.kind, FunctionKind::Returning(result)
            if matches!(ast[ast.innermost_type(result)].kind, TypeKind::Domain(domain)
                if facts.typing.decl(domain).is_none_or(|decl| ast[decl].kind != DeclKind::Enum)));
        let others = || ast.function_ids().filter(move |&other| other != id);
        let is_reified_form =
            |other: FunctionId| ast[other].name != function.name && family(ast[other].name) == function.name;
        match () {
            _ if !is_variable => None,
            _ if function.parameters.iter().any(|&parameter| {
                facts.typing.of_decl(parameter).has_opt() && ast.domain_of(parameter).is_some()
            }) =>
            {
                Some("a call of a function whose optional parameter has a domain")
            }
            _ if has_result_domain => Some("a call of a function whose result has a domain"),
            _ if facts.promises_total(id) && around.context != Context::Root => {
                Some("a call of a `promise_total` function outside the root context")
            }
            _ if function.annotations.iter().any(|&annotation| {
                ast.head_name(annotation).is_none_or(|name| name != "promise_total")
                    && self.untested_annotation(annotation).is_some()
            }) =>
            {
                Some("a call of a function with an annotation that may change how it is flattened")
            }
            _ if self.has_fixed_form(id) => {
                Some("a call whose overload depends on which variables MiniZinc has fixed by then")
            }
            _ if around.context != Context::Root && others().any(is_reified_form) => {
                Some("a call that MiniZinc replaces with the model's `_reif` or `_imp` form")
            }
            _ if !facts.typing.of(call).is_bool() && self.has_undetermined_local(id) => {
                Some("a call of a function with a free local variable, which equal calls may share")
            }
            _ => None,
        }
    }

    /// Whether it has an overload on parameters, which MiniZinc takes once it has fixed the arguments.
    pub(super) fn has_fixed_form(&self, id: FunctionId) -> bool {
        let (ast, typing) = (self.facts.ast, self.facts.typing);
        let function = &ast[id];
        ast.function_ids().map(|other| &ast[other]).any(|other| {
            let pairs = function.parameters.iter().zip(&other.parameters);
            let types = pairs.map(|(&own, &theirs)| (typing.of_decl(own), typing.of_decl(theirs)));
            other.name == function.name
                && other.parameters.len() == function.parameters.len()
                && types.clone().all(|(own, theirs)| own.with_var(false) == theirs.with_var(false))
                && types.clone().any(|(own, theirs)| own.has_var() && !theirs.has_var())
        })
    }

    /// Whether it turns a variable into text that is more than a message. That text is its value once it is fixed.
    pub(super) fn shows_a_variable(&self, expr: ExprId) -> bool {
        let facts = &self.facts;
        let mut shows = false;
        if facts.typing.of(expr).as_scalar() == Some(Scalar::String) {
            facts.ast.for_each_child(expr, &mut |child| shows |= facts.typing.of(child).has_var());
        }
        let is_message = |(parent, _): (ExprId, ExprId)| {
            facts
                .library_callee(parent)
                .is_some_and(|callee| ["assert", "trace", "abort"].contains(&callee.name()))
        };
        let user = facts
            .ancestors(expr)
            .find(|&(parent, _)| facts.typing.of(parent).element().as_scalar() != Some(Scalar::String));
        shows && !user.is_some_and(is_message)
    }

    /// Whether two calls with the same arguments could have different results, through any depth of calls.
    fn has_undetermined_local(&self, function: FunctionId) -> bool {
        let facts = &self.facts;
        // By an equation in its own `let`, in terms of what is declared before it.
        let is_defined = |local: DeclId, items: &[LetItem]| {
            let constraints = items.iter().filter_map(|item| {
                if let LetItem::Constraint(constraint) = *item { Some(constraint) } else { None }
            });
            constraints.flat_map(|constraint| facts.ast.operands(constraint, BinaryOp::And)).any(
                |constraint| {
                    let Some((BinaryOp::Eq | BinaryOp::Iff, left, right)) = facts.binary(constraint) else {
                        return false;
                    };
                    let is_earlier = |used: DeclId| {
                        facts.ast[used].kind != DeclKind::Local
                            || facts.ast[used].name_span < facts.ast[local].name_span
                    };
                    [(left, right), (right, left)].into_iter().any(|(name, value)| {
                        facts.typing.decl(name) == Some(local)
                            && facts.mentions(value).all(is_earlier)
                            && !facts
                                .ast
                                .subtree(value)
                                .any(|part| matches!(facts.ast[part].kind, ExprKind::Anonymous))
                    })
                },
            )
        };
        let parts = facts.ast[function].body.into_iter().flat_map(|body| facts.ast.subtree(body));
        parts.filter(|&part| facts.nearest_boolean(part).is_none()).any(|part| match &facts.ast[part].kind {
            ExprKind::Let { items, .. } => items.iter().any(
                |item| matches!(*item, LetItem::Decl(local) if facts.is_free_decision(local) && !is_defined(local, items)),
            ),
            kind => matches!(kind, ExprKind::Anonymous),
        })
    }

    fn untested_library_call(&self, call: ExprId, callee: Declaration, around: Surroundings) -> Untested {
        let (facts, name) = (&self.facts, callee.name());
        let arguments: Vec<ExprId> = facts.typing.arguments(facts.ast, call).into_iter().flatten().collect();
        let kinds: Vec<Argument> =
            arguments.iter().map(|&argument| Argument::of(facts.typing.of(argument))).collect();
        let is_fixed = arguments.iter().all(|&argument| !facts.typing.of(argument).has_var());
        let stem = name
            .trim_end_matches(|letter: char| letter.is_ascii_digit() || "dof".contains(letter))
            .trim_end_matches('_');
        // These globals need no include.
        let is_decomposed = callee.is_global() || ["lex_less", "lex_lesseq", "table"].contains(&name);
        let is_shape = SHAPE_FUNCTIONS.contains(&name) || SHAPE_FUNCTIONS.contains(&stem);
        match name {
            _ if library::draws_at_random(name) => Some("a random value"),
            _ if (is_fixed && !callee.is_global()) || is_shape => None,
            // What they print is no part of a solution, and they pass their last argument on.
            "assert" | "trace" | "show" | "int2float" => None,
            "ub" if self.is_tested_for_membership(call, arguments[0]) => None,
            "lb" | "ub" | "lb_array" | "ub_array" if self.gives_declared_bound(call, arguments[0]) => None,
            "lb" | "ub" | "lb_array" | "ub_array" => {
                Some("a bound that depends on what MiniZinc has inferred by then")
            }
            _ if is_decomposed
                && around.context != Context::Root
                && arguments.iter().any(|&argument| holds_booleans(facts.typing.of(argument))) =>
            {
                Some("a global constraint on Booleans outside the root context")
            }
            _ if callee.has_trait("not_reifiable") && around.context != Context::Root => {
                Some("a global constraint that MiniZinc cannot reify")
            }
            "deopt"
                if facts.typing.of(call).as_scalar() != Some(Scalar::Int)
                    || self.sets_library_parameter() =>
            {
                Some("the hidden value of an absent variable")
            }
            "forall" | "exists" | "sum" if self.is_only_filtered(arguments[0]) => None,
            "sum" | "abs"
                if facts.typing.of(call).has_float() && !facts.typing.of(arguments[0]).has_opt() =>
            {
                None
            }
            "pow" if facts.literal(arguments[1]).is_none_or(|power| power < 0) => {
                Some("a power of variables whose exponent is no literal")
            }
            _ if !calls::is_tested(name, &kinds, around.context) => {
                Some(match calls::is_tested(name, &kinds, Context::Root) {
                    true => "a global constraint that has not been compared with MiniZinc in such a context",
                    false => "a library call that has not been compared with MiniZinc on such arguments",
                })
            }
            _ if is_decomposed && self.may_capture_library_calls() => {
                Some("a global constraint whose decomposition may call one of the model's own overloads")
            }
            "cumulative" if arguments[1..3].iter().any(|&amounts| self.may_be_negative(amounts)) => {
                Some("a `cumulative` whose durations or demands may be negative")
            }
            _ if NEED_LISTS.contains(&name) && !self.is_list(arguments[0]) => {
                Some("a global constraint on an array that may be empty, or not start at 1")
            }
            _ => None,
        }
    }

    /// A comprehension whose elements are absent only where a variable filters them.
    fn is_only_filtered(&self, array: ExprId) -> bool {
        self.facts
            .comprehension(array)
            .is_some_and(|comprehension| !self.facts.typing.of(comprehension.body).opt)
    }

    /// `i in ub(s)`, where the body tests `i in s`. Any safe bound then gives the same result.
    fn is_tested_for_membership(&self, bound: ExprId, set: ExprId) -> bool {
        let facts = &self.facts;
        let comprehension = facts.parent(bound).and_then(|parent| facts.comprehension(parent));
        let generator =
            comprehension.and_then(|list| list.generators.iter().find(|generator| generator.source == bound));
        let aggregate = facts
            .parent(bound)
            .and_then(|list| facts.parent(list))
            .and_then(|call| facts.library_callee(call));
        let Some(((comprehension, generator), aggregate)) = comprehension.zip(generator).zip(aggregate)
        else {
            return false;
        };
        let condition = match (aggregate.name(), facts.binary(comprehension.body)) {
            ("forall", Some((BinaryOp::Implies, premise, _))) => Some(premise),
            ("exists", _) => Some(comprehension.body),
            ("sum", Some((BinaryOp::Mul, factor, term))) => {
                facts.argument_of(factor, "bool2int").filter(|_| !facts.may_be_undefined(term))
            }
            ("sum", _) => facts.argument_of(comprehension.body, "bool2int").or_else(|| {
                let [test, _, otherwise] = facts.two_way_choice(comprehension.body)?;
                matches!(facts.ast[otherwise].kind, ExprKind::Int(0) | ExprKind::Float(0.0)).then_some(test)
            }),
            _ => None,
        };
        let tests =
            condition.map(|condition| facts.ast.operands(condition, BinaryOp::And)).unwrap_or_default();
        generator.names.iter().all(|&name| {
            tests.iter().any(|&test| {
                matches!(facts.binary(test), Some((BinaryOp::In, member, other))
                    if facts.typing.decl(member) == Some(name) && facts.same(other, set))
            })
        })
    }

    /// In the domain of a top-level variable, since MiniZinc flattens those before any constraint.
    fn gives_declared_bound(&self, call: ExprId, argument: ExprId) -> bool {
        let (facts, typing) = (&self.facts, self.facts.typing);
        let is_undefined = |decl: DeclId| typing.value(decl).is_none();
        // Another variable's definition could have narrowed it by then.
        let is_in_definition = |&usage: &ExprId| match facts.owner(usage) {
            Owner::Decl(user) => !is_undefined(user),
            owner => matches!(owner, Owner::Body(_)),
        };
        matches!(facts.owner(call), Owner::Decl(decl) if is_undefined(decl))
            && typing.decl(argument).is_some_and(|decl| {
                is_undefined(decl)
                    && !typing.of_decl(decl).has_opt()
                    && facts.ast.domain_of(decl).is_some()
                    && !facts.uses(decl).iter().any(is_in_definition)
            })
    }

    fn may_be_negative(&self, array: ExprId) -> bool {
        self.facts
            .roughly(|probe| probe.possible_elements(array))
            .bounds()
            .is_some_and(|(least, _)| least < 0)
    }

    fn is_list(&self, array: ExprId) -> bool {
        let dimensions = self.facts.roughly(|probe| probe.dimensions(array));
        dimensions.is_some_and(|dimensions| dimensions.iter().all(|&(first, last)| first == 1 && last >= 1))
    }

    /// Such as `mzn_absent_zero`.
    fn sets_library_parameter(&self) -> bool {
        let ast = self.facts.ast;
        ast.top_level_decls()
            .any(|decl| ast[decl].span.in_library() && self.facts.typing.value(decl).is_some())
    }

    /// MiniZinc resolves the calls inside its library among the model's functions too. Ours never are.
    fn may_capture_library_calls(&self) -> bool {
        let ast = self.facts.ast;
        ast.function_ids().any(|id| ast[id].body.is_some() && overloads_library(&ast[id]))
    }
}

fn holds_booleans(ty: &Type) -> bool {
    ty.element().is_bool() || ty.element().field_types().into_iter().any(holds_booleans)
}
