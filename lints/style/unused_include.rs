use rustc_hash::{FxHashMap, FxHashSet};

use crate::facts::Facts;
use crate::finding::Finding;
use crate::library::{self, Declaration, Visibility};
use crate::source::{FileId, Span};
use crate::syntax::{ExprKind, ItemKind, Symbol};

const RULE: &str = "style/unused-include";

pub fn check(facts: &Facts, out: &mut Vec<Finding>) {
    if !facts.is_whole_model() {
        return;
    }
    let on_disk: FxHashMap<Span, Option<FileId>> =
        facts.model.includes.iter().map(|it| (it.item, it.file)).collect();
    let (wanted, needed_files) = (wanted_declarations(facts), needed_files(facts));
    let mut seen = FxHashSet::default();
    for (name, name_span, item) in facts.model.upgrader().includes() {
        if item.file != facts.model.main_file() {
            continue;
        }
        let is_unused = || match on_disk.get(&item) {
            Some(file) => file.is_some_and(|it| !needed_files.contains(&it)),
            None => is_unused_global(facts, name, &wanted),
        };
        let is_repeated = !seen.insert(name);
        let message = if is_repeated {
            format!("`{name}` is included already")
        } else if is_unused() {
            format!("the model uses nothing of `{name}`")
        } else {
            continue;
        };
        let finding = Finding::note(RULE, name_span, message);
        // A data file may call the functions of the modeller's own file.
        let may_serve_data = !is_repeated && on_disk.contains_key(&item) && facts.takes_data();
        out.push(match facts.removal(item).filter(|_| !may_serve_data) {
            Some(edit) => finding.equivalent_fix("remove the include", vec![edit]),
            None if may_serve_data => finding.help("remove the include, unless a data file uses it"),
            None => finding.help("remove the include"),
        });
    }
}

/// All that a name in the model could mean, since MiniZinc may choose again once it knows what is fixed.
fn wanted_declarations(facts: &Facts) -> Vec<Declaration> {
    let ast = facts.ast;
    let used = ast.expr_ids().filter_map(|expr| match &ast[expr].kind {
        ExprKind::Call(call) => Some((call.name, Some(call.arguments.len() + call.named.len()))),
        ExprKind::Name(name) if facts.typing.decl(expr).is_none_or(|it| ast[it].span.in_library()) => {
            Some((*name, None))
        }
        _ => None,
    });
    // A function without a body may get one from the library.
    let declared = ast.function_ids().filter(|&it| ast[it].body.is_none()).map(|it| (ast[it].name, None));
    let names: FxHashSet<(Symbol, Option<usize>)> = used.chain(declared).collect();
    let core = Visibility::core();
    let meanings = names.into_iter().flat_map(|(name, count)| {
        library::named(name.as_str()).filter(move |it| count.is_none_or(|count| it.takes(count)))
    });
    meanings.filter(|it| !it.is_visible(&core)).collect()
}

/// Other files of the library, such as `nosets.mzn`, act without being named.
fn is_unused_global(facts: &Facts, file: &str, wanted: &[Declaration]) -> bool {
    let mut shown = Visibility::core();
    shown.include(file);
    let is_current_global = |it: Declaration| {
        it.is_global() && !it.name().starts_with("fzn_") && facts.model.upgrader().deprecation(it).is_none()
    };
    (file == "globals.mzn" || library::declared_in(file).any(is_current_global))
        && !wanted.iter().any(|it| it.is_visible(&shown))
}

/// The files that hold anything but functions, or a function that another file or the library may call.
fn needed_files(facts: &Facts) -> FxHashSet<FileId> {
    let ast = facts.ast;
    let mut callers = FxHashMap::<Symbol, FxHashSet<FileId>>::default();
    for expr in ast.expr_ids() {
        if let Some(name) = ast.head_name(expr) {
            callers.entry(name).or_default().insert(ast[expr].span.file);
        }
    }
    let needed = ast.items.iter().filter(|item| match item.kind {
        ItemKind::Function(function) => {
            facts.may_be_called_unseen(function)
                || callers
                    .get(&ast[function].name)
                    .is_some_and(|it| it.iter().any(|&it| it != item.span.file))
        }
        _ => true,
    });
    needed.map(|item| item.span.file).collect()
}
