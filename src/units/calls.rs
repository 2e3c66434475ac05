//! Calls, against the units in their signatures.

use super::algebra::{Base, Unit};
use super::checker::Checker;
use super::measure::{Amount, Measure, Number, Place};
use super::messages::Demand;
use super::signatures::{Bindings, Parameter, Pattern};
use crate::syntax::{
    Ast, Call, ExprId, ExprKind, Function, FunctionKind, IndexType, Inst, Symbol, TypeId, TypeKind,
};
use crate::typing::{Kind, Scalar, Target, Type};

/// A call whose arguments are measured.
pub(super) struct Site<'a> {
    pub expr: ExprId,
    pub home: &'a Ast,
    pub function: &'a Function,
    pub arguments: Vec<Option<ExprId>>,
    pub measures: Vec<Measure>,
}

impl<'a> Checker<'a> {
    pub fn call(&mut self, expr: ExprId, call: &Call) -> Measure {
        match self.typing.target(expr) {
            Target::Function(function) => self.own_call(expr, function),
            Target::Library(declaration) => {
                let is_annotation = self.typing.of(expr).as_scalar() == Some(Scalar::Ann);
                if call.arguments.iter().any(|&it| self.is_written_out(it))
                    && (is_annotation || declaration.has_trait("mixed_units"))
                {
                    self.loose_call(expr, call);
                    return Measure::LITERAL;
                }
                let Some(site) = self.site(expr) else { return Measure::UNKNOWN };
                self.builtin(&site, call.name)
                    .unwrap_or_else(|| self.by_signature(&site).map_or(Measure::UNKNOWN, |it| it.1))
            }
            target => {
                self.all(&call.arguments);
                if target == Target::Nothing { Measure::UNKNOWN } else { Measure::LITERAL }
            }
        }
    }

