//! What runs processes and tells the time. Nothing else in the judge does either.

use std::panic::{RefUnwindSafe, UnwindSafe};
use std::path::PathBuf;
use std::time::Instant;

use nile_sandbox::{Job, Outcome, SandboxError, Supervisor};

pub(crate) trait Machine: Send + Sync + UnwindSafe + RefUnwindSafe {
    fn start_launcher(&self) -> Result<Box<dyn Launcher>, SandboxError>;

    fn now(&self) -> Instant;

    /// As [`nile_sandbox::can_reserve`].
    fn can_reserve(&self, bytes: u64) -> bool;

    /// As [`nile_sandbox::can_start_threads`].
    fn can_start_threads(&self) -> bool;
}

/// Runs one job at a time. Dropping it kills the job.
pub(crate) trait Launcher: Send {
    /// After [`SandboxError::Stopped`] the job may still run, so the launcher must be dropped.
    fn run(&mut self, job: &Job, should_stop: &dyn Fn() -> bool) -> Result<Outcome, SandboxError>;
}

/// Real processes, and the real clock.
pub(crate) struct ThisMachine {
    /// As [`Settings::supervisor`](crate::Settings::supervisor).
    pub(crate) supervisor: (PathBuf, Vec<String>),
}

impl Machine for ThisMachine {
    fn start_launcher(&self) -> Result<Box<dyn Launcher>, SandboxError> {
        let (program, arguments) = &self.supervisor;
        Ok(Box::new(Supervisor::start(program, arguments)?))
    }

    fn now(&self) -> Instant {
        Instant::now()
    }

    fn can_reserve(&self, bytes: u64) -> bool {
        nile_sandbox::can_reserve(bytes)
    }

    fn can_start_threads(&self) -> bool {
        nile_sandbox::can_start_threads()
    }
}

impl Launcher for Supervisor {
    fn run(&mut self, job: &Job, should_stop: &dyn Fn() -> bool) -> Result<Outcome, SandboxError> {
        Supervisor::run(self, job, should_stop)
    }
}
