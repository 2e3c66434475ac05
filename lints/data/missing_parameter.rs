use crate::facts::Facts;
use crate::finding::Finding;
use crate::model::Completeness;
use crate::source::Span;
use crate::syntax::ItemKind;

const RULE: &str = "data/missing-parameter";

pub fn check(facts: &Facts, out: &mut Vec<Finding>) {
    let (ast, model) = (facts.ast, facts.model);
    // Data that is only text, as that of `-D`, is given to try some values and not as an instance.
    let is_text = |file| model.sources.file(file).path().as_os_str().as_encoded_bytes().starts_with(b"<");
    let Some(&file) = model.data.iter().rfind(|&&file| !is_text(file)) else { return };
    // Nothing marks what is not there, so the finding is at the file's first name.
    let assigned = ast.items.iter().filter_map(|item| match item.kind {
        ItemKind::Assign { name_span, .. } => Some(name_span),
        _ => None,
    });
    let names = assigned.chain(ast.ignored_keys.iter().map(|&(_, key)| key));
    let start = names.filter(|name| name.file == file).min().unwrap_or(Span::new(file, 0..0));
    for decl in facts.missing_parameters() {
        let name = ast[decl].name;
        let finding = match model.completeness {
            Completeness::Whole => {
                Finding::error(RULE, start, format!("the data gives no value for `{name}`"))
            }
            Completeness::Unknown => {
                Finding::note(RULE, start, format!("this file gives no value for `{name}`")).help(
                    "if another file gives it, make the two one instance under `[data]` in mzn-lint.toml",
                )
            }
        };
        let finding = finding.label(ast[decl].name_span, "declared here");
        out.push(match ast.ignored_keys.iter().find(|(key, _)| *key == name) {
            Some(&(_, key)) => Finding { span: key, ..finding }.help(
                "MiniZinc ignores a JSON key that starts with `_`; rename the parameter, or use a .dzn file",
            ),
            None => finding,
        });
    }
}
