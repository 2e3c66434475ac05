//! Why a value can be absent: follows an option type back to where it came from.

use rustc_hash::FxHashSet;

use super::{Target, Typing};
use crate::finding::{Finding, Label};
use crate::source::{Sources, Span};
use crate::syntax::{Ast, DeclId, DeclKind, ExprId, ExprKind, Rewriter};

pub(super) const HIDDEN_OPTION: &str = "type/hidden-option";

/// One question looks at no more expressions than this, so that asking many stays linear.
const SEARCH_BUDGET: usize = 512;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cause {
    /// Declared `opt`, with nothing that defines it.
    Declared(DeclId),
    /// A `<>`, or a call that can give one.
    Written(ExprId),
    /// A generator over a variable set, or a `where` on a decision. Nothing here says `opt`.
    Filtered { comprehension: ExprId, filter: ExprId },
}

#[derive(Clone, Debug)]
pub struct Origin {
    pub cause: Cause,
    /// The declarations and parameters that it passed through, nearest first.
    pub via: Vec<DeclId>,
}

impl Origin {
    pub fn is_hidden(&self) -> bool {
        matches!(self.cause, Cause::Filtered { .. })
    }
}

impl Typing {
    /// Every reason why the expression, or an element of it, can be `<>`. None means that it never is.
    pub fn origins(&self, ast: &Ast, expr: ExprId) -> Vec<Origin> {
        let (mut found, mut seen) = (Vec::new(), FxHashSet::default());
        let mut pending = vec![(expr, Vec::new())];
        while let Some((expr, mut via)) = pending.pop() {
            if !self.of(expr).has_opt() || !seen.insert(expr) {
                continue;
            }
            let mut sources = Vec::new();
            let cause = match seen.len() > SEARCH_BUDGET {
                true => Some(Cause::Written(expr)),
                false => self.step(ast, expr, &mut sources),
            };
            found.extend(cause.map(|cause| Origin { cause, via: via.clone() }));
            via.extend(self.decl(expr));
            let optional = sources.into_iter().filter(|&it| self.of(it).has_opt()).take(SEARCH_BUDGET);
            pending
                .extend(optional.collect::<Vec<_>>().into_iter().rev().map(|source| (source, via.clone())));
        }
        found
    }

    /// The cause that lies in the expression itself. Where it only hands a value on, `sources` gets that.
    fn step(&self, ast: &Ast, expr: ExprId, sources: &mut Vec<ExprId>) -> Option<Cause> {
        match (&ast[expr].kind, self.target(expr)) {
            (_, Target::Decl(decl)) => {
                match ast[decl].kind {
                    DeclKind::Generator { source } => sources.push(source),
                    DeclKind::Parameter => sources.extend(self.arguments_for(ast, decl)),
                    _ => sources.extend(self.value(decl)),
                }
                // Other data may leave out what this data gives.
                let is_data = ast[decl].kind == DeclKind::Global
                    && ast[decl].value.is_none()
                    && !self.of_decl(decl).has_var();
                if is_data {
                    sources.clear();
                }
                sources.is_empty().then_some(Cause::Declared(decl))
            }
            (_, Target::Function(function)) if ast[function].body.is_some() => {
                sources.extend(ast[function].body);
                None
            }
            (ExprKind::Comprehension(comprehension), _) => {
                sources.push(comprehension.body);
                self.filter_of(ast, expr).map(|filter| Cause::Filtered { comprehension: expr, filter })
            }
            (&ExprKind::Let { body, .. }, _) => {
                sources.push(body);
                None
            }
            (ExprKind::Field { .. }, _) => Some(Cause::Written(expr)),
            _ => {
                ast.for_each_child(expr, &mut |child| sources.push(child));
                let is_lifted = !matches!(ast[expr].kind, ExprKind::Absent | ExprKind::Call(_));
                (!is_lifted && !sources.iter().any(|&it| self.of(it).has_opt()))
                    .then_some(Cause::Written(expr))
            }
        }
    }

    /// The first variable set or variable condition among a comprehension's generators.
    pub fn filter_of(&self, ast: &Ast, comprehension: ExprId) -> Option<ExprId> {
        let ExprKind::Comprehension(comprehension) = &ast[comprehension].kind else { return None };
        comprehension.generators.iter().find_map(|generator| {
            let source = self.of(generator.source);
            let is_variable_set = source.var && source.is_set() && !generator.is_abbreviation;
            is_variable_set.then_some(generator.source).or(generator.condition.filter(|&it| self.of(it).var))
        })
    }

    /// A declared decision that the expression names.
    pub fn first_decision(&self, ast: &Ast, expr: ExprId) -> Option<DeclId> {
        ast.subtree(expr)
            .filter_map(|inner| self.decl(inner))
            .find(|&decl| self.of_decl(decl).has_var() && ast[decl].ty.is_some())
    }

    /// Labels that tell the story of an origin.
    pub fn origin_labels(&self, ast: &Ast, sources: &Sources, origin: &Origin) -> Vec<Label> {
        let label = |span: Span, message: String| Label { span, message };
        let mut labels = match origin.cause {
            Cause::Declared(decl) => {
                vec![label(ast[decl].name_span, format!("`{}` is declared optional", ast[decl].name))]
            }
            Cause::Written(expr) => vec![label(ast[expr].span, "this can give `<>`".into())],
            Cause::Filtered { filter, .. } => {
                let quote = Rewriter::new(ast, sources).quote(filter);
                let message = match self.of(filter).is_set() {
                    true => format!("each value left out of `{quote}` gives a `<>`"),
                    false => "where this is false, the element is `<>`".into(),
                };
                let decision = self
                    .first_decision(ast, filter)
                    .map(|it| label(ast[it].name_span, format!("`{}` is a decision variable", ast[it].name)));
                [label(ast[filter].span, message)].into_iter().chain(decision).collect()
            }
        };
        labels.extend(
            origin
                .via
                .iter()
                .take(2)
                .map(|&it| label(ast[it].name_span, format!("it comes through `{}`", ast[it].name))),
        );
        labels
    }

    /// Adds to an error about an optional value where that value came from.
    pub(super) fn explain_option_error(
        &self,
        ast: &Ast,
        sources: &Sources,
        culprit: ExprId,
        mut finding: Finding,
    ) -> Finding {
        let origins = self.origins(ast, culprit);
        let Some(origin) = origins.iter().find(|it| it.is_hidden()).or(origins.first()) else {
            return finding;
        };
        finding = finding.labels(self.origin_labels(ast, sources, origin));
        if !origin.is_hidden() {
            return finding.help("say what an absent value counts as, with `default`");
        }
        finding.rule = HIDDEN_OPTION;
        finding.message.push_str(", because its comprehension is filtered by a decision variable");
        finding.help("range over a fixed set, and move the test into the body, as an `if`")
    }
}
