//! Generates the rule table from the pages in `lints/`.

use std::error::Error;
use std::path::{Path, PathBuf};
use std::{env, fs};

type Result<T> = std::result::Result<T, Box<dyn Error>>;

pub fn generate() {
    println!("cargo::rerun-if-changed=lints");
    if let Err(error) = write_table() {
        println!("cargo::error={error}");
    }
}

fn write_table() -> Result<()> {
    let mut rows = Vec::new();
    for group in entries(Path::new("lints"))?.iter().filter(|path| path.is_dir()) {
        for page in entries(group)?.iter().filter(|path| path.extension().is_some_and(|end| end == "md")) {
            rows.push(row(stem(group)?, page).map_err(|error| format!("{}: {error}", page.display()))?);
        }
    }
    // A row starts with its rule's name, and lookups need the names in order.
    rows.sort();
    let table = format!("&[\n{}]\n", rows.concat());
    Ok(fs::write(Path::new(&env::var("OUT_DIR")?).join("rules.rs"), table)?)
}

fn entries(folder: &Path) -> Result<Vec<PathBuf>> {
    fs::read_dir(folder)?.map(|entry| Ok(entry?.path())).collect()
}

fn stem(path: &Path) -> Result<&str> {
    Ok(path.file_stem().and_then(|stem| stem.to_str()).ok_or("a name in lints/ is not UTF-8")?)
}

fn row(group: &str, path: &Path) -> Result<String> {
    let module = stem(path)?;
    let name = format!("{group}/{}", module.replace('_', "-"));
    let page = fs::read_to_string(path)?.replace("\r\n", "\n");

    let mut lines = page.lines().map(str::trim);
    if lines.next() != Some(&format!("# {name}")) {
        return Err(format!("the first line must be `# {name}`").into());
    }
    let summary = lines
        .skip_while(|line| line.is_empty())
        .take_while(|line| !line.is_empty() && !line.starts_with("Level:") && !line.starts_with('#'))
        .collect::<Vec<_>>()
        .join(" ");
    if summary.is_empty() || summary.chars().count() > 1024 {
        return Err("a summary must follow the title, within SARIF's 1,024 characters".into());
    }
    let level = match page.lines().find_map(|line| line.strip_prefix("Level:")).map(str::trim) {
        Some("error") => "Error",
        Some("warning") => "Warning",
        Some("note") => "Note",
        _ => return Err("`Level: error`, `Level: warning` or `Level: note` must follow the summary".into()),
    };
    let is_preview = match page.lines().find_map(|line| line.strip_prefix("Status:")).map(str::trim) {
        None => false,
        Some("preview") => true,
        Some(_) => return Err("the only status is `Status: preview`".into()),
    };
    // Raw identifiers, because `type` is a group.
    let check = if path.with_extension("rs").exists() {
        format!("Some(crate::lints::r#{group}::r#{module}::check)")
    } else {
        "None".into()
    };
    Ok(format!(
        "Rule {{ name: {name:?}, summary: {summary:?}, level: Severity::{level}, page: {page:?}, \
         is_preview: {is_preview}, check: {check} }},\n"
    ))
}
