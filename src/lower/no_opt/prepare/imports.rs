//! Copies the library's body of each optional global into the model, to be lowered with it.

use rustc_hash::FxHashSet;

use crate::finding::Edit;
use crate::library::{self, Declaration};
use crate::lower::no_opt::builtins::lifting;
use crate::lower::no_opt::pairs::holds_option;
use crate::lower::no_opt::{Lowered, append_items, refuse};
use crate::lower::plain::apply;
use crate::model::Model;
use crate::source::Span;
use crate::syntax::{Ast, BinaryOp, ExprKind, TypeKind};
use crate::typing::Target;

/// Marks the functions that only our library has.
const PRIVATE: &str = "mznlint_";

pub struct Imports<'a> {
    prefix: &'a str,
    copied: Vec<Declaration>,
    included: FxHashSet<String>,
}

impl<'a> Imports<'a> {
    pub fn new(prefix: &'a str) -> Imports<'a> {
        Imports { prefix, copied: Vec::new(), included: FxHashSet::default() }
    }

    /// The text with one more layer of calls sent to copies. None when no call needs one.
    pub fn extend(&mut self, model: &Model, text: &str) -> Lowered<Option<String>> {
        let Model { ast, typing, .. } = model;
        let Some((main, file)) = model.sources.iter().next() else { return Ok(None) };
        let (mut renames, mut items) = (Vec::new(), Vec::new());
        for expr in ast.expr_ids().filter(|&it| ast[it].span.file == main) {
            let (ExprKind::Call(call), Target::Library(callee)) = (&ast[expr].kind, typing.target(expr))
            else {
                continue;
            };
            let mut is_lifted = holds_option(typing.of(expr));
            ast.for_each_child(expr, &mut |argument| is_lifted |= holds_option(typing.of(argument)));
            let is_builtin = lifting(call).is_some() && call.named.is_empty();
            if !is_lifted || is_builtin {
                continue;
            }
            self.copy(callee, &mut items).or_else(|what| refuse(ast[expr].span, what))?;
            renames.push(Edit::new(call.name_span, self.name_of(callee)));
        }
        if renames.is_empty() {
            return Ok(None);
        }
        let mut text = apply(text, renames);
        append_items(&mut text, &items, file.line_end());
        Ok(Some(text))
    }

    fn name_of(&self, copy: Declaration) -> String {
        // All forms of a private function are copied, so they can go on sharing a name.
        if let Some(bare) = copy.name().strip_prefix(PRIVATE) {
            return format!("{}aux_{bare}", self.prefix);
        }
        let earlier =
            self.copied.iter().take_while(|&&it| it != copy).filter(|&&it| it.name() == copy.name());
        match earlier.count() {
            0 => format!("{}lib_{}", self.prefix, copy.name()),
            count => format!("{}lib_{}_{}", self.prefix, copy.name(), count + 1),
        }
    }

    /// Adds the declaration as stock MiniZinc reads it, and the includes that its body needs.
    fn copy(&mut self, declaration: Declaration, items: &mut Vec<String>) -> Result<(), String> {
        if self.copied.contains(&declaration) {
            return Ok(());
        }
        if !declaration.has_body() {
            return Err(without_rule(declaration.name()));
        }
        self.copied.push(declaration);
        let (text, mut ast) = (declaration.text(), Ast::default());
        declaration.read_into(&mut ast);
        let mut edits: Vec<Edit> = ast.unit_marks().into_iter().map(|it| Edit::new(it.span, "")).collect();
        for function in ast.function_ids().map(|it| &ast[it]) {
            edits.push(Edit::new(function.name_span, self.name_of(declaration)));
            let on_parameters = function.parameters.iter().flat_map(|&it| &ast[it].annotations);
            for &annotation in on_parameters.chain(&function.annotations) {
                if ast.head_name(annotation).is_none_or(|it| it != "promise_total") {
                    let span = ast[annotation].span;
                    let before = text[..span.start as usize].trim_end().trim_end_matches("::").trim_end();
                    edits.push(Edit::new(Span { start: before.len() as u32, ..span }, ""));
                }
            }
        }
        // A pair needs a known type, and every enum coerces to `int`.
        if ast.type_ids().any(|it| ast[it].opt) {
            for ty in ast.type_ids().map(|it| &ast[it]) {
                if let TypeKind::Variable(name) = ty.kind
                    && name.as_str().starts_with("$$")
                    && let Some(offset) = text[ty.span.range()].find(name.as_str())
                {
                    let start = ty.span.start as usize + offset;
                    edits.push(Edit::new(Span::new(ty.span.file, start..start + name.as_str().len()), "int"));
                }
            }
        }
        let pruned = without_propagators(&ast);
        for expr in ast.expr_ids().filter(|&expr| !pruned.iter().any(|it| it.span.contains(ast[expr].span))) {
            let ExprKind::Call(call) = &ast[expr].kind else { continue };
            let name = call.name;
            if let Some(private) = library::named(name.as_str()).find(|it| it.name().starts_with(PRIVATE)) {
                edits.push(Edit::new(call.name_span, self.name_of(private)));
                library::named(name.as_str()).try_for_each(|form| self.copy(form, items))?;
            }
            for file in [format!("{name}.mzn"), format!("{name}_fn.mzn")] {
                if library::is_include(&file) && self.included.insert(file.clone()) {
                    items.push(format!("include \"{file}\";"));
                }
            }
        }
        edits.retain(|edit| !pruned.iter().any(|it| it.span.contains(edit.span)));
        edits.extend(pruned);
        items.push(apply(text, edits).trim_end().trim_end_matches(';').to_owned() + ";");
        Ok(())
    }
}

/// Why a builtin cannot be lowered.
fn without_rule(name: &str) -> String {
    let reads_representation = name.contains("had_zero") || name.starts_with("opt_internal_");
    match reads_representation {
        true => format!("`{name}`, whose result in MiniZinc depends on the hidden value"),
        false => format!("`{name}`, which has no rule for pairs and no body in the library"),
    }
}

/// Other solvers lack our propagators, so each branch that posts one is emptied and never taken.
fn without_propagators(ast: &Ast) -> Vec<Edit> {
    let asks = |expr| ast.head_name(expr).is_some_and(|name| name == "mznlint_propagates");
    let mut edits: Vec<Edit> = Vec::new();
    for expr in ast.expr_ids().rev() {
        if edits.iter().any(|it| it.span.contains(ast[expr].span)) {
            continue;
        }
        if asks(expr) {
            edits.push(Edit::new(ast[expr].span, "false"));
        }
        let ExprKind::If(it) = &ast[expr].kind else { continue };
        for &(condition, result) in &it.branches {
            if ast.operands(condition, BinaryOp::And).into_iter().any(asks) {
                edits
                    .push(Edit::new(ast.outer_span(condition).to(ast.outer_span(result)), "false then true"));
            }
        }
    }
    edits
}
