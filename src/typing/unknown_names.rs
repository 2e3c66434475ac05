//! What to say about a name that nothing declares.
//!
//! A guess at its meaning is tested by checking the model again with that meaning assumed. A guess that brings new
//! errors is wrong.

use super::checker::Checker;
use super::names::Usage;
use super::{Kind, Scalar, Target, Type};
use crate::finding::{Edit, Finding};
use crate::library::{self, Declaration};
use crate::source::{FileId, Span};
use crate::spelling;
use crate::syntax::{DeclId, ExprId, ExprKind, Rewriter, Symbol, quoted_if_needed};

pub const UNDEFINED: &str = "name/undefined";
pub const MISSING_INCLUDE: &str = "name/missing-include";

/// A search for the nearest name reads all names, so a file of nothing but typos gets only so many.
const MOST_SUGGESTIONS: usize = 200;
/// How many expressions the tests of guesses may check, in all.
const TRIAL_BUDGET: usize = 500_000;

pub(super) struct UnknownName {
    name: Symbol,
    /// Its first use.
    span: Span,
    usage: Usage,
    near: Option<NearName>,
}

/// A declared name that is spelt much like an unknown one.
#[derive(Clone, Copy)]
struct NearName {
    name: Symbol,
    target: Option<Target>,
    /// One typo away, and the only such name.
    is_clear: bool,
}

#[derive(Clone, Copy)]
pub(super) enum Meaning {
    MemberOf(DeclId),
    TypoFor(Symbol),
}

/// Checks a model again, with one unknown name given a meaning.
struct Trials {
    errors_without_guess: usize,
    budget: usize,
}

impl Trials {
    /// None once the budget is spent.
    fn admit(&mut self, first: &Checker<'_>, name: Symbol, meaning: Meaning) -> Option<bool> {
        self.budget = self.budget.checked_sub(first.ast.expr_ids().len())?;
        let mut findings = Vec::new();
        let mut trial = Checker::new(first.ast, first.sources, first.setting, &mut findings);
        trial.assumed = Some((name, meaning));
        trial.check_items();
        Some(findings.len() <= self.errors_without_guess)
    }
}

