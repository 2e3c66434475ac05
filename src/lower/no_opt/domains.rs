//! What a written type says of a value, as a condition on the lowered value.

use super::Lowered;
use super::lowering::Lowering;
use super::structs::{field_of, fields};
use crate::syntax::{DeclKind, IndexType, TypeId, TypeKind, quoted_if_needed};
use crate::typing::{Scalar, Type};

pub fn conjunction(conditions: Vec<String>) -> Option<String> {
    let bracketed = |condition: &String| format!("({condition})");
    match &conditions[..] {
        [] => None,
        [only] => Some(only.clone()),
        several => Some(several.iter().map(bracketed).collect::<Vec<_>>().join(" /\\ ")),
    }
}

/// How a condition goes through an array's elements.
pub struct Traversal {
    pub element: String,
    generators: String,
}

impl Traversal {
    pub fn for_all(&self, condition: &str) -> String {
        format!("forall({})({condition})", self.generators)
    }
}

impl Lowering<'_> {
    /// A domain holds only where the value occurs.
    pub fn within(&mut self, written: TypeId, path: &str, ty: &Type) -> Lowered<Option<String>> {
        if ty.opt {
            let inside = self.within(written, &field_of(path, "2"), &ty.with_opt(false))?;
            return Ok(inside.map(|condition| format!("{} -> ({condition})", field_of(path, "1"))));
        }
        let (ast, mut conditions) = (self.ast, Vec::new());
        let written = self.without_alias(written);
        match &ast[written].kind {
            TypeKind::Domain(_) => {
                conditions.extend(self.domain(written)?.map(|set| self.membership(path, ty, &set)))
            }
            &TypeKind::Set { element, cardinality } => {
                conditions.extend(self.domain(element)?.map(|set| format!("{path} subset ({set})")));
                if let Some(size) = cardinality {
                    let relation = if self.typing.of(size).is_set() { "in" } else { "=" };
                    conditions.push(format!("card({path}) {relation} ({})", self.lower(size)?));
                }
            }
            TypeKind::Array { indices, element } => {
                let each = self.traversal(indices, path);
                conditions
                    .extend(self.within(*element, &each.element, ty.element())?.map(|it| each.for_all(&it)));
            }
            _ => {
                for (field, name, ty) in self.written_fields(written, ty) {
                    conditions.extend(self.within(field, &field_of(path, &name), ty)?);
                }
            }
        }
        Ok(conjunction(conditions))
    }

    /// With MiniZinc 2.10, Gecode refutes a `set_in` that is left where `b -> x in S` finds `b` true. So an
    /// integer decision is compared with the ends of each range.
    pub fn membership(&mut self, path: &str, ty: &Type, set: &str) -> String {
        if !(ty.var && ty.as_scalar().is_some_and(Scalar::is_discrete)) {
            return format!("{path} in ({set})");
        }
        let body = "let { any: ends = set_to_ranges(b) } in\n  \
                    exists(i in 1..length(ends) div 2)(ends[2 * i - 1] <= a /\\ a <= ends[2 * i])";
        let parameters = [Type::INT.with_var(true), Type::set(Scalar::Int)];
        format!("{}({path}, {set})", self.helpers.define("within", &parameters, &Type::VAR_BOOL, body))
    }

    fn without_alias(&self, mut written: TypeId) -> TypeId {
        while let TypeKind::Domain(name) = self.ast[written].kind
            && let Some(alias) = self.typing.decl(name).filter(|&it| self.ast[it].kind == DeclKind::Alias)
            && let Some(meant) = self.ast[alias].ty
        {
            written = meant;
        }
        written
    }

    /// The set that a scalar is written to lie in, unless that is a whole enum.
    pub fn domain(&mut self, written: TypeId) -> Lowered<Option<String>> {
        let TypeKind::Domain(set) = self.ast[self.without_alias(written)].kind else { return Ok(None) };
        let is_enum = self.typing.decl(set).is_some_and(|it| self.ast[it].kind == DeclKind::Enum);
        if is_enum { Ok(None) } else { self.lower(set).map(Some) }
    }

    /// Where the type names its indices, the elements' domain may read them.
    pub fn traversal(&self, indices: &[IndexType], path: &str) -> Traversal {
        // The length of the path tells nested arrays apart.
        let name = match path.contains(&format!("{}e", self.prefix)) {
            true => format!("{}e{}", self.prefix, path.len()),
            false => format!("{}e", self.prefix),
        };
        if indices.iter().all(|index| index.binder.is_none()) {
            return Traversal { generators: format!("{name} in {path}"), element: name };
        }
        let (rank, mut names, mut generators) = (indices.len(), Vec::new(), Vec::new());
        for (index, at) in indices.iter().zip(1..) {
            let own = index.binder.map(|it| self.sources.text(self.ast[it].name_span).to_owned());
            let name = own.unwrap_or_else(|| format!("{name}_{at}"));
            let dimension = if rank == 1 { String::new() } else { format!("_{at}of{rank}") };
            generators.push(format!("{name} in index_set{dimension}({path})"));
            names.push(name);
        }
        Traversal { element: format!("{path}[{}]", names.join(", ")), generators: generators.join(", ") }
    }

    /// Each field of a tuple or a record: how its type is written, its name after a dot, and its type.
    pub fn written_fields<'t>(&self, written: TypeId, ty: &'t Type) -> Vec<(TypeId, String, &'t Type)> {
        let (mut pending, mut found, all) = (vec![written], Vec::new(), fields(ty));
        while let Some(part) = pending.pop() {
            match &self.ast[self.without_alias(part)].kind {
                &TypeKind::Concat(left, right) => pending.extend([right, left]),
                TypeKind::Tuple(listed) => {
                    let typed = listed.iter().zip(all.iter().skip(found.len()));
                    found.extend(typed.map(|(&field, (name, ty))| (field, name.clone(), *ty)));
                }
                TypeKind::Record(listed) => found.extend(listed.iter().filter_map(|&(name, field)| {
                    let (name, ty) =
                        all.iter().find(|(other, _)| *other == quoted_if_needed(name.as_str()))?;
                    Some((field, name.clone(), *ty))
                })),
                _ => {}
            }
        }
        found
    }
}
