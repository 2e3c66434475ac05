//! The model's own functions. Each is checked once as declared, and again for the units of each call.

use std::rc::Rc;

use super::checker::{Checker, Pass};
use super::measure::{Measure, Number, is_portable};
use super::messages::Demand;
use crate::finding::Finding;
use crate::syntax::{DeclKind, ExprId, FunctionId, FunctionKind, TypeId, TypeKind};

/// A function that calls itself with ever new units is followed this deep.
const DEEPEST_CALL: usize = 32;
/// Beyond so many instances, a call is checked by its signature alone.
const MOST_INSTANCES: usize = 10_000;

impl Checker<'_> {
    pub fn function(&mut self, function: FunctionId) {
        let found = self.generic_instance(function).1;
        self.whole.extend(Pass::clone(&found));
    }

    /// The body, checked for the units that its signature has.
    fn generic_instance(&mut self, id: FunctionId) -> (Measure, Rc<Pass>) {
        let ast = self.ast;
        let declared = |this: &mut Self, ty: Option<TypeId>| {
            let measure = ty.map_or(Measure::UNKNOWN, |ty| this.declared(ty));
            measure.map(&|it| if it.unit().is_some() { it.clone() } else { Number::UNKNOWN })
        };
        let parameters = ast[id].parameters.iter().map(|&it| declared(self, ast[it].ty)).collect();
        self.instance(id, parameters, true)
    }

    fn instance(
        &mut self,
        id: FunctionId,
        parameters: Vec<Measure>,
        is_generic: bool,
    ) -> (Measure, Rc<Pass>) {
        let (ast, function) = (self.ast, &self.ast[id]);
        let is_affordable =
            is_generic || (self.call_depth < DEEPEST_CALL && self.frames.len() < MOST_INSTANCES);
        if !is_affordable {
            return (Measure::UNKNOWN, Rc::default());
        }
        let next = self.frames.len() + 1;
        let frame = *self.frames.entry((id, parameters.clone())).or_insert(next);
        if let Some(known) = self.instances.get(&frame) {
            return known.clone();
        }
        self.instances.insert(frame, (Measure::UNKNOWN, Rc::default()));
        let locals = function.parameters.iter().copied().zip(parameters.iter().cloned()).collect();
        let outer = (
            std::mem::replace(&mut self.frame, frame),
            std::mem::replace(&mut self.locals, locals),
            std::mem::take(&mut self.pass),
        );
        self.call_depth += 1;
        for (&parameter, wanted) in function.parameters.iter().zip(&parameters).filter(|_| is_generic) {
            ast[parameter].ty.into_iter().for_each(|ty| self.domains(ty, parameter));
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
            result = self.escaped(&result, |decl| {
                ast[decl].kind != DeclKind::Global
                    && function.name_span.to(ast[body].span).contains(ast[decl].name_span)
            });
        }
        self.call_depth -= 1;
        let found = Rc::new(std::mem::replace(&mut self.pass, outer.2));
        (self.frame, self.locals) = (outer.0, outer.1);
        self.instances.insert(frame, (result.clone(), Rc::clone(&found)));
        (result, found)
    }

    pub fn own_call(&mut self, expr: ExprId, id: FunctionId) -> Measure {
        let Some(site) = self.site(expr) else { return Measure::UNKNOWN };
        let Some((passed, declared)) = self.by_signature(&site) else { return Measure::UNKNOWN };
        let generic = self.generic_instance(id).1;
        let (result, found) = self.instance(id, passed, false);
        // What the body gets wrong for all units is reported there, once.
        let is_new = |it: &&Finding| !generic.findings.iter().any(|known| known.span == it.span);
        if let Some(inner) = found.findings.iter().find(is_new) {
            self.report_in_body(&site, inner);
            return Measure::UNKNOWN;
        }
        let differs = |a: &Pass, b: &Pass| {
            a.conversions
                .iter()
                .find(|it| {
                    !b.conversions.iter().any(|other| (other.span, other.factor) == (it.span, it.factor))
                })
                .cloned()
        };
        if let Some(conversion) = differs(&found, &generic) {
            self.report_conversion_in_body(&site, &conversion);
        }
        if declared.number().unit().is_some() { declared } else { self.refreshed(&result) }
    }
}
