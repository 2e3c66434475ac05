//! What an audit says while it runs. A terminal has one line that is redrawn, and a log gets a line now and then.

use std::time::{Duration, Instant};

use super::output;
use super::progress::Progress;
use crate::audit::{Event, Job};
use crate::report::visible;

const BETWEEN_LINES: Duration = Duration::from_secs(5);

pub struct Log {
    /// None with `--quiet`.
    progress: Option<Progress>,
    done: usize,
    total: usize,
    last_line: Instant,
}

impl Log {
    pub fn new(is_quiet: bool) -> Log {
        let progress = (!is_quiet).then(|| Progress::start("pairing models with data"));
        Log { progress, done: 0, total: 0, last_line: Instant::now() }
    }

    pub fn show(&mut self, event: Event) {
        match event {
            Event::LeftOut(files) => {
                const MOST_NAMED: usize = 5;
                for file in files.iter().take(MOST_NAMED) {
                    self.say("warning", &format!("`{}` is left out: {}", file.path, file.reason));
                }
                if files.len() > MOST_NAMED {
                    self.say(
                        "warning",
                        &format!("{} files are left out in all; the results list them", files.len()),
                    );
                }
            }
            Event::Started { total, kept, outdated } => {
                (self.total, self.done) = (total, kept);
                if kept > 0 {
                    self.say("note", &format!("{kept} of {total} jobs are in the journal already"));
                }
                if outdated > 0 {
                    self.say("note", &format!("{outdated} of {total} jobs run again, as their files, the options or mzn-lint changed"));
                }
            }
            Event::Finished(job) => self.count(job),
        }
    }

    fn count(&mut self, job: &Job) {
        self.done += 1;
        if let Some((step, message)) = job.failure() {
            self.say("warning", &format!("{}: {step} failed: {message}", job.title()));
        }
        let line = format!("[{}/{}] {}", self.done, self.total, visible(&job.title()));
        match &self.progress {
            // A line that wraps could not be erased.
            Some(progress) if Progress::can_draw() => progress.set(format!("{line:.70}")),
            Some(_) if self.done < self.total && self.last_line.elapsed() >= BETWEEN_LINES => {
                self.last_line = Instant::now();
                output::to_stderr(|out| writeln!(out, "{line}"));
            }
            _ => {}
        }
    }

    fn say(&self, level: &str, message: &str) {
        match &self.progress {
            Some(progress) => progress.hidden(|| output::print_message(level, &message)),
            None if level == "warning" => output::print_message(level, &message),
            None => {}
        }
    }
}
