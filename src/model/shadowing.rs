//! A file beside the model that an include does not reach, because the library has a file of that name.

use std::path::PathBuf;

use rustc_hash::FxHashSet;

use crate::finding::{Finding, Severity};
use crate::library::{self, Visibility};
use crate::source::{FileId, SourceFile, Sources, Span, find_include, identity};
use crate::syntax::{self, Ast, DeclKind, FunctionId, ItemKind, Role};
use crate::typing::{Target, Typing, UNDEFINED};

pub(super) const SHADOWED_FILE: &str = "name/shadowed-file";

pub(super) struct ShadowedFile {
    name: String,
    name_span: Span,
    path: PathBuf,
}

impl ShadowedFile {
    /// For an include in `from` that the library answers.
    pub fn beside(from: &SourceFile, name: &str, name_span: Span) -> Option<ShadowedFile> {
        let path = find_include(name, &[from.path().parent()?.into()])?;
        Some(ShadowedFile { name: name.into(), name_span, path })
    }

    /// Reports the include, if the file beside the model seems to be the one that it means.
    pub fn report(&self, model: &Ast, typing: &Typing, sources: &Sources, findings: &mut Vec<Finding>) {
        // A model is often named after the global constraint that it includes.
        let path = identity(&self.path);
        if sources.iter().any(|(_, file)| identity(file.path()) == path) {
            return;
        }
        let Ok(file) = SourceFile::read(&self.path) else { return };
        let mut own = Ast::default();
        syntax::read_file(&mut own, FileId::FIRST, file.text(), Role::Model, &mut Vec::new());
        if has_solve(&own) && has_solve(model) {
            return;
        }
        let declared = declared_names(&own);
        let is_explained = |finding: &mut Finding| {
            finding.rule == UNDEFINED
                && !finding.span.in_library()
                && declared.contains(sources.text(finding.span))
        };
        let lost: Vec<Finding> = findings.extract_if(.., is_explained).collect();
        if lost.is_empty() && (!has_own_content(&own) || self.is_library_file_used(model, typing)) {
            return;
        }
        let name = &self.name;
        let message =
            format!("MiniZinc's library has its own `{name}`, which shadows the one beside this file");
        let is_refused = lost.iter().any(|finding| finding.severity == Severity::Error);
        let severity = if is_refused { Severity::Error } else { Severity::Warning };
        let mut finding = Finding::new(SHADOWED_FILE, severity, self.name_span, message)
            .help(format!("your `{name}` is never read: rename it, and include it by the new name"));
        if let Some(first) = lost.first() {
            finding = finding.label(first.span, "only the shadowed file declares this");
        }
        findings.push(finding);
    }

    fn is_library_file_used(&self, model: &Ast, typing: &Typing) -> bool {
        let (core, mut included) = (Visibility::core(), Visibility::core());
        included.include(&self.name);
        model.expr_ids().any(|expr| {
            matches!(typing.target(expr), Target::Library(used) if used.is_visible(&included) && !used.is_visible(&core))
        })
    }
}

fn has_solve(ast: &Ast) -> bool {
    ast.items.iter().any(|item| matches!(item.kind, ItemKind::Solve { .. }))
}

/// False for a copy of the library's file, or a solver's version of it.
fn has_own_content(ast: &Ast) -> bool {
    let is_library_name = |function: FunctionId| library::named(ast[function].name.as_str()).next().is_some();
    ast.items.iter().any(|item| !matches!(item.kind, ItemKind::Include { .. } | ItemKind::Function(_)))
        || (ast.function_ids().next().is_some() && !ast.function_ids().any(is_library_name))
}

/// Functions, top-level declarations, and the names in the definitions of enums.
fn declared_names(ast: &Ast) -> FxHashSet<&'static str> {
    let enums = ast.top_level_decls().filter(|&decl| ast[decl].kind == DeclKind::Enum);
    let members = enums.filter_map(|decl| ast[decl].value).flat_map(|cases| ast.subtree(cases));
    let names = (ast.top_level_decls().map(|decl| ast[decl].name))
        .chain(ast.function_ids().map(|function| ast[function].name))
        .chain(members.filter_map(|member| ast.head_name(member)));
    names.map(|name| name.as_str()).collect()
}
