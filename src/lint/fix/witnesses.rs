//! Shows what a corrective fix would change: a solution that the model has only with it, or only without.

use std::sync::Arc;

use super::checks::{Budget, OUT_OF_TIME};
use super::edits;
use crate::diagnostic::{Diagnostic, Suggestion};
use crate::finding::FixKind;
use crate::model::{Inputs, Overlay};
use crate::verify::{NO_SOLUTION_EITHER_WAY, Purpose, Verdict, Witness};

/// `findings` are those of the model `inputs`.
pub fn add_witnesses(inputs: &Inputs, findings: &mut [Diagnostic], mut budget: Budget) {
    let fixes = findings.iter_mut().flat_map(|it| &mut it.fixes);
    let mut pending: Vec<&mut Suggestion> = fixes.filter(|it| it.kind == FixKind::Corrective).rev().collect();
    while let Some(fix) = pending.pop() {
        fix.witness = Some(Arc::new(seek(inputs, fix, &mut budget, pending.len() + 1)));
    }
}

/// Compares the model with itself after this one fix, in one of so many parts of the budget.
pub fn try_alone(inputs: &Inputs, fix: &Suggestion, budget: &mut Budget, parts: usize) -> Verdict {
    if budget.is_spent() {
        return Verdict::Unknown(OUT_OF_TIME.into());
    }
    let purpose = if fix.kind == FixKind::Equivalent { Purpose::Fix } else { Purpose::Witness };
    edits::applied([fix]).map_or_else(Verdict::Unknown, |files| {
        budget.compare(
            inputs,
            &inputs.overlaid(&edits::overlaid(&Overlay::default(), &files)),
            parts,
            purpose,
        )
    })
}

fn seek(inputs: &Inputs, fix: &Suggestion, budget: &mut Budget, parts: usize) -> Result<Witness, String> {
    Err(match try_alone(inputs, fix, budget, parts) {
        Verdict::Differs(witness) => return Ok(*witness),
        Verdict::Same { is_vacuous: true, .. } => NO_SOLUTION_EITHER_WAY.into(),
        Verdict::Same { .. } | Verdict::Unchanged => "the fix changes no solution".into(),
        Verdict::Tested { .. } => "the fix changes no solution of the instances that were tried".into(),
        Verdict::Unknown(reason) | Verdict::Doubted(reason) => reason,
        Verdict::Invalid(..) => "the model has errors".into(),
    })
}
