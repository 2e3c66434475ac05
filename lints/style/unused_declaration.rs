use std::ops::Range;

use rustc_hash::{FxHashMap, FxHashSet};

use crate::facts::{Facts, Owner};
use crate::finding::{Edit, Finding};
use crate::source::Span;
use crate::syntax::{self, DeclId, DeclKind, ExprId, ExprKind, Item, ItemKind, Symbol, TypeKind};
use crate::typing::Target;

const RULE: &str = "style/unused-declaration";

/// Overloads count as one, since MiniZinc may choose again among them once it knows what is fixed.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Node {
    Model,
    Decl(DeclId),
    Functions(Symbol),
}

pub fn check(facts: &Facts, out: &mut Vec<Finding>) {
    let ast = facts.ast;
    if !facts.is_whole_model() {
        return;
    }
    let references = references(facts);
    let reached = reached(facts, &references);
    let referred: FxHashSet<Node> =
        references.iter().flat_map(|(from, to)| to.iter().filter(move |&it| it != from)).copied().collect();
    let remover = Remover::new(facts);
    for item in ast.items.iter().filter(|it| it.span.file == facts.model.main_file()) {
        let (node, name, name_span) = match item.kind {
            ItemKind::Decl(it) => (Node::Decl(it), ast[it].name, ast[it].name_span),
            ItemKind::Function(it) => (Node::Functions(ast[it].name), ast[it].name, ast[it].name_span),
            _ => continue,
        };
        if reached.contains(&node) {
            continue;
        }
        let is_referred = referred.contains(&node);
        let message = if is_referred {
            format!("only unused items use `{name}`")
        } else {
            format!("nothing uses `{name}`")
        };
        let finding = Finding::note(RULE, name_span, message);
        out.push(match remover.as_ref().filter(|_| !is_referred).and_then(|it| it.removal(item, name)) {
            Some(edit) => finding.equivalent_fix("remove it", vec![edit]),
            None => finding.help("use it, or remove it"),
        });
    }
    for decl in ast.decl_ids().filter(|&it| ast[it].kind == DeclKind::Local && facts.uses(it).is_empty()) {
        if !ast[decl].span.in_library()
            && ast[decl].value.is_none_or(|it| facts.is_short(it))
            && !has_effect(facts, decl)
        {
            let message = format!("nothing uses `{}`", ast[decl].name);
            out.push(Finding::note(RULE, ast[decl].name_span, message).help("use it, or remove it"));
        }
    }
}

fn references(facts: &Facts) -> FxHashMap<Node, FxHashSet<Node>> {
    let mut references = FxHashMap::<Node, FxHashSet<Node>>::default();
    for expr in facts.ast.expr_ids() {
        let to = match facts.typing.target(expr) {
            Target::Decl(decl) | Target::EnumCase { enumeration: decl, .. } => Node::Decl(decl),
            Target::Function(function) => Node::Functions(facts.ast[function].name),
            _ => continue,
        };
        let from = match facts.owner(expr) {
            Owner::Decl(decl) => Node::Decl(decl),
            Owner::Body(function) => Node::Functions(facts.ast[function].name),
            _ => Node::Model,
        };
        references.entry(from).or_default().insert(to);
    }
    references
}

fn reached(facts: &Facts, references: &FxHashMap<Node, FxHashSet<Node>>) -> FxHashSet<Node> {
    let ast = facts.ast;
    let in_units: FxHashSet<Symbol> = ast.unit_names().collect();
    let has_regular_expression = facts
        .library_calls()
        .any(|call| facts.library_callee(call).is_some_and(|callee| callee.reads_regular_expression()));
    // Other rules report the data and the free decisions that nothing needs.
    let decls = ast.top_level_decls().filter(|&it| {
        (ast[it].value.is_none() && ast[it].kind != DeclKind::Alias)
            || (ast[it].kind == DeclKind::Enum && has_regular_expression)
            || in_units.contains(&ast[it].name)
            || has_effect(facts, it)
    });
    let functions = ast.function_ids().filter(|&it| facts.may_be_called_unseen(it));
    let mut pending = vec![Node::Model];
    pending.extend(decls.map(Node::Decl).chain(functions.map(|it| Node::Functions(ast[it].name))));
    let mut reached = FxHashSet::default();
    while let Some(node) = pending.pop() {
        if reached.insert(node) {
            pending.extend(references.get(&node).into_iter().flatten());
        }
    }
    reached
}

