//! Says which element of a value breaks its declaration, and how. It runs only once `conform` has failed.

use super::conformity::wanted_dimensions;
use super::elements::{Element, Step, field_at};
use super::machine::Machine;
use super::shapes::Shape;
use super::stop::{Stop, Violation};
use super::value::{Array, Value, size};
use crate::syntax::{BinaryOp, DeclId};
use crate::typing::{Scalar, Type};

struct Fault {
    violation: Violation,
    /// Innermost first, each with what it adds to the name.
    path: Vec<(Step, String)>,
    /// What follows the element's name in the message.
    complaint: String,
}

impl Machine<'_> {
    /// `stop`, reworded to name the first element that is at fault.
    pub(super) fn explained(&mut self, stop: Stop, decl: DeclId, value: &Value, shape: &Shape) -> Stop {
        let (model, mut count) = (self.model, 0);
        if stop.is_limit() {
            return stop;
        }
        let Some(fault) = self.first_fault(value, shape, model.typing.of_decl(decl), &mut count) else {
            return stop;
        };
        let (path, suffix): (Vec<Step>, String) = fault.path.into_iter().rev().unzip();
        let whole = model.ast[decl].name;
        let name = format!("{whole}{suffix}");
        let mut message = format!("`{name}` {}", fault.complaint);
        match count - 1 {
            0 => {}
            1 => message += &format!("; 1 more value in `{whole}` does not fit"),
            more => message += &format!("; {more} more values in `{whole}` do not fit"),
        }
        let element = Element { decl, path, name, value: None };
        Stop::new(stop.reason(), message).violating(fault.violation).about(vec![element])
    }

    /// Counts every fault, and describes one only if it is the first.
    fn first_fault(&mut self, value: &Value, shape: &Shape, ty: &Type, count: &mut usize) -> Option<Fault> {
        match (shape, value) {
            (Shape::Array { dimensions, elements }, _) => {
                let array = value.as_array().ok()?;
                let Ok(array) = self.conform_array(&array, dimensions, &[Shape::Any], "") else {
                    *count += 1;
                    return (*count == 1).then(|| self.shape_fault(&array, dimensions, ty));
                };
                let values = array.elements().ok()?;
                let parts = values.iter().zip(elements.iter().cycle()).enumerate();
                let parts =
                    parts.map(|(at, (value, shape))| (Step::Position(at), value, shape, ty.element()));
                self.first_fault_among(&array, ty, parts, count)
            }
            (Shape::Fields(shapes), Value::Fields(values)) => {
                let parts = values.iter().zip(shapes).zip(ty.field_types()).enumerate();
                let parts = parts.map(|(at, ((value, (_, shape)), own))| {
                    (Step::Field(field_at(ty, at)), value, shape, own)
                });
                self.first_fault_among(value, ty, parts, count)
            }
            _ if value.is_fixed()
                && self.conform(value.clone(), shape, "").is_err_and(|stop| stop.is_undefined()) =>
            {
                *count += 1;
                let complaint = (*count == 1).then(|| self.domain_complaint(value, shape, ty))??;
                Some(Fault { violation: Violation::Domain, path: Vec::new(), complaint })
            }
            _ => None,
        }
    }

    fn first_fault_among<'v>(
        &mut self,
        whole: &Value,
        ty: &Type,
        parts: impl Iterator<Item = (Step, &'v Value, &'v Shape, &'v Type)>,
        count: &mut usize,
    ) -> Option<Fault> {
        let mut first = None;
        for (step, value, shape, own) in parts {
            if let Some(mut fault) = self.first_fault(value, shape, own, count) {
                fault.path.push((step, self.part(whole, ty, step)?.suffix));
                first = Some(fault);
            }
        }
        first
    }

    fn domain_complaint(&mut self, value: &Value, shape: &Shape, ty: &Type) -> Option<String> {
        match shape {
            Shape::Within(domain) => {
                let member = ty.as_scalar().filter(|scalar| matches!(scalar, Scalar::Enum(_)));
                let domain = self.show_briefly(domain, &Type::set(member.unwrap_or(Scalar::Int)));
                Some(format!("is {}, which is outside its domain {domain}", self.show_briefly(value, ty)))
            }
            Shape::Set { members, size } => {
                if let Shape::Within(domain) = &**members
                    && self.set_operation(BinaryOp::Subset, value, domain).ok()? == Value::Bool(false)
                {
                    let outside =
                        self.set_operation(BinaryOp::Diff, value, domain).unwrap_or_else(|_| value.clone());
                    let outside = match outside.int_set().ok().and_then(|set| set.bounds()) {
                        Some((least, _)) => self.show_briefly(&Value::Int(least), &ty.member_type()),
                        None => self.show_briefly(&outside, ty),
                    };
                    let domain = self.show_briefly(domain, ty);
                    return Some(format!("contains {outside}, which is outside its domain {domain}"));
                }
                let (count, size) = (self.cardinality(value).ok()?.int().ok()?, size.as_ref()?);
                let size =
                    self.show_briefly(size, &if size.is_set() { Type::set(Scalar::Int) } else { Type::INT });
                Some(format!("has size {count}, but is declared with size {size}"))
            }
            _ => None,
        }
    }

    fn shape_fault(&mut self, array: &Array, declared: &[Option<(i64, i64)>], ty: &Type) -> Fault {
        let wanted = wanted_dimensions(array, declared);
        let [wanted_lengths, lengths] = [&wanted, &array.dimensions].map(|dimensions| {
            dimensions.iter().map(|&dimension| size(dimension).to_string()).collect::<Vec<_>>().join(" by ")
        });
        let sets = self.show_dimensions(&wanted, ty);
        let (violation, complaint) = if wanted_lengths == lengths {
            let actual = self.show_dimensions(&array.dimensions, ty);
            (Violation::IndexSets, format!("is declared over {sets}, but its value is indexed by {actual}"))
        } else {
            let noun = if wanted_lengths == "1" { "element" } else { "elements" };
            (
                Violation::Length,
                format!("is declared over {sets}, so it needs {wanted_lengths} {noun}, but it has {lengths}"),
            )
        };
        Fault { violation, path: Vec::new(), complaint }
    }

    fn show_dimensions(&mut self, dimensions: &[(i64, i64)], ty: &Type) -> String {
        let range = |(at, &(first, last)): (usize, &(i64, i64))| match first <= last {
            true => format!("{}..{}", self.show_index(first, ty, at), self.show_index(last, ty, at)),
            false => "{}".into(),
        };
        format!("[{}]", dimensions.iter().enumerate().map(range).collect::<Vec<_>>().join(", "))
    }
}
