//! How often `verify` decides an edit of one constraint, on instances with data.
//!
//! It takes the first `a <= b` in a `constraint` item. In turn, that becomes `a - 1 < b`, which is harmless
//! for integers, or `a < b`, which may not be.

use std::fs;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::time::Duration;

use walkdir::WalkDir;

use super::process::{BINARY, measure};
use super::{Result, files_in};

const WANTED: usize = 30;
const SECONDS: f64 = 10.0;
const MEGABYTES: f64 = 2048.0;

pub fn run(archive: &Path, out: &mut impl Write) -> Result<()> {
    let folders = WalkDir::new(archive).sort_by_file_name().into_iter().flatten();
    let usable: Vec<Edit> = folders.filter_map(|it| edit_in(it.path())).collect();
    let (scratch, count) = (tempfile::tempdir()?, usable.len().min(WANTED));
    let (after, mut decided) = (scratch.path().join("after.mzn"), 0);
    for at in 0..count {
        let Edit { model, data, text, place } = &usable[at * usable.len() / count];
        let (kind, operator) = if at % 2 == 0 { ("harmless", "- 1 <") } else { ("stricter", "<") };
        fs::write(&after, format!("{}{operator}{}", &text[..*place], &text[place + 2..]))?;
        let folder = model.parent().unwrap_or(archive);
        let files = ["-I".as_ref(), folder.as_ref(), model.as_ref(), after.as_ref(), data.as_ref()];
        let run = measure(BINARY, &["verify", "--time-limit", "10000"], &files, Duration::from_secs(15))?;
        if at % 2 == 0 && run.code == Some(1) {
            return Err(format!("a harmless edit of {} differs", model.display()).into());
        }
        decided += usize::from(
            matches!(run.code, Some(0 | 1)) && run.seconds <= SECONDS && run.megabytes <= MEGABYTES,
        );
        let verdict: String = run.out.chars().take_while(|&it| it != '\n').take(70).collect();
        let name = folder.strip_prefix(archive)?.display().to_string();
        writeln!(out, "{name:36}{kind:10}{:6.2} s{:6.0} MB  {verdict}", run.seconds, run.megabytes)?;
    }
    Ok(writeln!(out, "decided {decided} of {count} within {SECONDS} s and {MEGABYTES} MB")?)
}

struct Edit {
    model: PathBuf,
    data: PathBuf,
    text: String,
    /// Of the `<=`.
    place: usize,
}

/// The folder's first model with its first data file, if MiniZinc would take them.
fn edit_in(folder: &Path) -> Option<Edit> {
    let (model, data) = (files_in(folder, "mzn").ok()?.remove(0), files_in(folder, "dzn").ok()?.remove(0));
    let text = fs::read_to_string(&model).ok()?;
    let (mut offset, mut is_in_constraint) = (0, false);
    let place = text.split_inclusive('\n').find_map(|line| {
        let code = line.split('%').next().unwrap_or_default();
        is_in_constraint |= code.starts_with("constraint");
        let found = code.find(" <= ").filter(|_| is_in_constraint).map(|it| offset + it + 1);
        is_in_constraint &= !code.contains(';');
        offset += line.len();
        found
    })?;
    let files = [model.as_ref(), data.as_ref()];
    let check = measure(BINARY, &["check", "--fail-on", "error"], &files, Duration::from_secs(15)).ok()?;
    (check.code == Some(0)).then_some(Edit { model, data, text, place })
}
