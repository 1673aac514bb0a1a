//! Runs one process under limits and confinement, and says how it ended. It runs them on Linux only.
//!
//! An [`Outcome`] does not depend on how busy the machine is, beyond what that does to CPU time. No process outlives its
//! job, or the caller.
//!
//! # Processes
//!
//! A [`Supervisor`] is a small process that calls [`supervise`]. The caller sends it jobs down a pipe. For each job it
//! forks, confines the child, watches its time and memory, kills whatever is left, and sends back the outcome. Because the
//! child forks from that small process, the caller's own memory is never counted as the child's. And when the pipe
//! closes, however the caller ended, the supervisor kills the child.
//!
//! A submission reads from a file and writes to a file, so neither side can stall on a pipe.

mod client;
mod error;
mod job;
#[cfg(target_os = "linux")]
mod linux;
mod paths;
#[cfg(not(target_os = "linux"))]
mod unsupported;

pub use client::Supervisor;
pub use error::SandboxError;
pub use job::{Ending, Job, Limits, Outcome, Role, Streams};
#[cfg(target_os = "linux")]
use linux as platform;
pub use paths::{SEARCH_PATH, SYSTEM_PATHS, TOOL_PATHS};
pub use platform::{check_support, free_bytes, make_executable, signal_name, supervise};
#[cfg(not(target_os = "linux"))]
use unsupported as platform;
