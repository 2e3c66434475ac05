use crate::facts::Facts;
use crate::finding::{Edit, Finding};
use crate::legacy::Upgrader;
use crate::library::{self, Declaration, Visibility};
use crate::typing::Target;

const RULE: &str = "legacy/deprecated-include";

pub fn check(facts: &Facts, out: &mut Vec<Finding>) {
    let upgrader = facts.model.upgrader();
    let is_on_disk = |item| facts.model.includes.iter().any(|it| it.item == item);
    let (old, current): (Vec<_>, Vec<_>) = (upgrader.includes().filter(|include| !is_on_disk(include.2)))
        .partition(|include| is_deprecated(upgrader, include.0));
    for (name, name_span, item) in old {
        let mut visibility = upgrader.visibility(current.iter().map(|include| include.0));
        let mut finding =
            Finding::note(RULE, name_span, format!("everything that `{name}` declares is deprecated"));
        if shows_all_in_use(facts, &visibility) {
            finding = finding.equivalent_fix("remove the include", vec![upgrader.removal(item)]);
        } else if let Some(file) = successor(upgrader, name).map(Declaration::file_name) {
            visibility.include(file);
            if !shows_all_in_use(facts, &visibility) {
                // The calls come first, and have findings of their own.
                continue;
            }
            finding = finding.equivalent_fix(
                format!("include `{file}`"),
                vec![Edit::new(name_span, format!("\"{file}\""))],
            );
        }
        out.push(finding);
    }
}

fn is_deprecated(upgrader: Upgrader<'_>, file: &str) -> bool {
    let mut declared = library::declared_in(file).peekable();
    declared.peek().is_some() && declared.all(|it| upgrader.deprecation(it).is_some())
}

fn successor(upgrader: Upgrader<'_>, file: &str) -> Option<Declaration> {
    let old = library::declared_in(file).next()?;
    Upgrader::successors(old, upgrader.deprecation(old)?.1).pop()
}

fn shows_all_in_use(facts: &Facts, visibility: &Visibility) -> bool {
    facts.ast.expr_ids().all(|expr| match facts.typing.target(expr) {
        Target::Library(declaration) => declaration.is_visible(visibility),
        _ => true,
    })
}
