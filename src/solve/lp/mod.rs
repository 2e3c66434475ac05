//! Linear models, as mixed integer programs: with floats for microlp, and with none for an exact search.

mod floats;
mod integer;
mod objective;
mod program;
mod scaled;
mod scaling;
mod translate;

pub use floats::Microlp;
pub use integer::{BranchAndBound, Budget, Progress};
