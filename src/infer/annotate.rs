//! Writes inferred units into a model's text as comments, keeping only those that the checker accepts.

use std::sync::Arc;

use rustc_hash::FxHashSet;

use super::summary::{Inferred, Summary};
use crate::facts::Facts;
use crate::finding::Finding;
use crate::model::{Inputs, Model};
use crate::source::{self, Replacement, SourceFile, Span};
use crate::syntax::{ItemKind, Symbol, skip_trivia};

/// For so many checks an objection costs one annotation. After them it costs all that it touches.
const CAREFUL_CHECKS: usize = 8;
const MOST_CHECKS: usize = 24;
/// Each round takes the last one's annotations as facts. Real models settle in two or three.
const MOST_ROUNDS: usize = 16;

#[derive(Default)]
pub struct Annotations {
    /// Insertions into the model's own file, in order.
    pub insertions: Vec<Replacement>,
    pub declarations: usize,
}

/// What to add so that the model checks as before, and so that there is then nothing more to add.
pub fn annotations(inputs: &Inputs) -> Annotations {
    let (mut all, mut current) = (Annotations::default(), inputs.clone());
    for _ in 0..MOST_ROUNDS {
        let round = accepted(&current);
        if round.declarations == 0 {
            break;
        }
        current = with_insertions(&current, &round.insertions);
        all.declarations += round.declarations;
        all.insertions = composed(all.insertions, round.insertions);
    }
    all
}

/// Both as insertions into the original. `later` counts offsets with `earlier` in place, and never splits one.
fn composed(earlier: Vec<Replacement>, later: Vec<Replacement>) -> Vec<Replacement> {
    let (mut all, mut earlier, mut shift) = (Vec::new(), earlier.into_iter().peekable(), 0);
    for (range, text) in later {
        while let Some(before) = earlier.next_if(|it| it.0.start + shift < range.start) {
            shift += before.1.len();
            all.push(before);
        }
        let at = (range.start.saturating_sub(shift)).max(all.last().map_or(0, |it: &Replacement| it.0.start));
        all.push((at..at, text));
    }
    all.extend(earlier);
    all
}

fn with_insertions(inputs: &Inputs, insertions: &[Replacement]) -> Inputs {
    let text = source::edited(inputs.model.text(), insertions);
    Inputs { model: Arc::new(SourceFile::new(inputs.model.path().into(), text)), ..inputs.clone() }
}

fn accepted(inputs: &Inputs) -> Annotations {
    let model = Model::load(inputs);
    let facts = Facts::new(&model);
    let Some(summary) = facts.inference().map(|it| it.summary(&facts)) else { return Annotations::default() };
    let is_own = |span: Span| !span.in_library() && Arc::ptr_eq(model.sources.file(span.file), &inputs.model);
    let is_new = |it: &&Inferred| !it.is_annotated && it.place.is_some() && is_own(facts.ast[it.decl].span);
    // Units that rest on a slip would make it look right.
    let doubted = facts.inference().map(|it| it.doubted(&facts)).unwrap_or_default();
    let distorted: FxHashSet<_> =
        summary.quantities.iter().filter(|it| doubted.contains(&it.decl)).map(|it| it.class).collect();
    let mut proposed: Vec<&Inferred> =
        summary.quantities.iter().filter(is_new).filter(|it| !distorted.contains(&it.class)).collect();
    let known: FxHashSet<&str> = model.findings.iter().map(|it| it.message.as_str()).collect();
    for check in 0..MOST_CHECKS {
        let Some(first) = facts.ast.items.iter().find(|it| is_own(it.span) && !is_preamble(&it.kind)) else {
            break;
        };
        if proposed.is_empty() {
            break;
        }
        let insertions = insertions(&facts, &inputs.model, first.span, &summary, &proposed);
        let annotated = Model::load(&with_insertions(inputs, &insertions));
        let objections: Vec<&Finding> =
            annotated.findings.iter().filter(|it| !known.contains(it.message.as_str())).collect();
        if objections.is_empty() {
            return Annotations { insertions, declarations: proposed.len() };
        }
        let names = Names::new(&annotated);
        let mut dropped = FxHashSet::default();
        for objection in objections {
            let mut blamed = blamed(&facts, &summary, &proposed, &names.around(objection));
            if !blamed.iter().any(|it| dropped.contains(&it.decl)) {
                blamed.sort_by_key(|it| it.certainty);
                let cost = if check < CAREFUL_CHECKS { 1 } else { blamed.len() };
                dropped.extend(blamed.iter().take(cost).map(|it| it.decl));
            }
        }
        proposed.retain(|it| !dropped.contains(&it.decl));
    }
    Annotations::default()
}

