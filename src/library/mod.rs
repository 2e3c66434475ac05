//! The standard library, written in MiniZinc under `std/` and embedded. `docs/library.md` has its format.
//!
//! A declaration is parsed when it is first needed, once in a process.

mod index;

use std::sync::OnceLock;

use crate::source::FileId;
use crate::syntax::{self, Ast, DeclId, ExprId, ExprKind, Function, ItemKind, Role};
pub use index::{COUNT, Outline, Sort, Visibility, is_include};

/// One item of the library.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Declaration(u16);

static PARSED: [OnceLock<Box<Ast>>; index::COUNT] = [const { OnceLock::new() }; index::COUNT];

/// All declarations of that name, visible or not.
pub fn named(name: &str) -> impl Iterator<Item = Declaration> + Clone + use<> {
    index::positions(name).map(|at| Declaration(at as u16))
}

pub fn all() -> impl Iterator<Item = Declaration> {
    (0..index::COUNT as u16).map(Declaration)
}

/// What the file itself declares, without what it includes.
pub fn declared_in(file: &str) -> impl Iterator<Item = Declaration> + use<> {
    let section = index::section_number(file);
    all().filter(move |it| Some(it.entry().section) == section)
}

/// Whether two calls of the function of this name can differ on the same arguments.
pub fn draws_at_random(name: &str) -> bool {
    #[rustfmt::skip]
    const DISTRIBUTIONS: [&str; 14] = [
        "bernoulli", "binomial", "cauchy", "chisquared", "discrete_distribution", "exponential", "fdistribution",
        "gamma", "lognormal", "normal", "poisson", "tdistribution", "uniform", "weibull",
    ];
    DISTRIBUTIONS.contains(&name)
}

/// The parameter that makes MiniZinc leave out what the predicate of this name is given.
pub fn switch_that_ignores(predicate: &str) -> Option<&'static str> {
    match predicate {
        "symmetry_breaking_constraint" => Some("mzn_ignore_symmetry_breaking_constraints"),
        "redundant_constraint" | "implied_constraint" => Some("mzn_ignore_redundant_constraints"),
        _ => None,
    }
}

