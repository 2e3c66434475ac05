//! Search annotations as phases. What is no search, or is another solver's, is passed over.

use super::flatten::Flattener;
use crate::eval::Value;
use crate::flat::Phase;

pub fn add_phases(flattener: &mut Flattener<'_>, annotation: &Value) {
    let term = match annotation {
        Value::Array(array) => return array.elements.iter().for_each(|it| add_phases(flattener, it)),
        Value::Annotation(term) => term,
        _ => return,
    };
    let name =
        |choice: &Value| if let Value::Annotation(it) = choice { it.0.to_string() } else { String::new() };
    match (term.0.as_str(), &term.1[..]) {
        ("seq_search", [phases]) => add_phases(flattener, phases),
        (
            kind @ ("int_search" | "bool_search" | "set_search"),
            [decisions, variable_choice, value_choice, ..],
        ) => {
            let mut variables = Vec::new();
            flattener.variables_of(decisions, &mut variables);
            // A set is searched by its members, and putting the least one in means making a Boolean true.
            let (variable_choice, value_choice) = match (kind, name(value_choice)) {
                ("set_search", choice) => (
                    "input_order".into(),
                    if choice.starts_with("outdomain") { "indomain_min" } else { "indomain_max" }.into(),
                ),
                (_, choice) => (name(variable_choice), choice),
            };
            flattener.flat.search.push(Phase { variables, variable_choice, value_choice });
        }
        _ => {}
    }
}
