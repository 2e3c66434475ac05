//! Keeps the table in `docs/rules.md` current.

use std::path::Path;
use std::{env, fs};

use super::page_path;

const REWRITE: &str = "UPDATE_DOCS=1 cargo test rule_reference";
const START: &str = "<!-- The table is generated: UPDATE_DOCS=1 cargo test rule_reference -->\n";
const END: &str = "<!-- End of the generated table. -->\n";

fn table() -> String {
    let mut table = String::from("\n| rule | level | by default | summary |\n|---|---|---|---|\n");
    for rule in mzn_lint::rules() {
        let default = match (rule.is_on_by_default(), rule.is_preview()) {
            (true, _) => "on",
            (false, true) => "off (preview)",
            (false, false) => "off",
        };
        let (page, level, summary) = (
            page_path(rule),
            rule.level.name(),
            rule.headline().replace('|', r"\|").replace("](../../", "](../"),
        );
        table += &format!("| [`{}`](../{page}) | {level} | {default} | {summary} |\n", rule.name);
    }
    table + "\n"
}

#[test]
fn rule_reference_is_current() {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("docs/rules.md");
    let written = fs::read_to_string(&path).unwrap().replace("\r\n", "\n");
    let (before, rest) = written.split_once(START).unwrap();
    let (_, after) = rest.split_once(END).unwrap();
    let current = [before, START, &table(), END, after].concat();
    if env::var_os("UPDATE_DOCS").is_some() {
        fs::write(&path, current).unwrap();
    } else {
        assert!(written == current, "docs/rules.md is out of date; run `{REWRITE}`");
    }
}
