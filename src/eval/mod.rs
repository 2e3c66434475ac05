//! The evaluator. It is the one meaning that the backend has for MiniZinc.
//!
//! Where a decision has no value yet, it builds terms over it, and that is flattening. Where all are
//! given, the same walk checks a solution and prints its output.

mod access;
mod allowance;
mod arithmetic;
mod assertions;
mod automaton;
mod builtins;
mod calls;
mod choice;
mod comparison;
mod comprehensions;
mod conformity;
mod counterexample;
mod declarations;
mod early_tests;
mod elements;
mod embedded_assertions;
mod enums;
mod expressions;
mod generics;
mod hooks;
mod invention;
mod items;
mod json;
mod json_data;
mod limits;
mod machine;
mod memo;
mod misreadings;
mod operators;
mod sections;
mod sets;
mod shapes;
mod shortcut;
mod show;
mod stop;
mod value;
mod variables;
mod violations;

pub use allowance::with_allowance;
pub use builtins::sees_bounds;
pub use elements::{Element, Step};
pub use embedded_assertions::ConstraintParts;
pub use hooks::{DEFERRED_HOOK, Globals};
pub use items::{is_required, missing_data};
pub use json::json_string;
pub use limits::{Limits, Meter};
pub use machine::Machine;
pub use misreadings::{MISREAD_OPTION, misread_options};
pub use show::Style;
pub use stop::{Outcome, Reason, Stop, Violation};
pub use value::Value;
