//! `mzn-lint verify`.

use std::path::PathBuf;
use std::process::ExitCode;
use std::time::Instant;

use serde_json::json;

use super::backend::MemoryArgs;
use super::inputs::{InputArgs, STDIN};
use super::other_solver::{self, SolverArgs};
use super::output::Format;
use super::progress::Progress;
use super::{Failure, output, watchdog};
use crate::eval::Stop;
use crate::report::{visible, witness_json, witness_lines};
use crate::solve;
use crate::verify::{self, Method, Purpose, Settings, Verdict};

#[derive(clap::Args)]
pub struct VerifyArgs {
    /// The model before a change
    before: PathBuf,
    /// The model after it
    after: PathBuf,
    /// Data for both; without it, small instances are tried
    data: Vec<PathBuf>,
    /// Give up after so many milliseconds; 0 means never
    #[arg(short, long, value_name = "MS", default_value_t = 60_000)]
    time_limit: u64,
    /// How to show the verdict
    #[arg(long, default_value = "text")]
    format: Format,
    #[command(flatten)]
    solver: SolverArgs,
    #[command(flatten)]
    memory: MemoryArgs,
    #[command(flatten)]
    inputs: InputArgs,
}

pub fn run(args: VerifyArgs) -> Result<ExitCode, Failure> {
    let limits = args.memory.limits(Instant::now(), Some(args.time_limit));
    if [&args.before, &args.after].iter().all(|it| it.as_os_str() == STDIN) {
        return Err(Failure("only one of the models can come from standard input".into()));
    }
    let mut inputs =
        [args.inputs.inputs(&args.before, &args.data)?, args.inputs.inputs(&args.after, &args.data)?];
    let settings = Settings {
        limits,
        engine: other_solver::engine(args.solver.program(&mut inputs)?),
        purpose: Purpose::Comparison,
    };
    let [before, after] = inputs;
    if other_solver::print_library_errors(&after) {
        return Err(Failure("the solver's library has errors".into()));
    }
    solve::catch_interrupts();
    let progress = Progress::start("comparing");
    let give_up = |stop: &Stop| print(&Verdict::Unknown(stop.message().into()), &args).map_or(2, |()| 3);
    let verdict = watchdog::watched(settings.limits, give_up, || verify::compare(&before, &after, settings));
    drop(progress);
    let code = match &verdict {
        Verdict::Same { .. } | Verdict::Unchanged | Verdict::Tested { .. } => 0,
        Verdict::Differs(_) => 1,
        Verdict::Unknown(_) | Verdict::Doubted(_) => 3,
        Verdict::Invalid(model, errors) => {
            output::print_findings(&model.sources, errors);
            return Err(Failure("a model with errors cannot be compared".into()));
        }
    };
    print(&verdict, &args).map(|()| ExitCode::from(code))
}

fn print(verdict: &Verdict, args: &VerifyArgs) -> Result<(), Failure> {
    let text = match args.format {
        Format::Text => as_text(verdict, args),
        Format::Json => format!("{:#}\n", as_json(verdict)),
    };
    output::to_stdout(|out| out.write_all(text.as_bytes()))
}

fn as_text(verdict: &Verdict, args: &VerifyArgs) -> String {
    let Verdict::Differs(witness) = verdict else { return format!("{}\n", visible(&verdict.to_string())) };
    let [before, after] = [&args.before, &args.after].map(|path| path.display().to_string());
    format!("differs: {}\n", witness_lines(witness, &before, &after).join("\n"))
}

fn as_json(verdict: &Verdict) -> serde_json::Value {
    let mut object = match verdict {
        Verdict::Same { method, is_vacuous } => {
            json!({"verdict": "same", "proved": true, "method": method.name(), "unsatisfiable": is_vacuous})
        }
        Verdict::Tested { instances, are_generated } => {
            json!({"verdict": "same", "proved": false, "instances": instances, "generated": are_generated})
        }
        Verdict::Differs(witness) => json!({"verdict": "differs", "witness": witness_json(witness)}),
        Verdict::Unchanged => {
            json!({"verdict": "same", "proved": true, "method": Method::Normalising.name(), "unsatisfiable": false})
        }
        Verdict::Doubted(_) => json!({"verdict": "unknown", "minizinc_may_differ": true}),
        Verdict::Unknown(_) | Verdict::Invalid(..) => json!({"verdict": "unknown"}),
    };
    (object["version"], object["message"]) = (1.into(), verdict.to_string().into());
    object
}
