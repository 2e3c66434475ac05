//! Optional declarations become pairs. A domain holds only where the value occurs.

use super::domains::conjunction;
use super::lowering::Lowering;
use super::pairs::{holds_option, optional, type_text};
use super::structs::field_of;
use super::{Lowered, refuse};
use crate::finding::Edit;
use crate::source::Span;
use crate::syntax::{BinaryOp, DeclId, DeclKind, ExprId, ExprKind, TypeId, TypeKind};
use crate::typing::{Scalar, Type};

/// A part of a declared value, as an expression.
pub struct Part<'a> {
    pub path: String,
    pub ty: &'a Type,
    pub role: Role,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Role {
    /// Nothing defines it, so the solver chooses it.
    Free,
    Defined,
    /// A function's parameter or result.
    Signature,
}

impl Lowering<'_> {
    pub fn declaration(&mut self, decl: DeclId, item: Span, edits: &mut Vec<Edit>) -> Lowered<()> {
        let (it, ty) = (&self.ast[decl], self.typing.of_decl(decl));
        let value = self.typing.value(decl).or(it.value);
        match value {
            Some(value) => {
                if it.kind == DeclKind::Global && ty.has_var() {
                    self.keep_from_recomputing(value, edits);
                }
                self.edit(value, ty, edits)?;
            }
            None if ty.has_var() || !holds_option(ty) => {}
            None if ty.opt => edits.push(Edit::new(item.after(), format!(" = {}", self.absent(ty, item)?))),
            None => {
                return refuse(
                    it.name_span,
                    format!("`{}` without its data, which must be lowered with it", it.name),
                );
            }
        }
        it.annotations.iter().try_for_each(|&annotation| self.edit_plain(annotation, edits))?;
        let Some(written) = it.ty else { return Ok(()) };
        let role = if value.is_none() { Role::Free } else { Role::Defined };
        let whole = Part { path: self.sources.text(it.name_span).into(), ty, role };
        if let Some(mut condition) = self.written_type(written, &whole, edits)? {
            if !ty.has_var() && it.kind == DeclKind::Global {
                condition = format!("assert({condition}, \"a value is outside its declared domain\")");
            }
            // Without these bounds, a search would try every integer for the hidden value.
            if ty.opt
                && value.is_some_and(|it| self.hides_zero(it))
                && let Some(set) = self.domain(written)?
            {
                let bounds =
                    self.membership(&field_of(&whole.path, "2"), ty, &format!("({set}) union {{0}}"));
                condition = format!("({condition}) /\\ {bounds}");
            }
            edits.push(Edit::new(item.after(), format!("; constraint {condition}")));
        }
        Ok(())
    }

    /// Whether it names a free `var opt int`, which has no domain and is pinned to 0.
    fn hides_zero(&self, expr: ExprId) -> bool {
        self.typing.decl(expr).is_some_and(|decl| {
            let it = &self.ast[decl];
            matches!(it.kind, DeclKind::Global | DeclKind::Local)
                && self.typing.value(decl).or(it.value).is_none()
                && it.ty.is_some_and(|ty| matches!(self.ast[ty].kind, TypeKind::Int))
                && *self.typing.of_decl(decl) == optional(Scalar::Int, true)
        })
    }

    /// Edits the type, and returns what must hold of the part.
    pub fn written_type(
        &mut self,
        id: TypeId,
        part: &Part,
        edits: &mut Vec<Edit>,
    ) -> Lowered<Option<String>> {
        let (ast, written) = (self.ast, &self.ast[id]);
        let member = |path: String, ty| Part { path, ty, role: part.role };
        match &written.kind {
            TypeKind::Inferred => Ok(None),
            TypeKind::Array { indices, element } => {
                for index in indices {
                    let set = Part { path: String::new(), ty: &Type::INT, role: Role::Defined };
                    self.written_type(index.ty, &set, edits)?;
                }
                let each = self.traversal(indices, &part.path);
                let condition =
                    self.written_type(*element, &member(each.element.clone(), part.ty.element()), edits)?;
                Ok(condition.map(|condition| each.for_all(&condition)))
            }
            _ if part.ty.opt => self.pair_type(id, part, edits),
            TypeKind::Tuple(_) | TypeKind::Record(_) | TypeKind::Concat(..) => {
                let mut conditions = Vec::new();
                for (field, name, ty) in self.written_fields(id, part.ty) {
                    // A field that an alias brings is not optional, and is edited where it is written.
                    if written.span.contains(ast[field].span) {
                        conditions.extend(self.written_type(
                            field,
                            &member(field_of(&part.path, &name), ty),
                            edits,
                        )?);
                    }
                }
                Ok(conjunction(conditions))
            }
            _ if holds_option(part.ty) => refuse(written.span, format!("the type `{}`", part.ty)),
            _ => {
                if let TypeKind::Domain(domain) = ast[ast.innermost_type(id)].kind
                    && self.involves_option[domain]
                {
                    self.edit_plain(domain, edits)?;
                }
                Ok(None)
            }
        }
    }

    /// The hidden value of a free pair is pinned, so that it never makes two solutions.
    fn pair_type(&mut self, id: TypeId, part: &Part, edits: &mut Vec<Edit>) -> Lowered<Option<String>> {
        let (ast, Part { path, ty, .. }) = (self.ast, part);
        let (span, occurs, value) = (ast[id].span, field_of(path, "1"), field_of(path, "2"));
        if !(part.role == Role::Free && ty.var) {
            edits.push(Edit::new(span, type_text(ty)));
            let condition = self.within(id, path, ty)?;
            // In a signature, MiniZinc takes a 0 that may be absent for the hidden value, and lets it pass.
            let admits_zero = part.role == Role::Signature && ty.var && ty.as_scalar() == Some(Scalar::Int);
            return Ok(condition.map(|within| match admits_zero {
                true => format!("{within} \\/ ({value} = 0 /\\ not is_fixed({occurs}))"),
                false => within,
            }));
        }
        let filler = self.filler(ty, span)?;
        let is_enum = |domain| self.typing.decl(domain).is_some_and(|it| ast[it].kind == DeclKind::Enum);
        let domain = match ast[id].kind {
            TypeKind::Domain(domain) if !is_enum(domain) => domain,
            _ => {
                edits.push(Edit::new(span, type_text(ty)));
                return Ok(Some(format!("{occurs} \\/ {value} = {filler}")));
            }
        };
        let set = self.lower(domain)?;
        if self.is_surely_inhabited(domain) || ty.as_scalar() == Some(Scalar::Float) {
            edits.push(Edit::new(span, format!("tuple(var bool, var {set})")));
            return Ok(Some(format!("{occurs} \\/ {value} = {}", self.least(domain, &set)?)));
        }
        // With an empty domain the value is absent, but the pair still needs something to hide.
        let sets = self.typing.of(domain);
        let body = format!("if a = {{}} then {{{filler}}} else a endif");
        let room = format!("{}({set})", self.helpers.define("room", std::slice::from_ref(sets), sets, &body));
        edits.push(Edit::new(span, format!("tuple(var bool, var {room})")));
        Ok(Some(format!("({occurs} \\/ {value} = min({room})) /\\ ({occurs} -> {value} in ({set}))")))
    }

    fn is_surely_inhabited(&self, domain: ExprId) -> bool {
        let ExprKind::Binary(BinaryOp::Range, low, high) = self.ast[domain].kind else { return false };
        matches!((&self.ast[low].kind, &self.ast[high].kind), (ExprKind::Int(low), ExprKind::Int(high)) if low <= high)
    }

    fn least(&mut self, domain: ExprId, text: &str) -> Lowered {
        match self.ast[domain].kind {
            ExprKind::Binary(BinaryOp::Range, low, _) => self.lower(low),
            _ => Ok(format!("min({text})")),
        }
    }
}
