//! A static analyser for MiniZinc.

mod finding;
mod source;