fn is_preamble(item: &ItemKind) -> bool {
    matches!(item, ItemKind::Include { .. } | ItemKind::UsualUnits { .. } | ItemKind::Unit(_))
}

/// The annotations on those names; or else on what they are tied to; or else all.
fn blamed<'a>(
    facts: &Facts,
    summary: &Summary,
    proposed: &[&'a Inferred],
    names: &FxHashSet<Symbol>,
) -> Vec<&'a Inferred> {
    let is_named = |it: &Inferred| names.contains(&facts.ast[it.decl].name);
    let classes: FxHashSet<_> =
        summary.quantities.iter().filter(|it| is_named(it)).map(|it| it.class).collect();
    let tests: [&dyn Fn(&Inferred) -> bool; 3] = [&is_named, &|it| classes.contains(&it.class), &|_| true];
    let mut passing =
        tests.iter().map(|test| proposed.iter().copied().filter(|it| test(it)).collect::<Vec<_>>());
    passing.find(|it| !it.is_empty()).unwrap_or_default()
}

/// Where a model declares and uses its names, in order.
struct Names(Vec<(Span, Symbol)>);

impl Names {
    fn new(model: &Model) -> Names {
        let ast = &model.ast;
        let uses = ast.expr_ids().filter_map(|it| Some((ast[it].span, ast[model.typing.decl(it)?].name)));
        let mut all: Vec<_> =
            uses.chain(ast.top_level_decls().map(|it| (ast[it].name_span, ast[it].name))).collect();
        all.sort_by_key(|it| it.0);
        Names(all)
    }

    fn around(&self, finding: &Finding) -> FxHashSet<Symbol> {
        let inside = |span: Span| {
            let from = self.0.partition_point(|it| it.0 < span.before());
            self.0[from..].iter().take_while(move |it| span.contains(it.0)).map(|it| it.1)
        };
        finding.related.iter().map(|it| it.span).chain([finding.span]).flat_map(inside).collect()
    }
}

fn insertions(
    facts: &Facts,
    file: &SourceFile,
    first_item: Span,
    summary: &Summary,
    proposed: &[&Inferred],
) -> Vec<Replacement> {
    let mut needed: Vec<usize> = proposed.iter().flat_map(|it| it.needs.iter().copied()).collect();
    needed.sort();
    needed.dedup();
    let line_end = file.line_end();
    let item = |&at: &usize| {
        let unit = &summary.new_units[at];
        format!("%@ unit type {0}; unit {0}: {1};{line_end}", unit.dimension, unit.name)
    };
    let items: String = needed.iter().map(item).collect();
    let heading =
        (!items.is_empty()).then(|| (above(file.text(), first_item.start as usize), items + line_end));
    let tags = proposed.iter().map(|it| tag(facts, file.text(), it));
    heading.into_iter().chain(tags).map(|(at, text)| (at..at, text)).collect()
}

/// The start of an item, or of the comment lines that introduce it.
fn above(text: &str, item: usize) -> usize {
    let lines = text[..item].split_inclusive('\n').rev();
    // A line that closes a block comment is not a line comment, whatever it starts with.
    let comments = lines.take_while(|it| it.starts_with('%') && !it.starts_with("%@") && !it.contains("*/"));
    item - comments.map(str::len).sum::<usize>()
}

/// At the end of the line if the declaration is the last there, and after its name otherwise.
fn tag(facts: &Facts, text: &str, inferred: &Inferred) -> (usize, String) {
    let (decl, unit) = (&facts.ast[inferred.decl], inferred.annotation());
    let semicolon = skip_trivia(text.as_bytes(), decl.span.end as usize);
    let is_adjacent = text[decl.span.end as usize..semicolon].chars().all(|it| it == ' ');
    let rest = text[semicolon..]
        .strip_prefix(';')
        .filter(|_| is_adjacent)
        .map(|it| it.trim_start_matches([' ', '\t']));
    match rest.map(|it| (it, it.chars().next())) {
        Some((_, None | Some('\r' | '\n'))) => (semicolon + 1, format!(" %@ {unit}")),
        Some((comment, Some('%'))) if !comment.starts_with("%@") => {
            (text.len() - comment.len(), format!("%@ {unit} "))
        }
        _ => (decl.name_span.end as usize, format!(" /*@ {unit} */")),
    }
}
