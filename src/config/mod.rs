//! The settings for a file: its nearest `mzn-lint.toml`, and the flags that overrule it.
//!
//! [`Configs::settings_for`] gives them, and [`Settings::check`] runs the rules with them.

mod data;
mod discovery;
mod document;
mod error;
mod ide;
#[cfg(test)]
mod schema;
mod settings;
mod solvers;

pub use discovery::{Configs, Source};
pub use error::ConfigError;
pub use ide::{RunOptions, project_files};
pub use settings::{Overrides, Settings};
pub use solvers::{Installation, SolverConfig, find_program};
