//! A fixed file as a unified diff.

use std::io::{self, Write};

use similar::TextDiff;

use super::visible;
use crate::source::{self, Encoding, SourceFile};

/// For `patch -p0`, and so in the file's own bytes where those have lines.
pub fn write_patch(old: &SourceFile, new: &SourceFile, out: &mut dyn Write) -> io::Result<()> {
    let mark = if old.encoding() == (Encoding::Utf8 { mark: true }) { "\u{FEFF}" } else { "" };
    out.write_all(header(old).as_bytes())?;
    out.write_all(&old.encode_for_minizinc(hunks(&[mark, old.text()].concat(), &[mark, new.text()].concat())))
}

/// For a terminal, on which a model's control characters must not act.
pub fn write_visible_diff(old: &SourceFile, new: &SourceFile, out: &mut dyn Write) -> io::Result<()> {
    out.write_all(header(old).as_bytes())?;
    let [old_text, new_text] = [old, new].map(|it| it.text().replace("\r\n", "\n").replace('\r', "\n"));
    hunks(&old_text, &new_text).lines().try_for_each(|line| {
        writeln!(out, "{}", line.split('\t').map(visible).collect::<Vec<_>>().join("\t"))
    })
}

fn header(file: &SourceFile) -> String {
    let path = source::tidy(file.path()).display().to_string();
    // A tab tells `patch` where a name with spaces ends.
    let end = if path.contains(' ') { "\t" } else { "" };
    format!("--- {0}{end}\n+++ {0}{end}\n", visible(&path))
}

fn hunks(old: &str, new: &str) -> String {
    // To `patch`, a lone CR ends no line. One of Unicode's noncharacters stands in for it meanwhile.
    let is_spare = |&it: &char| !old.contains(it) && !new.contains(it);
    let stand_in = ('\u{FDD0}'..='\u{FDEF}').find(is_spare).unwrap_or('\r').to_string();
    let [old, new] = [old, new].map(|it| it.replace('\r', &stand_in));
    TextDiff::from_lines(&old, &new).unified_diff().to_string().replace(&stand_in, "\r")
}
