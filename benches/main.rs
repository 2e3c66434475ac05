//! Benchmarks on a folder of your own models: `cargo bench -- NAME FOLDER`.

mod timing;
mod units;

use std::error::Error;
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::{env, fs};

type Result<T> = std::result::Result<T, Box<dyn Error>>;

fn main() -> Result<()> {
    // Cargo adds `--bench`.
    let arguments: Vec<String> = env::args().skip(1).filter(|it| !it.starts_with("--")).collect();
    let out = &mut io::stdout().lock();
    match &arguments[..] {
        [name, folder] if name == "units" => units::run(&models_in(Path::new(folder))?, out),
        [] => Ok(writeln!(out, "{USAGE}")?),
        _ => Err(USAGE.into()),
    }
}

const USAGE: &str = "usage: cargo bench -- units FOLDER";

fn models_in(folder: &Path) -> Result<Vec<PathBuf>> {
    let mut models = fs::read_dir(folder)?.map(|entry| Ok(entry?.path())).collect::<Result<Vec<_>>>()?;
    models.retain(|path| path.extension().is_some_and(|end| end == "mzn"));
    models.sort();
    if models.is_empty() { Err(format!("no .mzn file in {}", folder.display()).into()) } else { Ok(models) }
}
