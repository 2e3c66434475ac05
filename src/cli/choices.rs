//! The flags that choose rules and files, and overrule the configuration.

use std::path::Path;

use super::Failure;
use crate::config::Overrides;
use crate::lint::{Choice, Selector};
use crate::source::{Patterns, anchored};

#[derive(clap::Args)]
#[command(next_help_heading = "Choosing rules")]
pub struct RuleArgs {
    /// Report only these: rules, groups or `all`, separated by commas; `explain` lists them
    #[arg(long, value_name = "RULES", value_delimiter = ',')]
    select: Vec<Selector>,
    /// Report these as well, such as `perf,style`
    #[arg(long, value_name = "RULES", value_delimiter = ',')]
    extend_select: Vec<Selector>,
    /// Do not report these rules or groups
    #[arg(long, value_name = "RULES", value_delimiter = ',')]
    ignore: Vec<Selector>,
    /// Also run the rules in preview, which give more false alarms
    #[arg(long, overrides_with = "no_preview")]
    preview: bool,
    /// Leave out the rules in preview, though the configuration asks for them
    #[arg(long, overrides_with = "preview")]
    no_preview: bool,
    /// Also report what `% mzn-lint: ignore[...]` comments hide
    #[arg(long)]
    no_suppressions: bool,
}

impl RuleArgs {
    pub fn overrides(&self) -> Overrides {
        let select = (!self.select.is_empty()).then(|| self.select.clone());
        let preview = (self.preview || self.no_preview).then_some(self.preview);
        let rules = Choice {
            select,
            extend_select: self.extend_select.clone(),
            ignore: self.ignore.clone(),
            preview,
        };
        Overrides { rules, overrides_suppressions: self.no_suppressions, ..Overrides::default() }
    }
}

#[derive(clap::Args)]
#[command(next_help_heading = "Choosing files")]
pub struct FileArgs {
    /// Also leave out these files or folders, written as in .gitignore; may be repeated
    #[arg(long, alias = "extend-exclude", value_name = "PATTERN")]
    exclude: Vec<String>,
    /// Leave out an excluded file even if it is named
    #[arg(long)]
    pub force_exclude: bool,
    /// In folders, also check the files that git ignores
    #[arg(long)]
    no_respect_gitignore: bool,
    /// List the models and data that would be checked, and stop
    #[arg(long)]
    pub show_files: bool,
}

impl FileArgs {
    pub fn add_to(&self, overrides: &mut Overrides) -> Result<(), Failure> {
        if !self.exclude.is_empty() {
            overrides.exclude =
                Patterns::new(&anchored(Path::new(".")), self.exclude.iter().map(String::as_str))
                    .map_err(|(_, why)| Failure(format!("`--exclude`: {why}")))?;
        }
        overrides.respects_gitignore = self.no_respect_gitignore.then_some(false);
        Ok(())
    }
}
