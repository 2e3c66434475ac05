//! Reads JSON data as assignments.
//!
//! JSON has one kind of list and one kind of text, so each value is read as its declaration is written.

use std::borrow::Cow;
use std::collections::BTreeMap;

use rustc_hash::FxHashMap;
use serde_json::Value;
use serde_json::value::RawValue;

use super::diagnose::INVALID;
use super::look_alikes::stray_look_alike;
use super::*;
use crate::finding::Finding;
use crate::source::{FileId, Span};

/// Bounds the following of aliases, which may be circular.
const MAX_ALIAS_CHAIN: usize = 64;

/// Adds an assignment for each key that the model in `ast` declares. MiniZinc ignores the other keys.
pub fn read_json(ast: &mut Ast, file: FileId, text: &str, findings: &mut Vec<Finding>) {
    let declared = ast.items.iter().filter_map(|item| match item.kind {
        ItemKind::Decl(decl) => Some((ast[decl].name, decl)),
        _ => None,
    });
    let declared: FxHashMap<Symbol, DeclId> = declared.collect();
    let text = &*without_trailing_commas(text);
    let object: BTreeMap<String, &RawValue> = match serde_json::from_str(text) {
        Ok(object) => object,
        Err(error) => {
            ast.unread_names.extend(declared.keys());
            return findings.push(malformed(file, text, &error));
        }
    };
    let mut entries: Vec<(&String, &str)> = object.iter().map(|(key, raw)| (key, raw.get())).collect();
    entries.sort_by_key(|entry| entry.1.as_ptr());
    for (key, raw) in entries {
        let name = Symbol::new(key);
        let Some(&decl) = declared.get(&name) else { continue };
        let start = raw.as_ptr().addr() - text.as_ptr().addr();
        let span = Span::new(file, start..start + raw.len());
        let (is_enum, ty) = (ast[decl].kind == DeclKind::Enum, ast[decl].ty);
        let mut reader = JsonReader { ast, declared: &declared, span };
        let value = serde_json::from_str(raw).ok().and_then(|json: Value| match is_enum {
            true => reader.enum_cases(&json),
            false => reader.value(&json, ty),
        });
        let value = value.unwrap_or_else(|| {
            findings.push(Finding::error(
                INVALID,
                span,
                format!("MiniZinc cannot read this JSON as a value of `{name}`"),
            ));
            ast.add_leaf(ExprKind::Error, span)
        });
        ast.items.push(Item { span, kind: ItemKind::Assign { name, name_span: span, value } });
    }
}

/// MiniZinc lets a comma end a list. Each such comma becomes a space, so that offsets hold.
pub fn without_trailing_commas(text: &str) -> Cow<'_, str> {
    let (mut mended, mut in_string) = (Cow::Borrowed(text), false);
    let mut bytes = text.bytes().enumerate();
    while let Some((at, byte)) = bytes.next() {
        match byte {
            b'\\' if in_string => drop(bytes.next()),
            b'"' => in_string = !in_string,
            b',' if !in_string && text[at + 1..].trim_ascii_start().starts_with(']') => {
                mended.to_mut().replace_range(at..=at, " ");
            }
            _ => {}
        }
    }
    mended
}

fn malformed(file: FileId, text: &str, error: &serde_json::Error) -> Finding {
    let line_start: usize =
        text.split_inclusive('\n').take(error.line().saturating_sub(1)).map(str::len).sum();
    let at = (0..=line_start + error.column().saturating_sub(1))
        .rfind(|&at| text.is_char_boundary(at))
        .unwrap_or(0);
    let end = at + text[at..].chars().next().map_or(0, char::len_utf8);
    if let Some(stray) = stray_look_alike(&text[at..], Span::new(file, at..text.len())) {
        return stray;
    }
    let cause = error.to_string();
    let cause = match &text.as_bytes()[at..] {
        _ if text.trim().is_empty() => "the file is empty",
        [b'/', b'/' | b'*', ..] | [b'%' | b'#', ..] => "JSON has no comments",
        [b'`', b'`', b'`', ..] => "remove the Markdown fence around it",
        [b'\'', ..] => "JSON puts a text in double quotes",
        [b'N', b'a', b'N', ..] | [b'I', b'n', b'f', ..] => "JSON has only finite numbers",
        _ => cause.split(" at line ").next().unwrap_or_default(),
    };
    Finding::error(INVALID, Span::new(file, at..end), format!("this is no JSON object of data: {cause}"))
}

struct JsonReader<'a> {
    ast: &'a mut Ast,
    declared: &'a FxHashMap<Symbol, DeclId>,
    /// Of the whole value of one key, which all its parts share.
    span: Span,
}

