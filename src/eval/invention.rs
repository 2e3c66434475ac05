//! Makes up small values for the parameters that a model leaves to its data.

use super::machine::Machine;
use super::shapes::{Shape, element_count};
use super::stop::{Outcome, error};
use super::value::Value;
use crate::int_set::{INFINITY, IntSet};
use crate::syntax::DeclId;
use crate::typing::{Kind, Scalar, Type};

/// How far into a large domain a value may lie.
const REACH: usize = 8;

impl Machine<'_> {
    /// Each value lies in its declared domain. Assertions are for the caller to try.
    pub fn invent_data(&mut self, seed: u64) -> Outcome<Vec<(DeclId, Value)>> {
        self.random.seed(seed);
        self.invented = Some(Vec::new());
        self.declare_parameters()?;
        Ok(self.invented.take().unwrap_or_default())
    }

    pub(super) fn invent(&mut self, shape: &Shape, ty: &Type, is_element: bool) -> Outcome<Value> {
        let domain = match shape {
            Shape::Within(domain) => Some(domain),
            Shape::Set { members, .. } if let Shape::Within(universe) = &**members => Some(universe),
            _ => None,
        };
        Ok(match (&ty.kind, domain) {
            _ if ty.opt && self.random.usize(..3) == 0 => Value::Absent,
            (Kind::Array(array), _) => {
                let (declared, shapes) = if let Shape::Array { dimensions, elements } = shape {
                    (&dimensions[..], &elements[..])
                } else {
                    (&[][..], &[Shape::Any][..])
                };
                let dimension = |at: usize| match declared.get(at).copied().flatten().unwrap_or((1, INFINITY))
                {
                    (first, INFINITY) => (first, first + 2),
                    closed => closed,
                };
                let dimensions: Vec<(i64, i64)> = (0..array.indices.len()).map(dimension).collect();
                let elements = (0..element_count(&dimensions)?).map(|at| {
                    self.step().and_then(|()| self.invent(&shapes[at % shapes.len()], &array.element, true))
                });
                Value::array(dimensions, elements.collect::<Outcome<_>>()?)
            }
            (Kind::Tuple(_) | Kind::Record(_), _) => {
                let shapes = if let Shape::Fields(shapes) = shape { &shapes[..] } else { &[] };
                let fields =
                    ty.field_types().into_iter().enumerate().map(|(at, ty)| {
                        self.invent(shapes.get(at).map_or(&Shape::Any, |it| &it.1), ty, true)
                    });
                Value::Fields(fields.collect::<Outcome<_>>()?)
            }
            (Kind::Scalar(Scalar::Bool), _) => Value::Bool(self.random.bool()),
            (Kind::Scalar(Scalar::String), _) => format!("s{}", self.random.u8(..)).into(),
            (Kind::Scalar(Scalar::Float), Some(Value::FloatSet(ranges)))
                if let Some(&(low, high)) = ranges.first() =>
            {
                Value::Float((f64::from(self.random.u8(1..8)) / 2.0).clamp(low, high))
            }
            (Kind::Scalar(Scalar::Float), _) => Value::Float(f64::from(self.random.u8(1..8)) / 2.0),
            (Kind::Set(_), Some(Value::Set(universe))) => {
                Value::Set(near_zero(universe).into_iter().filter(|_| self.random.bool()).collect())
            }
            // A set with no universe is most often an index set.
            (Kind::Set(_), _) => {
                Value::Set(IntSet::range(1, self.random.i64(if is_element { 1..=2 } else { 2..=3 })))
            }
            (_, Some(Value::Set(domain))) => match self.random.choice(near_zero(domain)) {
                Some(value) => Value::Int(value),
                None => return error("a parameter's domain is empty"),
            },
            // Sizes and limits are mostly larger than the elements that they index or bound.
            _ if is_element => {
                let most = self.random.i64(2..=3);
                Value::Int(self.random.i64(1..=most))
            }
            _ => {
                let most = if self.random.usize(..4) == 0 { 9 } else { 4 };
                Value::Int(self.random.i64(2..=most))
            }
        })
    }
}

fn near_zero(set: &IntSet) -> Vec<i64> {
    let (from_zero, below) =
        (set.intersection(&IntSet::range(0, INFINITY)), set.intersection(&IntSet::range(i64::MIN, -1)));
    from_zero.iter().take(REACH).chain(below.iter().rev().take(REACH / 4)).collect()
}
