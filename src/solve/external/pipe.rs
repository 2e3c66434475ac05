//! A solver's output. It ends when the solver has failed, even if something that the solver started keeps it open.

use std::io::{self, Cursor, Read};
use std::process::Child;
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::thread;
use std::time::Duration;

/// After so long a silence, we look whether the solver is still there.
const PATIENCE: Duration = Duration::from_millis(100);
const CHUNK_BYTES: usize = 1 << 16;
/// So much of what a failing solver wrote to standard error is shown.
const MOST_BYTES_SHOWN: usize = 400;

pub struct Answers<'a> {
    solver: &'a mut Child,
    chunks: Receiver<Vec<u8>>,
    unread: Cursor<Vec<u8>>,
    pub has_ended: bool,
}

impl Answers<'_> {
    pub fn new(solver: &mut Child) -> Answers<'_> {
        let chunks = pump(solver.stdout.take(), usize::MAX);
        Answers { solver, chunks, unread: Cursor::default(), has_ended: false }
    }
}

impl Read for Answers<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let mut has_failed = false;
        while !self.has_ended && self.unread.position() == self.unread.get_ref().len() as u64 {
            match self.chunks.recv_timeout(PATIENCE) {
                Ok(chunk) => self.unread = Cursor::new(chunk),
                // One more wait takes what it wrote just before it failed.
                Err(RecvTimeoutError::Timeout) if !has_failed => {
                    has_failed = self.solver.try_wait()?.is_some_and(|exit| !exit.success());
                }
                Err(_) => self.has_ended = true,
            }
        }
        self.unread.read(buffer)
    }
}

/// The start of a solver's standard error.
pub struct Complaint(Receiver<Vec<u8>>);

impl Complaint {
    pub fn new(solver: &mut Child) -> Complaint {
        Complaint(pump(solver.stderr.take(), MOST_BYTES_SHOWN))
    }

    /// To end a message with, once the solver has ended.
    pub fn text(self) -> String {
        let bytes: Vec<u8> =
            std::iter::from_fn(|| self.0.recv_timeout(5 * PATIENCE).ok()).flatten().collect();
        let text = String::from_utf8_lossy(&bytes).split_whitespace().collect::<Vec<_>>().join(" ");
        if text.is_empty() { text } else { format!(": {text}") }
    }
}

/// Sends so many bytes, and discards the rest, so that the solver never waits to write those.
fn pump(stream: Option<impl Read + Send + 'static>, mut most_bytes: usize) -> Receiver<Vec<u8>> {
    let (sender, chunks) = mpsc::sync_channel(MOST_BYTES_SHOWN);
    let Some(mut stream) = stream else { return chunks };
    thread::spawn(move || {
        let mut buffer = vec![0; CHUNK_BYTES];
        while let Ok(count @ 1..) = stream.read(&mut buffer[..most_bytes.min(CHUNK_BYTES)]) {
            most_bytes -= count;
            if sender.send(buffer[..count].to_vec()).is_err() {
                break;
            }
        }
        drop(sender);
        let _ = io::copy(&mut stream, &mut io::sink());
    });
    chunks
}
