//! Values read from JSON data.

use super::shapes::{Shape, element_count};
use super::value::{Value, size};
use crate::int_set::INFINITY;

/// JSON's lists have no indices, so they take the declared ones.
pub(super) fn laid_out(value: &Value, shape: &Shape) -> Value {
    match (value, shape) {
        (Value::Array(array), Shape::Array { dimensions, elements }) => {
            let closed: usize =
                dimensions.iter().flatten().filter(|it| it.1 != INFINITY).map(|&it| size(it)).product();
            let open_length = |at: usize| match array.dimensions.len() == dimensions.len() {
                true => size(array.dimensions[at]),
                false => array.elements.len() / closed.max(1),
            };
            let dimension =
                |(at, declared): (usize, &Option<(i64, i64)>)| match declared.unwrap_or((1, INFINITY)) {
                    (first, INFINITY) => (first, first + open_length(at) as i64 - 1),
                    closed => closed,
                };
            let dimensions: Vec<(i64, i64)> = dimensions.iter().enumerate().map(dimension).collect();
            let is_same_layout = array.dimensions.len() == 1
                || array.dimensions.iter().map(|&it| size(it)).eq(dimensions.iter().map(|&it| size(it)));
            match is_same_layout
                && element_count(&dimensions).is_ok_and(|count| count == array.elements.len())
            {
                true => Value::array(
                    dimensions,
                    array
                        .elements
                        .iter()
                        .enumerate()
                        .map(|(at, it)| laid_out(it, &elements[at % elements.len()]))
                        .collect(),
                ),
                false => value.clone(),
            }
        }
        (Value::Fields(fields), Shape::Fields(shapes)) => {
            Value::Fields(fields.iter().zip(shapes).map(|(it, shape)| laid_out(it, &shape.1)).collect())
        }
        _ => value.clone(),
    }
}
