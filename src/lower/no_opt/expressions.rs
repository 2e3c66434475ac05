//! Lowers an expression to the type that its place takes.

use super::lowering::Lowering;
use super::pairs::{array_of, holds_option, optional, type_text};
use super::showing::Notation;
use super::structs::choice_by_fields;
use super::{Lowered, refuse};
use crate::finding::Edit;
use crate::source::Span;
use crate::syntax::{ExprId, ExprKind, If, LetItem, deeper};
use crate::typing::{Kind, Scalar, Target, Type};

impl Lowering<'_> {
    pub fn lower(&mut self, expr: ExprId) -> Lowered {
        self.lower_as(expr, self.typing.of(expr))
    }

    /// The result can stand wherever the expression stood.
    pub fn lower_as(&mut self, expr: ExprId, wanted: &Type) -> Lowered {
        let (span, given) = (self.ast[expr].span, self.typing.of(expr));
        match (holds_option(given), holds_option(wanted)) {
            (true, false) => refuse(span, format!("`{given}` where `{wanted}` is expected")),
            (false, false) if !self.involves_option[expr] => Ok(self.sources.text(span).into()),
            (false, false) => deeper(|| self.rebuild(expr, given)),
            // In an annotation, MiniZinc crashes on an argument that makes an array of tuples.
            (_, true) if self.is_in_annotation && wanted.as_array().is_some() => {
                let (name, array) =
                    (format!("{}listed", self.prefix), deeper(|| self.rebuild(expr, wanted))?);
                let is_named = matches!(self.ast[expr].kind, ExprKind::Name(_)) && given == wanted;
                Ok(if is_named { array } else { format!("(let {{ any: {name} = {array} }} in {name})") })
            }
            (_, true) => deeper(|| self.rebuild(expr, wanted)),
        }
    }

    /// Literals and branches hand the wanted type on to their parts, since `<>` has none of its own.
    fn rebuild(&mut self, expr: ExprId, wanted: &Type) -> Lowered {
        let (ast, given, mut edits) = (self.ast, self.typing.of(expr), Vec::new());
        let span = ast[expr].span;
        match (&ast[expr].kind, &wanted.kind) {
            (ExprKind::Absent, _) => return self.absent(wanted, span),
            (ExprKind::Tuple(_) | ExprKind::Record(_), _) if wanted.opt => {
                let present = self.lower_as(expr, &wanted.with_opt(false))?;
                return Ok(self.pair("true", &present, wanted));
            }
            (ExprKind::Comprehension(it), _) if !it.is_set => {
                return self.comprehension(expr, it, wanted.element());
            }
            (ExprKind::Array(array), _) => {
                array.indices.iter().flatten().try_for_each(|&it| self.edit_plain(it, &mut edits))?;
                array.elements.iter().try_for_each(|&it| self.edit(it, wanted.element(), &mut edits))?;
            }
            (ExprKind::Tuple(fields), Kind::Tuple(types)) => {
                fields.iter().zip(types.iter()).try_for_each(|(&it, ty)| self.edit(it, ty, &mut edits))?;
            }
            (ExprKind::Record(fields), Kind::Record(types)) => {
                for field in fields {
                    let ty = types.iter().find(|it| it.0 == field.name).map(|it| &it.1);
                    self.edit(field.value, ty.unwrap_or(self.typing.of(field.value)), &mut edits)?;
                }
            }
            (ExprKind::If(it), _)
                if holds_option(given) && it.branches.iter().any(|it| self.typing.of(it.0).var) =>
            {
                return self.decided(span, it, wanted);
            }
            (ExprKind::If(it), _) if holds_option(given) => self.conditional(span, it, wanted, &mut edits)?,
            _ => {
                let text = self.in_own_type(expr)?;
                return self.convert(text, given, wanted, span);
            }
        }
        Ok(self.splice(span, edits))
    }

    fn decided(&mut self, span: Span, it: &If, wanted: &Type) -> Lowered {
        let mut branches = Vec::new();
        for &(condition, result) in &it.branches {
            branches.push((self.lower_as(condition, &Type::VAR_BOOL)?, self.lower_as(result, wanted)?));
        }
        let otherwise = match it.otherwise {
            Some(result) => self.lower_as(result, wanted)?,
            None => self.absent(wanted, span)?,
        };
        Ok(choice_by_fields(&branches, &otherwise, wanted))
    }

    fn conditional(&mut self, span: Span, it: &If, wanted: &Type, edits: &mut Vec<Edit>) -> Lowered<()> {
        for &(condition, result) in &it.branches {
            self.edit_plain(condition, edits)?;
            self.edit(result, wanted, edits)?;
        }
        match it.otherwise {
            Some(result) => self.edit(result, wanted, edits)?,
            None if wanted.opt => {
                let endif = Span { start: span.end - "endif".len() as u32, ..span };
                edits.push(Edit::new(endif.before(), format!("else {} ", self.absent(wanted, span)?)));
            }
            None => {}
        }
        Ok(())
    }

    fn in_own_type(&mut self, expr: ExprId) -> Lowered {
        let (ast, typing, mut edits) = (self.ast, self.typing, Vec::new());
        let (span, own) = (ast[expr].span, typing.of(expr));
        if !self.involves_option[expr] {
            return Ok(self.sources.text(span).into());
        }
        let children = self.children(expr);
        let is_lifted = holds_option(own) || children.iter().any(|&it| holds_option(typing.of(it)));
        match &ast[expr].kind {
            ExprKind::Call(call) => {
                let outer = self.is_in_annotation;
                self.is_in_annotation |= own.element().kind == Type::ANN.kind;
                let lowered = self.call(expr, call);
                self.is_in_annotation = outer;
                return lowered;
            }
            ExprKind::Unary(..) | ExprKind::Binary(..)
                if let Target::Function(function) = typing.target(expr) =>
            {
                self.own_call(expr, function, &mut edits)?;
            }
            &ExprKind::Unary(op, operand) if is_lifted => return self.unary(expr, op, operand),
            &ExprKind::Binary(op, left, right) if is_lifted => return self.binary(expr, op, [left, right]),
            ExprKind::Access { array, indices } if indices.iter().any(|&it| typing.of(it).opt) => {
                return self.optional_access(expr, *array, indices);
            }
            &ExprKind::Field { of, field } if typing.of(of).has_opt() => {
                return self.optional_field(expr, of, field);
            }
            ExprKind::Set(members) if is_lifted => {
                let element = self.optional_member(own);
                members.iter().try_for_each(|&member| self.edit(member, &element, &mut edits))?;
                return Ok(self.set_of_present(&self.splice(span, edits), own));
            }
            ExprKind::Comprehension(it) if typing.of(it.body).opt => {
                let listed = self.comprehension(expr, it, &self.optional_member(own))?;
                return Ok(self.set_of_present(&listed, own));
            }
            ExprKind::Access { .. } | ExprKind::Field { .. } => {
                children.into_iter().try_for_each(|it| self.edit_as_it_is(it, &mut edits))?;
            }
            ExprKind::Let { items, body } => {
                for item in items {
                    match *item {
                        LetItem::Decl(decl) => self.declaration(decl, ast[decl].span, &mut edits)?,
                        LetItem::Constraint(constraint) => self.edit_plain(constraint, &mut edits)?,
                    }
                }
                self.edit(*body, own, &mut edits)?;
            }
            ExprKind::Interpolation(parts) if is_lifted => return self.interpolation(span, parts),
            ExprKind::Comprehension(it) => {
                it.generators.iter().try_for_each(|it| self.edit_as_it_is(it.source, &mut edits))?;
                let mut rest = it.generators.iter().filter_map(|it| it.condition).chain([it.body]);
                rest.try_for_each(|it| self.edit_plain(it, &mut edits))?;
            }
            _ => children.into_iter().try_for_each(|it| self.edit_plain(it, &mut edits))?,
        }
        Ok(self.splice(span, edits))
    }

    fn optional_member(&self, set: &Type) -> Type {
        set.member_type().with_var(set.var).with_opt(true)
    }

    /// `listed` has pairs between its braces. A set leaves out those that are absent.
    fn set_of_present(&mut self, listed: &str, set: &Type) -> String {
        let pairs = array_of(self.optional_member(set));
        let helper = self.helpers.define("array2set", &[pairs], set, "{e.2 | e in a where e.1}");
        format!("{helper}([{}])", &listed[1..listed.len() - 1])
    }

    /// `\(s)` would put a string in quotes, so the text of an optional value is joined in with `++`.
    fn interpolation(&mut self, span: Span, parts: &[ExprId]) -> Lowered {
        let (text, mut edits) = (self.sources.file(span.file).text(), Vec::new());
        for &part in parts {
            if !holds_option(self.typing.of(part)) {
                self.edit_plain(part, &mut edits)?;
                continue;
            }
            let outer = self.ast.outer_span(part);
            let before = text[..outer.start as usize].trim_end().strip_suffix("\\(");
            let after = text[outer.end as usize..].trim_start().strip_prefix(')');
            let Some((before, after)) = before.zip(after) else {
                return refuse(outer, "this part of a string");
            };
            let printer = self.printer(self.typing.of(part), Notation::Plain);
            let shown = format!("\" ++ {printer}({}) ++ \"", self.lower(part)?);
            edits.push(Edit::new(Span::new(span.file, before.len()..text.len() - after.len()), shown));
        }
        Ok(format!("({})", self.splice(span, edits)))
    }

    /// Writes out the coercion that MiniZinc would have made.
    pub fn convert(&mut self, text: String, given: &Type, wanted: &Type, span: Span) -> Lowered {
        let shape = |ty: &Type| type_text(&ty.element().with_var(false));
        let becomes_var = wanted.element().var && !given.has_var();
        if !holds_option(wanted) || (shape(given) == shape(wanted) && !becomes_var) {
            return Ok(text);
        }
        let result = match wanted.element() {
            whole if whole.is_struct() => whole.clone(),
            scalar => scalar.with_var(given.has_var() || becomes_var),
        };
        if let Some(array) = given.as_array() {
            let element = self.convert("e".into(), &array.element, wanted.element(), span)?;
            let (parameter, body) =
                (array_of(array.element.clone()), format!("arrayXd(a, [{element} | e in a])"));
            return Ok(format!(
                "{}({text})",
                self.helpers.define("each", &[parameter], &array_of(result), &body)
            ));
        }
        if given.is_struct() && given.opt == wanted.opt {
            return self.convert_fields(&text, given, wanted, span);
        }
        if given.is_struct() && wanted.opt {
            let present = self.convert(text, given, &wanted.with_opt(false), span)?;
            return Ok(self.pair("true", &present, wanted));
        }
        if !wanted.opt {
            return refuse(span, format!("`{given}` where `{wanted}` is expected"));
        }
        if !given.opt {
            return Ok(self.pair("true", &widen(&text, given, wanted), &result));
        }
        if given.var
            && given.as_scalar().is_some_and(Scalar::is_discrete)
            && wanted.as_scalar() == Some(Scalar::Float)
        {
            // MiniZinc also converts the 0 that an absent integer hides, into a float with the same bounds.
            let body = "let { constraint is_fixed(a.1) \\/ a.1 \\/ (lb(a.2) <= 0 /\\ 0 <= ub(a.2)) } in\n  \
                        (a.1, int2float(a.2))";
            let pair = optional(Scalar::Int, true);
            return Ok(format!("{}({text})", self.helpers.define_total("int2float", &[pair], &result, body)));
        }
        let body = match given.as_scalar() {
            Some(Scalar::Bottom) => self.absent(wanted, span)?,
            _ => format!("(a.1, {})", widen("a.2", given, wanted)),
        };
        Ok(format!("{}({text})", self.helpers.define("widen", std::slice::from_ref(given), &result, &body)))
    }
}

/// The coercion between two scalars, which MiniZinc does not always make inside a tuple.
pub fn widen(text: &str, given: &Type, wanted: &Type) -> String {
    match (given.as_scalar(), wanted.as_scalar()) {
        (Some(Scalar::Bool), Some(Scalar::Int)) => format!("bool2int({text})"),
        (Some(Scalar::Bool), Some(Scalar::Float)) => format!("int2float(bool2int({text}))"),
        (Some(Scalar::Enum(_)), Some(Scalar::Int)) => format!("enum2int({text})"),
        (Some(Scalar::Int | Scalar::Enum(_)), Some(Scalar::Float)) => format!("int2float({text})"),
        _ => text.into(),
    }
}
