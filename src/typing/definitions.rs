//! The library's bodies, each typed alone when the backend first calls it.

use std::sync::OnceLock;

use super::{Setting, Typing, check};
use crate::finding::Finding;
use crate::library::{self, Declaration, Visibility};
use crate::source::Sources;
use crate::syntax::Ast;

static TYPED: [OnceLock<Box<(Ast, Typing)>>; library::COUNT] = [const { OnceLock::new() }; library::COUNT];

/// A tree that holds the declaration with its body, and its types.
pub fn library_definition(declaration: Declaration) -> (&'static Ast, &'static Typing) {
    let typed = TYPED[declaration.position()].get_or_init(|| Box::new(typed(declaration, &mut Vec::new())));
    (&typed.0, &typed.1)
}

fn typed(declaration: Declaration, findings: &mut Vec<Finding>) -> (Ast, Typing) {
    let mut ast = Ast::default();
    declaration.read_into(&mut ast);
    let setting = Setting { visibility: Visibility::ALL, is_library: true, ..Setting::default() };
    let typing = check(&ast, &Sources::default(), &setting, findings);
    (ast, typing)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_body_in_the_library_has_no_error() {
        let mut problems = Vec::new();
        for declaration in library::all().filter(|it| it.has_body()) {
            let mut findings = Vec::new();
            typed(declaration, &mut findings);
            let text = declaration.text();
            problems.extend(
                findings
                    .iter()
                    .map(|it| format!("{}: {}: {}", declaration.name(), &text[it.span.range()], it.message)),
            );
        }
        assert!(problems.is_empty(), "{}", problems.join("\n"));
    }
}