    pub fn site(&mut self, expr: ExprId) -> Option<Site<'a>> {
        let (home, function) = self.typing.callee(self.ast, expr)?;
        let arguments = self.typing.arguments(self.ast, expr);
        let measures = arguments.iter().map(|it| it.map_or(Measure::LITERAL, |it| self.expr(it))).collect();
        Some(Site { expr, home, function, arguments, measures })
    }

    /// The functions whose units no signature can state.
    fn builtin(&mut self, site: &Site<'_>, name: Symbol) -> Option<Measure> {
        let (first, number) = ((*site.arguments.first()?)?, site.measures[0].number());
        let is_boolean = |it: ExprId| self.typing.of(it).element().is_bool();
        let counts_truths = is_boolean(first)
            || matches!(&self.ast[first].kind, ExprKind::Comprehension(it) if self.ast.head_name(it.body).is_some_and(|it| it == "bool2int"));
        Some(match (name.as_str(), &site.arguments[1..]) {
            ("card" | "length", []) => Measure::Number(Number::tally(self.enums_ranged_over(first))),
            ("sum" | "count", []) if counts_truths => {
                Measure::Number(Number::tally(self.enums_ranged_over(first)))
            }
            ("bool2int" | "bool2float", []) => Measure::LITERAL,
            ("pow", &[Some(exponent)]) => {
                self.raised(site.expr, (first, number), self.whole_number(exponent))
            }
            ("sqrt" | "product", []) if number.amount == Amount::Literal => Measure::LITERAL,
            ("product", []) if let ExprKind::Array(factors) = &self.ast[first].kind => {
                self.raised(site.expr, (first, number), Some(factors.elements.len() as i64))
            }
            ("sqrt", []) => {
                self.refuse_coordinate(site.expr, first, &number, "put under a root").unwrap_or_else(|| {
                    number
                        .unit()
                        .and_then(Unit::square_root)
                        .map_or(Measure::UNKNOWN, |it| Measure::Number(Number::difference(it)))
                })
            }
            _ => return None,
        })
    }

    /// The enums that a set holds, that an array is indexed by, or that a comprehension runs over.
    /// None if integers are among them, since those may count anything.
    fn enums_ranged_over(&self, expr: ExprId) -> Vec<Symbol> {
        let scalars = |expr: ExprId| match &self.typing.of(expr).kind {
            Kind::Set(member) => vec![*member],
            Kind::Array(array) => array.indices.clone(),
            _ => Vec::new(),
        };
        let ranged = match &self.ast[expr].kind {
            ExprKind::Comprehension(it) if !it.is_set => it
                .generators
                .iter()
                .filter(|it| !it.is_abbreviation)
                .flat_map(|it| scalars(it.source))
                .collect(),
            _ => scalars(expr),
        };
        ranged
            .into_iter()
            .map(|it| if let Scalar::Enum(name) = it { Some(name) } else { None })
            .collect::<Option<_>>()
            .unwrap_or_default()
    }

    /// Checks and converts the arguments. Gives what the parameters are in this call, and the result.
    pub fn by_signature(&mut self, site: &Site<'_>) -> Option<(Vec<Measure>, Measure)> {
        let (home, function) = (site.home, site.function);
        let parameter = |this: &mut Self, ty: Option<TypeId>| Parameter {
            pattern: ty.map_or(Pattern::Anything, |ty| this.pattern(site, ty)),
            is_float: ty.is_some_and(|ty| matches!(home[home.innermost_type(ty)].kind, TypeKind::Float)),
        };
        let parameters: Vec<Parameter> =
            function.parameters.iter().map(|&it| parameter(self, home[it].ty)).collect();
        let bindings = match Bindings::new(&self.catalog.graph, &parameters, &site.measures) {
            Ok(bindings) => bindings,
            Err(failure) => {
                match self.swap_that_checks(site, &parameters) {
                    Some(pair) => self.report_flipped(site, &parameters, pair),
                    None => self.report_argument(site, &failure),
                }
                return None;
            }
        };
        let mut passed = Vec::new();
        for ((parameter, argument), given) in parameters.iter().zip(&site.arguments).zip(&site.measures) {
            let wanted = bindings.apply(&parameter.pattern);
            // That a start time is a coordinate is the library's view, which no annotation has asked for.
            let taught = if function.name_span.in_library() {
                wanted.map(&|it| Number { place: Place::Unknown, ..it.clone() })
            } else {
                wanted.clone()
            };
            if let Some(argument) = *argument {
                self.require(argument, given, &taught, parameter.is_float, Demand::Alike);
            }
            passed.push(match parameter.pattern {
                Pattern::Anything | Pattern::Fields(_) => wanted.or(given),
                _ => wanted,
            });
        }
        let result = match function.kind {
            FunctionKind::Returning(ty) if !self.typing.of(site.expr).element().is_bool() => {
                bindings.apply(&self.pattern(site, ty))
            }
            _ => Measure::LITERAL,
        };
        // A sum of plain numbers is still free to be anything that they are.
        let is_plain = result.number().unit().is_none() && result.number().place == Place::Difference;
        Some((
            passed,
            if is_plain {
                Measure::Number(Number { place: Place::Unknown, ..result.number() })
            } else {
                result
            },
        ))
    }

    fn pattern(&mut self, site: &Site<'_>, ty: TypeId) -> Pattern {
        let (home, in_library) = (site.home, site.function.name_span.in_library());
        let leaf = &home[home.innermost_type(ty)];
        let number = match (leaf.unit, &leaf.kind) {
            (None, &TypeKind::Variable(name)) if in_library => return Pattern::Carried(name),
            (None, _) if in_library => return Pattern::Anything,
            (Some(tag), _) if in_library => {
                let indices =
                    if let TypeKind::Array { indices, .. } = &home[ty].kind { &indices[..] } else { &[] };
                let name = |at: usize, it: &IndexType| {
                    Some((
                        it.unit_name?.name,
                        Unit::of(Base::Variable(match home[it.ty].kind {
                            // A parameter's items may be counted in anything, or not at all.
                            TypeKind::Variable(name) if site.function.kind == FunctionKind::Returning(ty) => {
                                name
                            }
                            _ => Symbol::new(&format!("$item{at}")),
                        })),
                    ))
                };
                self.written_unit(
                    home,
                    tag.unit,
                    &indices.iter().enumerate().filter_map(|(at, it)| name(at, it)).collect::<Vec<_>>(),
                )
            }
            _ => match self.declared(ty) {
                Measure::Number(number) if number.unit().is_some() => number,
                Measure::Number(_) => return Pattern::Anything,
                fields => {
                    return Pattern::Fields(fields.or(&Measure::UNKNOWN));
                }
            },
        };
        let Some(unit) = number.unit() else { return Pattern::Anything };
        match unit.as_base() {
            Some(Base::Variable(name)) if name.as_str().starts_with("$$") => {
                Pattern::Count(self.countable_in(site, name))
            }
            // In the model's own signatures, the body decides whether `$u` may be a coordinate.
            Some(Base::Variable(name))
                if number.place == Place::Difference && self.admits_coordinates(site, name) =>
            {
                Pattern::Number(Number { place: Place::Unknown, ..number })
            }
            _ => {
                let counted = |base: Base| match base {
                    Base::Variable(name) if let Some(of) = self.enum_bound_to(site, name) => Base::Count(of),
                    other => other,
                };
                Pattern::Number(Number { amount: Amount::Known(unit.map(counted)), ..number })
            }
        }
    }

    /// `$u` takes a coordinate unless the signature has `coord($u)` too.
    fn admits_coordinates(&self, site: &Site<'_>, variable: Symbol) -> bool {
        if site.function.name_span.in_library() {
            return variable.as_str().starts_with("$any");
        }
        !site.function.parameters.iter().any(|&it| site.home.has_coordinate_unit(it))
    }

    fn enum_bound_to(&self, site: &Site<'_>, variable: Symbol) -> Option<Symbol> {
        let is_it = |ty: TypeId| matches!(site.home[ty].kind, TypeKind::Variable(name) if name == variable);
        site.function.parameters.iter().zip(&site.arguments).find_map(|(&parameter, argument)| {
            let (written, given) = (site.home[parameter].ty?, self.typing.of((*argument)?));
            let scalar = match (&site.home[written].kind, given.as_array(), &given.element().kind) {
                (TypeKind::Array { indices, .. }, Some(array), _)
                    if let Some(at) = indices.iter().position(|it| is_it(it.ty)) =>
                {
                    *array.indices.get(at)?
                }
                (_, _, &(Kind::Scalar(scalar) | Kind::Set(scalar)))
                    if is_it(site.home.innermost_type(written)) =>
                {
                    scalar
                }
                _ => return None,
            };
            if let Scalar::Enum(name) = scalar { Some(name) } else { None }
        })
    }

    /// The number of nurses on a shift counts shifts taken, and nurses just as well.
    fn countable_in(&self, site: &Site<'_>, variable: Symbol) -> Vec<Symbol> {
        let Some(own) = self.enum_bound_to(site, variable) else { return Vec::new() };
        let arrays = site.arguments.iter().flatten().filter(|&&it| self.typing.of(it).as_array().is_some());
        [own].into_iter().chain(arrays.flat_map(|&it| self.enums_ranged_over(it))).collect()
    }

    fn swap_that_checks(&self, site: &Site<'_>, parameters: &[Parameter]) -> Option<[usize; 2]> {
        let takes = |at: usize, argument: ExprId| {
            let (own, other) = (self.typing.of(site.arguments[at]?), self.typing.of(argument));
            let written = &site.home[site.home[site.function.parameters[at]].ty?];
            let leaf = if let TypeKind::Array { element, .. } = written.kind {
                &site.home[element]
            } else {
                written
            };
            let shape = |it: &Type| (it.as_array().map(|it| it.indices.len()), it.element().is_set());
            Some(shape(own) == shape(other) && (leaf.inst == Some(Inst::Var) || !other.has_var()))
        };
        let pairs =
            (0..parameters.len().min(16)).flat_map(|second| (0..second).map(move |first| [first, second]));
        let mut swaps = pairs.filter(|&[a, b]| {
            let fits =
                |at: usize, from: usize| site.arguments[from].and_then(|it| takes(at, it)) == Some(true);
            let mut swapped = site.measures.clone();
            swapped.swap(a, b);
            fits(a, b) && fits(b, a) && Bindings::new(&self.catalog.graph, parameters, &swapped).is_ok()
        });
        swaps.next()
    }
}
