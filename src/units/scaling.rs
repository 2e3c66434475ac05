//! Writes conversions as constant factors.

use rustc_hash::{FxHashMap, FxHashSet};

use super::conversions::{Conversion, Shape};
use crate::finding::Edit;
use crate::source::{Sources, Span};
use crate::syntax::{Ast, BinaryOp, ExprId, ExprKind, Precedence, skip_trivia};
use crate::typing::Typing;

/// Names that a model is unlikely to have. Hiding one does no harm, but MiniZinc would warn.
const VALUE: &str = "given_";
const MEMBER: &str = "each_";

pub(super) struct Scaling<'a> {
    ast: &'a Ast,
    typing: &'a Typing,
    sources: &'a Sources,
    /// Operands of what binds at least as tightly as `*`.
    held_tightly: FxHashSet<ExprId>,
    /// How many conversions each expression gets.
    counts: FxHashMap<ExprId, usize>,
}

impl<'a> Scaling<'a> {
    pub fn new(ast: &'a Ast, typing: &'a Typing, sources: &'a Sources, conversions: &[Conversion]) -> Self {
        let mut held_tightly = FxHashSet::default();
        for expr in ast.expr_ids().filter(|_| !conversions.is_empty()) {
            if (Precedence::Product..Precedence::Atom).contains(&ast.precedence(expr)) {
                ast.for_each_child(expr, &mut |operand| held_tightly.extend([operand]));
            }
        }
        let mut counts = FxHashMap::default();
        conversions.iter().for_each(|it| *counts.entry(it.expr).or_default() += 1);
        Scaling { ast, typing, sources, held_tightly, counts }
    }

    /// All insertions, ordered so that those at one place nest properly.
    pub fn edits(&self, conversions: &[Conversion]) -> Vec<Edit> {
        let mut keyed = Vec::new();
        for (order, conversion) in conversions.iter().enumerate() {
            let [before, after] = self.wrap(conversion, conversion.span, "");
            // An inner conversion is found before the one around it.
            keyed.push(((before.span, true, usize::MAX - order), before));
            keyed.push(((after.span, false, order), after));
        }
        keyed.sort_by_key(|it| it.0);
        keyed.into_iter().map(|it| it.1).collect()
    }

    /// The factor with its own unit, so that the result checks: `1000 /*@ gram/kg */ * flour`.
    pub fn annotated_edits(&self, conversion: &Conversion, unit: &str) -> Vec<Edit> {
        let span = conversion.tag.map_or(conversion.span, |tag| self.operand_of_tag(conversion.span, tag));
        self.wrap(conversion, span, unit).into_iter().filter(|edit| !edit.text.is_empty()).collect()
    }

    /// In `(x /*@ gram */)`, the factor must go inside the brackets, so that the tag stays on the product.
    fn operand_of_tag(&self, whole: Span, tag: Span) -> Span {
        let text = self.sources.file(whole.file).text().as_bytes();
        if whole.end <= tag.start {
            return whole;
        }
        let (mut start, mut end) = (whole.start as usize, skip_trivia(text, tag.end as usize));
        while end < whole.end as usize && text[end] == b')' {
            (start, end) = (skip_trivia(text, start + 1), skip_trivia(text, end + 1));
        }
        Span::new(whole.file, start..text[..tag.start as usize].trim_ascii_end().len())
    }

    fn wrap(&self, conversion: &Conversion, span: Span, unit: &str) -> [Edit; 2] {
        let factor = match conversion.factor {
            whole if whole.is_integer() => format!("{whole}{unit}"),
            fraction => format!("({} / {}){unit}", fraction.numer(), fraction.denom()),
        };
        let (before, after) = self.around(conversion, &factor, !unit.is_empty());
        // In `else(x)`, the factor would run into the keyword.
        let preceding = &self.sources.file(span.file).text()[..span.start as usize];
        let gap = if preceding.ends_with(char::is_alphanumeric) { " " } else { "" };
        [Edit::new(span.before(), format!("{gap}{before}")), Edit::new(span.after(), after)]
    }

    /// Whether the text can stand twice, which reads better than a `let`. MiniZinc cannot type `any` in a domain.
    fn is_repeatable(&self, conversion: &Conversion) -> bool {
        let (ast, whole) = (self.ast, conversion.expr);
        let is_untouched = |expr: ExprId| {
            self.counts.get(&expr).copied().unwrap_or(0) == usize::from(expr == whole)
                && ast.unit_tags(expr).iter().all(|tag| Some(tag.span) == conversion.tag)
                && !matches!(ast[expr].kind, ExprKind::Let { .. })
        };
        // A second call could make a second set of decisions.
        let is_pure = matches!(ast[whole].kind, ExprKind::Name(_)) || !self.typing.of(whole).has_var();
        is_pure && ast.subtree(whole).all(is_untouched)
    }

    /// The text to put before and after the value.
    fn around(&self, conversion: &Conversion, factor: &str, keeps_tags: bool) -> (String, String) {
        let (ast, expr) = (self.ast, conversion.expr);
        let ty = self.typing.of(expr);
        let is_float = ty.is_of_floats();
        let scalar = if is_float { "float" } else { "int" };
        // `*` would turn an absent value into the factor, and `~*` of floats always gives a decision.
        let times = if ty.has_opt() { "~*" } else { "*" };
        let needs_branch = ty.has_opt() && !ty.has_var() && (is_float || !conversion.factor.is_integer());
        let scaled = |name: &str| match needs_branch {
            true => format!("if occurs({name}) then {factor} * deopt({name}) else <> endif"),
            false => format!("{factor} {times} {name}"),
        };
        let text = self.is_repeatable(conversion).then(|| self.sources.text(ast[expr].span));
        let bound = |ty: &str, body: String| (format!("(let {{ {ty}: {VALUE} = "), format!(" }} in {body})"));
        let elements = |array: &str| format!("[{} | {MEMBER} in {array}]", scaled(MEMBER));
        match (conversion.shape, text) {
            (Shape::Array, _) if matches!(ast[expr].kind, ExprKind::Binary(BinaryOp::Concat, ..)) => {
                (format!("[{} | {MEMBER} in ", scaled(MEMBER)), "]".into())
            }
            (Shape::Array, Some(text)) => ("arrayXd(".into(), format!(", {})", elements(text))),
            (Shape::Array, None) => bound("any", format!("arrayXd({VALUE}, {})", elements(VALUE))),
            (Shape::Range, Some(text)) => {
                (format!("({factor} * min("), format!(")..{factor} * max({text}))"))
            }
            (Shape::Range, None) => bound(
                &format!("{}set of {scalar}", if ty.has_var() { "var " } else { "" }),
                format!("{factor} * min({VALUE})..{factor} * max({VALUE})"),
            ),
            (Shape::Set, _) => (format!("{{{} | {MEMBER} in ", scaled(MEMBER)), "}".into()),
            (Shape::Number, _) if needs_branch => bound(&format!("opt {scalar}"), scaled(VALUE)),
            (Shape::Number, _) => {
                let is_loose = ast.precedence(expr) <= Precedence::Product && !ast.is_bracketed(expr);
                let is_held = self.held_tightly.contains(&expr)
                    || (keeps_tags && conversion.tag.is_some())
                    || matches!(ast[expr].kind, ExprKind::Let { .. });
                let brackets = |wanted: bool, bracket: &'static str| if wanted { bracket } else { "" };
                (
                    format!("{}{factor} {times} {}", brackets(is_held, "("), brackets(is_loose, "(")),
                    format!("{}{}", brackets(is_loose, ")"), brackets(is_held, ")")),
                )
            }
        }
    }
}
