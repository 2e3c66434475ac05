//! Rewrites a call as its `deprecated` or `removed` trait says: to another name, or to an expression over
//! the declaration's parameters.

use super::{Upgrader, has_comment};
use crate::finding::{Edit, Finding};
use crate::library::{self, Declaration};
use crate::source::{FileId, Span};
use crate::syntax::{self, Ast, BinaryOp, Call, CallStyle, ExprId, ExprKind, ItemKind, Precedence, Role};
use crate::typing::Definedness;

pub struct Rewrite {
    edits: Vec<Edit>,
    /// False where an undefined argument made the old call false, and would only make a part of the new so.
    is_exact: bool,
}

impl Rewrite {
    /// Adds the fix to the finding, or else says what to write.
    pub fn offer(rewrite: Option<Rewrite>, modern: &str, finding: Finding) -> Finding {
        let title = format!("write `{modern}`");
        match rewrite {
            Some(Rewrite { edits, is_exact: true }) => finding.equivalent_fix(title, edits),
            Some(Rewrite { edits, .. }) => finding
                .help("the two differ where an argument is undefined, which made the old call false")
                .corrective_fix(title, edits),
            None => finding.help(title),
        }
    }
}

/// The text of a trait, parsed.
struct Template {
    text: String,
    ast: Ast,
    root: ExprId,
}

impl Template {
    fn parse(modern: &str) -> Option<Template> {
        let (text, mut ast) = (format!("constraint {modern};"), Ast::default());
        syntax::read_file(&mut ast, FileId::LIBRARY, &text, Role::Model, &mut Vec::new());
        let ItemKind::Constraint(root) = ast.items.first()?.kind else { return None };
        Some(Template { text, ast, root })
    }

    /// The name and the number of arguments of each call. A bare name is called as the old one was.
    fn calls(&self, old_count: usize) -> Vec<(&'static str, usize)> {
        let call = |expr: ExprId| match &self.ast[expr].kind {
            ExprKind::Name(name) if expr == self.root => Some((name.as_str(), old_count)),
            ExprKind::Call(call) => Some((call.name.as_str(), call.arguments.len() + call.named.len())),
            _ => None,
        };
        self.ast.subtree(self.root).filter_map(call).collect()
    }

    fn operator_over(&self, operand: ExprId) -> Option<BinaryOp> {
        self.ast.subtree(self.root).find_map(|expr| match self.ast[expr].kind {
            ExprKind::Binary(op, left, right) if operand == left || operand == right => Some(op),
            _ => None,
        })
    }
}

/// The current declarations that a call may mean.
fn current(name: &str, count: usize) -> impl Iterator<Item = Declaration> + Clone + use<> {
    library::named(name).filter(move |it| it.takes(count) && !it.is_removed())
}

