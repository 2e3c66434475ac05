//! What the commands that evaluate a model share.

use std::process::ExitCode;
use std::time::{Duration, Instant};

use super::output;
use crate::eval::{Machine, NEGATED_ORDER, Stop, missing_data, negated_orders};
use crate::finding::Finding;
use crate::model::Model;
use crate::source::Span;

/// A limit of 0 is none, as in `minizinc`.
pub fn deadline(start: Instant, milliseconds: Option<u64>) -> Option<Instant> {
    milliseconds.filter(|&it| it > 0).and_then(|it| start.checked_add(Duration::from_millis(it)))
}

fn start_of(model: &Model) -> Span {
    Span::new(model.main_file(), 0..0)
}

/// Prints why an evaluation stopped. If data is missing, all that is missing is named.
pub fn report(model: &Model, stop: &Stop) -> ExitCode {
    let (missing, finding) = (missing_data(model), stop.clone().hardened().finding(start_of(model)));
    let lacks_data = stop.message().ends_with("has no value") && !missing.is_empty();
    output::print_findings(&model.sources, &if lacks_data { missing } else { vec![finding] });
    ExitCode::FAILURE
}

/// Prints what `trace` said, where MiniZinc may answer otherwise, and an undefined value that leaves the model no solution.
pub fn report_flattening(machine: &Machine<'_>) {
    output::print_trace(&machine.traced);
    if let Some(&order) = negated_orders(machine.model).first() {
        let finding =
            Finding::warning("opt/negated-comparison", machine.model.ast[order].span, NEGATED_ORDER);
        output::print_findings(&machine.model.sources, &[finding]);
    }
    if let Some(stop) = &machine.first_failure {
        output::print_findings(&machine.model.sources, &[stop.finding(start_of(machine.model))]);
    }
}
