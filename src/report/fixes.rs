//! The summary of a run that fixes.

use std::io::{self, Write};

use super::{visible, witness_lines};
use crate::lint::fix::{Attempt, Outcome};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Delivery {
    Applied,
    /// Only shown, as a diff.
    Proposed,
}

pub fn write_fix_summary(attempts: &[Attempt], delivery: Delivery, out: &mut dyn Write) -> io::Result<()> {
    let verb = if delivery == Delivery::Applied { "fixed" } else { "would fix" };
    for Attempt { location, rule, title, outcome } in attempts {
        let verb = if outcome.is_applied() { verb } else { "not fixed" };
        writeln!(
            out,
            "{}",
            visible(&format!("{location}: {verb}: {title} [{rule}]: {}", explained(outcome)))
        )?;
        if let Outcome::Differs(difference) = outcome {
            let (model, witness) = &**difference;
            let lines = witness_lines(witness, &model.display().to_string(), "the fixed model");
            lines.iter().try_for_each(|line| writeln!(out, "  {line}"))?;
        }
    }
    writeln!(out, "{}", totals(attempts, delivery))
}

fn explained(outcome: &Outcome) -> String {
    match outcome {
        Outcome::Proved { is_for_given_data: false } => "proved".into(),
        Outcome::Proved { is_for_given_data: true } => "proved for this data".into(),
        Outcome::Tested { instances, are_generated } => {
            let kind = if *are_generated { "generated instance" } else { "data file" };
            format!("tested on {instances} {kind}{}", if *instances == 1 { "" } else { "s" })
        }
        Outcome::Differs(_) => {
            "the solutions would change, which is a bug in mzn-lint; please report it".into()
        }
        Outcome::Unchecked(reason) => format!("unchecked: {reason}"),
        Outcome::Corrective { had_errors: true } => "corrective, so check that it is what you meant".into(),
        Outcome::Corrective { had_errors: false } => "corrective, so it may change the solutions".into(),
        Outcome::Refused(reason) | Outcome::Unwritable(reason) => reason.clone(),
    }
}

fn totals(attempts: &[Attempt], delivery: Delivery) -> String {
    let count =
        |is_counted: fn(&Outcome) -> bool| attempts.iter().filter(|it| is_counted(&it.outcome)).count();
    let applied = count(Outcome::is_applied);
    let kinds = [
        (count(|it| matches!(it, Outcome::Proved { .. })), "proved"),
        (count(|it| matches!(it, Outcome::Tested { .. })), "tested"),
        (count(|it| matches!(it, Outcome::Unchecked(_))), "unchecked"),
        (count(|it| matches!(it, Outcome::Corrective { .. })), "corrective"),
    ];
    let kinds: Vec<String> =
        kinds.iter().filter(|it| it.0 > 0).map(|(n, kind)| format!("{n} {kind}")).collect();
    let verb = if delivery == Delivery::Applied { "Applied" } else { "Would apply" };
    let done = match applied {
        0 => format!("{verb} no fixes."),
        1 => format!("{verb} 1 fix: {}.", kinds.join(", ")),
        _ => format!("{verb} {applied} fixes: {}.", kinds.join(", ")),
    };
    match attempts.len() - applied {
        0 => done,
        left_out => format!("{done} Left out {left_out}."),
    }
}
