//! Scopes, and what each name refers to.

use rustc_hash::FxHashMap;

use super::checker::{Checker, DUPLICATE};
use super::{Scalar, Target, Type};
use crate::finding::Finding;
use crate::library::{self, Declaration, Sort};
use crate::source::Span;
use crate::syntax::{BinaryOp, DeclId, DeclKind, ExprId, FunctionKind, ItemKind, Symbol};

#[derive(Default)]
pub(super) struct Scopes {
    /// With the place of each in `hidden`.
    visible: FxHashMap<Symbol, (DeclId, usize)>,
    /// What each declaration replaced.
    hidden: Vec<(Symbol, Option<(DeclId, usize)>)>,
}

/// The start of a scope.
#[derive(Clone, Copy)]
pub(super) struct Scope(usize);

impl Scopes {
    pub fn open(&self) -> Scope {
        Scope(self.hidden.len())
    }

    pub fn names(&self) -> impl Iterator<Item = &Symbol> {
        self.visible.keys()
    }

    pub fn close(&mut self, scope: Scope) {
        for (name, outer) in self.hidden.drain(scope.0..).rev() {
            match outer {
                Some(outer) => self.visible.insert(name, outer),
                None => self.visible.remove(&name),
            };
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Usage {
    Value,
    Assignment,
    Call,
}

impl Usage {
    pub fn admits(self, sort: Sort) -> bool {
        match sort {
            Sort::Unit => false,
            Sort::Function => self == Usage::Call,
            Sort::Atom => self == Usage::Value,
            Sort::Value => self != Usage::Call,
        }
    }
}

impl Checker<'_> {
    pub fn declare_local(&mut self, scope: Scope, decl: DeclId, ty: Type) {
        let name = self.ast[decl].name;
        self.out.decl_types[decl] = ty;
        if name != "_" {
            let outer = self.scopes.visible.insert(name, (decl, self.scopes.hidden.len()));
            self.scopes.hidden.push((name, outer));
            if let Some((first, _)) = outer.filter(|outer| outer.1 >= scope.0) {
                self.duplicate(name, self.ast[decl].name_span, self.ast[first].name_span);
            }
        }
    }

    pub fn declare_globals(&mut self) {
        let ast = self.ast;
        // The library's values come last in the tree, and first here, so that a clash is the model's.
        let (library, own): (Vec<_>, Vec<_>) = ast.items.iter().partition(|item| item.span.in_library());
        for item in library.iter().chain(&own) {
            match item.kind {
                ItemKind::Decl(decl) => {
                    self.declare_global(ast[decl].name, ast[decl].name_span, Target::Decl(decl))
                }
                ItemKind::Function(id) => {
                    let function = &ast[id];
                    if function.kind == FunctionKind::Annotation && function.parameters.is_empty() {
                        self.declare_global(function.name, function.name_span, Target::Function(id));
                    } else {
                        self.functions.entry(function.name).or_default().push(id);
                        let name = function.name.as_str();
                        self.overloads_operators |= name == "not" || BinaryOp::from_spelling(name).is_some();
                    }
                    self.out
                        .owners
                        .extend(function.parameters.iter().enumerate().map(|(at, &it)| (it, (id, at))));
                }
                _ => {}
            }
        }
        for item in &own {
            if let ItemKind::Assign { name, name_span, value } = item.kind {
                self.assign(name, name_span, value);
            }
        }
        for item in library.iter().chain(&own) {
            if let ItemKind::Decl(decl) = item.kind
                && ast[decl].kind == DeclKind::Enum
            {
                self.declare_cases(decl);
            }
        }
    }

    pub fn declare_global(&mut self, name: Symbol, span: Span, target: Target) {
        if let Some(&(_, first)) = self.globals.get(&name) {
            return self.duplicate(name, span, first);
        }
        self.globals.insert(name, (target, span));
        if self.library_atom(name).is_some_and(|atom| !atom.is_solver_dependent()) {
            self.report(Finding::error(
                DUPLICATE,
                span,
                format!("`{name}` is already the name of an annotation in the library"),
            ));
        }
    }

    pub fn duplicate(&mut self, name: Symbol, span: Span, first: Span) {
        // Enum members are declared last, wherever they appear.
        let is_reversed = first.file == span.file && first.start > span.start;
        let (span, first) = if is_reversed { (first, span) } else { (span, first) };
        let place = if first.in_library() { " in the library" } else { "" };
        let finding = Finding::error(DUPLICATE, span, format!("`{name}` is already declared{place}"));
        // Its uses may mean either declaration.
        self.reported_names.insert(name);
        self.report(finding.label(first, "the first declaration"));
    }

    fn assign(&mut self, name: Symbol, span: Span, value: ExprId) {
        match self.globals.get(&name) {
            Some(&(Target::Decl(decl), _)) if self.ast[decl].kind != DeclKind::Alias => {
                match self.out.values[decl] {
                    None => self.out.values[decl] = Some(value),
                    Some(first) => self.report(
                        Finding::error(DUPLICATE, span, format!("`{name}` already has a value"))
                            .label(self.ast[first].span, "the first value"),
                    ),
                }
            }
            _ => self.unknown_name(name, span, Usage::Assignment),
        }
    }

    fn library_atom(&self, name: Symbol) -> Option<Declaration> {
        library::named(name.as_str())
            .find(|it| it.sort() == Sort::Atom && it.is_visible(&self.setting.visibility))
    }

    pub fn lookup(&self, name: Symbol) -> Option<Target> {
        let local = self.scopes.visible.get(&name).map(|it| Target::Decl(it.0));
        local
            .or_else(|| self.globals.get(&name).map(|it| it.0))
            .or_else(|| self.library_atom(name).map(Target::Library))
    }

    pub fn name(&mut self, expr: ExprId, name: Symbol) -> Type {
        let Some(target) = self.lookup(name) else {
            if let Some(ty) = self.old_name(expr, name) {
                return ty;
            }
            return self.unknown_value(expr, name);
        };
        self.out.targets[expr] = target;
        let ty = match target {
            Target::Decl(decl) => self.type_of_decl(decl, self.ast[expr].span),
            Target::EnumCase { enumeration, .. } => Type::scalar(Scalar::Enum(self.ast[enumeration].name)),
            _ => Type::ANN,
        };
        if self.reported_names.contains(&name) { Type::ERROR } else { ty }
    }
}
