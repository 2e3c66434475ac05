//! A static analyser for MiniZinc. The library has two functions, and the other items are what they take and give.
//!
//! [`check`] lints a text, and gives a [`Diagnostic`] for each finding:
//!
//! ```
//! let mut options = mzn_lint::Options::default();
//! options.rules.select.push("opt".parse()?);
//!
//! let model = "var set of 1..9: picked;\nconstraint length([i | i in picked]) > 5;\n";
//! let found = mzn_lint::check("model.mzn", model, &options);
//! assert_eq!(found[0].rule, "opt/hidden-length");
//! assert_eq!(found[0].location.start().line, 2);
//! assert_eq!(found[0].fixes[0].kind, mzn_lint::FixKind::Corrective);
//! # Ok::<(), mzn_lint::UnknownRule>(())
//! ```
//!
//! [`verify`] compares the solutions of two texts, and gives a [`Comparison`]:
//!
//! ```
//! use mzn_lint::{Comparison, Options};
//!
//! let (before, after) = ("var 1..9: x; constraint x > 2;", "var 1..9: x; constraint x >= 2;");
//! let limit = std::time::Duration::from_secs(60);
//! let verdict = mzn_lint::verify("model.mzn", before, after, &Options::default(), limit);
//! assert!(matches!(verdict, Comparison::Differs(witness) if witness.contains("x = 2")));
//! ```
//!
//! Neither prints, writes or reads a configuration file. [`rules`] lists what [`check`] can report.

#![warn(missing_docs)]

mod api;
mod audit;
mod cli;
mod config;
mod diagnostic;
mod eval;
mod facts;
mod finding;
mod flat;
#[cfg(any(test, fuzzing))]
pub mod fuzzing;
mod infer;
mod int_set;
mod legacy;
mod library;
mod lint;
#[path = "../lints/mod.rs"]
mod lints;
mod lower;
mod model;
mod panics;
mod process;
mod report;
mod server;
mod solutions;
mod solve;
mod source;
mod spelling;
mod syntax;
mod terms;
mod typing;
mod units;
mod verify;
mod worker;

pub use api::{Comparison, Options, check, verify};
#[doc(hidden)]
pub use cli::run_command_line;
pub use diagnostic::{Diagnostic, Location, Related, Replacement, Suggestion};
pub use finding::{FixKind, Severity};
pub use legacy::Version;
pub use lint::{Rule, Selection, Selector, UnknownRule, rules};
pub use source::Position;
