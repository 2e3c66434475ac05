//! Projection lifting: a predicate holds of optional values if it holds for some values in place of
//! the absent ones.

use super::calls::{Candidate, Use};
use super::checker::Checker;
use super::{Scalar, Target, Type};
use crate::finding::{Edit, Finding};
use crate::source::Span;
use crate::syntax::{ExprKind, FunctionKind, ItemKind, Rewriter, quoted_if_needed};

impl Checker<'_> {
    /// Offers the overload that lifts `plain` to the optional arguments of this call.
    pub fn offer_projection(&self, finding: Finding, usage: &Use<'_>, plain: &Candidate) -> Finding {
        let Some((place, overload)) =
            self.place_for_overload(usage, plain).zip(self.projection(usage, plain))
        else {
            return finding;
        };
        let text = format!("{overload}\n").replace('\n', self.sources.file(place.file).line_end());
        let title = format!("add an overload of `{}` that lets an absent value be any value", usage.name);
        finding.corrective_fix(title, vec![Edit::new(place, text)])
    }

    /// The same for each call, so that two calls do not add the overload twice.
    fn place_for_overload(&self, usage: &Use<'_>, plain: &Candidate) -> Option<Span> {
        let mut items = self.ast.items.iter().filter(|it| it.span.file == usage.name_span.file);
        let own = items
            .clone()
            .find(|it| matches!(it.kind, ItemKind::Function(id) if plain.target == Target::Function(id)));
        let item = own.or_else(|| {
            items.find(|it| {
                !matches!(it.kind, ItemKind::Include { .. } | ItemKind::UsualUnits { .. } | ItemKind::Unit(_))
            })
        })?;
        (!item.span.in_library()).then(|| Rewriter::new(self.ast, self.sources).before_item(item.span))
    }

    fn projection(&self, usage: &Use<'_>, plain: &Candidate) -> Option<String> {
        let is_predicate = plain.target.function(self.ast)?.1.kind == FunctionKind::Predicate;
        if !is_predicate || !usage.named.is_empty() || !matches!(self.ast[usage.expr].kind, ExprKind::Call(_))
        {
            return None;
        }
        let pairs = usage.pair(&plain.signature)?;
        let is_taken = |name: &str| pairs.iter().any(|it| it.1.name == name);
        let fresh = |mut name: String| {
            while is_taken(&name) {
                name.push('_');
            }
            name
        };
        let (mut parameters, mut locals, mut arguments) = (Vec::new(), String::new(), Vec::new());
        for (position, (argument, parameter)) in pairs.iter().enumerate() {
            let given = self.out.of(*argument);
            let ty = concrete(&parameter.ty, given)?;
            let name = match parameter.name.as_str() {
                name if name != "_" && quoted_if_needed(name) == name => name.to_owned(),
                _ => fresh(format!("x{}", position + 1)),
            };
            if !given.has_opt() || ty.has_opt() {
                parameters.push(format!("{ty}: {name}"));
                arguments.push(name);
                continue;
            }
            // Only a decision can stand in for an absent value.
            let element = Some(ty.element()).filter(|it| it.var && it.as_scalar().is_some())?;
            let (value, i) = (fresh(format!("{name}_value")), fresh("i".into()));
            parameters.push(format!("{}: {name}", ty.with_opt(true)));
            if ty.as_array().is_some() {
                locals += &format!("    array[1..length({name})] of {element}: {value};\n");
                locals += &format!(
                    "    constraint forall({i} in index_set({value}))({value}[{i}] ~= array1d({name})[{i}]);\n"
                );
                arguments.push(format!("arrayXd({name}, {value})"));
            } else {
                locals += &format!("    {element}: {value};\n    constraint {value} ~= {name};\n");
                arguments.push(value);
            }
        }
        let (name, parameters) = (quoted_if_needed(usage.name.as_str()), parameters.join(", "));
        Some(format!(
            "predicate {name}({parameters}) =\n  let {{\n{locals}  }} in {name}({});",
            arguments.join(", ")
        ))
    }
}

/// The parameter's type, with the argument's in place of type variables. None if it cannot be written.
fn concrete(parameter: &Type, given: &Type) -> Option<Type> {
    let is_open = |ty: &Type| {
        let closed = |it| match it {
            Scalar::Variable { .. } | Scalar::Generic | Scalar::Bottom => Scalar::Int,
            other => other,
        };
        ty.map_scalars(&closed) != *ty
    };
    if !is_open(parameter) {
        return Some(parameter.clone());
    }
    Some(given.with_var(parameter.has_var()).with_opt(parameter.has_opt())).filter(|it| !is_open(it))
}
