//! What the data gives, where in its files, and what it leaves out.

use rustc_hash::FxHashSet;

use super::{EvaluationFailure, Facts};
use crate::eval::{Element, Step, is_required};
use crate::source::{Span, has_extension, is_data};
use crate::spelling::is_slip_for;
use crate::syntax::{DeclId, ExprId, ExprKind, Field, ItemKind, Symbol, table_cells};

/// A shorter name is one typo away from too many others.
const SHORTEST_MISSPELT: usize = 3;

/// A name in the data that the model does not declare, and the parameter with no value that it nearly spells.
pub struct Misspelling {
    pub given: Symbol,
    pub span: Span,
    pub meant: DeclId,
}

impl Facts<'_> {
    /// In data that was given, or in a data file that the model includes.
    pub fn is_in_data(&self, span: Span) -> bool {
        !span.in_library()
            && (self.model.data.contains(&span.file) || is_data(self.model.sources.file(span.file).path()))
    }

    /// JSON's lists have no indices, and take the declared ones.
    pub fn is_json(&self, expr: ExprId) -> bool {
        let span = self.ast[expr].span;
        !span.in_library() && has_extension(self.model.sources.file(span.file).path(), "json")
    }

    /// The declaration's value, if data gives it.
    pub fn data_value(&self, decl: DeclId) -> Option<ExprId> {
        self.typing.value(decl).filter(|&value| self.is_in_data(self.ast[value].span))
    }

    /// Whether the evaluator refuses the value in the data that holds this place.
    pub fn is_in_refused_data(&self, span: Span) -> bool {
        let holds_it = |failure: &EvaluationFailure| {
            let value = failure.stop.declaration().and_then(|decl| self.data_value(decl));
            failure.is_refusal() && value.is_some_and(|value| self.ast[value].span.contains(span))
        };
        self.is_in_data(span) && self.evaluation_failures().iter().any(holds_it)
    }

    /// Where the data writes the element, or else the smallest expression that gives it.
    pub fn place_in_data(&self, element: &Element) -> Option<Span> {
        let (ast, mut expr) = (self.ast, self.data_value(element.decl)?);
        for &step in &element.path {
            let literal = self.reshaping(expr).map_or(expr, |(_, elements)| elements);
            let part = match (&ast[literal].kind, step) {
                (ExprKind::Table(_), Step::Position(position)) => {
                    let span = ast[literal].span;
                    return table_cells(self.model.sources.file(span.file).text(), span)
                        .nth(position)
                        .or(Some(span));
                }
                // Where each element has its own index, they may come in any order.
                (ExprKind::Array(array), Step::Position(position))
                    if array.shape.len() > 1
                        || array.indices.iter().all(|indices| self.are_ascending(indices)) =>
                {
                    array.elements.get(position).copied()
                }
                (ExprKind::Tuple(fields), Step::Field(Field::Position(number))) => {
                    fields.get(number - 1).copied()
                }
                (ExprKind::Record(fields), Step::Field(Field::Name(name))) => {
                    fields.iter().find(|field| field.name == name).map(|field| field.value)
                }
                _ => None,
            };
            let Some(part) = part else { break };
            expr = part;
        }
        Some(ast[expr].span)
    }

    /// The number, or the position of the enum's member, that is written here.
    pub fn literal_position(&self, expr: ExprId) -> Option<i64> {
        if let ExprKind::Int(value) = self.ast[expr].kind {
            Some(value)
        } else {
            self.position_of_member(expr)
        }
    }

    fn are_ascending(&self, indices: &[ExprId]) -> bool {
        let positions: Option<Vec<i64>> = indices.iter().map(|&index| self.literal_position(index)).collect();
        positions.is_some_and(|positions| positions.is_sorted())
    }

    /// The parameters, optional ones too, that have no value and that no unread text may give one.
    fn unassigned_parameters(&self) -> Vec<DeclId> {
        let (ast, typing) = (self.ast, self.typing);
        if self.model.findings.iter().any(|finding| finding.rule == "name/include-not-found") {
            return Vec::new();
        }
        // The second declaration of a name gets no value, and is an error of its own.
        let mut seen = FxHashSet::default();
        let is_unassigned = |&decl: &DeclId| {
            let ty = typing.of_decl(decl);
            seen.insert(ast[decl].name)
                && typing.value(decl).is_none()
                && (is_required(self.model, decl) || (ty.opt && !ty.var))
                && !ty.has_error()
                && !ast[decl].span.in_library()
                && !ast.unread_names.contains(&ast[decl].name)
        };
        ast.top_level_decls().filter(is_unassigned).collect()
    }

    /// Those that MiniZinc demands. One whose name the data misspells is left to the finding about that.
    pub fn missing_parameters(&self) -> Vec<DeclId> {
        let ast = self.ast;
        let declared: FxHashSet<Symbol> = ast.top_level_decls().map(|decl| ast[decl].name).collect();
        let undeclared = ast.items.iter().filter_map(|item| match item.kind {
            ItemKind::Assign { name, name_span, .. } if !declared.contains(&name) => Some((name, name_span)),
            _ => None,
        });
        let misspellings = self.misspellings(undeclared.chain(ast.ignored_keys.iter().copied()));
        let misspelt: FxHashSet<DeclId> = misspellings.iter().map(|misspelling| misspelling.meant).collect();
        let mut missing = self.unassigned_parameters();
        missing.retain(|&decl| is_required(self.model, decl) && !misspelt.contains(&decl));
        missing
    }

    pub fn misspelt_keys(&self) -> Vec<Misspelling> {
        self.misspellings(self.ast.ignored_keys.iter().copied())
    }

    fn misspellings(&self, names: impl Iterator<Item = (Symbol, Span)>) -> Vec<Misspelling> {
        let names: Vec<(Symbol, Span)> = names.collect();
        if names.is_empty() {
            return Vec::new();
        }
        let misspelling = |meant: DeclId| {
            let name = self.ast[meant].name;
            let &(given, span) =
                names.iter().find(|(given, _)| is_misspelling(given.as_str(), name.as_str()))?;
            Some(Misspelling { given, span, meant })
        };
        self.unassigned_parameters().into_iter().filter_map(misspelling).collect()
    }
}

/// One typo, or another style of writing the same words, as `nWeeks` for `n_weeks`.
fn is_misspelling(given: &str, name: &str) -> bool {
    fn letters(name: &str) -> impl Iterator<Item = u8> {
        name.bytes().filter(|byte| !b"_- ".contains(byte)).map(|byte| byte.to_ascii_lowercase())
    }
    let may_be_typo =
        given.len().abs_diff(name.len()) <= 1 && given.len().max(name.len()) >= SHORTEST_MISSPELT;
    // A leading `_` turns a key off on purpose.
    !given.starts_with('_') && (letters(given).eq(letters(name)) || (may_be_typo && is_slip_for(given, name)))
}
