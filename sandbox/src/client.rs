//! The caller's end of a supervisor.

use std::io::{self, BufRead, BufReader, Write};
use std::path::Path;
use std::process::{Child, Command, Stdio};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::thread;
use std::time::Duration;

use crate::error::TOO_MANY_PROCESSES;
use crate::job::Reply;
use crate::{Job, Outcome, SandboxError};

const INTERRUPT_CHECK: Duration = Duration::from_millis(50);

/// Runs one job at a time. Dropping it kills the job, and waits until that is done.
pub struct Supervisor {
    process: Child,
    replies: Receiver<io::Result<String>>,
}

impl Supervisor {
    /// With these arguments, `program` must do nothing but call [`supervise`](crate::supervise).
    pub fn start(program: &Path, arguments: &[String]) -> Result<Self, SandboxError> {
        let mut command = Command::new(program);
        command.args(arguments).stdin(Stdio::piped()).stdout(Stdio::piped());
        // Ctrl-C must not kill it before it has killed its child.
        #[cfg(unix)]
        std::os::unix::process::CommandExt::process_group(&mut command, 0);
        #[cfg(windows)]
        std::os::windows::process::CommandExt::creation_flags(
            &mut command,
            crate::windows::CREATE_NO_WINDOW,
        );
        let not_started = |cause: io::Error| match cause.kind() {
            io::ErrorKind::WouldBlock => SandboxError::CannotRun(TOO_MANY_PROCESSES.to_owned()),
            _ => SandboxError::NoSupervisor(program.to_owned(), cause),
        };
        let mut process = command.spawn().map_err(not_started)?;
        let lines =
            BufReader::new(process.stdout.take().expect("standard output is piped")).lines();
        let (sender, replies) = mpsc::channel();
        let supervisor = Self { process, replies };
        let pass_on = move || lines.into_iter().try_for_each(|line| sender.send(line));
        thread::Builder::new().spawn(pass_on).map_err(not_started)?;
        Ok(supervisor)
    }

    /// Asks `should_stop` while it waits. After [`SandboxError::Stopped`] the job still runs, so
    /// drop the supervisor.
    pub fn run(
        &mut self,
        job: &Job,
        should_stop: &dyn Fn() -> bool,
    ) -> Result<Outcome, SandboxError> {
        let lost = |cause: &dyn std::fmt::Display| SandboxError::SupervisorLost(cause.to_string());
        let request = serde_json::to_string(job).map_err(|error| lost(&error))? + "\n";
        let pipe = self.process.stdin.as_mut().expect("standard input is piped");
        pipe.write_all(request.as_bytes()).map_err(|error| lost(&error))?;
        let line = loop {
            match self.replies.recv_timeout(INTERRUPT_CHECK) {
                Err(RecvTimeoutError::Timeout) if should_stop() => {
                    return Err(SandboxError::Stopped);
                }
                Err(RecvTimeoutError::Timeout) => {}
                received => {
                    break received
                        .map_err(|_| lost(&"it ended"))?
                        .map_err(|error| lost(&error))?;
                }
            }
        };
        serde_json::from_str::<Reply>(&line)
            .map_err(|error| lost(&error))?
            .map_err(SandboxError::CannotRun)
    }
}

impl Drop for Supervisor {
    /// `wait` closes the pipe first, upon which the supervisor kills its child and ends.
    fn drop(&mut self) {
        let _ = self.process.wait();
    }
}
