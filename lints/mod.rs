//! The rules: a folder for each group, and in it a page for each rule beside its `check`.
//!
//! A rule that the front end reports has a page only. `build/rules.rs` makes the table of both kinds.

pub mod context;
pub mod data;
pub mod index;
pub mod legacy;
pub mod logic;
pub mod opt;
pub mod perf;
pub mod style;
pub mod unit;
