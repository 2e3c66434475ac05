//! The model's own functions. Each is checked once as declared, and again for the units of each call.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::calls::Site;
use super::checker::{Checker, Pass};
use super::conversions::Conversion;
use super::measure::{Amount, Measure, Number, is_portable};
use super::messages::Demand;
use crate::finding::Finding;
use crate::syntax::{Decl, DeclKind, ExprId, FunctionId, FunctionKind, TypeId, TypeKind};

/// A function that calls itself with ever new units is followed this deep.
const DEEPEST_CALL: usize = 32;
/// Beyond so many instances, a call is checked by its signature alone.
const MOST_INSTANCES: usize = 10_000;

/// An instance's result, and what was found in it unless it is still being checked.
pub(super) type Outcome = (Measure, Option<Rc<Pass>>);

impl Checker<'_> {
    pub fn function(&mut self, function: FunctionId) {
        if let (_, Some(found)) = self.generic_instance(function) {
            self.whole.extend(Pass::clone(&found));
        }
    }

    /// The body, checked for the units that its signature has.
    fn generic_instance(&mut self, id: FunctionId) -> Outcome {
        let ast = self.ast;
        let declared = |this: &mut Self, ty: Option<TypeId>| {
            let measure = ty.map_or(Measure::UNKNOWN, |ty| this.declared(ty));
            measure.map(&|it| if is_stated(it) { it.clone() } else { Number::UNKNOWN })
        };
        let parameters = ast[id].parameters.iter().map(|&it| declared(self, ast[it].ty)).collect();
        self.instance(id, parameters, true)
    }

    fn instance(&mut self, id: FunctionId, parameters: Vec<Measure>, is_generic: bool) -> Outcome {
        let (ast, function) = (self.ast, &self.ast[id]);
        let is_affordable =
            is_generic || (self.call_depth < DEEPEST_CALL && self.frames.len() < MOST_INSTANCES);
        if !is_affordable {
            return (Measure::UNKNOWN, None);
        }
        let next = self.frames.len() + 1;
        let frame = *self.frames.entry((id, parameters.clone())).or_insert(next);
        match self.instances.get(&frame) {
            Some((_, None)) => {
                return (self.recursive_results.entry(frame).or_insert(Measure::UNKNOWN).clone(), None);
            }
            Some(known) => return known.clone(),
            None => self.instances.insert(frame, (Measure::UNKNOWN, None)),
        };
        let locals = function.parameters.iter().copied().zip(parameters.iter().cloned()).collect();
        let outer = (
            std::mem::replace(&mut self.frame, frame),
            std::mem::replace(&mut self.locals, locals),
            std::mem::take(&mut self.pass),
        );
        self.call_depth += 1;
        for (&parameter, wanted) in function.parameters.iter().zip(&parameters) {
            if let Some(ty) = ast[parameter].ty {
                self.index_domains(ty);
                self.domains(ty, wanted, Demand::Declared(parameter));
            }
            if let Some(default) = ast[parameter].value {
                let given = self.expr(default);
                self.require(default, &given, wanted, self.is_float(default), Demand::Declared(parameter));
            }
        }
        let mut result = function.body.map_or(Measure::UNKNOWN, |body| self.expr(body));
        if let (FunctionKind::Returning(ty), Some(body)) = (function.kind, function.body) {
            // With `$u` put in, the declared result says nothing that the generic check has not.
            let declared = self.declared(ty).map(&|it| {
                if is_generic || it.unit().is_none_or(is_portable) { it.clone() } else { Number::UNKNOWN }
            });
            let is_float = matches!(ast[ast.innermost_type(ty)].kind, TypeKind::Float);
            result = self.defined(body, &result, &declared, is_float, Demand::Result(id));
            self.domains(ty, &result, Demand::Result(id));
            result = self.escaped(&result, |decl| {
                ast[decl].kind != DeclKind::Global
                    && function.name_span.to(ast[body].span).contains(ast[decl].name_span)
            });
        }
        self.call_depth -= 1;
        let found = Rc::new(std::mem::replace(&mut self.pass, outer.2));
        (self.frame, self.locals) = (outer.0, outer.1);
        self.instances.insert(frame, (result.clone(), Some(Rc::clone(&found))));
        if let Some(earlier) = self.recursive_results.get_mut(&frame) {
            *earlier = earlier.or(&result.or(&Measure::UNKNOWN));
        }
        (result, Some(found))
    }

    pub fn own_call(&mut self, expr: ExprId, id: FunctionId) -> Measure {
        let Some(mut site) = self.site(expr) else { return Measure::UNKNOWN };
        self.measure_defaults(&mut site);
        let Some((passed, declared)) = self.by_signature(&site) else { return Measure::UNKNOWN };
        let generic = self.generic_instance(id).1;
        let (result, found) = self.instance(id, passed, false);
        let is_count = matches!(declared.number().amount, Amount::Tally(_));
        let result = if is_count { declared } else { declared.or(&self.refreshed(&result)) };
        let (Some(generic), Some(found)) = (generic, found) else { return result };
        // What the body gets wrong for all units is reported there, once.
        let is_new = |it: &&Finding| !generic.findings.iter().any(|known| known.span == it.span);
        if let Some(inner) = found.findings.iter().find(is_new) {
            self.report_in_body(&site, inner);
            return Measure::UNKNOWN;
        }
        // The body is written once, with the generic conversions. Those suit every call if no unit was left open.
        let is_open = |this: &mut Self, ty: TypeId| !this.declared(ty).all(&is_stated);
        let result_type = if let FunctionKind::Returning(ty) = site.function.kind { Some(ty) } else { None };
        let mut types = site.function.parameters.iter().filter_map(|&it| site.home[it].ty).chain(result_type);
        if let Some(conversion) = lacking(&found, &generic).or_else(|| lacking(&generic, &found))
            && types.any(|ty| is_open(self, ty))
        {
            self.report_conversion_in_body(&site, conversion);
        }
        result
    }

    /// A plain parameter that is left out has its default's unit. The default itself is checked with the body.
    fn measure_defaults(&mut self, site: &mut Site<'_>) {
        for (at, &parameter) in site.function.parameters.iter().enumerate() {
            if site.arguments[at].is_none()
                && let Decl { value: Some(default), ty: Some(ty), .. } = self.ast[parameter]
                && self.declared(ty).number().unit().is_none()
            {
                site.measures[at] = self.default_measure(default);
            }
        }
    }

    /// Measured once in a walk, since defaults can call functions that have defaults, and even their own.
    fn default_measure(&mut self, default: ExprId) -> Measure {
        if let Some(known) = self.defaults.get(&default) {
            return known.clone();
        }
        self.defaults.insert(default, Measure::UNKNOWN);
        let outer = std::mem::take(&mut self.pass);
        let measure = self.expr(default);
        self.pass = outer;
        self.defaults.insert(default, measure.clone());
        measure
    }
}

/// Whether a type settles the unit: it has one, or holds no quantity.
fn is_stated(number: &Number) -> bool {
    number.unit().is_some() || *number == Number::LITERAL
}

/// A conversion that `needed` has more often than `written`.
fn lacking<'a>(needed: &'a Pass, written: &Pass) -> Option<&'a Conversion> {
    let mut spare: FxHashMap<_, usize> = FxHashMap::default();
    written.conversions.iter().for_each(|it| *spare.entry((it.span, it.factor)).or_default() += 1);
    needed.conversions.iter().find(|it| {
        let left = spare.entry((it.span, it.factor)).or_default();
        std::mem::replace(left, left.saturating_sub(1)) == 0
    })
}
