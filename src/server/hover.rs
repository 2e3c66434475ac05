//! Hover: the type, the unit, and why a value can be absent.

use lsp_types::{Hover, HoverContents, MarkupContent, MarkupKind, Position};

use super::subject::Subject;
use super::workspace::View;
use crate::facts::Facts;
use crate::finding::Label;
use crate::library::Sort;
use crate::model::Model;
use crate::source::Span;
use crate::syntax::{Ast, DeclId, DeclKind, ExprId, ExprKind, Function, FunctionId, FunctionKind, ItemKind};
use crate::typing::{Cause, Origin, Target};
use crate::units::{self, Measured};

const MOST_ORIGINS: usize = 3;
const LONGEST_CODE: usize = 600;

#[derive(Default)]
struct Card {
    code: String,
    unit: Option<String>,
    /// None unless the type is optional.
    origins: Option<Vec<Origin>>,
}

pub fn at(view: &View, position: Position) -> Option<Hover> {
    let (model, (subject, span)) = (view.model(), view.subject(position)?);
    let facts = Facts::new(model);
    let card = match subject {
        Subject::Expr(expr) => of_expr(view, &facts, expr)?,
        Subject::Decl(decl) => of_decl(view, &facts, decl)?,
        Subject::Function(function) => Card { code: signature(model, function)?, ..Card::default() },
        Subject::Unit(_) | Subject::Include(_) => return None,
    };
    let kind = if view.terms.takes_markdown { MarkupKind::Markdown } else { MarkupKind::PlainText };
    Some(Hover {
        contents: HoverContents::Markup(MarkupContent { kind, value: text(view, &facts, &card, span) }),
        range: Some(view.terms.columns.range(model.sources.file(span.file), span.range())),
    })
}

fn of_expr(view: &View, facts: &Facts, expr: ExprId) -> Option<Card> {
    let (ast, typing) = (facts.ast, facts.typing);
    let ty = Some(typing.of(expr)).filter(|it| !it.has_error())?;
    let typed = format!("{ty}: {}", facts.source.quote(expr));
    let code = match (&ast[expr].kind, typing.target(expr)) {
        (ExprKind::Call(_), Target::Function(function)) => {
            format!("{}\n{typed}", signature(facts.model, function)?)
        }
        (ExprKind::Call(_), Target::Library(callee)) if callee.sort() == Sort::Function => {
            format!("{}\n{typed}", head(callee.ast(), callee.function(), |it| &callee.text()[it.range()]))
        }
        _ => typed,
    };
    let is_element = matches!(ast[expr].kind, ExprKind::Name(_) | ExprKind::Access { .. });
    let unit = unit(view, Measured::Expr(expr), facts.base(expr).filter(|_| is_element));
    Some(Card { code, unit, origins: ty.has_opt().then(|| typing.origins(ast, expr)) })
}

fn of_decl(view: &View, facts: &Facts, decl: DeclId) -> Option<Card> {
    let (ast, typing) = (facts.ast, facts.typing);
    let ty = Some(typing.of_decl(decl)).filter(|it| !it.has_error())?;
    let code = match ast[decl].kind {
        DeclKind::Enum => format!("enum {}", ast[decl].name),
        DeclKind::Alias => format!("type {} = {ty}", ast[decl].name),
        _ => format!("{ty}: {}", ast[decl].name),
    };
    let origins = || match ast[decl].value.or(ast[decl].generator_source()) {
        Some(value) => typing.origins(ast, value),
        None => vec![Origin { cause: Cause::Declared(decl), via: Vec::new() }],
    };
    Some(Card {
        code,
        unit: unit(view, Measured::Decl(decl), Some(decl)),
        origins: ty.has_opt().then(origins),
    })
}

/// What follows from the annotations, or else what is written on `decl` or inferred for it.
fn unit(view: &View, measured: Measured, decl: Option<DeclId>) -> Option<String> {
    let Model { ast, typing, sources, .. } = view.model();
    let written = || {
        let span = ast[ast.unit_of(decl?)?.unit].span;
        (!span.in_library()).then(|| format!("`{}`", sources.text(span)))
    };
    let inferred = || {
        let inferred = view.quantities().iter().find(|it| Some(it.decl) == decl)?;
        Some(format!("`{}` (inferred)", inferred.annotation()))
    };
    units::unit_in_words(ast, typing, sources, measured).or_else(written).or_else(inferred)
}

