//! Parts of a parameter's value, named as the modeller would write them: `demand[Bolt, 3]`.

use super::machine::Machine;
use super::show::Style;
use super::value::{Array, Value, size};
use crate::syntax::{DeclId, DeclKind, ExprId, ExprKind, Field};
use crate::typing::{Kind, Scalar, Type};

/// A longer value is cut short in a message.
const LONGEST_SHOWN: usize = 60;

/// A top-level declaration, or a part of one.
#[derive(Clone, Debug, PartialEq)]
pub struct Element {
    pub decl: DeclId,
    /// Outermost first.
    pub path: Vec<Step>,
    pub name: String,
    /// As it is shown, unless it is an array.
    pub value: Option<String>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Step {
    /// In an array, row by row from 0.
    Position(usize),
    Field(Field),
}

/// A part of a value, with its type and what follows the whole's name to name it.
pub(super) struct Part {
    pub value: Value,
    pub ty: Type,
    pub suffix: String,
}

impl Machine<'_> {
    /// For a message, so it never fails.
    pub(super) fn show_briefly(&mut self, value: &Value, ty: &Type) -> String {
        let mut text = self.show(value, ty, Style::Data).unwrap_or_else(|_| "...".into());
        if text.len() > LONGEST_SHOWN {
            text.replace_range(text.floor_char_boundary(LONGEST_SHOWN).., "...");
        }
        text
    }

    /// An index of the array type's dimension, as the member of an enum where it is one.
    pub fn show_index(&mut self, index: i64, ty: &Type, dimension: usize) -> String {
        match ty.as_array().and_then(|array| array.indices.get(dimension)) {
            Some(&scalar @ Scalar::Enum(_))
                if let Ok(member) = self.show(&Value::Int(index), &Type::scalar(scalar), Style::Data) =>
            {
                member
            }
            _ => index.to_string(),
        }
    }

    pub(super) fn part(&mut self, whole: &Value, ty: &Type, step: Step) -> Option<Part> {
        match (whole, step) {
            (Value::Array(array), Step::Position(position)) => {
                let value = array.elements.get(position)?.clone();
                let indices = indices_at(array, position).into_iter().enumerate();
                let indices: Vec<String> =
                    indices.map(|(at, index)| self.show_index(index, ty, at)).collect();
                Some(Part { value, ty: ty.element().clone(), suffix: format!("[{}]", indices.join(", ")) })
            }
            (Value::Fields(values), Step::Field(field)) => {
                let position = (0..values.len()).find(|&position| field_at(ty, position) == field)?;
                let suffix = match field {
                    Field::Name(name) => format!(".{name}"),
                    Field::Position(number) => format!(".{number}"),
                };
                Some(Part {
                    value: values[position].clone(),
                    ty: (*ty.field_types().get(position)?).clone(),
                    suffix,
                })
            }
            _ => None,
        }
    }

    /// What a name, or a chain of accesses that starts with one, reads with the bindings at hand.
    pub(super) fn element_read_by(&mut self, expr: ExprId) -> Option<Element> {
        let (ast, typing) = (self.unit.ast, self.unit.typing);
        let (mut root, mut accesses) = (expr, Vec::new());
        while let ExprKind::Access { array: whole, .. } | ExprKind::Field { of: whole, .. } = ast[root].kind {
            accesses.push(root);
            root = whole;
        }
        let decl =
            typing.decl(root).filter(|&decl| matches!(ast[decl].kind, DeclKind::Global | DeclKind::Enum))?;
        let (mut value, mut ty) = (self.values[decl.index()].clone()?, typing.of_decl(decl).clone());
        let (mut name, mut path) = (ast[decl].name.to_string(), Vec::new());
        for &access in accesses.iter().rev() {
            let step = match (&ast[access].kind, &value) {
                (&ExprKind::Field { field, .. }, _) => Step::Field(field),
                (ExprKind::Access { indices, .. }, Value::Array(array)) => {
                    Step::Position(position_of(array, &self.eval_all(indices).ok()?)?)
                }
                _ => return None,
            };
            let part = self.part(&value, &ty, step)?;
            path.push(step);
            name += &part.suffix;
            (value, ty) = (part.value, part.ty);
        }
        let value = ty.as_array().is_none().then(|| self.show_briefly(&value, &ty));
        Some(Element { decl, path, name, value })
    }
}

/// The field at this position, from 0, among the values of a tuple or a record.
pub(super) fn field_at(ty: &Type, position: usize) -> Field {
    match &ty.kind {
        Kind::Record(fields) if let Some(&(name, _)) = fields.get(position) => Field::Name(name),
        _ => Field::Position(position + 1),
    }
}

fn indices_at(array: &Array, mut position: usize) -> Vec<i64> {
    let mut indices = Vec::new();
    for &(first, last) in array.dimensions.iter().rev() {
        let length = size((first, last)).max(1);
        indices.insert(0, first + (position % length) as i64);
        position /= length;
    }
    indices
}

fn position_of(array: &Array, indices: &[Value]) -> Option<usize> {
    indices.iter().zip(&array.dimensions).try_fold(0, |position, (index, &(first, last))| {
        let index = index.int().ok().filter(|index| (first..=last).contains(index))?;
        Some(position * size((first, last)) + (index - first) as usize)
    })
}