/// Whether the declaration is there to print, check or constrain something, or says by its name that it is spare.
fn has_effect(facts: &Facts, decl: DeclId) -> bool {
    let (ast, declared) = (facts.ast, &facts.ast[decl]);
    let acts = |it: ExprId| {
        ast.head_name(it)
            .is_some_and(|name| ["assert", "trace", "abort"].iter().any(|it| name.as_str().starts_with(it)))
    };
    !declared.annotations.is_empty()
        || declared.name.as_str().starts_with('_')
        || declared.name.as_str().starts_with("mzn_")
        || declared.value.is_some_and(|value| {
            let constrains = || {
                has_domain(facts, decl)
                    || !facts.is_total(value)
                    || ast.subtree(value).any(|it| matches!(ast[it].kind, ExprKind::Anonymous))
            };
            (facts.typing.of_decl(decl).has_var() && constrains()) || ast.subtree(value).any(acts)
        })
}

fn has_domain(facts: &Facts, decl: DeclId) -> bool {
    let is_plain = |ty| {
        use TypeKind::{Ann, Bool, Float, Inferred, Int, String};
        matches!(facts.ast[facts.ast.innermost_type(ty)].kind, Bool | Int | Float | String | Ann | Inferred)
    };
    !facts.ast[decl].ty.is_none_or(is_plain)
}

/// Constants such as `int: red = 1; int: green = 2;`, which stand for an enum and belong together.
fn numbered(facts: &Facts) -> FxHashSet<DeclId> {
    let number = |item: &Item| match item.kind {
        ItemKind::Decl(decl) => Some((decl, facts.literal(facts.ast[decl].value?)?)),
        _ => None,
    };
    let neighbours = facts.ast.items.windows(2).filter_map(|pair| number(&pair[0]).zip(number(&pair[1])));
    neighbours.filter(|(a, b)| a.1.checked_add(1) == Some(b.1)).flat_map(|(a, b)| [a.0, b.0]).collect()
}

struct Remover<'a> {
    facts: &'a Facts<'a>,
    comments: Vec<Range<usize>>,
    words_in_comments: FxHashSet<&'a str>,
    numbered: FxHashSet<DeclId>,
}

impl<'a> Remover<'a> {
    /// None for a model that takes data, since a data file may use any of its names.
    fn new(facts: &'a Facts<'a>) -> Option<Remover<'a>> {
        if facts.takes_data() {
            return None;
        }
        let text = facts.model.sources.file(facts.model.main_file()).text();
        let comments = syntax::comments(text);
        let words = comments
            .iter()
            .flat_map(|it| text[it.clone()].split(|it: char| !it.is_alphanumeric() && it != '_'));
        Some(Remover { facts, words_in_comments: words.collect(), comments, numbered: numbered(facts) })
    }

    fn removal(&self, item: &Item, name: Symbol) -> Option<Edit> {
        let facts = self.facts;
        let is_inert = match item.kind {
            // A value that is undefined, or outside its domain, stops the model.
            ItemKind::Decl(decl) => match facts.ast[decl].kind {
                DeclKind::Alias => true,
                _ if facts.typing.of_decl(decl).has_var() || self.numbered.contains(&decl) => false,
                _ => !has_domain(facts, decl) && facts.ast[decl].value.is_some_and(|it| facts.is_total(it)),
            },
            _ => true,
        };
        // A comment that names it may be code that is switched off.
        let is_spare =
            is_inert && !self.words_in_comments.contains(name.as_str()) && !self.is_commented(item.span);
        is_spare.then(|| facts.removal(item.span)).flatten()
    }

    /// Whether a comment lies in the item, or on the line above it.
    fn is_commented(&self, item: Span) -> bool {
        let text = self.facts.model.sources.file(item.file).text();
        let earlier = &self.comments[..self.comments.partition_point(|it| it.start < item.end as usize)];
        earlier.last().is_some_and(|comment| {
            text.get(comment.end..item.start as usize).is_none_or(|gap| {
                let is_doc = text[comment.start..].starts_with("/**");
                gap.trim_start().is_empty() && (is_doc || gap.matches('\n').count() < 2)
            })
        })
    }
}
