//! Values as text, the way MiniZinc prints them.

use super::enums::Case;
use super::machine::Machine;
use super::sets::var_set;
use super::stop::{Outcome, error};
use super::value::{Array, Value, members, size};
use crate::int_set::{INFINITY, IntSet, MINUS_INFINITY};
use crate::syntax::{Symbol, quoted_if_needed};
use crate::typing::{Kind, Scalar, Type};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Style {
    /// As `show` does.
    Plain,
    /// So that MiniZinc can read it back: names are quoted, and arrays keep their indices.
    Data,
    /// As `Data`, with every digit of a float.
    Exact,
}

/// To 16 significant digits, as MiniZinc does, so `0.1 + 0.2` shows as 0.3.
pub(super) fn show_float(value: f64) -> String {
    let value = format!("{value:.15e}").parse().ok().filter(|it: &f64| it.is_finite()).unwrap_or(value);
    let scientific = format!("{value:e}");
    match scientific
        .split_once('e')
        .and_then(|(digits, exponent)| Some((digits, exponent.parse::<i32>().ok()?)))
    {
        None => if value < 0.0 { "-infinity" } else { "infinity" }.to_owned(),
        Some((digits, exponent)) if !(-4..16).contains(&exponent) => format!("{digits}e{exponent:+03}"),
        Some(_) if value.fract() == 0.0 => format!("{value:.1}"),
        Some(_) => value.to_string(),
    }
}

fn show_int(value: i64) -> String {
    match value {
        INFINITY => "infinity".into(),
        MINUS_INFINITY => "-infinity".into(),
        finite => finite.to_string(),
    }
}

fn quoted(text: &str) -> String {
    format!(
        "\"{}\"",
        text.replace('\\', "\\\\").replace('"', "\\\"").replace('\n', "\\n").replace('\t', "\\t")
    )
}

fn name_in(style: Style, name: Symbol) -> String {
    if style != Style::Plain { quoted_if_needed(name.as_str()).into_owned() } else { name.to_string() }
}

