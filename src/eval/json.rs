//! Values as MiniZinc's JSON.

use super::enums::Case;
use super::machine::Machine;
use super::show::{Style, show_float};
use super::stop::{Outcome, error};
use super::value::{Value, members, size};
use crate::syntax::Symbol;
use crate::typing::{Kind, Scalar, Type};

pub fn json_string(text: &str) -> String {
    serde_json::Value::from(text).to_string()
}

impl Machine<'_> {
    pub fn json(&mut self, value: &Value, ty: &Type) -> Outcome<String> {
        let range = |low: String, high: String| if low == high { low } else { format!("[{low},{high}]") };
        Ok(match (&self.settled(value), &ty.kind) {
            (Value::Absent, _) => "null".into(),
            (Value::String(text), _) => json_string(text),
            (Value::Annotation(_), _) => json_string(&self.show(value, ty, Style::Plain)?),
            (value @ Value::Set(_), Kind::Array(_)) | (value @ Value::Array(_), _) => {
                let array = value.as_array()?;
                let mut cells = self
                    .metered(array.elements.iter(), |machine, element| machine.json(element, ty.element()))?;
                for &dimension in array.dimensions[1..].iter().rev().filter(|_| !array.elements.is_empty()) {
                    cells =
                        cells.chunks(size(dimension)).map(|row| format!("[{}]", row.join(", "))).collect();
                }
                format!("[{}]", cells.join(", "))
            }
            (&Value::Int(member), &Kind::Scalar(Scalar::Enum(name))) => self.json_member(member, name)?,
            (Value::Set(set), Kind::Set(Scalar::Enum(_) | Scalar::Bool)) => {
                let shown = self.metered(members(set)?, |machine, member| {
                    machine.json(&Value::Int(member), &ty.member_type())
                })?;
                format!("{{\"set\":[{}]}}", shown.join(", "))
            }
            (Value::Set(set), _) => {
                set_of(set.ranges().iter().map(|it| range(it.0.to_string(), it.1.to_string())))
            }
            (Value::FloatSet(ranges), _) => {
                set_of(ranges.iter().map(|it| range(show_float(it.0), show_float(it.1))))
            }
            (Value::Fields(fields), Kind::Record(types)) => {
                let shown = fields.iter().zip(types.iter()).map(|(it, (name, ty))| {
                    Ok(format!("{}: {}", json_string(name.as_str()), self.json(it, ty)?))
                });
                format!("{{{}}}", shown.collect::<Outcome<Vec<_>>>()?.join(", "))
            }
            (Value::Fields(fields), _) => {
                let shown = fields
                    .iter()
                    .zip(ty.field_types().into_iter().chain(std::iter::repeat(ty)))
                    .map(|(it, ty)| self.json(it, ty));
                format!("[{}]", shown.collect::<Outcome<Vec<_>>>()?.join(", "))
            }
            (value, _) => self.show(value, ty, Style::Plain)?,
        })
    }

    fn json_member(&mut self, member: i64, enumeration: Symbol) -> Outcome<String> {
        match self.layout(enumeration)?.case_of(member) {
            Some((Case::Name(name), _)) => Ok(format!("{{\"e\":{}}}", json_string(name.as_str()))),
            Some((Case::Constructor { name: Some(name), inner, .. }, argument)) => Ok(format!(
                "{{ \"c\" : {}, \"e\" : {}}}",
                json_string(name.as_str()),
                self.json(&Value::Int(argument), inner)?
            )),
            Some(_) => Ok(format!("{{\"e\":{}, \"i\":{member}}}", json_string(enumeration.as_str()))),
            None => error(format!("{member} is no position in `{enumeration}`")),
        }
    }
}

fn set_of(ranges: impl Iterator<Item = String>) -> String {
    format!("{{ \"set\" : [{}]}}", ranges.collect::<Vec<_>>().join(","))
}