fn signature(model: &Model, function: FunctionId) -> Option<String> {
    let is_own = |it: &&crate::syntax::Item| matches!(it.kind, ItemKind::Function(id) if id == function);
    model.ast.items.iter().find(is_own).filter(|it| !it.span.in_library())?;
    Some(head(&model.ast, &model.ast[function], |span| model.sources.text(span)))
}

/// Without annotations, defaults and comments.
fn head<'a>(ast: &Ast, function: &Function, text: impl Fn(Span) -> &'a str) -> String {
    let keyword = match function.kind {
        FunctionKind::Returning(ty) => format!("function {}:", text(ast[ty].span)),
        FunctionKind::Predicate => "predicate".into(),
        FunctionKind::Test => "test".into(),
        FunctionKind::Annotation => "annotation".into(),
    };
    let parameter =
        |&it: &DeclId| format!("{}: {}", ast[it].ty.map_or("", |ty| text(ast[ty].span)), ast[it].name);
    let parameters: Vec<String> = function.parameters.iter().map(parameter).collect();
    format!("{keyword} {}({})", function.name, parameters.join(", "))
}

fn text(view: &View, facts: &Facts, card: &Card, here: Span) -> String {
    let code: String = card.code.chars().take(LONGEST_CODE).collect();
    let mut paragraphs = vec![if view.terms.takes_markdown { fenced(&code) } else { code }];
    paragraphs.extend(card.unit.iter().map(|unit| format!("Unit: {}", prose(view, unit))));
    match card.origins.as_deref() {
        None => {}
        Some([]) => paragraphs.push("Its type is optional, but it is never `<>`.".into()),
        Some(origins) => {
            let hidden = origins.iter().any(Origin::is_hidden);
            let heading = if hidden {
                "Optional, because a decision variable filters a comprehension:"
            } else {
                "Optional:"
            };
            let labels = origins.iter().take(MOST_ORIGINS).flat_map(|it| facts.origin_labels(it));
            let lines = labels.map(|it| format!("- {}", prose(view, &reason(facts, &it, here))));
            paragraphs.push([heading.into()].into_iter().chain(lines).collect::<Vec<_>>().join("\n"));
        }
    }
    paragraphs.join("\n\n")
}

/// A label that says "this" needs its code beside it, since a hover underlines nothing.
fn reason(facts: &Facts, label: &Label, here: Span) -> String {
    if label.span.in_library() {
        return label.message.clone();
    }
    let file = facts.model.sources.file(label.span.file);
    let line = file.position(label.span.start as usize).line;
    let name = file.path().file_name().unwrap_or_default().display();
    let place = if label.span.file == here.file { format!("line {line}") } else { format!("{name}:{line}") };
    let words = facts.model.sources.text(label.span).split_whitespace();
    let code: String = words.flat_map(|it| it.chars().chain([' '])).take(60).collect();
    format!("{place}: {}", label.message.replacen("this ", &format!("`{}` ", code.trim_end()), 1))
}

/// A longer fence than any in the code.
fn fenced(code: &str) -> String {
    let longest = code.split(|it| it != '`').map(str::len).max().unwrap_or(0);
    let fence = "`".repeat(longest.max(2) + 1);
    format!("{fence}minizinc\n{code}\n{fence}")
}

/// A backtick in the model could end a code span early, so no link or tag may survive in what follows it.
fn prose(view: &View, text: &str) -> String {
    if !view.terms.takes_markdown {
        return text.into();
    }
    let escaped = |part: &str| part.replace('\\', r"\\").replace('<', r"\<").replace('[', r"\[");
    let parts: Vec<&str> = text.split('`').collect();
    let is_paired = parts.len() % 2 == 1 && !text.contains("``");
    let part =
        |(at, part): (usize, &&str)| if is_paired && at % 2 == 1 { part.to_string() } else { escaped(part) };
    parts.iter().enumerate().map(part).collect::<Vec<_>>().join("`")
}
