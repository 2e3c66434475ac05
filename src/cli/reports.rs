//! Where the findings of `check` go, and in which formats.

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use clap::ValueEnum;
use same_file::Handle;

use super::{Failure, output};
use crate::report::{Colour, Format, Report};
use crate::source::{SourceFile, anchored, has_extension, identity};
use crate::syntax::json_keys;

#[derive(clap::Args)]
#[command(next_help_heading = "Reports")]
pub struct ReportArgs {
    /// The form of the report
    #[arg(long, alias = "output-format", value_enum, default_value_t = Format::Text)]
    pub format: Format,
    /// Write the report to this file, not to standard output
    #[arg(short, long, alias = "output-file", value_name = "FILE")]
    output: Option<PathBuf>,
    /// Write another report as well, such as `sarif=lint.sarif`; may be repeated
    #[arg(long = "report", value_name = "FORMAT=FILE", value_parser = format_and_file)]
    others: Vec<(Format, PathBuf)>,
    /// Count each rule's findings, in place of listing them
    #[arg(long)]
    statistics: bool,
}

fn format_and_file(text: &str) -> Result<(Format, PathBuf), String> {
    let names =
        Format::value_variants().iter().filter_map(|it| Some(it.to_possible_value()?.get_name().to_owned()));
    let parts = text.split_once('=').filter(|(_, file)| !file.is_empty());
    parts.and_then(|(format, file)| Some((Format::from_str(format, true).ok()?, file.into()))).ok_or_else(
        || {
            format!(
                "expected a format, `=` and a file; the formats are {}",
                names.collect::<Vec<_>>().join(", ")
            )
        },
    )
}

impl ReportArgs {
    /// `inputs` are the files that the run reads. In `--output *.mzn`, a forgotten name would cost a model.
    pub fn validate(&self, inputs: &[&PathBuf]) -> Result<(), Failure> {
        if self.statistics && !matches!(self.format, Format::Text | Format::Concise | Format::Json) {
            let message = "`--statistics` is printed as text, concise or json; `--report` writes other formats beside it";
            return Err(Failure(message.into()));
        }
        let mut taken = Vec::new();
        for file in self.output.iter().chain(self.others.iter().map(|it| &it.1)) {
            let real = |file: &Path| identity(&anchored(file));
            let own = real(file);
            let is_source = ["mzn", "dzn", "mzp", "mpc", "toml"]
                .iter()
                .any(|kind| has_extension(file, kind) || has_extension(&own, kind));
            let might_be = |input: &&&PathBuf| file.exists() || input.file_name() == file.file_name();
            if is_source
                || holds_json_data(file)
                || inputs.iter().filter(might_be).any(|input| real(input) == own)
                || is_linked_to_any(file, inputs)
            {
                return Err(Failure(format!(
                    "`{}` names a model, its data or its settings, not a report",
                    file.display()
                )));
            }
            if taken.contains(&own) {
                return Err(Failure(format!("two reports would be written to `{}`", file.display())));
            }
            taken.push(own);
        }
        Ok(())
    }

    pub fn deliver(&self, report: &Report, is_stdout_taken: bool) -> Result<(), Failure> {
        let mut left_out = 0;
        let mut write = |format, counts: bool, colour, out: &mut dyn Write| match counts {
            true => report.write_statistics(format, out),
            false => report.write(format, colour, out).map(|count| left_out = left_out.max(count)),
        };
        let mut write_main = |colour, out: &mut dyn Write| write(self.format, self.statistics, colour, out);
        match &self.output {
            Some(file) => output::to_file(file, |out| write_main(Colour::Off, out))?,
            None if is_stdout_taken => {
                output::to_stderr(|out| write_main(output::colour_of(&io::stderr()), out))
            }
            None => output::to_stdout(|out| write_main(output::colour_of(&io::stdout()), out))?,
        }
        for (format, file) in &self.others {
            output::to_file(file, |out| write(*format, false, Colour::Off, out))?;
        }
        if left_out > 0 {
            let message =
                format!("the report leaves out the {left_out} least severe findings, to fit GitHub's limits");
            output::print_message("warning", &message);
        }
        Ok(())
    }
}

/// A hard link has a path of its own, and shares the contents.
fn is_linked_to_any(file: &Path, inputs: &[&PathBuf]) -> bool {
    // To open a pipe would block.
    let open = |path: &Path| path.is_file().then(|| Handle::from_path(path).ok()).flatten();
    open(file).is_some_and(|own| inputs.iter().any(|input| open(input).as_ref() == Some(&own)))
}

/// Each of our reports that is a JSON object has a version, and one of these lists.
fn holds_json_data(file: &Path) -> bool {
    const LISTS: [&str; 3] = ["findings", "statistics", "runs"];
    has_extension(file, "json")
        && SourceFile::read(file).ok().and_then(|file| json_keys(file.text())).is_some_and(|keys| {
            let has = |wanted: &str| keys.iter().any(|key| key.as_str() == wanted);
            let is_ours = has("version") && LISTS.into_iter().any(has);
            !keys.is_empty() && !is_ours
        })
}
