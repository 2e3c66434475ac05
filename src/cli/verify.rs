//! `mzn-lint verify`.

use std::fmt::Write;
use std::path::PathBuf;
use std::process::ExitCode;
use std::time::Instant;

use serde_json::json;

use super::inputs::InputArgs;
use super::{Failure, backend, output};
use crate::eval::Limits;
use crate::report::visible;
use crate::solve::{self, Engine};
use crate::verify::{self, Settings, Verdict, Witness};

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
    #[arg(long, default_value = "text")]
    format: Format,
    #[command(flatten)]
    inputs: InputArgs,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    Text,
    Json,
}

pub fn run(args: VerifyArgs) -> Result<ExitCode, Failure> {
    let deadline = backend::deadline(Instant::now(), Some(args.time_limit));
    let (before, after) =
        (args.inputs.inputs(&args.before, &args.data)?, args.inputs.inputs(&args.after, &args.data)?);
    solve::catch_interrupts();
    let settings = Settings {
        limits: Limits { deadline, is_interrupted: Some(solve::is_interrupted) },
        engine: Engine::Child,
    };
    let verdict = verify::compare(&before, &after, settings);
    let code = match &verdict {
        Verdict::Same { .. } | Verdict::Tested { .. } => 0,
        Verdict::Differs(_) => 1,
        Verdict::Unknown(_) => 3,
        Verdict::Invalid(model, errors) => {
            output::print_findings(&model.sources, errors);
            return Err(Failure("a model with errors cannot be compared".into()));
        }
    };
    let text = match args.format {
        Format::Text => as_text(&verdict, &args).lines().map(|line| format!("{}\n", visible(line))).collect(),
        Format::Json => format!("{:#}\n", as_json(&verdict)),
    };
    output::to_stdout(|out| out.write_all(text.as_bytes()))?;
    Ok(ExitCode::from(code))
}

fn as_text(verdict: &Verdict, args: &VerifyArgs) -> String {
    let Verdict::Differs(witness) = verdict else { return verdict.to_string() };
    let path = |side| if side == verify::Side::Before { args.before.display() } else { args.after.display() };
    let indented = |text: &str| text.lines().map(|line| format!("  {line}\n")).collect::<String>();
    let mut text =
        format!("differs: {} has this solution\n{}", path(witness.accepted_by), indented(&witness.solution));
    if let Some(instance) = &witness.instance {
        _ = write!(text, "with the data\n{}", indented(instance));
    }
    _ = writeln!(text, "and {} disagrees: {}", path(witness.accepted_by.other()), witness.objection);
    if let Some((file, span)) = &witness.place {
        let start = file.position(span.start as usize);
        let excerpt: String = file.text()[span.range()]
            .split_whitespace()
            .flat_map(|word| word.chars().chain([' ']))
            .take(100)
            .collect();
        _ = writeln!(
            text,
            "  {}:{}:{}: {}",
            file.path().display(),
            start.line,
            start.column,
            excerpt.trim_end()
        );
    }
    text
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
        Verdict::Unknown(_) | Verdict::Invalid(..) => json!({"verdict": "unknown"}),
    };
    (object["version"], object["message"]) = (1.into(), verdict.to_string().into());
    object
}

fn witness_json(witness: &Witness) -> serde_json::Value {
    let place = witness.place.as_ref().map(|(file, span)| {
        let (start, end) = (file.position(span.start as usize), file.position(span.end as usize));
        json!({"file": file.path().to_string_lossy(), "line": start.line, "column": start.column, "end_line": end.line, "end_column": end.column})
    });
    json!({"accepted_by": witness.accepted_by.name(), "solution": witness.solution, "data": witness.instance, "objection": witness.objection, "place": place})
}
