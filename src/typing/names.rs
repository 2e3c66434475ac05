//! Scopes, and what to say about a name that is in none.

use rustc_hash::FxHashMap;

use super::checker::{Checker, DUPLICATE};
use super::{Scalar, Target, Type};
use crate::finding::{Edit, Finding};
use crate::library::{self, Declaration, Sort};
use crate::source::{FileId, Span};
use crate::spelling;
use crate::syntax::{
    BinaryOp, DeclId, DeclKind, ExprId, FunctionKind, ItemKind, Rewriter, Symbol, quoted_if_needed,
};

const UNDEFINED: &str = "name/undefined";
const MISSING_INCLUDE: &str = "name/missing-include";

/// A search for the nearest name reads all names, so a file of nothing but typos gets only so many.
const MOST_SUGGESTIONS: usize = 200;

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
    fn admits(self, sort: Sort) -> bool {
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
        if self.library_atom(name).is_some() {
            self.report(Finding::error(
                DUPLICATE,
                span,
                format!("`{name}` is an annotation of the library already"),
            ));
        }
    }

    pub fn duplicate(&mut self, name: Symbol, span: Span, first: Span) {
        // Enum members are declared last, wherever they stand.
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
                        Finding::error(DUPLICATE, span, format!("`{name}` has a value already"))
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
            self.unknown_name(name, self.ast[expr].span, Usage::Value);
            return Type::ERROR;
        };
        self.out.targets[expr] = target;
        let ty = match target {
            Target::Decl(decl) => self.type_of_decl(decl, self.ast[expr].span),
            Target::EnumCase { enumeration, .. } => Type::scalar(Scalar::Enum(self.ast[enumeration].name)),
            _ => Type::ANN,
        };
        if self.reported_names.contains(&name) { Type::ERROR } else { ty }
    }

    pub fn unknown_name(&mut self, name: Symbol, span: Span, usage: Usage) {
        if self.ast.unread_names.contains(&name)
            || self.setting.lacks_a_file
            || !self.reported_names.insert(name)
        {
            return;
        }
        let is_hidden = |it: &Declaration| {
            usage.admits(it.sort()) && !it.is_removed() && !it.is_visible(&self.setting.visibility)
        };
        if let Some(hidden) = library::named(name.as_str()).find(is_hidden) {
            return self.missing_include(hidden, span, format!("`{name}`"));
        }
        let finding = match usage {
            Usage::Call if self.lookup(name).is_some() => {
                Finding::error(UNDEFINED, span, format!("`{name}` is no function"))
                    .help("an array is indexed with `[ ]`")
            }
            Usage::Value if self.functions.contains_key(&name) => Finding::error(
                UNDEFINED,
                span,
                format!("`{name}` is a function, and needs brackets to be called"),
            ),
            _ => match (self.nearest_name(name, usage), self.enum_left_to_data) {
                (Some(near), _) => Finding::error(
                    UNDEFINED,
                    span,
                    format!("`{name}` is not declared; did you mean `{near}`?"),
                )
                .corrective_fix(format!("write `{near}`"), vec![Edit::new(span, quoted_if_needed(near))]),
                (_, Some(open)) if usage == Usage::Value => Finding::note(
                    UNDEFINED,
                    span,
                    format!("`{name}` is not declared, unless the data makes it an enum's member"),
                )
                .label(self.ast[open].name_span, "the data defines this enum"),
                _ => Finding::error(UNDEFINED, span, format!("`{name}` is not declared")),
            },
        };
        self.report(finding);
    }

    pub fn missing_include(&mut self, hidden: Declaration, span: Span, what: String) {
        let include = format!("include \"{}\";", hidden.include_name());
        let mut finding = Finding::error(MISSING_INCLUDE, span, format!("{what} needs `{include}`"));
        if let Some(edit) =
            Rewriter::new(self.ast, self.sources).inclusion(hidden.include_name(), FileId::FIRST)
        {
            finding = finding.corrective_fix("add the include", vec![edit]);
        }
        // One include mends all the names that it declares.
        if self.reported_names.insert(Symbol::new(&include)) {
            self.report(finding);
        }
    }

    fn nearest_name(&self, name: Symbol, usage: Usage) -> Option<&'static str> {
        if self.reported_names.len() > MOST_SUGGESTIONS {
            return None;
        }
        let own: Vec<&Symbol> = match usage {
            Usage::Value | Usage::Assignment => {
                self.scopes.visible.keys().chain(self.globals.keys()).collect()
            }
            Usage::Call => self.functions.keys().chain(self.constructors.keys()).collect(),
        };
        let offered = |it: &Declaration| usage.admits(it.sort()) && it.is_visible(&self.setting.visibility);
        let candidates = own
            .into_iter()
            .map(|it| it.as_str())
            .chain(library::all().filter(offered).map(Declaration::name));
        spelling::meant_by(name.as_str(), candidates)
    }
}
