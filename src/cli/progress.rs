//! A line on standard error that says what a long run is doing. It is drawn only on a terminal.

use std::env;
use std::io::{self, IsTerminal, Write};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::thread;
use std::time::{Duration, Instant};

const QUIET_TIME: Duration = Duration::from_secs(2);
const TICK: Duration = Duration::from_millis(250);
const ERASE_LINE: &str = "\r\x1b[K";

/// Dropping it erases the line.
pub struct Progress(Arc<Mutex<Line>>);

struct Line {
    /// None once the run is over.
    activity: Option<String>,
    is_drawn: bool,
}

fn lock(line: &Mutex<Line>) -> MutexGuard<'_, Line> {
    line.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Progress {
    pub fn start(activity: &str) -> Progress {
        let line = Arc::new(Mutex::new(Line { activity: Some(activity.into()), is_drawn: false }));
        if Progress::can_draw() {
            let line = Arc::clone(&line);
            _ = thread::Builder::new().spawn(move || draw(&line));
        }
        Progress(line)
    }

    pub fn can_draw() -> bool {
        io::stderr().is_terminal() && env::var_os("TERM").is_none_or(|terminal| terminal != "dumb")
    }

    /// For a process that exits without dropping its line.
    pub fn erase() {
        if Progress::can_draw() {
            _ = io::stderr().write_all(ERASE_LINE.as_bytes());
        }
    }

    pub fn set(&self, activity: String) {
        lock(&self.0).activity = Some(activity);
    }

    /// Takes the line away while something else is printed.
    pub fn hidden<T>(&self, print: impl FnOnce() -> T) -> T {
        let mut line = lock(&self.0);
        if std::mem::take(&mut line.is_drawn) {
            _ = io::stderr().write_all(ERASE_LINE.as_bytes());
        }
        print()
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        lock(&self.0).activity = None;
        self.hidden(|| ());
    }
}

fn draw(line: &Mutex<Line>) {
    let start = Instant::now();
    thread::sleep(QUIET_TIME);
    loop {
        let mut line = lock(line);
        let Some(activity) = &line.activity else { return };
        _ = io::stderr()
            .write_all(format!("{ERASE_LINE}{} s: {activity}", start.elapsed().as_secs()).as_bytes());
        line.is_drawn = true;
        drop(line);
        thread::sleep(TICK);
    }
}
