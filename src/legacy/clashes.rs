//! A model's own functions that the library has since gained.

use super::Upgrader;
use crate::finding::{Edit, Finding};
use crate::library;
use crate::syntax::{ExprKind, Symbol};

pub const LIBRARY_CLASH: &str = "legacy/library-clash";

impl Upgrader<'_> {
    /// All the model's overloads are renamed together, so that each call still chooses the same one.
    pub(super) fn clash(self, name: Symbol) -> Option<Finding> {
        let ast = self.ast;
        let own: Vec<_> = ast.function_ids().filter(|&it| ast[it].name == name).collect();
        let message = format!("the library now has a `{name}` with the same parameter types as this one");
        let finding = Finding::error(LIBRARY_CLASH, ast[*own.first()?].name_span, message);
        let calls = own.iter().flat_map(|&it| self.typing.callers(it)).map(|&call| match &ast[call].kind {
            ExprKind::Call(call) => call.name_span,
            _ => ast[call].span,
        });
        let mut spans: Vec<_> = own.iter().map(|&it| ast[it].name_span).chain(calls).collect();
        spans.sort();
        spans.dedup();
        // A call that could not be read or typed may mean this function too.
        let is_lost = |expr| ast.head_name(expr) == Some(name) && self.typing.of(expr).has_error();
        if ast.unread_names.contains(&name) || ast.expr_ids().any(is_lost) {
            return Some(finding.help("rename the model's function, or remove it"));
        }
        let is_free = |it: &String| !self.defines(it) && library::named(it).next().is_none();
        let new = (1..).map(|count| format!("{}{name}", "my_".repeat(count))).find(is_free)?;
        let rename = |span| Edit::new(span, self.sources.text(span).replacen(name.as_str(), &new, 1));
        Some(finding.equivalent_fix(format!("rename it to `{new}`"), spans.into_iter().map(rename).collect()))
    }
}
