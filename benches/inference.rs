//! Whether inference is near-linear: generated models of one size and of ten times that.

use std::error::Error;
use std::fs;
use std::io::{self, Write};
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Instant;

type Result<T> = std::result::Result<T, Box<dyn Error>>;

const BINARY: &str = env!("CARGO_BIN_EXE_mzn-lint");
const SIZE: usize = 1000;
const ROUNDS: usize = 7;

fn main() -> Result<()> {
    let (scratch, out) = (tempfile::tempdir()?, &mut io::stdout().lock());
    let path = scratch.path().join("model.mzn");
    writeln!(out, "{:28}{:>10}{:>10}{:>8}", "least ms", "1x", "10x", "ratio")?;
    for (shape, generate) in [("many shops", shops as fn(usize) -> String), ("one long sum", long_sum)] {
        for command in ["check", "infer"] {
            let mut times = [0.0; 2];
            for (time, size) in times.iter_mut().zip([SIZE, 10 * SIZE]) {
                fs::write(&path, generate(size))?;
                *time = least_milliseconds(command, &path)?;
            }
            let [small, large] = times;
            writeln!(
                out,
                "{:28}{small:10.1}{large:10.1}{:8.1}",
                format!("{command}, {shape}"),
                large / small
            )?;
        }
    }
    Ok(())
}

fn least_milliseconds(command: &str, model: &Path) -> Result<f64> {
    let mut least = f64::INFINITY;
    for _ in 0..ROUNDS {
        let start = Instant::now();
        if !Command::new(BINARY).arg(command).arg(model).stdout(Stdio::null()).status()?.success() {
            return Err(format!("`{command}` finds fault with a generated model").into());
        }
        least = least.min(start.elapsed().as_secs_f64() * 1e3);
    }
    Ok(least)
}

/// Many sibling arrays and calls, with products that chain their units together.
fn shops(size: usize) -> String {
    let shop = |at: usize| {
        let before = at.saturating_sub(1);
        format!(
            "int: c{at}; array[1..9] of int: d{at}; array[1..9] of int: r{at}; array[1..9] of var int: s{at};
             constraint cumulative(s{at}, d{at}, r{at}, c{at});
             constraint forall(t in 1..8)(s{at}[t] + d{at}[t] <= s{at}[t + 1] * c{before});\n"
        )
    };
    format!("include \"globals.mzn\";\n{}solve satisfy;\n", (0..size / 10).map(shop).collect::<String>())
}

/// Many uses of two siblings in one expression.
fn long_sum(size: usize) -> String {
    let terms: String = (0..size).map(|at| format!("a[{at}] * x + b[{at}] + ")).collect();
    format!("int: n; array[0..n] of int: a; array[0..n] of int: b; var int: x;\nsolve minimize {terms}x;\n")
}
