//! Compares `solve`, `verify`, the equivalent fixes and `lower` with MiniZinc, on pairs of random models.
//! `docs/verify.md` has the method.

#![allow(clippy::print_stdout, clippy::print_stderr)]

mod batch;
mod generate;

use std::collections::BTreeMap;
use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::process::{Command, ExitCode, Output};
use std::time::{Duration, Instant};
use std::{io, thread};

use batch::{Entry, Solutions};
use clap::Parser;
use generate::{Generator, Pair};

const TIME_LIMIT_MS: &str = "15000";
const LONGEST_RUN: Duration = Duration::from_secs(30);
/// Stands for `#` while a model is alone.
const SUFFIX: &str = "__0";

/// Prints each disagreement and a tally. Exits with 1 if there is a disagreement.
#[derive(Parser)]
struct Arguments {
    /// The mzn-lint binary
    binary: PathBuf,
    /// The `minizinc` command
    minizinc: PathBuf,
    /// The solver for the batches, then those that get a model alone if it disagrees. Solvers have bugs too.
    /// A name that starts with `fzn-` is a command, which gets what MiniZinc compiles with its standard library
    #[arg(long, value_delimiter = ',', default_value = "fzn-gecode,gecode,chuffed")]
    solvers: Vec<String>,
    /// The seed of the first pair
    #[arg(long, default_value_t = 0)]
    from: u64,
    /// How many pairs to generate
    #[arg(long, default_value_t = 1000)]
    pairs: u64,
    /// How many pairs share one run of MiniZinc
    #[arg(long, default_value_t = 100)]
    batch: usize,
    /// Also run both lowerings on every Nth batch
    #[arg(long, default_value_t = 4)]
    lower_every: usize,
}

struct Run<'a> {
    arguments: &'a Arguments,
    folder: &'a Path,
    tally: BTreeMap<String, usize>,
    faults: usize,
}

/// An entry of a batch, with what it is.
struct Case {
    seed: u64,
    kind: &'static str,
    entry: Entry,
}

fn main() -> io::Result<ExitCode> {
    let (arguments, folder) = (Arguments::parse(), tempfile::tempdir()?);
    let mut run = Run { arguments: &arguments, folder: folder.path(), tally: BTreeMap::new(), faults: 0 };
    let generator = Generator::new();
    let seeds: Vec<u64> = (arguments.from..arguments.from + arguments.pairs).collect();
    for (number, seeds) in seeds.chunks(arguments.batch.max(1)).enumerate() {
        let cases: Vec<Case> =
            seeds.iter().flat_map(|&seed| run.cases(seed, &generator.pair(seed))).collect();
        let agreed = run.compare(cases, None);
        if number % arguments.lower_every.max(1) == 0 {
            let agreed = run.compare(agreed, Some("no-opt"));
            run.compare(agreed, Some("flatzinc"));
        }
    }
    run.tally.iter().for_each(|(what, count)| println!("{count:7}  {what}"));
    println!("{:7}  disagreements", run.faults);
    Ok(ExitCode::from(u8::from(run.faults > 0)))
}