/// A declared type, as far as it decides how JSON is read.
enum Shape {
    Other,
    Text,
    Set(TypeId),
    Array(usize, TypeId),
    Tuple(Vec<TypeId>),
    Record(Vec<(Symbol, TypeId)>),
}

impl JsonReader<'_> {
    fn shape(&self, mut ty: Option<TypeId>) -> Shape {
        for _ in 0..MAX_ALIAS_CHAIN {
            ty = match ty.map(|ty| &self.ast[ty].kind) {
                None | Some(TypeKind::String | TypeKind::Inferred) => return Shape::Text,
                // No member of an enum is meant here, so a text is a mismatch and not a name.
                Some(TypeKind::Bool | TypeKind::Int | TypeKind::Float | TypeKind::Ann) => return Shape::Text,
                Some(TypeKind::Set { element, .. }) => return Shape::Set(*element),
                Some(TypeKind::Array { indices, element }) => {
                    return Shape::Array(indices.len().max(1), *element);
                }
                Some(TypeKind::Tuple(fields)) => return Shape::Tuple(fields.to_vec()),
                Some(TypeKind::Record(fields)) => return Shape::Record(fields.to_vec()),
                Some(_) => match ty.and_then(|ty| self.aliased(ty)) {
                    None => break,
                    aliased => aliased,
                },
            };
        }
        Shape::Other
    }

    fn aliased(&self, ty: TypeId) -> Option<TypeId> {
        let TypeKind::Domain(domain) = self.ast[ty].kind else { return None };
        let decl = &self.ast[*self.declared.get(&self.ast.head_name(domain)?)?];
        decl.ty.filter(|_| decl.kind == DeclKind::Alias)
    }

    fn node(&mut self, build: impl FnOnce(&mut Self) -> Option<ExprKind>) -> Option<ExprId> {
        let first = self.ast.next_expr();
        let kind = build(self)?;
        Some(self.ast.add_expr(Expr { kind, span: self.span, first }))
    }

    fn value(&mut self, json: &Value, ty: Option<TypeId>) -> Option<ExprId> {
        let shape = self.shape(ty);
        match (json, &shape) {
            (Value::Object(object), _)
                if let Some(members) = object.get("set").filter(|_| object.len() == 1) =>
            {
                let element = if let Shape::Set(element) = shape { Some(element) } else { ty };
                return self.set(members.as_array()?, element);
            }
            (Value::Array(members), Shape::Set(element)) => return self.set(members, Some(*element)),
            (Value::Object(object), Shape::Other | Shape::Text) if object.contains_key("e") => {
                return self.member(json);
            }
            (Value::String(_), Shape::Other) => return self.member(json),
            _ => {}
        }
        self.node(|reader| {
            Some(match (json, shape) {
                (Value::Null, _) => ExprKind::Absent,
                (Value::Bool(value), _) => ExprKind::Bool(*value),
                (Value::Number(number), _) if number.is_f64() => ExprKind::Float(number.as_f64()?),
                (Value::Number(number), _) => ExprKind::Int(number.as_i64()?),
                (Value::String(text), _) => ExprKind::String(text.as_str().into()),
                (Value::Array(cells), Shape::Array(dimensions, element)) => {
                    reader.array(cells, dimensions, Some(element))?
                }
                (Value::Array(fields), Shape::Tuple(types)) => {
                    let fields =
                        fields.iter().enumerate().map(|(at, it)| reader.value(it, types.get(at).copied()));
                    ExprKind::Tuple(fields.collect::<Option<_>>()?)
                }
                (Value::Array(cells), _) => reader.array(cells, usize::MAX, None)?,
                (Value::Object(object), shape) => {
                    let types = if let Shape::Record(types) = shape { types } else { Vec::new() };
                    let fields = object.iter().map(|(key, it)| {
                        let name = Symbol::new(key);
                        let value = reader.value(it, types.iter().find(|it| it.0 == name).map(|it| it.1))?;
                        Some(Named { name, name_span: reader.span, value })
                    });
                    let mut fields: Vec<Named> = fields.collect::<Option<_>>()?;
                    // An optional field may be left out.
                    for &(name, ty) in &types {
                        if !object.contains_key(name.as_str()) && reader.ast[ty].opt {
                            let value = reader.ast.add_leaf(ExprKind::Absent, reader.span);
                            fields.push(Named { name, name_span: reader.span, value });
                        }
                    }
                    ExprKind::Record(fields.into())
                }
            })
        })
    }

    /// Lists nest as deep as the array has dimensions, or are flat.
    fn array(&mut self, rows: &[Value], dimensions: usize, element: Option<TypeId>) -> Option<ExprKind> {
        let (mut shape, mut cells): (Vec<usize>, Vec<&Value>) = (vec![rows.len()], rows.iter().collect());
        while shape.len() < dimensions
            && let Some(Value::Array(first)) = cells.first()
        {
            shape.push(first.len());
            let inner = cells.iter().map(|cell| cell.as_array().filter(|it| it.len() == first.len()));
            cells = inner.collect::<Option<Vec<_>>>()?.into_iter().flatten().collect();
        }
        if let Some(ints) =
            cells.iter().map(|cell| cell.as_i64()).collect::<Option<Vec<_>>>().filter(|it| !it.is_empty())
        {
            return Some(ExprKind::Table(Box::new(Table {
                shape: shape.into(),
                numbers: Numbers::Ints(ints),
            })));
        }
        let elements = cells.iter().map(|cell| self.value(cell, element)).collect::<Option<_>>()?;
        Some(ExprKind::Array(Box::new(ArrayLiteral {
            shape: shape.into(),
            indices: Box::default(),
            elements,
        })))
    }

    /// Members, and ranges as pairs.
    fn set(&mut self, members: &[Value], element: Option<TypeId>) -> Option<ExprId> {
        let first = self.ast.next_expr();
        let singles = members.iter().filter(|member| !member.is_array());
        let mut set = self.node(|it| {
            Some(ExprKind::Set(singles.map(|one| it.value(one, element)).collect::<Option<_>>()?))
        })?;
        for ends in members.iter().filter_map(Value::as_array) {
            let (low, high) = (ends.first()?, ends.last().filter(|_| ends.len() <= 2)?);
            let range = self.node(|it| {
                Some(ExprKind::Binary(BinaryOp::Range, it.value(low, element)?, it.value(high, element)?))
            })?;
            set = self.ast.add_expr(Expr {
                kind: ExprKind::Binary(BinaryOp::Union, set, range),
                span: self.span,
                first,
            });
        }
        Some(set)
    }

    fn name(&mut self, text: &str) -> ExprId {
        self.ast.add_leaf(ExprKind::Name(Symbol::new(text)), self.span)
    }

    fn call(&self, name: &str, arguments: Box<[ExprId]>) -> ExprKind {
        let (name, name_span) = (Symbol::new(name), self.span);
        ExprKind::Call(Box::new(Call {
            name,
            name_span,
            style: CallStyle::Plain,
            arguments,
            named: Box::default(),
        }))
    }

    /// `"A"`, `{"e": "A"}`, `{"c": "F", "e": ...}` or `{"e": "Enum", "i": 1}`.
    fn member(&mut self, json: &Value) -> Option<ExprId> {
        match (json, json.get("c"), json.get("e"), json.get("i")) {
            (Value::String(name), ..) => Some(self.name(name)),
            (_, Some(constructor), Some(argument), None) => self.node(|it| {
                let argument = it.member(argument)?;
                Some(it.call(constructor.as_str()?, [argument].into()))
            }),
            (_, None, Some(enumeration), Some(position)) => self.node(|it| {
                let arguments = [it.name(enumeration.as_str()?), it.value(position, None)?];
                Some(it.call("to_enum", arguments.into()))
            }),
            (_, None, Some(name), None) => self.member(name),
            (Value::Object(object), ..) if !object.contains_key("set") => None,
            _ => self.value(json, None),
        }
    }

    fn enum_cases(&mut self, json: &Value) -> Option<ExprId> {
        let is_plain =
            |case: &Value| case.is_string() || (case.get("c").is_none() && case.get("e").is_some());
        let first = self.ast.next_expr();
        let mut whole = None;
        for run in json.get("set").unwrap_or(json).as_array()?.chunk_by(|a, b| is_plain(a) && is_plain(b)) {
            let part = self.node(|it| match (run[0].get("c"), run[0].get("e"), run[0].get("i")) {
                _ if is_plain(&run[0]) => {
                    Some(ExprKind::Set(run.iter().map(|one| it.member(one)).collect::<Option<_>>()?))
                }
                (Some(constructor), Some(set), _) => {
                    it.member(set).and_then(|set| Some(it.call(constructor.as_str()?, [set].into())))
                }
                (None, None, Some(set)) => it.member(set).map(|set| it.call("_", [set].into())),
                _ => None,
            })?;
            let joined =
                |left| Expr { kind: ExprKind::Binary(BinaryOp::Concat, left, part), span: self.span, first };
            whole = Some(whole.map(joined).map_or(part, |expr| self.ast.add_expr(expr)));
        }
        whole.or_else(|| Some(self.ast.add_leaf(ExprKind::Set(Box::default()), self.span)))
    }
}
