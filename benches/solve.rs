//! `solve` against `minizinc --solver gecode -G std`, on models that need no data.

use std::io::Write;
use std::path::PathBuf;
use std::time::Duration;

use super::Result;
use super::process::{BINARY, measure};

const LIMIT: Duration = Duration::from_secs(5);

pub fn run(models: &[PathBuf], out: &mut impl Write) -> Result<()> {
    let (mut ratios, mut memory, mut alone) = (Vec::new(), Vec::new(), [0, 0]);
    for model in models {
        let files = [model.as_os_str()];
        let ours = measure(BINARY, &["solve"], &files, LIMIT)?;
        let peer = measure("minizinc", &["--solver", "gecode", "-G", "std"], &files, LIMIT)?;
        match [ours.code, peer.code].map(|it| it == Some(0)) {
            [true, true] => {
                ratios.push(ours.seconds / peer.seconds);
                memory.push(ours.megabytes);
            }
            [true, false] => alone[0] += 1,
            [false, true] => alone[1] += 1,
            [false, false] => {}
        }
    }
    if ratios.is_empty() {
        return Err("no model was solved by both; is `minizinc` installed?".into());
    }
    writeln!(
        out,
        "{} solved by both, {} by us alone, {} by MiniZinc alone",
        ratios.len(),
        alone[0],
        alone[1]
    )?;
    for (name, mut values) in [("our time over MiniZinc's", ratios), ("our MB", memory)] {
        values.sort_by(f64::total_cmp);
        let at = |percent: usize| values[(values.len() - 1) * percent / 100];
        writeln!(out, "{name}: median {:.2}, 90th percentile {:.2}, most {:.2}", at(50), at(90), at(100))?;
    }
    Ok(())
}
