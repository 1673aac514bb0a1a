//! Runs one process under limits, and says how it ended. On Linux it also confines the process.
//!
//! An [`Outcome`] does not depend on how busy the machine is, beyond what that does to CPU time. No
//! process outlives its job, or the caller, except one that hides on macOS. A job that the machine
//! ends, with a signal or for lack of room on the disk, has no outcome.
//!
//! # Processes
//!
//! A [`Supervisor`] is a small process that calls [`supervise`]. The caller sends it jobs down a
//! pipe. For each job it starts a child, watches its time and memory, kills whatever is left, and
//! sends back the outcome. Because the child comes from that small process, the caller's own memory
//! is never counted as the child's. And when the pipe closes, however the caller ended, the
//! supervisor kills the child.
//!
//! A submission reads from a file and writes to a file, so neither side can stall on a pipe.
//!
//! # Back ends
//!
//! There is one for Linux, one for Windows, and one for any other Unix system. With
//! `NILE_BACKEND=unix` in the environment, Linux uses the last one, so that it can be tested there.

mod client;
mod command;
mod crash;
mod error;
mod grant;
mod history;
mod job;
#[cfg(target_os = "linux")]
mod linux;
mod messages;
mod paths;
mod process;
#[cfg(target_os = "linux")]
mod procfs;
mod supervisor;
#[cfg(unix)]
mod unix;
mod watch;
#[cfg(windows)]
mod windows;

pub use client::Supervisor;
pub use crash::Crash;
pub use error::SandboxError;
pub use grant::{can_reserve, can_start_threads};
pub use job::{Ending, Job, Outcome, Role, Streams};
pub use paths::{SEARCH_PATH, SYSTEM_PATHS, TOOL_PATHS, can_be_opened_to_a_job};
pub use platform::{
    crash_of, free_bytes, lower_limit, make_executable, plain_path, reads_cpu_time, signal_name,
};
pub use supervisor::{check_support, has_sandbox, supervise};
#[cfg(unix)]
use unix as platform;
#[cfg(windows)]
use windows as platform;
