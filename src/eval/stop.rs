//! Why an evaluation gave no value.

use super::elements::Element;
use crate::finding::Finding;
use crate::source::Span;
use crate::syntax::DeclId;
use crate::terms::Overflow;

pub type Outcome<T> = Result<T, Stop>;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reason {
    /// A partial function outside its domain. The nearest Boolean around it is false.
    Undefined,
    /// MiniZinc would stop with an error too.
    Error,
    /// A parameter that the data should give has no value.
    MissingData,
    /// The model may be right, but the backend cannot take it.
    Unsupported,
    /// A solver's answer is no solution of the model.
    Refuted,
    OutOfTime,
    OutOfMemory,
}

/// What a value fails to meet.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Violation {
    Domain,
    /// An array has too many elements, or too few.
    Length,
    /// An array has the right lengths, under other indices.
    IndexSets,
    Assertion,
}

#[derive(Clone, Debug)]
pub struct Stop(Box<Details>);

#[derive(Clone, Debug)]
struct Details {
    reason: Reason,
    message: String,
    /// The innermost expression of the model's own, once the stop has passed through one.
    span: Option<Span>,
    /// The values of the generators around it, innermost first.
    generators: Vec<String>,
    violation: Option<Violation>,
    /// The values that are at fault, the most telling first.
    elements: Vec<Element>,
    /// The top-level declaration in which it arose, once the stop has passed through one.
    declaration: Option<DeclId>,
}

pub fn undefined<T>(message: impl Into<String>) -> Outcome<T> {
    Err(Stop::new(Reason::Undefined, message))
}

pub fn error<T>(message: impl Into<String>) -> Outcome<T> {
    Err(Stop::new(Reason::Error, message))
}

pub fn unsupported<T>(what: impl Into<String>) -> Outcome<T> {
    Err(Stop::new(Reason::Unsupported, format!("the backend does not support {}", what.into())))
}

impl From<Overflow> for Stop {
    fn from(Overflow: Overflow) -> Stop {
        Stop::new(Reason::Error, "this overflows 64-bit integers")
    }
}

impl Stop {
    pub fn new(reason: Reason, message: impl Into<String>) -> Stop {
        Stop(Box::new(Details {
            reason,
            message: message.into(),
            span: None,
            generators: Vec::new(),
            violation: None,
            elements: Vec::new(),
            declaration: None,
        }))
    }

    pub fn reason(&self) -> Reason {
        self.0.reason
    }

    pub fn message(&self) -> &str {
        &self.0.message
    }

    pub fn violation(&self) -> Option<Violation> {
        self.0.violation
    }

    pub fn elements(&self) -> &[Element] {
        &self.0.elements
    }

    pub fn declaration(&self) -> Option<DeclId> {
        self.0.declaration
    }

    pub(super) fn violating(mut self, violation: Violation) -> Stop {
        self.0.violation = Some(violation);
        self
    }

    pub(super) fn about(mut self, elements: Vec<Element>) -> Stop {
        self.0.elements = elements;
        self
    }

    pub(super) fn in_declaration(mut self, decl: DeclId) -> Stop {
        self.0.declaration.get_or_insert(decl);
        self
    }

    pub fn is_undefined(&self) -> bool {
        self.0.reason == Reason::Undefined
    }

    /// Whether the time or the memory ran out, which says nothing about the expression at hand.
    pub fn is_limit(&self) -> bool {
        matches!(self.0.reason, Reason::OutOfTime | Reason::OutOfMemory)
    }

    /// Where no Boolean lies around it, an undefined value is an error.
    pub fn hardened(mut self) -> Stop {
        if self.is_undefined() {
            self.0.reason = Reason::Error;
        }
        self
    }

    pub fn at(mut self, span: Span) -> Stop {
        self.0.span = self.0.span.or(Some(span).filter(|it| !it.in_library()));
        self
    }

    pub fn within(mut self, generator: String) -> Stop {
        const MOST_SHOWN: usize = 8;
        if self.0.generators.len() < MOST_SHOWN {
            self.0.generators.push(generator);
        }
        self
    }

    /// `fallback` is where it is reported if it has no place of its own.
    pub fn finding(&self, fallback: Span) -> Finding {
        let Details { reason, message, span, generators, .. } = &*self.0;
        let span = span.unwrap_or(fallback);
        let mut values: Vec<&str> = generators.iter().map(String::as_str).collect();
        values.reverse();
        let message = if values.is_empty() {
            message.clone()
        } else {
            format!("{message}, with {}", values.join(", "))
        };
        match reason {
            Reason::Undefined => {
                Finding::warning("evaluation", span, format!("{message}, so this constraint cannot hold"))
            }
            _ => Finding::error("evaluation", span, message),
        }
    }
}
