//! Failures that are not the job's.

use std::io;
use std::path::PathBuf;

pub(crate) const TOO_MANY_PROCESSES: &str =
    "the machine allows no more processes; raise that limit (ulimit -u), or run fewer jobs at once";

/// Why a job has no outcome. The texts are not yet escaped.
#[derive(Debug, thiserror::Error)]
pub enum SandboxError {
    /// This system's back end runs only unconfined jobs.
    #[error("programs can be confined only on Linux")]
    Unsupported,
    /// The kernel lacks this, and only unconfined jobs can run.
    #[error("{0}")]
    CannotConfine(String),
    /// The supervisor's program, and why it does not start.
    #[error("{}: {}", .0.display(), .1)]
    NoSupervisor(PathBuf, io::Error),
    /// The supervisor has ended, or does not answer as one.
    #[error("the supervisor process failed: {0}")]
    SupervisorLost(String),
    /// The job could not be started or watched, or the machine may have decided how it ended.
    #[error("{0}")]
    CannotRun(String),
    /// The caller asked for that.
    #[error("stopped")]
    Stopped,
}
