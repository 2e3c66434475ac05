//! Runs the binary in a scratch folder.

// Clippy spares only the `#[test]` functions themselves, not what they share.
#![allow(clippy::unwrap_used)]

mod advice;
mod audit;
mod bad_input;
mod baselines;
mod ci;
mod configuration;
mod data;
mod data_folders;
mod deep_input;
mod encodings;
mod evaluation;
mod evidence;
mod fixes;
mod flags;
mod folders;
mod formats;
mod fragments;
mod hints;
mod ide_files;
mod includes;
mod infer;
mod json_data;
mod legacy;
mod limits;
mod linear;
mod lower;
mod no_opt;
mod nothing_lost;
mod option_meaning;
mod other_solvers;
mod printing;
#[cfg(target_os = "linux")]
mod processes;
mod reading;
mod server;
mod solve;
mod solver_configs;
mod solver_libraries;
mod solver_process;
mod soundness;
mod suppressions;
mod syntax_errors;
mod verify;
mod worked_examples;

use std::fs;
use std::io::Write;
use std::path::Path;
use std::process::{Command, Output, Stdio};

use serde_json::Value;
use tempfile::TempDir;

const CLEAN: &str = "var 1..9: x;\nconstraint x > 5;\n";
/// One warning, of `TRAP_RULE`, at 2:12.
const TRAP: &str = "var set of 1..9: picked;\nconstraint length([i | i in picked]) > 5;\n";
const TRAP_RULE: &str = "opt/hidden-length";
/// One error, at 1:12.
const BROKEN: &str = "constraint undeclared;\n";

/// One solution comes at once. To prove it the best is to show that 30 pigeons do not fit 29 holes.
const ENDLESS: &str = "var 0..1: crowded;
array[1..30] of var 1..30: hole;
constraint forall(i, j in 1..30 where i < j)(hole[i] != hole[j]);
constraint forall(h in hole)(h + crowded <= 30);
solve :: int_search([crowded] ++ hole, input_order, indomain_min) maximize crowded;
";

/// The text as other editors and systems would save it.
fn saved_otherwise(text: &str) -> Vec<Vec<u8>> {
    let marked = format!("\u{FEFF}{text}");
    let texts = [
        &marked,
        &text.replace('\n', "\r\n"),
        &text.replace('\n', "\r"),
        &text.replace("  ", "\t"),
        text.trim_end(),
    ];
    let utf16 =
        [u16::to_le_bytes, u16::to_be_bytes].map(|order| marked.encode_utf16().flat_map(order).collect());
    texts.map(|text| text.as_bytes().to_vec()).into_iter().chain(utf16).collect()
}

struct Project(TempDir);

impl Project {
    fn with(files: &[(&str, &str)]) -> Project {
        let project = Project(TempDir::new().unwrap());
        fs::create_dir(project.path().join(".git")).unwrap();
        for (name, text) in files {
            project.write(name, text);
        }
        project
    }

    fn path(&self) -> &Path {
        self.0.path()
    }

    fn write(&self, name: &str, bytes: impl AsRef<[u8]>) {
        let path = self.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, bytes).unwrap();
    }

    fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path().join(name)).unwrap()
    }

    /// `line` is split at spaces.
    fn command(&self, line: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_mzn-lint"));
        command.args(line.split_whitespace()).current_dir(self.path());
        command.stdin(Stdio::null()).stdout(Stdio::piped()).stderr(Stdio::piped());
        command
    }

    fn run(&self, line: &str) -> Run {
        self.command(line).output().unwrap().into()
    }

    fn pipe(&self, input: &str, line: &str) -> Run {
        let mut child = self.command(line).stdin(Stdio::piped()).spawn().unwrap();
        child.stdin.take().unwrap().write_all(input.as_bytes()).unwrap();
        child.wait_with_output().unwrap().into()
    }

    fn places(&self, line: &str) -> Vec<String> {
        self.run(&format!("{line} --format json")).places()
    }
}

#[derive(Debug)]
struct Run {
    code: i32,
    out: String,
    err: String,
}

impl From<Output> for Run {
    fn from(output: Output) -> Run {
        let text = |bytes| String::from_utf8(bytes).unwrap();
        Run { code: output.status.code().unwrap(), out: text(output.stdout), err: text(output.stderr) }
    }
}

impl Run {
    fn json(&self) -> Value {
        serde_json::from_str(&self.out).unwrap_or_else(|error| panic!("{error}: {self:?}"))
    }

    /// Each finding of a JSON report as `file:line:column`.
    fn places(&self) -> Vec<String> {
        let place = |found: &Value| {
            format!(
                "{}:{}:{}",
                found["file"].as_str().unwrap().replace('\\', "/"),
                found["line"],
                found["column"]
            )
        };
        self.json()["findings"].as_array().unwrap().iter().map(place).collect()
    }

    #[track_caller]
    fn assert_refused(&self, cause: &str) {
        assert!(self.code == 2 && self.out.is_empty() && self.err.contains(cause), "{self:?}");
    }
}

#[test]
fn the_readme_model_has_its_one_warning() {
    let project = Project::with(&[("late_parcels.mzn", include_str!("../../fixtures/late_parcels.mzn"))]);
    let run = project.run("late_parcels.mzn");
    assert_eq!(run.code, 1);
    assert!(run.out.contains(TRAP_RULE) && run.out.ends_with("Checked 1 model: 1 warning.\n"), "{run:?}");
}