impl Upgrader<'_> {
    /// `place` puts text of some precedence where the call stands.
    pub fn rewrite(
        self,
        expr: ExprId,
        declaration: Declaration,
        modern: &str,
        place: impl Fn(String, Precedence) -> Edit,
    ) -> Option<Rewrite> {
        let ExprKind::Call(call) = &self.ast[expr].kind else { return None };
        let mut template = Template::parse(modern)?;
        let arguments: Vec<ExprId> =
            self.typing.arguments(self.ast, expr).into_iter().collect::<Option<_>>()?;
        let calls = template.calls(arguments.len());
        if calls.iter().any(|(name, _)| self.defines(name)) {
            return None;
        }
        let visibility = self.visibility(self.includes().map(|include| include.0));
        let hidden = calls.iter().filter(|it| !current(it.0, it.1).any(|it| it.is_visible(&visibility)));
        let mut edits: Vec<Edit> = hidden
            .map(|it| self.inclusion(current(it.0, it.1).next()?.file_name(), call.name_span))
            .collect::<Option<_>>()?;
        if let ExprKind::Name(_) = template.ast[template.root].kind {
            let written = self.sources.text(call.name_span);
            edits.push(Edit::new(call.name_span, written.replacen(call.name.as_str(), modern, 1)));
            // The new predicate has other names for its parameters.
            return call.named.is_empty().then_some(Rewrite { edits, is_exact: true });
        }
        let argument_for = |ast: &Ast, name: ExprId| {
            let ExprKind::Name(name) = ast[name].kind else { return None };
            let mut parameters = declaration.function().parameters.iter();
            arguments.get(parameters.position(|&it| declaration.ast()[it].name == name)?).copied()
        };
        if let ExprKind::If(choice) = &template.ast[template.root].kind
            && let (&[(test, then)], Some(otherwise)) = (&choice.branches[..], choice.otherwise)
            && let Some(&ExprKind::Bool(holds)) =
                argument_for(&template.ast, test).map(|it| &self.ast[it].kind)
        {
            template.root = if holds { then } else { otherwise };
        }
        let text = self.fill(expr, call, &template, |name| argument_for(&template.ast, name))?;
        edits.push(place(text, template.ast.precedence(template.root)));
        let is_reified = matches!(template.ast[template.root].kind, ExprKind::Binary(BinaryOp::Iff, ..));
        let is_total =
            |&argument: &ExprId| self.typing.definedness(self.ast, argument) == Definedness::Always;
        Some(Rewrite { edits, is_exact: !is_reified || arguments.iter().all(is_total) })
    }

    /// The template with the call's arguments in it. None if a comment would be lost.
    fn fill(
        self,
        expr: ExprId,
        call: &Call,
        template: &Template,
        argument_for: impl Fn(ExprId) -> Option<ExprId>,
    ) -> Option<String> {
        let mut holes: Vec<(ExprId, ExprId)> =
            template.ast.subtree(template.root).filter_map(|it| Some((it, argument_for(it)?))).collect();
        holes.sort_by_key(|hole| template.ast[hole.0].span);
        let whole = template.ast[template.root].span;
        let (mut text, mut copied, mut kept) = (String::new(), whole.start as usize, Vec::new());
        let mut previous: Option<ExprId> = None;
        for (hole, argument) in holes {
            let between = &template.text[copied..template.ast[hole].span.start as usize];
            match previous
                .filter(|&it| between == ", " && call.arguments.windows(2).any(|pair| pair == [it, argument]))
            {
                // Neighbours that stay so keep their layout and comments.
                Some(previous) => {
                    let gap =
                        self.ast.tagged_span(previous).after().to(self.ast.tagged_span(argument).before());
                    text += self.sources.text(gap);
                    kept.push(gap);
                }
                None => text += between,
            }
            let span = self.ast.tagged_span(argument);
            let is_loose = |op: BinaryOp| {
                !self.ast.is_bracketed(argument) && self.ast.precedence(argument) <= op.precedence()
            };
            if call.style == CallStyle::Generator {
                text += &self.as_comprehension(argument, &mut kept)?;
            } else {
                let written = self.sources.text(span);
                let needs_brackets = template.operator_over(hole).is_some_and(is_loose);
                text += &if needs_brackets { format!("({written})") } else { written.to_owned() };
                kept.push(span);
            }
            (copied, previous) = (template.ast[hole].span.end as usize, Some(argument));
        }
        text += &template.text[copied..whole.end as usize];
        (!self.loses_something(expr, call, kept)).then_some(text)
    }

    /// The argument of `f(i in S)(e)`, as `[e | i in S]`.
    fn as_comprehension(self, argument: ExprId, kept: &mut Vec<Span>) -> Option<String> {
        let ExprKind::Comprehension(it) = &self.ast[argument].kind else { return None };
        let (first, last) = (it.generators.first()?.names.first()?, it.generators.last()?);
        let heading =
            self.ast[*first].name_span.to(self.ast.tagged_span(last.condition.unwrap_or(last.source)));
        kept.extend([heading, self.ast[it.body].span]);
        Some(format!("[{} | {}]", self.source().text(it.body), self.sources.text(heading)))
    }

    /// Whether a comment or an argument's annotation lies in the call, outside the spans that are copied.
    fn loses_something(self, expr: ExprId, call: &Call, mut kept: Vec<Span>) -> bool {
        let whole = self.ast[expr].span;
        kept.extend([whole.before(), call.name_span, whole.after()]);
        kept.sort();
        kept.windows(2).filter(|pair| pair[0].end < pair[1].start).any(|pair| {
            let gap = self.sources.text(pair[0].after().to(pair[1].before()));
            has_comment(gap) || gap.contains("::")
        })
    }

    /// The declarations that a trait says to call.
    pub fn successors(declaration: Declaration, modern: &str) -> Vec<Declaration> {
        let calls = Template::parse(modern).map(|it| it.calls(declaration.function().parameters.len()));
        calls.into_iter().flatten().filter_map(|(name, count)| current(name, count).next()).collect()
    }
}
