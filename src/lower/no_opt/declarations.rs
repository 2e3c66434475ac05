//! Optional declarations become pairs. A domain holds only where the value occurs.

use super::lowering::Lowering;
use super::pairs::{holds_option, type_text};
use super::{Lowered, refuse};
use crate::finding::Edit;
use crate::source::Span;
use crate::syntax::{
    BinaryOp, DeclId, DeclKind, ExprId, ExprKind, FunctionId, FunctionKind, TypeId, TypeKind,
};
use crate::typing::{Kind, Scalar, Type};

/// A part of a declared value, as an expression.
struct Part<'a> {
    path: String,
    ty: &'a Type,
    /// Nothing defines it, so the solver chooses it.
    is_free: bool,
}

impl Lowering<'_> {
    pub fn declaration(&mut self, decl: DeclId, item: Span, edits: &mut Vec<Edit>) -> Lowered<()> {
        let (it, ty) = (&self.ast[decl], self.typing.of_decl(decl));
        let value = self.typing.value(decl).or(it.value);
        if it.kind == DeclKind::Alias && holds_option(ty) {
            return refuse(it.name_span, format!("the type alias `{}`", it.name));
        }
        match value {
            Some(value) => self.edit(value, ty, edits)?,
            None if ty.has_var() || !holds_option(ty) => {}
            None if ty.opt => edits.push(Edit::new(item.after(), format!(" = {}", self.absent(ty, item)?))),
            None => return refuse(it.name_span, format!("`{}` without its data", it.name)),
        }
        let Some(written) = it.ty else { return Ok(()) };
        let whole = Part { path: self.sources.text(it.name_span).into(), ty, is_free: value.is_none() };
        if let Some(mut condition) = self.written_type(written, &whole, edits)? {
            if !ty.has_var() && it.kind == DeclKind::Global {
                condition = format!("assert({condition}, \"a value is outside its declared domain\")");
            }
            edits.push(Edit::new(item.after(), format!("; constraint {condition}")));
        }
        Ok(())
    }

    pub fn function(&mut self, function: FunctionId, edits: &mut Vec<Edit>) -> Lowered<()> {
        let (ast, it) = (self.ast, &self.ast[function]);
        for &parameter in &it.parameters {
            let ty = self.typing.of_decl(parameter);
            if it.body.is_none() && holds_option(ty) {
                return refuse(it.name_span, format!("`{}`, which has no body", it.name));
            }
            ast[parameter].ty.into_iter().try_for_each(|written| self.signature_type(written, ty, edits))?;
            ast[parameter].value.into_iter().try_for_each(|default| self.edit(default, ty, edits))?;
        }
        let Some(body) = it.body else { return Ok(()) };
        let (FunctionKind::Returning(written), Some(result)) = (it.kind, self.typing.result_of(function))
        else {
            return self.edit_plain(body, edits);
        };
        self.signature_type(written, result, edits)?;
        self.edit(body, result, edits)
    }

    fn signature_type(&mut self, written: TypeId, ty: &Type, edits: &mut Vec<Edit>) -> Lowered<()> {
        match self.written_type(written, &Part { path: String::new(), ty, is_free: false }, edits)? {
            Some(_) => refuse(self.ast[written].span, "a parameter or a result with a domain"),
            None => Ok(()),
        }
    }

    /// Edits the type, and returns what must hold of the part.
    fn written_type(&mut self, id: TypeId, part: &Part, edits: &mut Vec<Edit>) -> Lowered<Option<String>> {
        let (ast, written) = (self.ast, &self.ast[id]);
        let member = |path: String, ty| Part { path, ty, is_free: part.is_free };
        let members: Vec<(TypeId, Part)> = match (&written.kind, &part.ty.kind) {
            (TypeKind::Inferred, _) => return Ok(None),
            (TypeKind::Array { indices, element }, Kind::Array(array)) => {
                for index in indices {
                    if index.binder.is_some() && holds_option(part.ty) {
                        return refuse(written.span, "an array whose type names its index");
                    }
                    self.written_type(
                        index.ty,
                        &Part { path: String::new(), ty: &Type::INT, is_free: false },
                        edits,
                    )?;
                }
                let name = format!("{}e", self.prefix);
                let condition = self.written_type(*element, &member(name.clone(), &array.element), edits)?;
                return Ok(condition.map(|it| format!("forall({name} in {})({it})", part.path)));
            }
            _ if part.ty.opt => return self.pair_type(id, part, edits),
            (TypeKind::Tuple(fields), Kind::Tuple(types)) => (fields.iter().zip(types.iter()).zip(1..))
                .map(|((&field, ty), position)| (field, member(format!("({}).{position}", part.path), ty)))
                .collect(),
            (TypeKind::Record(fields), Kind::Record(types)) => (fields.iter())
                .filter_map(|&(name, field)| {
                    let ty = &types.iter().find(|it| it.0 == name)?.1;
                    Some((field, member(format!("{}.{name}", part.path), ty)))
                })
                .collect(),
            _ if holds_option(part.ty) => return refuse(written.span, format!("the type `{}`", part.ty)),
            _ => {
                if let TypeKind::Domain(domain) = ast[ast.innermost_type(id)].kind
                    && self.involves_option[domain]
                {
                    self.edit_plain(domain, edits)?;
                }
                return Ok(None);
            }
        };
        let mut conditions = Vec::new();
        for (field, member) in members {
            conditions.extend(self.written_type(field, &member, edits)?.map(|it| format!("({it})")));
        }
        Ok((!conditions.is_empty()).then(|| conditions.join(" /\\ ")))
    }

    /// The hidden value of a free pair is pinned, so that it never makes two solutions.
    fn pair_type(&mut self, id: TypeId, part: &Part, edits: &mut Vec<Edit>) -> Lowered<Option<String>> {
        let (ast, Part { path, ty, .. }) = (self.ast, part);
        let (span, inner) = (ast[id].span, ast.innermost_type(id));
        let domain = match ast[inner].kind {
            TypeKind::Domain(domain) => match self.typing.decl(domain).map(|it| ast[it].kind) {
                Some(DeclKind::Alias) => return refuse(span, "an optional type alias"),
                Some(DeclKind::Enum) => None,
                _ => Some(domain),
            },
            TypeKind::Variable(name) => return refuse(span, format!("the type variable `{name}`")),
            _ => None,
        };
        let filler = self.filler(ty, span)?;
        let is_chosen = part.is_free && ty.var;
        let Some(domain) = domain else {
            edits.push(Edit::new(span, type_text(ty)));
            return Ok(is_chosen.then(|| format!("{path}.1 \\/ {path}.2 = {filler}")));
        };
        let set = self.lower(domain)?;
        if !is_chosen {
            edits.push(Edit::new(span, type_text(ty)));
            let within = if ty.is_set() { "subset" } else { "in" };
            return Ok(Some(format!("{path}.1 -> {path}.2 {within} ({set})")));
        }
        if self.is_surely_inhabited(domain) || ty.as_scalar() == Some(Scalar::Float) {
            edits.push(Edit::new(span, format!("tuple(var bool, var {set})")));
            return Ok(Some(format!("{path}.1 \\/ {path}.2 = {}", self.least(domain, &set)?)));
        }
        // With an empty domain the value is absent, but the pair still needs something to hide.
        let sets = self.typing.of(domain);
        let body = format!("if a = {{}} then {{{filler}}} else a endif");
        let room = format!("{}({set})", self.helpers.define("room", std::slice::from_ref(sets), sets, &body));
        edits.push(Edit::new(span, format!("tuple(var bool, var {room})")));
        Ok(Some(format!("({path}.1 \\/ {path}.2 = min({room})) /\\ ({path}.1 -> {path}.2 in ({set}))")))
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
