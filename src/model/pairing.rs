//! Tells by their names whether a data file was written for a model.

use rustc_hash::FxHashSet;

use super::Model;
use crate::source::{FileId, SourceFile, has_extension};
use crate::syntax::{self, Ast, DeclKind, ItemKind, Role, Symbol};

/// Whether the data files are all that MiniZinc would be given.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Completeness {
    /// The user has said so, on the command line or in a configuration.
    Whole,
    /// We paired them with the model, and other files may hold the rest.
    #[default]
    Unknown,
}

/// What a model declares and leaves for data to give.
#[derive(Default)]
pub struct OpenNames(FxHashSet<Symbol>);

/// What a data file gives.
pub struct GivenNames {
    names: Vec<Symbol>,
    is_json: bool,
}

impl OpenNames {
    pub fn of(model: &Model) -> OpenNames {
        let ast = &model.ast;
        let is_open = |&decl: &_| model.typing.value(decl).is_none() && ast[decl].kind != DeclKind::Alias;
        OpenNames(ast.top_level_decls().filter(is_open).map(|decl| ast[decl].name).collect())
    }

    pub fn count_given(&self, data: &GivenNames) -> usize {
        data.names.iter().filter(|name| self.0.contains(name)).count()
    }

    /// MiniZinc passes over the keys of JSON that a model lacks, but not the names of a `.dzn` file.
    pub fn fit(&self, data: &GivenNames) -> bool {
        let count = self.count_given(data);
        count > 0 && (data.is_json || count == data.names.len())
    }
}

impl GivenNames {
    /// Two such files may be parts of one instance, whereas two instances give the same names.
    pub fn complement(&self, other: &GivenNames) -> bool {
        !other.names.is_empty() && !self.names.iter().any(|name| other.names.contains(name))
    }

    /// None for JSON that is damaged, and so might be anything.
    pub fn of(data: &SourceFile) -> Option<GivenNames> {
        if has_extension(data.path(), "json") {
            return Some(GivenNames { names: syntax::json_keys(data.text())?, is_json: true });
        }
        let mut ast = Ast::default();
        syntax::read_file(&mut ast, FileId::FIRST, data.text(), Role::Data, &mut Vec::new());
        let assigned = |item: &syntax::Item| {
            if let ItemKind::Assign { name, .. } = item.kind { Some(name) } else { None }
        };
        Some(GivenNames { names: ast.items.iter().filter_map(assigned).collect(), is_json: false })
    }
}
