//! The library calls on variables that the differential test covers, read from the forms that it generates.

use std::sync::LazyLock;

use crate::facts::Context;
use crate::typing::Type;

const FORMS: &str = include_str!("forms.txt");

/// What sets the overloads of one function apart, as far as their decompositions differ.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Argument {
    Fixed,
    /// Integers, Booleans or members of an enum.
    Discrete,
    Optional,
    Set,
    Untested,
}

struct TestedCall {
    name: &'static str,
    arguments: Vec<Argument>,
    /// The widest context that it is generated in.
    context: Context,
}

static CALLS: LazyLock<Vec<TestedCall>> = LazyLock::new(|| {
    let lines = FORMS.lines().filter(|line| !line.starts_with('%'));
    lines
        .flat_map(|line| {
            calls_in(line).map(move |(name, arguments)| TestedCall {
                name,
                arguments,
                context: context_of(line),
            })
        })
        .collect()
});

impl Argument {
    pub fn of(ty: &Type) -> Argument {
        let element = ty.element();
        match element.as_scalar() {
            _ if !ty.has_var() && !ty.has_opt() => Argument::Fixed,
            _ if ty.has_float() => Argument::Untested,
            None if element.is_set() && !ty.has_opt() => Argument::Set,
            None => Argument::Untested,
            Some(_) if ty.has_opt() => Argument::Optional,
            Some(_) => Argument::Discrete,
        }
    }

    fn written(form: &str) -> Argument {
        let has = |marks: &[&str]| marks.iter().any(|mark| form.contains(mark));
        match () {
            _ if has(&["O", "Q", "P", "o#", "p#"]) => Argument::Optional,
            _ if has(&["S", "s#"]) => Argument::Set,
            _ if has(&["B", "I", "E", "T", "A", "V", "L", "a#", "z#", "x#", "y#", "b#"]) => {
                Argument::Discrete
            }
            _ => Argument::Fixed,
        }
    }
}

fn context_of(line: &str) -> Context {
    match line.split(' ').nth(1) {
        Some("root") => Context::Root,
        Some("positive") => Context::Positive,
        _ => Context::Mixed,
    }
}

/// Each call in a form that is no generator call, with the kinds of its arguments.
fn calls_in(form: &'static str) -> impl Iterator<Item = (&'static str, Vec<Argument>)> {
    form.match_indices('(').filter_map(move |(open, _)| {
        let name =
            form[..open].rsplit(|letter: char| !letter.is_ascii_alphanumeric() && letter != '_').next()?;
        let (mut arguments, mut start, mut depth) = (Vec::new(), open + 1, 0);
        for (at, letter) in form.char_indices().skip(open) {
            depth += i32::from("([{".contains(letter)) - i32::from(")]}".contains(letter));
            if depth == 0 || (depth == 1 && letter == ',') {
                arguments.push(Argument::written(&form[std::mem::replace(&mut start, at + 1)..at]));
            }
            if depth == 0 {
                return (!name.is_empty() && !form[at + 1..].starts_with('(')).then_some((name, arguments));
            }
        }
        None
    })
}

pub(super) fn is_tested(name: &str, arguments: &[Argument], context: Context) -> bool {
    CALLS.iter().any(|call| {
        call.name == name
            && (context == Context::Root || context == call.context || call.context == Context::Mixed)
            && call.arguments.len() == arguments.len()
            && call
                .arguments
                .iter()
                .zip(arguments)
                .all(|(tested, given)| tested == given || *given == Argument::Fixed)
    })
}

#[cfg(test)]
mod tests {
    use super::Argument::*;
    use super::*;

    #[test]
    fn a_call_is_tested_with_the_arguments_and_in_the_context_of_its_form() {
        assert!(
            is_tested("all_different", &[Discrete], Context::Negative)
                && is_tested("all_different", &[Set], Context::Negative)
        );
        assert!(is_tested("table", &[Discrete, Fixed], Context::Root));
        assert!(!is_tested("table", &[Discrete, Fixed], Context::Negative));
        assert!(!is_tested("table", &[Optional, Fixed], Context::Root));
        assert!(!is_tested("at_most", &[Discrete, Discrete, Fixed], Context::Root));
        assert!(!is_tested("arg_val", &[Discrete, Fixed], Context::Root));
    }
}
