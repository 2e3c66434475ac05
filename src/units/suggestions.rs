//! Finds a declared name that would give an expression the unit that it lacks.

use super::checker::Checker;
use super::measure::{Number, Place};
use super::messages::MOST_SEARCHED;
use crate::finding::{Edit, Finding};
use crate::source::Span;
use crate::syntax::{DeclId, DeclKind, ExprId, ExprKind, Symbol, quoted_if_needed};

/// The search reads every declaration, so a model full of errors gets only so many.
const MOST_SEARCHES: usize = 50;

pub(super) struct BetterName {
    span: Span,
    wrong: Symbol,
    right: Symbol,
    /// How often the model uses the better name already.
    uses: usize,
    /// Replacing a name's only use would leave it unused.
    is_only_use: bool,
}

/// A name with the right unit proves little, since a factor may be missing instead. It makes a fix only where it is
/// the one candidate that the model declares and never uses.
pub(super) fn suggest(finding: Finding, candidates: &[BetterName]) -> Finding {
    let unused: Vec<&BetterName> = candidates.iter().filter(|candidate| candidate.uses == 0).collect();
    let plausible = candidates.iter().filter(|candidate| candidate.uses == 0 || !candidate.is_only_use);
    match (&unused[..], plausible.min_by_key(|candidate| candidate.uses)) {
        ([BetterName { span, wrong, right, .. }], _) => {
            let edit = Edit::new(*span, quoted_if_needed(right.as_str()));
            finding.corrective_fix(format!("write `{right}` for `{wrong}`"), vec![edit])
        }
        (_, Some(BetterName { wrong, right, .. })) => {
            finding.help(format!("the units would match with `{right}` in place of `{wrong}`"))
        }
        _ => finding,
    }
}

impl Checker<'_> {
    /// The names in an expression that have a unit, in the order of the text. Indices and generators' sets give none.
    pub fn quantities_in(&mut self, expr: ExprId) -> Vec<(ExprId, DeclId)> {
        let (mut found, mut pending, mut searched) = (Vec::new(), vec![expr], 0);
        while let Some(expr) = pending.pop().filter(|_| searched < MOST_SEARCHED) {
            searched += 1;
            match &self.ast[expr].kind {
                ExprKind::Access { array, .. } => pending.push(*array),
                ExprKind::Comprehension(it) => pending.push(it.body),
                _ if self.typing.of(expr).is_bool() => {}
                _ => self.ast.for_each_child(expr, &mut |child| pending.push(child)),
            }
            found.extend(
                self.typing
                    .decl(expr)
                    .filter(|&it| self.named(it).number().unit().is_some())
                    .map(|decl| (expr, decl)),
            );
        }
        found.reverse();
        found
    }

    pub fn better_names(&mut self, (expr, given): (ExprId, &Number), wanted: &Number) -> Vec<BetterName> {
        let (ast, typing, mut better) = (self.ast, self.typing, Vec::new());
        let is_affordable = self.plain_factors_are_scalars
            && self.pass.findings.len() + self.whole.findings.len() < MOST_SEARCHES;
        let Some(lacking) = given
            .unit()
            .zip(wanted.unit())
            .filter(|_| is_affordable)
            .and_then(|(from, to)| to.widened().over(&from.widened()).ok())
        else {
            return better;
        };
        let item = self.item_around(expr);
        for (usage, wrong) in self.quantities_in(expr) {
            let own = self.named(wrong).number();
            let Some(needed) = own.unit().and_then(|it| it.times(&lacking).ok()) else { continue };
            let place =
                if lacking.is_one() || wanted.place != given.place { wanted.place } else { own.place };
            for right in ast.top_level_decls().filter(|&it| it != wrong && ast[it].kind == DeclKind::Global) {
                let is_defined_here = ast[right].span.contains(ast[usage].span);
                if typing.of_decl(right).with_var(false) != typing.of_decl(wrong).with_var(false)
                    || is_defined_here
                {
                    continue;
                }
                let other = self.named(right).number();
                if other.unit() == Some(&needed)
                    && (other.place == place || place == Place::Unknown)
                    && (typing.of(expr).has_var() || !typing.of_decl(right).has_var())
                {
                    let uses: Vec<_> = ast.expr_ids().filter(|&it| typing.decl(it) == Some(right)).collect();
                    // Writing it a second time would give `a + a` or `a <= a`.
                    if uses.iter().any(|&other| item.contains(ast[other].span)) {
                        continue;
                    }
                    better.push(BetterName {
                        span: ast[usage].span,
                        wrong: ast[wrong].name,
                        right: ast[right].name,
                        uses: uses.len(),
                        is_only_use: ast.expr_ids().filter(|&it| typing.decl(it) == Some(wrong)).count() == 1,
                    });
                }
            }
        }
        better
    }

    pub fn item_around(&self, expr: ExprId) -> Span {
        let span = self.ast[expr].span;
        self.ast.items.iter().map(|item| item.span).find(|item| item.contains(span)).unwrap_or(span)
    }
}
