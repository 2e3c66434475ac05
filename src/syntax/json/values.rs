//! JSON has one kind of list and one kind of string, so each value is read as its declaration is written.

use rustc_hash::FxHashMap;

use super::parser::{Entry, Json, Kind};
use crate::finding::Finding;
use crate::source::Span;
use crate::syntax::diagnose::INVALID;
use crate::syntax::*;

const CLAMPED_INTEGER: &str = "data/clamped-integer";

/// Bounds the following of aliases, which may be circular.
const MAX_ALIAS_CHAIN: usize = 64;

/// The value for `decl`, or an error node if MiniZinc refuses it.
pub(super) fn read(
    ast: &mut Ast,
    declared: &FxHashMap<Symbol, DeclId>,
    decl: DeclId,
    json: &Json,
    findings: &mut Vec<Finding>,
) -> ExprId {
    let (name, is_enum, ty, exprs_before) =
        (ast[decl].name, ast[decl].kind == DeclKind::Enum, ast[decl].ty, ast.exprs.len());
    let mut reader = Reader { ast, declared, clamped: Vec::new() };
    let value = if is_enum { reader.enum_cases(json) } else { reader.value(json, ty) };
    findings.extend(clamping(name, &reader.clamped));
    value.unwrap_or_else(|Refusal { span, reason }| {
        findings.extend(reason.map(|reason| {
            Finding::error(
                INVALID,
                span,
                format!("MiniZinc cannot read this as a value of `{name}`: {reason}"),
            )
        }));
        ast.exprs.truncate(exprs_before);
        ast.add_leaf(ExprKind::Error, json.span)
    })
}

fn clamping(name: Symbol, clamped: &[(Span, i32)]) -> Option<Finding> {
    let (&(span, value), others) = clamped.split_first()?;
    let mut message =
        format!("MiniZinc reads this number in `{name}` as {value}, since its JSON integers have 32 bits");
    if !others.is_empty() {
        message += &format!(", and it changes {} more", others.len());
    }
    let help = "give it in a .dzn file, where integers have 64 bits; for a float, add `.0`";
    Some(Finding::warning(CLAMPED_INTEGER, span, message).help(help))
}

struct Refusal {
    span: Span,
    /// None if the parser has reported it.
    reason: Option<String>,
}

type Read<T> = Result<T, Refusal>;

fn refuse<T>(json: &Json, reason: impl Into<String>) -> Read<T> {
    Err(Refusal { span: json.span, reason: (!matches!(json.kind, Kind::Refused)).then(|| reason.into()) })
}

/// A declared type, as far as it decides how JSON is read.
enum Shape {
    Plain,
    /// An enum or another domain, for which a string is a name.
    Domain,
    Set(TypeId),
    Array {
        dimensions: usize,
        open_dimensions: usize,
        element: TypeId,
    },
    Tuple(Vec<TypeId>),
    Record(Vec<(Symbol, TypeId)>),
}

struct Reader<'a> {
    ast: &'a mut Ast,
    declared: &'a FxHashMap<Symbol, DeclId>,
    clamped: Vec<(Span, i32)>,
}

