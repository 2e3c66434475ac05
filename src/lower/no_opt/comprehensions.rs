//! A generator over a variable set, or a `where` on a decision, becomes a guard in the body.

use super::Lowered;
use super::expressions::widen;
use super::lowering::Lowering;
use super::pairs::choice;
use crate::finding::Edit;
use crate::syntax::{BinaryOp, Comprehension, ExprId, ExprKind, Generator, Precedence};
use crate::typing::Type;

impl Lowering<'_> {
    pub fn comprehension(&mut self, expr: ExprId, it: &Comprehension, element: &Type) -> Lowered {
        let (span, mut edits) = (self.ast[expr].span, Vec::new());
        let given = self.typing.of(it.body);
        let body = match self.guard(it, &mut edits)? {
            None => self.lower_as(it.body, element)?,
            Some(guard) if given.opt => {
                let (body, absent) = (self.lower_as(it.body, element)?, self.absent(element, span)?);
                choice(&[(guard, body)], &absent)
            }
            Some(guard) => {
                let (value, filler) =
                    (widen(&self.lower(it.body)?, given, element), self.filler(element, span)?);
                match self.ast[it.body].kind {
                    ExprKind::Name(_) | ExprKind::Int(_) => self.pair(&guard, &value, element),
                    // The body may be undefined where the guard is false.
                    _ => self.pair(&guard, &format!("if {guard} then {value} else {filler} endif"), element),
                }
            }
        };
        edits.push(Edit::new(self.ast[it.body].span, body));
        Ok(self.splice(span, edits))
    }

    /// The comprehension with `identity` in place of each absent element.
    pub fn filled(&mut self, expr: ExprId, it: &Comprehension, element: &Type, identity: &str) -> Lowered {
        let (given, mut edits) = (self.typing.of(it.body), Vec::new());
        let guard = self.guard(it, &mut edits)?;
        let value = if given.opt {
            let pair = Type { var: given.var, ..element.with_opt(true) };
            let body = format!("if a.1 then a.2 else {identity} endif");
            let name = self.helpers.define("or", std::slice::from_ref(&pair), &pair.with_opt(false), &body);
            format!("{name}({})", self.lower_as(it.body, &pair)?)
        } else {
            widen(&self.lower(it.body)?, given, element)
        };
        let body = match (guard, identity) {
            (None, _) => value,
            (Some(guard), "true") => format!("{guard} -> ({value})"),
            (Some(guard), "false") => format!("{guard} /\\ ({value})"),
            (Some(guard), _) => format!("if {guard} then {value} else {identity} endif"),
        };
        edits.push(Edit::new(self.ast[it.body].span, body));
        Ok(self.splice(self.ast[expr].span, edits))
    }

    /// Makes the generators fixed, and returns the condition that was taken out of them.
    fn guard(&mut self, it: &Comprehension, edits: &mut Vec<Edit>) -> Lowered<Option<String>> {
        it.index.into_iter().try_for_each(|index| self.edit_plain(index, edits))?;
        let mut guards = Vec::new();
        for generator in &it.generators {
            self.fix_source(generator, &mut guards, edits)?;
            self.fix_condition(generator, &mut guards, edits)?;
        }
        Ok((!guards.is_empty()).then(|| guards.join(" /\\ ")))
    }

    fn fix_source(&mut self, it: &Generator, guards: &mut Vec<String>, edits: &mut Vec<Edit>) -> Lowered<()> {
        let (ast, source) = (self.ast, self.typing.of(it.source));
        if it.is_abbreviation || !source.is_set() {
            return self.edit_as_it_is(it.source, edits);
        }
        if !source.var || source.opt {
            return self.edit_plain(it.source, edits);
        }
        let set = self.operand(it.source, Precedence::Membership)?;
        edits.push(Edit::new(ast[it.source].span, format!("ub({set})")));
        for &decl in &it.names {
            let span = ast[decl].name_span;
            let mut name = self.sources.text(span).to_owned();
            if name == "_" {
                name = format!("{}member_{}", self.prefix, guards.len() + 1);
                edits.push(Edit::new(span, name.clone()));
            }
            guards.push(format!("{name} in {set}"));
        }
        Ok(())
    }

    /// The fixed parts of a conjunction still filter, as they do in MiniZinc.
    fn fix_condition(
        &mut self,
        it: &Generator,
        guards: &mut Vec<String>,
        edits: &mut Vec<Edit>,
    ) -> Lowered<()> {
        let Some(condition) = it.condition else { return Ok(()) };
        if !self.typing.of(condition).var {
            return self.edit_plain(condition, edits);
        }
        let mut fixed = Vec::new();
        let mut parts = self.ast.operands(condition, BinaryOp::And);
        if parts.iter().any(|&part| self.typing.of(part).opt) {
            parts = vec![condition];
        }
        for part in parts {
            let text = self.operand(part, Precedence::Conjunction)?;
            if self.typing.of(part).var { guards.push(text) } else { fixed.push(text) }
        }
        let clause = self.ast.outer_span(it.source).after().to(self.ast.outer_span(condition));
        let kept = if fixed.is_empty() { String::new() } else { format!(" where {}", fixed.join(" /\\ ")) };
        edits.push(Edit::new(clause, kept));
        Ok(())
    }

    fn operand(&mut self, expr: ExprId, beside: Precedence) -> Lowered {
        let text = self.lower(expr)?;
        Ok(if self.ast.precedence(expr) > beside { text } else { format!("({text})") })
    }
}
