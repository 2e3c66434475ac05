//! This process: the memory that it holds, and children of its own binary.

use std::process::Command;
use std::time::Duration;
use std::{env, io, thread};

const MEMORY_POLL: Duration = Duration::from_millis(10);

/// What this process holds in memory, where the system says.
pub fn resident_megabytes() -> Option<u64> {
    memory_stats::memory_stats().map(|usage| usage.physical_mem as u64 >> 20)
}

/// Watches from a thread of its own. Unlike a limit on the address space, this works on every system.
pub fn when_memory_passes(megabytes: u64, then: impl FnOnce() + Send + 'static) -> io::Result<()> {
    let watch = move || {
        while resident_megabytes().is_none_or(|it| it < megabytes) {
            thread::sleep(MEMORY_POLL);
        }
        then()
    };
    thread::Builder::new().spawn(watch).map(drop)
}

pub fn own_command() -> io::Result<Command> {
    let path = env::current_exe()?;
    // Linux keeps the running binary within reach even after an upgrade has replaced its file.
    let is_replaced = cfg!(target_os = "linux") && !path.exists();
    let mut command = Command::new(if is_replaced { "/proc/self/exe".into() } else { path });
    // Out of the terminal's reach, so that Ctrl-C does not look like a crash.
    #[cfg(unix)]
    std::os::unix::process::CommandExt::process_group(&mut command, 0);
    Ok(command)
}
