//! Flexible job shops three ways: optional tasks decomposed, with the propagator, and encoded without options.

use std::io::Write;
use std::path::{Path, PathBuf};
use std::time::Duration;

use super::Result;
use super::process::{BINARY, measure};

const WAYS: [(&str, &str, &str); 3] = [
    ("decomposition", "shop_options.mzn", "decomposition"),
    ("propagator", "shop_options.mzn", "propagator"),
    ("no options", "shop_booleans.mzn", "decomposition"),
];

pub fn run(instances: &[PathBuf], seconds: u64, out: &mut impl Write) -> Result<()> {
    let models = Path::new(env!("CARGO_MANIFEST_DIR")).join("benches/models");
    writeln!(out, "| instance | {} |", WAYS.map(|it| it.0).join(" | "))?;
    for data in instances {
        write!(out, "| {} |", data.file_stem().unwrap_or_default().display())?;
        for (_, model, way) in WAYS {
            let flags = ["solve", "--disjunctive", way, "--time-limit", &(seconds * 1000).to_string()];
            let model = models.join(model);
            let run =
                measure(BINARY, &flags, &[model.as_ref(), data.as_ref()], Duration::from_secs(seconds + 20))?;
            let best = run.out.lines().find(|it| it.parse::<u64>().is_ok()).unwrap_or("none");
            match run.out.contains("==========") {
                true => write!(out, " {best} in {:.2} s |", run.seconds)?,
                false => write!(out, " {best}, unproved |")?,
            }
        }
        writeln!(out)?;
    }
    Ok(())
}
