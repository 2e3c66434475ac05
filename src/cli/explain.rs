//! `mzn-lint explain`.

use std::io::{self, Write};
use std::process::ExitCode;

use super::{Failure, output};
use crate::lint::{self, Rule, Selector};

#[derive(clap::Args)]
pub struct ExplainArgs {
    /// A rule such as `opt/hidden-length`, or a group to list, such as `opt`
    #[arg(value_name = "RULE", default_value = "all")]
    selector: Selector,
}

pub fn run(args: ExplainArgs) -> Result<ExitCode, Failure> {
    output::to_stdout(|out| match lint::rule_named(args.selector.name()) {
        Some(rule) => out.write_all(rule.page.as_bytes()),
        None => list(args.selector, out),
    })?;
    Ok(ExitCode::SUCCESS)
}

fn list(selector: Selector, out: &mut dyn Write) -> io::Result<()> {
    let rules: Vec<&Rule> = lint::rules().iter().filter(|rule| selector.covers(rule.name)).collect();
    let Some(width) = rules.iter().map(|rule| rule.name.len()).max() else {
        return writeln!(out, "The group `{}` has no rules in this version.", selector.name());
    };
    for rule in rules {
        let default = if rule.is_on_by_default() { "on" } else { "off" };
        let (level, status) = (rule.level.name(), if rule.is_preview() { "(preview) " } else { "" });
        writeln!(out, "{:width$}  {level:7}  {default:3}  {status}{}", rule.name, rule.headline())?;
    }
    Ok(())
}
