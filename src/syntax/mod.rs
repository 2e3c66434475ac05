//! From text to an arena tree with spans. Nothing after this layer sees a tree-sitter node, and
//! nothing in it knows a type.

mod assigned_annotations;
mod ast;
mod comments;
mod data;
mod diagnose;
mod direct;
mod file;
mod json;
mod lexical;
mod limits;
mod look_alikes;
mod node;
mod operator;
mod parser;
mod reader;
mod rewriter;
mod split;
mod symbol;
mod unit_comments;
mod unit_marks;
mod walk;

pub use ast::*;
pub use comments::comments;
pub use data::table_cells;
pub use diagnose::is_about_minisearch;
pub use file::{Role, ends_closed, included_names, item_ranges, read_file};
pub use json::{json_keys, read_json};
pub use lexical::{is_reserved, quoted_if_needed};
pub use limits::TOO_DEEP;
pub use look_alikes::look_alike_in;
pub use operator::{BinaryOp, Precedence, UnaryOp};
pub use rewriter::Rewriter;
pub use split::skip_trivia;
pub use symbol::Symbol;
pub use walk::{NodeMap, deeper};
