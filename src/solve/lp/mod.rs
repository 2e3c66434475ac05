//! Linear models as mixed integer programs. microlp takes those with floats, and an exact search the others.

mod floats;
mod integer;
mod objective;
mod program;
mod scaled;
mod scaling;
mod translate;

pub use floats::Microlp;
pub use integer::{BranchAndBound, Budget, Progress};
