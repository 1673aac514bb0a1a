//! Runs one command under limits and confinement, in a supervisor process.

mod client;
#[cfg(target_os = "linux")]
mod linux;
#[cfg(not(target_os = "linux"))]
mod unsupported;

use std::ffi::OsString;
use std::io;
use std::time::Duration;

use serde::{Deserialize, Serialize};

use crate::Limits;
pub(crate) use client::Supervisor;
#[cfg(target_os = "linux")]
use linux as platform;
pub(crate) use platform::{check_support, make_executable, signal_name};
#[cfg(not(target_os = "linux"))]
use unsupported as platform;

/// The body of a supervisor process: serves jobs from standard input until that closes.
///
/// Call it first thing in a process that has no other threads.
pub fn supervise() -> io::Result<()> {
    platform::serve()
}

/// What every program may read. `/usr/share`, `/usr/src` and `/opt` are left out, since people keep their work there.
pub(crate) const SYSTEM_PATHS: &[&str] =
    &["/etc/ld.so.cache", "/lib", "/lib64", "/usr/lib", "/usr/lib64", "/usr/local/lib", "/usr/local/lib64"];

/// What compilers and scripts need besides. Other submissions do not get these, as `solver` may be installed there.
pub(crate) const TOOL_PATHS: &[&str] =
    &["/bin", "/usr/bin", "/usr/include", "/usr/libexec", "/usr/local/bin", "/usr/local/include", "/usr/local/libexec"];

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Role {
    /// One process, whose standard error is kept from the end.
    Submission,
    /// May start processes and make folders. Its messages are kept from the start.
    Compiler,
}

/// Paths are `OsString`s because serde refuses a `PathBuf` that is not UTF-8.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Job {
    pub(crate) role: Role,
    pub(crate) command: Vec<OsString>,
    /// The working folder, and the only one that may be written.
    pub(crate) scratch: OsString,
    /// What may be read and run besides [`SYSTEM_PATHS`].
    pub(crate) readable: Vec<OsString>,
    /// The files for standard input and output. Without them, input is empty and output joins standard error.
    pub(crate) streams: Option<(OsString, OsString)>,
    pub(crate) limits: Limits,
    pub(crate) wall: Duration,
    pub(crate) confine: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Ending {
    Exited(i32),
    Signalled(i32),
    OutOfCpuTime,
    OutOfWallTime,
    OutOfMemory,
    OutOfStack,
    /// It asked for more memory at once than the machine has.
    HopelessAllocation,
    TooMuchOutput,
    TooManyThreads,
    /// The kernel killed it because the machine, not the program, was out of memory.
    Starved,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Outcome {
    pub(crate) ending: Ending,
    pub(crate) cpu: Duration,
    pub(crate) memory_kib: u64,
    /// Part of standard error, not yet escaped.
    pub(crate) messages: String,
}

/// One line of JSON in answer to each job.
type Reply = Result<Outcome, String>;