impl Declaration {
    fn entry(self) -> &'static index::Entry {
        &index::ENTRIES[usize::from(self.0)]
    }

    pub fn name(self) -> &'static str {
        self.entry().name.get()
    }

    pub fn text(self) -> &'static str {
        self.entry().text.get()
    }

    pub fn sort(self) -> Sort {
        self.entry().sort
    }

    pub fn takes(self, arguments: usize) -> bool {
        let (fewest, most) = self.entry().arity;
        self.sort() == Sort::Function && (usize::from(fewest)..=usize::from(most)).contains(&arguments)
    }

    pub fn first_parameter(self) -> Outline {
        self.entry().first
    }

    pub fn is_visible(self, visibility: &Visibility) -> bool {
        visibility.shows(self.entry().section)
    }

    /// What a model would include to see it.
    pub fn include_name(self) -> &'static str {
        let mut globals = Visibility::default();
        globals.include("globals.mzn");
        if self.is_visible(&globals) { "globals.mzn" } else { index::section_name(self.entry().section) }
    }

    /// Whether it is a global constraint, or the function form of one.
    pub fn is_global(self) -> bool {
        self.include_name() == "globals.mzn" && !self.is_visible(&Visibility::core())
    }

    /// Whether it takes a regular expression, in which the members of any enum can be named.
    pub fn reads_regular_expression(self) -> bool {
        self.name() == "regular" && self.takes(2)
    }

    /// Whether it is a global that orders values or arrays, as is done to break a symmetry.
    pub fn is_ordering(self) -> bool {
        const FAMILIES: [&str; 5] = ["lex", "creasing", "precede", "var_perm_sym", "var_sqr_sym"];
        FAMILIES.iter().any(|it| self.name().contains(it)) && self.is_global()
    }

    /// The narrowest include that shows it.
    pub fn file_name(self) -> &'static str {
        index::section_name(self.entry().section)
    }

    /// Whether MiniZinc no longer has it.
    pub fn is_removed(self) -> bool {
        self.file_name() == "mzn-lint/removed.mzn"
    }

    /// Whether only some solvers or solver versions declare it, so that a model may declare the name itself.
    pub fn is_solver_dependent(self) -> bool {
        // Not `has_trait`, which would parse the declaration.
        self.text()[..self.entry().head as usize].contains(":: solver_dependent")
    }

    /// Adds the item to a tree.
    pub fn read_into(self, ast: &mut Ast) {
        self.read_text(self.text(), ast);
    }

    fn read_text(self, text: &str, ast: &mut Ast) {
        let mut findings = Vec::new();
        syntax::read_file(ast, FileId::LIBRARY, text, Role::Model, &mut findings);
        debug_assert_eq!(findings, [], "in the library's `{}`", self.name());
    }

    pub fn has_body(self) -> bool {
        (self.entry().head as usize) < self.text().len()
    }

    /// Its place among all declarations, for tables.
    pub fn position(self) -> usize {
        usize::from(self.0)
    }

    /// A tree that holds this item alone, without its body, which only the backend needs.
    pub fn ast(self) -> &'static Ast {
        PARSED[self.position()].get_or_init(|| {
            let mut ast = Box::default();
            self.read_text(&self.text()[..self.entry().head as usize], &mut ast);
            ast
        })
    }

    /// For a declaration that is a function, a predicate or an annotation.
    pub fn function(self) -> &'static Function {
        let ast = self.ast();
        match ast.items.first().map(|item| &item.kind) {
            Some(&ItemKind::Function(function)) => &ast[function],
            _ => unreachable!("the library's `{}` is no function", self.name()),
        }
    }

    pub fn has_trait(self, name: &str) -> bool {
        self.ast().find_annotation(&self.function().annotations, name).is_some()
    }

    /// The two strings of a trait such as `deprecated("2.6", "exists")`.
    pub fn trait_texts(self, name: &str) -> Option<[&'static str; 2]> {
        // Most declarations need not be parsed to tell.
        if !matches!(self.sort(), Sort::Function | Sort::Atom)
            || !self.text()[..self.entry().head as usize].contains(name)
        {
            return None;
        }
        let ast = self.ast();
        let ExprKind::Call(call) = &ast[ast.find_annotation(&self.function().annotations, name)?].kind else {
            return None;
        };
        let text = |at: usize| match &ast[*call.arguments.get(at)?].kind {
            ExprKind::String(text) => Some(&**text),
            _ => None,
        };
        Some([text(0)?, text(1)?])
    }

    pub fn parameter_has_trait(self, position: usize, name: &str) -> bool {
        let ast = self.ast();
        let has = |&parameter: &DeclId| ast.find_annotation(&ast[parameter].annotations, name).is_some();
        self.function().parameters.get(position).is_some_and(has)
    }

    /// Whether the parameter's unit is a coordinate, such as a start time.
    pub fn takes_coordinate(self, position: usize) -> bool {
        self.function().parameters.get(position).is_some_and(|&it| self.ast().has_coordinate_unit(it))
    }

    /// The positions of the parameters that each use of a trait such as `parallel(a, b)` names.
    pub fn parameter_groups(self, name: &str) -> Vec<Vec<usize>> {
        let (ast, function) = (self.ast(), self.function());
        let position = |&argument: &ExprId| {
            function.parameters.iter().position(|&it| Some(ast[it].name) == ast.head_name(argument))
        };
        let group = |&annotation: &ExprId| match &ast[annotation].kind {
            ExprKind::Call(call) if call.name == name => {
                Some(call.arguments.iter().filter_map(position).collect())
            }
            _ => None,
        };
        function.annotations.iter().filter_map(group).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_declaration_parses_as_the_index_describes_it() {
        for declaration in all() {
            assert_eq!(declaration.ast().items.len(), 1, "{}", declaration.name());
            if declaration.sort() == Sort::Function {
                let function = declaration.function();
                assert_eq!(function.name, declaration.name());
                assert!(declaration.takes(function.parameters.len()), "{}", declaration.name());
                assert!(!declaration.takes(function.parameters.len() + 1), "{}", declaration.name());
            }
        }
    }
}
