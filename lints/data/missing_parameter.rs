use crate::facts::Facts;
use crate::finding::Finding;
use crate::model::Completeness;
use crate::source::{FileId, Span, is_checker};
use crate::syntax::{Ast, DeclId, ItemKind};

const RULE: &str = "data/missing-parameter";

pub fn check(facts: &Facts, out: &mut Vec<Finding>) {
    let (ast, model) = (facts.ast, facts.model);
    // A checker's other parameters come from the solution.
    if is_checker(model.sources.file(model.main_file()).path()) {
        return;
    }
    // Data that is only text, as that of `-D`, is given to try some values and not as an instance.
    let is_text = |file| model.sources.file(file).path().as_os_str().as_encoded_bytes().starts_with(b"<");
    let Some(&file) = model.data.iter().rfind(|&&file| !is_text(file)) else { return };
    let (missing, place) = (facts.missing_parameters(), first_name(ast, file));
    match model.completeness {
        Completeness::Whole => out.extend(missing.into_iter().map(|decl| error(ast, decl, place))),
        Completeness::Unknown if missing.is_empty() => {}
        Completeness::Unknown => {
            let names: Vec<String> = missing.iter().map(|&decl| format!("`{}`", ast[decl].name)).collect();
            let help = "if other files give the rest, make them one instance under `[data]` in mzn-lint.toml";
            out.push(
                Finding::note(RULE, place, format!("this file gives no value for {}", names.join(", ")))
                    .help(help),
            );
        }
    }
}

fn error(ast: &Ast, decl: DeclId, place: Span) -> Finding {
    let name = ast[decl].name;
    let finding = Finding::error(RULE, place, format!("the data gives no value for `{name}`"))
        .label(ast[decl].name_span, "declared here");
    match ast.ignored_keys.iter().find(|(key, _)| *key == name) {
        Some(&(_, key)) => Finding { span: key, ..finding }.help(
            "MiniZinc ignores a JSON key that starts with `_`; rename the parameter, or use a .dzn file",
        ),
        None => finding,
    }
}

/// What is not there has no place, so the finding is where the file's data starts.
fn first_name(ast: &Ast, file: FileId) -> Span {
    let assigned = ast.items.iter().filter_map(|item| match item.kind {
        ItemKind::Assign { name_span, .. } => Some(name_span),
        _ => None,
    });
    let names = assigned.chain(ast.ignored_keys.iter().map(|&(_, key)| key));
    names.filter(|name| name.file == file).min().unwrap_or(Span::new(file, 0..0))
}
