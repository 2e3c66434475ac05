//! Prints pairs as the optional values were printed.

use super::Lowered;
use super::lowering::Lowering;
use super::pairs::{any_shape, array_of, holds_option};
use super::structs::{field_of, fields};
use crate::eval::json_string;
use crate::finding::Edit;
use crate::syntax::{Call, ExprId, Symbol};
use crate::typing::{Kind, Scalar, Type};

/// The builtin that prints what is not optional.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Notation {
    Plain,
    Dzn,
    Json,
}

impl Notation {
    fn builtin(self) -> &'static str {
        match self {
            Notation::Plain => "show",
            Notation::Dzn => "showDzn",
            Notation::Json => "showJSON",
        }
    }
}

fn quoted(text: &str) -> String {
    format!("\"{}\"", text.replace('\\', "\\\\").replace('"', "\\\""))
}

fn listed(element: &str, generator: &str) -> String {
    format!("\"[\" ++ join(\", \", [{element} | {generator}]) ++ \"]\"")
}

/// A pair of decisions is fixed in the output, but need not be in a message.
fn by_presence(pair: &str, present: &str, absent: &str) -> String {
    format!(
        "if is_fixed({pair}.1) then if fix({pair}.1) then {present} else {absent} endif else {present} endif"
    )
}

impl Lowering<'_> {
    /// The name of a function that prints a lowered value of this type.
    pub fn printer(&mut self, ty: &Type, notation: Notation) -> String {
        if !holds_option(ty) {
            return notation.builtin().into();
        }
        let (parameter, body) = match ty.as_array() {
            _ if ty.opt => {
                let present = format!("{}(a.2)", self.printer(&ty.with_opt(false), notation));
                let absent = if notation == Notation::Json { "null" } else { "<>" };
                (ty.clone(), by_presence("a", &present, &quoted(absent)))
            }
            Some(array) if notation == Notation::Json && array.indices.len() > 1 => {
                let (rank, one) = (array.indices.len(), self.printer(&array.element, notation));
                let indices: Vec<String> = (1..=rank).map(|at| format!("i{at}")).collect();
                let nested =
                    (1..=rank).rev().fold(format!("{one}(a[{}])", indices.join(", ")), |inner, at| {
                        listed(&inner, &format!("i{at} in index_set_{at}of{rank}(a)"))
                    });
                (Type::array(vec![Scalar::Int; rank], array.element.clone()), nested)
            }
            Some(array) => {
                let one = self.printer(&array.element, notation);
                (array_of(array.element.clone()), listed(&format!("{one}(e)"), "e in a"))
            }
            None => (ty.clone(), self.printed_fields(ty, notation)),
        };
        self.helpers.define(notation.builtin(), &[parameter], &Type::STRING, &body)
    }

    fn printed_fields(&mut self, ty: &Type, notation: Notation) -> String {
        let (is_json, is_record) = (notation == Notation::Json, matches!(ty.kind, Kind::Record(_)));
        let mut parts = Vec::new();
        for (field, inner) in fields(ty) {
            let value = format!("{}({})", self.printer(inner, notation), field_of("a", &field));
            let label = if is_json { json_string(field.trim_matches('\'')) } else { field };
            parts.push(if is_record {
                format!("{} ++ {value}", quoted(&format!("{label}: ")))
            } else {
                value
            });
        }
        let (open, close) = match (is_json, is_record) {
            (true, true) => ("{", "}"),
            (true, false) => ("[", "]"),
            (false, false) if parts.len() == 1 => ("(", ",)"),
            (false, _) => ("(", ")"),
        };
        format!("\"{open}\" ++ {} ++ \"{close}\"", parts.join(" ++ \", \" ++ "))
    }

    /// A call of a builtin that prints its last argument.
    pub fn printing_call(&mut self, call: &Call, shown: ExprId, edits: &mut Vec<Edit>) -> Lowered<()> {
        let (ty, name) = (self.typing.of(shown), call.name.as_str());
        let helper = match (name, call.arguments.len()) {
            ("showDzn", _) => self.printer(ty, Notation::Dzn),
            ("showJSON", _) => self.printer(ty, Notation::Json),
            ("show2d", _) => self.grid_printer(ty),
            ("format", 2) => {
                let body = format!("format_justify_string(a, {}(b))", self.printer(ty, Notation::Plain));
                self.helpers.define(name, &[Type::INT, any_shape(ty)], &Type::STRING, &body)
            }
            ("format", 3) => {
                let mut body =
                    format!("format_justify_string(a, b, {}(c))", self.printer(ty, Notation::Plain));
                if ty.opt && !ty.is_struct() {
                    body = by_presence("c", "format(a, b, c.2)", &body);
                }
                self.helpers.define(name, &[Type::INT, Type::INT, any_shape(ty)], &Type::STRING, &body)
            }
            _ => self.printer(ty, Notation::Plain),
        };
        edits.push(Edit::new(call.name_span, helper));
        call.arguments.iter().try_for_each(|&argument| self.edit_as_it_is(argument, edits))
    }

    /// Rows and columns are labelled, unless their indices are the integers from 1.
    fn grid_printer(&mut self, ty: &Type) -> String {
        let labels = |at: usize| {
            let set = format!("index_set_{at}of2(a)");
            let is_enum =
                ty.as_array().is_some_and(|it| matches!(it.indices.get(at - 1), Some(Scalar::Enum(_))));
            let filter = if is_enum { String::new() } else { format!(" where min({set}) != 1") };
            format!("[showDzn(i) | i in {set}{filter}]")
        };
        let one = self.printer(ty.element(), Notation::Plain);
        let cells =
            format!("array2d(1..card(index_set_1of2(a)), 1..card(index_set_2of2(a)), [{one}(e) | e in a])");
        let body = format!("show2d_indexed({},\n  {}, {cells})", labels(1), labels(2));
        let indices = ["$$E", "$$F"].map(|name| Scalar::Variable { name: Symbol::new(name), any: false });
        self.helpers.define(
            "show2d",
            &[Type::array(indices.into(), ty.element().clone())],
            &Type::STRING,
            &body,
        )
    }
}
