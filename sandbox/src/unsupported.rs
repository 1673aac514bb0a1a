//! Systems on which no job can run.

use std::io;
use std::path::Path;

use crate::SandboxError;

/// Fails if this system cannot run jobs, or cannot confine them when `confine` asks for that.
pub fn check_support(_confine: bool) -> Result<(), SandboxError> {
    Err(SandboxError::Unsupported)
}

/// The body of a supervisor process: serves jobs from standard input until that closes.
///
/// Call it first thing in a process that has no other threads.
pub fn supervise() -> io::Result<()> {
    Err(io::ErrorKind::Unsupported.into())
}

/// The room on the disk with `folder`. A disk that reports no size has no limit.
pub fn free_bytes(_folder: &Path) -> io::Result<u64> {
    Err(io::ErrorKind::Unsupported.into())
}

/// Lets the owner run a file. A confined linker is not allowed to do that itself.
pub fn make_executable(_program: &Path) -> io::Result<()> {
    Err(io::ErrorKind::Unsupported.into())
}

/// A signal's name, and what it usually means.
pub fn signal_name(signal: i32) -> String {
    format!("signal {signal}")
}
