//! The flags of an audit, as its results record them.

use std::path::Path;
use std::time::Duration;

use serde::{Deserialize, Serialize};

use super::Error;
use crate::config::{Configs, Overrides, Source};
use crate::lint::{Choice, Selector};

/// All the flags that can change a job's outcome.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Options {
    pub select: Vec<String>,
    pub extend_select: Vec<String>,
    pub ignore: Vec<String>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub preview: Option<bool>,
    pub include_dirs: Vec<String>,
    pub target_version: Option<String>,
    pub config: Option<String>,
    pub isolated: bool,
    pub verify_fixes: bool,
    pub solve: bool,
    pub time_limit_ms: u64,
    pub memory_limit_mb: u64,
}

impl Options {
    /// `root` is the archive, from which the options name their files.
    pub fn configs(&self, root: &Path) -> Result<Configs, Error> {
        let selectors = |names: &[String]| -> Result<Vec<Selector>, Error> {
            names.iter().map(|it| it.parse().map_err(Error::of)).collect()
        };
        let select = Some(selectors(&self.select)?).filter(|it| !it.is_empty());
        let overrides = Overrides {
            rules: Choice {
                select,
                extend_select: selectors(&self.extend_select)?,
                ignore: selectors(&self.ignore)?,
                preview: self.preview,
            },
            include_dirs: self.include_dirs.iter().map(|it| root.join(it)).collect(),
            target_version: self.target_version.as_deref().map(str::parse).transpose().map_err(Error)?,
            ..Overrides::default()
        };
        Ok(Configs::new(
            Source::chosen(self.config.as_ref().map(|it| root.join(it)), self.isolated),
            overrides,
        ))
    }

    pub fn time_limit(&self) -> Option<Duration> {
        (self.time_limit_ms > 0).then(|| Duration::from_millis(self.time_limit_ms))
    }
}
