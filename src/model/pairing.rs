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
pub struct OpenNames {
    all: FxHashSet<Symbol>,
    /// Those that are no decision variables.
    parameters: FxHashSet<Symbol>,
}

/// What a data file gives.
pub struct GivenNames {
    names: Vec<Symbol>,
    is_json: bool,
}

impl OpenNames {
    pub fn of(model: &Model) -> OpenNames {
        let ast = &model.ast;
        let is_open = |&decl: &_| model.typing.value(decl).is_none() && ast[decl].kind != DeclKind::Alias;
        let open = || ast.top_level_decls().filter(is_open);
        let parameters = open().filter(|&decl| !model.typing.of_decl(decl).has_var());
        OpenNames {
            all: open().map(|decl| ast[decl].name).collect(),
            parameters: parameters.map(|decl| ast[decl].name).collect(),
        }
    }

    pub fn count_given(&self, data: &GivenNames) -> usize {
        data.names.iter().filter(|name| self.all.contains(name)).count()
    }

    /// Whether the two may be parts of one instance: `other` gives parameters, and none that `data` gives.
    pub fn may_complete(&self, data: &GivenNames, other: &GivenNames) -> bool {
        let mut parameters = other.names.iter().filter(|name| self.parameters.contains(name)).peekable();
        parameters.peek().is_some() && parameters.all(|name| !data.names.contains(name))
    }

    /// MiniZinc passes over the keys of JSON that a model lacks, but not the names of a `.dzn` file.
    pub fn fit(&self, data: &GivenNames) -> bool {
        let count = self.count_given(data);
        count > 0 && (data.is_json || count == data.names.len())
    }
}

impl GivenNames {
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