impl Checker<'_> {
    pub fn unknown_value(&mut self, expr: ExprId, name: Symbol) -> Type {
        let span = self.ast[expr].span;
        match self.assumed.filter(|&(assumed, _)| assumed == name) {
            Some((_, Meaning::MemberOf(enumeration))) => {
                Type::scalar(Scalar::Enum(self.ast[enumeration].name))
            }
            Some((_, Meaning::TypoFor(near))) if self.lookup(near).is_some() => self.name(expr, near),
            Some((_, Meaning::TypoFor(near))) => {
                self.error(UNDEFINED, span, format!("`{near}` is out of scope"))
            }
            None => {
                self.unknown_name(name, span, Usage::Value);
                Type::ERROR
            }
        }
    }

    pub fn unknown_name(&mut self, name: Symbol, span: Span, usage: Usage) {
        if self.ast.unread_names.contains(&name)
            || self.setting.lacks_a_file
            || !self.reported_names.insert(name)
        {
            return;
        }
        let needs_include = |declaration: &Declaration| {
            usage.admits(declaration.sort())
                && !declaration.is_removed()
                && !declaration.is_visible(&self.setting.visibility)
        };
        if let Some(declaration) = library::named(name.as_str()).find(needs_include) {
            return self.missing_include(declaration, span, format!("`{name}`"));
        }
        match usage {
            Usage::Call if self.lookup(name).is_some() => self.report(
                Finding::error(UNDEFINED, span, format!("`{name}` is not a function"))
                    .help("an array is indexed with `[ ]`"),
            ),
            Usage::Value if self.functions.contains_key(&name) => {
                self.error(
                    UNDEFINED,
                    span,
                    format!("`{name}` is a function, and needs brackets to be called"),
                );
            }
            _ => {
                let near = self.nearest_name(name, usage);
                self.unknown_names.push(UnknownName { name, span, usage, near });
            }
        }
    }

    pub fn missing_include(&mut self, declaration: Declaration, span: Span, what: String) {
        let file = declaration.include_name();
        let include = format!("include \"{file}\";");
        let mut finding = Finding::error(MISSING_INCLUDE, span, format!("{what} needs `{include}`"));
        if let Some(edit) = Rewriter::new(self.ast, self.sources).inclusion(file, FileId::FIRST) {
            finding = finding.corrective_fix("add the include", vec![edit]);
        }
        // One include supplies all the names that it declares.
        if self.reported_names.insert(Symbol::new(&include)) {
            self.report(finding);
        }
    }

    fn nearest_name(&self, name: Symbol, usage: Usage) -> Option<NearName> {
        if self.reported_names.len() > MOST_SUGGESTIONS || self.assumed.is_some() {
            return None;
        }
        let own: Vec<&Symbol> = match usage {
            Usage::Value | Usage::Assignment => self.scopes.names().chain(self.globals.keys()).collect(),
            Usage::Call => self.functions.keys().chain(self.constructors.keys()).collect(),
        };
        let is_offered = |declaration: &Declaration| {
            usage.admits(declaration.sort()) && declaration.is_visible(&self.setting.visibility)
        };
        let in_library = library::all().filter(is_offered).map(Declaration::name);
        let candidates: Vec<&str> = own.into_iter().map(|name| name.as_str()).chain(in_library).collect();
        let near = spelling::meant_by(name.as_str(), candidates.iter().copied())?;
        let is_clear = spelling::is_clearly(name.as_str(), near, candidates.into_iter());
        let near = Symbol::new(near);
        Some(NearName { name: near, target: self.lookup(near), is_clear })
    }

    /// `errors` is how many other errors the check has found.
    pub fn report_unknown_names(&mut self, errors: usize) {
        let mut trials = Trials { errors_without_guess: errors, budget: TRIAL_BUDGET };
        for unknown in std::mem::take(&mut self.unknown_names) {
            self.report(self.explain_unknown(&unknown, &mut trials));
        }
    }

    fn explain_unknown(&self, unknown: &UnknownName, trials: &mut Trials) -> Finding {
        let &UnknownName { name, span, usage, near } = unknown;
        let near = near.and_then(|near| match usage {
            Usage::Value => match trials.admit(self, name, Meaning::TypoFor(near.name)) {
                Some(fits) => fits.then_some(near),
                None => Some(NearName { is_clear: false, ..near }),
            },
            Usage::Assignment | Usage::Call => Some(near),
        });
        // Members are often named after their enum, as `Oven1` is after `OVENS`.
        let may_be_member = usage == Usage::Value && near.is_none_or(|near| self.is_of_an_enum(near.target));
        let mut admits =
            |enumeration: DeclId| trials.admit(self, name, Meaning::MemberOf(enumeration)) != Some(false);
        if may_be_member && let Some(&open) = self.enums_left_to_data.iter().find(|&&open| admits(open)) {
            let message =
                format!("`{name}` is not declared, so the data must define it as a member of an enum");
            return Finding::note(UNDEFINED, span, message)
                .label(self.ast[open].name_span, "the data defines this enum");
        }
        let Some(NearName { name: near, is_clear, .. }) = near else {
            return Finding::error(UNDEFINED, span, format!("`{name}` is not declared"));
        };
        let finding =
            Finding::error(UNDEFINED, span, format!("`{name}` is not declared; did you mean `{near}`?"));
        match is_clear.then(|| self.respelling(unknown, near)).flatten() {
            Some(edits) => finding.corrective_fix(format!("write `{near}`"), edits),
            None => finding,
        }
    }

    fn is_of_an_enum(&self, target: Option<Target>) -> bool {
        match target {
            Some(Target::EnumCase { .. }) => true,
            Some(Target::Decl(decl)) => {
                matches!(
                    self.out.of_decl(decl).kind,
                    Kind::Scalar(Scalar::Enum(_)) | Kind::Set(Scalar::Enum(_))
                )
            }
            _ => false,
        }
    }

    /// The edits that write `near` for each use of the unknown name. None where something else may be meant.
    fn respelling(&self, unknown: &UnknownName, near: Symbol) -> Option<Vec<Edit>> {
        let ast = self.ast;
        let uses_of = |name: Symbol| {
            ast.expr_ids().filter_map(move |expr| match (&ast[expr].kind, unknown.usage) {
                (&ExprKind::Name(used), Usage::Value) if used == name => Some((expr, ast[expr].span)),
                (ExprKind::Call(call), Usage::Call) if call.name == name => Some((expr, call.name_span)),
                _ => None,
            })
        };
        let is_unresolved = |&(expr, _): &(ExprId, Span)| self.out.target(expr) == Target::Nothing;
        let mut spans: Vec<Span> =
            uses_of(unknown.name).filter(is_unresolved).map(|(_, span)| span).collect();
        if spans.is_empty() {
            spans.push(unknown.span);
        }
        // A typo is seldom made twice. Two names that are both in steady use are two things.
        let is_missing_declaration = spans.len() > 1 && uses_of(near).next().is_some();
        let is_safe = |&span: &Span| {
            !span.in_library()
                && self.sources.text(span) == unknown.name.as_str()
                && !(unknown.usage == Usage::Value && self.would_repeat_operand(span, near))
        };
        (!is_missing_declaration && spans.len() <= MOST_SUGGESTIONS && spans.iter().all(is_safe))
            .then(|| spans.into_iter().map(|span| Edit::new(span, quoted_if_needed(near.as_str()))).collect())
    }

    /// Whether the item has `near`, with the same indices, already: the fix could then give `a + a` or `x[i] < x[i]`.
    fn would_repeat_operand(&self, name: Span, near: Symbol) -> bool {
        let ast = self.ast;
        let Some(item) = ast.items.iter().find(|item| item.span.contains(name)) else { return false };
        let mut in_item =
            ast.expr_ids().filter(|&expr| item.span.contains(ast[expr].span)).collect::<Vec<_>>();
        let is_access = |&expr: &ExprId| matches!(ast[expr].kind, ExprKind::Access { array, .. } if ast[array].span == name);
        let operand = in_item.iter().copied().find(is_access).map_or(name, |access| ast[access].span);
        let text = |span: Span| self.sources.text(span).split_whitespace().collect::<String>();
        let edited = text(operand).replacen(self.sources.text(name), near.as_str(), 1);
        // Only operands count, since an index or an argument is meant to recur.
        in_item.retain(|&expr| matches!(ast[expr].kind, ExprKind::Binary(..)));
        let mut operands = Vec::new();
        in_item
            .into_iter()
            .for_each(|binary| ast.for_each_child(binary, &mut |child| operands.push(ast[child].span)));
        operands.contains(&operand)
            && operands
                .into_iter()
                .any(|other| self.sources.text(other).starts_with(near.as_str()) && text(other) == edited)
    }
}
