//! The model's own functions. A call is undefined where an optional value occurs outside its domain.

use super::declarations::{Part, Role};
use super::domains::conjunction;
use super::lowering::Lowering;
use super::pairs::{holds_option, type_text};
use super::{Lowered, refuse};
use crate::finding::Edit;
use crate::source::Span;
use crate::syntax::{ExprId, FunctionId, FunctionKind};
use crate::typing::Type;

impl Lowering<'_> {
    pub fn function(&mut self, function: FunctionId, item: Span, edits: &mut Vec<Edit>) -> Lowered<()> {
        let (ast, it) = (self.ast, &self.ast[function]);
        let mut conditions = Vec::new();
        for &parameter in &it.parameters {
            let (ty, path) =
                (self.typing.of_decl(parameter), self.sources.text(ast[parameter].name_span).into());
            if it.body.is_none() && it.kind != FunctionKind::Annotation && holds_option(ty) {
                return refuse(
                    it.name_span,
                    format!("`{}`, which has no body: a solver would be passed pairs", it.name),
                );
            }
            if let Some(written) = ast[parameter].ty {
                conditions.extend(self.written_type(
                    written,
                    &Part { path, ty, role: Role::Signature },
                    edits,
                )?);
            }
            ast[parameter].value.into_iter().try_for_each(|default| self.edit(default, ty, edits))?;
        }
        let Some(body) = it.body else { return Ok(()) };
        match conjunction(conditions) {
            Some(condition) if ast.find_annotation(&it.annotations, "promise_total").is_some() => {
                self.check_before_calling(function, item, &condition, edits)?;
            }
            Some(condition) => {
                let outer = ast.outer_span(body);
                edits.push(Edit::new(outer.before(), format!("let {{ constraint {condition} }} in (")));
                edits.push(Edit::new(outer.after(), ")"));
            }
            None => {}
        }
        self.result(function, body, edits)
    }

    /// A total function's constraints must hold in any context, so another function checks its arguments.
    fn check_before_calling(
        &mut self,
        function: FunctionId,
        item: Span,
        condition: &str,
        edits: &mut Vec<Edit>,
    ) -> Lowered<()> {
        let (ast, it) = (self.ast, &self.ast[function]);
        let (mut parameters, mut names) = (Vec::new(), Vec::new());
        for &parameter in &it.parameters {
            let (ty, name) = (self.typing.of_decl(parameter), self.sources.text(ast[parameter].name_span));
            let default = ast[parameter].value.map(|value| self.lower_as(value, ty)).transpose()?;
            let default = default.map_or(String::new(), |value| format!(" = {value}"));
            parameters.push(format!("{}: {name}{default}", type_text(ty)));
            names.push(name);
        }
        let result = match (it.kind, self.typing.result_of(function)) {
            (FunctionKind::Returning(_), Some(result)) => type_text(result),
            (kind, _) => type_text(&Type::BOOL.with_var(kind == FunctionKind::Predicate)),
        };
        let (name, total) = (self.sources.text(it.name_span), format!("{}total_{}", self.prefix, item.start));
        let checking = format!(
            "function {result}: {name}({}) = let {{ constraint {condition} }} in {total}({});{}",
            parameters.join(", "),
            names.join(", "),
            self.sources.file(item.file).line_end()
        );
        edits.extend([Edit::new(item.before(), checking), Edit::new(it.name_span, total)]);
        Ok(())
    }

    fn result(&mut self, function: FunctionId, body: ExprId, edits: &mut Vec<Edit>) -> Lowered<()> {
        let it = &self.ast[function];
        let (FunctionKind::Returning(written), Some(ty)) = (it.kind, self.typing.result_of(function)) else {
            return self.edit_plain(body, edits);
        };
        let name = format!("{}result", self.prefix);
        let condition =
            self.written_type(written, &Part { path: name.clone(), ty, role: Role::Signature }, edits)?;
        // MiniZinc does not check the domain of an optional scalar that is fixed, or is just a parameter.
        let is_parameter = self.typing.decl(body).is_some_and(|decl| it.parameters.contains(&decl));
        let is_unchecked = ty.opt && !ty.is_struct() && (!ty.var || is_parameter);
        let Some(condition) = condition.filter(|_| !is_unchecked) else { return self.edit(body, ty, edits) };
        let value = self.lower_as(body, ty)?;
        let checked = format!("let {{ any: {name} = {value}; constraint {condition} }} in {name}");
        edits.push(Edit::new(self.ast[body].span, checked));
        Ok(())
    }
}
