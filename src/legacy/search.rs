//! Search annotations whose strategies are strings.

use super::Upgrader;
use crate::finding::{Edit, Finding};
use crate::library::{self, Sort, Visibility};
use crate::syntax::{ExprId, ExprKind};

const RULE: &str = "legacy/string-search";

/// The choice of a variable, the choice of a value and the exploration, where the old one is gone.
const PLAIN_STRATEGIES: [&str; 3] = ["input_order", "indomain_min", "complete"];

impl Upgrader<'_> {
    pub(super) fn string_search(self, expr: ExprId) -> Option<Finding> {
        let ExprKind::Call(call) = &self.ast[expr].kind else { return None };
        let strategies = call.strategies()?;
        let message = format!("`{}` no longer takes its strategies as strings", call.name);
        let finding = Finding::error(RULE, call.name_span, message);
        let mut edits = Vec::new();
        for (&argument, plain) in strategies.iter().zip(PLAIN_STRATEGIES) {
            match &self.ast[argument].kind {
                ExprKind::String(text) => {
                    edits.push(Edit::new(self.ast[argument].span, strategy(text.trim()).unwrap_or(plain)));
                }
                _ if self.typing.old_string_strategy(argument) => {
                    return Some(
                        finding.help("declare the strategy as an `ann`, and write its value without quotes"),
                    );
                }
                _ => {}
            }
        }
        if let [_, last] = strategies
            && self.target < super::Version::two_point(3)
        {
            edits.push(Edit::new(self.ast.outer_span(*last).after(), ", complete"));
        }
        Some(finding.equivalent_fix("write the strategies as annotations", edits))
    }
}

fn strategy(text: &str) -> Option<&'static str> {
    let always = Visibility::default();
    library::named(text).find(|it| it.sort() == Sort::Atom && it.is_visible(&always)).map(|it| it.name())
}