impl Run<'_> {
    fn count(&mut self, what: &str) {
        *self.tally.entry(what.into()).or_default() += 1;
    }

    fn fault(&mut self, seed: u64, problem: &str, model: &str) {
        self.faults += 1;
        println!("seed {seed}: {problem}\n  {}", model.replace('#', ""));
    }

    /// Writes the files, and runs a program on them.
    fn run(&self, program: &Path, flags: &[&str], files: &[(&str, &str)]) -> Result<Output, String> {
        let mut command = Command::new(program);
        for (name, text) in files {
            fs::write(self.folder.join(name), text.replace('#', SUFFIX))
                .map_err(|error| error.to_string())?;
        }
        command.args(flags).args(files.iter().map(|(name, _)| self.folder.join(name)));
        output_in_time(&mut command, self.folder).map_err(|error| format!("{}: {error}", program.display()))
    }

    fn ours(&self, flags: &[&str], name: &str, text: &str) -> Result<String, String> {
        printed(self.run(&self.arguments.binary, flags, &[(name, text)])?)
    }

    fn solutions(&self, model: &str, code: &str) -> Result<Solutions, String> {
        let output = self.ours(
            &["solve", "-a", "-t", TIME_LIMIT_MS],
            "model.mzn",
            &format!("{model} output [show({code})];"),
        )?;
        let is_complete = output.contains("==========") || output.contains("UNSATISFIABLE");
        is_complete.then(|| output.lines().filter_map(|line| line.parse().ok()).collect()).ok_or(output)
    }

    /// The models of a pair on which `verify` commits itself, each with the solutions that MiniZinc must find.
    fn cases(&mut self, seed: u64, Pair { before, after, code }: &Pair) -> Vec<Case> {
        let files = [("before.mzn", before.as_str()), ("after.mzn", after)];
        let verdict = self.run(&self.arguments.binary, &["verify", "--time-limit", TIME_LIMIT_MS], &files);
        let says_same = match verdict
            .as_ref()
            .map(|output| (output.status.code(), String::from_utf8_lossy(&output.stdout)))
        {
            Ok((Some(0), _)) => true,
            Ok((Some(1), text)) if !text.contains("although MiniZinc may") => false,
            Ok((Some(1 | 3), _)) => return self.skip("pairs left unknown"),
            Ok((Some(2), _)) => return self.skip("pairs with a type error"),
            _ => {
                self.fault(seed, &format!("`verify` failed: {verdict:?}"), before);
                return Vec::new();
            }
        };
        self.count(if says_same { "verdicts \"same\"" } else { "verdicts \"differs\"" });
        let mut models = vec![("models solved", before.clone()), ("models solved", after.clone())];
        let found =
            [before, after].map(|model| self.plain(model).and_then(|plain| self.solutions(&plain, code)));
        let [Ok(old), Ok(new)] = found else {
            self.fault(seed, &format!("`solve` failed: {found:?}"), &format!("{before}\n  {after}"));
            return Vec::new();
        };
        if says_same != (old == new) {
            self.fault(seed, "`verify` contradicts `solve`", &format!("{before}\n  {after}"));
        }
        models.extend(self.fixed(before).map(|fixed| ("fixed models", fixed)));
        let mut cases = Vec::new();
        for ((kind, model), expected) in models.into_iter().zip([old.clone(), new, old]) {
            let model = self.plain(&model).unwrap_or(model);
            if expected.is_empty() {
                self.check_unsatisfiable(seed, &model);
            } else {
                cases.push(Case { seed, kind, entry: Entry { model, code: code.clone(), expected } });
            }
        }
        cases
    }

    fn skip(&mut self, what: &str) -> Vec<Case> {
        self.count(what);
        Vec::new()
    }

    /// Stock MiniZinc reads no units.
    fn plain(&self, model: &str) -> Result<String, String> {
        match model.contains('@') {
            true => self.ours(&["lower", "--to", "plain"], "model.mzn", model).map(|text| on_one_line(&text)),
            false => Ok(model.into()),
        }
    }

    fn fixed(&self, model: &str) -> Option<String> {
        let flags = ["check", "--isolated", "--select", "all", "--ignore", "style/unused-include", "--fix"];
        self.run(&self.arguments.binary, &flags, &[("fixed.mzn", model)]).ok()?;
        Some(on_one_line(&fs::read_to_string(self.folder.join("fixed.mzn")).ok()?))
            .filter(|fixed| *fixed != on_one_line(model))
    }

    /// A model with no solution would leave a whole batch with none, so only a sample is run, each alone.
    fn check_unsatisfiable(&mut self, seed: u64, model: &str) {
        if !seed.is_multiple_of(50) {
            return self.count("models with no solution, not run");
        }
        self.count("models with no solution");
        match self.minizinc(&self.arguments.solvers[0], "model.mzn", model) {
            Ok(output) if output.contains("UNSATISFIABLE") => {}
            other => self.fault(seed, &format!("we find no solution, and MiniZinc says {other:?}"), model),
        }
    }

    fn minizinc(&self, solver: &str, name: &str, text: &str) -> Result<String, String> {
        let (minizinc, is_command) = (&self.arguments.minizinc, solver.starts_with("fzn-"));
        let run_command = |flat: &str| {
            printed(self.run(Path::new(solver), &["-a", "-time", TIME_LIMIT_MS], &[("flat.fzn", flat)])?)
        };
        let output = match is_command {
            true if name.ends_with(".fzn") => return run_command(text),
            true => self.run(
                minizinc,
                &["--solver", "gecode", "-G", "std", "-c", "--output-fzn-to-stdout"],
                &[(name, text)],
            )?,
            false => self.run(
                minizinc,
                &["--solver", solver, "-a", "--time-limit", TIME_LIMIT_MS],
                &[(name, text)],
            )?,
        };
        let warnings = String::from_utf8_lossy(&output.stderr).into_owned();
        let answer =
            printed(output).and_then(|text| if is_command { run_command(&text) } else { Ok(text) })?;
        Ok(if answer.contains("UNSATISFIABLE") { answer + &warnings } else { answer })
    }

    /// Runs the cases through MiniZinc, after a lowering if one is named. Gives those on which it agrees.
    fn compare(&mut self, cases: Vec<Case>, lowering: Option<&str>) -> Vec<Case> {
        const REFUSED: &str = "refused by lower";
        let run = |solver: &str, text: &str| {
            let Some(target) = lowering else { return self.minizinc(solver, batch::FILE, text) };
            let lowered = self
                .ours(&["lower", "--to", target], batch::FILE, text)
                .map_err(|error| format!("{REFUSED}: {error}"))?;
            self.minizinc(solver, if target == "flatzinc" { "batch.fzn" } else { batch::FILE }, &lowered)
        };
        let entries: Vec<Entry> = cases.iter().map(|case| case.entry.clone()).collect();
        let solvers = &self.arguments.solvers;
        let mut results = batch::solve(&entries, &|text| run(&solvers[0], text));
        let mut overruled = 0;
        for (entry, result) in entries.iter().zip(&mut results) {
            let agrees = |result: &Result<Solutions, String>| result.as_ref() == Ok(&entry.expected);
            if !agrees(result) && !result.as_ref().is_err_and(|error| error.starts_with(REFUSED)) {
                let alone = |solver: &String| {
                    batch::solve(std::slice::from_ref(entry), &|text| run(solver, text)).pop()
                };
                if let Some(second) = solvers[1..].iter().filter_map(alone).find(agrees) {
                    (*result, overruled) = (second, overruled + 1);
                }
            }
        }
        (0..overruled).for_each(|_| self.count("runs in which only a second solver agrees"));
        let mut agreed = Vec::new();
        for (case, result) in cases.into_iter().zip(results) {
            let kind = lowering.map_or(case.kind.into(), |target| format!("models lowered to {target}"));
            match result {
                Err(error) if error.starts_with(REFUSED) => self.count(&format!("{kind}, refused")),
                Ok(solutions) if solutions == case.entry.expected => {
                    self.count(&kind);
                    agreed.push(case);
                }
                other => {
                    let found = other.map(|solutions| solutions.len());
                    let problem = format!(
                        "{kind}: we find {} solutions, and MiniZinc {found:?}",
                        case.entry.expected.len()
                    );
                    self.fault(case.seed, &problem, &case.entry.model);
                }
            }
        }
        agreed
    }
}

/// A solver can overrun its own time limit, so a run that takes twice as long is ended.
fn output_in_time(command: &mut Command, folder: &Path) -> io::Result<Output> {
    let [out, err] = ["stdout", "stderr"].map(|name| folder.join(name));
    let mut child = command.stdout(File::create(&out)?).stderr(File::create(&err)?).spawn()?;
    let start = Instant::now();
    while child.try_wait()?.is_none() {
        if start.elapsed() > LONGEST_RUN {
            child.kill()?;
        }
        thread::sleep(start.elapsed().clamp(Duration::from_millis(2), Duration::from_secs(1)) / 8);
    }
    Ok(Output { status: child.wait()?, stdout: fs::read(out)?, stderr: fs::read(err)? })
}

fn printed(output: Output) -> Result<String, String> {
    let text = |bytes: &[u8]| String::from_utf8_lossy(bytes).into_owned();
    if output.status.success() { Ok(text(&output.stdout)) } else { Err(text(&output.stderr)) }
}

fn on_one_line(text: &str) -> String {
    text.split_whitespace().collect::<Vec<_>>().join(" ").replace(SUFFIX, "#")
}
