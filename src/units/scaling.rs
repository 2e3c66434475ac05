//! Writes conversions as constant factors.

use rustc_hash::FxHashSet;

use super::catalog::spell;
use super::checker::Conversion;
use crate::finding::Edit;
use crate::syntax::{Ast, ExprId, ExprKind, Precedence};
use crate::typing::Typing;

pub(super) struct Scaling<'a> {
    ast: &'a Ast,
    typing: &'a Typing,
    /// Operands of what binds at least as tightly as `*`.
    held_tightly: FxHashSet<ExprId>,
}

impl<'a> Scaling<'a> {
    pub fn new(ast: &'a Ast, typing: &'a Typing, conversions: &[Conversion]) -> Self {
        let mut held_tightly = FxHashSet::default();
        for expr in ast.expr_ids().filter(|_| !conversions.is_empty()) {
            if (Precedence::Product..Precedence::Atom).contains(&ast.precedence(expr)) {
                ast.for_each_child(expr, &mut |operand| held_tightly.extend([operand]));
            }
        }
        Scaling { ast, typing, held_tightly }
    }

    /// All insertions, ordered so that those at one place nest properly.
    pub fn edits(&self, conversions: &[Conversion]) -> Vec<Edit> {
        let mut keyed = Vec::new();
        for (order, conversion) in conversions.iter().enumerate() {
            let [before, after] = self.wrap(conversion, "");
            // An inner conversion is found before the one around it.
            keyed.push(((before.span, true, usize::MAX - order), before));
            keyed.push(((after.span, false, order), after));
        }
        keyed.sort_by_key(|it| it.0);
        keyed.into_iter().map(|it| it.1).collect()
    }

    /// The factor with its own unit, so that the result checks: `1000 /*@ gram/kg */ * flour`.
    pub fn annotated_edits(&self, conversion: &Conversion) -> Vec<Edit> {
        let unit = conversion
            .to
            .over(&conversion.from)
            .map_or(String::new(), |it| format!(" /*@ {} */", spell(&it)));
        self.wrap(conversion, &unit).into_iter().filter(|edit| !edit.text.is_empty()).collect()
    }

    fn wrap(&self, conversion: &Conversion, unit: &str) -> [Edit; 2] {
        let (ast, expr, factor) = (self.ast, conversion.expr, conversion.factor);
        let ty = self.typing.of(expr);
        // `*` would turn an absent value into the factor.
        let times = if ty.has_opt() { "~*" } else { "*" };
        let factor = match factor.is_integer() {
            true => format!("{factor}{unit} {times} "),
            false => format!("({} / {}){unit} {times} ", factor.numer(), factor.denom()),
        };
        let (before, after) = if ty.as_array().is_some() {
            (
                "(let { any: 'as given' = ".to_owned(),
                format!(" }} in arrayXd('as given', [{factor}e | e in 'as given']))"),
            )
        } else if ty.is_set() {
            (format!("{{{factor}e | e in "), "}".to_owned())
        } else {
            let is_loose = ast.precedence(expr) <= Precedence::Product && !ast.is_bracketed(expr);
            let is_inside_tag =
                ast.unit_tags(expr).last().is_some_and(|tag| tag.span.end > conversion.span.end);
            let is_held = self.held_tightly.contains(&expr)
                || is_inside_tag
                || matches!(ast[expr].kind, ExprKind::Let { .. });
            let brackets = |wanted: bool, bracket: &'static str| if wanted { bracket } else { "" };
            (
                format!("{}{factor}{}", brackets(is_held, "("), brackets(is_loose, "(")),
                format!("{}{}", brackets(is_loose, ")"), brackets(is_held, ")")),
            )
        };
        [Edit::new(conversion.span.before(), before), Edit::new(conversion.span.after(), after)]
    }
}