impl Reader<'_> {
    fn shape(&self, mut ty: Option<TypeId>) -> Shape {
        for _ in 0..MAX_ALIAS_CHAIN {
            ty = match ty.map(|ty| &self.ast[ty].kind) {
                Some(TypeKind::Set { element, .. }) => return Shape::Set(*element),
                Some(TypeKind::Array { indices, element }) => {
                    let open =
                        indices.iter().filter(|index| matches!(self.ast[index.ty].kind, TypeKind::Int));
                    let (dimensions, open_dimensions) = (indices.len().max(1), open.count());
                    return Shape::Array { dimensions, open_dimensions, element: *element };
                }
                Some(TypeKind::Tuple(fields)) => return Shape::Tuple(fields.to_vec()),
                Some(TypeKind::Record(fields)) => return Shape::Record(fields.to_vec()),
                Some(&TypeKind::Domain(domain)) => match self.aliased(domain) {
                    None => return Shape::Domain,
                    aliased => aliased,
                },
                _ => break,
            };
        }
        Shape::Plain
    }

    fn aliased(&self, domain: ExprId) -> Option<TypeId> {
        let decl = &self.ast[*self.declared.get(&self.ast.head_name(domain)?)?];
        decl.ty.filter(|_| decl.kind == DeclKind::Alias)
    }

    fn node(&mut self, span: Span, build: impl FnOnce(&mut Self) -> Read<ExprKind>) -> Read<ExprId> {
        let first = self.ast.next_expr();
        let kind = build(self)?;
        Ok(self.ast.add_expr(Expr { kind, span, first }))
    }

    fn values<'j>(
        &mut self,
        all: impl IntoIterator<Item = &'j Json>,
        ty: Option<TypeId>,
    ) -> Read<Box<[ExprId]>> {
        all.into_iter().map(|json| self.value(json, ty)).collect()
    }

    fn value(&mut self, json: &Json, ty: Option<TypeId>) -> Read<ExprId> {
        match (&json.kind, self.shape(ty)) {
            (Kind::Set(members), Shape::Set(element) | Shape::Array { element, .. }) => {
                self.set(json.span, members, Some(element))
            }
            (Kind::Set(members), _) => self.set(json.span, members, ty),
            (Kind::String(_), Shape::Domain) => self.member(json),
            (Kind::Object(_), Shape::Domain) if json.get("e").is_some() => self.member(json),
            (_, shape) => self.node(json.span, |reader| reader.literal(json, shape)),
        }
    }

    fn literal(&mut self, json: &Json, shape: Shape) -> Read<ExprKind> {
        Ok(match (&json.kind, shape) {
            (Kind::Refused | Kind::Set(_), _) => return refuse(json, "a set does not fit here"),
            (Kind::Null, _) => ExprKind::Absent,
            (&Kind::Bool(value), _) => ExprKind::Bool(value),
            (&Kind::Int(value), _) => ExprKind::Int(value.into()),
            (&Kind::Clamped(value), _) => {
                self.clamped.push((json.span, value));
                ExprKind::Int(value.into())
            }
            (&Kind::Float(value), _) => ExprKind::Float(value),
            (Kind::String(text), _) => ExprKind::String(text.clone()),
            (Kind::List(members), Shape::Set(element)) => self.listed_set(members, Some(element))?,
            (Kind::List(rows), Shape::Array { dimensions, open_dimensions, element }) => {
                let is_flat = rows.first().is_some_and(|row| row.as_list().is_none());
                if is_flat && open_dimensions > 1 {
                    return refuse(
                        json,
                        "a flat list does not tell the length of each dimension; nest the lists",
                    );
                }
                self.array(rows, if is_flat { 1 } else { dimensions }, Some(element))?
            }
            (Kind::List(fields), Shape::Tuple(types)) => {
                let field =
                    |(position, field): (usize, &Json)| self.tuple_field(field, types.get(position).copied());
                ExprKind::Tuple(fields.iter().enumerate().map(field).collect::<Read<_>>()?)
            }
            (Kind::List(rows), _) => self.array(rows, 1, None)?,
            (Kind::Object(entries), Shape::Record(types)) => self.record(json, entries, &types)?,
            (Kind::Object(entries), _) => self.record(json, entries, &[])?,
        })
    }

    /// MiniZinc does not look at a field's type to read a string or a list.
    fn tuple_field(&mut self, json: &Json, ty: Option<TypeId>) -> Read<ExprId> {
        match (&json.kind, self.shape(ty)) {
            (Kind::String(name), Shape::Domain) => {
                refuse(json, format!("in a tuple, a member of an enum is written `{{\"e\": \"{name}\"}}`"))
            }
            (Kind::List(_), Shape::Set(_)) => refuse(json, "in a tuple, a set is written `{\"set\": [...]}`"),
            (Kind::List(_), Shape::Array { .. }) => {
                refuse(json, "a list in a tuple is read as another tuple; use a record, or a .dzn file")
            }
            _ => self.value(json, ty),
        }
    }

    fn record(&mut self, json: &Json, entries: &[Entry], types: &[(Symbol, TypeId)]) -> Read<ExprKind> {
        let mut fields = Vec::new();
        for entry in entries {
            let ty = types.iter().find(|(name, _)| *name == entry.key).map(|&(_, ty)| ty);
            fields.push(Named {
                name: entry.key,
                name_span: entry.key_span,
                value: self.value(&entry.value, ty)?,
            });
        }
        // An optional field may be left out.
        for &(name, ty) in types {
            if self.ast[ty].opt && json.get(name.as_str()).is_none() {
                let value = self.ast.add_leaf(ExprKind::Absent, json.span);
                fields.push(Named { name, name_span: json.span, value });
            }
        }
        Ok(ExprKind::Record(fields.into()))
    }

    fn array(&mut self, rows: &[Json], dimensions: usize, element: Option<TypeId>) -> Read<ExprKind> {
        let (mut shape, mut cells): (Vec<usize>, Vec<&Json>) = (vec![rows.len()], rows.iter().collect());
        while shape.len() < dimensions
            && let Some(width) = cells.first().and_then(|row| row.as_list()).map(<[Json]>::len)
        {
            shape.push(width);
            let mut inner = Vec::new();
            for row in cells {
                match row.as_list() {
                    Some(list) if list.len() == width => inner.extend(list),
                    Some(list) => {
                        return refuse(
                            row,
                            format!("this row has length {}, but the first has length {width}", list.len()),
                        );
                    }
                    None => return refuse(row, "this must be a list, as the first row is"),
                }
            }
            cells = inner;
        }
        if let Shape::Set(_) = self.shape(element)
            && let Some(list) = cells.iter().find(|cell| cell.as_list().is_some())
        {
            return refuse(list, "in an array, a set is written `{\"set\": [...]}`");
        }
        // MiniZinc does take one whose inner array is named by an alias.
        if let (Some(TypeKind::Array { .. }), Some(cell)) =
            (element.map(|ty| &self.ast[ty].kind), cells.first())
        {
            return refuse(cell, "JSON cannot give an array of arrays; use a .dzn file");
        }
        let int = |cell: &&Json| if let Kind::Int(value) = cell.kind { Some(value.into()) } else { None };
        let shape = shape.into();
        Ok(match cells.iter().map(int).collect::<Option<Vec<i64>>>() {
            Some(ints) if !ints.is_empty() => {
                ExprKind::Table(Box::new(Table { shape, numbers: Numbers::Ints(ints) }))
            }
            _ => {
                let elements = self.values(cells, element)?;
                ExprKind::Array(Box::new(ArrayLiteral { shape, indices: Box::default(), elements }))
            }
        })
    }

    /// A plain list that is given for a set.
    fn listed_set(&mut self, members: &[Json], element: Option<TypeId>) -> Read<ExprKind> {
        match members.iter().find(|member| member.as_list().is_some()) {
            Some(range) => refuse(range, "a set with ranges is written `{\"set\": [[1, 3], 5]}`"),
            None => self.values(members, element).map(ExprKind::Set),
        }
    }

    /// Members, and ranges as pairs.
    fn set(&mut self, span: Span, members: &[Json], element: Option<TypeId>) -> Read<ExprId> {
        let first = self.ast.next_expr();
        let mut set = self.node(span, |reader| {
            let singles = members.iter().filter(|member| member.as_list().is_none());
            let single = |member: &Json| match member.is_enum_object() {
                true => reader.member(member),
                false => reader.value(member, element),
            };
            singles.map(single).collect::<Read<_>>().map(ExprKind::Set)
        })?;
        for member in members {
            let Some([low, high]) = member.as_list() else { continue };
            let range = self.node(member.span, |reader| {
                Ok(ExprKind::Binary(BinaryOp::Range, reader.value(low, None)?, reader.value(high, None)?))
            })?;
            set =
                self.ast.add_expr(Expr { kind: ExprKind::Binary(BinaryOp::Union, set, range), span, first });
        }
        Ok(set)
    }

    /// `"A"`, `{"e": "A"}`, `{"c": "F", "e": ...}` or `{"e": "Enum", "i": 1}`.
    fn member(&mut self, json: &Json) -> Read<ExprId> {
        const FORM: &str =
            "a member of an enum is written `\"A\"`, `{\"e\": \"A\"}` or `{\"c\": \"F\", \"e\": 1}`";
        match (&json.kind, json.get("c"), json.get("e"), json.get("i")) {
            (Kind::String(name), ..) => Ok(self.ast.add_leaf(ExprKind::Name(Symbol::new(name)), json.span)),
            (Kind::Object(_), ..) if !json.is_enum_object() => refuse(json, FORM),
            (_, Some(constructor), Some(argument), None) if let Some(name) = constructor.as_str() => {
                self.node(json.span, |reader| Ok(call(name, constructor.span, [reader.member(argument)?])))
            }
            (_, None, Some(enumeration), Some(position)) => self.node(json.span, |reader| {
                Ok(call("to_enum", json.span, [reader.member(enumeration)?, reader.value(position, None)?]))
            }),
            (_, None, Some(name), None) => self.member(name),
            (Kind::Object(_), ..) => refuse(json, FORM),
            _ => self.value(json, None),
        }
    }

    fn enum_cases(&mut self, json: &Json) -> Read<ExprId> {
        let (Kind::List(cases) | Kind::Set(cases)) = &json.kind else {
            return refuse(json, "an enum is a list of names, such as `[\"A\", \"B\"]`");
        };
        let is_name =
            |case: &Json| case.as_str().is_some() || (case.get("c").is_none() && case.get("e").is_some());
        let (first, span, mut whole) = (self.ast.next_expr(), json.span, None);
        for run in cases.chunk_by(|one, next| is_name(one) && is_name(next)) {
            let part = self.node(span, |reader| match is_name(&run[0]) {
                true => run.iter().map(|name| reader.member(name)).collect::<Read<_>>().map(ExprKind::Set),
                false => reader.constructor(&run[0]),
            })?;
            let joined = |left| Expr { kind: ExprKind::Binary(BinaryOp::Concat, left, part), span, first };
            whole = Some(whole.map(joined).map_or(part, |expr| self.ast.add_expr(expr)));
        }
        Ok(whole.unwrap_or_else(|| self.ast.add_leaf(ExprKind::Set(Box::default()), span)))
    }

    /// `{"c": "F", "e": SET}`, or `{"i": SET}` for one with no name.
    fn constructor(&mut self, json: &Json) -> Read<ExprKind> {
        let (name, over) = match (json.get("c").and_then(Json::as_str), json.get("e"), json.get("i")) {
            (Some(name), Some(over), None) => (name, over),
            (None, None, Some(over)) => ("_", over),
            _ => return refuse(json, "the members of an enum are names in double quotes, or constructors"),
        };
        let over = match &over.kind {
            Kind::Set(members) => self.set(over.span, members, None)?,
            Kind::List(members) => self.node(over.span, |reader| reader.listed_set(members, None))?,
            _ => {
                return refuse(
                    over,
                    "a constructor needs its set written out, as in `{\"set\": [{\"e\": \"A\"}]}`",
                );
            }
        };
        Ok(call(name, json.span, [over]))
    }
}

fn call(name: &str, name_span: Span, arguments: impl Into<Box<[ExprId]>>) -> ExprKind {
    let (name, arguments) = (Symbol::new(name), arguments.into());
    ExprKind::Call(Box::new(Call {
        name,
        name_span,
        style: CallStyle::Plain,
        arguments,
        named: Box::default(),
    }))
}