impl Machine<'_> {
    /// The value with each term that the requirements settle replaced by its value.
    pub fn settled(&self, value: &Value) -> Value {
        let truth = |lit| self.terms.truth(lit).map_or(lit, Into::into);
        match value {
            &Value::VarBool(lit) => truth(lit).into(),
            Value::VarInt(sum) => {
                self.terms.normalised((**sum).clone()).map_or_else(|_| value.clone(), Value::from)
            }
            Value::VarFloat(sum)
                if let (low, high) = self.terms.float_bounds(sum)
                    && low == high =>
            {
                Value::Float(low)
            }
            Value::VarSet(members) => var_set(members.iter().map(|it| (it.0, truth(it.1))).collect()),
            Value::Optional(parts) => Value::optional(truth(parts.0), self.settled(&parts.1)),
            Value::Fields(fields) => Value::Fields(fields.iter().map(|it| self.settled(it)).collect()),
            Value::Array(array) if !value.is_fixed() => Value::array(
                array.dimensions.clone(),
                array.elements.iter().map(|it| self.settled(it)).collect(),
            ),
            _ => value.clone(),
        }
    }

    /// The type says what the value stands for: an enum's member, a float, a record.
    pub fn show(&mut self, value: &Value, ty: &Type, style: Style) -> Outcome<String> {
        Ok(match (value, &ty.kind) {
            (Value::Absent, _) => "<>".into(),
            (Value::Set(_), Kind::Array(_)) | (Value::Array(_), _) => {
                self.show_array(&*value.as_array()?, ty, style)?
            }
            (Value::Float(number), _) if style == Style::Exact && number.is_finite() => format!("{number:?}"),
            (Value::Bool(_) | Value::Int(_), Kind::Scalar(Scalar::Float)) | (Value::Float(_), _) => {
                show_float(value.float()?)
            }
            (Value::Bool(_) | Value::Int(_), &Kind::Scalar(Scalar::Enum(name))) => {
                self.show_member(value.int()?, name, style)?
            }
            (&Value::Int(value), Kind::Scalar(Scalar::Bool)) => (value != 0).to_string(),
            (Value::Bool(_), Kind::Scalar(Scalar::Int)) | (Value::Int(_), _) => show_int(value.int()?),
            (Value::Bool(value), _) => value.to_string(),
            (Value::String(text), _) => quoted(text),
            (Value::Set(set), _) => self.show_set(set, &ty.member_type(), style)?,
            (Value::FloatSet(ranges), _) if ranges.iter().all(|it| it.0 == it.1) && ranges.len() != 1 => {
                format!("{{{}}}", ranges.iter().map(|it| show_float(it.0)).collect::<Vec<_>>().join(","))
            }
            (Value::FloatSet(ranges), _) => ranges
                .iter()
                .map(|it| format!("{}..{}", show_float(it.0), show_float(it.1)))
                .collect::<Vec<_>>()
                .join(" union "),
            (Value::Fields(fields), Kind::Record(types)) => {
                let shown = fields.iter().zip(types.iter()).map(|(it, (name, ty))| {
                    Ok(format!("{}: {}", name_in(Style::Data, *name), self.show(it, ty, style)?))
                });
                format!("({})", shown.collect::<Outcome<Vec<_>>>()?.join(", "))
            }
            (Value::Fields(fields), _) => {
                let types = ty.field_types().into_iter().chain(std::iter::repeat(ty));
                let shown: Vec<String> = fields
                    .iter()
                    .zip(types)
                    .map(|(it, ty)| self.show(it, ty, style))
                    .collect::<Outcome<_>>()?;
                format!("({}{})", shown.join(", "), if shown.len() == 1 { "," } else { "" })
            }
            (Value::Annotation(it), _) if it.1.is_empty() => it.0.to_string(),
            (Value::Annotation(it), _) => {
                format!("{}({})", it.0, self.show_each(&it.1, &Type::ERROR, style)?.join(","))
            }
            _ => match self.settled(value) {
                fixed if fixed.is_fixed() => self.show(&fixed, ty, style)?,
                // Only a message can meet a decision that has no value yet.
                _ => "_".into(),
            },
        })
    }

    pub(super) fn show_each(&mut self, values: &[Value], ty: &Type, style: Style) -> Outcome<Vec<String>> {
        self.metered(values, |machine, value| machine.show(value, ty, style))
    }

    fn show_member(&mut self, member: i64, enumeration: Symbol, style: Style) -> Outcome<String> {
        match self.layout(enumeration)?.case_of(member) {
            Some((&Case::Name(name), _)) => Ok(name_in(style, name)),
            Some((Case::Constructor { name: Some(name), inner, .. }, argument)) => {
                Ok(format!("{}({})", name_in(style, *name), self.show(&Value::Int(argument), inner, style)?))
            }
            Some(_) => Ok(format!("to_enum({enumeration},{member})")),
            None => error(format!("{member} is no position in `{enumeration}`")),
        }
    }

    fn show_set(&mut self, set: &IntSet, member: &Type, style: Style) -> Outcome<String> {
        let range = |&(low, high): &(i64, i64)| format!("{}..{}", show_int(low), show_int(high));
        let is_named = matches!(member.as_scalar(), Some(Scalar::Enum(_) | Scalar::Bool));
        Ok(match set.ranges() {
            [only] if !is_named => range(only),
            ranges if !set.is_finite() => {
                let is_open = |it: &(i64, i64)| it.0 == MINUS_INFINITY || it.1 == INFINITY;
                let part = |run: &[(i64, i64)]| match is_open(&run[0]) {
                    true => range(&run[0]),
                    false => format!(
                        "{{{}}}",
                        run.iter().flat_map(|it| it.0..=it.1).map(show_int).collect::<Vec<_>>().join(",")
                    ),
                };
                members(&IntSet::from_ranges(ranges.iter().copied().filter(|it| !is_open(it)))).map(drop)?;
                ranges
                    .chunk_by(|a, b| !is_open(a) && !is_open(b))
                    .map(part)
                    .collect::<Vec<_>>()
                    .join(" union ")
            }
            _ => {
                let shown =
                    self.metered(members(set)?, |machine, it| machine.show(&Value::Int(it), member, style))?;
                format!("{{{}}}", shown.join(if is_named { ", " } else { "," }))
            }
        })
    }

    fn show_array(&mut self, array: &Array, ty: &Type, style: Style) -> Outcome<String> {
        let cells = self.show_each(&array.elements, ty.element(), style)?;
        match array.dimensions.len() {
            _ if style == Style::Plain || cells.is_empty() => Ok(format!("[{}]", cells.join(", "))),
            1 => {
                let labels = self.labels(array, ty, 0, style)?;
                let labelled = cells.iter().enumerate().map(|(at, cell)| {
                    labels.get(at).map_or(cell.clone(), |label| format!("{label}: {cell}"))
                });
                Ok(format!("[{}]", labelled.collect::<Vec<_>>().join(", ")))
            }
            2 => self.show_grid(array, ty, style),
            rank => Ok(format!(
                "array{rank}d({}, [{}])",
                self.show_index_sets(array, ty, style)?,
                cells.join(", ")
            )),
        }
    }

    pub(super) fn show_index_sets(&mut self, array: &Array, ty: &Type, style: Style) -> Outcome<String> {
        let mut sets = Vec::new();
        for (at, &(first, last)) in array.dimensions.iter().enumerate() {
            let index = if first <= last { index_type(ty, at) } else { Type::INT };
            sets.push(self.show_each(&[Value::Int(first), Value::Int(last)], &index, style)?.join(".."));
        }
        Ok(sets.join(", "))
    }

    /// A dimension's indices, unless they are the integers from 1.
    fn labels(&mut self, array: &Array, ty: &Type, at: usize, style: Style) -> Outcome<Vec<String>> {
        let ((first, last), index) = (array.dimensions[at], index_type(ty, at));
        let indices: Vec<Value> =
            (first..=last).filter(|_| first != 1 || index != Type::INT).map(Value::Int).collect();
        self.show_each(&indices, &index, style)
    }

    /// A 2-d literal with aligned columns.
    pub(super) fn show_grid(&mut self, array: &Array, ty: &Type, style: Style) -> Outcome<String> {
        let cells = self.show_each(&array.elements, ty.element(), style)?;
        if cells.is_empty() {
            return Ok("[| |]".into());
        }
        let (rows, columns, count) =
            (self.labels(array, ty, 0, style)?, self.labels(array, ty, 1, style)?, size(array.dimensions[1]));
        let widest =
            |texts: &mut dyn Iterator<Item = &String>| texts.map(|it| it.chars().count()).max().unwrap_or(0);
        let widths: Vec<usize> = (0..count)
            .map(|at| widest(&mut cells.iter().skip(at).step_by(count).chain(columns.get(at))))
            .collect();
        let aligned = |texts: &[String]| {
            texts.iter().zip(&widths).map(|(text, &width)| format!("{text:>width$}")).collect::<Vec<_>>()
        };
        let margin = widest(&mut rows.iter());
        let header = (!columns.is_empty()).then(|| {
            format!(
                "{}{}: ",
                " ".repeat(if rows.is_empty() { 0 } else { margin + 2 }),
                aligned(&columns).join(": ")
            )
        });
        let lines = cells.chunks(count).enumerate().map(|(at, row)| {
            rows.get(at).map_or(String::new(), |it| format!("{it:>margin$}: ")) + &aligned(row).join(", ")
        });
        Ok(format!("[| {}\n |]", header.into_iter().chain(lines).collect::<Vec<_>>().join("\n | ")))
    }
}

fn index_type(array: &Type, at: usize) -> Type {
    let index = array.as_array().and_then(|it| it.indices.get(at));
    index.filter(|it| matches!(it, Scalar::Enum(_))).map_or(Type::INT, |&it| Type::scalar(it))
}
