//! What MiniZinc demands of a black-box propagator's declaration.

use super::Type;
use super::checker::Checker;
use super::functions::Signature;
use crate::syntax::Function;

impl Checker<'_> {
    pub fn propagator_flaw(&self, function: &Function, signature: &Signature) -> Option<String> {
        let has = |name: &str| self.ast.find_annotation(&function.annotations, name).is_some();
        let (on_values, on_bounds) = (has("minizinc_value_propagator"), has("minizinc_bounds_propagator"));
        if !on_values && !on_bounds {
            return None;
        }
        let lists = [Type::INT, Type::FLOAT].map(|number| Type::list(number.with_var(true)));
        let decisions: Vec<&Type> =
            signature.parameters.iter().map(|it| &it.ty).filter(|ty| ty.has_var()).collect();
        let is_predicate = signature.result == Type::VAR_BOOL;
        let has_fixed_form = || self.functions.get(&function.name).is_some_and(|forms| forms.len() > 1);
        let problem = if on_values && on_bounds {
            "cannot propagate both values and bounds"
        } else if function.body.is_some() {
            "cannot have a body"
        } else if !has("blackbox_exec") && !has("blackbox_dll") {
            "needs `blackbox_exec` or `blackbox_dll`"
        } else if !decisions.iter().all(|ty| lists.contains(ty)) {
            "takes decision variables only as `list of var int` or `list of var float`"
        } else if lists.iter().any(|list| decisions.iter().filter(|&&ty| ty == list).count() > 1) {
            "takes at most one list of each kind of decision variable"
        } else if !is_predicate && (on_bounds || !lists.contains(&signature.result)) {
            "must be a predicate or, if it propagates values, return a list of decision variables"
        } else if !is_predicate && !has_fixed_form() {
            "needs a `par` overload too, which gives the length of its result"
        } else {
            return None;
        };
        Some(format!("is a black-box propagator, so it {problem}"))
    }
}
