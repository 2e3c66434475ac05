//! What a fix was found to do to the solutions of one instance.

use serde::{Deserialize, Serialize};

use crate::report::witness_lines;
use crate::verify::{NO_SOLUTION_EITHER_WAY, Verdict};

const MOST_WITNESS_LINES: usize = 24;
const LONGEST_WITNESS_LINE: usize = 400;

/// From the most reassuring to the least.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Effect {
    Proved,
    Tested,
    Unknown,
    Differs,
}

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct FixVerdict {
    pub outcome: Effect,
    /// The method, the reason, or a solution that only one side has.
    pub message: String,
}

impl FixVerdict {
    pub fn unknown(reason: &str) -> FixVerdict {
        FixVerdict { outcome: Effect::Unknown, message: reason.into() }
    }
}

impl From<Verdict> for FixVerdict {
    fn from(verdict: Verdict) -> FixVerdict {
        let (outcome, message) = match &verdict {
            Verdict::Same { is_vacuous: true, .. } => (Effect::Unknown, NO_SOLUTION_EITHER_WAY.into()),
            Verdict::Same { method, .. } => (Effect::Proved, method.reason().into()),
            Verdict::Unchanged => (Effect::Proved, verdict.to_string()),
            Verdict::Tested { .. } => (Effect::Tested, verdict.to_string()),
            Verdict::Differs(witness) => (
                Effect::Differs,
                shortened(witness_lines(witness, "the model as written", "the fixed model")),
            ),
            Verdict::Unknown(reason) | Verdict::Doubted(reason) => (Effect::Unknown, reason.clone()),
            Verdict::Invalid(..) => (Effect::Unknown, "the model has errors".into()),
        };
        FixVerdict { outcome, message }
    }
}

/// A solution of a large instance runs to megabytes. Its last lines say who objects to it.
fn shortened(mut lines: Vec<String>) -> String {
    if lines.len() > MOST_WITNESS_LINES {
        lines.splice(MOST_WITNESS_LINES - 3..lines.len() - 2, ["  …".to_owned()]);
    }
    for line in lines.iter_mut().filter(|it| it.len() > LONGEST_WITNESS_LINE) {
        line.replace_range(line.floor_char_boundary(LONGEST_WITNESS_LINE).., "…");
    }
    lines.join("\n")
}
