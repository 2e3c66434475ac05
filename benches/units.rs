//! What units add to the time of `check`: each annotated model against its erased twin.

use std::fs;
use std::hint::black_box;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::Duration;

use super::Result;
use super::process::BINARY;
use super::timing::medians;

pub fn run(models: &[PathBuf], out: &mut impl Write) -> Result<()> {
    let scratch = tempfile::tempdir()?;
    writeln!(out, "{:24}{:>30}{:>30}", "median ms: plain, units", "command", "library call")?;
    let mut totals = [[Duration::ZERO; 2]; 2];
    for model in models {
        let twin = scratch.path().join("twin.mzn");
        fs::write(&twin, erased(model)?)?;
        let times = compare([&twin, model])?;
        row(&model.file_stem().unwrap_or_default().to_string_lossy(), times, out)?;
        totals.as_flattened_mut().iter_mut().zip(times.as_flattened()).for_each(|(sum, time)| *sum += *time);
    }
    row("all", totals, out)
}

fn erased(model: &Path) -> Result<Vec<u8>> {
    let run =
        Command::new(BINARY).args(["lower", "--to", "plain"]).arg(model).stderr(Stdio::inherit()).output()?;
    if run.status.success() { Ok(run.stdout) } else { Err(format!("{} has errors", model.display()).into()) }
}

/// The command, as a user waits for it; and the library call, which leaves out starting the process.
fn compare(paths: [&Path; 2]) -> Result<[[Duration; 2]; 2]> {
    let folder = paths[1].parent().unwrap_or(Path::new(".")).to_path_buf();
    let command = medians(|side| {
        Command::new(BINARY)
            .arg("check")
            .arg(paths[side])
            .arg("-I")
            .arg(&folder)
            .stdout(Stdio::null())
            .status()?;
        Ok(())
    })?;
    let texts = [fs::read_to_string(paths[0])?, fs::read_to_string(paths[1])?];
    let call = medians(|side| {
        black_box(mzn_lint::check(paths[1], &texts[side], &mzn_lint::Options::default()));
        Ok(())
    })?;
    Ok([command, call])
}

fn row(name: &str, times: [[Duration; 2]; 2], out: &mut impl Write) -> Result<()> {
    write!(out, "{name:24}")?;
    for pair in times {
        let [plain, units] = pair.map(|time| time.as_secs_f64() * 1e3);
        write!(out, "{plain:12.2}{units:8.2}{:+9.1}%", (units / plain - 1.0) * 100.0)?;
    }
    Ok(writeln!(out)?)
}
