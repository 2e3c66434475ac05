//! What the commands that evaluate a model share.

use std::process::ExitCode;
use std::time::{Duration, Instant};

use super::output;
use crate::eval::{Limits, MISREAD_OPTION, Machine, Reason, Stop, misread_options, missing_data};
use crate::finding::Finding;
use crate::model::Model;
use crate::solve;
use crate::source::Span;

#[derive(clap::Args)]
pub struct MemoryArgs {
    /// Stop if flattening or the solver needs more megabytes than this; 0 means never
    #[arg(long, value_name = "MB", default_value_t = 4096)]
    memory_limit: u64,
}

impl MemoryArgs {
    /// A limit of 0 is none, as in `minizinc`.
    pub fn limits(&self, start: Instant, milliseconds: Option<u64>) -> Limits {
        Limits {
            deadline: milliseconds
                .filter(|&it| it > 0)
                .and_then(|it| start.checked_add(Duration::from_millis(it))),
            is_interrupted: Some(solve::is_interrupted),
            megabytes: Some(self.memory_limit).filter(|&it| it > 0),
        }
    }
}

fn start_of(model: &Model) -> Span {
    Span::new(model.main_file(), 0..0)
}

/// Prints why an evaluation stopped. If data is missing, all that is missing is named.
pub fn report(model: &Model, stop: &Stop) -> ExitCode {
    let (missing, finding) = (missing_data(model), stop.clone().hardened().finding(start_of(model)));
    let lacks_data = stop.reason() == Reason::MissingData && !missing.is_empty();
    output::print_findings(&model.sources, &if lacks_data { missing } else { vec![finding] });
    ExitCode::FAILURE
}

/// Prints what `trace` said, where MiniZinc may answer otherwise, and an undefined value that leaves the model no solution.
pub fn report_flattening(machine: &Machine<'_>) {
    output::print_trace(&machine.traced);
    if let Some(&place) = misread_options(machine.model).first() {
        let finding =
            Finding::warning("opt/negated-comparison", machine.model.ast[place].span, MISREAD_OPTION);
        output::print_findings(&machine.model.sources, &[finding]);
    }
    if let Some(stop) = &machine.first_failure {
        output::print_findings(&machine.model.sources, &[stop.finding(start_of(machine.model))]);
    }
}
